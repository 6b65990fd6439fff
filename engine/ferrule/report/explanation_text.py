"""What `explain` and `eval` print."""

import dataclasses
from collections.abc import Iterator

from ferrule.audit.explanation import Step
from ferrule.audit.results import Reading, Result
from ferrule.language.formula import Formula
from ferrule.language.undecided import Undecided
from ferrule.report import wording
from ferrule.report.lines import Line
from ferrule.report.wording import labelled
from ferrule.text import Text, joined

_ORIGINS = {"input": Text("donnée", "input"), "given": Text("effort donné", "given force")}


def evaluation_lines(result: Result) -> list[Line]:
    if result.status == "pass" and result.kind in ("quantity", "table"):
        lines = [Line(wording.heading(result), style="bold"), Line(wording.reference(result), 2, "dim")]
        lines += [Line(caveat, 2) for caveat in wording.caveats(result)]
    else:
        lines = wording.result_lines(result, 0)
    lines += [Line(joined(" = ", (name, reading.show(5))), 2) for name, reading in result._steps.items()]
    if result._value and result.kind == "quantity":
        lines.append(Line(joined(" = ", (result._rule.fields["defines"]["name"], result._value.show(5))), 2, "bold"))
    return lines


def assumption_lines(result: Result) -> list[Line]:
    texts = dict.fromkeys(assumption.text for assumption in result.assumptions)
    return [Line(labelled(Text("Hypothèse", "Assumption"), text), 2, "dim") for text in texts]


def explanation_lines(explained: list[tuple[Result, Step]]) -> list[Line]:
    """Each place in turn. A step is shown once, under the first result that needs it."""
    lines: list[Line] = []
    seen: set[str] = set()
    for result, step in sorted(explained, key=lambda pair: pair[0].status == "not_applicable"):
        lines += [*evaluation_lines(result), Line(labelled("Source", result.source), 2, "dim")]
        for condition in step.conditions:
            lines.append(Line(labelled(Text("S'applique si", "Applies if"), condition.text), 2, wraps=False))
        for formula in step.formulas:
            lines += _formula(step, formula, "", 2)
        lines += _rows(step, 2)
        below = list(_unseen(step, seen))
        for title, steps in (
            (Text("Calcul", "Calculation"), [one for one in below if one.formulas]),
            (Text("Données", "Inputs"), [one for one in below if not one.formulas and one.title]),
        ):
            if body := [line for one in steps for line in _step(one)]:
                lines += [Line(), Line(title, 2, "bold"), *body]
        by_rules = tuple(one for one in result.assumptions if one.key in step.node.rulebook.rules)
        lines += [*assumption_lines(dataclasses.replace(result, assumptions=by_rules)), Line()]
    return lines[:-1]


def _unseen(step: Step, seen: set[str]) -> Iterator[Step]:
    """A name and its unguarded twin count as one. Two rules may each have a `let` of one name."""
    for read in step.reads:
        if (identity := f"{read.name} {[formula.text for formula in read.formulas]}") not in seen:
            seen.add(identity)
            yield read
            yield from _unseen(read, seen)


def _formula(step: Step, formula: Formula, sign: str, indent: int) -> Iterator[Line]:
    yield Line(sign + formula.text, indent, "cyan", wraps=False)
    numbers, value = step.with_numbers(formula), step.value.show(4) if isinstance(step.value, Reading) else None
    if formula.references and numbers.en != formula.text and numbers != value:
        yield Line(joined("", (sign, numbers)), indent, wraps=False)


def _rows(step: Step, indent: int) -> Iterator[Line]:
    lines = []
    for rule, table, column, row in step.rows:
        cells = joined(", ", (joined(" = ", (name, table.show(name, row[name]))) for name in (*table.axes, column)))
        title = joined(" ", (Text("Tableau", "Table"), f"{rule.clause} [{rule.id}]", *wording.flags(rule)))
        lines.append(Line(labelled(title, cells), indent, "dim"))
    yield from dict.fromkeys(lines)


def _step(step: Step) -> Iterator[Line]:
    value = step.value
    if isinstance(value, Undecided):
        shown: Text | str = wording.STATUSES["out_of_scope" if value.reasons else "missing_data"]
    elif value is None:
        shown = Text("non donné", "not given")
    elif value.type.form == "nested" or _is_bookkeeping(step, value):
        return
    else:
        shown = value.show(4)
    if step.origin == "scope":
        yield Line(
            joined(" — ", (labelled(Text("Dans le domaine", "Within scope"), shown), step.title or "")), 4, "bold"
        )
    elif step.formulas and not step.rule and not step.rows and _is_alias(step.formulas[0]):
        yield Line(
            joined(" — ", filter(None, (joined(" = ", (step.name, step.formulas[0].text, shown)), step.title))), 4
        )
        return
    else:
        yield Line(joined(" — ", filter(None, (joined(" = ", (step.name, shown)), *_remarks(step)))), 4, _bold(step))
    if step.rule:
        flag = wording.flags(step.rule)
        yield Line(joined(" ", (step.rule.clause, f"[{step.rule.id}]", *flag)), 8, "dim")
    for formula in step.formulas:
        yield from _formula(step, formula, "" if step.origin == "scope" else "= ", 8)
    yield from _rows(step, 8)


def _bold(step: Step) -> str:
    return "bold" if step.rule else ""


def _is_bookkeeping(step: Step, value: Reading) -> bool:
    """A scope that does not apply, or a yes or no that only restates the inputs."""
    if step.origin == "scope":
        return not step.formulas
    return step.origin == "computed" and not step.rule and value.type.form == "boolean"


def _is_alias(formula: Formula) -> bool:
    return all(part.isidentifier() for part in formula.text.split("."))


def _remarks(step: Step) -> list[Text | None]:
    if step.origin in ("assumed", "absent") and step.assumption:
        return [step.title, labelled(Text("hypothèse", "assumption"), step.assumption)]
    return [step.title, _ORIGINS.get(step.origin)]
