// The open case file. It is held whole, as JSON, and edited in place, so that what no form shows is saved too.
import { isMapping, keyOf, read, write } from './names.js';
import { persist, state } from './store.js';
import { dismiss, toast } from './toast.js';

/** `edit`: a value changed. `case`: another case or file is shown, or its form must be made anew. */
export const changes = new EventTarget();

export const root = () => state.file.document;

export const cases = () => read(root(), 'cases') ?? [root()];

export const current = () => cases()[state.file.index];

export const body = () => JSON.stringify(root());

export const idOf = (item, index) => String(read(item, 'id') ?? index + 1);

export const checkOf = item => String(read(item, 'check') ?? read(root(), 'check') ?? '').trim();

export const annexOf = item => String(read(item, 'annex') ?? read(root(), 'annex') ?? '').trim();

/** A part of the current case, such as its inputs, made if it is not there. */
export function part(name) {
  if (!isMapping(read(current(), name))) write(current(), name, {});
  return read(current(), name);
}

/** A text with a decimal point, respelt where a file with decimal commas would take the point for a separator of thousands. */
export const inFileMark = text =>
  /^(comma|,)$/i.test(read(root(), 'decimal') ?? '') ? text.replace(/^([+-]?\d{1,3})\.(\d{3})(?!\d)/, '$1,$2') : text;

function announce(event) {
  persist();
  changes.dispatchEvent(new Event(event));
}

export function edited(event = 'edit') {
  dismiss();
  Object.assign(state.file, { isEdited: true, isSaved: false, example: null });
  announce(event);
}

export function show(index) {
  state.file.index = index;
  announce('case');
}

/** Makes a change that loses something, and offers to take it back. */
export function undoable(message, change) {
  const before = structuredClone(state.file);
  change();
  toast(message, () => {
    state.file = before;
    announce('case');
  });
}

/** Puts another file, or none, in the place of the open one. */
export function replace(file) {
  const change = () => {
    dismiss();
    state.file = file && { index: 0, isSaved: true, ...file, document: Array.isArray(file.document) ? { cases: file.document } : file.document };
    announce('case');
  };
  if (state.file && !state.file.isSaved) undoable(`${state.file.name} was closed with changes that are not saved.`, change);
  else change();
}

/** The list of cases. A file that is one case becomes a list of that one. */
function list() {
  if (!read(root(), 'cases')) {
    const only = {};
    for (const key of ['id', 'check', 'annex', 'inputs', 'parameters'].map(name => keyOf(root(), name)).filter(key => key)) {
      only[key] = root()[key];
      delete root()[key];
    }
    write(root(), 'cases', [only]);
  }
  return cases();
}

function append(item) {
  const taken = new Set(list().map(idOf));
  let number = taken.size + 1;
  while (taken.has(`C${number}`)) number++;
  write(item, 'id', undefined);
  state.file.index = list().push({ id: `C${number}`, ...item }) - 1;
}

/** Adds a check's example. It takes the place of an example that was only looked at. */
export function addExample(contract) {
  state.file ??= { name: 'cases.yaml', isSaved: true, document: { schema: 'coderules.cases/1', cases: [] } };
  if (state.file.example != null) list().splice(state.file.example, 1);
  const inputs = JSON.parse(JSON.stringify(contract.example), (_, value) => typeof value === 'string' ? inFileMark(value) : value);
  append({ check: contract.id, inputs });
  state.tab = 'report';
  Object.assign(state.file, { isEdited: true, isSaved: state.file.isSaved && cases().length === 1, example: state.file.index });
  dismiss();
  announce('case');
}

export function duplicate() {
  list();
  append(structuredClone(current()));
  edited('case');
}

export const remove = () => undoable(`Case ${idOf(current(), state.file.index)} was removed.`, () => {
  // Links name a case without an id by its number, which is about to change.
  list().filter(isMapping).forEach(item => write(item, 'id', idOf(item, cases().indexOf(item))));
  list().splice(state.file.index, 1);
  state.file.index = Math.min(state.file.index, cases().length - 1);
  edited('case');
});
