// Requests to the server, and what can go wrong with them.

// What a proxy answers while the server behind it is away.
const AWAY = [502, 503, 504];
export const plainFetch = window.fetch.bind(window);

/** @typedef {"offline" | "signed_out" | "oversized" | "uncomputed" | "empty" | "failed"} TroubleKind */
/** @type {Record<number, TroubleKind>} */
const BY_STATUS = { 401: "signed_out", 409: "uncomputed", 413: "oversized" };

export class Trouble extends Error {
  /** @param {TroubleKind} kind */
  constructor(kind) {
    super(kind);
    this.kind = kind;
  }

  /** @param {unknown} error */
  static kindOf(error) {
    return error instanceof Trouble ? error.kind : "failed";
  }
}

/**
 * Gives a good response, or throws a `Trouble`.
 * @param {RequestInfo | URL} url
 * @param {RequestInit} options
 * @param {number} timeout in milliseconds
 */
export async function request(url, options, timeout) {
  // No route of ours redirects, so a redirect leads to a proxy's sign-in page.
  const response = await plainFetch(url, { ...options, redirect: "manual", signal: AbortSignal.timeout(timeout) }).catch(
    () => Promise.reject(new Trouble("offline")),
  );
  if (response.ok) return response;
  if (response.type === "opaqueredirect") throw new Trouble("signed_out");
  throw new Trouble(AWAY.includes(response.status) ? "offline" : (BY_STATUS[response.status] ?? "failed"));
}

/**
 * Dash has no time-out, and tells no script when a callback fails. This puts its calls through `send`.
 * @param {(url: RequestInfo | URL, options: RequestInit) => Promise<Response>} send
 */
export function divertCallbacks(send) {
  window.fetch = (url, options = {}) => (String(url).includes("/_dash-update-component") ? send : plainFetch)(url, options);
}
