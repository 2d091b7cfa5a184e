// Saves the case file, and downloads reports and traces.
import { body, root } from './case-file.js';
import { showFileName } from './case-list.js';
import { $, button, el, fill } from './dom.js';
import { post } from './server.js';
import { persist, state } from './store.js';
import { dismiss, toast } from './toast.js';

const groups = [
  ['Report', [['PDF', 'pdf', 'pdf'], ['Word', 'docx', 'docx'], ['Excel', 'xlsx', 'xlsx'], ['Web page', 'html', 'html'],
    ['LaTeX', 'latex', 'tex'], ['Markdown', 'markdown', 'md'], ['Plain text', 'text', 'txt']]],
  ['Data', [['Summary', 'csv', 'csv'], ['Results', 'json', 'json'], ['Trace', 'trace', 'trace.json']]],
];

export function offer(blob, name) {
  const href = URL.createObjectURL(blob);
  el('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Says whether it worked. */
export async function downloadFrom(path, query, content, name) {
  const slow = setTimeout(() => toast(`Preparing ${name}…`), 500);
  try {
    offer(await (await post(path, query, content)).blob(), name);
    if ($('toast').textContent.startsWith('Preparing')) dismiss();
    return true;
  } catch (error) {
    toast(error.message);
    return false;
  } finally {
    clearTimeout(slow);
  }
}

/** A file that was only looked at is saved as it came. */
export async function save() {
  const { file } = state;
  const saved = body();
  if (!file.isEdited) offer(new Blob([file.text]), file.name);
  else if (/\.json$/i.test(file.name)) offer(new Blob([JSON.stringify(root(), null, 2), '\n']), file.name);
  else if (!await downloadFrom('page/save', {}, JSON.stringify({ text: file.text, document: root() }), file.name)) return;
  Object.assign(file, { isSaved: JSON.stringify(file.document) === saved, example: null });
  persist();
  showFileName();
}

/** `source` gives the `body` and the `query` of what is on the screen. */
export function startDownloads(source) {
  const download = (format, extension) => {
    const { body, query } = source();
    const name = `${query.name.replace(/\.[^.]*$/, '')}${format === 'trace' ? '' : '-report'}.${extension}`;
    $('downloads').hidePopover();
    if (format === 'trace') downloadFrom('api/trace', query, body, name);
    else downloadFrom('api/report', { ...query, ...state.style, format }, body, name);
  };
  fill($('downloads'), groups.map(([title, items]) => [
    el('h3', title),
    items.map(([label, format, extension]) => button([label, el('code', `.${extension}`)], () => download(format, extension), '.quiet')),
  ]));
}
