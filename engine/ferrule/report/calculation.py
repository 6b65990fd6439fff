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

_MARKS = {True: Badge("pass", Text("vérifié", "met")), False: Badge("fail", Text("non vérifié", "not met"))}


class Calculations:
    """Those of one element. `code` is the name that its clauses need not repeat."""

    def __init__(self, code: str) -> None:
        self._code = code
        self._set_under: dict[object, Span] = {}
        self._rows: list[list[Cell]] = []
        self._earlier: dict[Span, None] = {}

    def blocks(self, step: Step, number: Span) -> Iterator[Block]:
        """`number` is how later checks refer to this one."""
        if not step.formulas or step.check is None:
            return
        typesetter = Typesetter.at(step.formulas[0], step.node, step.check.compared)
        parts = list(conditions(typesetter, typesetter.tree))
        self._rows, self._earlier = [], {}
        self._add_below(step, typesetter, [part for _, part in parts], number)
        if self._rows:
            yield Grid(self._rows, widths=(34, 66), style="steps")
        if earlier := [one for one in self._earlier if one != number]:
            links = [one for link in earlier for one in list[Inline]((", ", link))][1:]
            yield Phrase((Span(Text("Valeurs calculées en ", "Values calculated in "), "muted"), *links))
        for index, (alternative, part) in enumerate(parts):
            math, holds = worked(typesetter, part)
            word = Span(Text("ou ", "or ") if alternative else Text("et ", "and "), "muted")
            mark: list[Inline] = [" ", _MARKS[holds]] if holds is not None and len(parts) > 1 else []
            yield Phrase((*[word] * (index > 0), math, *mark), style="condition")

    def _add_below(self, step: Step, typesetter: Typesetter, parts: list[ast.expr], number: Span) -> None:
        """What the visible part of a formula reads: the conditions that chose a branch are left out."""
        visible = [one for part in parts for one in typesetter.visible(part)]
        named = [step_of(*found) for one in visible if (found := typesetter.named(one))]
        has_loop = any(isinstance(one, ast.GeneratorExp) for one in visible)
        for below in filter(None, [*named, *step.reads * has_loop]):
            self._add(below, number)
        for rule, table, row in {id(row): (rule, table, row) for rule, table, _, row in step.rows}.values():
            columns = dict.fromkeys(column for _, _, column, read in step.rows if read is row)
            if self._is_new((rule.id, id(row), *columns), number):
                self._rows.append([self._heading(rule.title, None, rule), _table_row(table, row, columns, step.node)])

    def _is_new(self, what: object, number: Span) -> bool:
        if what in self._set_under:
            self._earlier[self._set_under[what]] = None
            return False
        self._set_under[what] = number
        return True

    def _add(self, step: Step, number: Span) -> None:
        reading = step.value if isinstance(step.value, Reading) else None
        if not step.formulas or step.origin != "computed" or (reading and reading.type.form in ("boolean", "nested")):
            return
        if not self._is_new(step, number):
            return
        typesetter = Typesetter.at(step.formulas[0], step.node)
        part, count = typesetter.taken(typesetter.tree), len(self._rows)
        self._add_below(step, typesetter, [part], number)
        name = m.symbol(step.name.rpartition(".")[2], step.node.rulebook.symbols, step.title)
        formula = typesetter.symbols(part)
        is_alias = typesetter.named(part) is not None
        same = is_alias and formula.plain.en.startswith(name.plain.en)
        if reading is None or (not step.rule and (same or _is_within_notation(step.node))):
            if len(self._rows) == count and reading is None:
                del self._set_under[step]
            return
        numbers = [] if is_alias else [typesetter.numbers(part)]
        line = equalities(name, formula, *numbers, shown(reading))
        self._rows.append([self._heading(step.title, _place(step.node), step.rule), line])

    def _heading(self, title: Text | None, place: Text | None, rule: Rule | None) -> Cell:
        notes: list[Text | str] = [place] if place and title else []
        notes += [rule.clause.removeprefix(f"{self._code}, ")] if rule else []
        flags = [Badge("warning", flag) for flag in wording.flags(rule)] if rule else []
        return Phrase((title or "", " ", Span(joined(" · ", notes), "muted"), " ", *flags))


def _is_within_notation(node: Node) -> bool:
    """The parts of `ST 25 + ST 25 C`, whose plain definitions only restate it."""
    return (
        bool(node.shape.notations)
        or any(one.separator for one in node.record.shape.inputs.values() if node.record.shape.shorthand == one.key)
        or (node is not node.record and _is_within_notation(node.record))
    )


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
    def cell(column: str) -> m.Math:
        category, value = node.rulebook.categories.get(table.columns[column].category or ""), row[column]
        name = m.symbol(column, node.rulebook.symbols)
        if isinstance(value, float):
            return m.row(name, m.operator("="), m.number(table.show(column, value)))
        label = category.labels[value] if category and value else m.symbol(value or "—", node.rulebook.symbols).plain
        return m.words(label)

    keys, values = (m.separated(list(map(cell, names)), Text(";", ",")) for names in (table.axes, columns))
    return m.row(m.words(Text("tableau : ", "table: ")), keys, m.operator("→"), values)
