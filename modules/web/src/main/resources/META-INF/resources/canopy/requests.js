'use strict';

/**
 * What becomes of a request that gets no answer. The page stays as it was and can try again. Since the request may have
 * arrived, the retry has the same step number, and the server (Steps) runs each number once.
 */
addEventListener('DOMContentLoaded', () => {
    if (!window.PrimeFaces) {
        return;
    }
    const page = [document.getElementById('drafts')?.dataset.steps, ...crypto.getRandomValues(new Uint32Array(3))].join('_');
    const queue = PrimeFaces.ajax.Queue;
    const show = (note, shown) => document.querySelector(note)?.toggleAttribute('hidden', !shown);
    let step = 0;
    let attempts = [];

    /** Typing, paging and suggestions only read. */
    const purposeOf = request => request.event || request.onsuccess ? 'READING' : 'COMMAND';

    /** The answer is that of an earlier attempt. What was asked since then was meant for a page that is no more. */
    const takeEarlierAnswer = ({request, body}, earlier) => {
        show('.overtaken', body !== earlier.body);
        Object.assign(request, {onsuccess: null, oncomplete: earlier.oncomplete});
        queue.requests.length = 1;
    };

    /** It is now known whether this attempt has run. */
    const settle = attempt => {
        attempt.inDoubt = false;
        if (!attempts.some(each => each.inDoubt)) {
            drafts.noteUnanswered(null);
        }
    };

    const showRefusal = text => {
        document.querySelector('.turned-away')?.replaceChildren(text);
        show('.turned-away', text !== '');
    };

    jQuery(document).on('pfAjaxSend', (event, xhr, {data}) => {
        const request = queue.peek();
        const attempt = {request, body: String(data), oncomplete: request.oncomplete, typed: drafts.keep()};
        attempt.inDoubt = purposeOf(request) === 'COMMAND';
        xhr.setRequestHeader('Canopy-Step', `${page} ${step} ${attempts.push(attempt) - 1} ${purposeOf(request)}`);
        if (attempt.inDoubt) {
            drafts.noteUnanswered({step: `${page} ${step}`, typed: attempts.map(each => each.typed)});
        }
        xhr.fail(() => {
            // It would open a dialog that the server has not filled.
            request.oncomplete = null;
            show('.overtaken', false);
            const refused = xhr.getResponseHeader('Canopy-Refused') !== null;
            show('.offline', !refused);
            showRefusal(refused ? xhr.responseText : '');
            if (refused) {
                settle(attempt);
            }
        });
        xhr.done(answer => {
            const number = xhr.getResponseHeader('Canopy-Attempt');
            const redirect = answer.querySelector('redirect')?.getAttribute('url');
            const answered = attempts[number] ?? attempt;
            show('.offline', false);
            showRefusal('');
            show('.overtaken', false);
            if (answered !== attempt) {
                takeEarlierAnswer(attempt, answered);
            }
            if (number !== null) {
                step++;
                attempts = [];
            } else if (redirect) {
                // The page would be gone before a command that is still waiting had its answer.
                queue.requests.length = 1;
            }
            // Without a number it has not run: it was sent on to sign in, for example.
            settle(attempt);
            drafts.noteAnswer(answered.typed, xhr.getResponseHeader('Canopy-Saved'), redirect);
        });
    });

    // After a failure PrimeFaces has no arguments to pass, and its buttons then keep spinning.
    jQuery.event.special.pfAjaxComplete = {
        handle(event, xhr, settings, args = {}) {
            return event.handleObj.handler.call(this, event, xhr, settings, args);
        },
    };
});
