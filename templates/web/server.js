// Questions to the server. An answer is filed under its exact question, and a view asks for what is now on screen:
// a late or overtaken reply can never be taken for the current one.

import { session } from "./session.js";
import { say } from "./words.js";

const MOST_KEPT = 200;
const answers = new Map();
const busy = new Set();
let epoch = null;

/** `era` grows whenever the answers received so far must be dropped. */
export const connection = { lost: false, era: 0 };

export function forget() {
  answers.clear();
  connection.era += 1;
}

/** Resolves to `{value}` or to `{problems}`, and never rejects. */
export async function post(route, body, query = [], read = "json") {
  const parameters = new URLSearchParams([...(session.language ? [["lang", session.language]] : []), ...query]);
  try {
    const response = await fetch(`/private/${route}?${parameters}`, { method: "POST", body });
    const answer = response.ok ? { value: await response[read]() } : { problems: (await response.json()).problems };
    const current = response.headers.get("Ferrule-Epoch") ?? epoch;
    if (connection.lost || (epoch && current !== epoch)) forget();
    [epoch, connection.lost] = [current, false];
    return answer;
  } catch {
    connection.lost = true;
    return { problems: [{ text: say("lost"), message: say("lost") }] };
  }
}

export const send = (route, question = {}) => post(route, JSON.stringify(question));

/** The answer, or nothing yet: the page is refreshed when it comes. A lane carries one question at a time. */
export function ask(route, question, lane = route) {
  const body = JSON.stringify(question);
  const key = `${route} ${session.language} ${body}`;
  const known = answers.get(key);
  if (known) {
    answers.delete(key);
    answers.set(key, known);
  } else if (!busy.has(lane)) {
    busy.add(lane);
    post(route, body).then((answer) => {
      busy.delete(lane);
      answers.set(key, answer);
      if (answers.size > MOST_KEPT) answers.delete(answers.keys().next().value);
      session.refresh();
    });
  }
  return known;
}
