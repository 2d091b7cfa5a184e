// A spreadsheet of cases: how it is read, and the report of the chosen row.
import { $, el, fill, labelled, notice, select } from './dom.js';
import { dropZone } from './drop-zone.js';
import { annexChoices, library } from './library.js';
import { ResultPane } from './result.js';
import { resultsTable } from './results-table.js';
import { Latest, ask } from './server.js';
import { keepFiles, keptFiles, persist, state } from './store.js';

const typingPause = 300;
const pane = new ResultPane($('row'));
const loading = new Latest();
let file;

export function tableSource() {
  const { check, annex, sheet, keep } = state.table;
  return file && { body: file.bytes, query: { name: file.name, check, annex, sheet, keep: keep?.split(',').map(name => name.trim()) } };
}

function showRow(row) {
  state.table.number = row?.number;
  persist();
  $('row').hidden = !row;
  pane.reset();
  pane.withdraw();
  if (!row) return;
  const { body, query } = tableSource();
  $('row-name').textContent = `Case ${row.id}`;
  pane.calculate(body, { ...query, number: row.number }, () => $('row-name').textContent = $('row').querySelector('h1').textContent);
  $('row').scrollIntoView({ block: 'nearest' });
}

function load(delay) {
  const { body, query } = tableSource();
  $('row').hidden = true;
  fill($('table-body'), el('p.lead', 'Calculating…'));
  loading.run(signal => ask('page/table', query, body, signal), answer => {
    answer.rows.forEach((row, index) => row.number = index + 1);
    fill($('table-body'), answer.warnings.map(text => notice(text)), resultsTable(answer, showRow));
    showRow(answer.rows[state.table.number - 1]);
  }, message => fill($('table-body'), notice(message, 'bad')), delay);
}

function render() {
  if (!file) {
    fill($('table-head'), el('div.page-view', el('h1', 'Check a whole table'),
      el('p.lead', 'One case a row. Name the columns after the inputs, with their units: h_w [mm], F_Ed [kN]. Add id, check and annex as you need them.'),
      dropZone('Drop a spreadsheet here, or choose one', 'CSV, TSV or XLSX')));
    return;
  }

  const set = (name, delay) => value => {
    state.table[name] = value;
    persist();
    load(delay);
  };
  const choice = (name, first, pairs) => select([['', first], ...pairs], state.table[name] ?? '', set(name));
  const text = (name, placeholder) =>
    el('input', { value: state.table[name] ?? '', placeholder, oninput: event => set(name, typingPause)(event.target.value) });
  const label = (words, flag) => [words, ' ', el('code', flag)];
  fill($('table-head'), el('h1', file.name), el('div.controls',
    labelled(label('Check', '--check'), choice('check', 'As the rows say', library.checks.map(check => [check.id, check.id]))),
    labelled(label('Annex', '--annex'), choice('annex', 'As the rows say', [['none', 'Recommended values'], ...annexChoices()])),
    /\.xls.?$/i.test(file.name) && labelled(label('Sheet', '--sheet'), text('sheet', 'name or number')),
    labelled(label('Columns that are no input', '--keep'), text('keep', 'parted by commas'))));
  load();
}

export async function openTable(dropped) {
  // The same file again, after an edit in the spreadsheet, is read in the same way.
  if (file?.name !== dropped.name) state.table = {};
  file = dropped;
  persist();
  await keepFiles('table', [file]);
  render();
}

export async function startTable() {
  $('close-row').onclick = () => {
    const chosen = $('table-body').querySelector('[aria-current=true]');
    chosen?.removeAttribute('aria-current');
    chosen?.querySelector('button').focus();
    showRow();
  };
  [file] = await keptFiles('table');
  render();
}
