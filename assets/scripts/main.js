// Starts the page.

import { exportsFeature } from "./exports.js";
import { keyboardFeature } from "./keyboard.js";
import { page } from "./page.js";
import { presentingFeature } from "./presenting.js";
import { printingFeature } from "./printing.js";

page.start([exportsFeature, keyboardFeature, presentingFeature, printingFeature]);
new window.DashRenderer();
