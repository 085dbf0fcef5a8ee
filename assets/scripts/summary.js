// The story, the headlines and the verdicts.

import { element, fill, setAttribute, tableOf } from "./dom.js";
import { offers } from "./offers.js";

const MARKS = { holds: "✓", caution: "!", fails: "✕", unknown: "?" };
const URGENCY = ["holds", "unknown", "caution", "fails"];
const CHECKS_IN_A_ROW = 4;
const LETTERS = ["A", "B"];

export function showSummary(root, view) {
  setAttribute(root, "data-editing", view.editing ?? "");
  root.classList.toggle("overview", view.overview);
  root.classList.toggle("named-pair", Boolean(view.editing) && view.story.names.some(Boolean));
  for (const button of root.querySelectorAll('[data-action="example"], [data-action="edit"]')) {
    const chosen = button.dataset.action === "edit" ? view.editing : view.story.example;
    setAttribute(button, "aria-pressed", button.dataset.value === chosen);
  }
  root.querySelectorAll('[data-action="edit"]').forEach((button, position) => {
    setAttribute(button, "title", view.story.names[position] ?? "");
  });
  const pointer = view.notes.length ? `${root.querySelector("#notes h2").textContent} (${view.notes.length})` : null;
  fill(root.querySelector("#story"), { ...view.story, pointer }, story);
  fill(root.querySelector("#headlines"), view.headlines, (headlines) => headlines.map(headline));
  fill(root.querySelector("#verdict-strip"), view.verdicts, (groups) => groups.flatMap(stripRow));
  fill(root.querySelector("#verdicts"), view.verdicts, (groups) => groups.map(verdictList));
  offers.keep(view.panels);
  fill(root.querySelector("#panels"), [view.panels, offers.latest()], ([panels]) => panels.map(panel));
  for (const [study, href] of Object.entries(view.tabs)) {
    setAttribute(root.querySelector(`[data-tab="${study}"]`), "href", href);
  }
  root.querySelector("#notes").hidden = !view.notes.length;
  fill(root.querySelector("#notes ul"), view.notes, (notes) => notes.map((note) => element("li", {}, note)));
}

function story({ title, text, pointer }) {
  const toNotes = pointer ? [element("button", { "data-action": "scroll", "data-value": "notes" }, pointer)] : [];
  return [element("b", {}, `${title}.`), ` ${text} `, ...toNotes];
}

function letter(position) {
  return element("i", { class: `letter plan-${LETTERS[position].toLowerCase()}` }, LETTERS[position]);
}

function headline({ name, label, values, detail }) {
  const numbers = values.map((value, position) => {
    const number = element("b", { "data-result": position ? `b.${name}` : name }, value);
    return element("span", {}, ...(values.length > 1 ? [letter(position)] : []), number);
  });
  return element(
    "div",
    { class: "headline" },
    element("p", {}, label),
    element("p", { class: "numbers" }, ...numbers),
    element("p", { "data-detail": name }, detail),
  );
}

function mark({ state, word }, position, plans) {
  const named = plans.length > 1 ? LETTERS[position] : "";
  return element("span", { class: `mark ${state}`, role: "img", "aria-label": `${named} ${word}` }, named + MARKS[state]);
}

function reasons(plans) {
  const said = ({ why, detail }) => [why, ...(detail ? [" ", ...passage(detail)] : [])];
  const alike = plans.every((plan) => JSON.stringify(plan) === JSON.stringify(plans[0]));
  return alike
    ? [element("p", {}, ...said(plans[0]))]
    : plans.map((plan, position) => element("p", {}, letter(position), ...said(plan)));
}

function passage({ text, link, take_offer }) {
  return [
    text,
    ...(link ? [" ", element("a", { href: link.href }, link.text)] : []),
    ...(take_offer && offers.latest() ? [" ", element("button", { "data-action": "take-offer" }, take_offer)] : []),
  ];
}

function panel({ title, passages, table }) {
  return element(
    "section",
    {},
    element("h2", {}, title),
    ...passages.map((each) => element("p", {}, ...passage(each))),
    ...(table.length ? [element("div", { class: "wide-table", tabindex: 0 }, tableOf(table))] : []),
  );
}

/** A row has room for four checks. Those that need attention come before the others; the list below has all. */
function stripRow({ short_title, checks }) {
  const urgency = ({ plans }) => Math.max(...plans.map(({ state }) => URGENCY.indexOf(state)));
  const urgent = checks.toSorted((a, b) => urgency(b) - urgency(a)).slice(0, CHECKS_IN_A_ROW);
  const left = checks.length - urgent.length;
  const more = left ? [element("button", { "data-action": "scroll", "data-value": "verdicts" }, `+${left}`)] : [];
  const shown = checks.filter((check) => urgent.includes(check));
  const chips = shown.map(({ key, name, plans }) =>
    element(
      "div",
      { class: "chip", tabindex: 0, "data-verdict": key, "data-state": plans.map(({ state }) => state).join(" ") },
      ...plans.map(mark),
      name,
      element("div", { class: "tip", role: "tooltip" }, ...reasons(plans)),
    ),
  );
  return [element("b", {}, short_title), ...chips, ...more];
}

function verdictList({ title, checks }) {
  const items = checks.map(({ name, plans }) =>
    element("li", {}, element("h3", {}, ...plans.map(mark), name), ...reasons(plans)),
  );
  return element("section", {}, element("h2", {}, title), element("ul", {}, ...items));
}
