// The line that shows how far an upload is, or why it failed.

import { element, fill, setAttribute, setText } from "./dom.js";

export function uploadRow(upload, words) {
  const bar = element("progress", { "aria-label": upload.status.name });
  const state = element("div", { class: "state" });
  const button = element("button", { "data-action": "dismiss" });
  button.onclick = () => upload.dismiss();
  const node = element("div", { class: "upload" }, element("b", {}, upload.status.name), state, bar, button);

  function show() {
    const { stage, part, error, word } = upload.status;
    const failed = stage === "failed";
    const share = part ? ` ${Math.floor(100 * part)}%` : "…";
    setAttribute(node, "data-stage", stage);
    fill(state, failed ? (error ?? words[word]) : (words[stage] ?? words.loaded) + share, (text) => [
      element("p", failed ? { role: "alert" } : {}, text),
    ]);
    setText(button, failed ? words.close : words.cancel);
    bar.hidden = failed;
    if (part) bar.value = part;
    else bar.removeAttribute("value");
  }

  return { node, show };
}
