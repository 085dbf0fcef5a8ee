// What the callbacks keep in the browser's tab. It goes along with each request, so the server holds no state.

// A browser may forbid storage. What is kept then lasts until the next reload.
/** @type {Record<string, string>} */
const kept = attempt(() => JSON.parse(sessionStorage.getItem("wvp:tab") ?? "")) ?? {};

export const memory = {
  read: () => ({ ...kept }),

  /** @param {Record<string, string | null>} changes null forgets its key */
  keep(changes) {
    if (Object.entries(changes).every(([key, text]) => (kept[key] ?? null) === text)) return;
    for (const [key, text] of Object.entries(changes)) {
      if (text === null) delete kept[key];
      else kept[key] = text;
    }
    attempt(() => sessionStorage.setItem("wvp:tab", JSON.stringify(kept)));
  },
};

/** @template T @param {() => T} use */
function attempt(use) {
  try {
    return use();
  } catch {
    return null;
  }
}
