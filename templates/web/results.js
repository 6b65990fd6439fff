// An element's results, each of which opens on its calculation.

import { draw, h, markup } from "./dom.js";
import { problemList, waiting } from "./pieces.js";
import { ask } from "./server.js";
import { link } from "./session.js";
import { aboutElement } from "./verdicts.js";
import { say } from "./words.js";

export class Results {
  node = h("div.results");
  #items = new Map();

  constructor(n) {
    this.n = n;
  }

  show(results) {
    // Most edits move no result, and change few: only those are laid out again.
    const nodes = new Map(results.map((one) => [one, this.#item(one)]));
    draw(this.node, results.map((one) => `${one.rule} ${one.standing}`), () => {
      const groups = [
        [say("toSettle"), results.filter((one) => one.standing !== "pass")],
        [say("met"), results.filter((one) => one.standing === "pass")],
      ];
      return groups.map(([title, own]) =>
        own.length > 0 && h("section.panel.flush", {}, h("h2", {}, `${title} (${own.length})`), own.map((one) => nodes.get(one))));
    });
    for (const rule of this.#items.keys()) this.#calculate(rule);
  }

  /** A rule keeps its node, so that it stays open as the values change. */
  #item({ rule, standing, html }) {
    if (!this.#items.has(rule)) {
      const [summary, body] = [h("summary", { "data-focus": rule }), h("div.calculation", {}, waiting())];
      const more = h("p.more", {}, h("a", { href: link("rules", { rule }) }, say("seeRule")));
      const node = h("details.result", { "data-rule": rule, ontoggle: () => this.#calculate(rule) }, summary, body, more);
      this.#items.set(rule, { node, summary, body });
    }
    const { node, summary } = this.#items.get(rule);
    node.dataset.standing = standing;
    draw(summary, Object.values(html), () => [
      markup("span.status", html.badge),
      h("span.what", {}, markup("span", html.heading), markup("span.muted", html.clause)),
      markup("span.figures", html.figures),
      markup("span.gauge", html.bar),
    ]);
    return node;
  }

  #calculate(rule) {
    const { node, body } = this.#items.get(rule);
    const answer = node.open && node.isConnected && ask("calculation", { ...aboutElement(this.n), rule }, `calculation ${rule}`);
    body.classList.toggle("stale", !answer);
    if (answer) draw(body, [answer], () => (answer.value ? markup("div", answer.value.html) : problemList(say("unchecked"), answer.problems)));
  }
}
