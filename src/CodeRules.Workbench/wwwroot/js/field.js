// One input of the form: its label, its control or list, and the messages about it.
import { controlOf, textOf } from './control.js';
import { el, fill } from './dom.js';
import { unfold } from './folds.js';
import { RowEditor } from './rows.js';
import { symbol, unitText } from './words.js';

const longestBeside = 10;

const firstSentence = text => text.split(/\.(?: |$)/)[0];

// The report cites the item's table too.
const itemOf = source => source?.split(' (')[0];

function helpOf(input) {
  const bounds = [['>', input.above], ['≥', input.min], ['<', input.below], ['≤', input.max]].filter(([, bound]) => bound !== undefined);
  const range = input.kind === 'list' ? '' : bounds.map(([sign, bound]) => `${sign} ${bound} ${unitText(input.unit ?? '')}`.trim()).join(', ');
  const facts = [input.required ? 'Required' : 'Optional', range, input.default && `default ${input.default}`, input.reference];
  return `${input.name}: ${input.description.replace(/\.$/, '')}. ${facts.filter(fact => fact).join('; ')}.`;
}

export class Field {
  #notes;
  #editor;
  #used;

  /** `slot` has `get` and `set` for the input's value. */
  constructor(input, symbols, slot) {
    const id = `input-${input.name}`;
    const name = symbol(symbols[input.name]);
    Object.assign(this, { input, slot });
    this.#notes = el('div.notes', { id: `notes-${input.name}` });
    if (input.kind === 'list') {
      this.#editor = new RowEditor(input, symbols, slot);
      this.element = el('div.list', { id, role: 'group', 'aria-label': input.name },
        el('p', name, ' ', input.description), this.#editor.element, this.#notes);
      return;
    }

    const { element, control } = this.#editor = controlOf(input, slot.get(), slot.set);
    const help = helpOf(input);
    Object.assign(control, { id, name: input.name, ariaRequired: input.required });
    control.setAttribute('aria-describedby', this.#notes.id);
    control.dataset.help = help;
    const label = el(symbols[input.name].isWord && input.name.length > longestBeside ? 'label.long' : 'label',
      { for: id, title: help }, el('span', firstSentence(input.description)), name);
    this.element = el(input.required ? 'div.field.required' : 'div.field', label, element, this.#notes);
  }

  get isEmpty() {
    return textOf(this.slot.get()) === '';
  }

  owns(name) {
    return name === this.input.name || (this.input.kind === 'list' && name?.startsWith(`${this.input.name}.`));
  }

  values() {
    return this.#editor.values?.() ?? [{ ...this.input, ...this.slot, used: this.#used }];
  }

  controlAt(name) {
    return this.#editor.control ?? this.#editor.controlAt(name);
  }

  /** Shows what a calculation says of this input: its messages, and where its value came from. */
  show(view) {
    const messages = view.messages.filter(message => this.owns(message.input));
    const [used, overridden] = [view.in_effect, view.overridden].map(settings => settings.find(setting => setting.name === this.input.name));
    const { isEmpty } = this;
    this.#used = used?.text;
    const origin =
      used && { catalogue: `From ${itemOf(used.source)}`, annex: 'From the annex', link: used.text, user: isEmpty && 'Set for the whole file' }[used.origin];
    this.#editor.suggest?.(isEmpty && used ? used.text : this.input.default);
    this.element.querySelectorAll('[aria-invalid]').forEach(control => control.removeAttribute('aria-invalid'));
    messages.filter(message => message.severity === 'error').forEach(message => this.controlAt(message.input)?.setAttribute('aria-invalid', 'true'));
    if (messages.length > 0) unfold(this.element);
    fill(this.#notes,
      messages.map(message => el(message.severity === 'error' ? 'p.bad' : 'p.warning', message.text)),
      overridden ? el('p.warning', `Overrides ${itemOf(overridden.source)}`) : origin && el('p.origin', origin));
  }
}
