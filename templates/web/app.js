// Starts the page, and shows the view that the address names.

import { fill, h } from "./dom.js";
import { showFrame } from "./frame.js";
import { checkGiven, openFiles, openGiven, opening } from "./opening.js";
import { problemList } from "./pieces.js";
import { Project } from "./project.js";
import { send } from "./server.js";
import { place, session } from "./session.js";
import { storeLanguage, storedLanguage, storedProject, watchProjects } from "./storage.js";
import { details, summaries } from "./verdicts.js";
import { codeView } from "./view-code.js";
import { commonView } from "./view-common.js";
import { documentsView } from "./view-documents.js";
import { elementView } from "./view-element.js";
import { elementsView } from "./view-elements.js";
import { homeView } from "./view-home.js";
import { rulesView } from "./view-rules.js";
import { say } from "./words.js";

const PROJECT_VIEWS = new Map(Object.entries({ elements: elementsView, common: commonView, code: codeView, documents: documentsView }));
const main = document.getElementById("view");
let shown = null;

function chosenView({ view, n, rule }) {
  if (view === "rules") return ["rules", rulesView(rule)];
  if (!session.project) return ["home", homeView()];
  if (view === "element" && /^\d+$/.test(n) && session.project.design.elements[Number(n)]) return [view, elementView(Number(n))];
  const name = PROJECT_VIEWS.has(view) ? view : "elements";
  return [name, PROJECT_VIEWS.get(name)()];
}

/** A page that cannot be drawn is emptied: it must not keep verdicts that no longer follow the values. */
function guarded(action) {
  try {
    action();
  } catch (error) {
    shown = null;
    fill(document.querySelector(".strip"));
    fill(main, h("div.page", {}, problemList(say("broken"), [{ text: String(error) }])));
    throw error;
  }
}

session.rebuild = () => guarded(() => {
  const { project: id, ...wanted } = place();
  if (session.project?.id !== id) {
    const record = id && storedProject(id);
    session.project = record ? new Project(id, record) : null;
    checkGiven();
  }
  const [name, view] = chosenView(wanted);
  if (name !== "home") opening.attempt = null;
  shown = { name, view, project: session.project, hash: location.hash };
  fill(main, view.node);
  session.refresh();
});

session.refresh = () => guarded(() => {
  if (!shown) return;
  const { name, view, project } = shown;
  // Between an action and the change of address that it makes, the view is no longer the one to draw.
  if (project !== session.project || (place().view !== "rules" && shown.hash !== location.hash)) return;
  if (view.edited !== undefined) details(view.edited);
  const rows = project ? summaries(view.edited) : [];
  showFrame(name, rows, switchLanguage);
  view.refresh(rows);
});

async function loadFacts(language) {
  const before = session.language;
  session.language = language;
  const { value, problems } = await send("start");
  session.facts = value ?? session.facts;
  session.language = value?.language ?? before;
  document.documentElement.lang = session.language;
  return problems;
}

async function switchLanguage(language) {
  if (!(await loadFacts(language))) storeLanguage(language);
  session.rebuild();
}

function listen() {
  addEventListener("hashchange", () => {
    session.rebuild();
    scrollTo(0, 0);
    main.querySelector("h1")?.focus({ preventScroll: true });
  });
  addEventListener("focus", checkGiven);
  addEventListener("pageshow", (event) => event.persisted && location.reload());
  addEventListener("beforeunload", (event) => session.project?.unsaved && event.preventDefault());
  for (const name of ["dragover", "dragleave", "drop"]) {
    addEventListener(name, (event) => {
      if (!event.dataTransfer.types.includes("Files")) return;
      event.preventDefault();
      document.body.classList.toggle("dragging", name === "dragover");
      if (name === "drop") openFiles([...event.dataTransfer.files]);
    });
  }
  watchProjects((id) => {
    if (id === session.project?.id) session.project = null;
    if (!session.project) session.rebuild();
  });
}

const problems = await loadFacts(storedLanguage());
if (problems) {
  fill(main, h("div.page", {}, problemList("ferrule", problems)));
} else {
  listen();
  if (session.facts.file && !location.hash) openGiven();
  else session.rebuild();
}
