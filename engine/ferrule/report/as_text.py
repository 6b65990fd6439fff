"""Blocks as lines of text, or as Markdown."""

import itertools
import re
import textwrap
from collections.abc import Iterable, Iterator

from ferrule.report.blocks import Block, Bullets, Cell, Grid, Heading, Picture, Section, plain
from ferrule.report.lines import Line
from ferrule.text import LANGUAGES, Language, Text, joined, printable

_WIDTH = 116
_NARROWEST = 12


def _say(cell: Cell, language: Language) -> str:
    return printable(plain(cell).say(language))


def _flattened(blocks: Iterable[Block]) -> Iterator[Heading | Grid | Bullets | Text]:
    for block in blocks:
        if isinstance(block, Section):
            yield from _flattened(block.blocks)
        elif isinstance(block, Grid) and block.style == "facts":
            yield Bullets([joined(" — ", map(plain, row)) for row in block.rows])
        elif not isinstance(block, Picture):
            yield block if isinstance(block, Heading | Grid | Bullets) else plain(block)


def as_lines(blocks: Iterable[Block]) -> list[Line]:
    lines: list[Line] = []
    indent = 0
    for block in _flattened(blocks):
        if isinstance(block, Heading):
            indent = 4 * (block.level > 1)
            lines += [*[Line()] * bool(lines), Line(plain(block.text), 2 * (block.level > 2), "bold")]
        elif isinstance(block, Grid):
            # The two languages wrap differently, so a row is one line with breaks in it.
            rows = zip(*(_aligned(block, language) for language in LANGUAGES), strict=True)
            lines += [
                Line(Text(*row), 4, "" if index else "dim", wraps=False, breaks=True) for index, row in enumerate(rows)
            ]
        elif isinstance(block, Bullets):
            lines += [Line(joined("", ("- ", plain(item))), indent) for item in block.items]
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
    def escaped(words: Cell) -> str:
        return re.sub(r"[\\`*\[\]<|#&~$!]|(?<!\w)_|_(?!\w)|^[-+>=]", r"\\\g<0>", _say(words, language))

    parts = []
    for block in _flattened(blocks):
        if isinstance(block, Heading):
            parts.append(f"{'#' * block.level} {escaped(block.text)}")
        elif isinstance(block, Grid):
            header, *body = (f"| {' | '.join(map(escaped, row))} |" for row in block.rows)
            parts.append("\n".join([header, "|" + "---|" * len(block.rows[0]), *body]))
        elif isinstance(block, Bullets):
            parts.append("\n".join(f"- {escaped(item)}" for item in block.items))
        else:
            parts.append(escaped(block))
    return "\n\n".join(parts) + "\n"
