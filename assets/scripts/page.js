// Sends what the user does to the callback in components/callbacks/page.py, and shows what comes back.

import { address, config } from "./address.js";
import { Controls } from "./controls.js";
import { setAttribute } from "./dom.js";
import { fillSlots, jobLine } from "./elements.js";
import { Gate } from "./gate.js";
import { Job } from "./job.js";
import { withKnownTrees } from "./known.js";
import { Line } from "./line.js";
import { memory } from "./memory.js";
import { plots } from "./plots.js";

const TIMEOUT_MS = 10_000;

/** @typedef {import("./line.js").Props} Props */

/**
 * What a page offers beside its sliders and charts.
 * @typedef {object} Feature
 * @property {Record<string, (value: string, button: HTMLElement) => unknown>} [actions] by their buttons' `data-action`
 * @property {(action: import("./gate.js").Action) => boolean} [takes] whether it deals with what a control sends
 * @property {(isNewFrame: boolean) => void} [show] called after each reply; a new page or language has a new frame
 */

const line = new Line("page", TIMEOUT_MS, { isUrgent: true });
/** @type {Feature[]} */
const features = [];
let gestures = 0;
let otherWork = 0;
/** A whole tour is one step for Back. @type {number | undefined} */
let tourGesture;
/** The last job's outcome and its order, for a server that cannot cache it. @type {{order: string, view: Props} | null} */
let computed = null;

const screen = () => document.querySelector(".screen");

const gate = new Gate({
  ask({ action }) {
    const place = { page: address.page(), link: address.link(), language: address.language() };
    return withKnownTrees((known) => line.ask({ ...place, action, showing: page.reply.showing, memory: memory.read(), known }));
  },
  accept(answer, { action, gesture }) {
    page.reply = answer.reply;
    if (computed?.order === JSON.stringify(page.reply.order)) Object.assign(answer.parts, takeOver(computed.view));
    memory.keep(page.reply.keep);
    // Back needs no step: it has ended the tour, and brought its own address.
    const step = gesture === undefined ? undefined : (tourGesture ?? gesture);
    address.show(page.reply.link, step, action?.kind === "slide");
    tourGesture = page.reply.touring ? (tourGesture ?? gesture) : undefined;
  },
  show({ parts }, { action, gesture }) {
    fillSlots({ ...parts, trouble: null });
    if (parts.frame) job.mount(document);
    if (gesture === undefined && parts.frame) scrollTo({ top: 0 });
    job.want(page.reply.order);
    refresh(action?.kind === "slide", Boolean(parts.frame));
  },
  fail(kind) {
    page.tell(kind);
    if (kind !== "offline") refresh();
  },
});

const job = new Job(jobLine, {
  // The outcome comes while React draws, when no slot can be filled.
  onView: (/** @type {Props} */ view, /** @type {Props} */ order) =>
    queueMicrotask(() => {
      computed = { view, order: JSON.stringify(order) };
      fillSlots(takeOver(view));
      refresh();
    }),
  onStage: markBusy,
});

const controls = new Controls({
  act: (action, gesture) => features.some(({ takes }) => takes?.(action)) || act(action, gesture),
  newGesture: () => ++gestures,
  onRelease: () => gate.idle && refresh(true),
});

export const page = {
  /** The last reply of the callback. @type {Props} */
  reply: {},
  act,
  controls,

  /** Resolves once every action has been answered, and Plotly is there. */
  settled: () => Promise.all([gate.settled(), plots.ready]),

  /**
   * Marks the page as busy until the work ends.
   * @template T
   * @param {Promise<T>} work
   */
  busyWith(work) {
    otherWork += 1;
    markBusy();
    return work.finally(() => {
      otherWork -= 1;
      markBusy();
    });
  },

  /** @param {import("./connection.js").TroubleKind} kind */
  tell(kind) {
    const texts = config.troubles[address.language()];
    const trouble = { type: "P", props: { role: "alert", children: texts[kind] ?? texts.failed } };
    fillSlots(page.reply.showing ? { trouble } : { frame: { type: "Div", props: { id: "notices", children: trouble } } });
  },

  /** @param {Feature[]} offered */
  start(offered) {
    features.push(...offered);
    address.normalise();
    address.onTravel((arrival) => {
      gate.clear();
      gate.add(arrival && { action: { kind: arrival } });
      job.want(null);
      markBusy();
    });
    memory.onChange(() => gate.add());
    plots.onFinished = markBusy;
    gate.add();
  },
};

/** @param {import("./gate.js").Action} action @param {number} gesture */
function act(action, gesture = ++gestures) {
  plots.postpone();
  gate.add({ action, gesture });
  markBusy();
}

/** A job's view takes the place of the pending one. A refused value stays in its box. @param {Props} view */
function takeOver({ parts, reply }) {
  const { settings, toolbar, ...figures } = parts;
  page.reply = { ...page.reply, ...reply };
  memory.keep(reply.keep);
  return page.reply.refused ? figures : { ...figures, settings, toolbar };
}

function refresh(sliding = false, isNewFrame = false) {
  const { showing, title, marks, editing, order } = page.reply;
  const root = screen();
  if (!showing || !root) return;
  const held = Boolean(controls.held) || (sliding && !gate.idle);
  if (!held && sliding) address.flushAfterPaint();
  else if (!held) address.flush();
  if (isNewFrame) {
    document.title = title;
    for (const node of [document.documentElement, root]) node.setAttribute("lang", showing.language);
  }
  const waiting = order ? ["pending", ...(plots.charts.length ? [] : ["blank"])] : [];
  setAttribute(root, "class", ["screen", ...marks, ...waiting].join(" "));
  setAttribute(root, "data-editing", editing);
  for (const button of root.querySelectorAll('[data-action^="export-"]')) button.toggleAttribute("disabled", Boolean(order));
  controls.show(!gate.idle);
  for (const feature of features) feature.show?.(isNewFrame);
  plots.draw(sliding, held);
  markBusy();
}

function markBusy() {
  const root = screen();
  if (root) setAttribute(root, "aria-busy", String(!gate.idle || job.underWay || otherWork > 0 || !plots.finished));
}

/** @type {Feature} */
const own = {
  actions: { "cancel-job": () => job.cancel(), "start-job": () => job.restart() },
};

document.addEventListener("click", ({ target }) => {
  const button = target instanceof Element && target.closest("[data-action]");
  if (!(button instanceof HTMLElement)) return;
  const { action = "", value = "" } = button.dataset;
  const perform = [own, ...features].map(({ actions }) => actions?.[action]).find(Boolean);
  if (perform) perform(value, button);
  else act({ kind: action, value });
  if ("toTop" in button.dataset) scrollTo({ top: 0 });
});
document.addEventListener("pick", (event) => act({ kind: "set", value: /** @type {CustomEvent} */ (event).detail }));
