// The control of one input, in the form or in a row of a list.
import { el, select } from './dom.js';
import { datalistOf } from './library.js';
import { isMapping, read } from './names.js';
import { unitText } from './words.js';

const number = String.raw`[+\-−]?[\d.,](?:[\d.,'’\s]*[\d.,])?(?:[eE][+\-−]?\d+)?`;
const bareNumber = new RegExp(`^${number}$`);
const numberWithUnit = new RegExp(String.raw`^(${number})\s*([a-zA-Z°%]\S*)$`);
const link = /^=\s*(.+)!([^*]+?)\s*(?:\*\s*(.+))?$/;

/** A value as a user would type it. A link to an earlier case is `=case!value*factor`. */
export function textOf(value) {
  if (isMapping(value) && read(value, 'from') != null) {
    return `=${read(value, 'from')}!${read(value, 'value') ?? ''}${read(value, 'factor') == null ? '' : `*${read(value, 'factor')}`}`;
  }
  return value == null ? '' : typeof value === 'object' ? JSON.stringify(value) : String(value);
}

/** The value of a typed text. A bare number takes the unit that stands beside it. */
export function valueOf(typed, unit) {
  const text = typed.trim();
  const [, from, value, factor] = link.exec(text) ?? [];
  return from ? { from, value, ...factor && { factor } } : unit && bareNumber.test(text) ? `${text} ${unit}` : text;
}

export const splitUnit = text => numberWithUnit.exec(text.trim())?.slice(1) ?? [text];

function choice(input, value, onChange) {
  const words = input.kind === 'flag' ? [['true', 'yes'], ['false', 'no']] : input.choices.map(word => [word, word]);
  const usual = words.find(([word]) => word === input.default)?.[1] ?? input.default;
  const control = select([['', usual ?? '–'], ...words], textOf(value), text => {
    control.classList.toggle('unset', text === '');
    onChange(valueOf(text));
  });
  control.classList.toggle('unset', control.value === '');
  const suggest = text => control.options[0].text = text ? words.find(([word]) => word === text)?.[1] ?? text : usual ?? '–';
  return { element: control, control, suggest };
}

function typed(input, value, onChange) {
  const isNumber = input.kind === 'number' || input.kind === 'count';
  const suffix = el('span.unit');
  const control = el('input', { type: 'text', spellcheck: 'false', autocomplete: 'off', list: input.catalogue && datalistOf(input.catalogue) });
  let unit;

  const showUnit = () => suffix.textContent = control.value.trim() === '' || bareNumber.test(control.value.trim()) ? unitText(unit ?? '') : '';
  const present = () => {
    const [text, own] = isNumber ? splitUnit(textOf(value)) : [textOf(value)];
    control.value = text;
    // A file's bare number has no unit, and is not shown with one until it is typed again.
    unit = own ?? (bareNumber.test(text) ? undefined : input.unit);
    showUnit();
  };
  control.oninput = () => {
    unit ??= input.unit;
    showUnit();
    onChange(value = valueOf(control.value, unit));
  };
  control.onblur = present;
  present();

  const suggest = text => {
    const [size, own] = isNumber ? splitUnit(text ?? '') : [text ?? (input.catalogue ? 'catalogue' : '')];
    control.placeholder = own === undefined || own === unit ? size : text;
  };
  suggest(input.default);
  return { element: el(isNumber ? 'span.box.number' : 'span.box', control, isNumber && suffix), control, suggest };
}

/** Gives the `element` to place, the `control` that takes the focus, and `suggest`, which shows what holds while it is empty. */
export const controlOf = (input, value, onChange) => (input.kind === 'choice' || input.kind === 'flag' ? choice : typed)(input, value, onChange);
