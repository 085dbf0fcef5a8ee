// The presentation mode. It is a class on the document, so it outlasts a change of language.

import { page } from "./page.js";

/** @type {Record<string, string>} */
const DIRECTIONS = { ArrowLeft: "-1", ArrowRight: "1" };
// These need the arrow keys for themselves.
const USES_ARROWS = "input, select, textarea, .table";

const mode = document.documentElement.classList;

/** @param {boolean} on */
function present(on) {
  mode.toggle("presenting", on);
  // The tour's start may still be under way, so the callback decides whether there is one to end.
  if (!on && document.querySelector(".tour")) page.act({ kind: "tour", value: "stop" });
  scrollTo({ top: 0 });
  const button = document.querySelector(`[data-action="${on ? "stop-presenting" : "present"}"]`);
  if (button instanceof HTMLElement) button.focus();
}

document.addEventListener("keydown", ({ key, target, altKey, ctrlKey, metaKey }) => {
  if (!mode.contains("presenting") || altKey || ctrlKey || metaKey) return;
  if (key === "Escape") present(false);
  const isFree = target instanceof Element && !target.closest(USES_ARROWS);
  // The callback ignores these until the tour has been started.
  if (key in DIRECTIONS && isFree && document.querySelector(".tour")) page.act({ kind: "tour", value: DIRECTIONS[key] });
});

/** @type {import("./page.js").Feature} */
export const presentingFeature = {
  actions: { present: () => present(true), "stop-presenting": () => present(false) },
  show(isNewFrame) {
    if (isNewFrame && !document.querySelector(".presenter")) mode.remove("presenting");
  },
};
