// The panel that says what a value depends on.
import { bar, button, el, fill, notice } from './dom.js';
import { Latest, ask } from './server.js';
import { perCent, quantity } from './words.js';

const mostLines = 300;
const deepestIndent = 10;

export class Explainer {
  #content = el('div.content');
  #panel = el('aside.explanation', { hidden: true, tabindex: -1, 'aria-label': 'What it depends on' });
  #latest = new Latest();
  #reveal;
  #source;
  #name;
  #opener;

  /** `reveal` takes the user to where a name is given or worked out. */
  constructor(parent, reveal) {
    const leave = () => {
      this.close();
      this.#opener?.focus({ preventScroll: true });
    };
    this.#reveal = reveal;
    this.#panel.append(button('×', leave, '.quiet.close', 'Close the explanation'), this.#content);
    parent.append(this.#panel);
    parent.addEventListener('keydown', event => event.key === 'Escape' && !this.#panel.hidden && leave());
  }

  withdraw() {
    this.#latest.cancel();
    this.#source = undefined;
    fill(this.#content);
  }

  /** Takes the case that is now on the screen, and follows it if the panel is open. */
  use(body, query) {
    this.#source = { body, query };
    if (!this.#panel.hidden) this.#load();
  }

  open(name, opener = this.#opener) {
    [this.#name, this.#opener, this.#panel.hidden] = [name, opener, false];
    this.#panel.focus({ preventScroll: true });
    if (this.#source) this.#load();
  }

  close() {
    this.#latest.cancel();
    this.#panel.hidden = true;
    fill(this.#content);
  }

  #load() {
    const { body, query } = this.#source;
    this.#latest.run(signal => ask('api/explain', { ...query, value: this.#name }, body, signal),
      answer => this.#show(answer.explanations[0]), message => fill(this.#content, notice(message)));
  }

  #show({ tree: [subject, ...tree], influences, branches, cuts }) {
    const greatest = Math.max(1, ...influences.map(each => Math.abs(each.per_cent)));
    const influence = each => el('div.influence',
      button(each.name, () => this.#reveal(each.name), '.quiet'),
      bar(Math.abs(each.per_cent) / greatest, each.per_cent < 0 ? 'neutral' : 'accent'),
      el('span', perCent(each.per_cent) || 'not defined'));
    fill(this.#content,
      el('h2', `${subject.name} = ${quantity(subject.result)}`, ' ', button('Go there', () => this.#reveal(subject.name), '.quiet')),
      el('p.lead', subject.formula ? el('code', subject.formula) : subject.origin, subject.reference && ` · ${subject.reference}`),
      tree.length > 0 && el('div.columns',
        el('section', el('h3', 'Change for 1 % more of an input'), influences.slice(0, mostLines).map(influence),
          branches.length > 0 && [el('h3', 'Within these branches'), branches.map(each => el('p', el('code', each.formula), ` is ${each.value}`))],
          cuts.length > 0 && [el('h3', 'Leaving out what acts through'), cuts.slice(0, mostLines).map(cut => el('p', `${cut.name}: ${cut.origin}`))]),
        el('section', el('h3', 'Depends on'), tree.filter(line => !line.repeat).slice(0, mostLines).map(line => this.#line(line)),
          tree.length > mostLines && el('p.lead', 'Choose a name to follow it further.'))));
  }

  #line({ depth, name, result, origin, formula }) {
    const line = el('p.dependency', { title: formula ?? origin }, button(name, () => this.open(name), '.quiet'), `= ${quantity(result)}`,
      !formula && el('span.origin', origin));
    line.style.marginLeft = `${Math.min(depth - 1, deepestIndent) * 0.9}em`;
    return line;
  }
}
