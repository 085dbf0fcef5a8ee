// One stored file: what was understood of it, and what can be done with it.

import { config } from "./address.js";
import { Card } from "./card.js";
import { element } from "./dom.js";

export class FileCard {
  #card = null;
  #watcher = null;

  /** `page` has the `words`, the `longestName`, the `titleOf` a kind, and `rename` and `remove`. */
  constructor(file, page) {
    Object.assign(this, { file, page });
    this.head = element("div", { class: "file-head" });
    const facts = file.facts.map(({ name, label, value }) =>
      element("div", {}, element("dt", {}, label), element("dd", { "data-result": name }, value)),
    );
    const links = file.links.map(({ text, link }) => element("a", { href: config.prefix + link }, text));
    const about = element(
      "div",
      { class: "about" },
      element("dl", {}, ...facts),
      element("ul", {}, ...file.remarks.map((remark) => element("li", {}, remark))),
      element("p", { class: "uses" }, ...links),
    );
    this.node = element("article", { class: "file", "data-file": file.id, "data-kind": file.kind }, this.head, about);
    if (file.chart) this.node.append(this.#chart());
    this.#showName();
  }

  draw() {
    if (!this.#card || !window.Plotly) return;
    this.#card.measure(parseFloat(getComputedStyle(this.node).fontSize));
    this.#card.draw({});
  }

  close() {
    this.#watcher?.disconnect();
    if (this.#card) window.Plotly?.purge(this.#card.plot);
    this.node.remove();
  }

  #chart() {
    const { kind, id, chart } = this.file;
    const describe = (asTable) => this.#card.describe({ ...chart, table: asTable ? chart.table : null }, "preview");
    const toggle = this.#button("table", () => describe(!this.#card.chart.table));
    const node = element(
      "section",
      { class: "card", "data-chart": kind },
      element("h2", { id: `title-${kind}-${id}` }),
      element("div", { class: "card-tools" }, element("p", { class: "measure" }), toggle),
      element("div", { class: "card-body" }),
      element("p", { class: "note" }),
    );
    this.#card = new Card(node);
    describe(false);
    this.#watcher = new ResizeObserver(() => this.draw());
    this.#watcher.observe(this.#card.body);
    return node;
  }

  #showName(focusOn) {
    this.#setHead(
      element("h2", { class: "name" }, this.file.name),
      this.#button("rename", () => this.#askName()),
      this.#button("delete", () => this.#askToDelete()),
    );
    if (focusOn) this.head.querySelector(`[data-action="${focusOn}"]`).focus();
  }

  #askName() {
    const { words, longestName } = this.page;
    const box = element("input", { type: "text", required: "", maxlength: longestName, "aria-label": words.name });
    const form = element("form", {}, box, this.#button("save", null, "submit"));
    form.onsubmit = async (event) => {
      event.preventDefault();
      await this.page.rename(this.file, box.value);
      this.#showName("rename");
    };
    this.#setHead(form, this.#wayBack("rename"));
    box.value = this.file.name;
    box.focus();
    box.select();
  }

  #askToDelete() {
    const back = this.#wayBack("delete");
    this.#setHead(
      element("h2", { class: "name" }, this.file.name),
      element("p", { role: "alert" }, this.page.words.sure),
      this.#button("confirm", () => this.page.remove(this.file)),
      back,
    );
    back.focus();
  }

  #wayBack(action) {
    const goBack = () => this.#showName(action);
    this.head.onkeydown = ({ key }) => {
      if (key === "Escape") goBack();
    };
    return this.#button("cancel", goBack);
  }

  #setHead(...parts) {
    this.head.replaceChildren(element("span", { class: "kind" }, this.page.titleOf(this.file.kind)), ...parts);
  }

  #button(action, onclick, type = "button") {
    return Object.assign(element("button", { type, "data-action": action }, this.page.words[action]), { onclick });
  }
}
