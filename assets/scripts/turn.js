// Waiting for a turn, when others keep the server busy; see components/server/admission.

import { plainFetch } from "./connection.js";

// A server that is too full to let a request wait is not asked more often than this.
const RETRY_MS = 500;
// During a drag the next wait follows at once, and the notice would flicker.
const LINGER_MS = 700;
const id = crypto.getRandomValues(new Uint32Array(2)).join("x");
let waiting = 0;
let lingering = 0;
/** What ends the long computation that was last asked after. @type {(() => unknown) | null} */
let stopJob = null;

/** @param {1 | -1} change in the number of requests that wait */
function count(change) {
  const notice = /** @type {HTMLElement} */ (document.getElementById("turn"));
  waiting += change;
  clearTimeout(lingering);
  if (waiting) notice.textContent = notice.dataset[document.documentElement.lang] ?? "";
  else lingering = setTimeout(() => notice.replaceChildren(), LINGER_MS);
}

/**
 * Sends a request again for as long as the server says that others are ahead.
 * @param {(options: RequestInit) => Promise<Response>} send
 * @param {RequestInit} options
 * @param {() => boolean} goOn asked each time that it is sent back
 */
export async function inTurn(send, options, goOn) {
  const began = performance.now();
  /** @param {number} waited in milliseconds */
  const attempt = (waited) => {
    const own = { "WVP-Page": id, "WVP-Waited": String(waited), "WVP-Hidden": String(document.hidden) };
    return send({ ...options, headers: { ...options.headers, ...own } });
  };
  let [sent, response] = [began, await attempt(0)];
  if (response.status !== 202) return response;
  count(1);
  try {
    while (response.status === 202) {
      const early = sent + RETRY_MS - performance.now();
      if (early > 0) await new Promise((resolve) => setTimeout(resolve, early));
      // To Dash this is an answer that changes nothing.
      if (!goOn()) return new Response(null, { status: 204 });
      sent = performance.now();
      response = await attempt(Math.round(sent - began));
    }
    return response;
  } finally {
    count(-1);
  }
}

/**
 * Dash asks after a job by its signed id, and ends the one that a request names as `oldJob`.
 * @param {RequestInfo | URL} url
 * @param {RequestInit} options
 */
export function noteJob(url, options) {
  const poll = new URL(String(url), location.href);
  const job = poll.searchParams.get("job");
  if (!job) return;
  poll.searchParams.set("oldJob", job);
  stopJob = () => plainFetch(poll, { ...options, keepalive: true }).catch(() => {});
}

addEventListener("pagehide", () => stopJob?.());
