// The browser's part of the saved plans: their storage and the focus. The rest is components/callbacks/saved.py.

import { address } from "./address.js";
import { Trouble } from "./connection.js";
import { download } from "./dom.js";
import { fillSlots } from "./elements.js";
import { Line } from "./line.js";
import { memory } from "./memory.js";
import { page } from "./page.js";
import { fileContent } from "./upload.js";

/** @typedef {import("./line.js").Props} Props */

const PREFIX = "wvp:plan:";
const line = new Line("saved");
let [turn, showing, isStale, isTroubled] = [Promise.resolve(), {}, false, false];

/** @param {string} [selector] @returns {any} the dialog, or something in it */
const part = (selector = "") => document.querySelector(`dialog.saved ${selector}`);
/** The server refuses half a character. @param {string} text */
const whole = (text) => text.replace(/\p{Cs}/gu, "\ufffd");
/** @param {Element | null} node */
const keyOf = (node) => node?.closest(".saved [data-key]")?.getAttribute("data-key") ?? "";

function stored() {
  try {
    return Object.entries(localStorage).flatMap((entry) => (entry[0].startsWith(PREFIX) ? [entry.map(whole)] : [])).sort();
  } catch {
    return null;
  }
}

/** Does all the writes, or none and returns why. @param {Record<string, string | null>} writes null removes its key */
function write(writes) {
  /** @type {(key: string, text: string | null) => void} */
  const put = (key, text) => (text === null ? localStorage.removeItem(key) : localStorage.setItem(key, text));
  const undo = [];
  try {
    for (const [key, text] of Object.entries(writes)) {
      const before = localStorage.getItem(key);
      put(key, text);
      undo.unshift(() => put(key, before));
    }
    return null;
  } catch (error) {
    for (const step of undo) step();
    return error instanceof DOMException && error.name === "QuotaExceededError" ? "full" : "blocked";
  }
}

/** @param {Props} asked @returns {Promise<void>} */
async function exchange(asked) {
  if (asked.action !== "start") await page.settled();
  const zone = Intl.DateTimeFormat().resolvedOptions().timeZone;
  const clock = { milliseconds: Date.now(), zone, offset: -new Date().getTimezoneOffset() };
  const sent = { page: address.page(), link: address.link(), language: address.language(), stored: stored() };
  isStale = false;
  const { reply, parts } = await line.ask({ ...sent, clock, showing, decision: memory.read()["lasting:decision"], ...asked });
  // Another tab has written meanwhile, so a name may be taken by now.
  if (Object.keys(reply.writes).length && JSON.stringify(stored()) !== JSON.stringify(sent.stored)) return exchange(asked);
  const unwritten = write(reply.writes);
  if (unwritten) return exchange({ ...asked, unwritten });

  const [key, control] = reply.focus ?? [keyOf(document.activeElement), document.activeElement?.getAttribute("data-saved")];
  [showing, isTroubled] = [reply.showing, false];
  fillSlots(parts);
  memory.keep(reply.keep);
  // The page Decision may lie under the dialog.
  if (Object.keys(reply.keep).length && !reply.url) page.act({ kind: "language", value: sent.language });
  for (const [field, value] of Object.entries(reply.names)) page.act({ kind: "name", field, value });
  if (reply.file) download(new Blob([reply.file[1]]), reply.file[0]);
  if (!part()?.open) return;
  if (reply.box) part("#saved-name").value = reply.box;
  const target = key && (part(`[data-key="${CSS.escape(key)}"] [data-saved="${control}"]`) ?? part("#saved-name"));
  if (target) target.focus();
  if (reply.focus && control === "field") target.select?.();
  if (!reply.url) return;
  part().close();
  address.go(reply.url);
}

/** One action at a time, as each builds on what the last has stored. @param {Props | Promise<Props>} asked */
function perform(asked) {
  turn = turn.then(async () => exchange(await asked)).catch((error) => {
    const children = part()?.getAttribute(`data-${Trouble.kindOf(error).replace("_", "-")}`);
    isTroubled = true;
    fillSlots({ saved_alerts: { type: "P", props: { role: "alert", children } }, saved_status: null });
  });
  return page.busyWith(turn);
}

/** @param {File} file @param {number} most bytes @returns {Promise<Props>} */
const importOf = async (file, most) => ({
  action: "import",
  file: { name: whole(file.name), size: file.size, content: await fileContent(file, most) },
});

/** @type {import("./page.js").Feature} */
export const savedFeature = {
  actions: {
    "saved-plans"(_, opener) {
      const link = new URLSearchParams(address.link());
      fillSlots({ saved_alerts: null, saved_status: null, saved_rows: null });
      // A dialog gives the focus back to where it was, and Safari does not focus a button that is clicked.
      opener.focus();
      part().showModal();
      Object.assign(part("#saved-name"), { value: link.get(link.get("edit") === "b" ? "b.name" : "name") ?? "" }).focus();
      part("#saved-name").select();
      return perform({ action: "start" });
    },
  },
};

// Enter in a form clicks its first button.
document.addEventListener("click", (event) => {
  const button = event.target instanceof Element && event.target.closest("button[data-saved]");
  if (!button) return;
  event.preventDefault();
  const [action, value] = [button.getAttribute("data-saved"), whole(part('[data-saved="field"]')?.value ?? "")];
  if (action === "close") part().close();
  else if (action === "import") part('[type="file"]').click();
  else void perform({ action, key: keyOf(button), value, box: whole(part("#saved-name").value) });
});
document.addEventListener("keydown", (event) => {
  const cancel = event.key === "Escape" && !isTroubled && part()?.open && part('[data-saved="cancel"]');
  if (!cancel) return;
  event.preventDefault();
  cancel.click();
});
document.addEventListener("change", async ({ target }) => {
  if (!(target instanceof HTMLInputElement && target.matches(".saved *") && target.files?.length)) return;
  await perform(importOf(target.files[0], Number(target.dataset.most)));
  // So that choosing the same file again is a change.
  target.value = "";
});
addEventListener("storage", ({ key }) => {
  if (isStale || !part()?.open || !(key ?? PREFIX).startsWith(PREFIX)) return;
  isStale = true;
  void perform({ action: "refresh" });
});
