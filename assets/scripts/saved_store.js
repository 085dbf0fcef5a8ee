// The saved plans in the browser's storage. Each has a key of its own, so that two tabs never write over each other
// and damage to one plan spares the rest.

import { config } from "./address.js";
import { fitted, MOST_PLANS, namesake, readPlan, Refusal, VERSION } from "./saved_plan.js";

const PREFIX = "wvp:plan:";

export const store = {
  /** `{key, text, plan}` for each key. `plan` is null if the text cannot be read; it is then left as it is. */
  entries: () =>
    stored((storage) =>
      Object.entries(storage)
        .filter(([key]) => key.startsWith(PREFIX))
        .map(([key, text]) => ({ key, text, plan: planIn(text) })),
    ),

  plans: () => store.entries().flatMap(({ plan }) => plan ?? []),

  /** Adds all the plans that are new, or none, and returns them. One whose name is taken gets a number. */
  merge(plans) {
    const present = store.plans();
    const added = [];
    // Those that keep their name go first, so that no numbered name takes it.
    const clashes = (plan) => Boolean(namesake(plan, present));
    for (const plan of [...plans.filter((plan) => !clashes(plan)), ...plans.filter(clashes)]) {
      const free = fitted(plan, [...present, ...added]);
      if (free) added.push({ ...free, renamed: free.name !== plan.name });
    }
    if (added.length && present.length + added.length > MOST_PLANS) throw new Refusal("too_many", { most: MOST_PLANS });
    const keys = added.map(newKey);
    try {
      added.forEach((plan, index) => write(keys[index], plan));
    } catch (error) {
      for (const key of keys) stored((storage) => storage.removeItem(key));
      throw error;
    }
    return added;
  },

  save(plan) {
    const taken = namesake(plan, store.plans());
    if (taken && taken.link !== plan.link) throw new Refusal("taken", plan);
    store.merge([plan]);
  },

  rename(key, name) {
    const entries = store.entries();
    const plan = entries.find((entry) => entry.key === key)?.plan;
    if (!plan) throw new Refusal("gone");
    const others = entries.flatMap((entry) => (entry.key !== key && entry.plan) || []);
    if (namesake({ ...plan, name }, others)) throw new Refusal("taken", { name });
    write(key, { ...plan, name });
  },

  remove: (key) => stored((storage) => storage.removeItem(key)),

  /** Puts back an entry that was removed. Its name may have been given to another plan since. */
  restore({ key, text, plan }) {
    if (!plan) return stored((storage) => storage.setItem(key, text));
    const free = fitted(plan, store.plans());
    if (free) write(key, free);
  },

  onChangeElsewhere(listener) {
    addEventListener("storage", ({ key }) => (key === null || key.startsWith(PREFIX)) && listener());
  },
};

function planIn(text) {
  try {
    const entry = JSON.parse(text);
    return entry.version === VERSION ? readPlan(entry, config.studies) : null;
  } catch {
    return null;
  }
}

function write(key, { name, link, saved }) {
  stored((storage) => storage.setItem(key, JSON.stringify({ version: VERSION, name, link, saved })));
}

/** `crypto.randomUUID` is missing on a page that is served without HTTPS. */
function newKey() {
  return PREFIX + crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);
}

function stored(use) {
  try {
    return use(localStorage);
  } catch (error) {
    throw new Refusal(error.name === "QuotaExceededError" ? "full" : "blocked");
  }
}
