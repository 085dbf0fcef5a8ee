// The page "My fund": passes clicks, settings and dropped files to components/callbacks/files.py, and moves the focus.

import { address } from "./address.js";
import { Trouble } from "./connection.js";
import { download } from "./dom.js";
import { fillSlots } from "./elements.js";
import { Line } from "./line.js";
import { memory } from "./memory.js";
import { page } from "./page.js";
import { fileContent, pause, uploads } from "./upload.js";

const POLL_MS = 250;
const RETRY_MS = 2000;

/** @typedef {{kind?: string, value?: string, name?: unknown, size?: number, content?: string}} Action */

const line = new Line("files", 60_000);
/** The last reply of the callback. @type {import("./line.js").Props} */
let last = {};
let turn = Promise.resolve();
let isWaiting = false;
let needsList = false;

const root = () => document.querySelector(".your-data");
/** An upload keeps no other page busy. @param {Promise<unknown>} work */
const busyWith = (work) => void (root() && page.busyWith(work));

/** One request at a time, as each builds on the last reply. @param {Action} [action] */
function ask(action) {
  busyWith((turn = turn.then(() => exchange(action)).catch((error) => fail(Trouble.kindOf(error)))));
}

/** @param {number} delay */
async function askLater(delay) {
  if (isWaiting) return;
  isWaiting = true;
  await pause(delay);
  isWaiting = false;
  ask();
}

/** @param {Action} [action] */
async function exchange(action = needsList ? { kind: "list" } : undefined) {
  const [held, language] = [uploads.list(), address.language()];
  const { reply, parts } = await line.ask({ language, action, showing: last.showing, held, memory: memory.read() });
  last = reply;
  memory.keep(reply.keep);
  if (reply.download) download(new Blob([reply.download[1]]), reply.download[0]);
  if (parts.files && language === address.language()) needsList = false;
  uploads.obey(held, reply);
  // The notices are those of whichever page is in view.
  const { messages, ...own } = parts;
  fillSlots(root() ? { ...own, ...(messages && { messages }), trouble: null } : own);
  if (parts.files && root()) page.controls.show(false);
  if (reply.reveal) document.querySelector(reply.reveal)?.scrollIntoView({ block: "nearest" });
  const focused = reply.focus && document.querySelector(reply.focus);
  focused?.focus();
  focused?.select?.();
  if (reply.under_way || uploads.list().length) busyWith(askLater(POLL_MS));
}

/** What only looks is tried again by itself; a change is left to the user. @param {string} kind */
function fail(kind) {
  const texts = JSON.parse(root()?.getAttribute("data-troubles") ?? "null");
  if (texts) fillSlots({ trouble: { type: "P", props: { role: "alert", children: texts[kind] ?? texts.failed } } });
  if (last.under_way || uploads.list().length || (needsList && root())) void askLater(RETRY_MS);
}

/** @param {Element} zone @param {FileList | null | undefined} files */
function take(zone, files) {
  for (const file of files ?? []) uploads.hold(zone.getAttribute("data-zone") ?? "", file);
  fillSlots({ messages: null });
  ask();
}

/**
 * Takes an event on this page before the listeners that all pages share.
 * @template {keyof DocumentEventMap} T
 * @param {T} type @param {string} selector @param {(node: any, event: DocumentEventMap[T]) => unknown} listener
 */
function on(type, selector, listener) {
  document.addEventListener(type, (event) => {
    const node = event.target instanceof Element && event.target.closest(`.your-data ${selector}`);
    if (node) listener(node, event);
  }, { capture: true });
}

on("click", "[data-action]", ({ dataset }, event) => {
  event.stopPropagation();
  ask({ kind: dataset.action, value: dataset.value });
});
on("submit", "form", (form, event) => {
  event.preventDefault();
  ask({ kind: "save", value: form.dataset.value, name: new FormData(form).get("name") });
});
on("keydown", ".file-head", (head, { key }) => key === "Escape" && head.querySelector('[data-action="cancel"]')?.click());
on("change", "[data-zone] input", (chooser) => {
  take(chooser.closest("[data-zone]"), chooser.files);
  // So that the same file can be chosen again after it is put right.
  chooser.value = "";
});
on("change", ".import input", async (chooser) => {
  const [file] = chooser.files;
  if (file) ask({ kind: "import", value: file.name, size: file.size, content: await fileContent(file, chooser.dataset.most) });
  chooser.value = "";
});
memory.onChange(() => root() && ask({ kind: "list" }));
on("dragover", "[data-zone]", (zone, event) => {
  event.preventDefault();
  zone.classList.add("over");
});
on("dragleave", "[data-zone]", (zone, { relatedTarget }) => zone.classList.toggle("over", zone.contains(relatedTarget)));
on("drop", "[data-zone]", (zone, event) => {
  event.preventDefault();
  zone.classList.remove("over");
  take(zone, event.dataTransfer?.files);
});

/** A file that misses a zone would otherwise replace the page. @param {DragEvent} event */
function refuseStrayFile(event) {
  if (!root() || event.defaultPrevented || !event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  event.dataTransfer.dropEffect = "none";
}
addEventListener("dragover", refuseStrayFile);
addEventListener("drop", refuseStrayFile);

/** @type {import("./page.js").Feature} */
export const yourDataFeature = {
  takes(action) {
    if (root()) ask(action);
    return Boolean(root());
  },
  show(isNewFrame) {
    if (!isNewFrame || !root()) return;
    needsList = true;
    ask();
  },
};
