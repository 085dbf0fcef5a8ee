// A long computation: orders it once the hand rests, shows how far it is, and cancels it when it is no longer wanted.

import { setAttribute, setText } from "./dom.js";

const REST_MS = 350;
const BUSY_RETRY_MS = 1500;
// Dash does not tell when a poll fails; it just stops polling.
const SILENCE_MS = 30_000;
const UNDER_WAY = ["running", "busy"];

export class Job {
  #line;
  #onView;
  #onStage;
  #panel = null;
  #wanted = null;
  #stage = null;
  #done = null;
  #timer = null;
  #tickets = 0;
  // The ticket of the job that the server is working on for us.
  #ticket = null;
  #cancels = 0;
  #stray = null;

  /** `line` is the Job of elements.js. */
  constructor(line, { onView, onStage }) {
    [this.#line, this.#onView, this.#onStage] = [line, onView, onStage];
    line.onProgress = (progress) => this.#progress(progress);
    line.onOutcome = (outcome) => this.#outcome(outcome);
  }

  get underWay() {
    return UNDER_WAY.includes(this.#stage);
  }

  mount(root) {
    this.#panel = root.querySelector("#job-panel");
    this.#render();
  }

  /** `wanted` is `{study, question}`, or null for nothing. Asking for the same again changes nothing. */
  want(wanted) {
    if (JSON.stringify(wanted) === JSON.stringify(this.#wanted)) return;
    this.#wanted = wanted;
    this.#stop(wanted && "running");
    if (wanted) this.#after(REST_MS, () => this.#order());
  }

  cancel() {
    this.#stop("cancelled");
    this.#panel.querySelector('[data-action="start-job"]').focus();
  }

  restart() {
    this.#stop("running");
    this.#order();
    this.#panel.querySelector('[data-action="cancel-job"]').focus();
  }

  #order() {
    this.#ticket = ++this.#tickets;
    this.#line.set({ order: { ticket: this.#ticket, ...this.#wanted } });
    this.#watch();
  }

  #stop(stage) {
    if (this.#ticket) this.#line.set({ cancel: ++this.#cancels });
    this.#end(stage);
  }

  #end(stage) {
    clearTimeout(this.#timer);
    [this.#ticket, this.#done, this.#stage] = [null, null, stage];
    this.#render();
    this.#onStage();
  }

  #progress({ ticket, done }) {
    if (ticket === this.#ticket) {
      if (done !== null) [this.#done, this.#stage] = [done, "running"];
      this.#watch();
      this.#render();
    } else if (!this.#ticket && ticket !== this.#stray) {
      // It was cancelled before Dash knew its id.
      this.#stray = ticket;
      this.#line.set({ cancel: ++this.#cancels });
    }
  }

  #outcome({ ticket, view, trouble = "failed" }) {
    if (ticket !== this.#ticket) return;
    this.#stray = ticket;
    if (view) this.#onView(view, this.#wanted);
    if (view) this.#wanted = null;
    this.#end(view ? null : trouble);
    if (this.#stage === "busy") this.#after(BUSY_RETRY_MS, () => this.#order());
  }

  /** A hidden tab polls rarely, so there silence means nothing. */
  #watch() {
    const hidden = document.hidden;
    this.#after(SILENCE_MS, () => (hidden || document.hidden ? this.#watch() : this.#stop("lost")));
  }

  #after(delay, then) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(then, delay);
  }

  #render() {
    const panel = this.#panel;
    if (!panel) return;
    panel.hidden = !this.#stage;
    setAttribute(panel, "data-stage", this.#stage ?? "");
    setText(panel.querySelector('[role="status"]'), JSON.parse(panel.dataset.stages)[this.#stage] ?? "");
    const bar = panel.querySelector("progress");
    if (this.#done === null) bar.removeAttribute("value");
    else bar.value = this.#done;
    bar.hidden = panel.querySelector('[data-action="cancel-job"]').hidden = !this.underWay;
    panel.querySelector('[data-action="start-job"]').hidden = this.underWay;
  }
}
