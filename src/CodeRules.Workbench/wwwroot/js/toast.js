// A passing message. One that offers to undo something stays until the next edit.
import { $, button, el, fill } from './dom.js';

export const dismiss = () => fill($('toast'));

export function toast(text, undo) {
  fill($('toast'), el('span', text), undo && button('Undo', () => { dismiss(); undo(); }), button('×', dismiss, '', 'Dismiss'));
}
