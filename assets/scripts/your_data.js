// The page "Your data": takes files in, and shows those of this browser.

import { address, config } from "./address.js";
import { element, setAttribute, setText } from "./dom.js";
import { FileCard } from "./file_card.js";
import { ask, insist } from "./files_api.js";
import { Notices } from "./notices.js";
import { Upload } from "./upload.js";
import { uploadRow } from "./upload_row.js";

export function dataPage(router) {
  const notices = new Notices();
  const uploads = new Set();
  // Files of one kind go one by one; a large scenario set does not hold up a life table.
  const turns = {};
  let listed = Promise.resolve();
  let requests = 0;
  let screen = null;

  /** Fetches the list after those that were asked for before. The first one brings the cookie. */
  function refresh() {
    return (listed = busyWith(listed.then(() => insist("GET", "")).then(showList)));
  }

  async function busyWith(work) {
    requests += 1;
    markBusy();
    await work.catch((error) => notices.show([error.text ?? screen.words.offline]));
    requests -= 1;
    markBusy();
  }

  function markBusy() {
    const loading = [...uploads].some((upload) => upload.status.stage !== "failed");
    if (screen) setAttribute(screen.root, "aria-busy", requests > 0 || loading || !window.Plotly);
  }

  function showList({ files, uploads: known }) {
    const { cards, list, root } = screen;
    const wanted = new Map(files.map((file) => [`${file.kind}/${file.id}`, file]));
    for (const [key, card] of cards) if (!shows(card, wanted.get(key)) && cards.delete(key)) card.close();
    [...wanted].forEach(([key, file], position) => {
      if (!cards.has(key)) cards.set(key, new FileCard(file, screen));
      const card = cards.get(key);
      card.file.name = file.name;
      if (list.children[position] !== card.node) list.insertBefore(card.node, list.children[position] ?? null);
      card.draw();
    });
    root.querySelector("#no-files").hidden = files.length > 0;
    known.forEach(adopt);
  }

  /** Picks up an import that went on while the page was closed. */
  function adopt(status) {
    const own = [...uploads].find((upload) => upload.status.id === status.id);
    if (own && own.ended && status.error) own.status.error = status.error;
    if (own) return showUpload(own);
    if (screen.adopted || status.stage === "done") return;
    track(status).follow();
  }

  function track(status) {
    const upload = new Upload(status, onChange);
    uploads.add(upload);
    showUpload(upload);
    return upload;
  }

  function take(kind, files) {
    notices.show([]);
    for (const file of files) {
      turns[kind] = track({ kind, name: file.name, stage: "next" }).send(file, turns[kind] ?? listed);
    }
  }

  async function onChange(upload) {
    const { stage, kind, file, name } = upload.status;
    if (stage === "dismissed") uploads.delete(upload);
    showUpload(upload);
    if (stage !== "done") return;
    await refresh();
    upload.dismiss();
    setText(screen.root.querySelector("#announcement"), `${screen.words.loaded}: ${name}`);
    const node = screen.cards.get(`${kind}/${file}`)?.node;
    node?.classList.add("fresh");
    node?.scrollIntoView({ block: "nearest" });
  }

  function showUpload(upload) {
    const { rows, root, words } = screen;
    if (!uploads.has(upload)) {
      rows.get(upload)?.node.remove();
      rows.delete(upload);
    } else {
      if (!rows.has(upload)) {
        rows.set(upload, uploadRow(upload, words));
        root.querySelector("#uploads").append(rows.get(upload).node);
      }
      rows.get(upload).show();
    }
    markBusy();
  }

  function change(method, { kind, id }, content) {
    notices.show([]);
    return busyWith(ask(method, `/${kind}/${id}`, content).finally(refresh));
  }

  function mount(root) {
    const { words, longestName } = root.querySelector(".your-data").dataset;
    const isFirst = !screen;
    if (screen) root.querySelector(`[data-action="language"][data-value="${root.lang}"]`).focus();
    screen?.cards.forEach((card) => card.close());
    screen = {
      root,
      longestName,
      words: JSON.parse(words),
      list: root.querySelector("#files"),
      cards: new Map(),
      rows: new Map(),
      adopted: !isFirst,
      titleOf: (kind) => root.querySelector(`[data-zone="${kind}"] h2`).textContent,
      rename: (file, name) => change("PATCH", file, { name }),
      remove: (file) => change("DELETE", file),
    };
    for (const zone of root.querySelectorAll("[data-zone]")) listen(zone, (files) => take(zone.dataset.zone, files));
    // Without a reload, which would cut off a file that is being sent.
    for (const button of root.querySelectorAll('[data-action="language"]')) {
      button.onclick = () => {
        address.show(`lang=${button.dataset.value}`);
        router.go({ language: button.dataset.value });
      };
    }
    notices.mount(root);
    uploads.forEach(showUpload);
    refresh().then(() => (screen.adopted = true));
  }

  const sending = () => [...uploads].filter((upload) => upload.needsThisPage);
  addEventListener("beforeunload", (event) => sending().length && event.preventDefault());
  addEventListener("pagehide", () => sending().forEach((upload) => upload.dismiss()));
  // A file that misses a zone would otherwise replace the page.
  for (const name of ["dragover", "drop"]) addEventListener(name, refuseStrayFile);
  const plotly = element("script", { src: config.plotly });
  plotly.onload = () => {
    screen?.cards.forEach((card) => card.draw());
    markBusy();
  };
  document.head.append(plotly);
  return { mount };
}

/** A file that was read anew keeps its id, and needs a new card. */
function shows(card, file) {
  const reading = ({ facts, remarks, links }) => JSON.stringify([facts, remarks, links]);
  return file !== undefined && reading(card.file) === reading(file);
}

function listen(zone, take) {
  const chooser = zone.querySelector("input");
  chooser.onchange = () => {
    take([...chooser.files]);
    // So that the same file can be chosen again after it is put right.
    chooser.value = "";
  };
  zone.ondragover = (event) => {
    event.preventDefault();
    zone.classList.add("over");
  };
  zone.ondragleave = ({ relatedTarget }) => zone.classList.toggle("over", zone.contains(relatedTarget));
  zone.ondrop = (event) => {
    event.preventDefault();
    zone.classList.remove("over");
    take([...event.dataTransfer.files]);
  };
}

function refuseStrayFile(event) {
  if (event.defaultPrevented || !event.dataTransfer.types.includes("Files")) return;
  event.preventDefault();
  event.dataTransfer.dropEffect = "none";
}
