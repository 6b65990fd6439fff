// The verdicts of the open project. Each is filed under all that it depends on, so an edit leaves none to be found.

import { ask, connection, send } from "./server.js";
import { session } from "./session.js";

const BATCH = 25;
const WORST_FIRST = ["invalid", "fail", "incomplete", "pass"];
const described = new WeakMap();
const prepared = new WeakMap();
let filed = { context: null, rows: new Map() };
let waiting = false;

const idOf = (entry) => String(entry.id ?? "").trim();
const wordsIn = (value) => (value && typeof value === "object" ? Object.values(value).flatMap(wordsIn) : [String(value).trim()]);

function describe(entry) {
  if (!described.has(entry)) described.set(entry, { key: JSON.stringify(entry), words: wordsIn(entry) });
  return described.get(entry);
}

/** `header` is the draft without its elements. A slice is an element, then those whose id it names or shares. */
function parts() {
  const { draft } = session.project;
  if (!prepared.has(draft)) {
    const { elements, project, ...design } = draft.design;
    const types = [...new Set(elements.map((entry) => entry.type))];
    const positions = new Map();
    for (const [n, entry] of elements.entries()) {
      if (!positions.has(idOf(entry))) positions.set(idOf(entry), []);
      positions.get(idOf(entry)).push(n);
    }
    const common = wordsIn(design.defaults ?? {}).filter((word) => positions.has(word));
    const slices = elements.map((entry, n) => {
      const named = [...describe(entry).words, ...common].flatMap((word) => positions.get(word) ?? []);
      return [...new Set([n, ...named])].map((position) => elements[position]);
    });
    const keys = slices.map((slice) => (slice.length > 1 ? JSON.stringify(slice) : describe(slice[0]).key));
    prepared.set(draft, { header: { folders: draft.folders, stage: draft.stage, types, design }, slices, keys });
  }
  return prepared.get(draft);
}

/** The draft as far as its rules go, for questions that no value bears on. */
export function rulesDraft() {
  const draft = session.project?.draft;
  return { folders: draft?.folders ?? [], design: { rules: draft?.design.rules ?? [] } };
}

export const typesInUse = () => parts().header.types;
export const aboutElement = (n) => ({ draft: parts().header, entries: parts().slices[n] });

function currentRows() {
  const context = JSON.stringify([connection.era, session.language, parts().header]);
  if (filed.context !== context) filed = { context, rows: new Map() };
  return filed.rows;
}

const failed = (problems) => ({ verdict: "unchecked", problems });

/** An element's results, or nothing yet. */
export function details(n) {
  const answer = ask("element", aboutElement(n));
  if (!answer) return undefined;
  answer.row ??= answer.value ?? failed(answer.problems);
  const { results, pictures, limits, ...summary } = answer.row;
  if (!currentRows().has(parts().keys[n])) currentRows().set(parts().keys[n], summary);
  return answer.row;
}

/** Each element's summary, or nothing yet. That at `skipped` is left to `details`. */
export function summaries(skipped) {
  const [{ header, slices, keys }, rows] = [parts(), currentRows()];
  const found = keys.map((key) => rows.get(key));
  const wanted = waiting ? [] : [...found.keys()].filter((n) => !found[n] && n !== skipped).slice(0, BATCH);
  if (wanted.length) {
    waiting = true;
    send("summaries", { draft: header, slices: wanted.map((n) => slices[n]) }).then(({ value, problems }) => {
      if (value) wanted.forEach((n, position) => rows.set(keys[n], value.rows[position]));
      else keys.filter((key) => !rows.has(key)).forEach((key) => rows.set(key, failed(problems)));
      waiting = false;
      session.refresh();
    });
  }
  return found;
}

/** The worst verdict, once every element has one. */
export function overall(rows) {
  if (rows.includes(undefined)) return "pending";
  if (!rows.length || rows.some((row) => !WORST_FIRST.includes(row.verdict))) return "unchecked";
  return WORST_FIRST.find((verdict) => rows.some((row) => row.verdict === verdict));
}
