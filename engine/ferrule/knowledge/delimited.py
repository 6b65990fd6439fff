"""Split a CSV file as any spreadsheet program may have saved it."""

import csv
import io
import re
from collections.abc import Iterator

from ferrule.problems import RefusalError
from ferrule.text import Text

_SAMPLE = 64_000
_DECLARED = re.compile(r'"?sep=([,;\t|])"?[,;\t]*\n', re.IGNORECASE)


def delimiter_of(text: str) -> str:
    """The commonest, outside quotes. A comma between two digits may be a decimal mark, and does not count."""
    if declared := _DECLARED.match(text):
        return declared[1]
    sample = re.sub(r'"[^"]*"|(?<=[0-9]),(?=[0-9])', "", text[:_SAMPLE])
    # A sentence may hold many commas, but on one line only.
    lines = sample.split("\n")
    return max(";\t,|", key=lambda mark: (sum(mark in line for line in lines) * 2 > len(lines), sample.count(mark)))


def delimited_rows(text: str, delimiter: str) -> Iterator[tuple[int, list[str]]]:
    """Each row that holds something, with the number of its first line."""
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    declares, line = bool(_DECLARED.match(text)), 1
    try:
        for cells in reader:
            if reader.line_num > line and any(cell.count(delimiter) > 2 and "\n" in cell for cell in cells):
                raise csv.Error("unclosed quote")
            cells = [cell.strip() for cell in cells]
            if any(cells) and not (declares and line == 1):
                yield line, cells
            line = reader.line_num + 1
    except csv.Error as error:
        message = Text("CSV mal formé à la ligne {line} ({cause}).", "Broken CSV on line {line} ({cause}).")
        raise RefusalError(message, line=line, cause=error) from None
