// Help tips. One shows under the mouse, with the keyboard's focus, or from one tap to the next.

export {};

const HOLDER = ".help, .chip";
// In pixels, from the edges of the screen.
const CLEARANCE = 6;

/** @type {{holder: Element, tip: HTMLElement, tapped: boolean} | null} */
let shown = null;

/** @param {EventTarget | null} target */
const holderOf = (target) => (target instanceof Element ? target.closest(HOLDER) : null);

function close() {
  if (shown?.tip.isConnected) shown.tip.hidePopover();
  shown = null;
}

/** @param {Element | null} holder */
function open(holder, tapped = false) {
  const tip = holder?.querySelector(".tip");
  if (!holder || !(tip instanceof HTMLElement) || (tip === shown?.tip && !tapped)) return;
  close();
  // As a popover, nothing clips or covers it.
  tip.popover = "manual";
  tip.showPopover();
  shown = { holder, tip, tapped };
  place();
}

/** Under its holder, or above it where the screen ends. */
function place() {
  if (!shown) return;
  const at = shown.holder.getBoundingClientRect();
  if (at.bottom <= 0 || at.top >= innerHeight) return shown.tapped ? close() : undefined;
  const { width, height } = shown.tip.getBoundingClientRect();
  const left = Math.min(at.left + (at.width - width) / 2, document.documentElement.clientWidth - width - CLEARANCE);
  const top = at.bottom + height + CLEARANCE <= innerHeight ? at.bottom : at.top - height;
  Object.assign(shown.tip.style, { left: `${Math.max(left, CLEARANCE)}px`, top: `${Math.max(top, CLEARANCE)}px` });
}

/** @param {FocusEvent | PointerEvent} event */
const leaves = ({ target, relatedTarget }) => holderOf(target) === shown?.holder && holderOf(relatedTarget) !== shown.holder;

document.addEventListener("pointerover", ({ target, pointerType }) => pointerType === "mouse" && open(holderOf(target)));
document.addEventListener("pointerout", (event) => event.pointerType === "mouse" && leaves(event) && !shown?.tapped && close());
document.addEventListener("focusin", ({ target }) => {
  if (target instanceof Element && target.matches(":focus-visible")) open(holderOf(target));
});
document.addEventListener("focusout", (event) => leaves(event) && close());
document.addEventListener("pointerdown", ({ target }) => holderOf(target) !== shown?.holder && close());
document.addEventListener("click", ({ target }) => {
  const holder = holderOf(target);
  if (shown?.tapped && holder === shown.holder) close();
  else open(holder, true);
});
for (const move of ["scroll", "resize"]) addEventListener(move, place, { capture: true, passive: true });

// Heard first, so that the same key does not also close a dialog or end a presentation.
addEventListener(
  "keydown",
  (event) => {
    if (event.key !== "Escape" || !shown?.tip.getClientRects().length) return;
    close();
    event.preventDefault();
    event.stopImmediatePropagation();
  },
  { capture: true },
);
