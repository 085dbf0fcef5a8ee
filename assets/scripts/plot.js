// One chart on the page.

import { address } from "./address.js";
import { rangesFor } from "./axes.js";
import { fit } from "./figure.js";
import { shapeOf, sketch } from "./sketch.js";

const PLOT_CONFIG = { displayModeBar: false, doubleClick: false, showTips: false };
// Lines and dots grow along with type above this size.
const USUAL_TYPE = 14;

/**
 * As components/layout/cards.py gives it. With `opens`, a pick goes to another page: that of the edited plan, of A or of B.
 * @typedef {{name: string, position: number, title: string, measure: string, note: string, file_name: string, opens: string[] | null, figure: any}} Chart
 */
/** @typedef {{width: number, height: number, fontSize: number, lineScale?: number}} Frame */

export class Plot {
  /** @type {Frame | null} */
  frame = null;
  inView = false;
  /** @type {ReturnType<typeof rangesFor> | null} */
  #ranges = null;
  /** @type {string | null} */
  #shape = null;
  // What is on show, and what Plotly last drew in full.
  #shown = "";
  #drawn = "";

  /** @param {HTMLElement} node @param {Chart} chart */
  constructor(node, chart) {
    this.node = node;
    this.body = /** @type {HTMLElement} */ (node.parentElement);
    this.chart = chart;
  }

  /**
   * Reads the layout. All plots are measured before any is drawn, so that the browser lays out once.
   * @param {number} fontSize
   */
  measure(fontSize) {
    const { width, height, top, bottom } = this.body.getBoundingClientRect();
    const lineScale = Math.max(fontSize / USUAL_TYPE, 1);
    this.frame = { width: Math.floor(width), height: Math.floor(height), fontSize, lineScale };
    this.inView = top < innerHeight && bottom > 0;
  }

  /** With `holdAxis` the axis only grows. With `quickly` a sketch will do, if the axes can stay. */
  draw({ holdAxis = false, quickly = false } = {}) {
    if (!this.frame?.width) return;
    const { figure } = this.chart;
    this.#ranges = rangesFor(figure, holdAxis ? this.#ranges : null);
    const frame = { ...this.frame, ...this.#ranges };
    const wanted = JSON.stringify([figure, frame]);
    if (wanted === this.#shown && (quickly || wanted === this.#drawn)) return;
    this.#shown = wanted;
    const fitted = fit(figure, frame);
    const shape = shapeOf(fitted);
    if (quickly && shape && shape === this.#shape && sketch(this.node, fitted)) return;
    [this.#drawn, this.#shape] = [wanted, shape];
    window.Plotly.react(this.node, { ...fitted, config: PLOT_CONFIG });
    this.#listenForPicks(figure.data.some((/** @type {any} */ { meta }) => meta?.picks));
  }

  /** @param {boolean} hasPicks */
  #listenForPicks(hasPicks) {
    // Plotly has added these methods to the node.
    const plot = /** @type {any} */ (this.node);
    plot.classList.toggle("pickable", hasPicks);
    plot.removeAllListeners("plotly_click");
    plot.on("plotly_click", (/** @type {{points: any[]}} */ { points }) => {
      const point = points.find(({ data, pointIndex }) => data.meta?.picks?.[pointIndex]);
      if (!point) return;
      const { picks, plan } = point.data.meta;
      const [detail, { opens }] = [picks[point.pointIndex], this.chart];
      if (opens) address.go(`${opens[(plan ?? -1) + 1]}&${detail}`);
      else plot.dispatchEvent(new CustomEvent("pick", { detail, bubbles: true }));
    });
  }
}
