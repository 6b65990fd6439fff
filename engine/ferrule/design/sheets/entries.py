"""Turn the rows of a spreadsheet into entries: the same mappings of keys to texts as a design file holds."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from ferrule.design.decimals import Stored, marks_of
from ferrule.design.sheets.grids import NO_VALUE, Grid
from ferrule.design.sheets.headings import ID_HEADINGS, TYPE_HEADINGS, Heading, Headings, bare_unit, stem
from ferrule.design.sheets.layouts import Block, Field, Layout
from ferrule.design.types import Types
from ferrule.knowledge.documents import Located, load_yaml
from ferrule.knowledge.model import Input, Shape
from ferrule.problems import Location, Problem, RefusalError
from ferrule.text import Text, joined
from ferrule.units.unit import read_unit

IGNORED = "#"
"""Opens the name of a column or of a sheet that is not to be read."""
_ERROR = re.compile(r"#(?:[A-ZÀ-Ý/0]+[!?]|N/A|##+)|Err ?:[0-9]{3}")
_BARE_NUMBER = re.compile(r"[-+−]?[0-9.,][0-9.,\s]*(?:[eE][-+]?[0-9]+)?")
_DATE = re.compile(r"[0-9]{4}-[0-9]{2}-[0-9]{2}|[0-9]{1,2}/[0-9]{1,2}/[0-9]{2,4}$")
_MOST_NAMED = 12


class Plan(NamedTuple):
    """How one type reads one block. `indexes` gives the column, or the row, of each key."""

    block: Block
    marks: set[str]
    indexes: dict[str, int]


class Row(Located):
    """One element of a sheet."""

    __slots__ = ("plan", "record")

    def __init__(self, plan: Plan, record: int) -> None:
        self.plan, self.record = plan, record

    def locate(self, key: str | int) -> Location:
        indexes = self.plan.indexes
        return self.plan.block.at(self.record, indexes.get(str(key), indexes["id"]))


@dataclass
class _Column:
    """What a field means to one type, worked out when a cell first needs it. `values` remembers the cells read."""

    heading: Heading | None
    values: dict[str, dict[str, Any]] = field(default_factory=dict)


class SheetReader:
    """`notices` gathers what was not read."""

    def __init__(self, types: Types, problems: list[Problem]) -> None:
        self.notices: list[Text] = []
        self._types, self._problems = types, problems
        self._headings: dict[Shape, Headings] = {}
        self._unread: dict[tuple[str, Location], dict[str, None]] = {}

    def rows(self, grid: Grid, layout: Layout, given_type: str | None) -> Iterator[Row]:
        """With no column of types, the sheet's name may give the type."""
        self._problems += layout.problems
        cells = {cell for block in layout.blocks for _, row in block.records for cell in row[_first_input(block) :]}
        # The delimiter tells which decimal mark the program would have written.
        marks = marks_of(cells) | {",": {"."}, ";": {","}}.get(grid.delimiter or "", set())
        kind = given_type or (grid.name and self._types.named_in_plural(grid.name))
        for block in layout.blocks:
            yield from self._block_rows(block, marks, kind)
        self._list(Text("Colonnes non lues", "Columns not read"), grid, self._unread_fields(layout, False))
        skipped = [*self._unread_fields(layout, True), *((Text.plain(text), at) for text, at in layout.skipped)]
        self._list(Text("Lignes non lues", "Rows not read"), grid, skipped)
        self._unread.clear()

    def _unread_fields(self, layout: Layout, downwards: bool) -> list[tuple[Text, Location]]:
        if not any(block.downwards == downwards for block in layout.blocks):
            return []
        return [
            (Text.plain(f"{name} [{', '.join(kinds)}]" if kinds else name), at)
            for (name, at), kinds in self._unread.items()
        ]

    def _list(self, title: Text, grid: Grid, items: list[tuple[Text, Location]]) -> None:
        if items:
            shown = items if title.en.startswith("Columns") else items[:_MOST_NAMED]
            names = [joined("", (text, f" ({getattr(at.line, 'reference', '')})")) for text, at in shown]
            more = f" (+{len(items) - len(shown)})" * (len(shown) < len(items))
            where = " ".join(filter(None, (Path(grid.file).name, grid.name)))
            message = Text("{title} dans {where} : {names}{more}", "{title} in {where}: {names}{more}")
            self.notices.append(message.fill(title=title, where=where, names=joined(", ", names), more=more))

    def _block_rows(self, block: Block, marks: set[str], default_type: str | None) -> Iterator[Row]:
        roles = {"id": block.position(ID_HEADINGS), "type": block.position(TYPE_HEADINGS)}
        indexes = {role: block.fields[n].number for role, n in roles.items() if n is not None}
        indexes.setdefault("id", block.fields[0].number)
        defaults = {"id": (block.grid.name or Path(block.grid.file).stem) * block.downwards, "type": default_type}
        plans: dict[Shape | None, tuple[Plan, dict[int, _Column]]] = {}
        for record, cells in block.records:
            written = {role: cells[n] if n is not None and n < len(cells) else "" for role, n in roles.items()}
            shape = self._types.shape(written["type"] or default_type or "")
            if shape not in plans:
                plans[shape] = Plan(block, marks, dict(indexes)), {}
            plan, columns = plans[shape]
            row = Row(plan, record)
            row.update({role: text or defaults[role] for role, text in written.items()})
            if _ERROR.fullmatch(written["id"]):
                self._problems.append(Problem(_broken_cell(written["id"]), *row.locate("id"), key="id"))
            for n, cell in enumerate(cells if shape else ()):
                if cell and shape and n not in roles.values():
                    if n not in columns:
                        columns[n] = _Column(self._heading(block.fields[n], shape, plan))
                    self._fill(row, cell, columns[n], shape)
            yield row

    def _fill(self, row: Row, cell: str, column: _Column, shape: Shape) -> None:
        if (heading := column.heading) is None:
            return
        # A stored 1.125 and a typed 1.125 are equal texts, and only the second may be ambiguous.
        known = f"={cell}" if isinstance(cell, Stored) else cell
        if known not in column.values:
            try:
                column.values[known] = _values(cell, heading, shape)
            except RefusalError as refusal:
                key = heading.keys[0]
                self._problems.append(Problem(refusal.message, *row.locate(key), row["id"] or None, key))
                return
        row.update(column.values[known])

    def _heading(self, one: Field, shape: Shape, plan: Plan) -> Heading | None:
        if shape not in self._headings:
            self._headings[shape] = Headings(shape, self._types.ambiguous_headings)
        try:
            heading = None if one.names[0].startswith(IGNORED) else _heading_of(one, self._headings[shape])
            for key in heading.keys if heading else ():
                if plan.indexes.setdefault(key, one.number) != one.number:
                    first = next(other for other in plan.block.fields if other.number == plan.indexes[key])
                    message = Text("« {name} » donne aussi {key}.", "'{name}' gives {key} as well.")
                    raise RefusalError(message, name=first.names[0], key=key)
        except RefusalError as refusal:
            self._problems.append(Problem(refusal.message, *one.location, key=one.names[0]))
            return None
        if heading is None:
            kinds = self._unread.setdefault((one.names[0] or "?", one.location), {})
            kinds |= {shape.name: None} if self._types.is_input(one.names[0]) else {}
        return heading


