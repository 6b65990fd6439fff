// The control of one value. What it shows is exactly what it writes.

import { folded, h } from "./dom.js";
import { say } from "./words.js";

const NUMBER = String.raw`[-+−]?[\d.,][\d.,\s]*(?:[eE][-+]?\d+)?`;
const BARE = new RegExp(`^${NUMBER}$`);
const WITH_UNIT = new RegExp(String.raw`^(${NUMBER})\s*([\p{L}°%‰].*)$`, "u");

const choiceOf = (field, value) =>
  field.choices?.find((one) => one.value === value) ?? field.choices?.find((one) => one.spellings.includes(folded(value)));

export function inWords(value, field = {}) {
  if (Array.isArray(value)) return value.map((item) => inWords(item)).join(" ; ") || say("none");
  if (typeof value === "object") return Object.entries(value).map(([key, one]) => `${key}: ${inWords(one)}`).join(", ");
  return choiceOf(field, value)?.label ?? String(value);
}

/** Returns the `node`, its `input`, and `suggest`, which shows the common value that a blank stands for. */
export const control = (field, value, write) => (field.choices ? choice : text)(field, value, write);

function choice(field, value, write) {
  const known = value === undefined ? undefined : choiceOf(field, value);
  const choices = [...field.choices, ...(value === undefined || known ? [] : [{ value, label: inWords(value) }])];
  const blank = h("option", { value: "" });
  const options = choices.map((one) => h("option", { selected: one === known || one.value === value }, one.label));
  const input = h("select", { onchange: () => write(choices[input.selectedIndex - 1]?.value) }, blank, options);
  const suggest = (common) => (blank.textContent = common === undefined ? "—" : inWords(common, field));
  return { node: input, input, suggest };
}

/** A bare number takes the unit beside the box: that of the value so far, or else the field's. */
function text(field, value, write) {
  const split = (written) => {
    const match = field.unit && typeof written === "string" && !BARE.test(written) && WITH_UNIT.exec(written);
    return match ? [match[1].trim(), match[2]] : [written === undefined ? "" : inWords(written), ""];
  };
  const input = h("input", { type: "text", autocomplete: "off", spellcheck: "false" });
  const suffix = h("span.unit");
  let [shown, unit] = split(value);
  let common = ["", ""];
  const isBare = () => BARE.test(input.value.trim());
  // A bare number that came without a unit is an error, and must not look as if it had one.
  let lacksUnit = Boolean(shown) && !unit;
  function label() {
    const blank = !input.value.trim();
    if (blank) unit = common[1] || unit;
    suffix.textContent = (blank || (isBare() && !lacksUnit)) && field.unit ? unit || field.unit : "";
  }
  input.value = shown;
  input.addEventListener("input", () => {
    lacksUnit = false;
    label();
    write(input.value.trim() ? `${input.value.trim()} ${suffix.textContent}`.trim() : undefined, true);
  });
  input.addEventListener("change", () => {
    const [number, own] = split(input.value.trim());
    if (own) [input.value, unit] = [number, own];
    label();
  });
  function suggest(written) {
    common = split(written);
    input.placeholder = common[0];
    label();
  }
  label();
  return { node: h("span.box", {}, input, suffix), input, suffix, suggest };
}
