// The dialog of saved plans. It stands outside the screen, whose listeners take every box for a setting.

import { address } from "./address.js";
import { download, element } from "./dom.js";
import { fileOf, readFile } from "./saved_file.js";
import { readName, Refusal, studyOf } from "./saved_plan.js";
import { button, form, inOrder, row } from "./saved_rows.js";
import { store } from "./saved_store.js";

export class SavedDialog {
  /** The row that is being renamed or compared: `{kind, key, value}`. */
  task = null;
  #node = element("dialog", { class: "saved", "aria-labelledby": "saved-title" });
  #entries = [];
  // These stay in the list until the dialog closes, so that each can be brought back.
  #deleted = new Map();
  #page;
  #parts;

  /** `page` is made in saved.js. */
  constructor(page) {
    this.#page = page;
    document.body.append(this.#node);
    this.#node.addEventListener("keydown", (event) => {
      if (event.key !== "Escape" || !this.task) return;
      event.preventDefault();
      this.endTask();
    });
    store.onChangeElsewhere(() => this.#node.open && this.#refresh());
  }

  mount(opener) {
    this.#node.close();
    this.#node.onclose = () => this.#node.open || opener.focus();
    Object.assign(this, JSON.parse(opener.dataset.texts));
    const locale = { en: "en-GB", nl: "nl" }[document.documentElement.lang];
    this.dates = new Intl.DateTimeFormat(locale, { dateStyle: "medium", timeStyle: "short" });
  }

  open() {
    this.task = null;
    this.#deleted.clear();
    this.#build();
    this.#refresh();
    this.#node.showModal();
    this.#parts.box.select();
  }

  say(word, values = {}) {
    const said = (value) => (value instanceof Refusal ? this.say(value.word, value.values) : value);
    return this.words[word].replace(/\{(\w+)\}/g, (_, gap) => said(values[gap]));
  }

  /** What a saved plan can be compared with. */
  partners({ key, plan }) {
    const inView = this.#page.plans().map((own) => ({ key: own.letter, plan: own, label: this.#inView(own), own }));
    const others = this.#entries.filter((other) => other.key !== key && other.plan && !other.deleted);
    const saved = others.map((other) => ({ ...other, label: `“${other.plan.name}”` }));
    return [...inView, ...saved].filter((other) => studyOf(other.plan) === studyOf(plan));
  }

