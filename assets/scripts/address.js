// The address bar: it shows the state, and each gesture is one step for Back.

export const config = JSON.parse(document.getElementById("wvp-config").textContent);

const LANGUAGES = ["nl", "en"];
// Browsers refuse to rewrite the address many times a second.
const REWRITE_PAUSE_MS = 350;

let pushedGesture = null;
let rewrite = null;
let pending = null;

function flush() {
  clearTimeout(rewrite);
  if (pending !== null) history.replaceState(null, "", `?${pending}`);
  rewrite = pending = null;
}

export const address = {
  page: () => location.pathname.slice(config.prefix.length).replace(/\/$/, ""),
  isStudy: () => config.studies.includes(address.page()),
  link: () => pending ?? location.search.slice(1),

  language() {
    const named = new URLSearchParams(location.search).getAll("lang").pop()?.trim();
    const wishes = [named?.toLowerCase(), ...navigator.languages.map((tag) => tag.slice(0, 2).toLowerCase())];
    return wishes.find((code) => LANGUAGES.includes(code)) ?? "en";
  },

  normalise() {
    if (address.page() === "") history.replaceState(null, "", config.prefix + config.studies[0] + location.search);
  },

  /** Without a gesture, the link only spells out what the address already meant. */
  show(link, gesture) {
    if (link === address.link()) return;
    if (gesture === undefined) {
      pending = link;
      flush();
    } else if (gesture !== pushedGesture) {
      flush();
      pushedGesture = gesture;
      history.pushState(null, "", `?${link}`);
    } else {
      pending = link;
      rewrite ??= setTimeout(flush, REWRITE_PAUSE_MS);
    }
  },

  flush,

  go(link) {
    flush();
    history.pushState(null, "", `?${link}`);
    dispatchEvent(new PopStateEvent("popstate"));
  },

  onTravel(listener) {
    addEventListener("popstate", () => {
      pending = pushedGesture = null;
      flush();
      listener();
    });
  },
};
