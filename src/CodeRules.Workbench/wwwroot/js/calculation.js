// The calculation view: it keeps the list of cases, the form, the result and the studies in step with the file.
import { annexOf, body, changes, checkOf, current } from './case-file.js';
import { buildHeading, listCases, showVerdicts } from './case-list.js';
import { $, fill, select } from './dom.js';
import { buildForm, focusInput, showInForm, startForm } from './form.js';
import { formOf } from './library.js';
import { ResultPane } from './result.js';
import { Latest } from './server.js';
import { persist, state } from './store.js';
import { buildStudy, resumeStudy, withdrawStudy } from './study.js';

const typingPause = 80;
const styles = [
  ['depth', 'Depth of the report', [['summary', 'Summary'], ['normal', 'Every step'], ['full', 'Full detail']]],
  ['units', 'Units of the report', [['si', 'SI units'], ['us', 'US units']]],
  ['decimal_comma', 'Decimal mark of the report', [['', 'Decimal point'], ['true', 'Decimal comma']]],
];

const pane = new ResultPane($('result'), focusInput);
const loading = new Latest();
let shownCase;

function withdraw() {
  pane.withdraw();
  withdrawStudy();
  listCases();
}

function calculate(delay) {
  withdraw();
  pane.calculate(body(), { name: 'the form', number: state.file.index + 1 }, view => {
    showVerdicts(view.cases);
    showInForm(view);
    resumeStudy();
  }, delay);
}

function showCase() {
  loading.cancel();
  if (!state.file) return;
  if (shownCase !== current()) {
    pane.reset();
    fill($('form'));
  }
  shownCase = current();
  withdraw();
  buildHeading();
  const build = form => {
    buildForm(form);
    showTab(state.tab);
    calculate();
  };
  loading.run(() => formOf(checkOf(current()), annexOf(current())), build, () => build());
}

function showTab(tab) {
  state.tab = $('result').dataset.tab = tab;
  persist();
  [...$('tabs').children].forEach(button => button.ariaPressed = button.dataset.tab === tab);
  $('study').hidden = tab === 'report';
  buildStudy();
}

export function startCalculation() {
  startForm();
  $('tabs').onclick = event => event.target.dataset.tab && showTab(event.target.dataset.tab);
  fill($('style'), styles.map(([name, label, pairs]) => select(pairs, state.style[name], value => {
    state.style[name] = value;
    persist();
    calculate();
  }, label)));
  changes.addEventListener('edit', () => calculate(typingPause));
  changes.addEventListener('case', showCase);
  showCase();
}
