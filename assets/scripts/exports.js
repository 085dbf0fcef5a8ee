// What leaves the page as a file.

import { download } from "./dom.js";
import { post } from "./gate.js";
import { pictureOf } from "./picture.js";

export function exportsFeature(session) {
  async function csvOf({ name }, view) {
    if (view.csv) return new Blob([view.csv[name]], { type: "text/csv" });
    return (await post(`${session.api}/csv/${name}`, { link: view.link })).blob();
  }

  async function save(name, suffix, make) {
    try {
      const view = await session.settledView();
      // The job's panel says why nothing is saved.
      if (view.pending) return;
      const chart = view.charts.find((chart) => chart.name === name);
      download(await make(chart, view), `${chart.file_name}.${suffix}`);
    } catch (error) {
      session.notices.trouble("failed");
      // The result has left the cache, so it must be computed again.
      if (error.status === 409) session.act(undefined);
    }
  }

  return {
    actions: {
      "export-png": (name) => save(name, "png", (chart, view) => pictureOf(chart, view.footer)),
      "export-csv": (name) => save(name, "csv", csvOf),
    },
  };
}
