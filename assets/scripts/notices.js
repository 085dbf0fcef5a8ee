// Messages about the link and the server.

import { element, fill } from "./dom.js";

export class Notices {
  #messages = [];
  #trouble = null;
  #node = null;

  mount(root) {
    this.#node = root.querySelector("#notices");
    this.#render();
  }

  show(messages) {
    this.#messages = messages;
    this.#trouble = null;
    this.#render();
  }

  /** `kind` is "offline" or "failed". */
  trouble(kind) {
    this.#trouble = kind;
    this.#render();
  }

  #render() {
    if (!this.#node) return;
    const texts = [...(this.#trouble ? [this.#node.dataset[this.#trouble]] : []), ...this.#messages];
    fill(this.#node, texts, () => texts.map((text) => element("p", { role: "alert" }, text)));
  }
}
