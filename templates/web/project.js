// A design being worked on. Its draft is never changed in place: each edit makes a new one, and stores it.

import { session } from "./session.js";
import { storeProject, storedProjects } from "./storage.js";

const MOST_UNDONE = 100;

/** A copy with `value` at `path`, or without that key or item if `value` is undefined. */
export function withValue(holder, [key, ...rest], value) {
  const copy = Array.isArray(holder) ? [...holder] : { ...holder };
  if (rest.length) copy[key] = withValue(holder?.[key], rest, value);
  else if (value !== undefined) copy[key] = value;
  else if (Array.isArray(copy)) copy.splice(key, 1);
  else delete copy[key];
  return copy;
}

export class Project {
  #history = [];
  #lastEdit = null;
  unsaved = false;

  /** `record` has the `draft`, its source's `digest`, when it was `opened`, and whether it was `given` to the command. */
  constructor(id, record) {
    Object.assign(this, { id, record });
  }

  /** Always the file as it is: earlier edits of the same file stay a project of their own. */
  static from({ digest, ...draft }, given = false) {
    const twin = storedProjects().find(([, one]) => digest && one.digest === digest && !one.draft.edited);
    const record = { draft: { ...draft, stage: twin?.[1].draft.stage ?? "design" }, digest, given, opened: Date.now() };
    const project = new Project(twin?.[0] ?? crypto.randomUUID().slice(0, 8), record);
    project.#save();
    return project;
  }

  get draft() {
    return this.record.draft;
  }

  get design() {
    return this.draft.design;
  }

  get title() {
    return String(this.design.project || this.draft.name);
  }

  get canUndo() {
    return this.#history.length > 0;
  }

  /** `path` starts in the design. Successive edits that are `typed` at one path are undone together. */
  set(path, value, typed = false) {
    this.#replace({ ...this.draft, edited: true, design: withValue(this.design, path, value) }, typed && path.join());
  }

  setStage(stage) {
    this.#replace({ ...this.draft, stage });
  }

  undo() {
    this.record = { ...this.record, draft: this.#history.pop() };
    this.#lastEdit = null;
    this.#save();
    session.rebuild();
  }

  /** Appends an element under an id that is free, and returns its position. */
  add(entry, stem) {
    const { elements } = this.design;
    const taken = new Set(elements.map((one) => one.id));
    let number = 1;
    while (taken.has(`${stem}${number}`)) number += 1;
    this.set(["elements", elements.length], Object.assign({ id: "" }, entry, { id: `${stem}${number}` }));
    return elements.length;
  }

  #replace(draft, edit) {
    if (!edit || edit !== this.#lastEdit) this.#history = [...this.#history.slice(1 - MOST_UNDONE), this.draft];
    this.#lastEdit = edit;
    this.record = { ...this.record, draft };
    this.#save();
    session.refresh();
  }

  #save() {
    this.unsaved = !storeProject(this.id, { ...this.record, saved: Date.now() });
  }
}
