"""Read the CSV file of a table rule: one row a case, units in the header."""

import re

from ferrule.knowledge.delimited import delimited_rows, delimiter_of
from ferrule.knowledge.documents import locate
from ferrule.knowledge.files import decode
from ferrule.knowledge.folders import PackFolder
from ferrule.knowledge.model import Rule
from ferrule.knowledge.schemas import schema_problems
from ferrule.language.tables import UNBOUNDED, Cell, Column, Row, Table
from ferrule.problems import Location, Problem, RefusalError
from ferrule.text import Text, with_suggestion
from ferrule.units.reading import read_quantity
from ferrule.units.unit import read_unit

_HEADING = re.compile(r"(\w+)\s*(?:\[(.*)\])?")


def read_table(rule: Rule, folder: PackFolder, problems: list[Problem]) -> tuple[Table, list[Location]] | None:
    """The table and the place of each row, or None with its problems."""
    declared = rule.fields["table"]
    if declared["file"] not in folder.files:
        message = Text("Tableau introuvable : {name}.", "No such table: {name}.").fill(name=declared["file"])
        choices = [name for name in folder.files if name.endswith(".csv")]
        problems.append(
            Problem(with_suggestion(message, declared["file"], choices), *locate(declared, "file"), rule.id)
        )
        return None
    path, content = folder.files[declared["file"]]
    faults: list[Problem] = []
    try:
        (header_line, header), *lines = _lines(decode(content))
        faults += schema_problems(
            {"header": header, "rows": [cells for _, cells in lines]}, "table.schema.json", Location(path, 1), rule.id
        )
        faults = [fault._replace(file=path, line=header_line) for fault in faults]
        columns = {} if faults else _columns(header, rule)
    except RefusalError as refusal:
        faults.append(Problem(refusal.message, path, 1, rule.id))
    if faults:
        problems += faults
        return None
    table, places = Table(rule.id, dict(declared["axes"]), columns, []), []
    for line, cells in lines:
        try:
            table.rows.append(_row(cells, table))
            places.append(Location(path, line))
        except RefusalError as refusal:
            faults.append(Problem(refusal.message, path, line, rule.id))
    faults += _disorders(table, places)
    problems += faults
    return None if faults else (table, places)


def _lines(text: str) -> list[tuple[int, list[str]]]:
    lines = list(delimited_rows(text, delimiter_of(text)))
    if not lines:
        raise RefusalError(Text("Le fichier est vide.", "The file is empty."))
    # A spreadsheet program pads each row to the last column that was ever touched.
    width = max(number for number, heading in enumerate(lines[0][1], 1) if heading)
    padded = width < len(lines[0][1])
    return [(line, cells[:width] if padded and not any(cells[width:]) else cells) for line, cells in lines]


def _columns(header: list[str], rule: Rule) -> dict[str, Column]:
    declared = rule.fields["table"]
    categories = declared.get("categories", {})
    columns = {}
    for match in filter(None, map(_HEADING.fullmatch, header)):
        if match[1] in columns:
            raise RefusalError(Text("Colonne en double : {name}.", "Duplicate column: {name}."), name=match[1])
        columns[match[1]] = (
            Column(category=categories.get(match[1])) if match[2] is None else Column(read_unit(match[2]))
        )
    for name in (*declared["axes"], *categories):
        if name not in columns:
            message = Text("Le tableau n'a pas de colonne « {name} ».", "The table has no column '{name}'.")
            raise RefusalError(with_suggestion(message.fill(name=name), name, columns))
        if columns[name].unit is None and declared["axes"].get(name, "key") != "key":
            message = Text("L'axe {name} a besoin d'une unité, ou de [-].", "Axis {name} needs a unit, or [-].")
            raise RefusalError(message, name=name)
    return columns


def _row(cells: list[str], table: Table) -> Row:
    if len(cells) != len(table.columns):
        message = Text("{found} cellules pour {wanted} colonnes.", "{found} cells for {wanted} columns.")
        raise RefusalError(message, found=len(cells), wanted=len(table.columns))
    return {name: _cell(cell, name, table) for name, cell in zip(table.columns, cells, strict=True)}


def _cell(text: str, name: str, table: Table) -> Cell:
    unit = table.columns[name].unit
    if not text and name in table.axes:
        raise RefusalError(Text("L'axe {name} a une cellule vide.", "Axis {name} has an empty cell."), name=name)
    if not text or unit is None:
        return text or None
    if text == "inf" and table.axes.get(name) == "up":
        return UNBOUNDED
    return read_quantity(f"{text} {unit.text}", unit)


def _disorders(table: Table, places: list[Location]) -> list[Problem]:
    """Each case comes once, and each numeric axis rises within the rows that share the axes before it."""
    faults, seen = [], set()
    highest: dict[tuple[Cell, ...], float] = {}
    for row, place in zip(table.rows, places, strict=True):
        case = tuple(row[axis] for axis in table.axes)
        if case in seen:
            faults.append(Problem(Text("Ligne en double.", "Duplicate row."), *place, table.rule_id))
        seen.add(case)
        for index, (axis, stop) in enumerate(zip(table.axes, case, strict=True)):
            if isinstance(stop, float):
                if stop < highest.get(case[:index], stop):
                    message = Text("Axe non trié : {axis} doit croître.", "Unsorted axis: {axis} must increase.")
                    faults.append(Problem(message.fill(axis=axis), *place, table.rule_id))
                highest[case[:index]] = stop
    return faults
