// What surrounds every view: the tabs, the project's verdict, and what needs attention.

import { button, draw, h } from "./dom.js";
import { openGiven } from "./opening.js";
import { badge, rulesName } from "./pieces.js";
import { connection, forget } from "./server.js";
import { link, session } from "./session.js";
import { overall } from "./verdicts.js";
import { say } from "./words.js";

const [top, alerts, caveat] = ["top", "alerts", "caveat"].map((id) => document.getElementById(id));
const [masthead, strip] = [h("div.masthead"), h("div.strip")];
top.append(masthead, strip);

export function showFrame(view, rows, switchLanguage) {
  const { project, facts, language } = session;
  const current = view === "element" ? "elements" : view;
  const tabs = project ? ["elements", "common", "code", "rules", "documents"] : ["home", "rules"];
  const other = language === "fr" ? "en" : "fr";
  draw(masthead, [current, project, language], () => [
    h("a.brand", { href: link("home", { project: null }), title: say("home") }, h("img", { src: "/static/icon.svg", alt: "" }), "ferrule"),
    h("nav", { "aria-label": "ferrule" }, tabs.map((tab) => h("a", { href: link(tab), "aria-current": tab === current && "page" }, say(tab)))),
    project && h("a.aside", { href: link("home", { project: null }) }, say("openAnother")),
    button(".aside", { fr: "Français", en: "English" }[other], () => switchLanguage(other), { lang: other, "data-focus": "language" }),
  ]);
  strip.hidden = !project;
  if (project) showProject(project, rows);
  else draw(strip, [], () => null);
  draw(alerts, [connection.lost, project?.unsaved, project?.outdated, language], () => [
    connection.lost && h("p", {}, say("lost"), " ", button("", say("retry"), retry)),
    project?.unsaved && h("p", {}, say("unsaved")),
    project?.outdated && h("p", {}, say("outdated", facts.file), " ", button("", say("reopen"), openGiven)),
  ]);
  draw(caveat, [facts], () => `ferrule ${facts.version} · ${facts.caveat}`);
  document.title = [project?.title, say(current), "ferrule"].filter(Boolean).join(" — ");
}

function showProject(project, rows) {
  const verdict = overall(rows);
  const sum = (key) => rows.reduce((total, row) => total + (row?.[key] ?? 0), 0);
  const progress = rows.length > 50 ? `${rows.filter(Boolean).length} / ${rows.length}` : "";
  const counts = verdict in session.facts.badges ? say("reservations", sum("warnings"), sum("to_confirm")) : verdict === "pending" ? progress : "";
  const { draft } = project;
  strip.dataset.verdict = verdict;
  draw(strip, [draft, verdict, counts, session.language], () => [
    h("span.name", {}, h("span.strong", {}, project.title || say("untitled")),
      draft.edited && draft.name && h("span.tag", { title: say("editedHelp", draft.name) }, say("edited"))),
    h("span.muted", {}, `${rulesName(draft.design.rules, session.facts.packs)} · ${say(`stage_${draft.stage}`)}`),
    project.canUndo && button(".quiet", `↶ ${say("undo")}`, () => project.undo(), { "data-focus": "undo" }),
    h("span.whole", {}, h("span.muted", {}, counts), h("span.muted", {}, say("project")), badge(verdict)),
  ]);
}

function retry() {
  forget();
  session.refresh();
}
