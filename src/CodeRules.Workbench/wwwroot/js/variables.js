// What a study can vary, and a first proposal for the values of each.
import { splitUnit, textOf } from './control.js';
import { formValues } from './form.js';
import { library } from './library.js';

export const variables = () => [
  ...formValues().filter(({ kind, catalogue }) => kind !== 'text' || catalogue),
  { name: 'annex', description: 'The annex', choices: ['none', ...library.annexes.map(annex => annex.code)], get: () => '' },
];

/** Round steps from half to twice a value. */
function rangeAround(text, isWhole) {
  const [number, unit = ''] = splitUnit(text);
  const size = Number(number.replace(',', '.'));
  if (!size) return '';
  const power = 10 ** Math.floor(Math.log10(Math.abs(size) / 8));
  const step = Math.max(isWhole ? 1 : 0, power * [5, 2, 1].find(factor => factor * power <= Math.abs(size) / 7.9));
  const [from, to] = [size / 2, size * 2].sort((a, b) => a - b).map(end => Math.ceil(end / step) * step);
  const spelt = value => `${Number(value.toPrecision(6))} ${unit}`.trim();
  return `${spelt(from)} .. ${spelt(to)} : ${spelt(step)}`;
}

export function proposalFor(name) {
  const { choices, kind, catalogue, get, used } = variables().find(variable => variable.name === name) ?? {};
  const text = used ?? textOf(get?.());
  if (choices || kind === 'flag') return (choices ?? [true, false]).join(', ');
  if (catalogue) return { section: /^[a-z]+/i.exec(text)?.[0] ?? 'IPE', grade: 'S235, S275, S355' }[catalogue] ?? text;
  return rangeAround(text, kind === 'count');
}

/** The case's section if it names one, else the first number that it gives. */
export function newVariable(taken = []) {
  const free = variables().filter(({ name }) => !taken.some(each => each.name === name));
  const given = free.filter(({ get }) => textOf(get()) !== '');
  const { name } = given.find(({ catalogue }) => catalogue === 'section') ?? given.find(({ kind }) => kind === 'number') ?? free[0];
  return { name, values: proposalFor(name) };
}
