// The files that the user has chosen: the browser holds each until it has sent it, in chunks.

import { config } from "./address.js";
import { request, Trouble } from "./connection.js";

const TIMEOUT_MS = 60_000;
const RETRY_MS = [250, 1000, 2000, 4000];
// So that a request stays small, however many files are dropped.
const MOST_TOLD = 20;
const headers = { "Content-Type": "application/octet-stream" };

/** @typedef {{key: string, kind: string, name: string, size: number, trouble?: string}} Held */

/** @type {Map<string, {about: Held, file: File, url?: string}>} */
const held = new Map();
let count = 0;

export const pause = (/** @type {number} */ milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/**
 * A small file in base64, to go along with a request. Nothing if it is too large or cannot be read.
 * @param {File} file @param {number} most bytes @returns {Promise<string | undefined>}
 */
export const fileContent = (file, most) =>
  new Promise((resolve) => {
    const reader = new FileReader();
    reader.onloadend = () => resolve(reader.error ? undefined : String(reader.result).replace(/^data:(.*,)?/, ""));
    if (file.size > most) resolve(undefined);
    else reader.readAsDataURL(file);
  });

export const uploads = {
  /** @param {string} kind @param {File} file */
  hold(kind, file) {
    const key = String(++count);
    held.set(key, { about: { key, kind, name: file.name, size: file.size }, file });
  },

  list: () => [...held.values()].slice(0, MOST_TOLD).map(({ about }) => about),

  /**
   * Of the files that the callback was told of, sends those that have an id, and lets go of those not wanted.
   * @param {Held[]} told
   * @param {{wanted: Record<string, string>, chunk: number}} reply
   */
  obey(told, { wanted, chunk }) {
    for (const about of told) {
      if (!(about.key in wanted)) held.delete(about.key);
      const upload = held.get(about.key);
      if (!upload || upload.url || !wanted[about.key]) continue;
      upload.url = `${config.prefix}api/files/uploads/${wanted[about.key]}`;
      send(about.key, upload.file, upload.url, chunk).catch((error) => {
        about.trouble = error instanceof Trouble ? error.kind : "unreadable";
      });
    }
  },
};

/** @param {string} key @param {File} file @param {string} url @param {number} chunk */
async function send(key, file, url, chunk) {
  for (let offset = 0; offset < file.size && held.has(key); offset += chunk) {
    await put(`${url}?offset=${offset}`, await file.slice(offset, offset + chunk).arrayBuffer());
  }
}

/** A chunk may safely arrive twice. @param {string} url @param {ArrayBuffer} body @returns {Promise<unknown>} */
function put(url, body, [wait, ...later] = RETRY_MS) {
  return request(url, { method: "PUT", headers, body }, TIMEOUT_MS).catch((trouble) =>
    wait && trouble.kind === "offline" ? pause(wait).then(() => put(url, body, later)) : Promise.reject(trouble),
  );
}

addEventListener("beforeunload", (event) => uploads.list().some(({ trouble }) => !trouble) && event.preventDefault());
addEventListener("pagehide", () => {
  // If this does not arrive, the server ends the upload by itself.
  for (const { url } of held.values()) if (url) fetch(url, { method: "DELETE", headers, keepalive: true }).catch(() => {});
});
