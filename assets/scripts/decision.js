// The page Decision: the box of reasons, and the focus when a button has gone. The rest is components/callbacks/decision.py.

import { page } from "./page.js";

// The keys of one stretch of typing are one gesture, of which only the newest text is sent.
const TYPING = -1;

const box = () => /** @type {HTMLTextAreaElement | null} */ (document.querySelector("textarea#reasons"));
let wasPressed = false;

document.addEventListener("input", ({ target }) => {
  if (target === box()) page.act({ kind: "reasons", value: box()?.value.replace(/\p{Cs}/gu, "\ufffd") }, TYPING);
});
document.addEventListener("click", ({ target }) => {
  wasPressed = target instanceof Element && Boolean(target.closest(".decision button"));
});

/** @type {import("./page.js").Feature} */
export const decisionFeature = {
  show() {
    const reasons = box();
    if (reasons && reasons !== document.activeElement) reasons.value = page.reply.reasons;
    const next = /** @type {HTMLElement | null} */ (document.querySelector(".decision button:not(#job-panel *)"));
    if (wasPressed && document.activeElement === document.body) next?.focus();
    wasPressed = false;
  },
};
