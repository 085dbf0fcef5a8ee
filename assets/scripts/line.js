// The browser's end of a Dash callback. A `Line` in the layout has its input, `request`, and its outputs.

import { divertCallbacks, request, Trouble } from "./connection.js";
import { HeadStart } from "./head_start.js";
import { inTurn, noteJob } from "./turn.js";

const LONGEST_MS = 120_000;

/** @typedef {Record<string, any>} Props */
/** @typedef {{reply: any, parts: Props}} Answer The callback's `reply`, and those other outputs that it updated. */

/** @type {Map<string, Line>} */
export const lines = new Map();

export class Line {
  #tickets = 0;
  #timer = 0;
  /** @type {{resolve: (answer: Answer) => void, reject: (trouble: Trouble) => void} | null} */
  #asker = null;
  /** @type {Props} */
  #outputs = {};
  /** @type {(props: Props) => void} */
  #setProps = (props) => void (this.#early = props);
  /** What was asked before Dash drew the component. @type {Props | null} */
  #early = null;

  /** @param {string} id that of the component @param {number} timeout in milliseconds */
  constructor(id, timeout = LONGEST_MS, { isUrgent = false } = {}) {
    this.timeout = timeout;
    this.headStart = isUrgent ? new HeadStart((url, options) => post(this, url, options)) : null;
    lines.set(id, this);
  }

  /**
   * Dash drops the reply to an earlier request once there is a later one, so that one never settles.
   * @param {Props} content
   * @returns {Promise<Answer>}
   */
  ask(content) {
    const ticket = ++this.#tickets;
    this.expect(ticket);
    /** @type {Promise<Answer>} */
    const answer = new Promise((resolve, reject) => (this.#asker = { resolve, reject }));
    this.headStart?.begin({ ...content, ticket });
    this.#setProps({ request: { ...content, ticket } });
    return answer.finally(() => ticket === this.#tickets && clearTimeout(this.#timer));
  }

  /** Starts the time-out anew, and says so, if this is still the newest request. @param {number} ticket */
  expect(ticket) {
    if (ticket !== this.#tickets) return false;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.fail(ticket, new Trouble("offline")), this.timeout);
    return true;
  }

  /** @param {number} ticket @param {Trouble} trouble */
  fail(ticket, trouble) {
    if (ticket === this.#tickets) this.#asker?.reject(trouble);
  }

  /** @param {(props: Props) => void} setProps */
  connect(setProps) {
    this.#setProps = setProps;
    if (this.#early) setProps(this.#early);
    this.#early = null;
  }

  /** @param {any} reply @param {Props} outputs */
  receive(reply, outputs) {
    const parts = Object.fromEntries(Object.entries(outputs).filter(([name, part]) => part !== this.#outputs[name]));
    this.#outputs = outputs;
    if (reply?.ticket === this.#tickets) this.#asker?.resolve({ reply, parts });
  }
}

divertCallbacks((url, options) => {
  const line = lines.get(/^\{"output":"\.*(\w+)/.exec(String(options.body))?.[1] ?? "");
  return line?.headStart?.respond(url, options) ?? post(line, url, options);
});

/** @param {Line | undefined} line @param {RequestInfo | URL} url @param {RequestInit} options */
async function post(line, url, options) {
  const ticket = () => JSON.parse(String(options.body)).inputs[0].value.ticket;
  noteJob(url, options);
  try {
    const send = (/** @type {RequestInit} */ sent) => request(url, sent, line?.timeout ?? LONGEST_MS);
    return await inTurn(send, options, () => line?.expect(ticket()) ?? true);
  } catch (trouble) {
    line?.fail(ticket(), /** @type {Trouble} */ (trouble));
    throw trouble;
  }
}
