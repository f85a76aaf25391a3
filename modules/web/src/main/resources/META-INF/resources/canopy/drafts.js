'use strict';

/**
 * Keeps what someone has typed in the tab's storage, until they save it, cancel it or choose to leave it. A form has a mark
 * (DraftMark) with its subject and base. The server builds the form again from the base, and types the draft into it.
 */
const drafts = (() => {
    const shelf = document.getElementById('drafts');
    const prefix = `canopy-draft ${shelf?.dataset.user} `;

    /** The subjects whose drafts an open form holds. Any other draft is waiting for a form. */
    const held = new Set();
    /** Those that this page has already offered to a form. */
    const offered = new Set();
    /** The marks of forms that were saved or cancelled, and are only still to be seen. */
    const ended = new WeakSet();
    let sentTo = null;
    let askedToLeave = false;

    const load = subject => JSON.parse(sessionStorage.getItem(prefix + subject));
    const drop = subject => sessionStorage.removeItem(prefix + subject);
    const store = draft => {
        try {
            sessionStorage.setItem(prefix + draft.subject, JSON.stringify(draft));
        } catch {
            // The storage is full. The form itself still has the text, and leaving it still asks.
        }
    };
    const all = () => Object.keys(sessionStorage).filter(key => key.startsWith(prefix)).map(key => load(key.slice(prefix.length)));
    const marks = () => [...document.querySelectorAll('.draft')].filter(mark => !ended.has(mark));
    const markOf = subject => marks().find(mark => mark.dataset.subject === subject);
    const controlsOf = mark => controls.within(mark.closest('form'));
    const isEmpty = fields => Object.keys(fields).length === 0;

    /** Signing in writes the address anew, so its parameters may be in another order or encoding. */
    const here = () => {
        const parameters = new URLSearchParams(location.search);
        parameters.sort();
        return `${location.pathname}?${parameters}`;
    };

    const fieldsIn = (mark, wanted) => Object.fromEntries(controlsOf(mark)
        .filter(control => !controls.isSecret(control) && wanted(control))
        .map(control => [control.dataset.field,
            {title: control.dataset.title, texts: controls.textsOf(control), shown: controls.shownIn(control)}]));

    const draftOf = (mark, fields) => ({...mark.dataset, address: here(), fields});

    const keepForm = mark => {
        const {subject} = mark.dataset;
        // A wizard shows one step at a time.
        const fields = (held.has(subject) && load(subject)?.fields) || {};
        controlsOf(mark).forEach(control => delete fields[control.dataset.field]);
        Object.assign(fields, fieldsIn(mark, controls.isChanged));
        if (!isEmpty(fields)) {
            store(draftOf(mark, fields));
            held.add(subject);
        } else if (held.delete(subject)) {
            drop(subject);
        }
    };

    /** Returns what all controls hold now, by subject. */
    const keep = () => {
        marks().forEach(keepForm);
        return new Map(marks().map(mark => [mark.dataset.subject, fieldsIn(mark, () => true)]));
    };

    const end = mark => {
        ended.add(mark);
        held.delete(mark.dataset.subject);
        drop(mark.dataset.subject);
    };

    const cancel = form => form?.querySelectorAll('.draft').forEach(end);

    /** What was typed while a request was under way, or before its retry, must not go with the form that the answer replaces. */
    let late = [];
    const noteAnswer = (typedThen, savedHeader, redirect) => {
        const [saved, subject, base] = savedHeader?.split(' ') ?? [];
        sentTo = redirect ?? sentTo;
        keep();
        for (const mark of marks()) {
            const then = typedThen.get(mark.dataset.subject) ?? {};
            const since = fieldsIn(mark, control => control.dataset.field in then
                && String(then[control.dataset.field].texts) !== String(controls.textsOf(control)));
            if (mark.dataset.subject === saved) {
                end(mark);
                if (subject && !isEmpty(since)) {
                    store({...draftOf(mark, since), subject, base, address: subject});
                    offered.delete(subject);
                }
            } else if (!isEmpty(since)) {
                late.push(mark);
            }
        }
    };

    const resume = async (draft, command) => {
        offered.add(draft.subject);
        // Should this fail and load the page again, it must not be tried for ever.
        store({...draft, failedAt: here()});
        const answered = await canopy.send(command, {draft: JSON.stringify(draft)});
        const mark = markOf(draft.subject);
        if (answered && mark) {
            held.add(draft.subject);
            keepForm(mark);
            mark.hidden = !held.has(draft.subject);
        }
        showWaiting();
    };

    const showWaiting = () => shelf.replaceChildren(...all().filter(draft => !held.has(draft.subject)).map(draft => {
        const note = document.getElementById('keptDraft').content.cloneNode(true);
        const element = (name, textContent) => Object.assign(document.createElement(name), {textContent});
        note.querySelector('strong').textContent = draft.title;
        Object.values(draft.fields).forEach(field => note.querySelector('dl').append(element('dt', field.title), element('dd', field.shown)));
        note.querySelector('a').href = draft.failedAt ? draft.subject : draft.address;
        note.querySelector('a').addEventListener('click', () => store({...draft, failedAt: undefined}));
        note.querySelector('button').addEventListener('click', () => {
            drop(draft.subject);
            showWaiting();
        });
        return note;
    }));

    /** Hands each waiting draft to the form for its subject. A page that was just loaded also opens the form that it had. */
    const offerWaiting = justLoaded => {
        let resuming = false;
        for (const draft of all().filter(each => !held.has(each.subject) && !offered.has(each.subject))) {
            const reopens = justLoaded && !resuming && draft.address === here() && draft.command in window;
            const command = markOf(draft.subject)?.dataset.command ?? (reopens && draft.command);
            if (command && !(justLoaded && draft.failedAt === here())) {
                resuming = true;
                resume(draft, command);
            }
        }
        if (!resuming) {
            showWaiting();
        }
    };

    const afterUpdate = () => {
        controls.noteSent();
        const replaced = late.filter(mark => !mark.isConnected).map(mark => mark.dataset.subject);
        late = [];
        [...held].filter(subject => !markOf(subject) || replaced.includes(subject)).forEach(subject => held.delete(subject));
        [...offered].filter(subject => !markOf(subject) || replaced.includes(subject)).forEach(subject => offered.delete(subject));
        if (!sentTo) {
            const waiting = new Set(all().map(draft => draft.subject).filter(subject => !held.has(subject)));
            marks().filter(mark => !waiting.has(mark.dataset.subject)).forEach(keepForm);
            offerWaiting(false);
        }
    };

    /** A reload asks the same question as leaving does, and only the next page can tell them apart. */
    const dropLeft = () => {
        const reloaded = performance.getEntriesByType('navigation')[0]?.type === 'reload';
        all().filter(draft => draft.left).forEach(draft =>
            reloaded || draft.address === here() ? store({...draft, left: false}) : drop(draft.subject));
    };

    const isSigningOut = () => sentTo?.includes('cause=signed-out');

    if (shelf) {
        addEventListener('load', () => {
            controls.noteSent();
            dropLeft();
            window.jQuery?.(document).on('pfAjaxComplete', afterUpdate);
            offerWaiting(true);
        });
        ['input', 'change'].forEach(kind => addEventListener(kind, ({target}) => {
            target.closest('form')?.querySelectorAll('.draft').forEach(mark => ended.delete(mark));
            // Other listeners may still complete the control.
            setTimeout(keep);
        }));
        addEventListener('click', ({target}) => cancel(target.closest('.cancel')?.closest('form')), true);
        addEventListener('beforeunload', event => {
            keep();
            const unsaved = held.size > 0 || marks().flatMap(controlsOf).some(controls.isChanged);
            askedToLeave = unsaved && (!sentTo || isSigningOut());
            if (askedToLeave) {
                event.preventDefault();
            }
        });
        addEventListener('pagehide', () => {
            keep();
            if (isSigningOut()) {
                all().forEach(draft => drop(draft.subject));
            } else if (askedToLeave) {
                all().filter(draft => held.has(draft.subject)).forEach(draft => store({...draft, left: true}));
            }
        });
    } else {
        // Whoever is led to sign in has not left their form by choice.
        Object.keys(sessionStorage).filter(key => key.startsWith('canopy-draft ')).forEach(key =>
            sessionStorage.setItem(key, JSON.stringify({...JSON.parse(sessionStorage.getItem(key)), left: false})));
    }

    return {keep, noteAnswer, cancel};
})();
