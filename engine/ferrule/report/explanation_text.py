"""What `explain` and `eval` print."""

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
_UNCONFIRMED = Text("NON CONFIRMÉE", "UNCONFIRMED")


def evaluation_lines(result: Result) -> list[Line]:
    if result.status == "pass" and result.kind in ("quantity", "table"):
        lines = [Line(wording.heading(result), style="bold"), Line(wording.reference(result), 2, "dim")]
        lines += [Line(caveat, 2) for caveat in wording.caveats(result)]
    else:
        lines = wording.result_lines(result, 0)
    lines += [Line(joined(" = ", (name, reading.show(5))), 2) for name, reading in result._steps.items()]
    if result._value and result.kind == "quantity":
        lines.append(Line(joined(" = ", (result._rule.fields["defines"]["name"], result._value.show(5))), 2, "bold"))
    return lines + [Line(labelled(Text("Hypothèse", "Assumption"), one.text), 2, "dim") for one in result.assumptions]


def explanation_lines(explained: list[tuple[Result, Step]]) -> list[Line]:
    """Each place in turn. A step is shown once, under the first result that needs it."""
    lines: list[Line] = []
    seen: set[Step] = set()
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
        lines.append(Line())
    return lines[:-1]


def _unseen(step: Step, seen: set[Step]) -> Iterator[Step]:
    for read in step.reads:
        if read not in seen:
            seen.add(read)
            yield read
            yield from _unseen(read, seen)


def _formula(step: Step, formula: Formula, sign: str, indent: int) -> Iterator[Line]:
    yield Line(sign + formula.text, indent, "cyan", wraps=False)
    if (numbers := step.with_numbers(formula)).en != formula.text and not (
        isinstance(step.value, Reading) and numbers == step.value.show(4)
    ):
        yield Line(joined("", (sign, numbers)), indent, wraps=False)


def _rows(step: Step, indent: int) -> Iterator[Line]:
    lines = []
    for rule, table, column, row in step.rows:
        cells = joined(", ", (joined(" = ", (name, table.show(name, row[name]))) for name in (*table.axes, column)))
        title = joined(
            " ", (Text("Tableau", "Table"), f"{rule.clause} [{rule.id}]", *[_UNCONFIRMED] * rule.unconfirmed)
        )
        lines.append(Line(labelled(title, cells), indent, "dim"))
    yield from dict.fromkeys(lines)


def _step(step: Step) -> Iterator[Line]:
    name = f"{step.node.path}.{step.name}".lstrip(".")
    value = step.value
    if isinstance(value, Undecided):
        shown: Text | str = wording.STATUSES["out_of_scope" if value.reasons else "missing_data"]
    elif value is None:
        shown = Text("non donné", "not given")
    elif value.type.form == "nested" or (step.origin == "scope" and not step.reads):
        return
    else:
        shown = value.show(4)
    remarks: list[Text | str] = [step.title] if step.title else []
    if step.rule:
        remarks += [f"{step.rule.clause} [{step.rule.id}]", *[_UNCONFIRMED] * step.rule.unconfirmed]
    elif step.origin in _ORIGINS:
        remarks.append(_ORIGINS[step.origin])
    elif step.origin != "computed" and step.assumption:
        remarks.append(labelled(Text("hypothèse", "assumption"), step.assumption))
    stated = (
        labelled(Text("Dans le domaine", "Within scope"), shown)
        if step.origin == "scope"
        else joined(" = ", (name, shown))
    )
    yield Line(joined(" — ", (stated, *remarks)), 4)
    for formula in step.formulas:
        yield from _formula(step, formula, "" if step.origin == "scope" else "= ", 8)
    yield from _rows(step, 8)
