// Keeps the page's state in the browser, so that a reload loses nothing.
import { toast } from './toast.js';

const key = 'coderules.workbench/1';

// Each tab has a state of its own. A new tab starts from the one that was saved last.
function restore() {
  try {
    return JSON.parse(sessionStorage.getItem(key) ?? localStorage.getItem(key));
  } catch {
    return null;
  }
}

export const state = {
  file: null,
  tab: 'report',
  style: { depth: 'normal', units: 'si', decimal_comma: '' },
  studies: {},
  table: {},
  traces: { rerun: false },
  ...restore(),
};

export function persist() {
  try {
    const text = JSON.stringify(state);
    sessionStorage.setItem(key, text);
    localStorage.setItem(key, text);
  } catch {
    toast('The browser cannot keep these inputs. Save the file before you reload.');
  }
}

const finished = request => new Promise((resolve, reject) => {
  request.onsuccess = () => resolve(request.result);
  request.onerror = () => reject(request.error);
});

async function shelf(mode) {
  const opening = indexedDB.open(key);
  opening.onupgradeneeded = () => opening.result.createObjectStore('files');
  return (await finished(opening)).transaction('files', mode).objectStore('files');
}

/** Keeps dropped files, which are too large for the state, as `{name, bytes}`. */
export const keepFiles = (place, files) => shelf('readwrite').then(store => finished(store.put(files, place)))
  .catch(() => toast('The browser cannot keep this file. Open it again after a reload.'));

export const keptFiles = place => shelf('readonly').then(store => finished(store.get(place))).then(files => files ?? [], () => []);
