'use strict';

/** What a grid of one message's signals knows besides: their bits, their scaling, and the picture beside them. */
GridRows.rules.signals = class {
  static BITS = ['startBit', 'lowestBit', 'length', 'byteOrder', 'multiplexor', 'selectors'];
  static SCALING = ['length', 'signed', 'factor', 'offset'];

  /** The value of each multiplexor that the picture is drawn for, by its name. */
  #chosen = new Map();

  constructor(grid) {
    this.grid = grid;
    this.rows = grid.rows;
    this.picture = grid.root.querySelector('.picture');
    this.message = this.picture.dataset.message ? JSON.parse(this.picture.dataset.message) : null;
    this.start = this.rows.column('lowestBit') ? 'lowestBit' : 'startBit';
    this.picture.hidden = !this.message?.frame;
    this.picture.classList.toggle('editable', grid.model.editable);
    this.picture.addEventListener('pointerdown', event => this.#grab(event));
    this.picture.addEventListener('change', ({target}) => {
      this.#chosen.set(target.dataset.multiplexor, BigInt(target.value));
      this.draw();
    });
  }

  get firstRow() {
    return this.message?.selected;
  }

  #say(key, ...values) {
    return say(this.message.words[key], ...values);
  }

  /** Whether a cell has the second of its two options: yes, or Motorola. */
  #is(cells, key) {
    return cells[key] === this.rows.column(key).options[1];
  }

  #range(cells) {
    return bits.range(numbers.whole(cells[this.start]), numbers.whole(cells.length), this.#is(cells, 'byteOrder'), this.start === 'lowestBit');
  }

  #live() {
    return this.rows.all.filter(row => !row.deleted);
  }

  #multiplexors() {
    return this.#live().filter(row => this.#is(row.cells, 'multiplexor'));
  }

  /** Its selectors, and those of the multiplexors above it. */
  #conditions(row, multiplexors = this.#multiplexors(), seen = []) {
    return (bits.selectors(row.cells.selectors) ?? []).flatMap(selector => {
      const above = multiplexors.find(each => each.cells.name === selector.name && !seen.includes(each));
      return [selector, ...above ? this.#conditions(above, multiplexors, [...seen, above]) : []];
    });
  }

  /** The rows that can be in one frame with this one. */
  #beside(row, rows) {
    const multiplexors = this.#multiplexors();
    const own = this.#conditions(row, multiplexors);
    return rows.filter(other => other !== row && (own.length === 0 || bits.meet(own, this.#conditions(other, multiplexors))));
  }

  /** The lowest and the highest. J1939 keeps the top of a measurement for errors. Null unless it is an integer of some bits. */
  #rawEnds(cells, ofValues) {
    const length = numbers.whole(cells.length);
    if (!(length >= 1 && length <= 64) || cells.valueType !== this.rows.column('valueType').initial) {
      return null;
    }
    const count = 1n << BigInt(length);
    const reserved = ofValues && this.message?.j1939 && length % 8 === 0 ? 5n * (count >> 8n) : 0n;
    return this.#is(cells, 'signed') ? [-count / 2n, count / 2n - 1n] : [0n, count - 1n - reserved];
  }

  #limits(cells) {
    const [factor, offset] = [cells.factor || '1', cells.offset || '0'].map(numbers.decimal);
    const ends = factor && offset && this.#rawEnds(cells, true)?.map(raw => numbers.physical(raw, factor, offset));
    return ends && (factor.digits < 0n ? ends.reverse() : ends).map(end => numbers.text(end, this.grid.model.decimalSign));
  }

  #rawStart(cells) {
    const scaling = [cells.startValue, cells.factor || '1', cells.offset || '0'].map(numbers.decimal);
    return scaling.every(Boolean) && this.#rawEnds(cells) ? numbers.raw(...scaling) : null;
  }

  begin(row, above) {
    ['messageId', 'byteOrder', 'receiverIds', 'selectors'].filter(key => above && key in row.cells).forEach(key => row.cells[key] = above.cells[key]);
    row.auto = [this.start, 'minimum', 'maximum'];
    row.cells.length = '8';
    this.follow(row, '', row.cells);
    if (this.message?.frame && row.cells[this.start] === '') {
      row.cells.length = '1';
      this.follow(row, '', row.cells);
    }
  }

  /** A copy keeps its range, and looks for bits of its own. */
  copied(row) {
    row.auto = [this.start];
    this.follow(row, '', row.cells);
  }

  /** A bare value is one of the only multiplexor. */
  resolve(key, text) {
    const multiplexors = this.#multiplexors();
    return key === 'selectors' && multiplexors.length === 1 && /^\d[^=]*$/.test(text) ? `${multiplexors[0].cells.name} = ${text}` : text;
  }

  follow(row, key, before) {
    const {cells} = row;
    const was = this.#range(before);
    if (this.message?.frame && row.auto.includes(this.start)) {
      const above = this.rows.all[this.rows.all.indexOf(row) - 1];
      const taken = this.#beside(row, this.#live()).map(other => this.#range(other.cells)).filter(Boolean);
      const motorola = this.#is(cells, 'byteOrder');
      const last = above && this.#beside(row, [above]).length > 0 ? this.#range(above.cells) : null;
      const from = !last ? 0 : last.motorola === motorola ? last.first + last.length : 8 * bits.lastByte(last);
      const free = numbers.whole(cells.length) >= 1 && bits.room(taken, this.message.bytes, numbers.whole(cells.length), motorola, from);
      cells[this.start] = free ? String(bits.startOf(free, this.start === 'lowestBit')) : '';
    } else if (key === 'byteOrder' && was && was.motorola !== this.#is(cells, key)
        && [was, bits.turned(was)].some(range => String(bits.startOf(range, this.start === 'lowestBit')) === row.base[this.start])) {
      // A start bit that nobody has typed keeps the signal on its bits.
      cells[this.start] = String(bits.startOf(bits.turned(was), this.start === 'lowestBit'));
    }
    const [old, limits] = [this.#limits(before), this.#limits(cells)];
    const wasWhole = !GridRows.isNew(row) && key !== 'signalTypeId' && old?.[0] === before.minimum && old?.[1] === before.maximum;
    ['minimum', 'maximum'].forEach((end, index) => {
      if (row.auto.includes(end) || (wasWhole && limits && this.constructor.SCALING.includes(key))) {
        cells[end] = limits?.[index] ?? '0';
      }
    });
    // While a multiplexor has no name, its signals keep the last.
    const name = row.lastName = before.name || row.lastName;
    if (key === 'name' && this.#is(cells, 'multiplexor') && name && cells.name) {
      this.#live().forEach(other => other.cells.selectors = other.cells.selectors.split('\n')
        .map(line => line.startsWith(`${name} =`) ? cells.name + line.slice(name.length) : line).join('\n'));
    }
  }

  /** Cells that are unchanged, and would mean something else beside the changed ones. */
  sentWith(row, changed) {
    const along = (key, causes) => row.cells[key] && changed.some(name => causes.includes(name)) ? [key] : [];
    return [...along('lowestBit', ['length', 'byteOrder']), ...along('startValue', ['factor', 'offset'])];
  }

  /** Pairs of a column and a message. A defect that a file has brought is none until its cells are changed. */
  * faults(row, live) {
    if (!this.message) {
      return;
    }
    const {cells} = row;
    const changed = this.rows.changedCells(row);
    const range = this.#range(cells);
    if (this.message.frame && changed.some(key => this.constructor.BITS.includes(key))) {
      const others = range ? this.#overlapping(row, live) : [];
      if (others.length > 0) {
        yield [this.start, this.#say('layout.overlap', others.slice(0, 3).map(other => other.cells.name).join(', '))];
      } else if (range && (range.first < 0 || bits.lastByte(range) >= this.message.bytes)) {
        yield [this.start, this.#say('layout.outside', this.message.bytes)];
      } else if (row.auto.includes(this.start) && cells[this.start] === '' && numbers.whole(cells.length) >= 1) {
        yield ['length', this.#say('layout.noRoom', cells.length)];
      }
    }
    if (changed.includes('selectors')) {
      yield* this.#selectorFaults(row);
    }
    if (changed.includes('factor') && numbers.decimal(cells.factor)?.digits === 0n) {
      yield ['factor', this.#say('layout.factorZero')];
    }
    const ends = [cells.minimum, cells.maximum].map(numbers.decimal);
    if (changed.some(key => ['minimum', 'maximum'].includes(key)) && ends.every(Boolean) && numbers.below(ends[1], ends[0])) {
      yield ['minimum', this.#say('layout.range')];
    }
    const raw = changed.some(key => ['startValue', ...this.constructor.SCALING].includes(key)) ? this.#rawStart(cells) : null;
    if (raw !== null && (raw < this.#rawEnds(cells)[0] || raw > this.#rawEnds(cells)[1])) {
      yield ['startValue', this.#say('layout.startTooLarge', cells.length)];
    }
  }

  * #selectorFaults(row) {
    const selectors = bits.selectors(row.cells.selectors);
    if (!selectors) {
      yield ['selectors', this.#say('invalid.selectorLine', 1 + row.cells.selectors.split('\n').findIndex(line => !bits.selectors(line)))];
    }
    for (const {name, ranges} of selectors ?? []) {
      const multiplexor = this.#multiplexors().find(each => each !== row && each.cells.name === name);
      const beyond = ranges.find(([, to]) => to.toString(2).length > numbers.whole(multiplexor?.cells.length ?? ''));
      if (!multiplexor || beyond) {
        yield ['selectors', multiplexor ? this.#say('layout.selectorTooLarge', name, beyond[1]) : this.#say('layout.noMultiplexor', name)];
      }
    }
  }

  #overlapping(row, rows) {
    const range = this.#range(row.cells);
    return this.#beside(row, rows.filter(other => {
      const theirs = this.#range(other.cells);
      return theirs && bits.overlap(range, theirs);
    }));
  }

  /** What the status line says of a cell. */
  about(row, key) {
    const raw = this.message && key === 'startValue' ? this.#rawStart(row.cells) : null;
    return raw === null ? '' : this.#say('layout.raw', raw);
  }

  colourOf(row) {
    return this.picture.hidden ? null : this.rows.all.indexOf(row) % 8;
  }

  /** Turns the switches so that the row is in the picture. */
  reveal(row) {
    this.#conditions(row).filter(selector => !this.#selects(selector)).forEach(({name, ranges}) => this.#chosen.set(name, ranges[0][0]));
  }

  #selects({name, ranges}) {
    return ranges.some(([from, to]) => from <= this.#chosen.get(name) && this.#chosen.get(name) <= to);
  }

  draw() {
    if (this.picture.hidden) {
      return;
    }
    const multiplexors = this.#multiplexors();
    const options = multiplexors.map(row => this.#valuesOf(row));
    const isPresent = row => this.#conditions(row, multiplexors)
      .every(selector => this.#selects(selector) || !multiplexors.some(each => each.cells.name === selector.name));
    this.#drawSwitches(multiplexors.map((row, index) => ({name: row.cells.name, options: options[index]})).filter((_, index) => isPresent(multiplexors[index])));
    const shown = this.#live().filter(row => this.#range(row.cells) && isPresent(row)).map(row => ({
      key: row.key,
      name: row.cells.name || this.#say('layout.new'),
      range: this.#range(row.cells),
      colour: this.colourOf(row),
      selected: row === this.grid.row,
    }));
    shown.forEach(signal => signal.overlaps = shown.some(other => other !== signal && bits.overlap(signal.range, other.range)));
    bits.draw(this.picture.querySelector('.bit-grid'), this.message.bytes, shown, this.#say('layout.byte'));
    this.picture.querySelector('.cut-short').textContent = this.message.bytes > bits.MOST_BYTES ? this.#say('layout.cutShort') : '';
  }

  /** Pairs of a value and its label: those that select something or have a label, and the first few that its bits hold. */
  #valuesOf({cells}) {
    const labels = new Map([...cells.valueLabels.matchAll(/(?:^|[;,] *)(0x[\da-f]+|\d+) *[:=] *([^;\n]*)/gim)].map(([, value, label]) => [BigInt(value), label]));
    const used = this.#live().flatMap(row => bits.selectors(row.cells.selectors) ?? [])
      .filter(selector => selector.name === cells.name).flatMap(({ranges}) => ranges.map(([from]) => from));
    const first = Array.from({length: 2 ** Math.min(3, numbers.whole(cells.length) || 0)}, (_, value) => BigInt(value));
    const values = [...new Set([...used, ...labels.keys(), ...first])].sort((one, other) => Number(one - other));
    if (!values.includes(this.#chosen.get(cells.name))) {
      this.#chosen.set(cells.name, values.find(value => used.includes(value)) ?? values[0]);
    }
    return values.map(value => [value, labels.has(value) ? `${value} = ${labels.get(value)}` : String(value)]);
  }

  /** A switch that is the same stays, with the focus in it. */
  #drawSwitches(switches) {
    const place = this.picture.querySelector('.switches');
    const drawn = switches.map(({name, options}) => {
      const content = String([name, options]);
      const label = [...place.children].find(old => old.content === content) ?? Object.assign(document.createElement('label'), {content});
      if (!label.firstChild) {
        const select = Object.assign(document.createElement('select'), {ariaLabel: name});
        select.dataset.multiplexor = name;
        select.append(...options.map(([value, text]) => new Option(text, value)));
        label.append(name, select);
      }
      label.lastChild.value = this.#chosen.get(name);
      return label;
    });
    [...place.children].filter(old => !drawn.includes(old)).forEach(old => old.remove());
    drawn.forEach((label, index) => place.children[index] === label || place.insertBefore(label, place.children[index] ?? null));
  }

  /** A signal moves whole, or one end follows the pointer while the other stays. Across free bits, a new one grows. */
  #grab(event) {
    const bitAt = ({clientX, clientY}) => document.elementsFromPoint(clientX, clientY).find(each => each.matches('.grid .bit'))?.dataset.bit;
    const {grid, rows} = this;
    const grabbed = bitAt(event);
    const piece = event.target.closest('.piece');
    if (event.button !== 0 || grabbed === undefined || !(piece || grid.model.grows)) {
      return;
    }
    event.preventDefault();
    grid.commit();
    if (grid.model.editable) {
      rows.remember();
    }
    const row = piece ? rows.all.find(each => each.key === piece.dataset.key) : this.#addForPicture();
    const motorola = this.#is(row.cells, 'byteOrder');
    const from = bits.flip(Number(grabbed), motorola);
    const range = piece ? this.#range(row.cells) : {first: from, length: 1, motorola};
    const fixed = piece && event.target.matches(motorola ? '.msb' : '.lsb') ? range.first + range.length - 1 : range.first;
    const whole = piece && !event.target.matches('.msb, .lsb');
    const place = bit => {
      const to = bits.flip(Number(bit), motorola);
      const next = whole ? {...range, first: range.first + to - from} : {first: Math.min(fixed, to), length: Math.abs(to - fixed) + 1, motorola};
      if (next.first >= 0 && bits.lastByte(next) < Math.max(this.message.bytes, bits.lastByte(range) + 1)) {
        rows.set(row, this.start, String(bits.startOf(next, this.start === 'lowestBit')));
        rows.set(row, 'length', String(next.length));
      }
    };
    if (!piece) {
      place(grabbed);
    }
    grid.goTo(rows.all.indexOf(row), piece ? grid.at.column : 0);
    if (grid.model.editable) {
      this.#drag(bitAt, grabbed, place);
    }
  }

  #drag(bitAt, grabbed, place) {
    const drag = new AbortController();
    const on = (type, listener) => addEventListener(type, listener, {signal: drag.signal});
    const cancel = () => {
      drag.abort();
      this.rows.abandon();
      this.grid.goTo(this.grid.at.row, this.grid.at.column);
    };
    let last = grabbed;
    on('pointermove', move => {
      const over = bitAt(move);
      if (over !== undefined && over !== last) {
        last = over;
        place(over);
        this.grid.paint();
      }
    });
    on('pointerup', () => drag.abort());
    on('pointercancel', cancel);
    on('keydown', ({key}) => key === 'Escape' && cancel());
  }

  /** What is drawn into a multiplexed picture belongs to that picture. */
  #addForPicture() {
    const row = this.rows.all.at(-1)?.untouched ? this.rows.all.at(-1) : this.rows.add(this.rows.all.length);
    const shown = [...this.picture.querySelectorAll('select')].at(-1);
    row.cells.selectors = shown ? `${shown.dataset.multiplexor} = ${shown.value}` : '';
    return row;
  }

  sortByBits() {
    const place = row => [...(bits.selectors(row.cells.selectors) ?? []).map(({ranges}) => Number(ranges[0][0])), -1].slice(0, 1)
      .concat(this.#range(row.cells)?.first ?? 0);
    this.rows.remember();
    this.rows.all.sort((one, other) => place(one)[0] - place(other)[0] || place(one)[1] - place(other)[1]);
  }

  moveTo() {
    this.#transfer(false);
  }

  copyTo() {
    this.#transfer(true);
  }

  #transfer(copies) {
    const signals = this.grid.selectedRows().filter(row => !GridRows.isNew(row)).map(row => `${row.key}:${row.version}`);
    if (signals.length > 0) {
      canopy.send('transferSignals', {signals: String(signals), copies});
    }
  }
};
