// The files to download, each made from the draft as it stands.

import { button, fill, h } from "./dom.js";
import { heading, problemList } from "./pieces.js";
import { post } from "./server.js";
import { session } from "./session.js";
import { say } from "./words.js";

const DOCUMENTS = { note: ["pdf", "html"], summary: ["pdf"], checklist: ["xlsx", "pdf", "html"], results: ["xlsx"], design: ["yaml"] };
const FORMATS = { pdf: "PDF", html: "HTML", xlsx: "Excel", yaml: "YAML" };

export function documentsView() {
  const outcome = h("div", { role: "status" });

  async function download(name, format) {
    const { project } = session;
    const { draft } = project;
    const stem = (draft.name.replace(/\.[^.]*$/, "") || project.title || "ferrule").replace(/[\\/:*?"<>|]/g, "-");
    const file = `${stem}-${say(`${name}File`)}.${format}`;
    fill(outcome, h("p.waiting", {}, say("preparing", file)));
    const { value, problems } = await post("download", JSON.stringify({ draft }), [["document", `${name}.${format}`]], "blob");
    // A document that comes after an edit would not match the screen.
    if (value && project.draft === draft) save(value, file);
    fill(outcome, value ? h("p", {}, say("downloaded", file)) : problemList(say("noDocument"), problems));
    session.refresh();
  }
  const rows = Object.entries(DOCUMENTS).map(([name, formats]) =>
    h("li", {},
      h("div", {}, h("h2", {}, say(`${name}Title`)), h("p.muted", {}, say(`${name}Help`))),
      h("div.row", {}, formats.map((format, n) =>
        button(name === "note" && !n ? ".primary" : "", FORMATS[format], () => download(name, format),
          { "aria-label": `${say(`${name}Title`)} — ${FORMATS[format]}` })))));
  const node = h("div.page.slim", {}, heading(say("documents")), h("p.lead", {}, say("documentsHelp")), h("ul.documents.panel.flush", {}, rows), outcome);
  return { node, refresh() {} };
}

function save(blob, name) {
  const href = URL.createObjectURL(blob);
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
