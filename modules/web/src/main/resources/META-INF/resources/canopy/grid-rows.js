'use strict';

/**
 * The rows of a grid, and what has been done to them. A row is {key, version, base, cells, auto, deleted}: base has the stored
 * texts, and auto names the cells that follow others until someone types into them. A new row has a key that is no number.
 */
class GridRows {
  /** A table's own rules, by its name. */
  static rules = {};

  #past = [];
  #future = [];
  #keys = 0;

  /** The model is what GridJson writes, and typed what toJson has written, if anything. */
  constructor(model, typed) {
    this.model = model;
    this.columns = model.columns;
    this.stored = model.rows.map(({key, version, gone, cells}) =>
      ({key, version, gone, base: Object.fromEntries(cells.map((text, index) => [model.columns[index].key, text]))}));
    // The grid names the column itself.
    this.refused = model.faults.map(fault => ({...fault, message: fault.message.replace(`${this.column(fault.column)?.title}: `, '')}));
    this.load(typed);
  }

  static isNew = row => row.key.startsWith('new');

  column(key) {
    return this.columns.find(column => column.key === key);
  }

  /** Puts edits over the stored rows, which may be newer than those that they were made on. */
  load(typed) {
    const {rows, order} = typed ? JSON.parse(typed) : {rows: [], order: []};
    this.#keys = Math.max(0, ...rows.map(({key}) => key.startsWith('new') ? Number(key.slice(3)) : 0));
    this.all = this.stored.map(row => ({...row, cells: {...row.base}, auto: []}));
    const keys = new Map(rows.map(edit => [edit.key, this.#apply(edit)?.key]));
    this.all = this.all.filter(row => !row.gone);
    const places = order.map(key => keys.get(key) ?? key);
    const placeOf = row => places.includes(row.key) ? places.indexOf(row.key) : places.length;
    this.all.sort((one, other) => placeOf(one) - placeOf(other));
  }

  #apply({key, version, deleted, cells, auto = []}) {
    const {afterSave, label, words} = this.model;
    // What was typed while a save was under way includes all that this has stored.
    const saved = afterSave && GridRows.isNew({key}) && this.all.find(row => row.base[label] === cells[label]);
    let row = saved || this.all.find(each => each.key === key);
    if (row?.gone && !deleted) {
      const anew = this.#blank();
      this.refused = [...this.refused.filter(fault => fault.row !== key), {row: anew.key, column: '', message: words['grid.gone']}];
      return Object.assign(row, anew, {gone: false, cells: {...row.base, ...cells}});
    } else if (!row && GridRows.isNew({key})) {
      row = {...this.#blank(), key, auto};
      this.all.push(row);
    } else if (row) {
      row.version = Math.min(row.version, saved ? 0 : afterSave ? version + 1 : version);
    }
    return row && Object.assign(row, {deleted, cells: {...row.cells, ...cells}});
  }

  #blank() {
    const texts = text => Object.fromEntries(this.columns.map(column => [column.key, text(column)]));
    return {key: `new${++this.#keys}`, version: 0, base: texts(() => ''), cells: texts(column => column.initial), auto: []};
  }

  /** It counts only once something is typed into it. */
  add(index) {
    const row = {...this.#blank(), untouched: true};
    this.all.splice(index, 0, row);
    this.rules?.begin(row, this.all[index - 1]);
    return row;
  }

  set(row, key, text) {
    const before = {...row.cells};
    row.cells[key] = text;
    row.auto = row.auto.filter(name => name !== key);
    row.untouched = false;
    Object.entries(this.column(key).brings[text] ?? {}).filter(([name]) => this.column(name)).forEach(([name, brought]) => {
      row.cells[name] = brought;
      row.auto = row.auto.filter(other => other !== name);
    });
    this.rules?.follow(row, key, before);
    this.refused = this.refused.filter(fault => fault.row !== row.key || (fault.theirs && fault.column !== key));
  }

  /** Turns what was typed or pasted into the option that it stands for. Only who types may stop after its first letters. */
  resolve(column, text, typing) {
    const trimmed = text.trim();
    if (column.kind === 'flag') {
      const [no, yes] = column.options;
      return /^(x|1|y|j|ja|yes|true|wahr|✓)$/i.test(trimmed) ? yes : /^(|0|n|no|nein|false|falsch)$/i.test(trimmed) ? no : trimmed;
    }
    const optionFor = part => {
      const same = (one, other) => one.toLowerCase() === other.toLowerCase();
      const begun = column.options.filter(option => typing && column.closed && same(option.slice(0, part.length), part));
      return column.options.find(option => option === part) ?? column.options.find(option => same(option, part))
        ?? (part && begun.length === 1 ? begun[0] : part);
    };
    if (column.kind === 'references') {
      const names = this.namesIn(column, trimmed).map(optionFor);
      return names.join(names.some(name => /[,;]/.test(name)) ? '\n' : ', ');
    }
    const resolved = column.options.length > 0 ? optionFor(trimmed) : column.kind === 'texts' ? text : trimmed;
    return this.rules?.resolve(column.key, resolved) ?? resolved;
  }

  namesIn(column, text) {
    return (column.kind === 'references' ? text.split('\n').flatMap(line => column.options.includes(line) ? line : line.split(/[,;]/)) : [text])
      .map(name => name.trim()).filter(Boolean);
  }

  /** A new row goes at once. A stored one stays in sight until the save, and can be kept after all. */
  delete(rows) {
    const deleted = !rows.every(row => row.deleted);
    rows.forEach(row => row.deleted = deleted);
    this.all = this.all.filter(row => !(row.deleted && GridRows.isNew(row)));
    this.refused = this.refused.filter(fault => !rows.some(row => row.key === fault.row));
  }

  changedCells(row) {
    return Object.keys(row.cells).filter(key => row.cells[key] !== row.base[key]);
  }

  isChanged(row) {
    return !row.untouched && (row.deleted || this.changedCells(row).length > 0);
  }

  /** The keys of all rows, if they are not the stored ones and then the new. */
  order() {
    const keys = this.all.filter(row => !row.untouched).map(row => row.key);
    const usual = [...this.stored.map(row => row.key).filter(key => keys.includes(key)), ...keys.filter(key => GridRows.isNew({key}))];
    return this.model.ordered && String(keys) !== String(usual) ? keys : [];
  }

  /** Empty while nothing is changed. */
  toJson() {
    const rows = this.all.filter(row => this.isChanged(row)).map(row => {
      const changed = this.changedCells(row);
      const sent = [...changed, ...this.rules?.sentWith(row, changed) ?? []];
      return {key: row.key, version: row.version, deleted: Boolean(row.deleted), auto: row.auto,
        cells: Object.fromEntries(sent.map(key => [key, row.cells[key]]))};
    });
    const order = this.order();
    return rows.length + order.length === 0 ? '' : JSON.stringify({rows, order});
  }

  /** Those that the server has named, and those of changed rows that show without it. */
  faults() {
    const live = this.all.filter(row => !row.deleted && !row.untouched);
    const found = live.filter(row => this.isChanged(row)).flatMap(row => {
      const own = Object.fromEntries([
        ...this.rules?.faults(row, live) ?? [],
        ...this.#takenKeys(row, live),
        ...this.columns.map(column => [column.key, this.#faultOf(row, column)]).filter(([, message]) => message),
      ]);
      return Object.entries(own).map(([column, message]) => ({row: row.key, column, message}));
    });
    const refused = this.refused.filter(({row}) => this.all.some(each => each.key === row));
    return [...refused, ...found.filter(({row, column}) => !refused.some(other => other.row === row && other.column === column))];
  }

  #faultOf(row, column) {
    const text = row.cells[column.key];
    if (text === row.base[column.key] && !GridRows.isNew(row)) {
      return null;
    }
    const unknown = column.closed && this.namesIn(column, text).find(name => !column.options.includes(name));
    return unknown ? say(this.model.words['grid.notAnOption'], unknown) : checks.brokenRule(column.rules, text.trim())?.message;
  }

  #takenKeys(row, live) {
    return this.model.keys
      .filter(key => row.cells[key.at(-1)] !== '' && key.some(name => row.cells[name] !== row.base[name]))
      .filter(key => live.some(other => other !== row && key.every(name => other.cells[name] === row.cells[name])))
      .map(key => [key.at(-1), this.model.words['invalid.taken']]);
  }

  /** Comes before each step that can be undone. */
  remember() {
    this.#past = [...this.#past.slice(-49), this.#copy()];
    this.#future = [];
  }

  /** Takes back the last step as if it had not been taken. */
  abandon() {
    this.all = this.#past.pop();
  }

  /** Starts the last step again from where it began. */
  rewind() {
    this.all = this.#past.pop();
    this.#past.push(this.#copy());
  }

  undo() {
    this.#travel(this.#past, this.#future);
  }

  redo() {
    this.#travel(this.#future, this.#past);
  }

  #travel(from, to) {
    if (from.length > 0) {
      to.push(this.#copy());
      this.all = from.pop();
    }
  }

  #copy() {
    return this.all.map(row => ({...row, cells: {...row.cells}}));
  }
}

/** Cells as spreadsheets put them on the clipboard: between tabs, and in quotes where they hold one. */
const clipboard = {
  FORMULA: /^(?:[=@]|[+-](?![\d.,]*(?:e[+-]?\d+)?$))/i,

  /** A text that a spreadsheet would run gets an apostrophe before it, as in an exported file. */
  write: lines => lines.map(cells => cells
    .map(text => clipboard.FORMULA.test(text) ? `'${text}` : text)
    .map(text => /[\t\n]|^"/.test(text) ? `"${text.replaceAll('"', '""')}"` : text)
    .join('\t')).join('\n'),

  read(text) {
    const lines = [[]];
    const plain = text.replace(/\r\n?/g, '\n').replace(/\n$/, '');
    for (const [, quoted, bare, end] of plain.matchAll(/(?:"((?:[^"]|"")*)"|([^\t\n]*))(\t|\n|$)/g)) {
      const cell = quoted?.replaceAll('""', '"') ?? bare;
      lines.at(-1).push(cell.startsWith("'") && clipboard.FORMULA.test(cell.slice(1)) ? cell.slice(1) : cell);
      if (end === '') {
        break;
      } else if (end === '\n') {
        lines.push([]);
      }
    }
    return lines;
  },
};
