// The cases of the open file with their verdicts, and the file's own heading.
import { cases, checkOf, edited, idOf, root, show } from './case-file.js';
import { textOf } from './control.js';
import { $, el, fill, labelled } from './dom.js';
import { titleOf } from './library.js';
import { read, write } from './names.js';
import { state } from './store.js';
import { verdict } from './words.js';

export function showFileName() {
  fill($('file-name'), state.file.name, !state.file.isSaved && el('span.unsaved', ' · not saved'));
}

/** Lists the cases with no verdict. */
export function listCases() {
  const hadFocus = $('cases').contains(document.activeElement);
  showFileName();
  fill($('cases'), cases().map((item, index) => el('li', el('button', { 'aria-current': String(index === state.file.index), onclick: () => show(index) },
    el('strong', idOf(item, index)), el('span.title', titleOf(checkOf(item))), el('span.outcome')))));
  if (hadFocus) $('cases').querySelector('[aria-current=true]').focus();
}

export function showVerdicts(verdicts) {
  $('cases').querySelectorAll('.outcome').forEach((outcome, index) => fill(outcome, verdict(verdicts[index])));
}

export function buildHeading() {
  fill($('heading-fields'), ['Title', 'Project', 'Author'].map(label => labelled(label, el('input', {
    value: textOf(read(root(), label.toLowerCase())),
    oninput: event => {
      write(root(), label.toLowerCase(), event.target.value);
      edited();
    },
  }))));
}
