"""Styled lines of text, in both languages, and their printing."""

import re
import shutil
import textwrap
from collections.abc import Iterable
from typing import NamedTuple

from ferrule.text import Language, Text, printable

_WIDEST = 120
_FRENCH_SPACE = re.compile(r"(?<=«) | (?=[»:;])")


class Line(NamedTuple):
    """`style` is one of rich's. A line that `wraps` is prose; the others are rows of a table, or formulas.

    Only a line with `breaks` may hold line breaks.
    """

    text: Text | str = ""
    indent: int = 0
    style: str = ""
    wraps: bool = True
    breaks: bool = False

    def say(self, language: Language, width: int = _WIDEST) -> str:
        words = self.text if isinstance(self.text, str) else self.text.say(language)
        margin = " " * self.indent
        words = f"\n{margin}".join(map(printable, words.split("\n"))) if self.breaks else printable(words)
        if not self.wraps or len(words) + self.indent <= width:
            return (margin + words).rstrip()
        # French punctuation stays with its word.
        wrapped = textwrap.fill(
            _FRENCH_SPACE.sub("\0", words),
            width,
            initial_indent=margin,
            subsequent_indent=margin + "  ",
            break_long_words=False,
            break_on_hyphens=False,
        )
        return wrapped.replace("\0", " ")


def columns(rows: list[list[Text | str]], indent: int, style: str = "") -> list[Line]:
    """Rows with their cells aligned, in each language."""
    texts = [[cell if isinstance(cell, Text) else Text.plain(cell) for cell in row] for row in rows]
    widths = [[max(len(cell[side]) for cell in column) for column in zip(*texts, strict=True)] for side in (0, 1)]

    def aligned(row: list[Text], side: int) -> str:
        return "  ".join(cell[side].ljust(width) for cell, width in zip(row, widths[side], strict=True) if width)

    return [Line(Text(aligned(row, 0), aligned(row, 1)), indent, style, wraps=False) for row in texts]


def plain_text(lines: Iterable[Line], language: Language) -> str:
    return "".join(line.say(language) + "\n" for line in lines)


def print_styled(lines: Iterable[Line], language: Language) -> None:
    """For a terminal. Users' text is never read as markup."""
    from rich.console import Console

    console = Console(markup=False, emoji=False, highlight=False, soft_wrap=True)
    width = max(40, min(shutil.get_terminal_size().columns, _WIDEST))
    for line in lines:
        console.print(line.say(language, width), style=line.style or None)
