'use strict';

/** The picture beside a signal's form. It follows the form as that is typed in. */
addEventListener('DOMContentLoaded', () => {
  const picture = document.getElementById('signalPicture');
  if (!picture?.dataset.message) {
    return;
  }
  const {name, bytes, frame, others, words} = JSON.parse(picture.dataset.message);
  const typed = field => document.querySelector(`#record [data-field=${field}] :is([type=text], textarea, :checked)`)?.value ?? '';

  const draw = () => {
    const own = bits.range(numbers.whole(typed('startBit')), numbers.whole(typed('length')), typed('byteOrder') === 'motorola');
    const selectors = bits.selectors(typed('selectors')) ?? [];
    const shown = [];
    others.forEach((other, colour) => {
      const range = bits.range(other.start, other.length, other.motorola);
      const above = bits.selectors(other.selectors) ?? [];
      if (range && [selectors, ...shown.map(each => each.above)].every(each => bits.meet(each, above))) {
        shown.push({name: other.name, range, colour, above});
      }
    });
    const overlaps = own && shown.some(({range}) => bits.overlap(range, own));
    const signal = own ? [{name: typed('name'), range: own, colour: others.length, selected: true, overlaps}] : [];
    bits.draw(picture.querySelector('.bit-grid'), bytes, [...shown, ...signal], words['layout.byte']);
    const scaling = ['startValue', 'factor', 'offset'].map(field => numbers.decimal(typed(field)));
    const raw = scaling.every(Boolean) && typed('valueType') === 'integer' ? numbers.raw(...scaling) : null;
    picture.querySelector('.raw').textContent = raw === null ? '' : say(words['layout.raw'], raw);
    // The form may name another message by now, whose signals are unknown here.
    picture.hidden = !frame || ![name, ''].includes(typed('messageId'));
  };

  picture.querySelector('h2').textContent = name;
  ['input', 'change'].forEach(kind => addEventListener(kind, draw));
  jQuery(document).on('pfAjaxComplete', draw);
  draw();
});
