// Building and updating nodes. A string is always text: only `markup` parses, and only the server's templates feed it.

const kept = (children) => children.flat(Infinity).filter(Boolean);

/** `h("a.button", {href, onclick}, "text")`. What is false or absent is left out. */
export function h(selector, attributes = {}, ...children) {
  const [tag, ...classes] = selector.split(".");
  const node = document.createElement(tag);
  if (classes.length) node.className = classes.join(" ");
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else if (value === true) node.setAttribute(name, "");
    else if (value !== false && value != null) node.setAttribute(name, value);
  }
  node.append(...kept(children));
  return node;
}

export function markup(selector, html) {
  const node = h(selector);
  node.innerHTML = html;
  return node;
}

export const button = (classes, label, onclick, attributes = {}) =>
  h(`button${classes}`, { type: "button", onclick, ...attributes }, label);

/** `options` are pairs of a value and its label. */
export function select(options, chosen, onchange, attributes = {}) {
  const items = options.map(([value, label]) => h("option", { value, selected: value === chosen }, label));
  return h("select", { onchange: (event) => onchange(event.target.value), ...attributes }, items);
}

export const labelled = (label, control) => h("label.labelled", {}, h("span", {}, label), control);

/** The focus returns to the node that has the same `data-focus`. */
export function fill(node, ...children) {
  const focus = node.contains(document.activeElement) && document.activeElement.dataset.focus;
  node.replaceChildren(...kept(children));
  if (focus) node.querySelector(`[data-focus="${CSS.escape(focus)}"]`)?.focus({ preventScroll: true });
}

const drawn = new WeakMap();

/** Fills the node anew only if one of `inputs` has changed. */
export function draw(node, inputs, build) {
  const before = drawn.get(node);
  if (before?.length === inputs.length && inputs.every((input, n) => input === before[n])) return;
  drawn.set(node, inputs);
  fill(node, build());
}

/** As the engine folds words: no case, accents, spaces or punctuation. */
export const folded = (text) =>
  String(text).toLowerCase().normalize("NFKD").replace(/\p{M}|[\s_'’-]|(?<!\d)\.|\.(?!\d)/gu, "");
