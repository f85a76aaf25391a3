'use strict';

/** Keeps what someone has typed from being lost: to a stray click, or to a session that ended before they saved. */
{
    const KEY = 'canopy-draft';
    const FORMS = '#record, #wizard, .editing';
    const address = () => location.pathname + location.search;
    const typed = new Set();
    let saving = false;

    // A password stays out of storage, and the text of a reference would not bring back its record.
    const restorable = field => field.type !== 'password' && !field.closest('.ui-autocomplete');
    const checkable = field => ['checkbox', 'radio'].includes(field.type);

    const keepDraft = () => {
        const fields = [...typed].map(id => document.getElementById(id)).filter(field => field && restorable(field));
        const values = fields.map(field => [field.id, checkable(field) ? field.checked : field.value]);
        sessionStorage.setItem(KEY, JSON.stringify({address: address(), values}));
    };

    /** A save that went through leads to another page. Being back here means that it never arrived. */
    const restoreDraft = () => {
        const draft = JSON.parse(sessionStorage.getItem(KEY));
        sessionStorage.removeItem(KEY);
        if (draft?.address === address() && document.querySelector('.restored')) {
            for (const [id, value] of draft.values) {
                const field = document.getElementById(id);
                if (field) {
                    field[checkable(field) ? 'checked' : 'value'] = value;
                    typed.add(id);
                }
            }
            document.querySelector('.restored').hidden = false;
        }
    };

    /** While a row is edited, nothing that would redraw it can be reached. */
    const guardRow = () => {
        const editing = document.querySelector('.editing');
        document.querySelectorAll('.tabs, .presenter, .presenter :is(thead, .ui-paginator)').forEach(part =>
            part.inert = editing !== null && part !== editing && !part.closest('.ui-dialog'));
        if (!document.querySelector(FORMS)) {
            typed.clear();
        }
    };

    addEventListener('input', ({target}) => target.closest(FORMS) && typed.add(target.id));
    addEventListener('beforeunload', event => typed.size > 0 && !saving && event.preventDefault());
    addEventListener('click', ({target}) => {
        if (target.closest('.cancel, .finish')) {
            typed.clear();
        } else if (target.closest('#record .default')) {
            saving = true;
            keepDraft();
        }
    }, true);
    addEventListener('canopy-refused', () => {
        saving = false;
        sessionStorage.removeItem(KEY);
    });
    new MutationObserver(guardRow).observe(document.body, {childList: true, subtree: true});

    if (location.pathname !== '/sign-in') {
        restoreDraft();
    }
}
