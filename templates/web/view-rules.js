// The rules: a search, and one rule with its formula, source and editions.

import { button, draw, h, labelled, markup } from "./dom.js";
import { heading, problemList, waiting } from "./pieces.js";
import { ask } from "./server.js";
import { link, session } from "./session.js";
import { rulesDraft } from "./verdicts.js";
import { say } from "./words.js";

export function rulesView(rule) {
  const [count, list, detail] = [h("p.muted", { role: "status" }), h("ul.rule-list"), h("section.panel.rule", { tabindex: -1 })];
  const search = h("input", { type: "search", placeholder: say("searchHint"), oninput: () => session.refresh() });
  const node = h("div.page", {},
    heading(say("rules")),
    h("p.lead", {}, say(session.project ? "rulesOfProject" : "allRules")),
    h("div.browser", {}, h("section", {}, labelled(say("search"), search), count, list), detail));
  let edition = "";

  function show(chosen, at = "") {
    [rule, edition] = [chosen, at];
    history.replaceState(null, "", link("rules", { rule }));
    session.refresh();
  }
  function item({ id, title, clause, kind, flags }) {
    const words = [h("span", {}, title, flags.map((flag) => [" ", h("span.badge", {}, flag)])), h("span.muted", {}, `${clause} · ${kind}`), h("code", {}, id)];
    function open() {
      show(id);
      detail.focus();
    }
    return h("li", {}, button("", words, open, { "aria-current": id === rule && "true", "data-focus": id }));
  }
  function refresh() {
    const found = ask("search", { draft: rulesDraft(), words: search.value });
    const { total, rules } = found?.value ?? {};
    count.textContent = rules ? say("found", total, rules.length) : found?.problems[0].text ?? say("pending");
    if (found) draw(list, [found, rule], () => rules?.map(item));
    const answer = rule && ask("rule", { draft: rulesDraft(), rule, edition });
    detail.classList.toggle("stale", Boolean(rule && !answer));
    if (!rule) draw(detail, [], () => h("p.muted", {}, say("pickRule")));
    else if (answer) draw(detail, [answer], () => (answer.value ? described(answer.value, rule, show) : problemList(rule, answer.problems)));
    else if (!detail.firstChild) detail.append(waiting());
  }
  return { node, refresh };
}

function described({ title, edition, editions, facts, typeset, written }, rule, show) {
  const switcher = (one) => button(".chip", one, () => show(rule, one), { "aria-pressed": String(one === edition), "data-focus": one });
  return [
    h("h2", {}, title),
    h("p", {}, h("code", {}, rule)),
    editions.length > 1 && h("div.row.editions", { role: "group", "aria-label": say("edition") }, h("span.muted", {}, say("edition")), editions.map(switcher)),
    typeset.trim() && markup("div.condition", typeset),
    markup("div", facts),
    written.trim() && [h("h3", {}, say("asWritten")), h("pre", { tabindex: 0 }, written)],
  ];
}
