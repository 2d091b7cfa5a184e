// Takes dropped and chosen files, and tells by their content what they are.
import { replace } from './case-file.js';
import { $ } from './dom.js';
import { ask } from './server.js';
import { openTable } from './table.js';
import { toast } from './toast.js';
import { openTraces } from './traces.js';

const mostBytes = 16 * 2 ** 20;

const isTrace = ({ bytes }) => /^\s*\{[^]*"schema"\s*:\s*"coderules\.trace\//.test(new TextDecoder().decode(bytes));

async function load(file) {
  if (file.size > mostBytes) throw new Error(`${file.name} is larger than 16 MB. The command line takes larger files.`);
  return { name: file.name, bytes: await file.arrayBuffer() };
}

/** Gives the view that shows them. */
async function open(files) {
  if (files.length <= 2 && files.every(isTrace)) {
    await openTraces(files);
    return 'traces';
  }

  if (files.length > 1) throw new Error('Open one case file or spreadsheet at a time, or up to two traces.');
  const [{ name, bytes }] = files;
  const { is_table, text, document, warnings } = await ask('page/open', { name }, bytes);
  if (is_table) {
    await openTable(files[0]);
    return 'table';
  }

  replace({ name, text, document });
  if (warnings.length > 0) toast(warnings.join(' '));
  return 'calculation';
}

export function startOpening(showView) {
  const take = async chosen => {
    try {
      const byAge = [...chosen].sort((a, b) => a.lastModified - b.lastModified);
      if (byAge.length > 0) showView(await open(await Promise.all(byAge.map(load))));
    } catch (error) {
      toast(error.message);
    }
  };
  const onDrag = (name, isOver, then) => addEventListener(name, event => {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    document.body.classList.toggle('dropping', isOver);
    then?.(event.dataTransfer.files);
  });
  onDrag('dragover', true);
  onDrag('dragleave', false);
  onDrag('drop', false, take);
  $('open').onclick = () => $('picker').click();
  $('picker').onchange = () => {
    take($('picker').files);
    $('picker').value = '';
  };
}
