"""Turn a checked formula into a Python function, operation for operation: what is computed is what was written.

Only vetted names, floats and quoted words reach the generated source, and it runs with no builtins.
"""

import ast
import itertools
import marshal
import math
from functools import lru_cache

from ferrule.language.checker import Checker
from ferrule.language.formula import Branch, Formula, Reference, Term
from ferrule.language.syntax import literal_with_unit
from ferrule.language.types import Boolean, Choice, Number, Type

_ARITHMETIC = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/"}
_COMPARISONS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}
_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<="}
_CONSTANTS = {"pi": repr(math.pi), "true": "True", "false": "False"}


def compile_value(checked: Checker) -> Formula:
    writer = _Writer(checked)
    return writer.formula(writer.value(checked.tree))


def compile_check(checked: Checker) -> tuple[Formula, list[Type]]:
    """A formula that gives an Outcome, and the type compared by each of its numbered comparisons."""
    writer = _Writer(checked)
    return writer.formula(writer.outcome(checked.tree)), writer.comparisons


@lru_cache(maxsize=4096)
def _formula(
    text: str,
    source: str,
    references: tuple[Reference, ...],
    branches: tuple[Branch, ...],
    terms: tuple[Term, ...],
    categories: tuple[tuple[int, str], ...],
) -> Formula:
    code = marshal.dumps(compile(f"lambda place: {source}", "<formula>", "eval"))
    return Formula(text, code, references, branches, terms, categories)


def _span(node: ast.expr) -> tuple[int, int]:
    return node.col_offset, node.end_col_offset or 0


def _ranks(kind: Type) -> tuple[str, ...]:
    return kind.values if isinstance(kind, Choice) and kind.ordered else ()


