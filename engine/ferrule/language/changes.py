"""Small slips that a formula could hold: a constant 10 % too large, a comparison reversed, `min` for `max`."""

import ast
import copy
from collections.abc import Iterator
from typing import Literal, NamedTuple

from ferrule.language.checker import Checker
from ferrule.language.syntax import parse, written

FACTOR = 1.1
ChangeKind = Literal["constant", "comparison", "extreme", "table_column"]

_REVERSED: dict[type[ast.cmpop], tuple[type[ast.cmpop], str]] = {
    ast.Lt: (ast.Gt, ">"),
    ast.LtE: (ast.GtE, ">="),
    ast.Gt: (ast.Lt, "<"),
    ast.GtE: (ast.LtE, "<="),
    ast.Eq: (ast.NotEq, "!="),
    ast.NotEq: (ast.Eq, "=="),
    ast.In: (ast.NotIn, "not in"),
    ast.NotIn: (ast.In, "in"),
}
_OPPOSITE = {"min": "max", "max": "min", "worst": "min"}


class Change(NamedTuple):
    """`old`, at `start` in the text, becomes `new`. It is that `link` of the `node`-th node of the tree."""

    kind: ChangeKind
    start: int
    old: str
    new: str
    node: int = 0
    link: int = 0


def changes_of(text: str) -> list[Change]:
    """From left to right. A zero has none: 10 % more is still zero."""
    return sorted(_changes(text), key=lambda change: change.start)


def _changes(text: str) -> Iterator[Change]:
    tree = parse(text)
    units = {part for node in ast.walk(tree) if isinstance(node, ast.Subscript) for part in ast.walk(node.slice)}
    for number, node in enumerate(ast.walk(tree)):
        match node:
            case ast.Constant(value=int(value) | float(value)) if value and node not in units:
                yield Change("constant", node.col_offset, written(node, text), f"{value * FACTOR:.12g}", number)
            case ast.Call(func=ast.Name(id=name) as function) if name in _OPPOSITE:
                yield Change("extreme", function.col_offset, name, _OPPOSITE[name], number)
            case ast.Compare(left=left, ops=operators, comparators=sides):
                for link, (before, operator, after) in enumerate(zip([left, *sides], operators, sides, strict=False)):
                    old = text[before.end_col_offset : after.col_offset].strip("() ")
                    start = text.index(old, before.end_col_offset)
                    yield Change("comparison", start, old, _REVERSED[type(operator)][1], number, link)


def changed(checked: Checker, change: Change) -> Checker:
    """A copy with the change made. It keeps the types of the original, so that even an exponent can be changed."""
    result = copy.copy(checked)
    result.tree = copy.deepcopy(checked.tree)
    twins = list(zip(ast.walk(checked.tree), ast.walk(result.tree), strict=True))
    result.types = {twin: checked.types[node] for node, twin in twins if node in checked.types}
    result.compared = {
        twin: checked.compared[node]
        for node, twin in twins
        if isinstance(node, ast.Compare) and isinstance(twin, ast.Compare)
    }
    match twins[change.node][1]:
        case ast.Constant() as constant:
            constant.value = float(change.new)
        case ast.Call(func=ast.Name() as function):
            function.id = change.new
        case ast.Compare(ops=operators):
            operators[change.link] = _REVERSED[type(operators[change.link])][0]()
    return result
