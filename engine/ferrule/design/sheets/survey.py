"""What calamine does not say of an XLSX or ODS file, and what it must not be given.

It reads an error, or a formula with no result, as an empty cell; and it allocates a sheet whole.
"""

import copy
import io
import posixpath
import re
import zipfile
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import lru_cache
from xml.parsers import expat

from ferrule.design.sheets.grids import NO_VALUE, require_size
from ferrule.problems import RefusalError
from ferrule.text import Text

_MOST_BYTES, _MOST_SHARED_BYTES, _HARMLESS_BYTES, _MOST_RATIO = 800_000_000, 100_000_000, 20_000_000, 300
_PERCENT_FORMATS = ("9", "10")
_EXPANDS = Text(
    "Ce classeur se décompresse en plus de 800 Mo, ou en plus de 300 fois sa taille.",
    "This workbook expands to more than 800 MB, or to more than 300 times its size.",
)
_Attributes = dict[str, str]


@dataclass
class Survey:
    """One sheet. Cells are a row and a column, from 0; `merged` holds a column, a first row and a last."""

    errors: dict[tuple[int, int], str] = field(default_factory=dict)
    percents: set[tuple[int, int]] = field(default_factory=set)
    merged: list[tuple[int, int, int]] = field(default_factory=list)
    height: int = 0
    width: int = 0

    def reach(self, height: int, width: int) -> None:
        if height > self.height or width > self.width:
            self.height, self.width = max(height, self.height), max(width, self.width)
            require_size(self.height, self.height * self.width)


