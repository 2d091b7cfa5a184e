// How statuses, numbers and units are shown.
import { el } from './dom.js';

const statuses = {
  invalid: ['Invalid', 'bad'], 'outside-range': ['Outside range', 'warning'], fail: ['Fail', 'bad'],
  incomplete: ['Incomplete', 'warning'], pass: ['Pass', 'good'], computed: ['Computed', 'neutral'],
};

/** The statuses, the most urgent first. */
export const allStatuses = Object.keys(statuses);

export const statusName = status => statuses[status][0];

export const toneOf = status => statuses[status][1];

export const badge = status => el(`span.badge.${toneOf(status)}`, statusName(status));

/** The status to show for a result of the API: one that is not complete never reads as all clear. */
export const shownStatus = (status, complete) => complete === false && ['pass', 'computed'].includes(status) ? 'incomplete' : status;

/** What is given and not verified, from the messages that say so. */
const unverified = gaps => [...new Set(gaps.flatMap(text => /not verified: (.*?)\.(?: |$)/.exec(text)?.[1].split(', ') ?? []))].join(', ');

/** A status never stands without what it does not cover. */
export function verdict({ status, ratio, not_checked, gaps = [] }) {
  const omitted = unverified(gaps) ? `${unverified(gaps)} not verified` : not_checked > 0 && `${not_checked} not checked`;
  return el('span.brief', badge(status), ratio && el('span.ratio', ratio), omitted && el('span.omitted', { title: gaps.join(' ') || null }, omitted));
}

export const count = (number, noun) => `${number} ${noun}${number === 1 ? '' : 's'}`;

export const unitText = unit => unit.replace(/\^([2-6])(?![\d.])/g, (_, power) => '²³⁴⁵⁶'[power - 2]).replaceAll('*', '·');

/** A `{value, unit}` of the API, to so many digits. */
export function quantity(datum, digits = 4) {
  if (datum?.value == null) return '–';
  const { value, unit } = datum;
  const text = typeof value !== 'number' ? value : Math.abs(value) >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits));
  return `${text} ${unitText(unit ?? '')}`.trim();
}

export const perCent = number => number == null ? '' : `${number > 0 ? '+' : ''}${Number(number.toPrecision(3))} %`;

/** A name as a report prints it, from the server's description of its parts. */
export const symbol = ({ base, subscript, hasBar, isWord }) =>
  isWord ? el('code', base) : el('span.symbol', el(hasBar ? 'var.barred' : 'var', base), subscript && el('sub', subscript));
