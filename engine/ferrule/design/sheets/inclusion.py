"""The spreadsheets of a design: the one that is the design, or those that it includes under `sheets`."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from ferrule.design.records import UNKNOWN_KEY
from ferrule.design.sheets.entries import IGNORED, Row, SheetReader
from ferrule.design.sheets.files import read_grids
from ferrule.design.sheets.grids import Grid
from ferrule.design.sheets.layouts import find_layout, settings
from ferrule.design.types import Types
from ferrule.knowledge.documents import Map, locate
from ferrule.knowledge.files import read_bytes
from ferrule.knowledge.model import listed
from ferrule.problems import Location, Problem, RefusalError
from ferrule.text import Text, folded, with_suggestion

_KEYS = ("file", "sheet", "type")
_NO_ELEMENT = Text(
    "Aucun élément. Il faut une ligne de titres avec « Repère » et « Type », puis une ligne par élément. "
    "« ferrule new TYPE -o modele.xlsx » en donne un modèle.",
    "No element. Expected a header with 'id' and 'type', then one row an element. "
    "'ferrule new TYPE -o template.xlsx' gives a template.",
)


class Book(NamedTuple):
    """The sheets of one file, and the type of the rows that state none."""

    file: str
    grids: list[Grid]
    type: str | None = None


def included_books(document: Mapping[str, Any], file: str | None, problems: list[Problem]) -> Iterator[Book]:
    """Their paths start from the design file."""
    for index, entry in enumerate(listed(document.get("sheets"))):
        fields = entry if isinstance(entry, Mapping) else {"file": entry}
        location = (
            locate(document["sheets"], index) if isinstance(document["sheets"], list) else locate(document, "sheets")
        )
        for key in (key for key in fields if key not in _KEYS):
            problems.append(Problem(with_suggestion(UNKNOWN_KEY, str(key), _KEYS), *location, "sheets", str(key)))
        path = str(Path(file or "").parent / str(fields.get("file") or "").replace("\\", "/"))
        try:
            grids = _chosen(read_grids(path, read_bytes(Path(path))), fields.get("sheet"))
        except RefusalError as refusal:
            problems.append(Problem(refusal.message, *location, "sheets", path))
            continue
        yield Book(path, grids, str(fields["type"]) if fields.get("type") else None)


def _chosen(grids: list[Grid], name: Any) -> list[Grid]:
    if name is None:
        return grids
    if found := [grid for grid in grids if folded(grid.name or "") == folded(str(name))]:
        return found
    message = Text("Feuille inconnue « {name} ».", "Unknown sheet '{name}'.").fill(name=name)
    raise RefusalError(with_suggestion(message, str(name), (grid.name for grid in grids if grid.name)))


def settings_of(book: Book, version: str, problems: list[Problem]) -> Map:
    """The header of a design file, as far as the sheets state it. They must agree on their code."""
    header = Map(Location(book.file))
    for key, value, location in (setting for grid in _read(book) for setting in settings(grid)):
        if key != "project" and folded(header.get(key, value)) != folded(value):
            message = Text("Une autre feuille dit « {text} ».", "Another sheet says '{text}'.").fill(text=header[key])
            problems.append(Problem(message, *location, key=key))
        header.setdefault(key, value)
        header.lines.setdefault(key, location.line)
    header.setdefault("ferrule", version)
    return header


def _read(book: Book) -> Iterator[Grid]:
    return (grid for grid in book.grids if grid.rows and not (grid.name or "").startswith(IGNORED))


def rows_of(book: Book, types: Types, problems: list[Problem], notices: list[Text]) -> list[Row]:
    reader, rows, known_problems = SheetReader(types, problems), list[Row](), len(problems)
    for grid in _read(book):
        layout = find_layout(grid, types.is_input)
        rows += reader.rows(grid, layout, book.type)
        if not layout.blocks:
            message = Text(
                "Feuille non lue, sans tableau d'éléments : {name}", "Sheet not read, with no table of elements: {name}"
            )
            reader.notices.append(message.fill(name=f"{Path(book.file).name} {grid.name}"))
    if not rows and len(problems) == known_problems:
        problems.append(Problem(_NO_ELEMENT, book.file))
    notices += reader.notices
    return rows