def _first_input(block: Block) -> int:
    """An id such as 1.2 says nothing of the decimal mark."""
    return int(block.position(ID_HEADINGS) == 0)


def _heading_of(one: Field, headings: Headings) -> Heading | None:
    found, refusals = list[Heading](), list[RefusalError]()
    for name in one.names:
        try:
            found += filter(None, [headings.read(name)])
        except RefusalError as refusal:
            refusals.append(refusal)
    if len({heading.keys for heading in found}) > 1:
        message = Text("Le libellé et le symbole diffèrent : {keys}.", "The label and the symbol differ: {keys}.")
        raise RefusalError(message, keys=", ".join(heading.keys[0] for heading in found))
    if refusals and not found:
        raise refusals[0]
    if found:
        units = [unit for unit in (*(heading.unit for heading in found), one.unit) if unit]
        if len(set(units)) > 1 and len(set(map(read_unit, units))) > 1:
            raise RefusalError(Text("Deux unités : {units}.", "Two units: {units}."), units=", ".join(units))
        return Heading(found[0].keys, units[0] if units else "")
    if stem(one.names[0]) not in ID_HEADINGS and (key := next(filter(None, map(headings.near_miss, one.names)), None)):
        message = Text(
            "Titre inconnu. Vouliez-vous dire « {key} » ? Sinon, faites-le précéder de # pour qu'il ne soit pas lu.",
            "Unknown heading. Did you mean '{key}'? If not, put # before it, and it will not be read.",
        )
        raise RefusalError(message, key=key)
    return None


