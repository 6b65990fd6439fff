"""Find the numbers that can be read two ways: `1,250 kN` in a file that writes its other decimals with a point."""

import re
from collections.abc import Iterable, Iterator
from typing import Any

from ferrule.problems import RefusalError
from ferrule.text import Text

_DECIMAL = re.compile(r"\s*[-+]?[0-9]+([.,])[0-9]")
_MAYBE_THOUSANDS = re.compile(r"\s*([-+−]?[1-9][0-9]{0,2})([.,])([0-9]{3})(?![0-9])")
_THREE_DECIMALS = re.compile(r"(?<![0-9.,])[1-9][0-9]{0,2}[.,][0-9]{3}(?![0-9])")
_FREE_TEXT = ("id", "project", "sheets", "notices")
UNKNOWN_MARKS = {".", ",", "?"}
"""Those of what is typed in a form, where no other number tells the decimal mark."""


class Stored(str):
    """A number that a workbook holds as a number. Its point is a decimal one, whatever the user's language."""

    __slots__ = ()


def decimal_marks(document: Any) -> set[str]:
    return marks_of(_values(document))


def marks_of(texts: Iterable[str]) -> set[str]:
    typed = {text for text in texts if not isinstance(text, Stored)}
    return {match[1] for text in typed if (match := _DECIMAL.match(text))}


def _values(raw: Any, depth: int = 0) -> Iterator[str]:
    if isinstance(raw, str):
        yield raw
    elif isinstance(raw, dict | list | tuple) and depth < 10:
        for item in [value for key, value in raw.items() if key not in _FREE_TEXT] if isinstance(raw, dict) else raw:
            yield from _values(item, depth + 1)


def refuse_if_ambiguous(raw: Any, marks: set[str]) -> None:
    if len(marks) > 1 and type(raw) is str and (match := _MAYBE_THOUSANDS.match(raw)):
        message = Text(
            "« {text} » est ambigu, car le fichier mêle virgule et point décimaux : écrivez {whole} ou {decimal}.",
            "'{text}' is ambiguous, as the file mixes decimal commas and points: write {whole} or {decimal}.",
        )
        if marks == UNKNOWN_MARKS:
            message = Text(
                "« {text} » est ambigu : écrivez {whole} ou {decimal}.",
                "'{text}' is ambiguous: write {whole} or {decimal}.",
            )
        raise RefusalError(message, text=raw, whole=match[1] + match[3], decimal=f"{match[0].strip()}0")


def unambiguous(text: str) -> str:
    """`1,125 m`, known to hold decimals, as `1,1250 m`: that reads the same in any file."""
    return _THREE_DECIMALS.sub(lambda match: f"{match[0]}0", text)
