// Dash sends a call from a timer, which a browser holds back until it has painted. So the server would wait a frame
// for every step of a drag. This sends the same call at once, and gives Dash the response when it comes to ask.

/** @typedef {(url: RequestInfo | URL, options: RequestInit) => Promise<Response>} Send */

export class HeadStart {
  /** Dash's last call, from which the next differs only in its input. @type {{url: RequestInfo | URL, options: RequestInit, call: any} | null} */
  #last = null;
  /** @type {{ticket: number, response: Promise<Response>} | null} */
  #ahead = null;
  #send;

  /** @param {Send} send */
  constructor(send) {
    this.#send = send;
  }

  /** @param {{ticket: number}} value that of the callback's input, which Dash is about to get */
  begin(value) {
    if (!this.#last) return;
    const { url, options, call } = this.#last;
    const body = JSON.stringify({ ...call, inputs: [{ ...call.inputs[0], value }] });
    this.#ahead = { ticket: value.ticket, response: this.#send(url, { ...options, body }) };
    // Dash may never ask for it, and `send` has reported the failure.
    this.#ahead.response.catch(() => {});
  }

  /** @type {Send} */
  respond(url, options) {
    const [call, ahead] = [JSON.parse(String(options.body)), this.#ahead];
    this.#last = { url, options, call };
    if (!ahead || ahead.ticket !== call.inputs[0].value.ticket) return this.#send(url, options);
    this.#ahead = null;
    return ahead.response;
  }
}
