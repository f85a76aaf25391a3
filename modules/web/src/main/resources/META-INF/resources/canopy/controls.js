'use strict';

/** Reads the controls of a form, which the server marks with data-field. Input.retype takes the same texts back. */
const controls = {
    /** What each control held when the server sent it. */
    sent: new WeakMap(),

    /** A text with translations is one control for each of them. */
    within: part => [...part.querySelectorAll('[data-field]:not(:has([data-field]))')],

    textsOf(control) {
        const chosen = control.querySelector('.ui-autocomplete [id$=_hinput]');
        if (chosen) {
            return chosen.multiple
                ? [...[...chosen.options].map(option => option.value), control.querySelector('[id$=_input]').value]
                : [chosen.value];
        }
        return [...control.querySelectorAll('input:not([type=radio]), [type=radio]:checked, textarea, select')]
            .map(box => box.type === 'checkbox' ? String(box.checked) : box.value);
    },

    /** As the user sees it. */
    shownIn: control => control.dataset.shown ?? [...control.querySelectorAll('.ui-autocomplete-token-label, input:not([type=hidden], [type=radio]), [type=radio]:checked, textarea, select:not([multiple])')]
        .map(box => box.type === 'checkbox' ? (box.checked ? '☑' : '☐')
            : box.type === 'radio' ? box.labels[0].textContent
            : box.selectedOptions?.[0]?.text ?? box.value ?? box.textContent)
        .filter(text => text.trim())
        .join(', '),

    noteSent() {
        controls.within(document)
            .filter(control => !controls.sent.has(control))
            .forEach(control => controls.sent.set(control, String(controls.textsOf(control))));
    },

    isTypedIn: control => controls.sent.has(control) && controls.sent.get(control) !== String(controls.textsOf(control)),

    /** Also before the server last sent it. */
    isChanged: control => control.dataset.touched === 'true' || controls.isTypedIn(control),

    isPlainText: control => controls.textsOf(control).length === 1 && !control.querySelector('.ui-autocomplete')
        && control.querySelector('[type=text], textarea') !== null,

    type(control, text) {
        const box = control.querySelector('[type=text], textarea');
        box.value = text;
        box.dispatchEvent(new Event('input', {bubbles: true}));
    },

    isSecret: control => control.querySelector('[type=password]') !== null,
};
