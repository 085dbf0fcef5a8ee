// The address bar: it shows the state, and each gesture is one step for Back.

import { memory } from "./memory.js";

/** As components/server/document.py writes it. @type {{prefix: string, plotly: string, pages: string[], troubles: any}} */
export const config = JSON.parse(document.getElementById("wvp-config")?.textContent ?? "");

/** @typedef {"return" | "tab"} Arrival asks the callback to add what the page was left with */

const LANGUAGES = ["nl", "en"];
// Browsers refuse to rewrite the address many times a second.
const REWRITE_PAUSE_MS = 350;
const PAINT_MS = 100;

/** @type {number | null} */
let pushedGesture = null;
let rewrite = 0;
/** @type {string | null} */
let pending = null;
// Whether the pending link becomes a new step for Back.
let isStep = false;

function flush() {
  clearTimeout(rewrite);
  if (pending !== null) history[isStep ? "pushState" : "replaceState"](null, "", `?${pending}`);
  [rewrite, pending, isStep] = [0, null, false];
}

/** Writing the address keeps the browser busy, and the chart comes first. A hidden tab never paints. */
function flushAfterPaint() {
  const soon = (/** @type {number} */ delay) => {
    clearTimeout(rewrite);
    rewrite = setTimeout(flush, delay);
  };
  soon(PAINT_MS);
  requestAnimationFrame(() => soon(0));
}

/** @param {{pathname: string}} place */
const pageAt = ({ pathname }) => pathname.slice(config.prefix.length).replace(/\/$/, "");

export const address = {
  page: () => pageAt(location),
  link: () => pending ?? location.search.slice(1),

  language() {
    const named = new URLSearchParams(location.search).getAll("lang").pop()?.trim() ?? "";
    const wishes = [named.toLowerCase(), ...navigator.languages.map((tag) => tag.slice(0, 2).toLowerCase())];
    return wishes.find((code) => LANGUAGES.includes(code)) ?? "en";
  },

  normalise() {
    if (address.page() === "") history.replaceState(null, "", config.prefix + config.pages[0] + location.search);
  },

  /**
   * @param {string} link
   * @param {number} [gesture] without one, the link only spells out what the address already meant
   * @param {boolean} [sliding] a slider made the change
   */
  show(link, gesture, sliding = false) {
    if (link === address.link()) return;
    if (gesture === undefined) {
      pending = link;
      flush();
    } else if (gesture !== pushedGesture) {
      flush();
      [pushedGesture, pending, isStep] = [gesture, link, true];
      if (sliding) flushAfterPaint();
      else flush();
    } else {
      pending = link;
      rewrite ||= setTimeout(flush, REWRITE_PAUSE_MS);
    }
  },

  flush,
  flushAfterPaint,

  /**
   * Shows another page or state without a reload, as one step for Back.
   * @param {string} url such as "payout?smoothing=5"
   * @param {Arrival} [arrival]
   */
  go(url, arrival) {
    flush();
    history.pushState(null, "", new URL(url, location.origin + config.prefix));
    dispatchEvent(new PopStateEvent("popstate", { state: { arrival } }));
  },

  /** @param {(arrival?: Arrival) => void} listener */
  onTravel(listener) {
    addEventListener("popstate", ({ state }) => {
      pending = pushedGesture = null;
      flush();
      address.normalise();
      listener(state?.arrival);
    });
  },
};

document.addEventListener("click", (event) => {
  const link = event.target instanceof Element && event.target.closest("a");
  const elsewhere = event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
  if (!link || elsewhere || !link.href.startsWith(location.origin + config.prefix)) return;
  if (!["", ...config.pages].includes(pageAt(link))) return;
  event.preventDefault();
  if (link.dataset.tab) return address.go(link.href, "tab");
  if (!/^(\?lang=\w*)?$/.test(link.search)) return address.go(link.href);
  // An address without a plan goes back to it, and an entry to its last tab. components/state/travel.py keeps both.
  const [kept, named] = [memory.read(), pageAt(link) || config.pages[0]];
  const study = (link.closest(".masthead") && kept[`visits:${named}`]?.split(",")[0]) || named;
  if (`left:${study}` in kept) address.go(study + link.search, "return");
  else address.go(link.href);
});
