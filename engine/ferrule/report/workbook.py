"""Tables as a workbook or as CSV. A text is never a formula in either."""

import csv
import io
import math
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from ferrule.text import Language, Text, printable

Value = Text | str | float | None
_LINE_HEIGHT = 13.5
_COLOURS = {"fail": "#fbd5d2", "pass": "#dcf0e0", "confirmed": "#dcf0e0", "waived": "#e9dcf5"}
_COLOURS |= dict.fromkeys(("warning", "missing_data", "out_of_scope", "manual"), "#fdeec9")


class Column(NamedTuple):
    key: str
    heading: Text
    width: int
    to_fill: bool = False
    number_format: str = "General"


class Sheet(NamedTuple):
    """For each row: the `choices` of its answer, and its standing."""

    name: Text
    columns: Sequence[Column]
    rows: Sequence[Mapping[str, Value]]
    choices: Sequence[Sequence[Text]] = ()
    standings: Sequence[str] = ()


def _said(value: Value, language: Language) -> str | float:
    return value.say(language) if isinstance(value, Text) else "" if value is None else value


def csv_cell(value: Value, language: Language) -> str:
    """As a spreadsheet program expects it in that language."""
    if not isinstance(said := _said(value, language), str):
        return f"{said:.12g}".replace(".", "," if language == "fr" else ".")
    words = printable(said.replace("\n", " "))
    return f"'{words}" if words.lstrip().startswith(("=", "+", "-", "@")) else words


def csv_lines(rows: Iterable[Iterable[str]], language: Language) -> str:
    csv.writer(file := io.StringIO(), delimiter=";" if language == "fr" else ",").writerows(rows)
    return file.getvalue()


def as_workbook(sheets: Sequence[Sheet], language: Language) -> bytes:
    import xlsxwriter

    with xlsxwriter.Workbook(file := io.BytesIO(), {"in_memory": True}) as book:
        for sheet in sheets:
            _SheetWriter(book, sheet, language).write()
    return file.getvalue()


class _SheetWriter:
    def __init__(self, book: Any, sheet: Sheet, language: Language) -> None:
        self._book, self._sheet, self._language = book, sheet, language
        self._page = book.add_worksheet(sheet.name.say(language))
        self._formats: dict[str, Any] = {}

    def write(self) -> None:
        sheet, page = self._sheet, self._page
        for index, column in enumerate(sheet.columns):
            page.set_column(index, index, column.width)
            self._put(0, index, column.heading, bold=True, bg_color="#1f3a5f", font_color="white")
        for number, row in enumerate(sheet.rows):
            self._row(row, number)
        page.autofilter(0, 0, len(sheet.rows), len(sheet.columns) - 1)
        page.freeze_panes(1, 1)
        page.set_landscape()
        page.set_paper(9)
        page.fit_to_pages(1, 0)
        page.repeat_rows(0)

    def _row(self, row: Mapping[str, Value], number: int) -> None:
        sheet, heights, line = self._sheet, [1], number + 1
        choices = [choice.say(self._language) for choice in sheet.choices[number]] if sheet.choices else []
        for index, column in enumerate(sheet.columns):
            style = {"text_wrap": True, "valign": "top", "border": 1, "border_color": "#c8ced6"}
            style["num_format"] = "@" if column.to_fill and column.key != "date" else column.number_format
            if column.to_fill and choices:
                style["bg_color"] = "#fffbe0"
            if column.key == "status" and sheet.standings and sheet.standings[number] in _COLOURS:
                style["bg_color"] = _COLOURS[sheet.standings[number]]
            if column.key == "answer" and choices:
                self._page.data_validation(line, index, line, index, {"validate": "list", "source": choices})
            said = self._put(line, index, row.get(column.key), **style)
            heights.append(sum(math.ceil(1.08 * len(part) / column.width) or 1 for part in str(said).split("\n")))
        self._page.set_row(line, min(max(heights) * _LINE_HEIGHT + 3, 400))

    def _put(self, line: int, index: int, value: Value, **style: object) -> str | float:
        if (key := repr(style)) not in self._formats:
            self._formats[key] = self._book.add_format({"font_size": 10, **style})
        said, look = _said(value, self._language), self._formats[key]
        if not isinstance(said, str):
            self._page.write_number(line, index, said, look)
        elif said:
            # XlsxWriter would take a text within <r> and </r> for its own markup.
            self._page.write_string(line, index, said + " " * said.endswith("</r>"), look)
        else:
            self._page.write_blank(line, index, None, look)
        return said
