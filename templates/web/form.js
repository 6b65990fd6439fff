// The form of an element, or of the common inputs, from the fields that the server describes.
// A field is named as the engine names it in an error, such as `cases[2].Mu`.

import { control, inWords } from "./controls.js";
import { button, fill, folded, h } from "./dom.js";
import { withValue } from "./project.js";
import { send } from "./server.js";
import { session } from "./session.js";
import { rulesDraft } from "./verdicts.js";
import { say } from "./words.js";

const SEARCHED_FROM = 15;
const isRecord = (value) => value !== null && typeof value === "object" && !Array.isArray(value);
const nameOf = (path) => path.map((key) => (typeof key === "number" ? `[${key + 1}]` : `.${key}`)).join("").slice(1);
/** Of a word, never of a symbol: its case is part of its meaning. */
const capitalised = (words) => words.replace(/^[a-zà-ÿ](?=[a-zà-ÿ]{2})/, (letter) => letter.toUpperCase());

/** A list may be written as its only item, or as a word for none. */
function itemsOf(value) {
  if (value === undefined || Array.isArray(value)) return value;
  return typeof value === "string" && session.facts.nothing.includes(folded(value)) ? [] : [value];
}

export class Form {
  node = h("div.form");
  #rows = new Map();
  #unfolded = new Set();

  /** `base` is the path of the values in the design. `type` is absent for the common inputs. */
  constructor(fields, base, type) {
    Object.assign(this, { fields, base, type });
    this.rebuild();
  }

