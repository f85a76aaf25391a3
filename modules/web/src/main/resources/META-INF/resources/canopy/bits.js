'use strict';

/**
 * A message's bits in the browser. A range is {first, length, motorola}, where first counts in the numbering in which a
 * signal's bits are consecutive: Motorola counts each byte from its top.
 */
const bits = {
  MOST_BYTES: 64,

  /** Turns a bit's number into its place in a range, and back. */
  flip: (bit, motorola) => motorola ? bit ^ 7 : bit,

  /** Null unless both are numbers. The start bit is that of a DBC file, or else the least significant. */
  range: (start, length, motorola, fromLowest) => start >= 0 && length >= 1
    ? {first: bits.flip(start, motorola) - (motorola && fromLowest ? length - 1 : 0), length, motorola}
    : null,

  startOf: ({first, length, motorola}, fromLowest) => bits.flip(motorola && fromLowest ? first + length - 1 : first, motorola),

  lastByte: ({first, length}) => (first + length - 1) >> 3,

  /** Its bits in one byte. */
  mask({first, length, motorola}, byte) {
    const from = Math.max(0, first - 8 * byte);
    const to = Math.min(8, first + length - 8 * byte);
    return from >= to ? 0 : motorola ? (1 << 8 - from) - (1 << 8 - to) : (1 << to) - (1 << from);
  },

  overlap(one, other) {
    const first = Math.max(one.first >> 3, other.first >> 3);
    const last = Math.min(bits.lastByte(one), bits.lastByte(other));
    return last - first > 1 || [first, last].some(byte => first <= last && bits.mask(one, byte) & bits.mask(other, byte));
  },

  /** In the other byte order, on the same bits where it can be. */
  turned(range) {
    const byte = range.first >> 3;
    const end = Math.min(range.first + range.length, 8 * byte + 8) - 1;
    return {first: end ^ 7, length: range.length, motorola: !range.motorola};
  },

  /** The first free place from this one on, or else before it. */
  room(taken, bytes, length, motorola, from = 0) {
    const fits = first => !taken.some(range => bits.overlap(range, {first, length, motorola}));
    for (let step = 0; step < 8 * bytes; step++) {
      const first = (from + step) % (8 * bytes);
      if (first + length <= 8 * bytes && fits(first)) {
        return {first, length, motorola};
      }
    }
    return null;
  },

  /** Lines such as "Mode = 1, 4-6" as [{name, ranges}]; null if one is none. */
  selectors(text) {
    const all = text.split('\n').filter(line => line.trim()).map(line => {
      const [, name, values] = line.match(/^(.*)=([^=]*)$/) ?? [];
      const ranges = values?.split(',').map(part => part.trim().match(/^(0x[\da-f]+|\d+)(?: *- *(0x[\da-f]+|\d+))?$/i));
      return ranges?.every(Boolean) && {name: name.trim(), ranges: ranges.map(([, from, to]) => [BigInt(from), BigInt(to ?? from)])};
    });
    return all.every(Boolean) ? all : null;
  },

  /** Whether no multiplexor keeps two signals apart. Each has the selectors of all that stand above it. */
  meet: (some, others) => some.every(one => others.every(other => one.name !== other.name
    || one.ranges.some(([from, to]) => other.ranges.some(([start, end]) => from <= end && start <= to)))),

  /** Draws signals of the form {key, name, range, colour, selected, overlaps}, as the tag c:bitGrid does. */
  draw(grid, bytes, signals, byteWord) {
    const element = (className, textContent = '') => Object.assign(document.createElement('span'), {className, textContent});
    const count = Math.min(bits.MOST_BYTES, Math.max(bytes, ...signals.map(({range}) => bits.lastByte(range) + 1)));
    grid.replaceChildren(...Array.from({length: count}, (_, index) => {
      const row = Object.assign(document.createElement('div'), {className: index < bytes ? 'byte' : 'byte outside'});
      row.append(element('index', `${byteWord} ${index}`));
      for (let bit = 7; bit >= 0; bit--) {
        const cell = row.appendChild(element('bit', 8 * index + bit));
        cell.dataset.bit = 8 * index + bit;
        cell.style.gridColumn = 9 - bit;
      }
      const lanes = [];
      for (const {key, name, range, colour, selected, overlaps} of signals) {
        const mask = bits.mask(range, index);
        if (mask) {
          const free = lanes.findIndex(used => !(used & mask));
          const lane = free < 0 ? lanes.length : free;
          lanes[lane] |= mask;
          const high = 31 - Math.clz32(mask);
          const width = high - (31 - Math.clz32(mask & -mask)) + 1;
          const [msb, lsb] = range.motorola ? [range.first >> 3, bits.lastByte(range)] : [bits.lastByte(range), range.first >> 3];
          const piece = row.appendChild(element(`piece colour-${colour % 8}`));
          piece.classList.toggle('selected', Boolean(selected));
          piece.classList.toggle('overlaps', Boolean(overlaps));
          piece.classList.toggle('one-bit', width === 1);
          piece.append(element(msb === index ? 'end msb' : 'end'), element('name', name), element(lsb === index ? 'end lsb' : 'end'));
          piece.title = name;
          piece.dataset.key = key;
          piece.style.gridArea = `${lane + 2} / ${9 - high} / auto / span ${width}`;
        }
      }
      row.style.setProperty('--lanes', Math.max(1, lanes.length));
      return row;
    }));
  },
};

