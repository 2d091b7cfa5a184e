// Sizing and sweeps of the current case.
import { body, checkOf, current, inFileMark } from './case-file.js';
import { splitUnit, textOf } from './control.js';
import { $, button, el, fill, labelled, notice, select, table } from './dom.js';
import { downloadFrom, offer } from './downloads.js';
import { formInputs, setInputs, valueIn } from './form.js';
import { library } from './library.js';
import { fromServer } from './markup.js';
import { Latest, ask } from './server.js';
import { persist, state } from './store.js';
import { count, statusName, verdict } from './words.js';

const mostVaried = 3;
const about = {
  size: 'Tries every choice, and finds the lightest section, the least value or the greatest load that passes.',
  sweep: 'Works the case out over a range, and plots the outcome.',
};
const running = new Latest();

const variables = () => [
  ...formInputs().filter(input => input.kind !== 'list' && (input.kind !== 'text' || input.catalogue)),
  { name: 'annex', description: 'The annex', choices: ['none', ...library.annexes.map(annex => annex.code)] },
];

/** A first proposal: the words of a choice, the family of a section, or round steps from half to twice the value. */
function proposalFor(name) {
  const input = variables().find(input => input.name === name);
  const text = textOf(valueIn(name)) || input.default || '';
  if (input.choices || input.kind === 'flag') return (input.choices ?? [true, false]).join(', ');
  if (input.catalogue) return { section: /^[a-z]+/i.exec(text)?.[0] ?? 'IPE', grade: 'S235, S275, S355' }[input.catalogue] ?? text;
  const [number, unit = ''] = splitUnit(text);
  const size = Number(number.replace(',', '.'));
  if (!size) return '';
  const power = 10 ** Math.floor(Math.log10(Math.abs(size) / 8));
  const step = Math.max(input.kind === 'count' ? 1 : 0, power * [5, 2, 1].find(factor => factor * power <= Math.abs(size) / 7.9));
  const [from, to] = [size / 2, size * 2].sort((a, b) => a - b).map(end => Math.ceil(end / step) * step);
  const spelt = value => `${Number(value.toPrecision(6))} ${unit}`.trim();
  return `${spelt(from)} .. ${spelt(to)} : ${spelt(step)}`;
}

function newVariable(taken = []) {
  const free = variables().filter(input => !taken.some(each => each.name === input.name));
  const given = free.filter(input => textOf(valueIn(input.name)) !== '');
  const { name } = given.find(input => input.catalogue === 'section') ?? given.find(input => input.kind === 'number') ?? free[0];
  return { name, values: proposalFor(name) };
}

const settings = () => state.studies[checkOf(current())] ??= { varied: [newVariable()], goal: 'minimise', size: '', sweep: '' };

function changed() {
  persist();
  withdrawStudy();
}

function variableRow(variable, onRemove) {
  const values = el('input', { value: variable.values, placeholder: '4 mm .. 20 mm : 1 mm, or a list' });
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

export const withdrawStudy = () => {
  running.cancel();
  fill($('study-answer'));
};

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
  const extra = el('input', { value: own[tab], placeholder: tab === 'size' ? 'what varies' : 'utilisation', oninput: () => set(tab, extra.value) });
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
  show(el('p.lead', 'Calculating…'));
  running.run(signal => ask(`page/${tab}`, query, body(), signal),
    answer => show(answer.warnings.map(text => notice(text)), tab === 'size' ? sizing(answer) : sweep(answer, query)),
    message => show(notice(message, 'bad')));
}

function sizing({ choice, next_better, nearest, counts, inputs, cleared }) {
  const use = () => setInputs(
    [...cleared.map(name => [name, undefined]), ...Object.entries(inputs).map(([name, text]) => [name, inFileMark(text)])],
    `The case now has ${choice.description}.`);
  const candidate = (title, each) => each && el('div.candidate', el('h3', title), el('strong', each.description), verdict(each.verdict),
    each === choice ? inputs && button('Use it', use, '.primary') : el('p.lead', each.reason));
  const tried = Object.entries(counts).filter(([, number]) => number > 0).map(([status, number]) => `${number} ${statusName(status).toLowerCase()}`);
  return [
    choice ? candidate('The choice', choice) : notice('None of these passes.', 'bad'),
    candidate('The next better one does not pass', next_better),
    candidate('The nearest', nearest),
    el('p.lead', `Tried: ${tried.join(', ')}.`),
  ];
}

const sweep = ({ figure, headings, rows, points }, query) => [
  figure && el('figure', fromServer(figure)),
  el('p.controls',
    el('span.lead', rows.length < points ? `The first ${rows.length} of ${points} points` : count(points, 'point')),
    figure && button('Download the plot', () => offer(new Blob([figure]), 'sweep.svg'), '.quiet'),
    button('Download the results', () => downloadFrom('api/sweep', { ...query, values: '' }, body(), 'sweep.json'), '.quiet')),
  table([...headings, 'Outcome', 'Governing'], rows.map(row => [...row.cells, verdict(row.verdict), row.mode])),
];
