// What several views show.

import { h, markup } from "./dom.js";
import { session } from "./session.js";
import { say } from "./words.js";

export const SIGNS = { pass: "✓", fail: "✗", incomplete: "?", invalid: "!", unchecked: "–", pending: "…" };

export function badge(verdict = "pending") {
  const html = session.facts.badges[verdict];
  return html ? markup("span", html).firstChild : h(`span.badge.${verdict}`, {}, `${SIGNS[verdict]}\u00a0${say(verdict)}`);
}

export const heading = (...words) => h("h1", { tabindex: -1 }, words);
export const waiting = () => h("p.waiting", {}, say("pending"));

export const problemList = (title, problems) =>
  h("div.problems", {}, h("p.strong", {}, title), h("ul", {}, problems.map((one) => h("li", {}, one.text))));

/** Those of the design show even when no element can be read. */
export function noticesOf(rows) {
  const carried = (session.project.design.notices ?? []).map((notice) => notice[session.language]);
  return [...new Set([...carried, ...rows.flatMap((row) => row?.notices ?? [])])];
}

export const noticeBox = (notices) =>
  notices.length > 0 &&
  h("section.notices", { "aria-label": say("notices"), tabindex: notices.length > 4 && 0 },
    h("span.strong", {}, say("notices")),
    h("ul", {}, notices.map((notice) => h("li", {}, notice))));

/** Pairs of the id and the name of each edition of each code. */
export const codeOptions = (packs) =>
  packs.filter((pack) => pack.code).flatMap((pack) => pack.editions.toReversed().map(({ id, name }) => [id, name]));

/** The edition that a design's `bael` or `bael@1991` stands for. */
export function editionOf(request, packs) {
  const editions = packs.find((pack) => pack.id === request.split("@")[0])?.editions;
  return request.includes("@") ? editions?.find((one) => one.id === request) : editions?.at(-1);
}

export const rulesName = (rules, packs) => rules.map((one) => editionOf(one, packs)?.name ?? one).join(" + ");
export const when = (time) => new Date(time).toLocaleString(session.language, { dateStyle: "medium", timeStyle: "short" });
