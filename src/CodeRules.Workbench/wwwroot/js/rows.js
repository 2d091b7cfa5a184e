// The editor of a list: a table with a column a field.
import { edited, undoable } from './case-file.js';
import { controlOf, textOf, valueOf } from './control.js';
import { button, el, fill } from './dom.js';
import { isMapping, meantBy, read, write } from './names.js';
import { count, symbol } from './words.js';

const pageSize = 50;

export class RowEditor {
  element = el('div');
  #input;
  #symbols;
  #slot;
  #first = 0;
  #cells = [];

  /** `slot` has `get` and `set` for the whole list. */
  constructor(input, symbols, slot) {
    [this.#input, this.#symbols, this.#slot] = [input, symbols, slot];
    this.#render();
  }

  /** The control that a name such as `storeys.2.z` stands for, if its row is shown. */
  controlAt(name) {
    return this.#cells.find(cell => this.#nameOf(cell) === name)?.control;
  }

  /** The shown cells that are filled or take a catalogue name. */
  values() {
    const isFilled = ({ row, field }) => field.description !== undefined && read(row, field.name, this.#names) != null;
    return this.#cells.filter(cell => cell.field.catalogue || isFilled(cell)).map(cell => ({
      ...cell.field,
      name: this.#nameOf(cell),
      get: () => read(cell.row, cell.field.name, this.#names),
      put: value => write(cell.row, cell.field.name, value, this.#names),
    }));
  }

  #nameOf({ row, index, field }) {
    return `${this.#input.name}.${textOf(read(row, 'id')).trim() || index + 1}.${field.name}`;
  }

  get #rows() {
    return Array.isArray(this.#slot.get()) ? this.#slot.get() : [];
  }

  get #names() {
    return this.#input.fields.map(field => field.name);
  }

  #render() {
    const [value, rows] = [this.#slot.get(), this.#rows];
    this.#cells = [];
    if (value != null && !(Array.isArray(value) && rows.every(isMapping))) {
      fill(this.element, el('p.controls', el('code', textOf(value)), button('Replace by rows', () => this.#change([{}]), '.quiet')));
      return;
    }

    this.#first = Math.max(0, Math.min(this.#first, Math.floor((rows.length - 1) / pageSize) * pageSize));
    const shown = rows.slice(this.#first, this.#first + pageSize);
    const strays = [...new Set(shown.flatMap(Object.keys))].filter(key => !meantBy(key, this.#names)).map(name => ({ name, kind: 'text' }));
    const fields = [...this.#input.fields, ...strays];
    const heading = field => el('th', { title: field.description }, field.description === undefined ? field.name : symbol(this.#symbols[field.name]));
    fill(this.element,
      rows.length > 0 && el('div.scroll', el('table.rows',
        el('thead', el('tr', el('td'), fields.map(heading), el('td'))),
        el('tbody', shown.map((row, i) => this.#row(row, this.#first + i, fields))))),
      el('p.controls',
        button('+ Add a row', () => this.#change([...this.#rows, {}], this.#rows.length), '.quiet', `Add a row to ${this.#input.name}`),
        rows.length > 1 && button('Clear', () => undoable(`The rows of ${this.#input.name} were removed.`, () => this.#change([])), '.quiet'),
        rows.length > pageSize && this.#pager(rows.length)));
  }

  #pager(total) {
    const turn = step => () => {
      this.#first += step * pageSize;
      this.#render();
      this.#cells[0].control.focus();
    };
    const range = `${this.#first + 1}–${Math.min(total, this.#first + pageSize)} of ${count(total, 'row')}`;
    return [button('‹', turn(-1), '.quiet', 'Earlier rows'), el('span', range), button('›', turn(1), '.quiet', 'Later rows')];
  }

  #row(row, index, fields) {
    const names = fields.map(field => field.name);
    const cell = (field, column) => {
      const { element, control } = controlOf(field, read(row, field.name, names), value => {
        write(row, field.name, value, names);
        edited();
      });
      control.setAttribute('aria-label', `${this.#input.name} ${index + 1} ${field.name}`);
      control.dataset.help = field.description ?? '';
      control.onpaste = event => this.#paste(event, index, fields.slice(column));
      this.#cells.push({ row, index, field, control });
      return el('td', element);
    };
    const remove = () => undoable(`Row ${index + 1} of ${this.#input.name} was removed.`, () => this.#change(this.#rows.toSpliced(index, 1), index));
    return el('tr', el('th', index + 1), fields.map(cell), el('td', button('×', remove, '.quiet', `Remove row ${index + 1} of ${this.#input.name}`)));
  }

  /** Cells copied from a spreadsheet fill the list from here, to the right and down. */
  #paste(event, index, fields) {
    const lines = event.clipboardData.getData('text').replace(/[\r\n]+$/, '').split(/\r?\n/).map(line => line.split('\t'));
    if (lines.length === 1 && lines[0].length === 1) return;
    event.preventDefault();
    const isCut = lines.some(cells => cells.length > fields.length);
    undoable(`${count(lines.length, 'row')} pasted${isCut ? ', without the columns that do not fit' : ''}.`, () => {
      const rows = this.#rows;
      lines.forEach((cells, i) => cells.slice(0, fields.length).forEach((text, column) =>
        write(rows[index + i] ??= {}, fields[column].name, valueOf(text, fields[column].unit), this.#names)));
      this.#change(rows, index);
    });
  }

  #change(rows, focusedRow = 0) {
    this.#slot.set(rows.length > 0 ? rows : undefined);
    this.#first = focusedRow - focusedRow % pageSize;
    this.#render();
    (this.#cells.find(cell => cell.index === focusedRow)?.control ?? this.element.querySelector('.controls button')).focus();
  }
}
