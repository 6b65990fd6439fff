"""The condition of a check, one line for each of its parts."""

import ast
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
        yield False, part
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
        return _stated(typesetter, part, True if typesetter.node is None or _is_flag(part) else None)
    sides = [part.left, *part.comparators]
    checked = sides[len(sides) > 2]
    limits = [None if side is checked else typesetter.reading(side) for side in sides]
    digits = max(3, *(_digits(typesetter.reading(checked), limit) for limit in limits))
    set_sides = [
        shown(limit, digits) if limit else _side(typesetter, one) for one, limit in zip(sides, limits, strict=True)
    ]
    return m.row(
        set_sides[0], *(m.row(sign_of(test), side) for test, side in zip(part.ops, set_sides[1:], strict=True))
    )


def _side(typesetter: Typesetter, side: ast.expr) -> Math:
    math = typesetter.symbols(side)
    return m.fence(math) if isinstance(typesetter.taken(side), ast.IfExp) else math


def equalities(*terms: Math) -> Math:
    """`a = b = c`, with nothing said twice."""
    return m.separated(list({term.plain: term for term in terms}.values()), "=")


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
