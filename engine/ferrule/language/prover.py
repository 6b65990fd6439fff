"""The process behind `equivalence`: reads pairs of rules as JSON, and prints whether each is equal."""

import ast
import itertools
import json
import sys
from typing import Any

import sympy

from ferrule.language.algebra import Translator
from ferrule.language.syntax import parse

_RELATIONS = {ast.Lt: ("below", 1), ast.Gt: ("below", -1), ast.LtE: ("at_most", 1), ast.GtE: ("at_most", -1)}
_RELATIONS |= {ast.Eq: ("equal", 0), ast.NotEq: ("unequal", 0)}


class _Canonical(Translator):
    """Inlines `let` names, and looks inside conditions, branches and tables, whose parts it puts in one form."""

    def __init__(self, text: str, lets: dict[str, str]) -> None:
        super().__init__(text)
        self._lets = lets

    def whole(self) -> Any:
        return self.argument(parse(self.text))

    def argument(self, node: ast.expr) -> Any:
        return sympy.cancel(sympy.expand(self.translate(node)))

    def power(self, base: Any, exponent: Any) -> Any:
        return base**exponent

    def other(self, node: ast.expr) -> Any:
        match node:
            case ast.Name(id=name) if name in self._lets:
                return _Canonical(self._lets[name], self._lets).whole()
            case ast.IfExp(test=test, body=body, orelse=orelse):
                return sympy.Function("branch")(*map(self.argument, (test, body, orelse)))
            case ast.BoolOp(op=connective, values=parts):
                return self.unordered(type(connective).__name__, list(map(self.argument, parts)))
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                return sympy.Function("negation")(self.argument(operand))
            case ast.Compare(left=left, ops=operators, comparators=others) if type(operators[0]) in _RELATIONS:
                sides = itertools.pairwise(map(self.translate, (left, *others)))
                links = [_relation(operator, *pair) for operator, pair in zip(operators, sides, strict=True)]
                return links[0] if len(links) == 1 else self.unordered("And", links)
            case ast.Attribute(value=ast.Call(func=ast.Name(id=table), args=arguments), attr=column):
                return sympy.Function(f"{table}.{column}")(*map(self.argument, arguments))
            case ast.Call(func=ast.Name(id=name), args=arguments):
                return sympy.Function(f"call {name}")(*map(self.argument, arguments))
            case ast.Name():
                return super().other(node)
        # A loop is taken as it is written, with the `let` names that it reads.
        names = sorted({part.id for part in ast.walk(node) if isinstance(part, ast.Name)} & self._lets.keys())
        return sympy.Function(ast.unparse(node))(0, *(self.other(ast.Name(name)) for name in names))


def _relation(operator: ast.cmpop, left: Any, right: Any) -> Any:
    name, sign = _RELATIONS[type(operator)]
    gap = sympy.expand(left - right).as_content_primitive()[1]
    return sympy.Function(name)(sign * gap if sign else -gap if gap.could_extract_minus_sign() else gap)


def _equal(old: list[dict[str, str]], new: list[dict[str, str]]) -> bool:
    (old_fields, old_lets), (new_fields, new_lets) = old, new
    if old_fields.keys() != new_fields.keys():
        return False
    gaps = (
        _Canonical(old_fields[key], old_lets).whole() - _Canonical(new_fields[key], new_lets).whole()
        for key in old_fields
    )
    return all(gap == 0 or sympy.simplify(gap) == 0 for gap in gaps)


if __name__ == "__main__":
    for pair in json.load(sys.stdin):
        print(_equal(*pair), flush=True)
