// The first screen: a file to drop, the work in progress, the examples.

import { button, draw, h, labelled, select } from "./dom.js";
import { adopt, openExample, openFiles, openGiven, opening } from "./opening.js";
import { codeOptions, heading, problemList, rulesName, when } from "./pieces.js";
import { link, session } from "./session.js";
import { removeProject, storedProjects } from "./storage.js";
import { say } from "./words.js";

export function homeView() {
  const outcome = h("div", { "aria-live": "polite" });
  const { examples, file, folders, packs } = session.facts;
  const start = (rules) => adopt({ name: "", folders, design: { rules: [rules], defaults: {}, elements: [] } });
  const node = h("div.home", {},
    heading(say("welcome")),
    h("p.lead", {}, say("pitch")),
    dropZone(),
    outcome,
    file && h("p", {}, button("", say("openGiven", file), openGiven)),
    recent(),
    h("h2", {}, say("examples")),
    h("div.tiles", {}, examples.map(({ name, title, rules }) =>
      button(".tile", [h("span.strong", {}, title), h("span.muted", {}, rulesName(rules.slice(0, 1), packs) || name)],
        () => openExample(name), { title: name }))),
    h("h2", {}, say("blank")),
    codeChooser(say("create"), start));
  return { node, refresh: () => draw(outcome, [opening.attempt], () => attempt(opening.attempt)) };
}

function dropZone() {
  function chosen({ target }) {
    openFiles([...target.files]);
    target.value = "";
  }
  return h("label.drop", {},
    h("input.unseen", { type: "file", onchange: chosen }),
    h("span.strong", {}, say("drop")),
    h("span.button.primary", {}, say("browse")),
    h("span.muted", {}, say("formats")));
}

/** No code is chosen beforehand: it is always the user who states it. */
function codeChooser(label, chosen) {
  const list = select([["", say("choose")], ...codeOptions(session.facts.packs)], "", () => {}, { required: true });
  function submit(event) {
    event.preventDefault();
    chosen(list.value);
  }
  return h("form.row", { onsubmit: submit }, labelled(say("code"), list), h("button.primary", {}, label));
}

function attempt(last) {
  if (!last) return null;
  if (!last.problems) return h("p.waiting", {}, say("reading", last.name));
  const needsCode = last.file && last.problems.some((one) => one.key === "rules");
  return [
    needsCode && h("div.panel.question", {},
      h("p.strong", {}, say("whichCode", last.name)),
      codeChooser(say("open"), (rules) => openFiles([last.file], rules))),
    problemList(say("refused", last.name), last.problems),
  ];
}

function recent() {
  const items = storedProjects().map(([project, { draft, saved }]) => {
    const title = String(draft.design.project || draft.name || say("untitled"));
    const facts = [draft.design.project && draft.name, say("count", draft.design.elements.length), draft.edited && say("edited"), when(saved)];
    function remove() {
      if (draft.edited && !confirm(say("confirmForget", title))) return;
      removeProject(project);
      session.rebuild();
    }
    return h("li", {},
      h("a", { href: link("elements", { project }) }, title),
      h("span.muted", {}, facts.filter(Boolean).join(" · ")),
      button(".quiet", say("remove"), remove, { "aria-label": `${say("remove")} ${title}` }));
  });
  return items.length > 0 && [h("h2", {}, say("recent")), h("ul.recent.panel", {}, items)];
}
