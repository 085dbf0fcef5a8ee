// What leaves the page as a file. Pictures are drawn here; the rest comes from components/callbacks/downloads.py.

import { address, config } from "./address.js";
import { request, Trouble } from "./connection.js";
import { download } from "./dom.js";
import { fillSlots } from "./elements.js";
import { Line } from "./line.js";
import { page } from "./page.js";
import { pictureOf, plotOf } from "./picture.js";
import { plots } from "./plots.js";

/** @typedef {import("./plot.js").Chart} Chart */
/** @typedef {Promise<[Blob, string]>} NamedFile */

const line = new Line("download");
/** @type {Set<HTMLElement>} */
const underWay = new Set();
/** @type {Promise<unknown>} */
let turn = Promise.resolve();
let told = "";

/** @param {string} kind names one of the messages in the layout; none clears it */
function tell(kind = "") {
  told = kind;
  const children = document.getElementById("export-progress")?.getAttribute(`data-${kind.replace("_", "-")}`);
  fillSlots({ export_progress: kind && { type: "P", props: { children, role: kind === "busy" ? null : "alert" } } });
}

/**
 * An action that saves what `make` gives. A second click on its button waits for the first.
 * @param {(value: string) => NamedFile} make
 * @returns {(value: string, button: HTMLElement) => Promise<void>}
 */
const saving = (make) => async (value, button) => {
  if (underWay.has(button)) return;
  underWay.add(button);
  button.setAttribute("aria-busy", "true");
  tell("busy");
  try {
    await page.settled();
    // The job's panel says why nothing is saved.
    if (!page.reply.order) download(...(await make(value)));
    if (underWay.size === 1 && told === "busy") tell();
  } catch (error) {
    tell(Trouble.kindOf(error));
  } finally {
    underWay.delete(button);
    button.removeAttribute("aria-busy");
  }
};

/** @param {string} file @param {string} chart @returns {NamedFile} */
async function fromCallback(file, chart = "") {
  const asked = { page: address.page(), link: page.reply.link, file, chart, reasons: page.reply.reasons };
  const answer = turn.then(() => line.ask(asked));
  turn = answer.catch(() => {});
  const { name, type, content, trouble } = (await answer).reply;
  if (trouble) throw new Trouble(trouble);
  return [new Blob([Uint8Array.from(atob(content), (byte) => byte.charCodeAt(0))], { type }), name];
}

/**
 * Posts each chart's picture. One is drawn at a time, as a phone has little memory for canvases.
 * @param {string} route
 * @param {(chart: Chart) => Promise<Blob>} draw
 * @param {object} [more]
 * @returns {NamedFile}
 */
async function fromPictures(route, draw, more) {
  if (!plots.charts.length) throw new Trouble("empty");
  const [url, { link }] = [`${config.prefix}api/${address.page()}/${route}`, page.reply];
  /** @type {Record<string, string>} */
  const pictures = {};
  for (const chart of plots.charts) pictures[chart.name] = await base64Of(await draw(chart));
  const body = JSON.stringify({ link, pictures, ...more });
  const response = await request(url, { method: "POST", headers: { "Content-Type": "application/json" }, body }, line.timeout);
  return [await response.blob(), fileNameOf(response.headers.get("Content-Disposition") ?? "")];
}

const forPaper = () => ({ address: location.origin + location.pathname, reasons: page.reply.reasons });

/** @param {string} name */
const chartNamed = (name) => /** @type {Chart} */ (plots.charts.find((chart) => chart.name === name));

/** @type {import("./page.js").Feature} */
export const exportsFeature = {
  actions: {
    "export-png": saving(async (name) => {
      const chart = chartNamed(name);
      return [await pictureOf(chart, page.reply.footer), `${chart.file_name}.png`];
    }),
    // A job brings its CSV files, in case its results could not be cached.
    "export-csv": saving(async (name) => {
      if (!page.reply.csv) return fromCallback("csv", name);
      return [new Blob([page.reply.csv[name]], { type: "text/csv" }), `${chartNamed(name).file_name}.csv`];
    }),
    "export-workbook": saving(() => fromCallback("workbook")),
    "export-deck": saving(() => fromPictures("deck", plotOf, forPaper())),
    "export-paper": saving(() => fromPictures("paper", plotOf, forPaper())),
    "export-pictures": saving(() => {
      const { footer } = page.reply;
      return fromPictures("pictures", (chart) => pictureOf(chart, footer));
    }),
  },
  show() {
    if (told && !underWay.size) tell();
  },
};

/** @param {Blob} blob @returns {Promise<string>} */
function base64Of(blob) {
  return new Promise((resolve, onerror) => {
    const reader = new FileReader();
    Object.assign(reader, { onload: () => resolve(String(reader.result).split(",")[1]), onerror }).readAsDataURL(blob);
  });
}

/** A name with other letters than ASCII comes a second time, encoded. @param {string} disposition */
function fileNameOf(disposition) {
  const [, encoded] = /filename\*=UTF-8''([^\s;]+)$/.exec(disposition) ?? [];
  const [, quoted, bare] = /filename=(?:"([^"]*)"|([^;]*))/.exec(disposition) ?? [];
  return encoded ? decodeURIComponent(encoded) : (quoted ?? bare);
}