def surveys(content: bytes) -> dict[str, Survey]:
    """By sheet name."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        _refuse_bomb(archive, len(content))
        found = _OdsSurveyor(archive).sheets if "content.xml" in archive.namelist() else _xlsx_surveys(archive)
    require_size(0, sum(sheet.height * sheet.width for sheet in found.values()))
    return found


def _refuse_bomb(archive: zipfile.ZipFile, size: int) -> None:
    """The sizes that a zip declares may be false, so each part is measured too."""
    room = min(_MOST_BYTES, max(_HARMLESS_BYTES, _MOST_RATIO * size))
    parts = archive.infolist()
    shared = sum(part.file_size for part in parts if "sharedstrings" in part.filename.lower())
    if sum(part.file_size for part in parts) > room or shared > _MOST_SHARED_BYTES:
        raise RefusalError(_EXPANDS)
    for part in parts:
        unbounded, left = copy.copy(part), part.file_size
        unbounded.file_size += 1 << 22
        with archive.open(unbounded) as stream:
            while chunk := stream.read(1 << 20):
                if (left := left - len(chunk)) < 0:
                    raise RefusalError(_EXPANDS)


def _parser(start: Callable[[str, _Attributes], None]) -> "expat.XMLParserType":
    def refuse(*_: object) -> None:
        raise expat.ExpatError("DOCTYPE")

    parser = expat.ParserCreate()
    parser.StartElementHandler, parser.StartDoctypeDeclHandler, parser.buffer_text = start, refuse, True
    return parser


@lru_cache(maxsize=256)
def _local(name: str) -> str:
    return name.rpartition(":")[2]


def _tags(archive: zipfile.ZipFile, part: str) -> list[tuple[str, _Attributes]]:
    tags: list[tuple[str, _Attributes]] = []

    def start(name: str, attributes: _Attributes) -> None:
        tags.append((_local(name), {_local(key): value for key, value in attributes.items()}))
        require_size(len(tags), 0)

    with archive.open(part) as stream:
        _parser(start).ParseFile(stream)
    return tags


def _xlsx_surveys(archive: zipfile.ZipFile) -> dict[str, Survey]:
    book = _tags(archive, "xl/workbook.xml")
    links = {one["Id"]: one["Target"] for name, one in _tags(archive, "xl/_rels/workbook.xml.rels") if "Id" in one}
    # A program that cannot calculate stores 0 for each formula, and asks for a calculation on opening.
    uncalculated = any(name == "calcPr" and one.get("fullCalcOnLoad") in ("1", "true") for name, one in book)
    percents = _percent_styles(archive) if "xl/styles.xml" in archive.namelist() else set()
    parts = {one["name"]: posixpath.join("/xl", links[one["id"]])[1:] for name, one in book if name == "sheet"}
    return {name: _XlsxSurveyor(archive, part, percents, uncalculated).sheet for name, part in parts.items()}


def is_percent_format(code: str) -> bool:
    return "%" in re.sub(r'"[^"]*"|[\\_*].', "", code)


def _percent_styles(archive: zipfile.ZipFile) -> set[str]:
    tags = _tags(archive, "xl/styles.xml")
    formats = {one["numFmtId"] for name, one in tags if name == "numFmt" and is_percent_format(one["formatCode"])}
    start = next((index for index, (name, _) in enumerate(tags) if name == "cellXfs"), len(tags))
    styles = [one.get("numFmtId") for name, one in tags[start:] if name == "xf"]
    return {str(number) for number, style in enumerate(styles) if style in (*formats, *_PERCENT_FORMATS)}


@lru_cache(maxsize=1024)
def _column(letters: str) -> int:
    return sum(26**power * (ord(letter) - 64) for power, letter in enumerate(reversed(letters.upper()[:4]))) - 1


def _position(reference: str) -> tuple[int, int]:
    letters = reference.rstrip("0123456789")
    return int(reference[len(letters) :]) - 1, _column(letters)


class _XlsxSurveyor:
    def __init__(self, archive: zipfile.ZipFile, part: str, percents: set[str], uncalculated: bool) -> None:
        self.sheet = Survey()
        self._percents, self._uncalculated = percents, uncalculated
        self._row = self._column = -1
        self._type: str | None = None
        self._parser = _parser(self._start)
        with archive.open(part) as stream:
            self._parser.ParseFile(stream)

    def _start(self, name: str, attributes: _Attributes) -> None:
        sheet, name = self.sheet, _local(name)
        if name == "c":
            self._parser.CharacterDataHandler, self._type = None, attributes.get("t")
            reference = attributes.get("r")
            self._row, self._column = _position(reference) if reference else (self._row, self._column + 1)
            if attributes.get("s") in self._percents:
                sheet.percents.add((self._row, self._column))
        elif name in ("v", "is", "f"):
            sheet.reach(self._row + 1, self._column + 1)
            if name == "f" or self._type == "e":
                sheet.errors[self._row, self._column] = NO_VALUE
            if name != "f" and sheet.errors and (self._row, self._column) in sheet.errors:
                self._result(name)
        elif name == "row":
            self._row, self._column = int(attributes.get("r", self._row + 2)) - 1, -1
        elif name == "mergeCell" and ":" in attributes["ref"]:
            (first, column), (last, _) = map(_position, attributes["ref"].split(":"))
            sheet.merged.append((column, first, last))

    def _result(self, tag: str) -> None:
        """The stored result of a formula, or an error."""
        errors, cell, is_error = self.sheet.errors, (self._row, self._column), self._type == "e"

        def stored(text: str) -> None:
            if text.strip() and is_error:
                errors[cell] = text if text.startswith("#") else "#VALUE!"
            elif text.strip() and not (self._uncalculated and text.strip() == "0"):
                errors.pop(cell, None)

        if self._type == "str" or tag == "is":
            del errors[cell]
        else:
            self._parser.CharacterDataHandler = stored


class _OdsSurveyor:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self.sheets: dict[str, Survey] = {}
        self._sheet = Survey()
        self._row = self._next_row = self._column = 0
        with archive.open("content.xml") as stream:
            _parser(self._start).ParseFile(stream)

    def _start(self, name: str, attributes: _Attributes) -> None:
        if name in ("table:table-cell", "table:covered-table-cell"):
            first = self._column
            self._column += int(attributes.get("table:number-columns-repeated", 1))
            if "office:value-type" in attributes or "table:formula" in attributes:
                self._filled(attributes, first)
        elif name == "table:table-row":
            self._row, self._column = self._next_row, 0
            self._next_row += int(attributes.get("table:number-rows-repeated", 1))
        elif name == "table:table":
            self._sheet, self._next_row = self.sheets.setdefault(attributes["table:name"], Survey()), 0

    def _filled(self, attributes: _Attributes, first: int) -> None:
        sheet, kind = self._sheet, attributes.get("office:value-type")
        sheet.reach(self._next_row, self._column)
        cells = ((row, column) for row in range(self._row, self._next_row) for column in range(first, self._column))
        if attributes.get("calcext:value-type") == "error" or kind is None:
            sheet.errors |= dict.fromkeys(cells, "#VALUE!" if kind else NO_VALUE)
        elif kind == "percentage":
            sheet.percents.update(cells)
        if (span := int(attributes.get("table:number-rows-spanned", 1))) > 1:
            sheet.merged.append((first, self._row, self._row + span - 1))
