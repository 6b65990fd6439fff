"""Print a formula with numbers in place of its names, and only the side taken of each condition."""

import re
from collections.abc import Callable, Iterator

from ferrule.language.formula import Branch, Formula, Reference
from ferrule.text import Text, joined

_QUOTED = re.compile(r"""("[^"]*"|'[^']*')""")


def substitute(formula: Formula, place: object, show: Callable[[Reference], Text | None]) -> Text:
    """`show` gives the value of a name, or None to leave the name."""
    marks: list[Reference | Branch] = [*formula.references, *formula.branches]
    marks.sort(key=lambda mark: (mark.start, -mark.end))

    def pieces(start: int, end: int) -> Iterator[Text]:
        for mark in marks:
            if not (start <= mark.start and mark.end <= end):
                continue
            if isinstance(mark, Branch):
                side = mark.side_taken(place)
                shown = side and joined("", pieces(*side))
            else:
                value = show(mark)
                shown = value and _bracketed(value, formula.text[mark.end :].lstrip().startswith("**"))
            if shown:
                yield from (_as_typeset(formula.text[start : mark.start]), shown)
                start = mark.end
        yield _as_typeset(formula.text[start:end])

    return joined("", pieces(0, len(formula.text)))


def _bracketed(value: Text, raised: bool) -> Text:
    return joined("", ("(", value, ")")) if value.en.startswith("-") or (raised and " " in value.en) else value


def _as_typeset(written: str) -> Text:
    """`0.6[MPa]` as `0.6 MPa`. French takes a decimal comma, and so a semicolon between arguments."""
    english = re.sub(r"\[([^]]*)\]", r" \1", written)
    parts = _QUOTED.split(english)
    parts[::2] = [re.sub(r"(?<=\d)\.(?=\d)", ",", part.replace(",", " ;")) for part in parts[::2]]
    return Text("".join(parts), english)
