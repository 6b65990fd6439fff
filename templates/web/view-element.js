// One element: its form on one side, and on the other its verdict, sketch and results.

import { Advice } from "./advice.js";
import { button, draw, h, markup } from "./dom.js";
import { Form } from "./form.js";
import { SIGNS, badge, heading, noticeBox, noticesOf, problemList, waiting } from "./pieces.js";
import { Results } from "./results.js";
import { ask } from "./server.js";
import { go, link, session } from "./session.js";
import { details, rulesDraft } from "./verdicts.js";
import { say } from "./words.js";

const NEIGHBOURS = 50;

export function elementView(n) {
  const { project } = session;
  const entry = () => project.design.elements[n];
  const { type } = entry();
  const [title, verdict] = [heading(), h("div.standing", { role: "status" })];
  const [siblings, showSiblings] = neighbours(n);
  const [inputs, notices, remarks, pictures, limits] = [h("div"), h("div"), h("div"), h("div"), h("div")];
  const results = new Results(n);
  const advice = new Advice(n, apply);
  const outcome = h("section.outcome-pane", { "aria-label": say("results"), tabindex: -1 }, notices, remarks, pictures, advice.node, results.node, limits);
  let form, lastVerdict;

  function apply(values) {
    project.set(["elements", n], { ...entry(), ...values });
    form?.rebuild();
    session.refresh();
    outcome.focus({ preventScroll: true });
  }
  function remove() {
    go("elements");
    project.set(["elements", n], undefined);
  }
  const duplicate = () => go("element", { n: project.add(entry(), `${entry().id ?? ""}-`) });
  const node = h("div.editor", {},
    siblings,
    h("div.headline", {}, title, verdict),
    h("section.inputs.panel", { "aria-label": say("inputs") },
      button(".skip", say("toResults"), () => outcome.focus()),
      inputs,
      h("div.row.actions", {}, button("", say("duplicate"), duplicate), button(".quiet", say("deleteElement"), remove))),
    outcome);

  const isOwn = (problem) => problem.subject === (String(entry().id ?? "").trim() || "elements[1]");
  const toField = (key, words) => button(".link", words, () => form?.reveal(key), { "data-focus": key });

  function problemLine(problem) {
    if (isOwn(problem) && problem.key) return [toField(problem.key, form?.titleOf(problem.key) ?? problem.key), " — ", problem.message];
    if (problem.subject !== "defaults") return problem.text;
    return [h("a", { href: link("common") }, say("common")), ` — ${problem.key} — ${problem.message}`];
  }

  function remarksOn({ problems, reasons, missing, verdict }) {
    if (problems) {
      const lines = problems.map((problem) => h("li", {}, problemLine(problem)));
      return h("div.problems", {}, h("p.strong", {}, say(verdict === "invalid" ? "noVerdict" : "unchecked")), h("ul", {}, lines));
    }
    const wanted = missing.map(({ key, title }) => h("li", {}, toField(key, [title, " ", h("code", {}, key)])));
    return [noticeBox(reasons), wanted.length > 0 && h("section.panel.missing", {}, h("h2", {}, say("missing")), h("ul", {}, wanted))];
  }

  function refresh(rows) {
    const described = ask("form", { draft: rulesDraft(), type });
    if (!form) {
      form = described?.value && new Form(described.value.fields, ["elements", n], type);
      draw(inputs, [described], () => form?.node ?? (described ? problemList(say("unchecked"), described.problems) : waiting()));
    }
    // The results link to fields, so they wait for the form.
    const row = described && details(n);
    const kind = described?.value?.title ?? type;
    draw(title, [entry().id, kind], () => [entry().id || say("noId"), " ", h("span.kind", {}, kind)]);
    verdict.dataset.verdict = row?.verdict ?? "pending";
    draw(verdict, [row], () => [
      row?.html && [markup("span.muted", row.html.reservations), markup("span", row.html.bar)],
      badge(row?.verdict),
    ]);
    showSiblings(rows);
    // Until the answer comes, the last results keep their place, with no status and no colour.
    outcome.classList.toggle("stale", !row);
    outcome.setAttribute("aria-busy", !row);
    advice.show((row?.verdict ?? lastVerdict) === "fail", described?.value?.fields);
    if (!row) return form?.showCommon();
    lastVerdict = row.verdict;
    form?.mark((row.problems ?? []).filter(isOwn), (row.missing ?? []).map((one) => one.key));
    const said = noticesOf([row]);
    draw(notices, said, () => noticeBox(said));
    draw(remarks, [row], () => remarksOn(row));
    draw(pictures, [row.pictures], () => row.pictures?.trim() && markup("section.panel.pictures", row.pictures));
    draw(limits, [row.limits], () => row.limits?.trim() && markup("section.panel.limits", row.limits));
    results.show(row.results ?? []);
  }
  return { node, refresh, edited: n };
}

/** Returns the list of the neighbours of an element, and the call that shows their verdicts. */
function neighbours(current) {
  const near = [...session.project.design.elements.keys()].slice(Math.max(0, current - NEIGHBOURS), current + NEIGHBOURS);
  const links = near.map((n) => h("a", { href: link("element", { n }), "aria-current": n === current && "page" }));
  function show(rows) {
    near.forEach((n, position) => {
      const [id, verdict] = [session.project.design.elements[n].id, rows[n]?.verdict ?? "pending"];
      draw(links[position], [id, verdict], () => [
        h(`span.sign.${verdict}`, { role: "img", "aria-label": badge(verdict).textContent.slice(2) }, SIGNS[verdict]),
        h("span", {}, id || say("noId")),
      ]);
    });
  }
  return [h("nav.siblings", { "aria-label": say("elements") }, links), show];
}
