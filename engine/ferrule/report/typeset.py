"""A formula as mathematics: with its symbols, or with the numbers that it read."""

import ast
from collections.abc import Iterator, Sequence
from typing import Any

from ferrule.audit.nodes import Node
from ferrule.audit.results import Reading
from ferrule.knowledge.model import Shape, Slot, ValueType
from ferrule.knowledge.rulebook import Rulebook
from ferrule.language.formula import Formula
from ferrule.language.syntax import literal_with_unit, parse
from ferrule.language.undecided import Undecided
from ferrule.report import mathematics as m
from ferrule.report.mathematics import Math
from ferrule.text import Text, joined
from ferrule.units.display import show_number, show_quantity

DIGITS = 4
_SIGNS = {
    ast.Lt: "<",
    ast.LtE: "≤",
    ast.Gt: ">",
    ast.GtE: "≥",
    ast.Eq: "=",
    ast.NotEq: "≠",
    ast.In: "∈",
    ast.NotIn: "∉",
}
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_COMMA = Text(";", ",")
_FUNCTIONS = {
    "sum": Text.plain("Σ"),
    "worst": Text.plain("max"),
    "all": Text("partout", "all"),
    "any": Text("au moins un", "any"),
    "count": Text("nombre", "count"),
}
_OR, _AND, _TEST, _SUM, _PRODUCT, _ATOM = range(6)


def shown(reading: Reading, digits: int = DIGITS) -> Math:
    return (m.number if reading.type.unit is not None else m.words)(reading.show(digits))


