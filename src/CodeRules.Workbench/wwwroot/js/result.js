// A verdict with its utilisation bars and its report.
import { bar, button, el, fill, notice } from './dom.js';
import { Explainer } from './explainer.js';
import { fromServer } from './markup.js';
import { Latest, ask } from './server.js';
import { state } from './store.js';
import { statusName, toneOf } from './words.js';

const mostBars = 12;

// The track ends at 1.25, and its mark stands at 1.
const endOfTrack = 1.25;

export class ResultPane {
  #root;
  #verdict;
  #sheet;
  #explainer;
  #focusInput;
  #latest = new Latest();

  /** `focusInput` takes the user to an input's field, where there is a form. */
  constructor(root, focusInput) {
    [this.#root, this.#verdict, this.#sheet, this.#focusInput] = [root, root.querySelector('.verdict-bar'), root.querySelector('.sheet'), focusInput];
    this.#explainer = new Explainer(root, name => this.#reveal(name));
    this.#sheet.onclick = event => {
      const link = event.target.closest('a');
      if (!link) return;
      event.preventDefault();
      if (link.dataset.name) this.#explainer.open(link.dataset.name, link);
      else this.#scrollTo(this.#sheet.querySelector(`[id="${CSS.escape(link.getAttribute('href').slice(1))}"]`));
    };
  }

  /** Takes the verdict off the screen at once, because it no longer belongs to the inputs. */
  withdraw() {
    this.#latest.cancel();
    this.#explainer.withdraw();
    this.#head('waiting', 'neutral', '', 'Calculating…');
  }

  /** Shows the case at `query.number` of a case file or table. */
  calculate(body, query, onView, delay) {
    this.withdraw();
    this.#latest.run(signal => ask('page/case', { ...query, ...state.style }, body, signal), view => {
      this.#show(view);
      this.#explainer.use(body, query);
      onView?.(view);
    }, message => this.fail(message), delay);
  }

  fail(message) {
    this.#explainer.close();
    this.#head('failed', 'bad', 'No result', 'Nothing is verified.');
    fill(this.#sheet, notice(message, 'bad'));
  }

  reset() {
    this.#explainer.close();
    fill(this.#sheet);
  }

  #head(status, tone, label, text) {
    this.#root.dataset.status = status;
    this.#verdict.className = `verdict-bar ${tone}`;
    fill(this.#verdict, label && el('strong', label), el('span', text));
  }

  #show(view) {
    const report = fromServer(view.report);
    const banner = report.querySelector('.verdict');
    const isNarrowed = view.bars.length > mostBars;
    const bars = isNarrowed ? view.bars.toSorted((a, b) => (b.utilisation ?? Infinity) - (a.utilisation ?? Infinity)).slice(0, mostBars) : view.bars;
    this.#head(view.status, toneOf(view.shown), statusName(view.shown), banner.querySelector('span').textContent);
    banner.remove();
    fill(this.#sheet,
      view.warnings.map(text => notice(text)),
      el('div.bars', bars.map(each => this.#bar(each, view.shown)), view.not_checked.map(each => this.#omitted(each))),
      isNarrowed && el('p.lead', `These are the ${mostBars} greatest of ${view.bars.length} utilisations.`),
      report);
  }

  #bar({ id, description, utilisation, ratio, passed, is_part }, status) {
    const tone = !passed ? 'bad' : toneOf(status) === 'warning' ? 'warning' : 'good';
    return el('div.utilisation',
      is_part ? el('span', { title: description }, id) : el('button.quiet', { title: description, onclick: event => this.#explainer.open(id, event.target) }, id),
      bar((utilisation ?? Infinity) / endOfTrack, tone),
      el(`b.${tone}`, ratio ?? 'no resistance'));
  }

  #omitted({ id, needs, given }) {
    const input = name => this.#focusInput ? button(name, () => this.#focusInput(name), '.quiet') : el('code', name);
    const isGap = given.length > 0;
    const said = isGap ? ['given and not verified:', given.map(input)] : 'not checked';
    return el('div.omission', el('span', id), el('span', said, needs.length > 0 && ['; needs', needs.map(input)]));
  }

  #reveal(name) {
    if (!this.#focusInput?.(name)) this.#scrollTo(this.#sheet.querySelector(`[id][data-name="${CSS.escape(name)}"]`));
  }

  #scrollTo(target) {
    target?.scrollIntoView({ block: 'start' });
    target?.animate({ background: ['#fff0b8', 'transparent'] }, 2000);
  }
}
