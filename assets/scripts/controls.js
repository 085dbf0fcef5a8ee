// Sliders, boxes, lists and switches: what they send, and how they show the plan.

import { element, fill, setAttribute, setText } from "./dom.js";

export class Controls {
  /** The slider under the hand or under a held key. */
  held = null;
  #gesture = null;
  #keyIsDown = false;
  // A box in which something was typed that has not been sent.
  #typing = null;

  constructor(root, { act, newGesture, onRelease }) {
    this.controls = [...root.querySelectorAll("[data-field]")];
    const send = (kind, input, value, gesture) =>
      act({ kind, field: input.closest("[data-field]").dataset.field, value }, gesture);
    const release = () => {
      if (!this.held) return;
      this.held = null;
      onRelease();
    };

    root.addEventListener("input", ({ target }) => {
      if (target.type === "text") this.#typing = target;
      if (target.type !== "range") return;
      if (this.held !== target) this.#gesture = newGesture();
      this.held = target;
      paintTrack(target);
      send("slide", target, target.value, this.#gesture);
    });
    const commit = (box) => {
      if (this.#typing !== box) return;
      this.#typing = null;
      send("type", box, box.value);
    };
    root.addEventListener("change", ({ target }) => {
      if (target.type === "range") return this.#keyIsDown || release();
      if (target.type === "text") return commit(target);
      send("choose", target, target.type === "checkbox" ? String(target.checked) : target.value);
    });
    root.addEventListener("keydown", ({ key, target }) => {
      this.#keyIsDown = target.type === "range";
      if (key === "Enter") commit(target);
    });
    for (const end of ["keyup", "pointerup", "pointercancel", "focusout"]) {
      root.addEventListener(end, ({ target }) => {
        if (end === "focusout" && target !== this.held) return commit(target);
        this.#keyIsDown = false;
        release();
      });
    }
  }

  /** While `busy`, the user is ahead of the view, so the control that was touched last is left as it is. */
  show({ controls, refusal }, busy) {
    for (const control of this.controls) {
      const state = controls[control.dataset.field];
      const refused = refusal?.field === control.dataset.field;
      if (control.hidden !== state.hidden) control.hidden = state.hidden;
      control.classList.toggle("idle", state.idle);
      control.classList.toggle("word", Boolean(state.word));
      setText(control.querySelector(".hint"), state.hint);
      showRefusal(control, refused ? refusal.text : null);
      for (const input of control.querySelectorAll("input, select")) {
        if (state.options) fill(input, state.options, (options) => options.map(([value, name]) => new Option(name, value)));
        const touched = busy && input === document.activeElement;
        if (input.type === "range") {
          setAttribute(input, "aria-valuetext", state.spoken);
          if (input !== this.held && !touched) showValue(input, String(state.value));
          paintTrack(input);
        } else if (input.type === "text") {
          setAttribute(input, "aria-invalid", refused);
          if (input !== this.#typing && !refused && !touched) showValue(input, state.text);
        } else if (!touched) {
          if (input.type === "checkbox") input.checked = state.value;
          else showValue(input, state.value);
        }
      }
    }
  }
}

function showValue(input, value) {
  if (input.value === value) return;
  const selected = input.type === "text" && input === document.activeElement && input.selectionStart === 0;
  input.value = value;
  // Someone who tabbed into the box is about to type over it.
  if (selected) input.select();
}

function showRefusal(control, text) {
  const shown = control.querySelector(".refusal");
  if (shown?.textContent === text) return;
  shown?.remove();
  if (text) control.append(element("p", { class: "refusal", role: "alert" }, text));
}

function paintTrack(slider) {
  const filled = `${(100 * (slider.value - slider.min)) / (slider.max - slider.min)}%`;
  if (slider.style.getPropertyValue("--filled") !== filled) slider.style.setProperty("--filled", filled);
}
