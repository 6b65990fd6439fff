const form = document.getElementById("filters");
const folded = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
const lines = [...document.querySelectorAll("[data-results]")].map((line) => [
  line,
  folded(`${line.textContent} ${line.dataset.results}`),
]);

function filter() {
  const { status, element, text } = Object.fromEntries(new FormData(form));
  const words = folded(text).split(/\s+/).filter(Boolean);
  const narrowed = Boolean(status || words.length);
  const ofElement = (node) => !element || node.dataset.element === element;
  for (const node of document.querySelectorAll("[data-element]")) node.hidden = !ofElement(node);
  for (const [line, content] of lines) {
    const matches = (!status || line.dataset.status === status) && words.every((word) => content.includes(word));
    line.hidden = !(matches && ofElement(line));
  }
  for (const section of document.querySelectorAll("section.group, section.element")) {
    const emptied = section.querySelector("[data-results]") && !section.querySelector("[data-results]:not([hidden])");
    const isAside = narrowed && "detail" in section.dataset;
    section.hidden = Boolean(emptied) || isAside || ("element" in section.dataset && !ofElement(section));
  }
  document.getElementById("filtered").hidden = !(narrowed || element);
}

form.hidden = false;
form.addEventListener("input", filter);
form.addEventListener("submit", (event) => event.preventDefault());
filter();
