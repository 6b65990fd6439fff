"""Formulas as sympy expressions, built from the tree with explicit symbols: no text ever reaches `sympify`."""

import ast
from typing import Any

import sympy

from ferrule.language.syntax import literal_with_unit, parse

_FUNCTIONS = {"sqrt": sympy.sqrt, "exp": sympy.exp, "ln": sympy.log, "abs": sympy.Abs}
_LARGEST_EXPONENT = 12


def to_sympy(node: ast.expr, text: str) -> Any:
    """Arithmetic is exact. Whatever else (a branch, a table, a loop) stands for itself, as one symbol."""
    match node:
        case ast.Constant(value=int(number) | float(number)):
            return sympy.Rational(repr(number))
        case ast.Subscript():
            return sympy.Rational(repr(literal_with_unit(node, text)[0]))
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return -to_sympy(operand, text)
        case ast.BinOp(left=left, op=operator, right=right):
            first, second = to_sympy(left, text), to_sympy(right, text)
            match operator:
                case ast.Add():
                    return first + second
                case ast.Sub():
                    return first - second
                case ast.Mult():
                    return first * second
                case ast.Div():
                    return first / second
            # A power of a power would have sympy work out numbers of any length.
            if first.is_Symbol and second.is_Rational and abs(second) <= _LARGEST_EXPONENT:
                return first**second
            return sympy.Function("power")(first, second)
        case ast.Call(func=ast.Name(id=name), args=[argument]) if name in _FUNCTIONS:
            return _FUNCTIONS[name](to_sympy(argument, text))
        case ast.Call(func=ast.Name(id="min" | "max" as name), args=[_, _, *_] as arguments):
            terms = sorted((to_sympy(argument, text) for argument in arguments), key=sympy.default_sort_key)
            return sympy.Function(name)(*terms)
    return sympy.Symbol(ast.unparse(node))


def cancelled_names(text: str) -> list[str]:
    """Names that drop out of a formula or of one of its comparisons, as `h` does in `h / h` or `A >= A`."""
    lost: set[str] = set()
    for node in ast.walk(parse(text)):
        if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Sub | ast.Div | ast.Add | ast.Mult):
            sides, whole = (to_sympy(node.left, text), to_sympy(node.right, text)), to_sympy(node, text)
        elif isinstance(node, ast.Compare):
            sides = (to_sympy(node.left, text), to_sympy(node.comparators[0], text))
            whole = sides[0] - sides[1]
        else:
            continue
        lost |= {str(symbol) for side in sides for symbol in side.free_symbols - whole.free_symbols}
    return sorted(lost)