  get #values() {
    return this.base.reduce((holder, key) => holder?.[key], session.project.design) ?? {};
  }

  rebuild() {
    this.#rows.clear();
    const { type, ...values } = this.#values;
    const id = { key: "id", title: say("id"), essential: true };
    fill(this.node, this.type ? this.#record([id, ...this.fields], values, []) : this.#record(this.fields, this.#values, []));
    this.mark([], []);
  }

  /** Puts each problem beside its field, flags the `missing` keys, and shows the common values that apply. */
  mark(problems, missing) {
    const messages = new Map();
    for (const { key, message } of problems) {
      const row = this.#nearest(key);
      messages.set(row, [...(messages.get(row) ?? []), message]);
    }
    const wanted = new Set(missing.map((key) => this.#nearest(key)));
    for (const row of this.#rows.values()) {
      const said = messages.get(row)?.join(" ") ?? (wanted.has(row) ? say("toGive") : "");
      if (row.error.textContent !== said) row.error.textContent = said;
      const state = messages.has(row) ? "wrong" : wanted.has(row) ? "wanted" : "";
      if (row.node.dataset.state === state) continue;
      row.node.dataset.state = state;
      row.input?.setAttribute("aria-invalid", messages.has(row));
    }
    this.showCommon();
  }

  showCommon() {
    for (const row of this.#rows.values()) {
      const { field, path, suggest, origin } = row;
      const common = path.length === 1 ? this.#common(field) : undefined;
      const inherits = common !== undefined && this.#values[field.key] === undefined;
      // A field that shows no common value, and showed none, has nothing to change.
      if (common === undefined && row.common === undefined && row.suggested) continue;
      Object.assign(row, { common, suggested: true });
      suggest?.(common);
      const said = inherits ? [say("commonValue"), !suggest && inWords(common)].filter(Boolean).join(" · ") : "";
      if (origin.textContent !== said) origin.textContent = said;
    }
  }

  /** Goes to a field, or else to the nearest one that holds it. */
  reveal(name) {
    const row = this.#nearest(name);
    if (!row) return;
    for (let node = row.node; node !== this.node; node = node.parentNode) {
      node.hidden = false;
      if (node.tagName === "DETAILS") node.open = true;
    }
    (row.input ?? row.node.querySelector("input, select") ?? row.node.querySelector("button"))?.focus({ preventScroll: true });
    row.node.scrollIntoView({ block: "center" });
  }

  titleOf(name) {
    const row = this.#rows.get(name);
    return row && [row.field.title, " ", h("code", {}, name)];
  }

  #common(field) {
    const rivalled = field.excludes?.some((key) => key in this.#values);
    return this.type && !rivalled ? session.project.design.defaults?.[field.key] : undefined;
  }

  #nearest(name) {
    const holder = name?.replace(/(\.[^.[]*|\[\d+\])$/, "");
    return this.#rows.get(name) ?? (holder === name ? undefined : this.#nearest(holder));
  }

  #write(path, value, typed) {
    let values = this.#values;
    // On the way, a list that was written in short becomes a true one.
    for (const [n, key] of path.entries()) {
      if (typeof key === "number") {
        const at = path.slice(0, n);
        values = withValue(values, at, itemsOf(at.reduce((holder, step) => holder?.[step], values)) ?? []);
      }
    }
    const [key] = path;
    session.project.set([...this.base, key], withValue(values, path, value)[key], typed);
  }

  #restructure(path, value, focus = path) {
    this.#write(path, value);
    this.rebuild();
    session.refresh();
    this.reveal(nameOf(focus));
  }

  /** The essential inputs and those that have a value, then the others, folded away. */
  #record(fields, values, path) {
    const given = (field) => field.key in values || (!path.length && this.#common(field) !== undefined);
    const ranked = fields.some((field) => field.essential);
    const leads = (field) => !field.unread && (ranked ? field.essential : !field.optional);
    const strays = Object.keys(values).filter((key) => !fields.some((field) => field.key === key));
    const row = (field) => this.#field(field, values[field.key], [...path, field.key]);
    const rest = fields.filter((field) => !leads(field) && !given(field));
    const others = [...rest.filter((field) => !field.unread), ...rest.filter((field) => field.unread)];
    return [
      strays.map((key) => this.#stray({ key, title: key }, values[key], [...path, key])),
      fields.filter(leads).map(row),
      fields.filter((field) => !leads(field) && given(field)).map(row),
      others.length > 0 && this.#folded(nameOf(path), others.map(row)),
    ];
  }

  #folded(name, rows) {
    function filter({ target }) {
      const words = target.value.split(/\s+/).map(folded);
      for (const row of rows) row.hidden = !words.every((word) => folded(row.firstChild.textContent).includes(word));
    }
    const ontoggle = ({ target }) => this.#unfolded[target.open ? "add" : "delete"](name);
    const search = { type: "search", placeholder: say("findInput"), "aria-label": say("findInput"), oninput: filter };
    return h("details.others", { open: this.#unfolded.has(name), ontoggle },
      h("summary", {}, say("otherInputs", rows.length)),
      rows.length >= SEARCHED_FROM && h("input", search),
      rows);
  }

  #field(field, value, path) {
    const isShort = value === undefined || typeof value !== "object";
    if (!field.fields) return isShort ? this.#single(field, value, path) : this.#stray(field, value, path);
    if (field.list) return field.separator && isShort ? this.#short(field, value, path) : this.#list(field, itemsOf(value), path);
    if (Array.isArray(value)) return this.#stray(field, value, path);
    const hasShortForm = field.shorthand || field.notation || field.refers || value !== undefined;
    return isShort && hasShortForm ? this.#short(field, value, path) : this.#group(field, value, path);
  }

  /** A blank item stays in its list, as an error, until it is removed. */
  #single(field, value, path, actions = []) {
    const blank = typeof path.at(-1) === "number" ? "" : undefined;
    const write = (written, typed) => this.#write(path, written ?? blank, typed);
    const { node, input, suffix, suggest } = control(field, value === "" ? undefined : value, write);
    const id = `field-${nameOf(path)}`;
    const parts = { help: h("span.help", { id: `${id}-help` }, field.help), ...this.#notes(id) };
    if (suffix) suffix.id = `${id}-unit`;
    Object.assign(input, { id, name: nameOf(path) });
    input.setAttribute("aria-describedby", ["unit", "error", "origin", "help"].map((part) => `${id}-${part}`).join(" "));
    const row = h("div.field", {},
      h("label", { for: id }, this.#title(field, path)),
      h("div.entry", {}, node, actions),
      parts.error,
      h("div.notes", {}, parts.origin, parts.help));
    return this.#register({ node: row, field, path, input, suggest, ...parts });
  }

  /** A record or a list on one line, such as `HA8 e=20`. One that stands for a single value gets its control. */
  #short(field, value, path, actions = []) {
    const inner = !field.notation && !field.separator && field.fields.find((one) => one.key === field.shorthand);
    const plain = inner && !inner.fields ? { unit: inner.unit, choices: inner.choices } : {};
    const canExpand = this.type && !field.refers && (field.fields.length > 1 || field.fields[0]?.fields);
    const expand = canExpand && button(".quiet.icon", "⋯", () => this.#expand(field, path),
      { title: say("expand"), "aria-label": `${say("expand")} — ${field.title}` });
    return this.#single({ ...field, ...plain }, value, path, [expand, ...actions]);
  }

  async #expand(field, path) {
    const current = () => path.reduce((holder, key) => (typeof key === "number" ? itemsOf(holder) : holder)?.[key], this.#values);
    const text = String(current() ?? "");
    if (field.list) {
      const parts = itemsOf(text).flatMap((part) => part.split(field.separator));
      return this.#restructure(path, parts.map((part) => part.trim()));
    }
    if (!text) return this.#restructure(path, {});
    const { draft } = session.project;
    const keys = path.filter((key) => typeof key === "string");
    const { value, problems } = await send("spelt-out", { draft: rulesDraft(), type: this.type, keys, text });
    if (!this.node.isConnected || session.project.draft !== draft) return;
    if (value) this.#restructure(path, value.record);
    else this.#rows.get(nameOf(path)).error.textContent = problems[0].message;
  }

  #group(field, value, path, remove = this.#remover(field, path)) {
    const start = button("", say("fillIn"), () => this.#restructure(path, {}), { "aria-label": `${say("fillIn")} — ${field.title}` });
    return this.#fieldset(field, path, value === undefined ? h("div.row", {}, start) : [this.#record(field.fields, value, path), h("div.row", {}, remove)]);
  }

  /** An empty list says that there is none. A list that is not given says nothing. */
  #list(field, items, path) {
    const fresh = field.shorthand || field.notation ? "" : {};
    const count = items?.length ?? 0;
    const rows = (items ?? []).map((item, n) => {
      const one = { ...field, list: false, separator: null, help: null, title: `${capitalised(field.item)} ${n + 1}` };
      const remove = this.#remover(one, count > 1 ? [...path, n] : path, path);
      return isRecord(item) ? this.#group(one, item, [...path, n], remove) : this.#short(one, item, [...path, n], [remove]);
    });
    const named = (word) => ({ "aria-label": `${say(word)} — ${field.title}` });
    return this.#fieldset(field, path, [rows, h("div.row", {},
      items?.length === 0 && [h("span.strong", {}, say("none")), this.#remover(field, path)],
      button("", say("add"), () => this.#restructure([...path, count], fresh), named("add")),
      !items && button(".quiet", say("declareNone"), () => this.#restructure(path, []), named("declareNone")))]);
  }

  /** A value that no field can hold, such as that of a key which these rules do not know. */
  #stray(field, value, path) {
    return this.#fieldset(field, path, h("div.row", {}, h("code", {}, inWords(value)), this.#remover(field, path)));
  }

  #remover(field, path, focus = path) {
    return button(".quiet", say("remove"), () => this.#restructure(path, undefined, focus), { "aria-label": `${say("remove")} — ${field.title}` });
  }

  #fieldset(field, path, content) {
    const parts = this.#notes(`field-${nameOf(path)}`);
    const node = h("fieldset", {},
      h("legend", {}, this.#title(field, path)),
      h("div.notes", {}, parts.origin, h("span.help", {}, field.help)),
      parts.error,
      content);
    return this.#register({ node, field, path, ...parts });
  }

  #title(field, path) {
    return [field.title, typeof path.at(-1) === "string" && field.key !== field.title && [" ", h("code", {}, field.key)]];
  }

  #notes(id) {
    return { error: h("div.error", { id: `${id}-error` }), origin: h("span.origin", { id: `${id}-origin` }) };
  }

  #register(row) {
    this.#rows.set(nameOf(row.path), row);
    return row.node;
  }
}
