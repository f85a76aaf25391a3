'use strict';

/**
 * Shows GridRows as a spreadsheet, and turns keys and pointer into edits. The focus is always in one text area, which lies
 * over the active cell and is empty until a cell is edited. So every keyboard, and the clipboard, work as they do anywhere.
 */
class Grid {
  at = {row: 0, column: 0};
  #anchor = this.at;
  /** Null, "typing" if a key has begun the edit, or "caret" if the arrow keys move within the text. */
  #editing = null;
  /** Where Tab began to cross the row. Enter returns there. */
  #homeColumn = null;
  #drawnKeys = null;
  #writing = false;
  #notice = '';

  constructor(root, earlier) {
    this.root = root;
    this.model = JSON.parse(root.dataset.model);
    this.words = this.model.words;
    this.table = root.querySelector('table');
    this.cursor = root.querySelector('.cursor');
    this.store = root.querySelector('[data-field=cells] textarea');
    this.rows = new GridRows(this.model, this.store.value);
    const Rules = GridRows.rules[this.model.table];
    this.rules = this.rows.rules = Rules && new Rules(this);
    this.cursor.readOnly = !this.model.editable;
    this.#drawHead();
    this.#listen();
    this.#keepOneRow();
    const refused = this.rows.refused[0];
    const wanted = this.rows.all.findIndex(row => row.key === (refused?.row ?? (earlier ? null : this.rules?.firstRow)));
    const column = this.rows.columns.findIndex(each => each.key === refused?.column);
    this.#place(wanted < 0 ? earlier?.at.row ?? 0 : wanted, column < 0 ? earlier?.at.column ?? 0 : column);
    this.paint();
    if (earlier?.hadFocus || wanted >= 0) {
      this.goTo(this.at.row, this.at.column);
    }
  }

  get row() {
    return this.rows.all[this.at.row];
  }

  get column() {
    return this.rows.columns[this.at.column];
  }

