// Opening a design: a dropped file, an example, or the file given to the command.

import { Project } from "./project.js";
import { post, send } from "./server.js";
import { go, session } from "./session.js";
import { say } from "./words.js";

/** The last attempt, for the home view: its `name`, then its `problems` if it failed, and the `file` to try again. */
export const opening = { attempt: null };

export function adopt(draft, given = false) {
  opening.attempt = null;
  session.project = Project.from(draft, given);
  go("elements");
}

/** The project that was on screen is closed at once: its verdicts must not pass for those of the new file. */
async function open(name, request, { file, given } = {}) {
  const attempt = (opening.attempt = { name });
  session.project = null;
  go("home");
  const { value, problems } = await request();
  if (opening.attempt !== attempt) return;
  if (value) return adopt(value, given);
  opening.attempt = { name, problems, file };
  session.refresh();
}

export function openFiles(files, rules) {
  const [file] = files;
  const refused = (text) => ({ problems: [{ text }] });
  async function request() {
    if (files.length > 1) return refused(say("oneFile"));
    if (file.size > session.facts.largest) return refused(say("tooLarge", session.facts.largest / 1e6));
    const content = await file.arrayBuffer().catch(() => null);
    if (!content) return refused(say("unreadable"));
    return post("upload", content, [["name", file.name], ...(rules ? [["rules", rules]] : [])]);
  }
  if (file) open(files.map((one) => one.name).join(", "), request, { file });
}

export const openExample = (name) => open(name, () => send("example", { name }));
export const openGiven = () => open(session.facts.file, () => send("file"), { given: true });

/** Notes whether the file given to the command is still the one that the open project came from. */
export async function checkGiven() {
  const { project, facts } = session;
  if (!project?.record.given || project.draft.name !== facts.file) return;
  const { value, problems } = await send("file");
  project.outdated = value ? value.digest !== project.record.digest : problems.some((one) => one.file);
  session.refresh();
}
