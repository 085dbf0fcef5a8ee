// Decides when each chart is drawn. Drawing costs more than all else, so what can wait does.

import { config } from "./address.js";
import { Plot } from "./plot.js";

// How long the hand must rest before sketches are drawn in full, and before charts out of view catch up.
const FINISH_MS = 180;
const CATCH_UP_MS = 500;

const PAINT_MS = 30;
const RETRY_MS = 2000;

/** @param {(loaded: unknown) => void} onload */
function loadPlotly(onload) {
  const script = Object.assign(document.createElement("script"), { src: config.plotly, onload });
  script.onerror = () => {
    script.remove();
    setTimeout(() => loadPlotly(onload), RETRY_MS);
  };
  document.head.append(script);
}

class Plots {
  onFinished = () => {};
  /** @type {Map<HTMLElement, Plot>} */
  #plots = new Map();
  #watchers = [new IntersectionObserver(() => this.#draw()), new ResizeObserver(() => this.#draw())];
  #held = false;
  #sketching = false;
  #due = false;
  /** @type {"cold" | "warming" | "warm"} */
  #warmth = "cold";
  #later = 0;
  /** @type {import("./plot.js").Frame | null} */
  #paper = null;

  /** Settles when Plotly is there. */
  ready = new Promise(loadPlotly).then(() => this.#finish());

  get finished() {
    return Boolean(window.Plotly) && !this.#sketching && this.#warmth !== "warming";
  }

  /** Those of a study's page, in the order in which they stand. */
  get charts() {
    return [...this.#plots.values()].map(({ chart }) => chart).sort((a, b) => a.position - b.position);
  }

  /** @param {HTMLElement} node @param {import("./plot.js").Chart} chart */
  show(node, chart) {
    const plot = this.#plots.get(node) ?? new Plot(node, chart);
    plot.chart = chart;
    this.#plots.set(node, plot);
    for (const watcher of this.#watchers) watcher.observe(plot.body);
    this.#due = true;
    queueMicrotask(() => this.#due && this.#draw());
  }

  /** @param {HTMLElement} node */
  remove(node) {
    const body = this.#plots.get(node)?.body;
    if (body) for (const watcher of this.#watchers) watcher.unobserve(body);
    this.#plots.delete(node);
    window.Plotly?.purge(node);
  }

  /**
   * @param {boolean} sliding a slider made the last change
   * @param {boolean} held the hand is still on it
   */
  draw(sliding, held) {
    [this.#sketching, this.#held] = [sliding, held];
    // Measuring would lay the page out an extra time. The watchers tell if the new words have moved a chart.
    this.#draw(!sliding);
  }

  /**
   * Draws every chart at once in this frame, and keeps it so. With null they fit their cards again.
   * @param {import("./plot.js").Frame | null} paper
   */
  drawFor(paper) {
    this.#paper = paper;
    this.#draw();
  }

  /** A new view is on its way. */
  postpone() {
    clearTimeout(this.#later);
  }

  #draw(measuring = true) {
    this.#due = false;
    if (!window.Plotly) return;
    this.postpone();
    const all = [...this.#plots.values()];
    if (this.#paper) return all.forEach((plot) => Object.assign(plot, { frame: this.#paper }).draw());
    if (measuring || all.some((plot) => !plot.frame)) {
      const fontSize = parseFloat(getComputedStyle(document.body).fontSize);
      for (const plot of all) plot.measure(fontSize);
    }
    const manner = { holdAxis: this.#held || this.#sketching, quickly: this.#sketching };
    const inView = all.filter((plot) => plot.inView).sort((a, b) => a.chart.position - b.chart.position);
    // Plotly's very first chart takes long, so it is painted before the next one is begun.
    for (const plot of this.#warmth === "warm" ? inView : inView.slice(0, 1)) plot.draw(manner);
    if (this.#warmth === "cold" && inView.length) this.#warmUp();
    if (this.#sketching) this.#later = setTimeout(() => this.#finish(), FINISH_MS);
    else if (!this.#held) this.#catchUp(all, CATCH_UP_MS);
  }

  #warmUp() {
    this.#warmth = "warming";
    setTimeout(() => {
      this.#warmth = "warm";
      this.#finish();
    }, PAINT_MS);
  }

  #finish() {
    this.#sketching = false;
    this.#draw();
    this.onFinished();
  }

  /**
   * One at a time, so that the next touch never waits for long.
   * @param {Plot[]} waiting
   * @param {number} delay
   */
  #catchUp([plot, ...rest], delay) {
    if (!plot) return;
    this.#later = setTimeout(() => {
      if (plot.node.isConnected) plot.draw();
      this.#catchUp(rest, 20);
    }, delay);
  }
}

export const plots = new Plots();
