// What a study's page offers beside its sliders and charts.
//
// Each is a function of the session (see study.js). It returns its `actions`, by the `data-action` of their buttons,
// and may return `mount(root)`, called for each new screen, and `show(view)`, called before the charts are drawn.

import { exportsFeature } from "./exports.js";
import { keyboardFeature } from "./keyboard.js";
import { presentingFeature } from "./presenting.js";
import { printingFeature } from "./printing.js";
import { savedFeature } from "./saved.js";

export const FEATURES = [
  exportsFeature,
  keyboardFeature,
  presentingFeature,
  printingFeature,
  savedFeature,
];
