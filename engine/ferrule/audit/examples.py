"""Run the examples written inside the rules."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Any, get_args

from ferrule.audit.calculator import evaluate_rule
from ferrule.audit.results import Reading, Result, Status
from ferrule.knowledge.documents import Map, locate
from ferrule.knowledge.model import Rule
from ferrule.knowledge.rulebook import Rulebook
from ferrule.knowledge.values import read_value
from ferrule.problems import InputError, Problem, RefusalError
from ferrule.text import Text, joined, with_suggestion
from ferrule.units.reading import split_quantity
from ferrule.units.unit import read_unit

LOOSEST = 0.005


def examples_of(rule: Rule) -> list[Map]:
    """An edition that leaves a rule alone, and has no example of its own, takes those of the edition before it."""
    examples, edition = rule.fields.get("examples", ()), rule.edition
    marked = {example.get("edition") for example in examples} | set(rule.fields.get("editions", ()))
    edition = next((one for one in rule.editions[rule.editions.index(edition) :: -1] if one in marked), edition)
    return [example for example in examples if example.get("edition", edition) == edition]


def expectations(example: Map) -> dict[str, Any]:
    """`expect` is a status, a value, or a mapping of `status`, `value`, `limit` and intermediate values."""
    expect = example["expect"]
    if isinstance(expect, dict):
        return expect
    return {"status": expect} if expect in get_args(Status) else {"value": expect}


def run_example(rulebook: Rulebook, rule: Rule, example: Map) -> list[Problem]:
    location = locate(example)
    try:
        result = evaluate_rule(rulebook, rule, example.get("given", {}), example.get("at"))
        faults = list(_differences(result, expectations(example)))
    except InputError as error:
        return [
            problem._replace(file=location.file, line=problem.line or location.line, subject=rule.id)
            for problem in error.problems
        ]
    except RefusalError as refusal:
        faults = [refusal.message]
    edition = Text(" (édition {edition})", " (edition {edition})").fill(edition=rule.edition)
    return [Problem(joined("", (fault, edition)), *location, rule.id) for fault in faults]


def _differences(result: Result, expected: dict[str, Any]) -> Iterator[Text]:
    differs = Text("{name} : {found} au lieu de {wanted}", "{name}: got {found}, expected {wanted}")
    wanted_status = expected.get("status", "fail" if result.status == "fail" else "pass")
    if result.status != wanted_status:
        why = joined(", ", (result.status, *result.missing, *result.reasons))
        yield differs.fill(name="status", found=why, wanted=wanted_status)
        return
    limit = result._comparison.limit if result._comparison else None
    readings = {**result._steps, "value": result._value, "limit": limit}
    for name, wanted in expected.items():
        if name == "status":
            continue
        if (reading := readings.get(name)) is None:
            message = Text("« {name} » n'est pas calculé ici.", "'{name}' is not computed here.").fill(name=name)
            yield with_suggestion(message, name, readings)
        elif not _agrees(reading, wanted):
            yield differs.fill(name=name, found=reading.show(6), wanted=wanted)


def _agrees(reading: Reading, written: Any) -> bool:
    """Within half of the last digit written, and never looser than 0.5 %."""
    wanted = read_value(written, reading.type)
    if not isinstance(wanted, float):
        return bool(wanted == reading.raw)
    number, unit = split_quantity(written)
    half_digit = read_unit(unit).to_si(f"5e{int(Decimal(number).as_tuple().exponent) - 1}")
    return bool(abs(reading.raw - wanted) <= min(half_digit * (1 + 1e-9), LOOSEST * abs(wanted)))