class Typesetter:
    """`shapes` runs from the element down to the formula's place. With a `node`, only the branches taken are set."""

    def __init__(
        self,
        formula: Formula,
        rulebook: Rulebook,
        shapes: Sequence[Shape],
        node: Node | None = None,
        compared: Sequence[ValueType] = (),
    ) -> None:
        self.tree = parse(formula.text)
        self.node = node
        self._text, self._rulebook, self._shapes, self._compared = formula.text, rulebook, shapes, compared
        self._references = {(one.start, one.end): one.keys for one in formula.references}
        self._branches = {(one.start, one.end): one for one in formula.branches}
        self._terms = {(one.start, one.end): one for one in formula.terms}
        self._categories = dict(formula.categories)
        self._glossary = rulebook.glossary(shapes[0])
        self._numbers = False

    @classmethod
    def at(cls, formula: Formula, node: Node, compared: Sequence[ValueType] = ()) -> "Typesetter":
        return cls(formula, node.rulebook, shapes_above(node), node, compared)

    def symbols(self, part: ast.expr) -> Math:
        self._numbers = False
        return self._set(part)[0]

    def numbers(self, part: ast.expr) -> Math:
        """What is not known keeps its symbol."""
        self._numbers = True
        return self._set(part)[0]

    def taken(self, part: ast.expr) -> ast.expr:
        while isinstance(part, ast.IfExp) and self.node and (branch := self._branches.get(_span(part))):
            if (side := branch.side_taken(self.node)) is None:
                break
            part = part.body if side == branch.body else part.orelse
        return part

    def raw(self, part: ast.expr) -> Any:
        """The value of a term; None if it is unknown."""
        value = term.value(self.node) if self.node and (term := self._terms.get(_span(part))) else None
        return None if isinstance(value, Undecided) else value

    def reading(self, part: ast.expr) -> Reading | None:
        if (term := self._terms.get(_span(part))) and term.comparison is not None and self._compared:
            return None if (value := self.raw(part)) is None else Reading(value, self._compared[term.comparison])
        if found := self.named(part):
            value = found[0].get(found[1])
            kind = found[0].shape.slots[found[1]].type
            return None if isinstance(value, Undecided) or kind.form == "nested" else Reading(value, kind)
        if term and isinstance(value := self.raw(part), float) and term.unit:
            return Reading(value, ValueType("number", term.unit))
        return None

    def named(self, part: ast.expr) -> tuple[Node, str] | None:
        """The node that holds a name, and its key there."""
        node: Any = self.node
        *path, key = self._references.get(_span(part), ("",))
        for name in path:
            node = node.get(name) if isinstance(node, Node) else None
        return (node.owner(key), key) if key and isinstance(node, Node) else None

    def visible(self, part: ast.AST) -> Iterator[ast.expr]:
        """The names, loops and table cells that are set."""
        part = self.taken(part) if isinstance(part, ast.expr) else part
        if isinstance(part, ast.expr) and _span(part) in self._references:
            yield part
            return
        if isinstance(part, ast.GeneratorExp):
            yield part
        yield from (one for child in ast.iter_child_nodes(part) for one in self.visible(child))

    def slot(self, part: ast.expr) -> Slot | None:
        slots = self._slots(self._references.get(_span(part), ()))
        return slots[-1] if slots else None

    def _slots(self, keys: Sequence[str]) -> list[Slot | None]:
        """Those that can be told without running the formula."""
        shapes, slots = list(self._shapes), []
        for key in keys:
            slots.append(slot := next((shape.slots[key] for shape in reversed(shapes) if key in shape.slots), None))
            if inner := slot and (slot.place or (slot.input and slot.input.shape)):
                shapes.append(inner)
        return slots

    def _name(self, part: ast.expr) -> Math:
        glossary, keys = self._glossary, self._references.get(_span(part))
        *path, name = ast.unparse(part).split(".")
        *above, own = self._slots(keys or [*path, name])
        title = own.title if own else None
        is_named_by_title = own and title and own.type.form in ("boolean", "word") and name not in glossary
        result = m.words(title) if title and is_named_by_title else m.symbol(name, glossary, title)
        # Within a loop, the first word is the item's.
        for key, slot in list(zip(path, above, strict=True))[0 if keys else 1 :]:
            where = glossary.get(f"{key}.", (slot and slot.title) or key.replace("_", " "))
            if where != "-":
                result = m.qualified(result, Text.plain(where) if isinstance(where, str) else where)
        return result

    def _set(self, part: ast.expr) -> tuple[Math, int]:
        """With how tightly it binds."""
        part = self.taken(part)
        is_value = isinstance(part, ast.Name | ast.Attribute) or _is_loop(part)
        if self._numbers and is_value and (reading := self.reading(part)):
            return shown(reading), _SUM if isinstance(reading.raw, float) and reading.raw < 0 else _ATOM
        match part:
            case ast.Constant(value=str(word)):
                return m.words(self._label(word, part.col_offset)), _ATOM
            case ast.Constant(value=int(value) | float(value)):
                return m.number(show_number(value, 12)), _ATOM
            case ast.Subscript():
                return m.number(show_quantity(*literal_with_unit(part, self._text), 12)), _ATOM
            case ast.Name(id="true" | "false" as truth):
                return shown(Reading(truth == "true", ValueType("boolean"))), _ATOM
            case ast.Attribute(value=ast.Call(args=arguments), attr=column):
                return m.row(m.symbol(column, self._glossary), self._listed(arguments)), _ATOM
            case ast.Name() | ast.Attribute():
                return self._name(part), _ATOM
            case ast.Tuple(elts=choices):
                return self._listed(choices, "{}"), _ATOM
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                return m.row(m.words(Text("non ", "not ")), m.fence(self._set(operand)[0])), _TEST
            case ast.UnaryOp(operand=operand):
                return m.row(m.number("-"), self._within(operand, _PRODUCT)), _SUM
            case ast.BinOp():
                return self._arithmetic(part)
            case ast.BoolOp(op=connective, values=values):
                sign, level = (Text("et", "and"), _AND) if isinstance(connective, ast.And) else (Text("ou", "or"), _OR)
                return m.separated([self._within(value, _TEST) for value in values], sign), level
            case ast.IfExp(test=test, body=body, orelse=orelse):
                condition = m.row(self._within(body, _AND), m.operator(Text("si", "if")), self._set(test)[0])
                return m.row(condition, m.operator(Text("; sinon", "; else")), self._set(orelse)[0]), _OR
            case ast.Compare(left=left, ops=tests, comparators=others):
                links = (m.row(sign_of(test), self._within(one, _SUM)) for test, one in zip(tests, others, strict=True))
                return m.row(self._within(left, _SUM), *links), _TEST
            case ast.Call(func=ast.Name(id=function), args=arguments):
                return self._call(function, arguments), _ATOM
        raise AssertionError(ast.dump(part))

    def _within(self, part: ast.expr, level: int) -> Math:
        math, binds = self._set(part)
        return math if binds >= level else m.fence(math)

    def _listed(self, parts: Sequence[ast.expr], signs: str = "()") -> Math:
        return m.fence(m.separated([self._within(part, _AND) for part in parts], _COMMA), signs)

    def _label(self, word: str, start: int) -> Text:
        category = self._rulebook.categories.get(self._categories.get(start, ""))
        return category.labels[word] if category else m.symbol(word, self._glossary).plain

    def _arithmetic(self, part: ast.BinOp) -> tuple[Math, int]:
        match part.op:
            case ast.Add():
                return m.row(self._within(part.left, _SUM), m.operator("+"), self._signed(part.right)), _SUM
            case ast.Sub():
                return m.row(self._within(part.left, _SUM), m.operator("−"), self._within(part.right, _PRODUCT)), _SUM
            case ast.Mult():
                sign = m.operator("×" if self._numbers else "·")
                return m.row(self._within(part.left, _PRODUCT), sign, self._within(part.right, _PRODUCT)), _PRODUCT
            case ast.Div():
                return m.fraction(self._within(part.left, _SUM), self._within(part.right, _SUM)), _PRODUCT
        base, exponent = self._within(part.left, _ATOM), self._set(part.right)[0]
        if exponent.kind == "fraction":
            exponent = m.words(Text(*(side.replace(" ", "") for side in exponent.plain)))
        has_unit = base.kind == "number" and not base.text.en[-1].isdigit()
        return m.power(m.fence(base) if has_unit or base.kind in ("power", "row") else base, exponent), _ATOM

    def _signed(self, part: ast.expr) -> Math:
        math = self._within(part, _SUM)
        return m.fence(math) if math.plain.en.startswith("−") else math

    def _call(self, function: str, arguments: list[ast.expr]) -> Math:
        match function, arguments:
            case "given", [name]:
                slot = self._slots([ast.unparse(name)])[0]
                return m.words(
                    joined("", ((slot and slot.title) or self._name(name).plain, Text(" : donné", ": given")))
                )
            case "sqrt", [radicand]:
                return m.root(self._set(radicand)[0])
            case "clamp", [value, low, high]:
                least = m.row(m.words("max"), self._listed([value, low]))
                return m.row(m.words("min"), m.fence(m.separated([least, self._within(high, _AND)], _COMMA)))
            case "root", [ast.Lambda(body=body), *_]:
                equation = m.row(self._set(body)[0], m.operator("="), m.number("0"))
                return m.row(m.words(Text("solution de ", "solution of ")), m.fence(equation))
            case _, [ast.GeneratorExp(elt=body, generators=[loop])]:
                return self._loop(function, body, loop)
        if function in _FENCES:
            return self._listed(arguments, _FENCES[function])
        return m.row(m.words(_FUNCTIONS.get(function, function)), self._listed(arguments))

    def _loop(self, function: str, body: ast.expr, loop: ast.comprehension) -> Math:
        among = self._name(loop.iter).plain if isinstance(loop.iter, ast.Name | ast.Attribute) else Text.plain("")
        name = _FUNCTIONS.get(function, Text.plain(function))
        inside = [self._within(body, _AND)] * (function != "count") + [self._set(one)[0] for one in loop.ifs]
        if not inside:
            return m.row(m.words(name), m.fence(m.words(among)))
        return m.row(Math("symbol", name, subscript=among), m.fence(m.separated(inside, Text("si", "if"))))


def sign_of(test: ast.cmpop) -> Math:
    return m.operator(_SIGNS[type(test)])


def shapes_above(node: Node) -> list[Shape]:
    return [*(shapes_above(node.parent) if node.parent else ()), node.shape]


def _is_loop(part: ast.expr) -> bool:
    if not isinstance(part, ast.Call):
        return False
    return isinstance(part.args[0], ast.GeneratorExp | ast.Lambda) or ast.unparse(part.func) == "count"


def _span(part: ast.expr) -> tuple[int, int]:
    return part.col_offset, part.end_col_offset or 0
