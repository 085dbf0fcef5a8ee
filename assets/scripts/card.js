// One chart's card: its words, its plot and its table.

import { rangesFor } from "./axes.js";
import { element, fill, setAttribute, setText, tableOf } from "./dom.js";
import { fit } from "./figure.js";
import { shapeOf, sketch } from "./sketch.js";

const PLOT_CONFIG = { displayModeBar: false, doubleClick: false, showTips: false };
// Lines and dots grow along with type above this size.
const USUAL_TYPE = 14;

export class Card {
  chart = null;
  #ranges = null;
  #shape = null;
  // What is on show, and what Plotly last drew in full.
  #shown = null;
  #drawn = null;

  constructor(node) {
    this.node = node;
    this.plot = element("div", { class: "plot", role: "img", "aria-labelledby": node.querySelector("h2").id });
    this.table = element("div", { class: "table", tabindex: 0, hidden: "" });
    this.body = node.querySelector(".card-body");
    this.body.replaceChildren(this.plot, this.table);
  }

  describe(chart, position) {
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
  measure(fontSize) {
    const { width, height, top, bottom } = this.body.getBoundingClientRect();
    const lineScale = Math.max(fontSize / USUAL_TYPE, 1);
    this.frame = { width: Math.floor(width), height: Math.floor(height), fontSize, lineScale };
    this.inView = top < innerHeight && bottom > 0;
  }

  /** With `holdAxis` the axis only grows. With `quickly` a sketch will do, if the axes can stay. */
  draw({ holdAxis, quickly }) {
    if (!this.chart || !this.frame.width) return;
    const { figure } = this.chart;
    this.#ranges = rangesFor(figure, holdAxis ? this.#ranges : null);
    const frame = { ...this.frame, ...this.#ranges };
    const wanted = JSON.stringify([figure, frame]);
    if (wanted === this.#shown && (quickly || wanted === this.#drawn)) return;
    this.#shown = wanted;
    const fitted = fit(figure, frame);
    const shape = shapeOf(fitted);
    if (quickly && shape && shape === this.#shape && sketch(this.plot, fitted)) return;
    [this.#drawn, this.#shape] = [wanted, shape];
    window.Plotly.react(this.plot, { ...fitted, config: PLOT_CONFIG });
    this.plot.classList.toggle("pickable", figure.data.some(({ meta }) => meta?.picks));
    this.plot.removeAllListeners("plotly_click");
    this.plot.on("plotly_click", ({ points }) => this.#pick(points));
  }

  #pick(points) {
    const detail = points.map(({ data, pointIndex }) => data.meta?.picks?.[pointIndex]).find(Boolean);
    if (detail) this.node.dispatchEvent(new CustomEvent("pick", { detail, bubbles: true }));
  }
}
