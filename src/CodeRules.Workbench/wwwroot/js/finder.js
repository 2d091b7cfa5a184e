// The list of checks, with its search.
import { addExample } from './case-file.js';
import { $, el, fill } from './dom.js';
import { formOf, library } from './library.js';
import { toast } from './toast.js';

async function choose(check) {
  try {
    addExample((await formOf(check.id)).contract);
    location.hash = 'calculation';
  } catch (error) {
    toast(error.message);
  }
}

const card = check => el('button.card', { 'data-check': check.id, onclick: () => choose(check) },
  el('strong', check.title),
  check.standing !== 'standard' && el('span.badge.warning', check.standing),
  el('code', check.id),
  el('span.lead', check.summary));

function render() {
  const words = $('search').value.toLowerCase().split(/\s+/);
  const mentions = text => words.every(word => text.toLowerCase().includes(word));
  const isNamed = check => mentions(`${check.id} ${check.title}`);
  const found = library.checks.filter(check => mentions(`${check.id} ${check.title} ${check.standard} ${check.summary}`));
  const groups = Map.groupBy(found.sort((a, b) => isNamed(b) - isNamed(a) || isEurocode(b.id) - isEurocode(a.id)), check => check.id.split('/')[0]);
  fill($('found'),
    [...groups].map(([ruleSet, checks]) => el('section', el('h2', headingOf(ruleSet)), el('div.cards', checks.map(card)))),
    found.length === 0 && el('p.lead', 'No check mentions that.'));
}

const isEurocode = id => /^en\d/.test(id);

const headingOf = ruleSet => isEurocode(ruleSet) ? `EN ${ruleSet.slice(2)}` : ruleSet[0].toUpperCase() + ruleSet.slice(1).replaceAll('-', ' ');

function moveFocus(event) {
  const stops = [$('search'), ...$('found').querySelectorAll('.card')];
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (step) {
    event.preventDefault();
    stops[stops.indexOf(event.target) + step]?.focus();
  } else if (event.key === 'Enter' && event.target === stops[0]) {
    stops[1]?.click();
  }
}

export function startFinder() {
  $('search').oninput = render;
  $('view-checks').onkeydown = moveFocus;
  render();
}
