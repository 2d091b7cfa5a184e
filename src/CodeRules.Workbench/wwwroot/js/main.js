// Starts the page, and switches between its views.
import { startCalculation } from './calculation.js';
import { body, changes, replace } from './case-file.js';
import { $ } from './dom.js';
import { save, startDownloads } from './downloads.js';
import { startFinder } from './finder.js';
import { loadLibrary } from './library.js';
import { startOpening } from './opening.js';
import { state } from './store.js';
import { startTable, tableSource } from './table.js';
import { toast } from './toast.js';
import { startTraces } from './traces.js';

const links = [...document.querySelectorAll('.top nav a')];

function viewNow() {
  const wanted = links.some(link => link.hash === location.hash) ? location.hash.slice(1) : 'calculation';
  return wanted === 'calculation' && !state.file ? 'checks' : wanted;
}

/** What a download is made from. */
const source = () => ({ table: tableSource, calculation: () => ({ body: body(), query: { name: state.file.name } }) })[viewNow()]?.();

function render() {
  const view = viewNow();
  const isNew = $(`view-${view}`).hidden;
  for (const link of links) {
    link.ariaCurrent = link.hash === `#${view}` ? 'page' : null;
    $(`view-${link.hash.slice(1)}`).hidden = !link.ariaCurrent;
  }
  links.find(link => link.hash === '#calculation').inert = !state.file;
  $('save').disabled = $('new').disabled = !state.file || view === 'table' || view === 'traces';
  $('download').disabled = !source();
  if (isNew && view === 'checks') {
    $('search').focus();
    $('search').select();
  }
  if (isNew && view === 'calculation') $('form').focus({ preventScroll: true });
}

function showView(view) {
  location.hash = view;
  render();
}

function shortcut(event) {
  const action = (event.ctrlKey || event.metaKey) && { k: () => showView('checks'), o: () => $('open').click(), s: () => $('save').click() }[event.key];
  if (!action) return;
  event.preventDefault();
  action();
}

// First, because a browser leaves the page for a dropped file that nothing takes.
startOpening(showView);
await Promise.all([loadLibrary().catch(error => toast(error.message)), startTraces()]);
await startTable();
startFinder();
startCalculation();
startDownloads(source);
$('save').onclick = save;
$('new').onclick = () => {
  replace(null);
  showView('calculation');
};
changes.addEventListener('case', render);
addEventListener('hashchange', render);
addEventListener('keydown', shortcut);
render();
