// Sizing and sweeps of the current case.
import { body, checkOf, current } from './case-file.js';
import { $, button, el, fill, labelled, notice, select } from './dom.js';
import { Latest, ask } from './server.js';
import { persist, state } from './store.js';
import { sizing, sweep } from './study-answers.js';
import { newVariable, proposalFor, variables } from './variables.js';

const mostVaried = 3;
const about = {
  size: 'Tries every choice, and finds the lightest section, the least value or the greatest load that passes.',
  sweep: 'Works the case out over a range, and plots the outcome.',
};
const running = new Latest();
let wasShownBeforeReload = state.isStudyShown;

const settings = () => state.studies[checkOf(current())] ??= { varied: [newVariable()], goal: 'minimise', size: '', sweep: '' };

function setShown(isShown) {
  state.isStudyShown = isShown;
  persist();
}

function changed() {
  persist();
  withdrawStudy();
}

function variableRow(variable, onRemove) {
  const values = el('input', { required: true, value: variable.values, placeholder: '4 mm .. 20 mm : 1 mm, or a list' });
  values.oninput = () => {
    variable.values = values.value;
    changed();
  };
  const choose = name => {
    Object.assign(variable, { name, values: values.value = proposalFor(name) });
    changed();
  };
  const names = variables().map(input => [input.name, `${input.name} – ${input.description.split('.')[0]}`]);
  return el('div.controls.varied', labelled('Vary', select(names, variable.name, choose)), labelled('Over', values),
    onRemove && button('×', onRemove, '.quiet', `Do not vary ${variable.name}`));
}

export function withdrawStudy() {
  running.cancel();
  fill($('study-answer'));
  if (state.isStudyShown) setShown(false);
}

export function resumeStudy() {
  if (wasShownBeforeReload) $('study-form').requestSubmit();
  wasShownBeforeReload = false;
}

export function buildStudy() {
  withdrawStudy();
  if (state.tab === 'report') return;
  const [tab, own] = [state.tab, settings()];
  const set = (name, value) => {
    own[name] = value;
    changed();
  };
  const resize = change => () => {
    change(own.varied);
    persist();
    buildStudy();
    $('varied').lastChild.querySelector('select').focus();
  };
  const extra = el('input', { value: own[tab], placeholder: tab === 'size' ? 'what varies' : 'utilisation, or a value', oninput: () => set(tab, extra.value) });
  const mayAdd = own.varied.length < Math.min(mostVaried, variables().length);
  $('study-about').textContent = about[tab];
  fill($('varied'), own.varied.map((variable, i) => variableRow(variable, own.varied.length > 1 && resize(all => all.splice(i, 1)))));
  fill($('study-actions'),
    tab === 'size' && labelled('Find', select([['minimise', 'the least'], ['maximise', 'the greatest']], own.goal, goal => set('goal', goal))),
    labelled(tab === 'size' ? 'Of' : 'Plot', extra),
    mayAdd && button('+ Vary another', resize(all => all.push(newVariable(all))), '.quiet'),
    el('button.primary', tab === 'size' ? 'Find the size' : 'Plot the sweep'));
  $('study-form').onsubmit = event => {
    event.preventDefault();
    run(tab, own);
  };
}

function run(tab, own) {
  const query = {
    name: 'the form', number: state.file.index + 1, vary: own.varied.map(({ name, values }) => `${name}=${values}`),
    ...tab === 'sweep' ? { values: own.sweep } : { [own.goal]: own.size || own.goal === 'maximise' && own.varied[0].name },
  };
  const show = (...children) => fill($('study-answer'), children);
  setShown(true);
  show(el('p.lead', 'Calculating…'));
  running.run(signal => ask(`page/${tab}`, query, body(), signal),
    answer => show(answer.warnings.map(text => notice(text)), tab === 'size' ? sizing(answer) : sweep(answer, query)),
    message => show(notice(message, 'bad')));
}
