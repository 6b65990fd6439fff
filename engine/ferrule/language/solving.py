"""Solve an equation in one unknown in closed form, where it is a ratio of polynomials of low degree.

The equation is first unfolded into a small tree, so that sympy is imported only when there is something to solve.
"""

import ast
from collections.abc import Callable
from typing import Any

from ferrule.language.syntax import literal_with_unit

UNKNOWN = "x"
Tree = Any
"""A number, UNKNOWN, or an operator with its two operands."""

_OPERATORS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
_HIGHEST_DEGREE = 2
_LARGEST_TREE = 80


class NoClosedFormError(Exception):
    """The unknown goes through a branch, a table, a loop or a root."""


def unfold(node: ast.expr, text: str, other: Callable[[ast.expr], Tree]) -> Tree:
    """`other` gives the tree of whatever is not plain arithmetic."""
    match node:
        case ast.Constant(value=int(number) | float(number)):
            return float(number)
        case ast.Subscript():
            return literal_with_unit(node, text)[0]
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return _combined("-", 0.0, unfold(operand, text, other))
        case ast.BinOp(left=left, op=operator, right=right):
            return _combined(_OPERATORS[type(operator)], unfold(left, text, other), unfold(right, text, other))
    return other(node)


def _combined(operator: str, left: Tree, right: Tree) -> Tree:
    if isinstance(left, float) and isinstance(right, float):
        return _applied(operator, left, right)
    if operator == "**" and right not in (-2.0, -1.0, 1.0, 2.0):
        raise NoClosedFormError
    if _size(tree := (operator, left, right)) > _LARGEST_TREE:
        raise NoClosedFormError
    return tree


def _size(tree: Tree) -> int:
    return 1 + _size(tree[1]) + _size(tree[2]) if isinstance(tree, tuple) else 1


def _applied(operator: str, left: Any, right: Any) -> Any:
    match operator:
        case "+":
            return left + right
        case "-":
            return left - right
        case "*":
            return left * right
        case "/":
            return left / right
    return left**right


def value_at(tree: Tree, unknown: Any) -> Any:
    if isinstance(tree, tuple):
        return _applied(tree[0], value_at(tree[1], unknown), value_at(tree[2], unknown))
    return unknown if tree == UNKNOWN else tree


def solutions(left: Tree, right: Tree) -> list[float]:
    """The real values of the unknown that make both sides equal."""
    if UNKNOWN in (left, right) and isinstance(alone := right if left == UNKNOWN else left, float):
        return [alone]
    import sympy

    unknown = sympy.Symbol(UNKNOWN)

    def expression(tree: Tree) -> Any:
        if isinstance(tree, tuple):
            return _applied(tree[0], expression(tree[1]), expression(tree[2]))
        return unknown if tree == UNKNOWN else sympy.Rational(f"{tree:.12g}")

    numerator = sympy.Poly((expression(left) - expression(right)).as_numer_denom()[0], unknown)
    if not 0 < numerator.degree() <= _HIGHEST_DEGREE:
        raise NoClosedFormError
    return [float(root) for root in numerator.real_roots(radicals=False)]
