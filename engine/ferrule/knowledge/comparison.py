"""What differs between two sets of rules."""

import dataclasses
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from ferrule.knowledge.model import Rule, listed, text_of
from ferrule.knowledge.rulebook import Rulebook
from ferrule.knowledge.sides import Side, rulebook_pairs
from ferrule.language.equivalence import Formulas, equivalent
from ferrule.language.runtime import order
from ferrule.language.syntax import normalised
from ferrule.language.tables import UNBOUNDED, Cell, Table
from ferrule.text import Text, joined

Nature = Literal["changed", "added", "removed", "rewritten", "reworded"]
"""A `rewritten` formula is proved equal. A `reworded` rule differs only in its words or its references."""

EFFECTIVE: tuple[Nature, ...] = ("changed", "added", "removed")
_FORMULAS = ("applies", "value", "check", "scope")
_SETTINGS = ("for", "also_for", "at", "within", "guards")
_WORDS = ("title", "otherwise", "assumes", "misprint")
_REFERENCES = ("clause", "document", "source", "basis", "subject", "unit")


class Difference(NamedTuple):
    """A field, or a cell of a table. A side that lacks it is None."""

    what: Text
    old: Text | None
    new: Text | None


@dataclass(frozen=True)
class Change:
    """`timed_out` says that a formula counts as changed only because sympy could not settle it in time."""

    nature: Nature
    old: Rule | None
    new: Rule | None
    fields: tuple[Difference, ...]
    cells: tuple[Difference, ...] = ()
    dependents: tuple[str, ...] = ()
    editions: tuple[str, ...] = ()
    timed_out: bool = False

    @property
    def rule(self) -> Rule:
        rule = self.new or self.old
        assert rule is not None
        return rule


class Diff(NamedTuple):
    """`declarations` names the kinds and categories that differ."""

    old: str
    new: str
    changes: list[Change]
    declarations: list[str]


def diff_sides(old: Side, new: Side) -> Diff:
    """A change that several editions share is given once."""
    changes: dict[object, Change] = {}
    declarations: dict[str, None] = {}
    for label, before, after in rulebook_pairs(old, new):
        for change in compare(before, after):
            first = changes.setdefault((change.rule.id, change.nature, change.fields, change.cells), change)
            changes[change.rule.id, change.nature, change.fields, change.cells] = dataclasses.replace(
                first,
                editions=(*first.editions, *filter(None, [label])),
                dependents=tuple(sorted({*first.dependents, *change.dependents})),
            )
        declarations |= dict.fromkeys(changed_declarations(before, after))
    return Diff(old.name, new.name, list(changes.values()), list(declarations))


def changed_declarations(old: Rulebook | None, new: Rulebook | None) -> list[str]:
    before, after = (book.declarations if book else {} for book in (old, new))
    return [name for name in {**before, **after} if before.get(name) != after.get(name)]


def compare(old: Rulebook | None, new: Rulebook | None) -> list[Change]:
    before, after = (book.rules if book else {} for book in (old, new))
    changes, doubtful = list[Change](), {}
    for rule_id in {**after, **before}:
        first, second = before.get(rule_id), after.get(rule_id)
        formulas, settings, words = (
            tuple(_differences(read(first) if first else {}, read(second) if second else {}))
            for read in (_formula_texts, _settings, _words)
        )
        cells = tuple(_cells(_table(old, first), _table(new, second))) if first and second else ()
        if not (formulas or settings or words or cells):
            continue
        nature: Nature = "changed" if formulas or settings or cells else "reworded"
        if first and second and formulas and not settings:
            doubtful[len(changes)] = (_formulas(first), _formulas(second))
        readers = {name for book in (old, new) if book for name in book.dependents(rule_id)}
        if first and second:
            dependents = tuple(sorted(readers)) if nature == "changed" else ()
            changes.append(Change(nature, first, second, formulas + settings + words, cells, dependents))
        else:
            changes.append(
                Change("added" if second else "removed", first, second, formulas, (), tuple(sorted(readers)))
            )
    for index, equal in zip(doubtful, equivalent(list(doubtful.values())), strict=True):
        verdict: dict[str, Any] = {"nature": "rewritten", "dependents": ()} if equal else {"timed_out": equal is None}
        changes[index] = dataclasses.replace(changes[index], **verdict)
    return changes


