// What every view shares: the server's facts, the language, the address, and the call to redraw.

export const session = { language: "fr", facts: null, project: null, refresh() {}, rebuild() {} };

export const place = () => Object.fromEntries(new URLSearchParams(location.hash.slice(1)));

/** The address of a view, in the open project unless another is named. */
export function link(view, more = {}) {
  const parts = Object.entries({ project: session.project?.id, view, ...more }).filter(([, value]) => value != null);
  return `#${new URLSearchParams(parts)}`;
}

export function go(view, more) {
  if (location.hash === link(view, more)) session.rebuild();
  else location.hash = link(view, more);
}
