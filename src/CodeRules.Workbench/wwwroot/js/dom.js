// Builds elements. Strings become text nodes, so a user's text is never read as markup.

export const $ = id => document.getElementById(id);

const present = children => children.flat(Infinity).filter(child => child || child === 0);

/** `el('p.note', {title}, ...children)`. A property such as `onclick` is set as one; anything else is an attribute. */
export function el(selector, ...children) {
  const [tag, ...classes] = selector.split('.');
  const element = document.createElement(tag);
  const properties = children[0]?.constructor === Object ? children.shift() : {};
  element.classList.add(...classes);
  element.append(...present(children));
  for (const [name, value] of Object.entries(properties).filter(([, value]) => value != null)) {
    if (name.startsWith('on') || name === 'value' || typeof value === 'boolean') element[name] = value;
    else element.setAttribute(name, value);
  }
  return element;
}

export const fill = (parent, ...children) => parent.replaceChildren(...present(children));

export const button = (text, onclick, look = '', label) => el(`button${look}`, { type: 'button', onclick, 'aria-label': label, title: label }, text);

export const labelled = (text, control) => el('label.stacked', el('span', text), control);

export const notice = (text, tone = 'warning') => el(`p.notice.${tone}`, text);

/** A select of `[value, text]` pairs. A value that is not among them is added, so that the select never shows another one. */
export function select(pairs, value, onchange, label) {
  const all = pairs.some(([known]) => known === value) ? pairs : [...pairs, [value, value]];
  return el('select', { value, 'aria-label': label, onchange: event => onchange(event.target.value) },
    all.map(([value, text]) => el('option', { value }, text)));
}

export const table = (headings, rows) => el('div.scroll', el('table.data',
  el('thead', el('tr', headings.map(heading => el('th', heading)))),
  el('tbody', rows.map(cells => el('tr', cells.map(cell => el('td', cell)))))));

/** A bar from the left, as a fraction of its track. */
export function bar(fraction, tone) {
  const filled = el(`span.${tone}`);
  filled.style.width = `${100 * Math.max(0, Math.min(1, fraction))}%`;
  return el('span.track', filled);
}
