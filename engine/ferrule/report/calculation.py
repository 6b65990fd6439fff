"""The calculation behind a result, as lines of a note. Each step is set once, under the first check that needs it."""

import ast
from collections.abc import Iterator

from ferrule.audit.explanation import Step, step_of
from ferrule.audit.nodes import Node
from ferrule.audit.results import Reading
from ferrule.knowledge.model import Rule
from ferrule.language.tables import Row, Table
from ferrule.report import mathematics as m
from ferrule.report import wording
from ferrule.report.blocks import Badge, Block, Cell, Grid, Inline, Phrase, Span
from ferrule.report.conditions import conditions, equalities, worked
from ferrule.report.typeset import Typesetter, shown
from ferrule.text import Text, joined

_MARKS = {True: Badge("pass", Text("satisfait", "met")), False: Badge("fail", Text("non satisfait", "not met"))}


class Calculations:
    """Those of one element. `code` is the name that its clauses need not repeat."""

    def __init__(self, code: str) -> None:
        self._code = code
        self._set_under: dict[object, Span] = {}
        self._rows: list[list[Cell]] = []
        self._earlier: dict[Span, None] = {}
        self._number = Span("", "muted")

    def blocks(self, step: Step, number: Span) -> Iterator[Block]:
        """`number` is how later checks refer to this one."""
        if not step.formulas or step.check is None:
            return
        typesetter = Typesetter.at(step.formulas[0], step.node, step.check.compared)
        parts = list(conditions(typesetter, typesetter.tree))
        self._rows, self._number = [], number
        if lets := self._add_below(step, typesetter, [part for _, part in parts]):
            self._rows.append([Text("Avec", "With"), [*lets]])
        if self._rows:
            yield Grid(self._rows, widths=(30, 70), style="steps")
        for index, (alternative, part) in enumerate(parts):
            math, holds = worked(typesetter, part)
            word = Span(Text("ou ", "or ") if alternative else Text("et ", "and "), "muted")
            mark: list[Inline] = [" ", _MARKS[holds]] if holds is False or (holds and len(parts) > 1) else []
            yield Phrase((*[word] * (index > 0), math, *mark), style="condition")

    def references(self) -> list[Inline]:
        """The earlier checks whose values were used since this was last asked."""
        earlier, self._earlier = [one for one in self._earlier if one != self._number], {}
        links = [one for link in earlier for one in list[Inline]((", ", link))][1:]
        return [Span(Text(" · valeurs calculées en ", " · values calculated in "), "muted"), *links] if links else []

    def _add_below(self, step: Step, typesetter: Typesetter, parts: list[ast.expr]) -> list[m.Math]:
        """Adds what the visible part of a formula reads, but not what chose its branch. Returns its `let` lines."""
        visible = [one for part in parts for one in typesetter.visible(part)]
        named = [step_of(*found) for one in visible if (found := typesetter.named(one))]
        has_loop = any(isinstance(one, ast.GeneratorExp) for one in visible)
        lets = [line for below in filter(None, [*named, *step.reads * has_loop]) for line in self._add(below)]
        for rule, table, row in {id(row): (rule, table, row) for rule, table, _, row in step.rows}.values():
            columns = dict.fromkeys(column for _, _, column, read in step.rows if read is row)
            if self._is_new((rule.id, id(row), *columns)):
                self._rows.append([self._heading(rule.title, None, rule), _table_row(table, row, columns, step.node)])
        return lets

    def _is_new(self, what: object) -> bool:
        if what in self._set_under:
            self._earlier[self._set_under[what]] = None
            return False
        self._set_under[what] = self._number
        return True

    def _add(self, step: Step) -> list[m.Math]:
        if not _is_calculated(step) or not self._is_new(step):
            return []
        typesetter = Typesetter.at(step.formulas[0], step.node)
        part, count = typesetter.taken(typesetter.tree), len(self._rows)
        # A name that only stands for another goes straight to it.
        source, setter = step, typesetter
        while (found := setter.named(part)) and (alias := step_of(*found)) and _is_plain(alias) and not alias.title:
            inner = Typesetter.at(alias.formulas[0], alias.node)
            if inner.named(inner.taken(inner.tree)) is None:
                break
            source, setter, part = alias, inner, inner.taken(inner.tree)
        lets = self._add_below(source, setter, [part])
        name = m.symbol(step.name.rpartition(".")[2], step.node.rulebook.glossary(step.node.shape), step.title)
        lines = [*lets, *filter(None, [_line(step, name, setter, part)])]
        if step.is_let:
            return lines
        if lines:
            self._rows.append([self._heading(step.title, _place(step.node), step.rule), [*lines]])
        elif len(self._rows) == count:
            del self._set_under[step]
        return []

    def _heading(self, title: Text | None, place: Text | None, rule: Rule | None) -> Cell:
        notes: list[Text | str] = [place] if place else []
        notes += [rule.clause.removeprefix(f"{self._code}, ")] if rule else []
        flags = [Badge("warning", flag) for flag in wording.flags(rule)] if rule else []
        return Phrase((title or "", " ", Span(joined(" · ", notes), "muted"), " ", *flags))


