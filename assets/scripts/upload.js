// One file on its way to the server: sent in chunks, then followed while it is read.

import { ask, insist, pause } from "./files_api.js";

const POLL_MS = 250;
const ENDS = ["done", "failed", "dismissed"];

export class Upload {
  /** `status` is as the server gives it. A failure has the server's `error`, or names a `word` of the page. */
  constructor(status, onChange) {
    Object.assign(this, { status, onChange });
  }

  get ended() {
    return ENDS.includes(this.status.stage);
  }

  get needsThisPage() {
    return Boolean(this.file) && ["next", "sending"].includes(this.status.stage);
  }

  /** Sends the file once `turn` has settled. */
  async send(file, turn) {
    this.file = file;
    await turn;
    if (this.ended) return;
    try {
      const { kind, name } = this.status;
      const { id, chunk } = await ask("POST", "/uploads", { kind, name, size: file.size });
      this.status.id = id;
      if (this.ended) return this.dismiss();
      for (let offset = 0; offset < file.size && !this.ended; offset += chunk) {
        const bytes = await file.slice(offset, offset + chunk).arrayBuffer().catch(unreadable);
        this.#update(await insist("PUT", `/uploads/${id}`, bytes, { offset }));
      }
    } catch (error) {
      this.#fail(error);
      this.#forget();
    }
    await this.follow();
  }

  async follow() {
    try {
      while (!this.ended) {
        await pause(POLL_MS);
        if (!this.ended) this.#update(await insist("GET", `/uploads/${this.status.id}`));
      }
    } catch (error) {
      this.#fail(error);
    }
  }

  /** Cancels it, or puts its outcome away. */
  dismiss() {
    this.status.stage = "dismissed";
    this.#forget();
    this.onChange(this);
  }

  #forget() {
    // If this does not arrive, the server ends the upload by itself.
    if (this.status.id) ask("DELETE", `/uploads/${this.status.id}`).catch(() => {});
  }

  #fail({ text, word = "offline" }) {
    this.#update({ stage: "failed", error: text, word });
  }

  #update(status) {
    if (this.ended) return;
    Object.assign(this.status, status);
    this.onChange(this);
  }
}

function unreadable(error) {
  throw Object.assign(error, { word: "unreadable" });
}
