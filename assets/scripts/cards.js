// Decides when each chart is drawn. Drawing costs more than all else, so what can wait does.

import { Card } from "./card.js";

// How long the hand must rest before sketches are drawn in full, and before charts out of view catch up.
const FINISH_MS = 180;
const CATCH_UP_MS = 500;

export class Cards {
  #root;
  #cards;
  #watchers;
  #onFinished;
  #held = false;
  #later = null;
  #sketching = false;
  #paper = null;

  constructor(root, onFinished) {
    this.#root = root;
    this.#onFinished = onFinished;
    const nodes = [...root.querySelectorAll("[data-chart]")];
    this.#cards = new Map(nodes.map((node) => [node.dataset.chart, new Card(node)]));
    this.#watchers = [new IntersectionObserver(() => this.#draw()), new ResizeObserver(() => this.#draw())];
    for (const watcher of this.#watchers) for (const card of this.#cards.values()) watcher.observe(card.body);
  }

  get finished() {
    return Boolean(window.Plotly) && !this.#sketching;
  }

  /** `sliding` says that a slider made this change, and `held` that the hand is still on it. */
  show(charts, { sliding, held }) {
    [this.#sketching, this.#held] = [sliding, held];
    for (const [name, card] of this.#cards) {
      const position = charts.findIndex((chart) => chart.name === name);
      card.describe(charts[position], position);
    }
    this.#draw();
  }

  /** Draws every chart at once in this frame, and keeps it so. With null they fit their cards again. */
  drawFor(paper) {
    this.#paper = paper;
    this.#draw();
  }

  /** A new view is on its way. */
  postpone() {
    clearTimeout(this.#later);
  }

  close() {
    this.postpone();
    for (const watcher of this.#watchers) watcher.disconnect();
    for (const card of this.#cards.values()) window.Plotly?.purge(card.plot);
  }

  #draw() {
    if (!window.Plotly) return;
    const cards = [...this.#cards.values()].filter((card) => card.chart);
    if (this.#paper) return this.#drawOnPaper(cards);
    const fontSize = parseFloat(getComputedStyle(this.#root).fontSize);
    for (const card of cards) card.measure(fontSize);
    const manner = { holdAxis: this.#held || this.#sketching, quickly: this.#sketching };
    for (const card of cards) if (card.inView) card.draw(manner);
    this.postpone();
    if (this.#sketching) this.#later = setTimeout(() => this.#finish(), FINISH_MS);
    else if (!this.#held) this.#catchUp(cards, CATCH_UP_MS);
  }

  #drawOnPaper(cards) {
    this.postpone();
    for (const card of cards) {
      card.frame = this.#paper;
      card.draw({ holdAxis: false, quickly: false });
    }
  }

  #finish() {
    this.#sketching = false;
    this.#draw();
    this.#onFinished();
  }

  /** One at a time, so that the next touch never waits for long. */
  #catchUp([card, ...rest], delay) {
    if (!card) return;
    this.#later = setTimeout(() => {
      card.draw({ holdAxis: false, quickly: false });
      this.#catchUp(rest, 20);
    }, delay);
  }
}
