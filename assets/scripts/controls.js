// Sliders, boxes, lists and switches: what they send, and when they take the value that the server gave them.
//
// That value is in `data-shown`, which no input reads by itself. So it never counts as the user's own change.

/** @typedef {(action: import("./gate.js").Action, gesture?: number) => void} Act */

export class Controls {
  /** The slider under the hand or under a held key. @type {HTMLInputElement | null} */
  held = null;
  #gesture = 0;
  #keyIsDown = false;
  /** A box in which something was typed that has not been sent. @type {HTMLInputElement | null} */
  #typing = null;

  /** @param {{act: Act, newGesture: () => number, onRelease: () => void}} page */
  constructor({ act, newGesture, onRelease }) {
    /** @param {string} kind @param {HTMLInputElement} input @param {number} [gesture] */
    const send = (kind, input, gesture) => {
      const value = input.type === "checkbox" ? String(input.checked) : input.value;
      act({ kind, field: input.closest("[data-field]")?.getAttribute("data-field") ?? "", value }, gesture);
    };
    const release = () => {
      if (!this.held) return;
      this.held = null;
      onRelease();
    };
    /** @param {HTMLInputElement} box */
    const commit = (box) => {
      if (this.#typing !== box) return;
      this.#typing = null;
      send("type", box);
    };

    listen("input", (input) => {
      if (input.type === "text") this.#typing = input;
      if (input.type !== "range") return;
      if (this.held !== input) this.#gesture = newGesture();
      this.held = input;
      paintTrack(input);
      send("slide", input, this.#gesture);
    });
    listen("change", (input) => {
      if (input.type === "text") commit(input);
      else if (input.type !== "range") send("choose", input);
      else if (!this.#keyIsDown) release();
    });
    listen("keydown", (input, event) => {
      this.#keyIsDown = input.type === "range";
      if (event instanceof KeyboardEvent && event.key === "Enter") commit(input);
    });
    const letGo = () => {
      this.#keyIsDown = false;
      release();
    };
    listen("focusout", (input) => (input === this.held ? letGo() : commit(input)));
    for (const end of ["keyup", "pointerup", "pointercancel"]) document.addEventListener(end, letGo);
  }

  /**
   * @param {boolean} busy the user is ahead of the server, so the control that was touched last is left as it is
   */
  show(busy) {
    for (const input of /** @type {NodeListOf<HTMLInputElement>} */ (document.querySelectorAll("[data-shown]"))) {
      const inUse = input === this.held || input === this.#typing || (busy && input === document.activeElement);
      if (!inUse) showValue(input, input.dataset.shown ?? "");
      if (input.type === "range") paintTrack(input);
    }
  }
}

/** @param {string} type @param {(input: HTMLInputElement, event: Event) => void} listener */
function listen(type, listener) {
  document.addEventListener(type, (event) => {
    const input = /** @type {HTMLInputElement} */ (event.target);
    if (input.matches?.("[data-field] :is(input, select)")) listener(input, event);
  });
}

/** @param {HTMLInputElement} input @param {string} value */
function showValue(input, value) {
  if (input.type === "checkbox") input.checked = value === "true";
  if (input.type === "checkbox" || input.value === value) return;
  const selected = input.type === "text" && input === document.activeElement && input.selectionStart === 0;
  input.value = value;
  // Someone who tabbed into the box is about to type over it.
  if (selected) input.select();
}

/** @param {HTMLInputElement} slider */
function paintTrack({ value, min, max, style }) {
  const filled = `${(100 * (Number(value) - Number(min))) / (Number(max) - Number(min))}%`;
  if (style.getPropertyValue("--filled") !== filled) style.setProperty("--filled", filled);
}