  selectedRows() {
    return this.rows.all.slice(Math.min(this.at.row, this.#anchor.row), Math.max(this.at.row, this.#anchor.row) + 1);
  }

  #selectedColumns() {
    return this.rows.columns.slice(Math.min(this.at.column, this.#anchor.column), Math.max(this.at.column, this.#anchor.column) + 1);
  }

  #element(name, properties, ...children) {
    const element = Object.assign(document.createElement(name), properties);
    element.append(...children);
    return element;
  }

  #drawHead() {
    const heads = this.rows.columns.map(({key, title, kind}) => this.#element('th', {scope: 'col', className: `kind-${kind} of-${key.replace(/\W.*/, '')}`}, title));
    this.table.replaceChildren(this.#element('thead', {}, this.#element('tr', {}, this.#element('td'), ...heads)), this.#element('tbody'));
  }

  #drawRows() {
    this.table.tBodies[0].replaceChildren(...this.rows.all.map(row => {
      const link = GridRows.isNew(row) ? '' : this.#element('a', {href: `/${this.model.table}/${row.key}`, tabIndex: -1, className: 'icon pi pi-external-link'});
      return this.#element('tr', {}, this.#element('td', {className: 'handle'}, link), ...this.rows.columns.map(() => this.#element('td')));
    }));
  }

  /** Brings all that is shown, and the control that is saved, in line with the rows. */
  paint() {
    const keys = String(this.rows.all.map(row => row.key));
    if (keys !== this.#drawnKeys) {
      this.#drawnKeys = keys;
      this.#drawRows();
    }
    // What is still being typed may be half of something right.
    const faults = this.rows.faults().filter(({row, column}) =>
      !(row === this.row?.key && this.#editing && column === this.column.key && this.column.options.length > 0));
    const [rows, columns] = [new Set(this.selectedRows()), new Set(this.#selectedColumns())];
    this.rows.all.forEach((row, index) =>
      this.#paintRow(this.table.tBodies[0].rows[index], row, faults.filter(fault => fault.row === row.key), rows.has(row) ? columns : new Set()));
    this.#paintCursor();
    this.#paintNotes(faults);
    this.rules?.draw();
    this.#keep();
  }

  #paintRow(line, row, faults, selected) {
    const put = (element, properties) => Object.entries(properties).forEach(([name, value]) => element[name] === value || (element[name] = value));
    const names = classes => Object.keys(classes).filter(name => classes[name]).join(' ');
    const colour = this.rules?.colourOf(row) ?? null;
    put(line, {className: names({added: GridRows.isNew(row), deleted: row.deleted, current: row === this.row, [`colour-${colour}`]: colour !== null})});
    put(line.cells[0], {className: names({handle: true, faulty: faults.some(fault => fault.column === '')})});
    if (line.cells[0].firstElementChild) {
      const name = say(this.words['grid.open'], row.cells[this.model.label]);
      put(line.cells[0].firstElementChild, {title: name, ariaLabel: name});
    }
    this.rows.columns.forEach((column, index) => {
      const text = row.cells[column.key];
      const fault = faults.find(each => each.column === column.key);
      const flag = column.kind === 'flag' ? column.options.indexOf(text) : -1;
      put(line.cells[index + 1], {
        textContent: flag < 0 ? (text || column.fallback).replaceAll('\n', ' · ') : flag ? '✓' : '',
        title: fault?.message ?? (text.length > 20 ? text : ''),
        className: names({[`kind-${column.kind}`]: true, selected: selected.has(column), faulty: fault,
          changed: !GridRows.isNew(row) && text !== row.base[column.key], given: !text || row.untouched || row.auto.includes(column.key)}),
      });
    });
  }

  #cell() {
    return this.table.tBodies[0].rows[this.at.row]?.cells[this.at.column + 1];
  }

  #paintCursor() {
    const cell = this.#cell();
    this.cursor.classList.toggle('open', this.#editing !== null);
    this.cursor.ariaLabel = this.row ? say(this.words['grid.cell'], this.column.title, this.#nameOf(this.row)) : this.words['grid.noChanges'];
    if (cell) {
      const [box, frame] = [cell, this.cursor.parentElement].map(element => element.getBoundingClientRect());
      const {scrollLeft, scrollTop, clientLeft, clientTop} = this.cursor.parentElement;
      Object.assign(this.cursor.style, {left: `${box.left - frame.left + scrollLeft - clientLeft}px`, top: `${box.top - frame.top + scrollTop - clientTop}px`,
        minWidth: `${box.width}px`, minHeight: `${box.height}px`});
    }
    this.#paintOptions(cell);
  }

  /** Those that begin with what is typed, below the cell. */
  #paintOptions(cell) {
    const list = this.root.querySelector('.options');
    const typed = this.#editing === 'typing' || this.column.kind === 'references' ? this.#lastPart().toLowerCase() : '';
    const options = this.#editing && this.column.kind !== 'flag'
      ? this.column.options.filter(option => option.toLowerCase().startsWith(typed) || this.column.options.includes(this.#lastPart())).slice(0, 50)
      : [];
    list.replaceChildren(...options.map(option => this.#element('li', {}, option)));
    list.hidden = options.length === 0;
    if (!list.hidden) {
      const {left} = cell.getBoundingClientRect();
      Object.assign(list.style, {left: `${left}px`, top: `${this.cursor.getBoundingClientRect().bottom}px`});
    }
  }

  #lastPart() {
    return (this.column.kind === 'references' ? this.cursor.value.split(/[,;\n]/).at(-1) : this.cursor.value).trim();
  }

  #nameOf(row) {
    return row.cells[this.model.label] || this.words['grid.newRow'];
  }

  #paintNotes(faults) {
    const {row, column, words} = this;
    const about = row && (row.deleted ? words['grid.deleted'] : faults.find(fault => fault.row === row.key && fault.column === column.key)?.message
      || this.rules?.about(row, column.key) || column.hint);
    const cutOff = this.model.total > this.model.most ? say(words['grid.cutOff'], this.model.most, this.model.total) : '';
    this.root.querySelector('.status').replaceChildren(
      this.#element('span', {className: 'unseen'}, row?.cells[column.key] ?? ''), ' ', this.#notice || about || cutOff);
    const lines = faults.slice(0, 6).map(fault => this.#faultLine(fault));
    const more = faults.length > lines.length ? [this.#element('li', {}, say(words['grid.moreFaults'], faults.length - lines.length))] : [];
    const list = this.root.querySelector('.faults');
    if (list.content !== (list.content = JSON.stringify(faults.map(fault => [fault, this.#nameOf(this.rows.all.find(each => each.key === fault.row))])))) {
      list.replaceChildren(...lines, ...more);
    }
  }

  #faultLine({row: key, column: name, message, theirs}) {
    const row = () => this.rows.all.find(each => each.key === key);
    const column = this.rows.column(name);
    const go = () => this.goTo(this.rows.all.indexOf(row()), Math.max(0, this.rows.columns.indexOf(column)));
    const place = this.#element('button', {type: 'button', className: 'place', onclick: go}, [this.#nameOf(row()), column?.title].filter(Boolean).join(' › '));
    const take = () => {
      this.rows.remember();
      this.rows.set(row(), name, row().base[name]);
      go();
    };
    const clashes = theirs && column && row().cells[name] !== row().base[name];
    return this.#element('li', {className: theirs && !clashes ? 'theirs' : 'error'}, place, ` ${message} `,
      clashes ? this.#element('button', {type: 'button', className: 'button', onclick: take}, this.words['grid.takeTheirs']) : '');
  }

  #keep() {
    const json = this.rows.toJson();
    const changed = this.rows.all.filter(row => this.rows.isChanged(row));
    const count = changed.length || this.rows.order().length;
    this.root.classList.toggle('unsaved', json !== '');
    const tally = this.root.querySelector('.changes');
    const summary = json ? say(this.words['grid.changes'], count) : this.words['grid.noChanges'];
    if (tally && tally.textContent !== summary) {
      tally.textContent = summary;
    }
    this.root.querySelectorAll('[data-needs]').forEach(button =>
      button.disabled = !(button.dataset.needs === 'saved' ? json === '' : this.model[button.dataset.needs]));
    this.root.querySelector('.to-list').disabled = json !== '';
    Object.assign(this.store.parentElement.dataset, {shown: changed.map(row => this.#nameOf(row)).join(', ') || summary, touched: json !== ''});
    if (json !== this.store.value) {
      controls.noteSent();
      this.store.value = json;
      this.#writing = true;
      this.store.dispatchEvent(new Event('input', {bubbles: true}));
      this.#writing = false;
    }
  }

  #keepOneRow() {
    if (this.rows.all.length === 0 && this.model.grows) {
      this.rows.add(0);
    }
  }

  #place(row, column, extending) {
    const within = (index, list) => Math.max(0, Math.min(index, list.length - 1));
    this.at = {row: within(row, this.rows.all), column: within(column, this.rows.columns)};
    this.#anchor = extending ? this.#anchor : this.at;
    if (this.row) {
      this.rules?.reveal(this.row);
    }
  }

  goTo(row, column, extending = false) {
    this.commit();
    this.#keepOneRow();
    this.#place(row, column, extending);
    this.paint();
    this.#cell()?.scrollIntoView({block: 'nearest', inline: 'nearest'});
    this.#paintCursor();
    this.cursor.focus({preventScroll: true});
  }

  #mayEdit(row) {
    return this.model.editable && row && !row.deleted;
  }

  #edit(mode) {
    if (this.#mayEdit(this.row)) {
      this.rows.remember();
      this.#editing = mode;
      this.#anchor = this.at;
      this.cursor.value = mode === 'caret' ? this.row.cells[this.column.key] : this.cursor.value;
    }
  }

  /** Each letter starts from the row as it was, so that a half typed value leaves no trace in the cells that follow it. */
  #type() {
    if (!this.#editing) {
      this.#edit('typing');
    }
    if (this.#editing) {
      this.rows.rewind();
      this.rows.set(this.row, this.column.key, this.rows.resolve(this.column, this.cursor.value, true));
      this.rules?.reveal(this.row);
      this.paint();
    } else {
      this.cursor.value = '';
    }
  }

  commit() {
    this.#editing = null;
    this.cursor.value = '';
  }

  /** One step that can be undone. */
  #change(edit) {
    this.commit();
    if (this.model.editable) {
      this.rows.remember();
      edit();
    }
  }

  #fill(textOf) {
    this.#change(() => this.selectedRows().filter(row => this.#mayEdit(row))
      .forEach(row => this.#selectedColumns().forEach(column => this.rows.set(row, column.key, textOf(row, column)))));
  }

  /** One row takes from the row above it. */
  fillDown() {
    const selected = this.selectedRows();
    const source = selected.length > 1 ? selected[0] : this.rows.all[this.at.row - 1];
    if (source) {
      this.#fill((row, column) => source.cells[column.key]);
    }
  }

  addRow() {
    if (this.model.grows && !this.row?.untouched) {
      const index = this.model.ordered ? this.at.row + 1 : this.rows.all.length;
      this.#change(() => this.rows.add(index));
      this.#place(index, 0);
    }
  }

  duplicateRows() {
    const originals = this.selectedRows();
    const first = this.model.ordered ? this.rows.all.indexOf(originals.at(-1)) + 1 : this.rows.all.length;
    this.#change(() => originals.forEach(({cells}, index) => {
      const copy = Object.assign(this.rows.add(first + index), {cells: {...cells}, auto: [], untouched: false});
      this.rules?.copied(copy);
    }));
    this.#place(first, 0);
  }

  deleteRows() {
    this.#change(() => this.rows.delete(this.selectedRows()));
    this.#keepOneRow();
    this.#place(Math.min(this.at.row, this.#anchor.row), this.at.column);
  }

  moveUp() {
    this.#move(-1);
  }

  moveDown() {
    this.#move(1);
  }

  #move(step) {
    const moved = this.selectedRows();
    const first = this.rows.all.indexOf(moved[0]) + step;
    if (this.model.ordered && this.model.editable && first >= 0 && first + moved.length <= this.rows.all.length) {
      this.#change(() => this.rows.all = this.rows.all.filter(row => !moved.includes(row)).toSpliced(first, 0, ...moved));
      [this.at, this.#anchor] = [this.at, this.#anchor].map(({row, column}) => ({row: row + step, column}));
    }
  }

  undo() {
    this.commit();
    this.rows.undo();
  }

  /** Runs a command of the grid or of its table's rules. */
  #run(command) {
    this.commit();
    (this[command] ? this : this.rules)[command]();
    this.goTo(this.at.row, this.at.column, true);
  }

  /**
   * A first line with the titles of columns says where its cells belong, and a column of names says in which rows. Other cells
   * go from the selected one on.
   */
  #paste(text) {
    const lines = clipboard.read(text);
    const gist = title => title.toLowerCase().replace(/[^\p{L}\d]/gu, '');
    const named = heading => this.rows.columns.find(({key, title}) => [key, title].some(name => gist(name) === gist(heading)))
      ?? this.rows.columns.find(({title}) => gist(title.replace(/\(.*/, '')) === gist(heading));
    const headed = lines.length > 1 && lines[0].filter(named).length > Math.max(1, lines[0].length / 2);
    const [top, left] = ['row', 'column'].map(axis => Math.min(this.at[axis], this.#anchor[axis]));
    const headings = headed ? lines.shift() : [];
    const columns = headed ? headings.map(named) : this.rows.columns.slice(left);
    const key = headed && this.model.keys.find(names => names.every(name => columns.some(column => column?.key === name)));
    const places = key ? this.#placesOf(lines, columns, key) : lines.map((cells, index) => top + index);
    const last = places.filter(Number.isFinite).reduce((one, other) => Math.max(one, other), 0);
    if (lines.length === 1 && lines[0].length === 1) {
      this.#fill((row, column) => this.rows.resolve(column, lines[0][0]));
    } else if (this.rows.all.filter(GridRows.isNew).length + last + 1 - this.rows.all.length > this.model.most) {
      this.#notice = say(this.words['grid.tooMany'], this.model.most);
    } else {
      const spare = headed ? headings.filter(heading => heading && !named(heading)) : lines.find(cells => cells.length > columns.length)?.slice(columns.length) ?? [];
      this.#notice = spare.some(Boolean) ? say(this.words['grid.leftOut'], spare.join(', ')) : '';
      this.#change(() => lines.forEach((cells, index) => this.#pasteRow(places[index], columns, cells)));
      this.#anchor = {row: Math.min(places[0], this.rows.all.length - 1), column: headed ? 0 : this.rows.columns.indexOf(columns[0])};
      this.#place(key ? last : places.at(-1), headed ? 0 : this.#anchor.column + lines[0].length - 1, true);
    }
    this.goTo(this.at.row, this.at.column, true);
  }

  /** The row that has each line's key, or else the next one at the end. */
  #placesOf(lines, columns, key) {
    const textsOf = cells => key.map(name => this.rows.resolve(this.rows.column(name), cells[columns.findIndex(column => column?.key === name)] ?? ''));
    const known = new Map(this.rows.all.flatMap((row, index) => row.untouched ? [] : [[JSON.stringify(key.map(name => row.cells[name])), index]]));
    let next = this.rows.all.findLastIndex(row => !row.untouched) + 1;
    return lines.map(cells => known.get(JSON.stringify(textsOf(cells))) ?? (cells.some(Boolean) ? next++ : Infinity));
  }

  /** In a new row, an empty cell leaves what the row would get anyway. */
  #pasteRow(index, columns, cells) {
    const row = this.rows.all[index] ?? (this.model.grows && cells.some(Boolean) && this.rows.add(this.rows.all.length));
    if (this.#mayEdit(row)) {
      cells.forEach((text, place) => columns[place] && !(text === '' && row.auto.includes(columns[place].key))
        && this.rows.set(row, columns[place].key, this.rows.resolve(columns[place], text)));
      // A pasted cell says what it is, whatever would follow from its neighbours.
      cells.forEach((text, place) => columns[place] && text !== ''
        && (row.cells[columns[place].key] = this.rows.resolve(columns[place], text)));
    }
  }

  #copy(event) {
    if (!this.#editing) {
      event.preventDefault();
      const columns = this.#selectedColumns();
      event.clipboardData.setData('text/plain', clipboard.write(this.selectedRows().map(row => columns.map(({key}) => row.cells[key]))));
    }
  }

  #clear() {
    this.#fill((row, column) => this.rows.resolve(column, ''));
  }

  /** Tab leaves the grid at its first and its last cell. */
  #tab(backwards) {
    const width = this.rows.columns.length;
    const next = this.at.row * width + this.at.column + (backwards ? -1 : 1);
    if (next < 0 || next >= this.rows.all.length * width || this.leaving) {
      return false;
    }
    const home = this.#homeColumn ?? this.at.column;
    this.goTo(Math.floor(next / width), next % width);
    this.#homeColumn = home;
    return true;
  }

  #enter(upwards) {
    const column = this.#homeColumn ?? this.at.column;
    if (!upwards && this.at.row === this.rows.all.length - 1 && this.model.grows && !this.row.untouched) {
      this.#run('addRow');
    } else {
      this.goTo(this.at.row + (upwards ? -1 : 1), column);
    }
  }

