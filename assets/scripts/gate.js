// One request at a time. Replies cannot overtake each other, and a drag sends only its newest value.

const TIMEOUT_MS = 10_000;
const RETRY_MS = [250, 500, 1000, 2000];
// What a proxy answers while the server behind it is away.
const AWAY = [502, 503, 504];

export async function post(url, content, timeout = TIMEOUT_MS) {
  const response = await fetch(url, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(content),
    signal: AbortSignal.timeout(timeout),
  });
  const { ok, status, statusText } = response;
  if (!ok) throw Object.assign(new Error(statusText), { status, lasting: !AWAY.includes(status) });
  return response;
}

export class Gate {
  #waiting = [];
  #sent = null;
  #failures = 0;
  #retry = null;
  #whenIdle = [];

  /** `ask(step)` fetches a view. `accept` must be quick, as the next request waits for it; `show` need not be. */
  constructor({ ask, accept, show, fail }) {
    Object.assign(this, { ask, accept, show, fail });
  }

  get idle() {
    return !this.#sent && !this.#waiting.length;
  }

  /** A step is `{action, gesture}`; an empty one asks for the view as it is. */
  add(step = {}) {
    const last = this.#waiting.at(-1);
    if (last && last.gesture === step.gesture) this.#waiting.pop();
    this.#waiting.push(step);
    this.#send();
  }

  /** Forgets every step, also the one under way. */
  clear() {
    this.#waiting = [];
    this.#sent = null;
  }

  /** Resolves when no step is left, or when the server is found to be away. */
  settled() {
    return this.idle || this.#failures ? Promise.resolve() : new Promise((resolve) => this.#whenIdle.push(resolve));
  }

  async #send() {
    if (this.#sent || !this.#waiting.length) return;
    clearTimeout(this.#retry);
    const step = (this.#sent = this.#waiting.shift());
    const [view, error] = await this.ask(step).then(
      (view) => [view],
      (error) => [null, error],
    );
    if (this.#sent !== step) return;
    this.#sent = null;
    if (view) {
      this.#failures = 0;
      this.accept(view, step);
      // The server works on the next value while the browser draws this one.
      this.#send();
      this.show(view, step);
    } else {
      this.#recover(step, error);
    }
    if (this.idle || this.#failures) for (const resolve of this.#whenIdle.splice(0)) resolve();
  }

  #recover(step, error) {
    if (error.lasting) {
      this.#failures = 0;
      this.#send();
    } else {
      const overtaken = this.#waiting.length && this.#waiting[0].gesture === step.gesture;
      if (!overtaken) this.#waiting.unshift(step);
      this.#retry = setTimeout(() => this.#send(), RETRY_MS[Math.min(this.#failures++, RETRY_MS.length - 1)]);
    }
    this.fail(error);
  }
}
