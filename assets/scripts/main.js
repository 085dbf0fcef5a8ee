// Starts the page.

import { decisionFeature } from "./decision.js";
import { exportsFeature } from "./exports.js";
import { keyboardFeature } from "./keyboard.js";
import { page } from "./page.js";
import { presentingFeature } from "./presenting.js";
import { printingFeature } from "./printing.js";
import { savedFeature } from "./saved.js";
import "./tips.js";
import { yourDataFeature } from "./your_data.js";

page.start([decisionFeature, exportsFeature, keyboardFeature, presentingFeature, printingFeature, savedFeature, yourDataFeature]);
new window.DashRenderer();
