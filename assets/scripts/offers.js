// Inputs that one page offers to another. They last as long as the browser's tab.

import { address } from "./address.js";

export const offers = {
  keep(panels) {
    for (const { offer } of panels.flatMap(({ passages }) => passages)) {
      if (offer) stored((storage) => storage.setItem(`offer:${offer.study}`, offer.query));
    }
  },

  /** The query that this page was last offered, or null. */
  latest: () => stored((storage) => storage.getItem(`offer:${address.page()}`)),
};

/** A browser may forbid storage. The link that makes the offer then still works. */
function stored(use) {
  try {
    return use(sessionStorage);
  } catch {
    return null;
  }
}