  startTask(task) {
    this.#attempt(() => {
      const entry = this.#entries.find(({ key }) => key === task.key);
      if (task.kind === "compare" && !this.partners(entry).length) throw new Refusal("alone");
      this.task = task;
      return { focus: [task.key, "field"] };
    });
  }

  endTask() {
    this.#attempt(() => this.#endTask());
  }

  reopen(...plans) {
    this.#node.close();
    this.#page.show(...plans);
  }

  /** A plan in view becomes plan A. */
  compare(plan, partner) {
    if (partner) this.reopen(...(partner.own ? [partner.plan, plan] : [plan, partner.plan]));
  }

  rename({ key, plan }, typed) {
    this.#attempt(() => {
      const name = readName(typed);
      store.rename(key, name);
      for (const own of this.#page.plans()) {
        if (own.name === plan.name && own.link === plan.link) this.#page.name(own, name);
      }
      if (this.#parts.box.value === plan.name) this.#parts.box.value = name;
      return { ...this.#endTask(), status: this.say("renamed", { name }) };
    });
  }

  remove(entry) {
    this.#attempt(() => {
      store.remove(entry.key);
      this.#deleted.set(entry.key, { ...entry, deleted: true });
      return { focus: [entry.key, "undo"] };
    });
  }

  restore(entry) {
    this.#attempt(() => {
      store.restore(entry);
      this.#deleted.delete(entry.key);
      return { focus: [entry.key, "delete"] };
    });
  }

  #endTask() {
    const { key, kind } = this.task;
    this.task = null;
    return { focus: [key, kind] };
  }

  #inView({ letter }) {
    return this.#page.plans().length > 1 ? this.say("lettered", { letter: letter.toUpperCase() }) : this.words.in_view;
  }

  async #save() {
    const typed = this.#parts.box.value;
    await this.#page.settled();
    this.#attempt(() => {
      const own = this.#page.plans().find(({ edited }) => edited);
      if (!own) throw new Refusal("no_view");
      const name = readName(typed);
      store.save({ name, link: own.link, saved: new Date().toISOString() });
      this.#page.name(own, name);
      return { status: this.say("saved", { name }) };
    });
  }

  #export() {
    this.#attempt(() => {
      const plans = inOrder(store.entries()).flatMap(({ plan }) => plan ?? []);
      if (!plans.length) throw new Refusal("nothing_to_export");
      // Swedish writes the local date as ISO does.
      download(fileOf(plans), this.say("file_name", { date: new Date().toLocaleDateString("sv") }));
      return { status: this.say("exported", { count: plans.length }) };
    });
  }

  async #import(chooser) {
    const [file] = chooser.files;
    if (!file) return;
    try {
      const { plans, guessed } = await readFile(file, Object.keys(this.titles));
      const added = store.merge(plans);
      const counts = { present: plans.length - added.length, numbered: added.filter(({ renamed }) => renamed).length };
      const remarks = Object.entries({ ...counts, guessed }).filter(([, count]) => count);
      const said = [["imported", added.length], ...remarks].map(([word, count]) => this.say(word, { count }));
      this.#report({ status: said.join(" ") });
    } catch (cause) {
      if (!(cause instanceof Refusal)) throw cause;
      this.#report({ alert: this.say("not_imported", { file: file.name, cause }) });
    } finally {
      // So that choosing the same file again is a change.
      chooser.value = "";
    }
  }

  #attempt(work) {
    try {
      this.#report(work());
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.#report({ alert: this.say(error.word, error.values) });
    }
  }

  #report({ status = "", alert, focus }) {
    this.#parts.status.textContent = status;
    this.#refresh(alert, focus);
  }

  #refresh(alert, focus = this.#focusInList()) {
    const { list, empty, alerts, box } = this.#parts;
    const trouble = this.#load();
    const texts = [alert, !alert?.includes(trouble) && trouble].filter(Boolean);
    alerts.replaceChildren(...texts.map((text) => element("p", { role: "alert" }, text)));
    list.replaceChildren(...this.#entries.map((entry) => row(entry, this)));
    empty.hidden = Boolean(this.#entries.length || trouble);
    if (!focus) return;
    const [key, part] = focus;
    const target = list.querySelector(`[data-key="${CSS.escape(key)}"] [data-saved="${part}"]`) ?? box;
    target.focus();
    if (target !== box && this.task?.value === undefined) target.select?.();
  }

  /** Reads the list afresh, and returns what is wrong with the storage. */
  #load() {
    try {
      const present = store.entries();
      for (const { key } of present) this.#deleted.delete(key);
      if (!present.some(({ key }) => key === this.task?.key)) this.task = null;
      this.#entries = inOrder([...present, ...this.#deleted.values()], address.page());
      return present.some(({ plan }) => !plan) ? this.words.some_unreadable : null;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return this.say(error.word);
    }
  }

  #focusInList() {
    const key = document.activeElement.closest(".saved [data-key]")?.dataset.key;
    return key && [key, document.activeElement.dataset.saved];
  }

  #build() {
    const { words } = this;
    const own = this.#page.plans().find(({ edited }) => edited) ?? { name: "" };
    const box = element("input", { id: "saved-name", type: "text", value: own.name, autocomplete: "off" });
    box.autofocus = true;
    const chooser = element("input", { type: "file", accept: ".json,.txt,application/json", hidden: "" });
    chooser.onchange = () => this.#import(chooser);
    const [alerts, status] = [element("div"), element("p", { role: "status" })];
    const [list, empty] = [element("ul"), element("p", { class: "empty" }, words.nothing_yet)];
    this.#parts = { box, alerts, status, list, empty };
    const label = element("label", { for: box.id }, this.say("name_of", { plan: this.#inView(own) }));
    const close = button("×", () => this.#node.close(), { "aria-label": words.close });
    this.#node.replaceChildren(
      element("div", { class: "head" }, element("h2", { id: "saved-title" }, words.title), close),
      form(() => this.#save(), label, box, element("button", { class: "primary", "data-saved": "save" }, words.save)),
      element("div", { class: "messages" }, alerts, status),
      empty,
      list,
      element(
        "div",
        { class: "foot" },
        element("p", {}, words.where),
        button(words.export, () => this.#export(), { "data-saved": "export" }),
        button(words.import, () => chooser.click(), { "data-saved": "import" }),
        chooser,
      ),
    );
  }
}
