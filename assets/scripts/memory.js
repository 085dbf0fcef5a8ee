// What the callbacks keep in the browser. It goes along with each request, so the server holds no state.
//
// A key that starts with "lasting:" is kept for all tabs and later visits. Any other is this tab's alone.

const LASTING = "wvp:lasting:";
// A damaged value must not make every request too large.
const LONGEST = 16_000;

// A browser may forbid storage. What is kept then lasts until the next reload.
/** @type {Record<string, string>} */
const kept = attempt(() => JSON.parse(sessionStorage.getItem("wvp:tab") ?? "")) ?? {};

export const memory = {
  /** @returns {Record<string, string>} */
  read() {
    const keys = attempt(() => Object.keys(localStorage).filter((key) => key.startsWith(LASTING))) ?? [];
    const texts = keys.map((key) => [key.slice(4), localStorage[key].slice(0, LONGEST).replace(/\p{Cs}/gu, "\ufffd")]);
    return { ...Object.fromEntries(texts), ...kept };
  },

  /** @param {Record<string, string | null>} changes null forgets its key */
  keep(changes) {
    const before = JSON.stringify(kept);
    for (const [key, text] of Object.entries(changes)) {
      const lasts = `wvp:${key}`.startsWith(LASTING) && attempt(() => store(`wvp:${key}`, text));
      if (lasts || text === null) delete kept[key];
      else kept[key] = text;
    }
    if (JSON.stringify(kept) !== before) attempt(() => sessionStorage.setItem("wvp:tab", JSON.stringify(kept)));
  },

  /** @param {() => void} listener called when another tab changes what lasts */
  onChange: (listener) => addEventListener("storage", ({ key }) => (key ?? LASTING).startsWith(LASTING) && listener()),
};

/** @param {string} key @param {string | null} text */
function store(key, text) {
  if (text === null) localStorage.removeItem(key);
  else localStorage.setItem(key, text);
  return true;
}

/** @template T @param {() => T} use */
function attempt(use) {
  try {
    return use();
  } catch {
    return null;
  }
}
