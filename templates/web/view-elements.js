// The project: its settings, and every element with its verdict.

import { button, draw, folded, h, labelled, markup, select } from "./dom.js";
import { badge, heading, noticeBox, noticesOf, when } from "./pieces.js";
import { ask } from "./server.js";
import { go, link, session } from "./session.js";
import { rulesDraft } from "./verdicts.js";
import { say } from "./words.js";

const PAGE = 200;
const VERDICTS = ["invalid", "fail", "incomplete", "pass", "unchecked"];

export function elementsView() {
  const { project } = session;
  const filter = { words: "", verdict: "", most: PAGE };
  const [tally, notices, body, more, adder] = [h("div.tally"), h("div"), h("tbody"), h("p"), h("div")];
  function narrow(change) {
    Object.assign(filter, change);
    session.refresh();
  }
  const search = h("input", { type: "search", oninput: () => narrow({ words: folded(search.value) }) });
  const columns = ["element", "verdict", "highest", "check"].map((word) => h("th", { scope: "col" }, say(word)));
  const title = heading();
  const node = h("div.page", {},
    title,
    project.draft.name && h("p.muted", {}, say("openedAt", project.draft.name, when(project.record.opened))),
    notices,
    h("div.row.spread", {}, tally, labelled(say("filter"), search)),
    h("div.panel.flush", {}, h("table.elements", {}, h("thead", {}, h("tr", {}, columns)), body)),
    more,
    h("div.halves", {},
      h("section.panel", {}, h("h2", {}, say("addElement")), adder),
      h("section.panel", {}, h("h2", {}, say("settings")), settings(project))));

  function refresh(rows) {
    const { elements } = project.design;
    title.textContent = project.title || say("untitled");
    const counts = VERDICTS.map((verdict) => rows.filter((row) => row?.verdict === verdict).length);
    draw(tally, [...counts, filter.verdict], () => VERDICTS.map((verdict, n) =>
      (counts[n] > 0 || filter.verdict === verdict) &&
      button(".chip", [h("b", {}, String(counts[n])), badge(verdict)],
        () => narrow({ verdict: filter.verdict === verdict ? "" : verdict }),
        { "aria-pressed": String(filter.verdict === verdict), "data-focus": verdict })));
    const said = noticesOf(rows);
    draw(notices, said, () => noticeBox(said));
    const matching = [...elements.keys()].filter((n) =>
      (!filter.verdict || rows[n]?.verdict === filter.verdict) &&
      (!filter.words || folded(`${elements[n].id} ${rows[n]?.title ?? ""}`).includes(filter.words)));
    const shown = matching.slice(0, filter.most);
    draw(body, shown.flatMap((n) => [n, rows[n]]), () => shown.map((n) => line(elements[n], n, rows[n])));
    draw(more, [shown.length, matching.length], () => [
      !elements.length && say("noElements"),
      shown.length < elements.length && h("span.muted", {}, say("shown", shown.length, elements.length), " "),
      shown.length < matching.length && button("", say("more"), () => narrow({ most: filter.most + PAGE }), { "data-focus": "more" }),
    ]);
    const types = ask("types", { draft: rulesDraft() })?.value?.types;
    draw(adder, [types], () => types && typeChooser(types));
  }
  return { node, refresh };
}

function line(entry, n, row) {
  const html = row?.html;
  return h("tr", { "data-verdict": row?.verdict ?? "pending" },
    h("td", {},
      h("a.strong", { href: link("element", { n }), "data-focus": n }, entry.id || say("noId")),
      h("div.muted", {}, row?.title ?? entry.type)),
    h("td", {}, badge(row?.verdict), html && markup("div.muted", html.reservations)),
    h("td", {}, html && markup("span", html.bar)),
    h("td", {}, html ? markup("span", html.highest) : row?.problems[0].text, row?.cause && h("div.cause", {}, row.cause)));
}

function typeChooser(types) {
  const sorted = types.map(({ name, title }) => [name, title]).sort(([, a], [, b]) => a.localeCompare(b));
  const list = select([["", say("choose")], ...sorted], "", () => {}, { required: true });
  function submit(event) {
    event.preventDefault();
    go("element", { n: session.project.add({ type: list.value }, list.selectedOptions[0].text[0].toUpperCase()) });
  }
  return h("form.row", { onsubmit: submit }, labelled(say("type"), list), h("button", {}, say("add")));
}

function settings(project) {
  const rename = ({ target }) => project.set(["project"], target.value.trim() || undefined, true);
  const stages = ["design", "drawings", "all"].map((stage) => [stage, say(`stage_${stage}`)]);
  return h("div.row", {},
    labelled(say("projectName"), h("input", { value: project.design.project, oninput: rename, autocomplete: "off" })),
    labelled(say("stages"), select(stages, project.draft.stage, (stage) => project.setStage(stage))));
}
