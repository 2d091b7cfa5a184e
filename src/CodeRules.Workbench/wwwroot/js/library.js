// What the server offers to choose from. Catalogues are fetched when a form first needs them.
import { $, el, fill } from './dom.js';
import { get } from './server.js';

export const library = { checks: [], annexes: [] };

export async function loadLibrary() {
  Object.assign(library, ...await Promise.all([get('api/checks'), get('api/annexes')]));
}

export const titleOf = id => library.checks.find(check => check.id === id)?.title ?? id;

export const formOf = (check, annex) => get(`page/form/${encodeURIComponent(check)}`, { annex });

export const annexChoices = () => library.annexes.map(({ code, country }) => [code, country ? `${code} – ${country}` : code]);

/** The id of the datalist with a catalogue's names. A catalogue with none leaves its field a plain text. */
export function datalistOf(catalogue) {
  const id = `catalogue-${catalogue}`;
  if (!$(id)) {
    const list = document.body.appendChild(el('datalist', { id }));
    get(`api/catalogues/${encodeURIComponent(catalogue)}`).then(({ names }) => fill(list, names.map(value => el('option', { value }))), () => list.remove());
  }
  return id;
}
