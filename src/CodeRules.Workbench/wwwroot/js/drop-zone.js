// An invitation to drop a file, which a click or the keyboard serves as well.
import { $, el } from './dom.js';

export const dropZone = (title, text) => el('button.drop-zone', { onclick: () => $('picker').click() }, el('strong', title), el('span', text));
