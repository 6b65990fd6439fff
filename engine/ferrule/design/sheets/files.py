"""Open a CSV, XLSX, XLS or ODS file. A workbook is known by its content, whatever its name."""

import io
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from ferrule.design.sheets.grids import MAX_ROWS, Grid, fill_merged, require_size, stored_number
from ferrule.knowledge.delimited import delimited_rows, delimiter_of
from ferrule.knowledge.files import decode
from ferrule.problems import RefusalError
from ferrule.text import Text

_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_ENDINGS = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods")
_UNREADABLE = Text(
    "Classeur illisible : abîmé, protégé par un mot de passe, ou ni XLSX, ni XLS, ni ODS.",
    "This workbook cannot be read: it is damaged, has a password, or is not XLSX, XLS or ODS.",
)


def is_spreadsheet(file: str, content: bytes) -> bool:
    """A spreadsheet program saves its 'Unicode text' as .txt, with tabs."""
    ending = Path(file).suffix.lower()
    if ending == ".txt":
        return not any(line.startswith("ferrule:") for line in decode(content).split("\n"))
    return ending in _ENDINGS or content.startswith((_ZIP, _OLE))


def read_grids(file: str, content: bytes) -> list[Grid]:
    if not content.startswith((_ZIP, _OLE)):
        return [_csv(file, decode(content))]
    with _refusing_damage():
        sheets = _zipped(content) if content.startswith(_ZIP) else _xls(content)
    return [Grid(file, name, [one for one in enumerate(rows, 1) if any(one[1])]) for name, rows in sheets.items()]


def require_within_limits(content: bytes) -> None:
    """For a workbook that is about to be read in some other way."""
    from ferrule.design.sheets.survey import surveys

    if content.startswith(_ZIP):
        with _refusing_damage():
            surveys(content)


@contextmanager
def _refusing_damage() -> Iterator[None]:
    try:
        yield
    except RefusalError:
        raise
    except Exception:  # A damaged file makes zipfile, expat, calamine and xlrd raise almost anything.
        raise RefusalError(_UNREADABLE) from None


def _csv(file: str, text: str) -> Grid:
    delimiter, rows, cells = delimiter_of(text), [], 0
    if text.count("\n") > 4 * MAX_ROWS:
        require_size(text.count("\n"), 0)
    require_size(0, text.count(delimiter))
    seen: dict[str, str] = {}
    for number, row in delimited_rows(text, delimiter):
        rows.append((number, [seen.setdefault(cell, cell) for cell in row]))
        require_size(len(rows), cells := cells + len(row))
    return Grid(file, None, rows, delimiter)


def _text(value: Any) -> str:
    if isinstance(value, str):
        return unicodedata.normalize("NFC", value).strip()
    if isinstance(value, bool):
        return str(value).lower()
    return stored_number(value) if isinstance(value, int | float) else str(value)


def _texts(rows: list[list[Any]]) -> list[list[str]]:
    """Equal cells share one text."""
    known: dict[tuple[type, Any], str] = {}
    for row in rows:
        row[:] = [known.get(key := (type(cell), cell)) or known.setdefault(key, _text(cell)) for cell in row]
    return rows


def _zipped(content: bytes) -> dict[str, list[list[str]]]:
    from python_calamine import CalamineWorkbook

    from ferrule.design.sheets.survey import surveys

    surveyed, sheets = surveys(content), {}
    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    for name in book.sheet_names:
        survey = surveyed[name]
        rows: list[list[Any]] = book.get_sheet_by_name(name).to_python(skip_empty_area=False) if survey.height else []
        rows += [[] for _ in range(survey.height - len(rows))]
        for row in rows:
            row += [""] * (survey.width - len(row))
        numbers = {(r, c): rows[r][c] for r, c in survey.percents if r < survey.height and c < survey.width}
        percents = {cell: stored_number(value, True) for cell, value in numbers.items() if type(value) in (int, float)}
        sheets[name] = _texts(rows)
        for (r, c), text in (percents | survey.errors).items():
            rows[r][c] = text
        fill_merged(rows, survey.merged)
    return sheets


def _xls(content: bytes) -> dict[str, list[list[str]]]:
    """With xlrd, as calamine would hide the errors."""
    import xlrd

    from ferrule.design.sheets.survey import is_percent_format

    book = xlrd.open_workbook(file_contents=content, formatting_info=True, logfile=io.StringIO(), on_demand=True)

    def text(cell: Any) -> str:
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return str(xlrd.error_text_from_code.get(cell.value, "#VALUE!"))
        if cell.ctype == xlrd.XL_CELL_DATE:
            return str(xlrd.xldate_as_datetime(cell.value, book.datemode)).removesuffix(" 00:00:00")
        if cell.ctype == xlrd.XL_CELL_NUMBER:
            code = book.format_map[book.xf_list[cell.xf_index].format_key].format_str
            return stored_number(cell.value, is_percent_format(code or ""))
        return _text(bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value)

    sheets, cells = {}, 0
    for sheet in map(book.sheet_by_index, range(book.nsheets)):
        require_size(sheet.nrows, cells := cells + sheet.nrows * sheet.ncols)
        sheets[sheet.name] = [list(map(text, row)) for row in sheet.get_rows()]
        fill_merged(sheets[sheet.name], ((column, first, end - 1) for first, end, column, _ in sheet.merged_cells))
    return sheets
