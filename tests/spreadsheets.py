"""The sample sheet, and the ways in which spreadsheet programs save one."""

import csv
import io
import json
import re

import openpyxl
import xlwt
from odf import opendocument, table, text

import ferrule
from designs import EXAMPLES

SAMPLE = EXAMPLES / "floor.csv"
HEADER = 2


def sample_rows():
    return list(csv.reader(io.StringIO(SAMPLE.read_text(encoding="utf-8")), delimiter=";"))


def changed(row, heading, cell):
    """The sample with one cell replaced. Row 0 is the header."""
    rows = sample_rows()
    rows[HEADER + row][rows[HEADER].index(heading)] = cell
    return rows


def with_column(heading, *cells):
    rows = sample_rows()
    for row, cell in zip(rows[HEADER:], (heading, *cells), strict=True):
        row.append(cell)
    return rows


def typed(cell):
    """A workbook holds numbers as numbers."""
    return float(cell.replace(",", ".")) if isinstance(cell, str) and re.fullmatch(r"\d+(,\d+)?", cell) else cell


def write_csv(path, rows, encoding="utf-8", delimiter=";", newline="\r\n"):
    with path.open("w", encoding=encoding, newline="") as file:
        csv.writer(file, delimiter=delimiter, lineterminator=newline).writerows(rows)
    return path


def write_xlsx(path, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append([typed(cell) if cell != "" else None for cell in row])
    book.save(path)
    return path


def write_xls(path, **sheets):
    book = xlwt.Workbook()
    for name, rows in sheets.items():
        sheet = book.add_sheet(name)
        for r, row in enumerate(rows):
            for c, cell in enumerate(row):
                if cell == "#VALUE!":
                    sheet.row(r).set_cell_error(c, cell)
                elif cell:
                    sheet.write(r, c, typed(cell))
    book.save(path)
    return path


def write_ods(path, **sheets):
    book = opendocument.OpenDocumentSpreadsheet()
    for name, rows in sheets.items():
        book.spreadsheet.addElement(sheet := table.Table(name=name))
        for row in rows:
            sheet.addElement(line := table.TableRow())
            for cell in row:
                line.addElement(_ods_cell(cell))
    book.save(path)
    return path


def _ods_cell(cell):
    if not cell or cell.startswith("="):
        return table.TableCell(formula=f"of:{cell}") if cell else table.TableCell()
    number = typed(cell)
    made = table.TableCell(**({"valuetype": "string"} if number is cell else {"valuetype": "float", "value": number}))
    made.addElement(text.P(text=cell))
    return made


def outcome(design, **options):
    """Each element's verdict and results."""
    report = json.loads(ferrule.render(ferrule.check(design, **options), "json"))
    return {element["id"]: (element["verdict"], element["results"]) for element in report["elements"]}
