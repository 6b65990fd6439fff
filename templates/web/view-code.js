// Another code or edition: what it would change, before it is adopted.

import { button, draw, h, labelled, markup, select } from "./dom.js";
import { badge, codeOptions, editionOf, heading, problemList, rulesName, waiting } from "./pieces.js";
import { ask } from "./server.js";
import { go, session } from "./session.js";
import { rulesDraft } from "./verdicts.js";
import { say } from "./words.js";

const packOf = (request) => request.split("@")[0];

export function codeView() {
  const { project } = session;
  const [chooser, outcome] = [h("section.panel"), h("div", { "aria-live": "polite" })];
  const node = h("div.page", {}, heading(say("code")), h("p.lead", {}, say("codeHelp")), chooser, outcome);
  let rules = project.design.rules;

  function choose(chosen) {
    rules = chosen;
    session.refresh();
  }
  function adopt() {
    project.set(["rules"], rules);
    go("elements");
  }
  function refresh() {
    const choices = ask("choices", { draft: rulesDraft() });
    const packs = choices?.value?.packs;
    draw(chooser, [choices, rules], () => (packs ? lists(packs, rules, choose) : choices ? problemList(say("unchecked"), choices.problems) : waiting()));
    if (!packs) return;
    const [from, to] = [project.design.rules, rules].map((one) => rulesName(one, packs));
    const answer = from !== to && ask("impact", { draft: project.draft, rules });
    draw(outcome, [answer, to], () => from !== to && [
      h("div.row.spread", {}, h("h2", {}, `${from} → ${to}`), button(".primary", say("adopt"), adopt, { "data-focus": "adopt" })),
      !answer ? waiting() : answer.value ? impact(answer.value, from, to) : problemList(say("noComparison"), answer.problems),
    ]);
  }
  return { node, refresh };
}

/** The code, then the packs whose edition may be pinned or that must be asked for. */
function lists(packs, rules, choose) {
  const main = rules.find((one) => packs.find((pack) => pack.id === packOf(one))?.code);
  const code = main && packs.find((pack) => pack.id === packOf(main));
  const without = (...ids) => rules.filter((one) => !ids.includes(packOf(one)));
  const codes = select([...(main ? [] : [["", say("choose")]]), ...codeOptions(packs)], main && editionOf(main, packs)?.id,
    (id) => choose([id, ...without(code?.id, packOf(id))]), { "data-focus": "code" });
  const extras = packs.filter((pack) => pack !== code).map((pack) => {
    const request = rules.find((one) => packOf(one) === pack.id);
    const brought = code?.brings.includes(pack.id);
    if (!request && !(brought ? pack.editions.length > 1 : !pack.code && !pack.brought)) return null;
    const options = [["", say(brought ? "newest" : "notApplied")], ...pack.editions.map(({ id, name }) => [id, name])];
    const change = (id) => choose([...without(pack.id), ...(id ? [id] : [])]);
    return labelled(pack.title, select(options, request ? editionOf(request, packs)?.id : "", change, { "data-focus": pack.id }));
  });
  return [h("div.row", {}, labelled(say("codeAndEdition"), codes)), h("div.row.extras", {}, extras)];
}

function impact({ total, detailed, turned, html, packs }, from, to) {
  const lines = turned.map((one) => h("tr", {}, h("td.strong", {}, one.id), h("td", {}, badge(one.from)), h("td", {}, badge(one.to))));
  const columns = [say("element"), from, to].map((words) => h("th", { scope: "col" }, words));
  return [
    h("section.panel.flush.turned", {},
      h("h2", {}, say("turned", turned.length, total)),
      turned.length > 0 && h("table", {}, h("thead", {}, h("tr", {}, columns)), h("tbody", {}, lines))),
    detailed < total && h("p.muted", {}, say("detailed", detailed)),
    markup("section.panel.impact", html),
    h("details.muted", {}, h("summary", {}, say("packs")), markup("div", packs)),
  ];
}
