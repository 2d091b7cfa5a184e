// Calls the server. A failure is an Error whose message is meant for the user.

async function call(path, query = {}, init = {}) {
  const pairs = Object.entries(query).flatMap(([name, values]) => [values].flat().filter(value => value).map(value => [name, value]));
  const response = await fetch(`${path}?${new URLSearchParams(pairs)}`, init).catch(() => {
    throw new Error('The workbench does not answer. Start “coderules serve” again and reload the page; your inputs are kept.');
  });
  if (response.ok) return response;
  throw new Error((await response.json().catch(() => ({}))).error ?? `The server answered ${response.status}.`);
}

export const get = async (path, query) => (await call(path, query)).json();

export const post = (path, query, body, signal) => call(path, query, { method: 'POST', body, signal });

export const ask = async (...request) => (await post(...request)).json();

/** A series of questions of which only the newest counts. The answer to an older one is dropped, whenever it comes. */
export class Latest {
  #current;

  cancel() {
    this.#current?.abort();
  }

  async run(question, onAnswer, onError, delay = 0) {
    this.cancel();
    const { signal } = this.#current = new AbortController();
    try {
      if (delay > 0) await new Promise(resolve => setTimeout(resolve, delay));
      signal.throwIfAborted();
      const answer = await question(signal);
      if (!signal.aborted) onAnswer(answer);
    } catch (error) {
      if (!signal.aborted) onError(error.message);
    }
  }
}
