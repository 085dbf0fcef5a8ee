// What leaves the page as a file.

import { download, element } from "./dom.js";
import { post } from "./gate.js";
import { pictureOf } from "./picture.js";

// Sending pictures over a slow line takes longer than a view does.
const TIMEOUT_MS = 120_000;
const TROUBLE = { 409: "uncomputed", 413: "oversized" };

export function exportsFeature(session) {
  const underWay = new Set();
  let progress = null;

  /** `kind` names one of the messages in the layout; none clears it. */
  function tell(kind) {
    const role = kind === "busy" ? {} : { role: "alert" };
    progress.replaceChildren(...(kind ? [element("p", role, progress.dataset[kind])] : []));
  }

  function markButtons() {
    for (const button of progress.parentNode.querySelectorAll("button")) {
      button.setAttribute("aria-busy", underWay.has(button.dataset.action));
    }
  }

  /** `make(view)` gives the file and its name. A second click on the same `job` waits for the first. */
  async function save(job, make) {
    if (underWay.has(job)) return;
    underWay.add(job);
    markButtons();
    tell("busy");
    try {
      const view = await session.settledView();
      // The job's panel says why nothing is saved.
      if (!view.pending) download(...(await make(view)));
      if (underWay.size === 1 && !progress.querySelector('[role="alert"]')) tell();
    } catch (error) {
      tell(troubleOf(error));
      // The result has left the cache, so it must be computed again.
      if (error.status === 409) session.act(undefined);
    } finally {
      underWay.delete(job);
      markButtons();
    }
  }

  async function fromServer(route, content) {
    const response = await post(`${session.api}/${route}`, content, TIMEOUT_MS).catch((error) => {
      throw Object.assign(error, { away: !error.lasting });
    });
    const [, name] = response.headers.get("Content-Disposition").match(/filename="?([^";]+)/);
    return [await response.blob(), name];
  }

  const chartIn = (view, name) => view.charts.find((chart) => chart.name === name);

  async function png(view, name) {
    const chart = chartIn(view, name);
    return [await pictureOf(chart, view.footer), `${chart.file_name}.png`];
  }

  async function csv(view, name) {
    if (!view.csv) return fromServer(`csv/${name}`, { link: view.link });
    return [new Blob([view.csv[name]], { type: "text/csv" }), `${chartIn(view, name).file_name}.csv`];
  }

  return {
    actions: {
      "export-png": (name) => save(`png ${name}`, (view) => png(view, name)),
      "export-csv": (name) => save(`csv ${name}`, (view) => csv(view, name)),
      "export-workbook": () => save("export-workbook", ({ link }) => fromServer("workbook", { link })),
    },
    mount(root) {
      progress = root.querySelector("#export-progress");
      markButtons();
    },
    show() {
      if (!underWay.size && !session.view.pending) tell();
    },
  };
}

function troubleOf(error) {
  return error.away ? "offline" : (TROUBLE[error.status] ?? "failed");
}
