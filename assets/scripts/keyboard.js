// Keeps the focus where someone without a mouse expects it.

import { page } from "./page.js";

/** @type {import("./page.js").Feature} */
export const keyboardFeature = {
  actions: {
    scroll(id) {
      const place = document.getElementById(id);
      place?.setAttribute("tabindex", "-1");
      place?.focus({ preventScroll: true });
      place?.scrollIntoView({ block: "start" });
    },
  },
};

// A button that hides itself says in `data-successor` where the focus goes on.
document.addEventListener("click", async ({ target }) => {
  const button = target instanceof Element && target.closest("[data-successor]");
  if (!button) return;
  await page.settled();
  const untouched = document.activeElement === button || document.activeElement === document.body;
  const successor = document.querySelector(button.getAttribute("data-successor") ?? "");
  if (untouched && !button.getClientRects().length && successor instanceof HTMLElement) {
    successor.focus({ preventScroll: true });
  }
});
