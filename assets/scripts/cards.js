// The chart cards. Drawing costs more than all else, so only what is in view is drawn at once.

import { element, fill, setAttribute, setText } from "./dom.js";
import { fit, rangeFor } from "./figure.js";

const PLOT_CONFIG = { displayModeBar: false, doubleClick: false, showTips: false };
const CATCH_UP_MS = 400;

class Card {
  chart = null;
  #range = null;
  #drawn = null;

  constructor(node) {
    this.node = node;
    this.plot = element("div", { class: "plot", role: "img", "aria-labelledby": node.querySelector("h2").id });
    this.table = element("div", { class: "table", tabindex: 0, hidden: "" });
    this.body = node.querySelector(".card-body");
    this.body.replaceChildren(this.plot, this.table);
  }

  show(chart, position) {
    this.chart = chart;
    if (this.node.hidden !== !chart) this.node.hidden = !chart;
    setAttribute(this.node, "data-position", position);
    if (!chart) return;
    setText(this.node.querySelector("h2"), chart.title);
    setText(this.node.querySelector(".measure"), chart.measure);
    setText(this.node.querySelector(".note"), chart.note);
    setAttribute(this.node.querySelector('[data-action="table"]'), "aria-pressed", Boolean(chart.table));
    if (this.table.hidden !== !chart.table) this.table.hidden = !chart.table;
    fill(this.table, chart.table, (rows) => (rows ? [tableOf(rows)] : []));
  }

  /** Reads the layout. All cards are measured before any is drawn, so that the browser lays out once. */
  measure() {
    const { width, height, top, bottom } = this.body.getBoundingClientRect();
    this.size = { width: Math.floor(width), height: Math.floor(height) };
    this.inView = top < innerHeight && bottom > 0;
  }

  draw(held, fontSize) {
    if (!this.chart || !this.size.width) return;
    const { figure } = this.chart;
    this.#range = rangeFor(figure.extent, held && this.#range);
    const frame = { ...this.size, range: this.#range, fontSize };
    const key = JSON.stringify([figure, frame]);
    if (key === this.#drawn) return;
    this.#drawn = key;
    window.Plotly.react(this.plot, { ...fit(figure, frame), config: PLOT_CONFIG });
  }
}

function tableOf([header, ...rows]) {
  const row = ([first, ...cells]) =>
    element("tr", {}, element("th", { scope: "row" }, first), ...cells.map((cell) => element("td", {}, cell)));
  const head = element("tr", {}, ...header.map((name) => element("th", { scope: "col" }, name)));
  return element("table", {}, element("thead", {}, head), element("tbody", {}, ...rows.map(row)));
}

export class Cards {
  #cards;
  #held = false;
  #catchUp = null;
  #fontSize = 13;
  #watchers;

  constructor(root) {
    this.root = root;
    this.#cards = new Map([...root.querySelectorAll("[data-chart]")].map((node) => [node.dataset.chart, new Card(node)]));
    this.#watchers = [new IntersectionObserver(() => this.draw()), new ResizeObserver(() => this.draw())];
    for (const watcher of this.#watchers) for (const card of this.#cards.values()) watcher.observe(card.body);
  }

  /** While `held`, an axis only grows. */
  show(charts, held) {
    this.#held = held;
    for (const [name, card] of this.#cards) {
      const position = charts.findIndex((chart) => chart.name === name);
      card.show(charts[position], position);
    }
    this.draw();
  }

  draw() {
    if (!window.Plotly) return;
    this.#fontSize = parseFloat(getComputedStyle(this.root).fontSize);
    const cards = [...this.#cards.values()];
    for (const card of cards) card.measure();
    for (const card of cards) if (card.inView) card.draw(this.#held, this.#fontSize);
    this.#drawLater(cards.filter((card) => card.chart && !card.inView), CATCH_UP_MS);
  }

  /** One at a time and only at rest, so that the next touch never waits for long. */
  #drawLater([card, ...rest], delay) {
    clearTimeout(this.#catchUp);
    if (!card || this.#held) return;
    this.#catchUp = setTimeout(() => {
      card.draw(false, this.#fontSize);
      this.#drawLater(rest, 20);
    }, delay);
  }

  postpone() {
    clearTimeout(this.#catchUp);
  }

  close() {
    this.postpone();
    for (const watcher of this.#watchers) watcher.disconnect();
    for (const card of this.#cards.values()) window.Plotly?.purge(card.plot);
  }
}
