// Keeps the focus where someone without a mouse expects it.

// Buttons that hide themselves, and where the focus goes on.
const SUCCESSORS = {
  pin: () => '[data-action="edit"][aria-pressed="true"]',
  unpin: () => '[data-action="pin"]',
  view: (name) => `[data-action="table"][data-value="${name}"]`,
};

export function keyboardFeature(session) {
  async function handOver(root, button) {
    const successor = SUCCESSORS[button.dataset.action](button.dataset.value);
    await session.settledView();
    const untouched = [button, document.body].includes(document.activeElement);
    if (untouched && !button.getClientRects().length) root.querySelector(successor)?.focus({ preventScroll: true });
  }

  return {
    actions: {
      scroll(id) {
        const place = document.getElementById(id);
        place.tabIndex = -1;
        place.focus({ preventScroll: true });
        place.scrollIntoView({ block: "start" });
      },
    },
    mount(root) {
      root.addEventListener("click", ({ target }) => {
        const button = target.closest("[data-action]");
        if (button?.dataset.action in SUCCESSORS) handOver(root, button);
      });
      // Escape puts a tip away, until the focus or the pointer moves on.
      root.addEventListener("keydown", ({ key }) => key === "Escape" && root.classList.add("tips-dismissed"));
      for (const move of ["focusin", "pointerover"]) {
        root.addEventListener(move, () => root.classList.toggle("tips-dismissed", false));
      }
    },
  };
}
