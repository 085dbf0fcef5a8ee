// The requests of the page "Your data".

import { address, config } from "./address.js";

const TIMEOUT_MS = 60_000;
const RETRY_MS = [250, 1000, 2000, 4000];
// What a proxy answers while the server behind it is away.
const AWAY = [502, 503, 504];

/** An error with a `text` is a refusal in the server's words; any other means that no answer came. */
export async function ask(method, path, content, query = {}) {
  const isBytes = content instanceof ArrayBuffer;
  const parameters = new URLSearchParams({ ...query, lang: address.language() });
  const response = await fetch(`${config.prefix}api/files${path}?${parameters}`, {
    method,
    headers: { "Content-Type": isBytes ? "application/octet-stream" : "application/json" },
    body: isBytes ? content : JSON.stringify(content),
    keepalive: method === "DELETE",
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  if (response.ok) return response.json();
  if (AWAY.includes(response.status)) throw new Error(response.statusText);
  const { error } = await response.json().catch(() => ({ error: `${response.status} ${response.statusText}` }));
  throw Object.assign(new Error(error), { text: error });
}

/** For requests that may safely arrive twice. */
export async function insist(...request) {
  for (const wait of RETRY_MS) {
    try {
      return await ask(...request);
    } catch (error) {
      if (error.text) throw error;
      await pause(wait);
    }
  }
  return ask(...request);
}

export function pause(milliseconds) {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}
