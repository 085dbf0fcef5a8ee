// The React side of components/elements.py.
//
// Dash's cost grows with the number of components in its layout. So the callbacks' `html.*` trees do not become
// components: each is the content of a `Slot`, and is drawn here as plain React elements.

import { lines } from "./line.js";
import { plots } from "./plots.js";

const { createElement, Fragment, memo, useEffect, useLayoutEffect, useRef, useSyncExternalStore } = window.React;

/** @typedef {import("./line.js").Props} Props */

/** @type {Props} */
const parts = {};
/** @type {Set<() => void>} */
const slots = new Set();

/**
 * Fills the slots of these names. The document has changed when this returns.
 * @param {Props} changed
 */
export function fillSlots(changed) {
  Object.assign(parts, changed);
  window.ReactDOM.flushSync(() => slots.forEach((refresh) => refresh()));
}

/** @param {any} tree as Dash writes it: `{type, props}`, a list, a text or nothing @returns {any} */
function drawn(tree) {
  if (Array.isArray(tree)) return createElement(Fragment, null, ...tree.map(drawn));
  if (!tree?.type) return tree ?? null;
  if (tree.type in OWN) return createElement(OWN[tree.type], tree.props);
  const { children, tag = tree.type.toLowerCase(), ...attributes } = tree.props;
  return createElement(tag, attributes, ...(children == null ? [] : [children].flat().map(drawn)));
}

/** @param {() => void} refresh */
function subscribe(refresh) {
  slots.add(refresh);
  return () => slots.delete(refresh);
}

/** @param {{name: string}} props */
function Slot({ name }) {
  return drawn(useSyncExternalStore(subscribe, () => parts[name]));
}

/** @param {Props} props */
function Plot({ chart, ...attributes }) {
  const node = useRef();
  useLayoutEffect(() => {
    const own = node.current;
    return () => plots.remove(own);
  }, []);
  useLayoutEffect(() => plots.show(node.current, chart), [chart]);
  return createElement("div", { ...attributes, ref: node, className: "plot", role: "img" });
}

/** @type {Props} */
const OWN = {
  Slot,
  Plot,
  Group: (/** @type {Props} */ { children }) => drawn(children),
  Remembered: memo(
    (/** @type {Props} */ { children }) => drawn(children),
    (/** @type {Props} */ before, /** @type {Props} */ after) => before.digest === after.digest,
  ),
};

/** @param {Props} props */
function Line({ id, reply, setProps, ...outputs }) {
  useEffect(() => lines.get(id)?.connect(setProps), [id, setProps]);
  useLayoutEffect(() => lines.get(id)?.receive(reply, outputs), [reply]);
  return null;
}

// A page that opens on a long plan may order it before Dash has drawn the Job.
/** @type {Props} */
let early = {};

/** What job.js needs of the background callback. */
export const jobLine = {
  set: (/** @type {Props} */ props) => void Object.assign(early, props),
  /** @type {(progress: Props) => void} */
  onProgress() {},
  /** @type {(outcome: Props) => void} */
  onOutcome() {},
};

/** @param {Props} props */
function Job({ progress, outcome, setProps }) {
  useEffect(() => {
    jobLine.set = setProps;
    if (early.order) setProps({ order: early.order });
    early = {};
  }, [setProps]);
  useEffect(() => void (progress && jobLine.onProgress(progress)), [progress]);
  useEffect(() => void (outcome && jobLine.onOutcome(outcome)), [outcome]);
  return null;
}

/** @param {Props} props */
function Screen({ children }) {
  return createElement("div", { className: "screen" }, createElement(Slot, { name: "frame" }), children);
}

window.wvp = { Screen, Line, Job };