def _broken_cell(cell: str) -> Text:
    if cell == NO_VALUE:
        return Text(
            "Formule sans valeur enregistrée : recalculez le classeur dans un tableur, puis enregistrez-le.",
            "A formula with no stored value: recalculate the workbook in a spreadsheet program, then save it.",
        )
    return Text("La cellule est en erreur ({text}).", "The cell holds an error ({text}).").fill(text=cell)


def _values(cell: str, heading: Heading, shape: Shape) -> dict[str, Any]:
    if _ERROR.fullmatch(cell):
        raise RefusalError(_broken_cell(cell))
    if len(heading.keys) == 1:
        return {heading.keys[0]: _value(cell, heading.unit, shape.inputs[heading.keys[0]])}
    sides = [side.strip() for side in re.split(r"[xX×*]", cell)]
    if len(sides) != len(heading.keys):
        message = Text("« {text} » : il faut {form}.", "'{text}': expected {form}.")
        raise RefusalError(message, text=cell[:80], form=" × ".join(heading.keys))
    # `30 x 45 cm²` gives both sides in cm.
    number = _BARE_NUMBER.match(sides[-1])
    unit = (bare_unit(sides[-1][number.end() :]) if number else "") or heading.unit
    sides[-1] = number[0].strip() if number else sides[-1]
    pairs = zip(heading.keys, sides, strict=True)
    return {key: _value(side, unit.rstrip("²2"), shape.inputs[key]) for key, side in pairs}


def _value(cell: str, unit: str, declared: Input) -> Any:
    if declared.shape and cell.startswith(("[", "{")):
        problems: list[Problem] = []
        written = load_yaml(cell.encode(errors="replace"), "", problems)
        if problems:
            raise RefusalError(problems[0].message)
        return _unplaced(written)
    if declared.is_list and not declared.separator and re.search(r"[;\n]", cell):
        return [_with_unit(item.strip(), unit) for item in re.split(r"[;\n]", cell) if item.strip()]
    if declared.type.unit and _DATE.match(cell):
        message = Text("« {text} » est une date : il faut un nombre.", "'{text}' is a date: expected a number.")
        raise RefusalError(message, text=cell)
    return cell if declared.type.form in ("word", "boolean") else _with_unit(cell, unit)


def _with_unit(cell: str, unit: str) -> str:
    """A cell's own unit wins."""
    return type(cell)(f"{cell} {unit}") if unit and _BARE_NUMBER.fullmatch(cell) else cell


def _unplaced(written: Any) -> Any:
    """Without its own line numbers, so that an error names the cell."""
    if isinstance(written, dict):
        return {key: _unplaced(value) for key, value in written.items()}
    return list(map(_unplaced, written)) if isinstance(written, list) else written
