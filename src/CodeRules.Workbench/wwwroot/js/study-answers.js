// Shows the outcome of a sizing and of a sweep.
import { body, inFileMark } from './case-file.js';
import { button, el, notice, table } from './dom.js';
import { downloadFrom, offer } from './downloads.js';
import { setInputs } from './form.js';
import { fromServer } from './markup.js';
import { count, statusName, unitText, verdict } from './words.js';

export function sizing({ choice, next_better, nearest, counts, inputs, cleared }) {
  const use = () => setInputs(
    [...cleared.map(name => [name, undefined]), ...Object.entries(inputs).map(([name, text]) => [name, inFileMark(text)])],
    `The case now has ${choice.description}.`);
  const candidate = (title, each) => each && el('div.candidate', el('h3', title), el('strong', each.description), verdict(each.verdict),
    each === choice ? button('Use it', use, '.primary') : el('p.lead', each.reason));
  const tried = Object.entries(counts).filter(([, number]) => number > 0).map(([status, number]) => `${number} ${statusName(status).toLowerCase()}`);
  return [
    choice ? candidate('The choice', choice) : notice(counts.incomplete ? 'None of these passes with all that is given verified.' : 'None of these passes.', 'bad'),
    candidate('One step further', next_better),
    candidate('The nearest', nearest),
    el('p.lead', `Tried: ${tried.join(', ')}.`),
  ];
}

export const sweep = ({ figure, headings, rows, points }, query) => [
  figure && el('figure', fromServer(figure)),
  el('p.controls',
    el('span.lead', rows.length < points ? `The first ${rows.length} of ${points} points` : count(points, 'point')),
    figure && button('Download the plot', () => offer(new Blob([figure]), 'sweep.svg'), '.quiet'),
    button('Download the results', () => downloadFrom('api/sweep', { ...query, values: '' }, body(), 'sweep.json'), '.quiet')),
  table([...headings, 'Outcome', 'Governing'], rows.map(row => [...row.cells.map(cell => unitText(cell ?? '')), verdict(row.verdict), row.mode])),
];
