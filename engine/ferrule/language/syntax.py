"""Parse a formula into a tree, and refuse whatever is not in the language.

The grammar is a whitelist over Python expressions. It has no statement, no string operation and no call to anything but
the named functions and tables; its loops run over an element's lists or a bounded bisection.
"""

import ast
import re
import warnings
from functools import lru_cache

from ferrule.problems import RefusalError
from ferrule.text import Text
from ferrule.units.unit import Unit, read_unit

MAX_LENGTH = 1500
MAX_DEPTH = 40
MAX_NESTED_LOOPS = 2
CONSTANTS = ("pi", "true", "false")

_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_]*")
_PLAIN_NODES = (
    *(ast.BinOp, ast.Add, ast.Sub, ast.Mult, ast.Div, ast.Pow, ast.UnaryOp, ast.USub, ast.Not),
    *(ast.BoolOp, ast.And, ast.Or, ast.IfExp, ast.Load, ast.Store, ast.Tuple, ast.arguments),
    *(ast.Compare, ast.Lt, ast.LtE, ast.Gt, ast.GtE, ast.Eq, ast.NotEq, ast.In, ast.NotIn),
)


def normalised(text: str) -> str:
    """A formula on one line: the positions in its tree refer to this text."""
    return " ".join(text.split())


@lru_cache(maxsize=4096)
def parse(text: str) -> ast.expr:
    """The tree of a normalised formula."""
    if len(text) > MAX_LENGTH:
        raise RefusalError(
            Text("Formule trop longue : découpez-la avec « let ».", "Formula too long: split it with 'let'.")
        )
    if odd := re.search(r"[^ -~]|[#\\^]", text):
        hint = Text(" Une puissance s'écrit « ** ».", " A power is written '**'.") if odd[0] == "^" else ""
        message = Text(
            "Caractère « {char} » interdit dans une formule.{hint}", "'{char}' is not allowed in a formula.{hint}"
        )
        raise RefusalError(message, char=odd[0], hint=hint)
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(text, mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        near = text[max(0, (getattr(error, "offset", None) or 1) - 8) :][:30]
        raise RefusalError(
            Text("Formule mal formée près de « {near} ».", "Malformed formula near '{near}'."), near=near
        ) from None
    _vet(tree, text, depth=0, loops=0)
    return tree


def written(node: ast.expr, text: str) -> str:
    return text[node.col_offset : node.end_col_offset]


def literal_with_unit(node: ast.Subscript, text: str) -> tuple[float, Unit]:
    """`3[cm2/m]`: its SI value and its unit."""
    assert isinstance(node.value, ast.Constant)
    unit = read_unit(written(node.slice, text))
    return unit.to_si(repr(node.value.value)), unit


def _is_number(node: ast.AST) -> bool:
    value = node.value if isinstance(node, ast.Constant) else None
    return isinstance(value, int | float) and not isinstance(value, bool) and abs(value) < 1e30


def _is_allowed(node: ast.AST) -> bool:
    match node:
        case ast.Constant(value=value):
            return isinstance(value, str) or _is_number(node)
        case ast.Name(id=name) | ast.Attribute(attr=name):
            return bool(_NAME.fullmatch(name))
        case ast.arg(arg=name):
            return bool(_NAME.fullmatch(name))
        case ast.Subscript(value=number):
            return _is_number(number)
        case ast.Call(func=ast.Name(), keywords=[]):
            return True
        case ast.GeneratorExp(generators=[ast.comprehension(target=ast.Name(), is_async=0, ifs=[] | [_])]):
            return True
        case ast.Lambda(
            args=ast.arguments(args=[_], posonlyargs=[], kwonlyargs=[], defaults=[], vararg=None, kwarg=None)
        ):
            return True
    return isinstance(node, (*_PLAIN_NODES, ast.comprehension))


def _vet(node: ast.AST, text: str, depth: int, loops: int) -> None:
    loops += isinstance(node, ast.GeneratorExp | ast.Lambda)
    if depth > MAX_DEPTH or loops > MAX_NESTED_LOOPS:
        raise RefusalError(
            Text(
                "Formule trop imbriquée : découpez-la avec « let ».", "Formula nested too deeply: split it with 'let'."
            )
        )
    if not _is_allowed(node):
        raise RefusalError(
            Text(
                "« {part} » ne fait pas partie du langage des formules.",
                "'{part}' is not part of the formula language.",
            ),
            part=written(node, text) if isinstance(node, ast.expr) else text,
        )
    if isinstance(node, ast.Subscript):
        literal_with_unit(node, text)
        return
    for child in ast.iter_child_nodes(node):
        _vet(child, text, depth + 1, loops)
