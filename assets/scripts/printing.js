// Makes the page ready for paper, whether the button or the browser's own menu asks for it.

import { address } from "./address.js";
import { element } from "./dom.js";

// A chart on A4 between the margins of print.css, in CSS pixels.
const PAPER = { width: 680, height: 320, fontSize: 13 };
// The titles of an overview's panels stand side by side.
const PAPER_FOR_PANELS = { ...PAPER, fontSize: 9 };
const BETWEEN_INPUTS = " · ";

export function printingFeature(session) {
  const mode = document.documentElement.classList;
  let screen = null;
  let undo = null;

  addEventListener("beforeprint", () => {
    if (undo || !screen || !session.view?.footer) return;
    address.flush();
    const added = inputs(session.view, screen.querySelector(".exports").dataset.inputs);
    screen.querySelector("#cards").before(added);
    screen.style.setProperty("--paper-chart", `${PAPER.height}px`);
    for (const panel of screen.querySelectorAll("#panels section")) {
      panel.classList.toggle("signpost", isSignpost(panel));
    }
    const presenting = mode.contains("presenting");
    mode.remove("presenting");
    session.cards.drawFor(session.view.overview ? PAPER_FOR_PANELS : PAPER);
    undo = () => {
      added.remove();
      mode.toggle("presenting", presenting);
      session.cards.drawFor(null);
    };
  });

  addEventListener("afterprint", () => {
    undo?.();
    undo = null;
  });

  return {
    actions: { print: () => session.settledView().then(() => print()) },
    mount(root) {
      screen = root;
    },
  };
}

/** It has nothing but passages that lead to other pages. */
function isSignpost(panel) {
  return !panel.querySelector("table, p:not(:has(a))");
}

/** The footer of a picture has the inputs of each plan, then the notes, then the method. */
function inputs({ footer, notes }, heading) {
  const plans = footer.slice(0, -1 - notes.length);
  const listed = (line) => element("ul", {}, ...line.split(BETWEEN_INPUTS).map((input) => element("li", {}, input)));
  return element(
    "section",
    { id: "printed-inputs" },
    element("h2", {}, heading),
    ...plans.map((line) => (plans.length > 1 ? element("p", {}, line) : listed(line))),
    element("p", {}, footer.at(-1)),
    element("p", {}, element("a", { href: location.href }, location.href)),
  );
}
