// Makes the page ready for paper, whether the button or the browser's own menu asks for it.

import { address } from "./address.js";
import { page } from "./page.js";
import { plots } from "./plots.js";

// A chart on A4 between the margins of print.css, in CSS pixels.
const PAPER = { width: 680, height: 320, fontSize: 13 };
// The titles of an overview's panels stand side by side.
const PAPER_FOR_PANELS = { ...PAPER, fontSize: 9 };

const { classList: mode, style } = document.documentElement;
/** @type {(() => void) | null} */
let undo = null;

addEventListener("beforeprint", () => {
  const link = document.querySelector("#printed-inputs a");
  if (undo || !link) return;
  address.flush();
  Object.assign(link, { href: location.href, textContent: location.href });
  style.setProperty("--paper-chart", `${PAPER.height}px`);
  const presenting = mode.contains("presenting");
  mode.remove("presenting");
  plots.drawFor(page.reply.marks.includes("overview") ? PAPER_FOR_PANELS : PAPER);
  undo = () => {
    mode.toggle("presenting", presenting);
    plots.drawFor(null);
  };
});

addEventListener("afterprint", () => {
  undo?.();
  undo = null;
});

/** @type {import("./page.js").Feature} */
export const printingFeature = { actions: { print: () => page.settled().then(() => print()) } };
