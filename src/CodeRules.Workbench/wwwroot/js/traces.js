// Audits a trace, and compares two.
import { $, button, el, fill, notice, table } from './dom.js';
import { dropZone } from './drop-zone.js';
import { Latest, ask } from './server.js';
import { keepFiles, keptFiles, persist, state } from './store.js';
import { badge, count, perCent, quantity, shownStatus } from './words.js';

const mostListed = 200;
const loading = new Latest();
let files = [];

const banner = (tone, label, text) => el(`div.verdict-bar.${tone}`, el('strong', label), el('span', text));

/** Enough digits that a ratio above 1 never shows as 1.00. */
const ratio = value => value == null ? '' : value > 1 + 1e-9 && value < 1.005 ? String(Math.ceil(value * 1e4) / 1e4) : value.toFixed(2);

const outcome = (status, utilisation, { not_checked: omitted, complete }) =>
  el('span.brief', badge(shownStatus(status, complete)), el('span.ratio', ratio(utilisation)), omitted.length > 0 && el('span.omitted', `${omitted.length} not checked`));

const capped = (items, show) => [items.slice(0, mostListed).map(show), items.length > mostListed && el('p.lead', `And ${items.length - mostListed} more.`)];

/** As many digits as it takes to tell the two apart. */
function pair({ before, after }) {
  const digits = [4, 7, 12].find(digits => quantity(before, digits) !== quantity(after, digits)) ?? 4;
  return [quantity(before, digits), quantity(after, digits)];
}

const changes = diff => [['Causes', diff.causes], ['Verdicts', diff.verdicts], ['Values', diff.values]].map(([title, rows]) => rows.length > 0 && [
  table([title, '', 'Before', 'After', 'Change'],
    rows.slice(0, mostListed).map(row => [row.name || 'the case', row.kind, ...pair(row), perCent(row.per_cent)])),
  rows.length > mostListed && el('p.lead', `And ${rows.length - mostListed} more.`),
]);

const differing = each => el('div.finding',
  el('h3', `Case ${each.id}`),
  capped(each.findings, finding => finding.follows ? el('p.lead', finding.text) : notice(finding.text, 'bad')),
  each.dependents.length > 0 && el('p.lead', `What depends on it: ${each.dependents.slice(0, mostListed).join('; ')}.`),
  each.findings.some(finding => finding.kind === 'replay') && el('p', 'The replay gives ', outcome(each.status, each.utilisation, each)),
  each.rerun?.changed && changes(each.rerun));

function auditOf(audit, index) {
  const { calculations } = audit;
  const sum = name => calculations.reduce((total, each) => total + each[name], 0);
  const done = `Replayed ${count(sum('replayed'), 'formula')} in ${count(calculations.length, 'calculation')}. `
    + `Not replayed: ${count(sum('looked_up'), 'value')} looked up, ${sum('solved')} solved.`;
  const listed = calculations.toSorted((a, b) => a.passed - b.passed).slice(0, mostListed);
  return el('section.audit',
    el('h2', `Audit of ${files[index].name}`),
    audit.passed ? banner('accent', 'No difference', done) : banner('bad', 'The audit fails', done),
    audit.findings.map(finding => notice(finding.text, 'bad')),
    capped(calculations.filter(each => !each.passed), differing),
    table(['Case', 'Check', 'Recorded as', 'Audit'], listed.map(each =>
      [each.id, el('code', each.check), outcome(each.recorded_status, each.recorded_utilisation, each),
        each.passed ? 'consistent' : el('b.bad', 'differs')])),
    calculations.length > mostListed && el('p.lead', `And ${calculations.length - mostListed} more.`),
    audit.unchecked.map(gap => el('p.lead', `Not checked: ${gap}`)),
    el('p.lead', 'Fingerprint ', el('code', audit.fingerprint)));
}

function diffOf({ calculations, passes_audit }) {
  const changed = calculations.filter(each => each.changed);
  const side = each => each ? outcome(each.status, each.utilisation, each) : el('span.lead', 'not there');
  return el('section.diff',
    el('h2', 'What changed'),
    !(passes_audit.before && passes_audit.after) && notice('A trace that is compared here fails its audit. See below.', 'bad'),
    el('p.lead', changed.length === 0 ? 'No differences.' : `${changed.length} of ${count(calculations.length, 'calculation')} changed.`),
    capped(changed, each => el('div.finding', el('h3.controls', `Case ${each.id}`, side(each.before), '→', side(each.after)), changes(each))));
}

async function question(signal) {
  const audit = file => ask('api/audit', { rerun: state.traces.rerun }, file.bytes, signal).catch(error => {
    throw new Error(`${file.name}: ${error.message}`);
  });
  const audits = await Promise.all(files.map(audit));
  const [before, after] = files.map(file => new TextDecoder().decode(file.bytes));
  return { audits, diff: after && await ask('api/diff', {}, `{"before":${before},"after":${after}}`, signal) };
}

function render() {
  const slot = (file, index) => el('div.trace-file', el('span.lead', files.length === 1 ? 'Trace' : ['Before', 'After'][index]), el('strong', file.name),
    button('Remove', () => hold(files.toSpliced(index, 1)), '.quiet', `Remove ${file.name}`));
  const rerun = event => {
    state.traces.rerun = event.target.checked;
    persist();
    render();
    $('rerun').focus();
  };
  fill($('trace-files'),
    el('div.slots', files.map(slot),
      files.length < 2 && dropZone(files.length === 0 ? 'Drop one or two traces here, or choose them' : 'Drop a later trace to compare', '.trace.json')),
    files.length > 0 && el('p.controls',
      el('label', el('input', { id: 'rerun', type: 'checkbox', checked: state.traces.rerun, onchange: rerun }), ' Also run the inputs through today’s plugins'),
      files.length === 2 && button('Swap before and after', () => hold(files.toReversed()), '.quiet')));
  fill($('trace-answer'), files.length > 0 && el('p.lead', 'Replaying…'));
  loading.run(question, ({ audits, diff }) => fill($('trace-answer'), diff && diffOf(diff), audits.map(auditOf)),
    message => fill($('trace-answer'), notice(message, 'bad')));
}

async function hold(traces) {
  await keepFiles('traces', traces);
  files = traces;
  render();
}

/** A single trace is compared with the last one that is there. */
export const openTraces = dropped => hold([...files, ...dropped].slice(-2));

export async function startTraces() {
  files = await keptFiles('traces');
  render();
}
