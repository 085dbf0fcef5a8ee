// The presentation mode and its guided tour. The mode is a class on the document, so it outlasts a change of language.

import { setAttribute } from "./dom.js";

const DIRECTIONS = { ArrowLeft: -1, ArrowRight: 1 };
// These need the arrow keys for themselves.
const USES_ARROWS = "input, select, textarea, .table";

export function presentingFeature(session) {
  const mode = document.documentElement.classList;
  let presenter = null;
  let steps = [];
  // The step last asked for. It is kept when a slider moves, so that the tour goes on from there.
  let position = -1;
  let asked = 0;

  function present(on) {
    mode.toggle("presenting", on);
    scrollTo({ top: 0 });
    presenter.querySelector(`[data-action="${on ? "stop-presenting" : "present"}"]`).focus();
  }

  async function step(direction) {
    if (!steps[position + direction]) return;
    position += direction;
    session.act({ kind: "example", value: steps[position] });
    asked += 1;
    await session.settledView();
    asked -= 1;
  }

  document.addEventListener("keydown", (event) => {
    if (!mode.contains("presenting") || event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.key === "Escape") present(false);
    else if (event.key in DIRECTIONS && !event.target.closest(USES_ARROWS)) step(DIRECTIONS[event.key]);
  });

  return {
    actions: {
      present: () => present(true),
      "stop-presenting": () => present(false),
      tour: (direction) => step(Number(direction)),
    },
    mount(root) {
      presenter = root.querySelector(".presenter");
      steps = [...presenter.querySelectorAll("[data-step]")].map(({ dataset }) => dataset.step).filter(Boolean);
    },
    show({ charts, story }) {
      for (const button of presenter.querySelectorAll('[data-action="view"]')) {
        setAttribute(button, "aria-pressed", button.dataset.value === charts[0]?.name);
      }
      // A sentence shows only while its figure does.
      const shown = steps.includes(story.example) ? story.example : "";
      if (shown && !asked) position = steps.indexOf(shown);
      for (const sentence of presenter.querySelectorAll("[data-step]")) {
        sentence.toggleAttribute("hidden", sentence.dataset.step !== shown);
      }
      for (const button of presenter.querySelectorAll('[data-action="tour"]')) {
        setAttribute(button, "aria-disabled", !steps[position + Number(button.dataset.value)]);
      }
    },
  };
}
