"""A report as headings, paragraphs and tables, printed as text or as Markdown."""

import itertools
import re
import textwrap
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from ferrule.report.lines import Line
from ferrule.text import LANGUAGES, Language, Text, printable

_WIDTH = 116
_NARROWEST = 12


class Heading(NamedTuple):
    text: Text
    level: int


class Grid(NamedTuple):
    """The first row is the header."""

    rows: Sequence[Sequence[Text | str]]


Block = Heading | Grid | Text


def _say(words: Text | str, language: Language) -> str:
    return printable(words if isinstance(words, str) else words.say(language))


def as_lines(blocks: Iterable[Block]) -> list[Line]:
    lines: list[Line] = []
    indent = 0
    for block in blocks:
        if isinstance(block, Heading):
            indent = 4 * (block.level > 1)
            lines += [*[Line()] * bool(lines), Line(block.text, 2 * (block.level > 2), "bold")]
        elif isinstance(block, Grid):
            # The two languages wrap differently, so a row is one line with breaks in it.
            rows = zip(*(_aligned(block, language) for language in LANGUAGES), strict=True)
            lines += [
                Line(Text(*row), 4, "" if index else "dim", wraps=False, breaks=True) for index, row in enumerate(rows)
            ]
        else:
            lines.append(Line(block, indent))
    return lines


def _aligned(grid: Grid, language: Language) -> Iterator[str]:
    """Columns side by side. The widest are narrowed, and their cells wrapped, until the row fits."""
    rows = [[_say(cell, language) for cell in row] for row in grid.rows]
    widths = [max(1, *map(len, column)) for column in zip(*rows, strict=True)]
    while sum(widths) + 3 * len(widths) > _WIDTH and max(widths) > _NARROWEST:
        widths[widths.index(max(widths))] -= 1
    for row in rows:
        wrapped = [textwrap.wrap(cell, width, break_on_hyphens=False) for cell, width in zip(row, widths, strict=True)]
        parts = itertools.zip_longest(*wrapped, fillvalue="")
        yield "\n".join(" │ ".join(map(str.ljust, part, widths)).rstrip() for part in parts)


def as_markdown(blocks: Iterable[Block], language: Language) -> str:
    def escaped(words: Text | str) -> str:
        return re.sub(r"[\\`*\[\]<|#&~$!]|(?<!\w)_|_(?!\w)|^[-+>=]", r"\\\g<0>", _say(words, language))

    parts = []
    for block in blocks:
        if isinstance(block, Heading):
            parts.append(f"{'#' * block.level} {escaped(block.text)}")
        elif isinstance(block, Grid):
            header, *body = (f"| {' | '.join(map(escaped, row))} |" for row in block.rows)
            parts.append("\n".join([header, "|" + "---|" * len(block.rows[0]), *body]))
        else:
            parts.append(escaped(block))
    return "\n\n".join(parts) + "\n"