def _differences(old: dict[str, Text], new: dict[str, Text]) -> Iterator[Difference]:
    for key in {**new, **old}:
        if old.get(key) != new.get(key):
            yield Difference(Text.plain(key), old.get(key), new.get(key))


def _formulas(rule: Rule) -> Formulas:
    def text(written: Any) -> str:
        written = written["value"] if isinstance(written, dict) else written
        return normalised(str(written).lower() if isinstance(written, bool) else written)

    fields = rule.fields
    lets = {name: text(written) for name, written in fields.get("let", {}).items()}
    return {key: text(fields[key]) for key in _FORMULAS if key in fields}, lets


def _formula_texts(rule: Rule) -> dict[str, Text]:
    fields, lets = _formulas(rule)
    texts = {f"let {name}": text for name, text in lets.items()} | fields
    return {key: Text.plain(text) for key, text in texts.items()}


def _settings(rule: Rule) -> dict[str, Text]:
    """What bears on a result, apart from formulas and cells."""
    fields = rule.fields
    settings = {key: ", ".join(listed(fields[key])) for key in _SETTINGS if key in fields}
    settings |= {"force": rule.force, "stage": rule.stage, "unconfirmed": str(rule.unconfirmed).lower()}
    if "defines" in fields:
        settings["defines"] = fields["defines"]["name"]
    if table := fields.get("table"):
        settings["table"] = f"{table['name']}({', '.join(map(': '.join, table['axes'].items()))})"
    manual = {"manual": text} if (text := text_of(fields, "manual")) else {}
    return {key: Text.plain(text) for key, text in settings.items()} | manual


def substance(rule: Rule) -> dict[str, Text]:
    """All that bears on a rule's results where it runs already, apart from the cells of its table."""
    return {key: text for key, text in (_formula_texts(rule) | _settings(rule)).items() if key != "also_for"}


def _words(rule: Rule) -> dict[str, Text]:
    words = {key: text for key in _WORDS if (text := text_of(rule.fields, key))}
    return words | {key: joined(", ", listed(rule.fields[key])) for key in _REFERENCES if rule.fields.get(key)}


def _table(rulebook: Rulebook | None, rule: Rule) -> Table | None:
    return rulebook.tables[rule.fields["table"]["name"]] if rulebook and rule.kind == "table" else None


def _cells(old: Table | None, new: Table | None) -> Iterator[Difference]:
    """Cells are matched by their row's axes and their column, in SI, so a change of unit or of order is no change."""
    before, after = _cells_by_place(old), _cells_by_place(new)
    for place in {**before, **after}:
        first, second = before.get(place), after.get(place)
        if first is None or second is None or not _same(first[0], second[0]):
            label = (first or second or (None, Text.plain(""), None))[1]
            yield Difference(label, first and first[2], second and second[2])


def _cells_by_place(table: Table | None) -> dict[object, tuple[Cell, Text, Text]]:
    """Each cell with its label and as it is shown. An empty one still tells that its row exists."""
    cells: dict[object, tuple[Cell, Text, Text]] = {}
    for row in table.rows if table else ():
        assert table is not None
        stops = tuple(f"{row[axis]:.10g}" if isinstance(row[axis], float) else row[axis] for axis in table.axes)
        where = joined(", ", (joined(" = ", (axis, table.show(axis, row[axis]))) for axis in table.axes))
        for column in (column for column in table.columns if column not in table.axes):
            shown = Text("(vide)", "(empty)") if row[column] is None else table.show(column, row[column], 10)
            cells[stops, column] = (row[column], joined("", (column, " (", where, ")")), shown)
    return cells


def _same(first: Cell, second: Cell) -> bool:
    if isinstance(first, float) and isinstance(second, float) and UNBOUNDED not in (first, second):
        return order(first, second) == 0
    return first == second