def _is_calculated(step: Step) -> bool:
    is_value = not isinstance(step.value, Reading) or step.value.type.form in ("number", "word")
    return bool(step.formulas) and step.origin == "computed" and is_value


def _is_plain(step: Step) -> bool:
    """A definition of the element type, which no clause lays down."""
    return _is_calculated(step) and not step.rule and not step.is_let


def _line(step: Step, name: m.Math, typesetter: Typesetter, part: ast.expr) -> m.Math | None:
    """None where the line would add nothing: an unknown value, a table's cell that is shown, or mere bookkeeping."""
    if not isinstance(reading := step.value, Reading):
        return None
    formula, is_alias = typesetter.symbols(part), typesetter.named(part) is not None
    is_cell = isinstance(part, ast.Attribute) and isinstance(part.value, ast.Call) and len(step.rows) == 1
    restates = (is_alias or is_cell) and formula.plain.en.startswith(name.plain.en)
    is_nil = not step.title and (reading.type.unit is None or reading.raw == 0)
    if (restates and is_cell) or (_is_plain(step) and (restates or is_nil)):
        return None
    repeats = is_cell or any(isinstance(one.value, Reading) and one.value.raw == reading.raw for one in step.reads)
    if _is_within_notation(step.node) and (_is_plain(step) or repeats):
        return None
    return equalities(name, formula, *[typesetter.numbers(part)] * (not is_alias), shown(reading))


def _is_within_notation(node: Node) -> bool:
    """The parts of `ST 25 + ST 25 C`, whose plain definitions only restate it."""
    shape = node.record.shape
    return bool(shape.notations) or bool(shape.shorthand and shape.inputs[shape.shorthand].separator)


def _place(node: Node) -> Text | None:
    """A record goes by the title of its input, which tells the top mat from the bottom one."""
    if node.parent is None:
        return None
    declared = next((one for one in node.parent.shape.inputs.values() if one.shape is node.shape), None)
    if len(node.siblings) == 1:
        return _place(node.parent)
    own = declared.title if declared and not declared.is_list else node.shape.title
    numbered = joined(" ", (own, str(node.siblings.index(node) + 1))) if node.siblings else own
    return joined(", ", filter(None, (_place(node.parent), numbered)))


def _table_row(table: Table, row: Row, columns: dict[str, None], node: Node) -> m.Math:
    glossary = node.rulebook.glossary(node.shape)

    def cell(column: str) -> m.Math:
        category, value = node.rulebook.categories.get(table.columns[column].category or ""), row[column]
        name = m.symbol(column, glossary)
        if isinstance(value, float):
            return m.row(name, m.operator("="), m.number(table.show(column, value)))
        label = category.labels[value] if category and value else m.symbol(value or "—", glossary).plain
        return m.words(label)

    keys, values = (m.separated(list(map(cell, names)), Text(";", ",")) for names in (table.axes, columns))
    return m.row(m.words(Text("tableau : ", "table: ")), keys, m.operator("→"), values)
