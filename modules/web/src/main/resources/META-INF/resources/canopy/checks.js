'use strict';

/** Checks a field against its declaration as soon as the user leaves it. The manager checks again on saving. */
const checks = (() => {
  const number = text => Number(text.replace(/^([\da-f]+)h$/i, '0x$1').replace(',', '.'));

    // The server names these in each field's data-rules.
    const tests = {
        required: text => text !== '',
        pattern: (text, limit) => new RegExp(`^(?:${limit})$`, 'u').test(text),
        minLength: (text, limit) => text.length >= limit,
        maxLength: (text, limit) => text.length <= limit,
        min: (text, limit) => number(text) >= limit,
        max: (text, limit) => number(text) <= limit,
        positive: text => !text.startsWith('-') && /^[^e]*[1-9]/i.test(text),
    };

    const brokenRule = (rules, text) => rules
    .filter(rule => text !== '' || rule.test === 'required')
    .find(rule => !tests[rule.test](text, rule.limit));

  const check = input => show(input, brokenRule(JSON.parse(input.dataset.rules), input.type === 'password' ? input.value : input.value.trim()));

    const show = (input, rule) => {
        const notes = input.closest('.field').querySelector('.notes');
        notes.querySelectorAll('.error').forEach(error => error.remove());
        input.setAttribute('aria-invalid', rule !== undefined);
        if (rule) {
            notes.prepend(Object.assign(document.createElement('p'),
                {className: 'error', role: 'alert', textContent: rule.message}));
        }
    };

    addEventListener('input', ({target}) => target.dataset.rules && show(target, undefined));

  // A message that appears in the middle of a click would push the button away from under the pointer.
  let clickDone = Promise.resolve();
  addEventListener('pointerdown', () => clickDone = new Promise(done =>
    ['pointerup', 'pointercancel'].forEach(end => addEventListener(end, () => setTimeout(done), {once: true}))));
  addEventListener('change', ({target}) => target.dataset.rules && clickDone.then(() => target.isConnected && check(target)));

  return {brokenRule};
})();
