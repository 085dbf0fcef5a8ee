// Runs in every page that is measured, and knows nothing of how the page is built.

window.probe = {
  plots: () =>
    [...document.querySelectorAll(".js-plotly-plot")].filter(
      (plot) => plot.querySelector(".scatterlayer .trace") && plot.getBoundingClientRect().top < innerHeight,
    ),

  // A message posted in an animation frame arrives once that frame is painted.
  painted: () =>
    new Promise((resolve) =>
      requestAnimationFrame(() => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => resolve(performance.now());
        port2.postMessage(null);
      }),
    ),

  /** Times each key press up to the paint of all charts in view, and counts the frames with a new first chart. */
  watch() {
    const plots = probe.plots();
    const paths = new Map();
    let stale = new Set();
    let pressed, finish, counting;
    probe.repaints = 0;
    probe.arm = () => {
      probe.time = new Promise((resolve, reject) => {
        finish = resolve;
        setTimeout(() => reject(new Error("The key press did not change every chart")), 10_000);
      });
    };
    addEventListener("keydown", (event) => ([pressed, stale] = [event.timeStamp, new Set(plots)]), true);
    for (const plot of plots) {
      const lines = plot.querySelector(".cartesianlayer");
      new MutationObserver(() => {
        const path = [...plot.querySelectorAll(".js-line")].map((line) => line.getAttribute("d")).join();
        if (path === paths.get(plot)) return;
        paths.set(plot, path);
        if (stale.delete(plot) && !stale.size) probe.painted().then((now) => finish(now - pressed));
        if (plot !== plots[0] || counting) return;
        counting = true;
        requestAnimationFrame(() => ([counting, probe.repaints] = [false, probe.repaints + 1]));
      }).observe(lines, { subtree: true, attributeFilter: ["d"] });
    }
  },
};

probe.firstPaint = new Promise((resolve) => {
  const observer = new MutationObserver(() => {
    if (!document.querySelector(".scatterlayer .trace")) return;
    observer.disconnect();
    probe.painted().then(resolve);
  });
  observer.observe(document, { childList: true, subtree: true });
});
