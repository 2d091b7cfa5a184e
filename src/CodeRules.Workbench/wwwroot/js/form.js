// The form of the current case, made from its check's contract.
import { annexOf, cases, checkOf, current, duplicate, edited, idOf, part, remove, root, undoable } from './case-file.js';
import { textOf } from './control.js';
import { $, button, el, fill, labelled, notice, select } from './dom.js';
import { Field } from './field.js';
import { folded, unfold } from './folds.js';
import { annexChoices } from './library.js';
import { isMapping, keyOf, meantBy, read, write } from './names.js';
import { state } from './store.js';

const homes = ['inputs', 'parameters'];
let fields = [];

/** Where an input's value is kept. A file may have put a parameter among the inputs, and then it stays there. */
function slotOf(name, usualHome, known) {
  const home = homes.find(home => keyOf(read(current(), home), name, known) !== undefined) ?? usualHome;
  const put = value => write(part(home), name, value, known);
  return { get: () => read(read(current(), home), name, known), put, set: value => { put(value); edited(); } };
}

function annexSelect() {
  const shared = current() === root() ? undefined : read(root(), 'annex');
  const none = shared ? [['', `As the file: ${shared}`], ['none', 'Recommended values']] : [['', 'Recommended values']];
  const control = select([...none, ...annexChoices()], textOf(read(current(), 'annex')), code => {
    write(current(), 'annex', code);
    edited('case');
  });
  return Object.assign(control, { id: 'annex' });
}

function head(contract) {
  const rename = event => {
    write(current(), 'id', event.target.value);
    edited();
  };
  return el('header',
    el('h1', contract?.title ?? (checkOf(current()) || 'No check')),
    contract && el('p.standard', [contract.standard, contract.edition].filter(text => text).join(', ') || contract.id),
    isMapping(current()) && el('div.controls',
      labelled('Case', el('input', { id: 'case-id', value: idOf(current(), state.file.index), oninput: rename, autocomplete: 'off' })),
      labelled('Annex', annexSelect())),
    el('div.controls.small', button('Duplicate', duplicate, '.quiet'), cases().length > 1 && button('Remove', remove, '.quiet')));
}

/** What the case gives and the contract does not name. It stays in the file unless the user removes it. */
function strays(known) {
  return homes.map(home => read(current(), home)).filter(isMapping).flatMap(values => Object.keys(values).filter(key => !meantBy(key, known)).map(key => {
    const drop = () => undoable(`${key} was removed.`, () => {
      delete values[key];
      edited('case');
    });
    return el('p.controls', el('code', `${key}: ${textOf(values[key])}`), button('Remove', drop, '.quiet', `Remove ${key}`));
  }));
}

const section = (title, children) => children.length > 0 && el('section', el('h2', title), children);

/** Makes the form. Without a contract, as for an unknown check, it has only its head. */
export function buildForm({ contract, symbols, annex_inputs = [] } = {}) {
  const groups = contract ? [
    ['Inputs', 'inputs', contract.inputs],
    [`Inputs of annex ${annexOf(current())}`, 'inputs', annex_inputs],
    ['Parameters', 'parameters', contract.parameters.map(parameter => ({ ...parameter, default: parameter.recommended }))],
  ] : [];
  const known = groups.flatMap(([, , inputs]) => inputs.map(input => input.name));
  const made = groups.map(([title, home, inputs]) => [title, inputs.map(input => new Field(input, symbols, slotOf(input.name, home, known)))]);
  const focused = $('form').contains(document.activeElement) && document.activeElement.id;
  fields = made.flatMap(([, own]) => own);
  fill($('general'));
  fill($('form'), head(contract), section('Other values in the file', strays(known)),
    made.map(([title, own]) => section(title, title === 'Inputs' ? folded(own, symbols) : own.map(field => field.element))));
  $('view-calculation').classList.toggle('wide', fields.some(field => field.input.fields?.length > 3));
  if (focused) $(focused)?.focus();
}

/** Each single value of the form: its declaration, with `get` and `put`. */
export const formValues = () => fields.flatMap(field => field.values());

/** Sets several inputs at once, by name; `undefined` clears one. */
export function setInputs(pairs, message) {
  undoable(message, () => {
    pairs.forEach(([name, value]) => name === 'annex' ? write(current(), name, value) : formValues().find(each => each.name === name)?.put(value));
    edited('case');
  });
}

export function focusInput(name) {
  const control = fields.find(field => field.owns(name))?.controlAt(name);
  unfold(control);
  control?.scrollIntoView({ block: 'center' });
  control?.focus();
  return Boolean(control);
}

/** Puts a calculation's messages at their fields, and the errors that have none below the form. */
export function showInForm(view) {
  const names = view.overridden.map(setting => setting.name);
  const useCatalogue = () => setInputs(names.map(name => [name, undefined]), `${names.join(', ')} now come from the catalogue.`);
  fields.forEach(field => field.show(view));
  fill($('general'),
    view.messages.filter(message => message.severity === 'error' && !fields.some(field => field.owns(message.input))).map(error => notice(error.text, 'bad')),
    names.length > 0
      && notice([`What is typed for ${names.join(', ')} wins over the catalogue. `, button('Use the catalogue’s values', useCatalogue, '.quiet')]));
}

export function startForm() {
  const usual = 'A number takes the unit beside it, or type another: 1.2 m. =C1!F_Rd takes a value from an earlier case.';
  $('help').textContent = usual;
  $('form').addEventListener('focusin', event => $('help').textContent = event.target.dataset.help || usual);
  $('form').addEventListener('focusout', () => $('help').textContent = usual);
}
