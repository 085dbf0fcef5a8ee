// The rows of the list of saved plans. `dialog` is the `SavedDialog` that shows them.

import { config } from "./address.js";
import { download, element } from "./dom.js";
import { studyOf } from "./saved_plan.js";

/** The plans of the study in view come first, and the newest first within a study. */
export function inOrder(entries, study) {
  const place = ({ plan }) => (!plan ? Infinity : studyOf(plan) === study ? -1 : config.studies.indexOf(studyOf(plan)));
  const time = ({ plan }) => Date.parse(plan?.saved);
  const label = ({ key, plan }) => (plan?.name ?? "") + key;
  return entries.toSorted((a, b) => place(a) - place(b) || time(b) - time(a) || label(a).localeCompare(label(b)));
}

export function button(text, onclick, attributes = {}) {
  return Object.assign(element("button", { type: "button", ...attributes }, text), { onclick });
}

export function form(onSubmit, ...children) {
  const onsubmit = (event) => {
    event.preventDefault();
    onSubmit();
  };
  return Object.assign(element("form", {}, ...children), { onsubmit });
}

export function row(entry, dialog) {
  const { words, task } = dialog;
  const { key, plan, deleted } = entry;
  const name = plan?.name ?? words.unreadable;
  const press = (word, onclick) =>
    button(words[word], onclick, { "data-saved": word, "aria-label": `${words[word]}: ${name}` });
  const start = (kind) => press(kind, () => dialog.startTask({ kind, key }));
  const remove = press("delete", () => dialog.remove(entry));

  function controls() {
    if (deleted) return [press("undo", () => dialog.restore(entry))];
    if (!plan) return [press("download", () => download(new Blob([entry.text]), "wvp-plan.txt")), remove];
    if (task?.key === key) return [TASKS[task.kind](entry, dialog)];
    return [press("open", () => dialog.reopen(plan)), start("compare"), start("rename"), remove];
  }

  const about = deleted ? words.is_deleted : plan ? described(plan, dialog) : "";
  return element(
    "li",
    { "data-key": key, class: deleted ? "deleted" : "" },
    element("p", {}, element("b", {}, name), element("span", {}, about)),
    element("div", {}, ...controls()),
  );
}

function described(plan, { titles, dates }) {
  return `${titles[studyOf(plan)]} · ${dates.format(new Date(plan.saved))}`;
}

/** What is typed or chosen is kept in the task, because another tab may cause the list to be rebuilt. */
function taskForm(dialog, field, word, onSubmit) {
  const { task, words } = dialog;
  if (task.value !== undefined) field.value = task.value;
  field.oninput = () => (task.value = field.value);
  field.dataset.saved = "field";
  return form(
    () => onSubmit(field.value),
    field,
    element("button", { class: "primary", "data-saved": "confirm" }, words[word]),
    button(words.cancel, () => dialog.endTask(), { "data-saved": "cancel" }),
  );
}

const TASKS = {
  rename(entry, dialog) {
    const box = element("input", { type: "text", value: entry.plan.name, "aria-label": dialog.words.new_name });
    return taskForm(dialog, box, "save", (typed) => dialog.rename(entry, typed));
  },

  compare(entry, dialog) {
    const partners = dialog.partners(entry);
    const options = partners.map(({ key, label }) => element("option", { value: key }, dialog.say("with", { label })));
    const list = element("select", { "aria-label": dialog.words.compare_with }, ...options);
    const chosen = (key) => partners.find((partner) => partner.key === key);
    return taskForm(dialog, list, "compare", (key) => dialog.compare(entry.plan, chosen(key)));
  },
};
