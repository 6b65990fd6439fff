"""Check the names, categories and dimensions of a formula, once, when its pack is loaded."""

import ast
import functools
from collections.abc import Mapping
from typing import TypeVar, cast

from ferrule.language.syntax import literal_with_unit, parse, written
from ferrule.language.tables import Table
from ferrule.language.types import PURE_NUMBER, Boolean, Choice, Items, Number, Record, Scope, Type, describe, unify
from ferrule.problems import RefusalError
from ferrule.text import Text, with_suggestion
from ferrule.units.registry import DIMENSIONLESS, Dimension

PURE_FUNCTIONS = ("exp", "ln", "log10", "sin", "cos", "tan", "asin", "acos", "atan", "floor", "ceil")
FUNCTIONS = (
    *PURE_FUNCTIONS,
    "sqrt",
    "abs",
    "clamp",
    "min",
    "max",
    "sum",
    "worst",
    "all",
    "any",
    "count",
    "root",
    "given",
)

_Expected = TypeVar("_Expected", Number, Boolean, Record, Items)
_SAMPLES: dict[type, Type] = {Number: PURE_NUMBER, Boolean: Boolean(), Record: Record(()), Items: Items(Record(()))}


class Checker:
    """Types each node of one formula. `keys` gives the key of each name that the rule keeps to itself."""

    def __init__(self, text: str, scope: Scope, keys: Mapping[str, str]) -> None:
        self.text = text
        self.tree = parse(text)
        self.keys = keys
        self.types: dict[ast.AST, Type] = {}
        self.compared: dict[ast.Compare, Type] = {}
        self.categories: dict[int, str] = {}
        """That of each quoted word, by where it starts."""
        self._scope = scope
        self._variables: dict[str, Type] = {}
        self.type = self._check(self.tree)

    def _check(self, node: ast.expr) -> Type:
        self.types[node] = found = self._infer(node)
        self.settle(node, found)
        return found

    def _expect(self, node: ast.expr, expected: type[_Expected]) -> _Expected:
        found = self._check(node)
        if not isinstance(found, expected):
            message = Text(
                "« {part} » est {found}, mais il faut {expected}.", "'{part}' is {found}, but {expected} is needed."
            )
            wanted = Text("un nombre", "a number") if expected is Number else describe(_SAMPLES[expected])
            raise self._refusal(node, message, found=describe(found), expected=wanted)
        return found

    def _refusal(self, node: ast.expr, message: Text, **fields: object) -> RefusalError:
        return RefusalError(message, part=written(node, self.text), **fields)

    def _common(self, node: ast.expr, types: list[Type]) -> Type:
        return functools.reduce(lambda first, second: unify(first, second, written(node, self.text)), types)

    def settle(self, node: ast.expr, kind: Type) -> None:
        """The words that a part may give take the category of what it is compared with or stands for."""
        match node:
            case ast.Constant(value=str()) if isinstance(kind, Choice) and kind.category:
                self.categories[node.col_offset] = kind.category
            case ast.IfExp(body=body, orelse=orelse):
                self.settle(body, kind)
                self.settle(orelse, kind)
            case ast.Call(func=ast.Name(id="min" | "max"), args=parts):
                for part in parts:
                    self.settle(part, kind)

    def _infer(self, node: ast.expr) -> Type:
        match node:
            case ast.Constant(value=str(word)):
                return Choice(None, (word,))
            case ast.Constant(value=number):
                return Number(None) if number == 0 else PURE_NUMBER
            case ast.Subscript():
                return Number.in_unit(literal_with_unit(node, self.text)[1])
            case ast.Name(id="pi"):
                return PURE_NUMBER
            case ast.Name(id="true" | "false"):
                return Boolean()
            case ast.Name(id=name):
                return self._variables.get(name) or self._scope.type_of(self.keys.get(name, name))
            case ast.Attribute(value=ast.Call(func=ast.Name(id=name)) as call, attr=column):
                return self._table_cell(call, self._scope.table(name), column)
            case ast.Attribute(value=record, attr=name):
                return self._common(node, [scope.type_of(name) for scope in self._expect(record, Record).scopes])
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                return self._expect(operand, Boolean)
            case ast.UnaryOp(operand=operand):
                return self._expect(operand, Number)
            case ast.BinOp():
                return self._arithmetic(node)
            case ast.BoolOp(values=values):
                return self._common(node, [self._expect(value, Boolean) for value in values])
            case ast.IfExp(test=test, body=body, orelse=orelse):
                self._expect(test, Boolean)
                return self._common(node, [self._check(body), self._check(orelse)])
            case ast.Compare():
                return self._comparison(node)
            case ast.Call(func=ast.Name(id=name)):
                return self._call(node, name)
        raise self._refusal(node, Text("« {part} » n'a pas sa place ici.", "'{part}' is out of place here."))

    def _arithmetic(self, node: ast.BinOp) -> Type:
        left, right = self._expect(node.left, Number), self._expect(node.right, Number)
        if isinstance(node.op, ast.Add | ast.Sub):
            return self._common(node, [left, right])
        if isinstance(node.op, ast.Pow):
            self._common(node, [right, PURE_NUMBER])
            return self._raised(node, left, _constant(node.right))
        if left.dimension is None or right.dimension is None:
            return Number(None)
        if right.dimension == DIMENSIONLESS:
            return Number(left.dimension, left.unit if left.dimension else None)
        if isinstance(node.op, ast.Mult):
            return right if left.dimension == DIMENSIONLESS else Number(left.dimension * right.dimension)
        return Number(left.dimension / right.dimension)

    def _raised(self, node: ast.expr, base: Number, exponent: float | None) -> Number:
        if not base.dimension:
            return PURE_NUMBER
        powers = {name: cast(float, power) * (exponent or 0) for name, power in base.dimension.items()}
        if exponent is None or not all(
            abs(power) < 50 and abs(power - round(power)) < 1e-9 for power in powers.values()
        ):
            message = Text(
                "Dimensions incompatibles dans « {part} » : divisez d'abord par l'unité, comme dans « x / 1[{unit}] ».",
                "Dimension mismatch in '{part}': divide by the unit first, as in 'x / 1[{unit}]'.",
            )
            raise self._refusal(node, message, unit=base.printable_unit().text)
        return Number(Dimension({name: round(power) for name, power in powers.items() if round(power)}))

    def _comparison(self, node: ast.Compare) -> Type:
        operands = [node.left, *node.comparators]
        membership = any(isinstance(operator, ast.In | ast.NotIn) for operator in node.ops)
        if membership:
            if len(node.ops) > 1 or not isinstance(operands[1], ast.Tuple) or not operands[1].elts:
                raise self._refusal(
                    node, Text('« {part} » : écrivez x in ("a", "b").', '\'{part}\': write x in ("a", "b").')
                )
            operands = [node.left, *operands[1].elts]
        self.compared[node] = common = self._common(node, [self._check(operand) for operand in operands])
        for operand in operands:
            self.settle(operand, common)
        needs_order = any(isinstance(operator, ast.Lt | ast.LtE | ast.Gt | ast.GtE) for operator in node.ops)
        if needs_order or isinstance(common, Record | Items):
            self._require_ordered(node, common)
        return Boolean()

    def _require_ordered(self, node: ast.expr, kind: Type) -> Type:
        if not (isinstance(kind, Number) or (isinstance(kind, Choice) and kind.ordered)):
            message = Text(
                "« {part} » compare des valeurs qui n'ont pas d'ordre.", "'{part}' compares values that have no order."
            )
            raise self._refusal(node, message)
        return kind

    def _table_cell(self, call: ast.Call, table: Table, column: str) -> Type:
        if column not in table.columns:
            message = Text("Le tableau n'a pas de colonne « {name} ».", "The table has no column '{name}'.")
            raise RefusalError(with_suggestion(message.fill(name=column), column, table.columns))
        if len(call.args) != len(table.axes):
            message = Text("« {part} » : ce tableau se lit par {axes}.", "'{part}': this table is read by {axes}.")
            raise self._refusal(call, message, axes=", ".join(table.axes))
        for argument, axis in zip(call.args, table.axes, strict=True):
            self.settle(argument, self._common(call, [self._column_type(table, axis), self._check(argument)]))
        if "linear" in table.axes.values() and table.columns[column].unit is None:
            raise self._refusal(
                call, Text("« {part} » : un texte ne s'interpole pas.", "'{part}': text cannot be interpolated.")
            )
        return self._column_type(table, column)

    def _column_type(self, table: Table, name: str) -> Type:
        unit, category = table.columns[name]
        if unit is not None:
            return Number.in_unit(unit)
        if category is not None:
            return self._scope.category(category)
        return Choice(
            f"{table.rule_id}:{name}", tuple(dict.fromkeys(str(row[name]) for row in table.rows if row[name]))
        )

    def _call(self, node: ast.Call, name: str) -> Type:
        match name, node.args:
            case "given", [ast.Name(id=key)]:
                self._scope.require_optional(key)
                return Boolean()
            case "sqrt", [argument]:
                return self._raised(node, self._expect(argument, Number), 0.5)
            case ("abs", [_]) | ("clamp", [_, _, _]):
                return self._common(node, [self._expect(argument, Number) for argument in node.args])
            case _, [argument] if name in PURE_FUNCTIONS:
                self._common(node, [self._expect(argument, Number), PURE_NUMBER])
                return PURE_NUMBER
            case "min" | "max" | "sum" | "worst" | "all" | "any" | "count", [ast.GeneratorExp() as loop]:
                return self._loop(name, loop)
            case "min" | "max", [_, _, *_]:
                return self._require_ordered(
                    node, self._common(node, [self._check(argument) for argument in node.args])
                )
            case "count", [items]:
                self._expect(items, Items)
                return PURE_NUMBER
            case "root", [ast.Lambda() as equation, low, high]:
                unknown = self._common(node, [self._expect(low, Number), self._expect(high, Number)])
                outer = self._bind(equation.args.args[0].arg, unknown)
                self._expect(equation.body, Number)
                self._variables = outer
                return unknown
        if name in FUNCTIONS:
            raise self._refusal(node, Text("« {part} » : mauvais arguments.", "'{part}': wrong arguments."))
        if name in self._scope.table_names():
            raise self._refusal(
                node, Text("« {part} » : nommez la colonne après un point.", "'{part}': name the column after a dot.")
            )
        unknown_function = Text("Fonction inconnue « {name} ».", "Unknown function '{name}'.").fill(name=name)
        raise RefusalError(with_suggestion(unknown_function, name, FUNCTIONS))

    def _bind(self, name: str, kind: Type) -> dict[str, Type]:
        outer = self._variables
        self._variables = {**outer, name: kind}
        return outer

    def _loop(self, function: str, loop: ast.GeneratorExp) -> Type:
        clause = loop.generators[0]
        assert isinstance(clause.target, ast.Name)
        outer = self._bind(clause.target.id, self._expect(clause.iter, Items).item)
        for condition in clause.ifs:
            self._expect(condition, Boolean)
        found: Type
        if function == "count":
            self._expect(loop.elt, Record)
            found = PURE_NUMBER
        elif function in ("all", "any"):
            found = self._expect(loop.elt, Boolean)
        elif function in ("min", "max"):
            found = self._require_ordered(loop, self._check(loop.elt))
        else:
            found = self._expect(loop.elt, Number)
        self._variables = outer
        return found


def _constant(node: ast.expr) -> float | None:
    """The value of an exponent written `2`, `-1` or `1/3`."""
    match node:
        case ast.Constant(value=int(number) | float(number)):
            return float(number)
        case ast.UnaryOp(op=ast.USub(), operand=operand) if (value := _constant(operand)) is not None:
            return -value
        case ast.BinOp(op=ast.Div(), left=left, right=right) if (above := _constant(left)) and (
            below := _constant(right)
        ):
            return above / below
    return None