class _Writer:
    def __init__(self, checked: Checker) -> None:
        self.comparisons: list[Type] = []
        self._checked = checked
        self._variables: list[str] = []
        self._references: set[Reference] = set()
        self._branches: dict[ast.IfExp, Branch] = {}
        self._terms: dict[ast.expr, Term] = {}
        self._temporaries = (f"t{number}" for number in itertools.count())

    def formula(self, source: str) -> Formula:
        parts = tuple(sorted(self._references)), tuple(self._branches.values()), tuple(self._terms.values())
        return _formula(self._checked.text, source, *parts, tuple(self._checked.categories.items()))

    def _term(self, node: ast.expr, source: str, comparison: int | None = None) -> str:
        if not self._variables:
            kind = self._checked.types[node]
            unit = kind.printable_unit() if isinstance(kind, Number) and comparison is None else None
            self._terms[node] = Term(*_span(node), source, unit, comparison)
        return source

    def outcome(self, node: ast.expr) -> str:
        match node:
            case ast.BoolOp(op=ast.And(), values=parts):
                return f"all_parts({', '.join(map(self.outcome, parts))})"
            case ast.BoolOp(values=parts):
                return f"any_part({', '.join(f'lambda: {self.outcome(part)}' for part in parts)})"
            case ast.IfExp(body=body, orelse=orelse):
                return self._branch(node, self.outcome(body), self.outcome(orelse))
            case ast.Compare(ops=[first, *_]) if (
                type(first) in _COMPARISONS and self._checked.compared[node] != Boolean()
            ):
                kind = self._checked.compared[node]
                self.comparisons.append(kind)
                number = len(self.comparisons) - 1
                measures = [f"measured({number}, {pair}, {_ranks(kind)!r})" for pair in self._pairs(node)]
                for side in (node.left, *node.comparators):
                    self._term(side, self.value(side), number)
                return self._term(node, measures[0] if len(measures) == 1 else f"all_parts({', '.join(measures)})")
        return self._term(node, f"stated({self.value(node)})")

    def value(self, node: ast.expr) -> str:
        match node:
            case ast.Constant(value=constant):
                return repr(float(constant) if isinstance(constant, int) else constant)
            case ast.Subscript():
                return repr(literal_with_unit(node, self._checked.text)[0])
            case ast.Name(id=name) if name in _CONSTANTS:
                return _CONSTANTS[name]
            case ast.Attribute(value=ast.Call(func=ast.Name(id=table), args=arguments), attr=column):
                keys = ", ".join(map(self.value, arguments))
                return self._term(node, f"place.read_table({table!r}, {column!r}, {keys})")
            case ast.Name() | ast.Attribute():
                return self._name(node)
            case ast.UnaryOp(op=operator, operand=operand):
                return (
                    f"negate({self.value(operand)})" if isinstance(operator, ast.Not) else f"(-{self.value(operand)})"
                )
            case ast.BinOp(left=left, op=ast.Pow(), right=right):
                return f"power({self.value(left)}, {self.value(right)})"
            case ast.BinOp(left=left, op=operation, right=right):
                return f"({self.value(left)} {_ARITHMETIC[type(operation)]} {self.value(right)})"
            case ast.BoolOp(op=connective, values=parts):
                return self._connect([self.value(part) for part in parts], isinstance(connective, ast.And))
            case ast.IfExp(body=body, orelse=orelse):
                return self._branch(node, self.value(body), self.value(orelse))
            case ast.Compare(left=left, ops=[test], comparators=[ast.Tuple(elts=choices)]):
                equalities = [f"compare({self.value(left)}, '==', {self.value(choice)})" for choice in choices]
                among = self._connect(equalities, conjunction=False)
                return among if isinstance(test, ast.In) else f"negate({among})"
            case ast.Compare():
                ranks = _ranks(self._checked.compared[node])
                return self._connect([f"compare({pair}, {ranks!r})" for pair in self._pairs(node)], conjunction=True)
            case ast.Call(func=ast.Name(id=function), args=[ast.GeneratorExp() | ast.Lambda(), *_]):
                return self._term(node, self._call(node, function))
            case ast.Call(func=ast.Name(id="count")):
                return self._term(node, self._call(node, "count"))
            case ast.Call(func=ast.Name(id=function)):
                return self._call(node, function)
        raise AssertionError(ast.dump(node))

    def _name(self, node: ast.expr) -> str:
        first, members = node, list[str]()
        while isinstance(first, ast.Attribute):
            members.insert(0, first.attr)
            first = first.value
        if not isinstance(first, ast.Name):
            source = self.value(first)
        elif first.id in self._variables:
            source = f"v_{first.id}"
        else:
            key = self._checked.keys.get(first.id, first.id)
            self._references.add(Reference(*_span(node), (key, *members)))
            source = f"place.get({key!r})"
        for name in members:
            source = f"member({source}, {name!r})"
        return source

    def _pairs(self, node: ast.Compare) -> list[str]:
        """Each link of a comparison. In `low <= x <= high`, x comes first in both: it is the value checked."""
        sides = [self.value(side) for side in (node.left, *node.comparators)]
        links = [(sides[i], _COMPARISONS[type(operator)], sides[i + 1]) for i, operator in enumerate(node.ops)]
        if len(links) > 1:
            low, operator, value = links[0]
            links[0] = (value, _MIRRORED.get(operator, operator), low)
        return [f"{value}, {operator!r}, {limit}" for value, operator, limit in links]

    def _connect(self, parts: list[str], conjunction: bool) -> str:
        """Three-valued `and` and `or`. A part is evaluated only if those before it have not decided."""
        if len(parts) == 1:
            return parts[0]
        decisive, combine = ("False", "both") if conjunction else ("True", "either")
        left, middle = next(self._temporaries), len(parts) // 2
        first, rest = self._connect(parts[:middle], conjunction), self._connect(parts[middle:], conjunction)
        return f"({decisive} if ({left} := {first}) is {decisive} else {combine}({left}, {rest}))"

    def _branch(self, node: ast.IfExp, body: str, orelse: str) -> str:
        holds, test = next(self._temporaries), self.value(node.test)
        if not self._variables:
            self._branches[node] = Branch(*_span(node), test, _span(node.body), _span(node.orelse))
        return f"({body} if ({holds} := {test}) is True else {orelse} if {holds} is False else {holds})"

    def _function(self, variable: str, body: ast.expr) -> str:
        self._variables.append(variable)
        source = f"lambda v_{variable}: {self.value(body)}"
        self._variables.pop()
        return source

    def _call(self, node: ast.Call, function: str) -> str:
        ranks = _ranks(self._checked.types[node])
        match function, node.args:
            case "given", [ast.Name(id=name)]:
                return f"place.is_given({name!r})"
            case "root", [ast.Lambda(args=ast.arguments(args=[unknown]), body=body), low, high]:
                return f"root({self._function(unknown.arg, body)}, {self.value(low)}, {self.value(high)})"
            case _, [ast.GeneratorExp(elt=body, generators=[ast.comprehension(target=ast.Name(id=item)) as clause])]:
                items = self.value(clause.iter)
                if clause.ifs:
                    items = f"select({items}, {self._function(item, clause.ifs[0])})"
                if function == "count":
                    return f"count({items})"
                if function == "worst":
                    return f"worst({items}, {self._function(item, body)})"
                return f"reduce({function!r}, each({items}, {self._function(item, body)}), {ranks!r})"
        arguments = ", ".join(map(self.value, node.args))
        return (
            f"reduce({function!r}, ({arguments}), {ranks!r})"
            if function in ("min", "max")
            else f"{function}({arguments})"
        )