  /** Whether the key was one of the grid's. */
  #press({key, shiftKey, altKey, ctrlKey, metaKey}) {
    const control = (ctrlKey || metaKey) && !altKey;
    const far = control ? Infinity : 1;
    const step = {ArrowUp: [-far, 0], ArrowDown: [far, 0], ArrowLeft: [0, -far], ArrowRight: [0, far], PageUp: [-15, 0], PageDown: [15, 0],
      Home: [control ? -far : 0, -Infinity], End: [control ? far : 0, Infinity]}[key];
    const command = control ? {d: 'fillDown', z: shiftKey ? null : 'undo', '-': 'deleteRows'}[key.toLowerCase()]
      : altKey && {ArrowUp: 'moveUp', ArrowDown: 'moveDown'}[key];
    if (control && ['s', 'Enter'].includes(key)) {
      this.goTo(this.at.row, this.at.column, true);
      this.root.querySelector('.grid-foot .default')?.click();
    } else if (key === 'Tab') {
      return this.#tab(shiftKey);
    } else if (key === 'Enter' && altKey && this.#editing) {
      document.execCommand('insertText', false, '\n');
      this.#editing = 'caret';
    } else if (key === 'Enter') {
      this.#enter(shiftKey);
    } else if (key === 'Escape' && this.#editing) {
      this.rows.abandon();
      this.goTo(this.at.row, this.at.column);
    } else if (this.#editing === 'caret' || (this.#editing && !step && !command)) {
      return false;
    } else if (command) {
      this.#run(command);
    } else if (step) {
      this.goTo(this.at.row + step[0], this.at.column + step[1], shiftKey);
    } else {
      return this.#pressOnCell(key, control);
    }
    return true;
  }

  #pressOnCell(key, control) {
    if (key === 'F2') {
      this.#edit('caret');
    } else if (key === 'Delete' || key === 'Backspace') {
      this.#clear();
    } else if (key === ' ' && this.column.kind === 'flag') {
      this.#toggle();
    } else if (control && key === 'a') {
      this.#anchor = {row: this.rows.all.length - 1, column: this.rows.columns.length - 1};
      this.#place(0, 0, true);
    } else if (control && ['y', 'Z'].includes(key)) {
      this.rows.redo();
      this.#place(this.at.row, this.at.column);
    } else {
      return false;
    }
    this.paint();
    return true;
  }

  #toggle() {
    const [no, yes] = this.column.options;
    const on = this.row.cells[this.column.key] === yes;
    this.#fill((row, column) => column.kind === 'flag' ? (on ? no : yes) : row.cells[column.key]);
  }

  #point(event) {
    const cell = event.target.closest('tbody td');
    if (!cell || event.button !== 0 || event.target.closest('a') || (event.type === 'mouseover' && !this.selecting)) {
      return;
    }
    event.preventDefault();
    const extending = event.type === 'mouseover' || event.shiftKey;
    this.#homeColumn = null;
    this.selecting = true;
    if (cell.cellIndex === 0 && !extending) {
      this.#place(cell.parentElement.sectionRowIndex, Infinity);
    }
    this.goTo(cell.parentElement.sectionRowIndex, cell.cellIndex - 1, extending || cell.cellIndex === 0);
  }

  #listen() {
    const {cursor, table, root} = this;
    cursor.addEventListener('input', () => this.#type());
    cursor.addEventListener('keydown', event => {
      if (event.isComposing || ['Shift', 'Control', 'Alt', 'Meta'].includes(event.key)) {
        return;
      }
      this.#notice = '';
      const editing = this.#editing;
      if (this.#press(event)) {
        event.preventDefault();
        this.#homeColumn = event.key === 'Tab' || (editing && event.key === 'Escape') || this.#editing || event.key === ' ' ? this.#homeColumn : null;
      }
      // After Escape, Tab leaves the grid from any cell.
      this.leaving = event.key === 'Escape' && !editing;
    });
    cursor.addEventListener('copy', event => this.#copy(event));
    cursor.addEventListener('cut', event => {
      if (!this.#editing) {
        this.#copy(event);
        this.#clear();
        this.paint();
      }
    });
    cursor.addEventListener('paste', event => {
      if (!this.#editing) {
        event.preventDefault();
        this.#paste(event.clipboardData.getData('text/plain'));
      }
    });
    cursor.addEventListener('blur', () => {
      if (this.#editing && cursor.isConnected && document.hasFocus()) {
        this.commit();
        this.paint();
      }
    });
    ['mousedown', 'mouseover'].forEach(kind => table.addEventListener(kind, event => this.#point(event)));
    table.addEventListener('dblclick', ({target}) => {
      if (target.closest('tbody td')?.cellIndex > 0) {
        this.column.kind === 'flag' ? this.#toggle() : this.#edit('caret');
        this.paint();
      }
    });
    cursor.parentElement.addEventListener('scroll', () => this.#paintCursor());
    root.querySelector('.options').addEventListener('mousedown', event => {
      event.preventDefault();
      if (event.target.matches('li')) {
        const known = this.column.kind === 'references' ? this.rows.namesIn(this.column, cursor.value).filter(name => this.column.options.includes(name)) : [];
        cursor.value = [...new Set([...known, event.target.textContent])].join('\n');
        this.#type();
        this.goTo(this.at.row, this.at.column);
      }
    });
    root.addEventListener('click', ({target}) => {
      const command = target.closest('[data-grid]')?.dataset.grid;
      if (command) {
        this.#run(command);
      }
    });
    // drafts.js puts back what was typed while a request was under way.
    this.store.addEventListener('input', () => {
      if (!this.#writing) {
        this.rows.load(this.store.value);
        this.goTo(this.at.row, this.at.column);
      }
    });
  }
}

/** A page has one grid at a time. When the server has drawn it anew, the user goes on in the cell that they were in. */
const grids = {
  current: null,
  hadFocus: false,

  attach() {
    const root = document.querySelector('.grid[data-model]');
    if (root && root !== grids.current?.root) {
      const earlier = grids.current && {at: grids.current.at, hadFocus: grids.hadFocus};
      grids.current = new Grid(root, earlier);
    }
  },

  enter() {
    grids.attach();
    grids.current.goTo(0, 0);
  },
};

addEventListener('focusin', ({target}) => grids.hadFocus = target.closest('.grid') !== null);
addEventListener('mouseup', () => grids.current && (grids.current.selecting = false));
new MutationObserver(grids.attach).observe(document.body, {childList: true, subtree: true});
grids.attach();
