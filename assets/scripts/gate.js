// One request at a time, and of a drag only its newest value. Dash drops a reply that a later request has outdated,
// so without this the charts would stand still until the hand does.

import { Trouble } from "./connection.js";

const RETRY_MS = [250, 500, 1000, 2000];

/** @typedef {{kind: string, field?: string, value?: string}} Action */
/** @typedef {{action?: Action, gesture?: number}} Step An empty one asks for the page as it is. */
/** @typedef {import("./line.js").Answer} Answer */

/**
 * @typedef {object} Handlers
 * @property {(step: Step) => Promise<Answer>} ask
 * @property {(answer: Answer, step: Step) => void} accept must be quick, as the next request waits for it
 * @property {(answer: Answer, step: Step) => void} show
 * @property {(kind: import("./connection.js").TroubleKind) => void} fail
 */

export class Gate {
  /** @type {Step[]} */
  #waiting = [];
  /** @type {Step | null} */
  #sent = null;
  #failures = 0;
  #retry = 0;
  /** @type {((value: void) => void)[]} */
  #whenIdle = [];
  #handlers;

  /** @param {Handlers} handlers */
  constructor(handlers) {
    this.#handlers = handlers;
  }

  get idle() {
    return !this.#sent && !this.#waiting.length;
  }

  /** @param {Step} step */
  add(step = {}) {
    const last = this.#waiting.at(-1);
    if (last && last.gesture === step.gesture) this.#waiting.pop();
    this.#waiting.push(step);
    void this.#send();
  }

  /** Forgets every step, also the one under way. */
  clear() {
    this.#waiting = [];
    this.#sent = null;
  }

  /** Resolves when no step is left, or when the server is found to be away. @returns {Promise<void>} */
  settled() {
    return this.idle || this.#failures ? Promise.resolve() : new Promise((resolve) => this.#whenIdle.push(resolve));
  }

  async #send() {
    const step = !this.#sent && this.#waiting.shift();
    if (!step) return;
    clearTimeout(this.#retry);
    this.#sent = step;
    const answer = await this.#handlers.ask(step).catch(Trouble.kindOf);
    if (this.#sent !== step) return;
    this.#sent = null;
    if (typeof answer === "string") {
      this.#recover(step, answer);
    } else {
      this.#failures = 0;
      this.#handlers.accept(answer, step);
      // The server works on the next value while the browser draws this one.
      void this.#send();
      this.#handlers.show(answer, step);
    }
    if (this.idle || this.#failures) for (const resolve of this.#whenIdle.splice(0)) resolve();
  }

  /** @param {Step} step @param {import("./connection.js").TroubleKind} kind */
  #recover(step, kind) {
    if (kind === "offline") {
      const overtaken = this.#waiting.length && this.#waiting[0].gesture === step.gesture;
      if (!overtaken) this.#waiting.unshift(step);
      this.#retry = setTimeout(() => this.#send(), RETRY_MS[Math.min(this.#failures++, RETRY_MS.length - 1)]);
    } else {
      this.#failures = 0;
      void this.#send();
    }
    this.#handlers.fail(kind);
  }
}
