// What leaves the page as a file.

import { download, element } from "./dom.js";
import { post } from "./gate.js";
import { pictureOf, plotOf } from "./picture.js";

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
    } finally {
      underWay.delete(job);
      markButtons();
    }
  }

  async function fromServer(route, content) {
    const response = await post(`${session.api}/${route}`, content, TIMEOUT_MS).catch((error) => {
      throw Object.assign(error, { away: !error.lasting });
    });
    return [await response.blob(), fileNameOf(response)];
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

  async function deck({ link, charts }) {
    const address = location.origin + location.pathname;
    return fromServer("deck", { link, address, pictures: await drawn(charts, plotOf) });
  }

  async function zip({ link, charts, footer }) {
    return fromServer("pictures", { link, pictures: await drawn(charts, (chart) => pictureOf(chart, footer)) });
  }

  return {
    actions: {
      "export-png": (name) => save(`png ${name}`, (view) => png(view, name)),
      "export-csv": (name) => save(`csv ${name}`, (view) => csv(view, name)),
      "export-deck": () => save("export-deck", deck),
      "export-pictures": () => save("export-pictures", zip),
      "export-workbook": () => save("export-workbook", ({ link }) => fromServer("workbook", { link })),
    },
    mount(root) {
      progress = root.querySelector("#export-progress");
      markButtons();
    },
    show() {
      if (!underWay.size && progress.firstChild) tell();
    },
  };
}

/** Each chart's picture in base64, by name. One at a time, as a phone has little memory for canvases. */
async function drawn(charts, draw) {
  const pictures = {};
  for (const chart of charts) pictures[chart.name] = await base64Of(await draw(chart));
  return pictures;
}

function base64Of(blob) {
  return new Promise((resolve, onerror) => {
    const onload = ({ target }) => resolve(target.result.split(",")[1]);
    Object.assign(new FileReader(), { onload, onerror }).readAsDataURL(blob);
  });
}

/** A name with other letters than ASCII comes a second time, encoded. */
function fileNameOf({ headers }) {
  const disposition = headers.get("Content-Disposition");
  const [, encoded] = disposition.match(/filename\*=UTF-8''([^\s;]+)$/) ?? [];
  const [, quoted, bare] = disposition.match(/filename=(?:"([^"]*)"|([^;]*))/);
  return encoded ? decodeURIComponent(encoded) : (quoted ?? bare);
}

function troubleOf(error) {
  return error.away ? "offline" : (TROUBLE[error.status] ?? "failed");
}
