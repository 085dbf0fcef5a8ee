// A saved plan is `{name, link, saved}`, in the browser's storage and in a file alike.

export const VERSION = 1;
export const MOST_PLANS = 1000;
// As in components/state/names.py.
const LONGEST_NAME = 60;
const GAPS = /[\s\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069\ufffe\uffff]+/gu;
// A study and a query, so it cannot name another site or path.
const LINK = /^[a-z][a-z0-9-]{0,39}\?v=\d+(&[\w.%+=&~-]{0,2000})?$/;
const MOMENT = /^\d{4}-\d\d-\d\d[T ]/;

/** `word` is the key of its message in components/layout/saved_words.py, and `values` fill that message's gaps. */
export class Refusal extends Error {
  constructor(word, values = {}) {
    super(word);
    Object.assign(this, { word, values });
  }
}

export const studyOf = ({ link }) => link.split("?")[0];
export const queryOf = ({ link }) => link.split("?")[1];

export function readName(typed) {
  const name = typed.replace(GAPS, " ").trim();
  if (!name) throw new Refusal("no_name");
  if ([...name].length > LONGEST_NAME) throw new Refusal("long_name", { most: LONGEST_NAME });
  return name;
}

export function readPlan(entry, studies) {
  const text = (key) => (typeof entry?.[key] === "string" ? entry[key] : "");
  const [name, link, saved] = ["name", "link", "saved"].map(text);
  const plan = { name: readName(name), link, saved };
  if (!LINK.test(link)) throw new Refusal("bad_link");
  if (!studies.includes(studyOf(plan))) throw new Refusal("unknown_study", { study: studyOf(plan) });
  if (!MOMENT.test(saved) || Number.isNaN(Date.parse(saved))) throw new Refusal("bad_date");
  return plan;
}

export function namesake(plan, others) {
  return others.find((other) => other.name === plan.name && studyOf(other) === studyOf(plan));
}

/** The plan under a name that is free, such as "Calm (2)". Null if `others` already hold it. */
export function fitted(plan, others) {
  for (let count = 1; ; count++) {
    const suffix = count > 1 ? ` (${count})` : "";
    const stem = [...plan.name].slice(0, LONGEST_NAME - suffix.length).join("").trimEnd();
    const candidate = { ...plan, name: stem + suffix };
    if (others.some(({ name, link }) => name === candidate.name && link === plan.link)) return null;
    if (!namesake(candidate, others)) return candidate;
  }
}
