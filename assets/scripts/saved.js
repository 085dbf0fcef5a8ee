// Saved plans: the header's button, and how a saved plan meets the page.

import { address, config } from "./address.js";
import { SavedDialog } from "./saved_dialog.js";
import { queryOf, studyOf } from "./saved_plan.js";

export function savedFeature(session) {
  const page = {
    /** The plans in view as `{name, link, letter, edited}`. None before the server's first answer. */
    plans() {
      const { story, editing } = session.view ?? {};
      return (story?.links ?? []).map((link, position) => {
        const letter = "ab"[position];
        return { name: story.names[position], link, letter, edited: letter === (editing ?? "a") };
      });
    },

    settled: () => session.settledView(),

    name: ({ letter }, name) => session.act({ kind: "name", field: letter, value: name }),

    /** Of a plan's link, only a known study and the query are used. */
    show(first, second) {
      const query = new URLSearchParams(queryOf(first));
      const added = { name: first.name, lang: address.language() };
      if (second) Object.assign(added, { against: queryOf(second), "b.name": second.name, edit: "b" });
      for (const [key, value] of Object.entries(added)) query.set(key, value);
      if (studyOf(first) === address.page()) session.open(query.toString());
      else location.assign(`${config.prefix}${studyOf(first)}?${query}`);
    },
  };
  const dialog = new SavedDialog(page);

  return {
    actions: { "saved-plans": () => dialog.open() },
    mount: (root) => dialog.mount(root.querySelector('[data-action="saved-plans"]')),
  };
}
