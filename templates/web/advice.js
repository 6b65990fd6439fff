// The changes that would make an element pass. A search takes seconds and would slow typing, so it waits to be asked.

import { button, draw, h, markup } from "./dom.js";
import { problemList } from "./pieces.js";
import { ask } from "./server.js";
import { session } from "./session.js";
import { aboutElement } from "./verdicts.js";
import { say } from "./words.js";

export class Advice {
  node = h("div");
  #askedOf = null;

  /** `apply` takes the new values of some keys. */
  constructor(n, apply) {
    Object.assign(this, { n, apply });
  }

  /** Advice belongs to the draft that it was asked of: an edit withdraws it at once. */
  show(fails, fields = []) {
    const asked = this.#askedOf === session.project.draft;
    const answer = fails && asked && ask("advice", aboutElement(this.n));
    draw(this.node, [fails, asked, answer, fields.length], () => fails &&
      h("section.panel.flush.advice", { tabindex: -1, "data-focus": "advice", "aria-label": say("advice") },
        h("div.row.spread", {},
          h("h2", {}, say("advice")),
          !asked && button(".primary", say("advise"), () => this.#ask()),
          asked && !answer && h("span.waiting", { role: "status" }, say("advising"))),
        answer && (answer.value ? this.#found(answer.value, fields) : problemList(say("unchecked"), answer.problems))));
  }

  #ask() {
    this.#askedOf = session.project.draft;
    this.node.firstChild.focus({ preventScroll: true });
    session.refresh();
  }

  #found({ options, report }, fields) {
    if (!options.length) return markup("div.report", report);
    const change = ([key, value]) =>
      h("div.change", {}, h("span", {}, fields.find((one) => one.key === key)?.title ?? key), " → ", h("b", {}, value));
    const items = options.map(({ values, effects, reservations }, n) =>
      h("li", {},
        h("div", { id: `option-${n}` },
          Object.entries(values).map(change),
          h("div.muted", {}, effects),
          reservations.map((one) => h("div.cause", {}, one))),
        button("", say("apply"), () => this.apply(values), { "aria-describedby": `option-${n}` })));
    return [
      h("ol", {}, items),
      h("details.report", {}, h("summary.muted", {}, say("adviceLimits")), markup("div", report)),
    ];
  }
}
