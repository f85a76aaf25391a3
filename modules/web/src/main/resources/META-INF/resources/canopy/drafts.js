'use strict';

/**
 * Keeps what someone has typed in the tab's storage, until they save it, cancel it or choose to leave it. A form has a mark
 * (DraftMark) with its subject and base. The server builds the form again from the base, and types the draft into it.
 */
const drafts = (() => {
    const shelf = document.getElementById('drafts');
    const prefix = `canopy-draft ${shelf?.dataset.user} `;
    const unansweredKey = `canopy-unanswered ${shelf?.dataset.user}`;

    /** The subjects whose drafts an open form holds. Any other draft is waiting for a form. */
    const held = new Set();
    /** Those that this page has already offered to a form. */
    const offered = new Set();
    /** The marks of forms that were saved or cancelled, and are only still to be seen. */
    const ended = new WeakSet();
    /** Those in which something was typed while a request was under way. */
    let late = [];
    let sentTo = null;
    let askedToLeave = false;

    const load = subject => JSON.parse(sessionStorage.getItem(prefix + subject));
    const drop = subject => sessionStorage.removeItem(prefix + subject);
    const write = (key, value) => {
        try {
            sessionStorage.setItem(key, JSON.stringify(value));
        } catch {
            // The storage is full. The form itself still has the text, and leaving it still asks.
        }
    };
    const store = draft => isEmpty(draft.fields) ? drop(draft.subject) : write(prefix + draft.subject, draft);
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

    /** A draft is in doubt if a command that got no answer may have saved it, in a session that can no longer be asked. */
    const showDoubt = shown => {
        document.getElementById('mayHaveArrived').hidden = !shown && !all().some(draft => draft.inDoubt);
    };

    const keepForm = mark => {
        const {subject} = mark.dataset;
        const stored = load(subject);
        if (stored && !held.has(subject)) {
            store({...stored, fields: {...stored.fields, ...fieldsIn(mark, controls.isTypedIn)}});
            return;
        }
        // A wizard shows one step at a time.
        const fields = stored?.fields ?? {};
        controlsOf(mark).forEach(control => delete fields[control.dataset.field]);
        store({...draftOf(mark, Object.assign(fields, fieldsIn(mark, controls.isChanged))), inDoubt: stored?.inDoubt});
        held[isEmpty(fields) ? 'delete' : 'add'](subject);
    };

    /** Returns what all controls hold now, by subject. */
    const keep = () => {
        marks().forEach(keepForm);
        return Object.fromEntries(marks().map(mark => [mark.dataset.subject, fieldsIn(mark, () => true)]));
    };

    const cancel = form => form?.querySelectorAll('.draft').forEach(mark => {
        ended.add(mark);
        held.delete(mark.dataset.subject);
        drop(mark.dataset.subject);
        showDoubt(false);
    });

    const changedSince = (then, fields) => Object.fromEntries(Object.entries(fields)
        .filter(([name, field]) => then?.[name] && String(then[name].texts) !== String(field.texts)));

    /** What was typed after the save was sent becomes a draft of the saved record. */
    const settle = (draft, typedThen, savedHeader) => {
        const [saved, subject, base] = savedHeader.split(' ');
        const fields = changedSince(typedThen[saved], draft.fields);
        drop(saved);
        if (subject && !isEmpty(fields)) {
            store({...draft, subject, base, address: subject, fields});
            offered.delete(subject);
        }
    };

    /** What was typed while a request was under way, or before its retry, must not go with the form that the answer replaces. */
    const noteAnswer = (typedThen, savedHeader, redirect) => {
        const typed = keep();
        sentTo = redirect ?? sentTo;
        for (const mark of marks()) {
            const {subject} = mark.dataset;
            const since = changedSince(typedThen[subject], typed[subject]);
            if (subject === savedHeader?.split(' ')[0]) {
                ended.add(mark);
                // A draft that never got into the form was not saved with it.
                if (held.delete(subject) || !load(subject)) {
                    settle(draftOf(mark, typed[subject]), typedThen, savedHeader);
                }
                showDoubt(false);
            } else if (!isEmpty(since)) {
                late.push({mark, then: typedThen[subject], since});
            }
        }
    };

    const noteUnanswered = command => command ? write(unansweredKey, command) : sessionStorage.removeItem(unansweredKey);

    /** The last page was left without the answer to a command. If that was a save and did arrive, its draft is done with. */
    const inquire = async ({step, typed}) => {
        if (!step.startsWith(shelf.dataset.steps)) {
            all().filter(draft => typed.some(forms => draft.subject in forms)).forEach(draft => store({...draft, inDoubt: true}));
            showDoubt(true);
            noteUnanswered(null);
            return;
        }
        // The answer comes only when the command has ended, and without a draft nothing depends on it.
        if (all().length === 0) {
            noteUnanswered(null);
            return;
        }
        const answer = await fetch(location.href, {method: 'POST', redirect: 'manual', headers: {'Canopy-Step': `${step} 0 INQUIRY`}})
            .catch(() => null);
        const savedHeader = answer?.headers.get('Canopy-Saved');
        const draft = savedHeader && load(savedHeader.split(' ')[0]);
        if (draft) {
            settle(draft, typed[answer.headers.get('Canopy-Attempt')], savedHeader);
        }
        if (answer?.ok) {
            noteUnanswered(null);
        }
    };

    /** True if the server has answered and not opened the form. */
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
        } else if (!answered) {
            offered.delete(draft.subject);
        }
        showWaiting();
        return answered && !mark;
    };

    /** On the draft's own page its form opens at once. If that is refused, the subject's page says why. */
    const continueWith = async (draft, click) => {
        if (draft.address === here() && draft.command in window) {
            click.preventDefault();
            if (await resume(load(draft.subject) ?? draft, draft.command)) {
                location.assign(draft.subject);
            }
        } else {
            store({...draft, failedAt: undefined});
        }
    };

    const isWaiting = draft => !held.has(draft.subject) && !isCarriedIn(draft, 'edit');

  const showWaiting = () => shelf.replaceChildren(...all().filter(isWaiting).map(draft => {
        const note = document.getElementById('keptDraft').content.cloneNode(true);
        const element = (name, textContent) => Object.assign(document.createElement(name), {textContent});
        note.querySelector('strong').textContent = draft.title;
        Object.values(draft.fields).forEach(field => note.querySelector('dl').append(element('dt', field.title), element('dd', field.shown)));
        note.querySelector('a').href = draft.failedAt ? draft.subject : draft.address;
        note.querySelector('a').addEventListener('click', click => continueWith(draft, click));
        note.querySelector('button').addEventListener('click', () => {
            drop(draft.subject);
            showWaiting();
            showDoubt(false);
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

    /**
     * Types on in the form that the answer brought, so that its refusal stays in sight. That is only right for controls which
     * came back as they were sent: another may now hold a colleague's value. Returns whether all of them did.
     */
    const typeOn = ({mark, then, since}) => {
        const next = markOf(mark.dataset.subject);
        const unchanged = (next ? controlsOf(next) : []).filter(control => control.dataset.field in since
            && controls.isPlainText(control) && String(controls.textsOf(control)) === String(then[control.dataset.field].texts));
        if (unchanged.length !== Object.keys(since).length) {
            return false;
        }
        unchanged.forEach(control => controls.type(control, since[control.dataset.field].texts[0]));
        return true;
    };

    const afterUpdate = () => {
        controls.noteSent();
        const replaced = late.filter(each => !each.mark.isConnected && !typeOn(each)).map(({mark}) => mark.dataset.subject);
        const lateReason = late.some(({since}) => 'reason' in since);
        late = [];
        const hasLostItsForm = subject => !markOf(subject) || replaced.includes(subject);
        [...offered].filter(hasLostItsForm).forEach(subject => offered.delete(subject));
        all().filter(draft => held.has(draft.subject) && hasLostItsForm(draft.subject)).forEach(draft => {
            held.delete(draft.subject);
            // The server still has a reason that was sent, or has used it.
            if (!lateReason) {
                delete draft.fields.reason;
            }
            store(draft);
        });
        if (!sentTo) {
            keep();
            offerWaiting(false);
        }
    };

    /** A reload asks the same question as leaving does, and only the next page can tell them apart. */
    const dropLeft = () => {
        const reloaded = performance.getEntriesByType('navigation')[0]?.type === 'reload';
        all().filter(draft => draft.left).forEach(draft =>
            reloaded || draft.address === here() ? store({...draft, left: false}) : drop(draft.subject));
    };

    /** The server has what was typed into this form as an edit with this key. Its draft stays until that is in a change request. */
  const carry = (formId, key) => {
    keep();
    sentTo = 'request';
    marks().filter(mark => mark.closest('form').id === formId).map(mark => load(mark.dataset.subject)).filter(Boolean)
      .forEach(draft => store({...draft, carried: key}));
  };

  const isCarriedIn = (draft, parameter) => draft.carried === new URLSearchParams(location.search).get(parameter);

  const dropCarried = () => all().filter(draft => isCarriedIn(draft, 'carried')).forEach(draft => drop(draft.subject));

  const isSigningOut = () => sentTo?.includes('cause=signed-out');

    /** Otherwise a reload ends on the browser's error page, and the next page would take it for leaving. */
    const isInReach = () => navigator.onLine && document.querySelector('.offline').hidden;

    if (shelf) {
        addEventListener('DOMContentLoaded', controls.noteSent);
        addEventListener('load', async () => {
            const unanswered = JSON.parse(sessionStorage.getItem(unansweredKey));
            dropLeft();
      dropCarried();
      showDoubt(false);
            window.jQuery?.(document).on('pfAjaxComplete', afterUpdate);
            if (unanswered) {
                await inquire(unanswered);
            }
            offerWaiting(true);
        });
        ['input', 'change'].forEach(kind => addEventListener(kind, ({target}) => {
            target.closest('form')?.querySelectorAll('.draft').forEach(mark => ended.delete(mark));
            // Other listeners may still complete the control.
            setTimeout(keep);
        }));
        addEventListener('click', ({target}) => cancel(target.closest('.cancel')?.closest('form')), true);
        addEventListener('beforeunload', event => {
      if (sentTo === 'request') {
        return;
      }
      keep();
      const unsaved = held.size > 0 || marks().flatMap(controlsOf).some(controls.isChanged);
            askedToLeave = unsaved && (!sentTo || isSigningOut());
            if (askedToLeave) {
                event.preventDefault();
            }
        });
        addEventListener('pagehide', () => {
      if (sentTo !== 'request') {
        keep();
      }
            if (isSigningOut()) {
                all().forEach(draft => drop(draft.subject));
                noteUnanswered(null);
            } else if (askedToLeave && isInReach()) {
                all().filter(draft => held.has(draft.subject)).forEach(draft => store({...draft, left: true}));
            }
        });
    } else {
        // Whoever is led to sign in has not left their form by choice.
        Object.keys(sessionStorage).filter(key => key.startsWith('canopy-draft ')).forEach(key =>
            sessionStorage.setItem(key, JSON.stringify({...JSON.parse(sessionStorage.getItem(key)), left: false})));
    }

    return {keep, noteAnswer, noteUnanswered, cancel, carry};
})();
