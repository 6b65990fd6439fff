"""The condition of a check, one line for each of its parts."""

import ast
import decimal
import itertools
from collections.abc import Iterator

from ferrule.audit.results import Reading
from ferrule.language.verdicts import Outcome
from ferrule.report import mathematics as m
from ferrule.report.mathematics import Math
from ferrule.report.typeset import DIGITS, Typesetter, shown, sign_of
from ferrule.text import Text, joined
from ferrule.units.display import digits_to_tell_apart


def conditions(typesetter: Typesetter, part: ast.expr) -> Iterator[tuple[bool, ast.expr]]:
    """The parts that decide a check, each with whether it is an alternative to those before it.

    Of alternatives, the first that holds is enough.
    """
    part = typesetter.taken(part)
    if not isinstance(part, ast.BoolOp):
        yield from [(False, part)] * (ast.unparse(part) != "true")
        return
    either = isinstance(part.op, ast.Or)
    holding = [one for one in part.values if _holds(typesetter, one)][:1] if either else []
    for index, value in enumerate(holding or part.values):
        is_mixed = isinstance(inner := typesetter.taken(value), ast.BoolOp) and isinstance(inner.op, ast.Or) != either
        whole = is_mixed and not _holds(typesetter, value)
        for position, (alternative, one) in enumerate([(False, value)] if whole else conditions(typesetter, value)):
            yield alternative or (either and index > 0 and position == 0), one


def _holds(typesetter: Typesetter, part: ast.expr) -> bool | None:
    part = typesetter.taken(part)
    if isinstance(part, ast.BoolOp):
        parts, decisive = [_holds(typesetter, one) for one in part.values], isinstance(part.op, ast.Or)
        return decisive if decisive in parts else None if None in parts else not decisive
    return outcome.holds if isinstance(outcome := typesetter.raw(part), Outcome) else None


def worked(typesetter: Typesetter, part: ast.expr) -> tuple[Math, bool | None]:
    """Each side as formula = numbers = result, and whether the condition holds."""
    holds = _holds(typesetter, part)
    if not isinstance(part, ast.Compare) or isinstance(part.comparators[0], ast.Tuple):
        return _stated(typesetter, part, holds), holds
    sides = [part.left, *part.comparators]
    readings = [typesetter.reading(side) for side in sides]
    digits = max([DIGITS, *(_digits(*pair) for pair in itertools.pairwise(readings))])
    chains = []
    for side, reading in zip(sides, readings, strict=True):
        value = [shown(reading, digits)] if reading else []
        # The numbers of a lone name would only repeat its value, in another unit.
        middle = [typesetter.numbers(side)] * (not isinstance(typesetter.taken(side), ast.Name | ast.Attribute))
        chains.append(equalities(typesetter.symbols(side), *middle, *value))
    signs = [m.row(m.words("  "), sign_of(test), m.words("  ")) for test in part.ops]
    return m.row(chains[0], *(m.row(*pair) for pair in zip(signs, chains[1:], strict=True))), holds


def required(typesetter: Typesetter, part: ast.expr) -> Math:
    """The limit is worked out where the inputs allow."""
    if not isinstance(part, ast.Compare) or isinstance(part.comparators[0], ast.Tuple):
        return _stated(typesetter, part, True)
    sides, members = [part.left, *part.comparators], []
    checked = int(len(sides) > 2)
    for index, side in enumerate(sides):
        limit = None if index == checked else typesetter.reading(side)
        test = part.ops[max(index - 1, 0)]
        is_floor = isinstance(test, ast.Gt | ast.GtE) == (index > checked)
        members += [sign_of(test)] * (index > 0)
        members.append(shown(_on_the_safe_side(limit, is_floor)) if limit else _side(typesetter, side))
    return m.row(*members)


def _on_the_safe_side(limit: Reading, is_floor: bool) -> Reading:
    """Someone will hold a measurement against this figure, so its rounding must not favour the design."""
    if (unit := limit.type.unit) is None:
        return limit
    context = decimal.Context(DIGITS, decimal.ROUND_CEILING if is_floor else decimal.ROUND_FLOOR)
    return Reading(unit.to_si(str(context.create_decimal(f"{unit.from_si(limit.raw):.9g}"))), limit.type)


def _side(typesetter: Typesetter, side: ast.expr) -> Math:
    math = typesetter.symbols(side)
    return m.fence(math) if isinstance(typesetter.taken(side), ast.IfExp) else math


def equalities(*terms: Math) -> Math:
    """`a = b = c`, with nothing said twice."""
    *first, last = {term.plain: term for term in terms}.values()
    return m.separated([*(term for term in first if term.plain.en != "0"), last], "=")


def _is_flag(part: ast.expr) -> bool:
    return isinstance(part.operand if isinstance(part, ast.UnaryOp) else part, ast.Name | ast.Attribute)


def _stated(typesetter: Typesetter, part: ast.expr, holds: bool | None) -> Math:
    """`not joint` reads best as "Joint: no"."""
    if not _is_flag(part) or holds is None:
        return typesetter.symbols(part)
    negated = isinstance(part, ast.UnaryOp)
    name = typesetter.symbols(part.operand if isinstance(part, ast.UnaryOp) else part).plain
    return m.words(joined("", (name, Text(" : oui", ": yes") if holds != negated else Text(" : non", ": no"))))


def _digits(first: Reading | None, second: Reading | None) -> int:
    if not first or not second or (unit := first.type.unit) is None:
        return 0
    return digits_to_tell_apart(unit.from_si(first.raw), unit.from_si(second.raw))
