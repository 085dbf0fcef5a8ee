// A study's page: sends what the user does, and shows the view that comes back.

import { address, config } from "./address.js";
import { Cards } from "./cards.js";
import { Controls } from "./controls.js";
import { element, setAttribute } from "./dom.js";
import { FEATURES } from "./features.js";
import { Gate, post } from "./gate.js";
import { Job } from "./job.js";
import { Notices } from "./notices.js";
import { offers } from "./offers.js";
import { showSummary } from "./summary.js";

const NO_FIGURES = { overview: false, headlines: [], verdicts: [], panels: [], charts: [], notes: [], controls: {} };

/** A pending view has no figures. It shows the last ones, if they are in its language. */
function withLastFigures(pending, last) {
  const kept = last?.language === pending.language ? last : NO_FIGURES;
  for (const [name, control] of Object.entries(pending.controls)) {
    if (control.unknown) control.value = kept.controls[name]?.value ?? control.value;
  }
  return { ...kept, ...pending };
}

export function studyPage(router) {
  const api = `${config.prefix}api/${address.page()}`;
  const openTables = new Set();
  const notices = new Notices();
  let gestures = 0;
  let view = null;
  let screen = null;
  // The last job's view and what it answers, for a server that cannot cache it.
  let computed = null;

  const job = new Job(router.job, {
    onView(next, wanted) {
      computed = { view: next, wanted: JSON.stringify(wanted) };
      view = { ...next, refusal: view.refusal };
      render();
    },
    onStage: markBusy,
  });

  const gate = new Gate({
    async ask({ action }) {
      const question = { link: address.link(), language: address.language(), action, tables: [...openTables] };
      return (await post(`${api}/view`, question)).json();
    },
    accept(next, { gesture }) {
      const wanted = { study: address.page(), question: { link: next.link, tables: [...openTables] } };
      if (!next.pending) view = next;
      else if (computed?.wanted !== JSON.stringify(wanted)) view = withLastFigures(next, view);
      else view = { ...computed.view, messages: next.messages, refusal: next.refusal };
      address.show(view.link, gesture);
      job.want(view.pending ? wanted : null);
    },
    show(_, { action }) {
      notices.show(view.messages);
      render(action?.kind === "slide");
    },
    fail(error) {
      notices.trouble(error.lasting ? "failed" : "offline");
      if (error.lasting) render();
    },
  });

  function act(action, gesture = ++gestures) {
    screen.cards.postpone();
    gate.add({ action, gesture });
    markBusy();
  }

  function render(sliding = false) {
    if (!view || !screen) return;
    if (view.language !== screen.root.lang) return router.go({ language: view.language });
    const held = Boolean(screen.controls.held) || (sliding && !gate.idle);
    if (!held) address.flush();
    screen.controls.show(view, !gate.idle);
    showSummary(screen.root, view);
    for (const feature of features) feature.show?.(view);
    screen.cards.show(view.charts, { sliding, held });
    markPending();
    markBusy();
  }

  function markPending() {
    const { root } = screen;
    root.classList.toggle("blank", view.pending && !view.charts.length);
    if (root.classList.contains("pending") === view.pending) return;
    root.classList.toggle("pending", view.pending);
    for (const button of root.querySelectorAll('[data-action^="export-"]')) button.disabled = view.pending;
  }

  function markBusy() {
    if (screen) setAttribute(screen.root, "aria-busy", !gate.idle || job.underWay || !screen.cards.finished);
  }

  const session = {
    api,
    notices,
    act,
    /** Shows the state of another link to this study, as one step for Back. */
    open: address.go,
    /** The view once every action has been answered, and Plotly is there. */
    settledView: () => Promise.all([gate.settled(), plotly]).then(() => view),
    get view() {
      return view;
    },
    get cards() {
      return screen.cards;
    },
  };
  const features = FEATURES.map((feature) => feature(session));

  const ownActions = {
    table(name) {
      if (!openTables.delete(name)) openTables.add(name);
      act(undefined);
    },
    view(value) {
      act({ kind: "view", value });
      scrollTo({ top: 0 });
    },
    "take-offer"() {
      act({ kind: "set", value: offers.latest() ?? "" });
      scrollTo({ top: 0 });
    },
    "cancel-job": () => job.cancel(),
    "start-job": () => job.restart(),
    ...Object.assign({}, ...features.map(({ actions }) => actions)),
  };

  function mount(root) {
    const unfolded = screen?.folds.map((fold) => fold.open) ?? [];
    if (screen) root.querySelector(`[data-action="language"][data-value="${root.lang}"]`).focus();
    screen?.cards.close();
    screen = {
      root,
      folds: [...root.querySelectorAll("details")],
      cards: new Cards(root, markBusy),
      controls: new Controls(root, { act, newGesture: () => ++gestures, onRelease: () => gate.idle && render(true) }),
    };
    screen.folds.forEach((fold, index) => (fold.open = unfolded[index] ?? false));
    root.addEventListener("click", ({ target }) => {
      const { action, value } = target.closest("[data-action]")?.dataset ?? {};
      if (action in ownActions) ownActions[action](value);
      else if (action) act({ kind: action, value });
    });
    root.addEventListener("pick", ({ detail }) => act({ kind: "set", value: detail }));
    notices.mount(root);
    job.mount(root);
    for (const feature of features) feature.mount?.(root);
    render();
  }

  gate.add();
  address.onTravel(() => {
    gate.clear();
    gate.add();
    job.want(null);
    markBusy();
  });
  const plotly = new Promise((resolve) => {
    document.head.append(Object.assign(element("script", { src: config.plotly }), { onload: resolve }));
  }).then(() => render());
  return { mount };
}
