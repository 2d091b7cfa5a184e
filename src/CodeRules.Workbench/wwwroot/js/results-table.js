// The results of a spreadsheet's rows, to sort, filter and open.
import { button, el, fill } from './dom.js';
import { persist, state } from './store.js';
import { allStatuses, badge, count, statusName, toneOf, unitText } from './words.js';

const pageSize = 200;
const collator = new Intl.Collator('en', { numeric: true });

/** A demand that meets no resistance has no ratio, and is worse than any that has one. */
const utilisationOf = ({ verdict }) => verdict.utilisation ?? (verdict.governing ? Infinity : '');

const columnsOf = ({ headings, results }) => [
  { heading: 'Case', key: row => row.id, cell: row => el('button.quiet', row.id) },
  { heading: 'Status', key: row => allStatuses.indexOf(row.verdict.status), cell: row => badge(row.verdict.status) },
  { heading: 'Utilisation', key: utilisationOf, cell: row => row.verdict.ratio, isNumber: true },
  { heading: 'Not checked', key: row => row.verdict.not_checked, cell: row => el('b.warning', row.verdict.not_checked || ''), isNumber: true },
  { heading: 'Governing', key: row => row.verdict.governing ?? '', cell: row => row.verdict.governing },
  ...headings.map((heading, i) => ({
    heading, key: row => row.cells[i][1] ?? row.cells[i][0], cell: row => i < results ? unitText(row.cells[i][0]) : row.cells[i][0], index: i,
  })),
  { heading: 'Messages', key: row => row.message, cell: row => row.message },
];

/** Empty cells stay last, whichever way it is sorted. */
function compare(a, b, direction) {
  if (a === b || a === '' || b === '') return (a === '') - (b === '');
  return direction * (typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(a, b));
}

export function resultsTable(answer, onOpen) {
  const columns = columnsOf(answer);
  const [filters, grid] = [el('div.controls.filters'), el('div.scroll.grid')];
  const settings = state.table;
  let shown = pageSize;
  columns.forEach(column => column.isNumber ??= answer.rows.some(row => row.cells[column.index]?.length > 1));

  const change = (changes, focusId) => () => {
    Object.assign(settings, changes);
    persist();
    render();
    document.getElementById(focusId).focus();
  };

  const filter = (status, rows) => el(`button.chip.${status ? toneOf(status) : 'neutral'}`,
    { id: `filter-${status ?? 'all'}`, 'aria-pressed': String(settings.status === status), onclick: change({ status }, `filter-${status ?? 'all'}`) },
    status ? `${rows.length} ${statusName(status).toLowerCase()}` : count(rows.length, 'case'));

  const heading = (column, i) => el(column.isNumber ? 'th.number' : 'th',
    { 'aria-sort': settings.sort === i ? settings.direction > 0 ? 'ascending' : 'descending' : null },
    el('button', { id: `sort-${i}`, onclick: change({ sort: i, direction: settings.sort === i ? -settings.direction : 1 }, `sort-${i}`) }, column.heading));

  const line = row => el('tr', {
    'aria-current': row.number === settings.number ? 'true' : null,
    onclick: event => {
      grid.querySelector('[aria-current]')?.removeAttribute('aria-current');
      event.currentTarget.setAttribute('aria-current', 'true');
      onOpen(row);
    },
  }, columns.map(column => el(column.isNumber ? 'td.number' : 'td', column.cell(row))));

  function render() {
    const byStatus = Map.groupBy(answer.rows, row => row.verdict.status);
    if (!byStatus.has(settings.status)) settings.status = undefined;
    const key = columns[settings.sort]?.key ?? (() => 0);
    const rows = (byStatus.get(settings.status) ?? answer.rows).toSorted((a, b) => compare(key(a), key(b), settings.direction));
    const more = () => render(shown += pageSize);
    fill(filters, filter(undefined, answer.rows), allStatuses.filter(status => byStatus.has(status)).map(status => filter(status, byStatus.get(status))));
    fill(grid, el('table.data', el('thead', el('tr', columns.map(heading))), el('tbody', rows.slice(0, shown).map(line))),
      rows.length > shown && el('p.controls', `${shown} of ${rows.length} rows`, button('Show more', more, '.quiet')));
  }

  render();
  return [filters, grid];
}