/** Numbers as people type them. Scaling has to be exact, so a decimal is {digits, exponent} with digits of any length. */
const numbers = {
  whole(text) {
    const typed = text.trim().replace(/^([\da-f]+)h$/i, '0x$1');
    return /^(\d{1,9}|0x[\da-f]{1,8})$/i.test(typed) ? Number(typed) : NaN;
  },

  /** Null for what is none, or beyond what anyone types. */
  decimal(text) {
    const [, sign, whole, fraction = '', exponent = 0] = text.trim().match(/^([+-]?)(?=[.,]?\d)(\d{0,80})(?:[.,](\d{0,80}))?(?:e([+-]?\d{1,2}))?$/i) ?? [];
    return whole === undefined ? null : {digits: BigInt(sign + whole + fraction), exponent: Number(exponent) - fraction.length};
  },

  aligned(one, other) {
    const exponent = Math.min(one.exponent, other.exponent);
    return [...[one, other].map(each => each.digits * 10n ** BigInt(each.exponent - exponent)), exponent];
  },

  below(one, other) {
    const [first, second] = numbers.aligned(one, other);
    return first < second;
  },

  physical(raw, factor, offset) {
    const [scaled, added, exponent] = numbers.aligned({digits: raw * factor.digits, exponent: factor.exponent}, offset);
    return {digits: scaled + added, exponent};
  },

  /** The nearest one; null for the factor 0. */
  raw(physical, factor, offset) {
    const [value, taken, exponent] = numbers.aligned(physical, offset);
    const [above, below] = numbers.aligned({digits: value - taken, exponent}, factor);
    const size = number => number < 0n ? -number : number;
    return below === 0n ? null : (above < 0n === below < 0n ? 1n : -1n) * ((2n * size(above) + size(below)) / (2n * size(below)));
  },

  text({digits, exponent}, decimalSign) {
    const all = String((digits < 0n ? -digits : digits) * 10n ** BigInt(Math.max(0, exponent))).padStart(1 - exponent, '0');
    const point = all.length + Math.min(0, exponent);
    const fraction = all.slice(point).replace(/0+$/, '');
    return (digits < 0n ? '-' : '') + all.slice(0, point) + (fraction && decimalSign + fraction);
  },
};

/** Puts values into a phrase of the server. */
const say = (phrase, ...values) => phrase.replace(/\{(\d)}/g, (_, index) => values[index]);
