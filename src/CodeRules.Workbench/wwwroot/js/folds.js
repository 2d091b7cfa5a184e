// Folds runs of empty fields away, so that what a case gives is seen together. The fold lists their symbols.
import { el } from './dom.js';
import { symbol } from './words.js';

const shortestRun = 4;

// By the name of a run's first input, so that it stays open when the form is made anew.
const opened = new Set();

/** A catalogue name, a list and a choice that has a default stay in sight: each can change what is calculated. */
const mayFold = ({ isEmpty, input }) => isEmpty && !input.catalogue && input.kind !== 'list' && !(input.choices && input.default);

function fold(run, symbols) {
  const { name } = run[0].input;
  return el('details.fold', { open: opened.has(name), ontoggle: event => event.target.open ? opened.add(name) : opened.delete(name) },
    el('summary', el('span.more', `${run.length} more`), run.map(({ input }) => [' ', symbol(symbols[input.name])])),
    run.map(field => field.element));
}

export function folded(fields, symbols) {
  const runs = [];
  fields.forEach((field, i) => i > 0 && mayFold(field) && mayFold(fields[i - 1]) ? runs.at(-1).push(field) : runs.push([field]));
  return runs.map(run => run.length < shortestRun ? run.map(field => field.element) : fold(run, symbols));
}

export const unfold = element => element?.closest('details')?.setAttribute('open', '');
