// The design's defaults: inputs for every element that does not give its own.

import { draw, h } from "./dom.js";
import { Form } from "./form.js";
import { heading, problemList, waiting } from "./pieces.js";
import { ask } from "./server.js";
import { rulesDraft, typesInUse } from "./verdicts.js";
import { say } from "./words.js";

export function commonView() {
  const inputs = h("section.inputs.panel");
  const node = h("div.page.slim", {}, heading(say("common")), h("p.lead", {}, say("commonHelp")), inputs);
  let form;

  function refresh(rows) {
    if (!form) {
      const described = ask("common-form", { draft: { ...rulesDraft(), types: typesInUse() } });
      form = described?.value && new Form(described.value.fields, ["defaults"]);
      draw(inputs, [described], () => form?.node ?? (described ? problemList(say("unchecked"), described.problems) : waiting()));
    }
    const problems = rows.flatMap((row) => row?.problems ?? []).filter((problem) => problem.subject === "defaults");
    form?.mark([...new Map(problems.map((problem) => [problem.text, problem])).values()], []);
  }
  return { node, refresh };
}
