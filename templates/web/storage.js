// Work in progress, in the browser. The 1 is the version of what is stored: a new form needs a new number, and must
// still read this one. Verdicts are never stored.

const PREFIX = "ferrule.1.";
const PROJECT = `${PREFIX}project.`;

function read(key) {
  try {
    return JSON.parse(localStorage.getItem(key));
  } catch {
    return null;
  }
}

function write(key, value) {
  try {
    localStorage.setItem(key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

export const storedLanguage = () => ["fr", "en"].find((one) => one === read(`${PREFIX}language`));
export const storeLanguage = (language) => write(`${PREFIX}language`, language);

export function storedProject(id) {
  const record = read(PROJECT + id);
  const design = record?.draft?.design;
  return Array.isArray(design?.elements) && Array.isArray(design.rules) ? record : null;
}

export function removeProject(id) {
  try {
    localStorage.removeItem(PROJECT + id);
  } catch {
    // Then nothing was stored.
  }
}

/** False if the browser refuses. */
export const storeProject = (id, record) => write(PROJECT + id, record);

/** Pairs of an id and its record, the latest first. */
export function storedProjects() {
  try {
    const ids = Object.keys(localStorage).filter((key) => key.startsWith(PROJECT)).map((key) => key.slice(PROJECT.length));
    return ids.map((id) => [id, storedProject(id)]).filter(([, one]) => one).sort(([, a], [, b]) => b.saved - a.saved);
  } catch {
    return [];
  }
}

/** Calls back with the id of each project that another tab changes. */
export const watchProjects = (changed) =>
  addEventListener("storage", ({ key }) => key?.startsWith(PROJECT) && changed(key.slice(PROJECT.length)));
