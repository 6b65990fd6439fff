"""Formulas as sympy expressions, built from the tree with explicit symbols: no text ever reaches `sympify`."""

import ast
import operator
from typing import Any

import sympy

from ferrule.language.syntax import literal_with_unit, parse

_FUNCTIONS = {"sqrt": sympy.sqrt, "exp": sympy.exp, "ln": sympy.log, "abs": sympy.Abs}
_ARITHMETIC: dict[type, Any] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
}
_LARGEST_EXPONENT = 12


class Translator:
    """Arithmetic is exact. Whatever else (a branch, a table, a loop) stands for itself, as one symbol."""

    def __init__(self, text: str) -> None:
        self.text = text

    def translate(self, node: ast.expr) -> Any:
        match node:
            case ast.Constant(value=int(number) | float(number)):
                return sympy.Rational(repr(number))
            case ast.Subscript():
                return sympy.Rational(repr(literal_with_unit(node, self.text)[0]))
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                return -self.translate(operand)
            case ast.BinOp(left=left, op=operation, right=right):
                return _ARITHMETIC.get(type(operation), self.power)(self.translate(left), self.translate(right))
            case ast.Call(func=ast.Name(id=name), args=[argument]) if name in _FUNCTIONS:
                return _FUNCTIONS[name](self.argument(argument))
            case ast.Call(func=ast.Name(id="min" | "max" as name), args=[_, _, *_] as arguments):
                return self.unordered(name, list(map(self.argument, arguments)))
        return self.other(node)

    def argument(self, node: ast.expr) -> Any:
        return self.translate(node)

    def power(self, base: Any, exponent: Any) -> Any:
        """A power of a power would have sympy work out numbers of any length."""
        if base.is_Symbol and exponent.is_Rational and abs(exponent) <= _LARGEST_EXPONENT:
            return base**exponent
        return sympy.Function("power")(base, exponent)

    def other(self, node: ast.expr) -> Any:
        return sympy.Symbol(ast.unparse(node))

    @staticmethod
    def unordered(name: str, terms: list[Any]) -> Any:
        return sympy.Function(name)(*sorted(terms, key=sympy.default_sort_key))


def cancelled_names(text: str) -> list[str]:
    """Names that drop out of a formula or of one of its comparisons, as `h` does in `h / h` or `A >= A`."""
    lost: set[str] = set()
    to_sympy = Translator(text).translate
    for node in ast.walk(parse(text)):
        if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Sub | ast.Div | ast.Add | ast.Mult):
            sides, whole = (to_sympy(node.left), to_sympy(node.right)), to_sympy(node)
        elif isinstance(node, ast.Compare):
            sides = (to_sympy(node.left), to_sympy(node.comparators[0]))
            whole = sides[0] - sides[1]
        else:
            continue
        lost |= {str(symbol) for side in sides for symbol in side.free_symbols - whole.free_symbols}
    return sorted(lost)
