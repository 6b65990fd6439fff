"""Match the short forms that a kind declares, such as `HA{phi:mm} e={spacing}`."""

import re
from functools import cache
from typing import Any

from ferrule.knowledge.model import Notation

_TOKEN = re.compile(r"\{(\w+)(?::([^}]+))?\}|\(([^()]+)\)|(.)")
_LONGEST = 120


def match_notation(text: str, notations: tuple[Notation, ...]) -> dict[str, Any] | None:
    """The inputs that the first matching form gives, still as text."""
    for notation in notations if len(text) <= _LONGEST else ():
        expression, fields = _compiled(notation.pattern)
        if match := expression.fullmatch(" ".join(text.split())):
            values = {
                name: f"{value} {unit.strip('-')}".strip()
                for (name, unit), value in zip(fields, match.groups(), strict=True)
            }
            return values | notation.sets
    return None


@cache
def _compiled(pattern: str) -> tuple[re.Pattern[str], list[tuple[str, str]]]:
    """Case and spaces are free; `(a|b)` is a choice; a field with a unit, or `-`, is a bare number."""
    parts, fields = [], []
    for name, unit, choices, char in _TOKEN.findall(pattern):
        if name:
            fields.append((name, unit))
            parts.append(r"([0-9]+(?:[.,][0-9]+)?)(?![0-9])" if unit else r"(\S.*?)")
        elif choices:
            parts.append(f"(?:{'|'.join(map(re.escape, choices.split('|')))})")
        elif char != " ":
            parts.append(re.escape(char))
    return re.compile(" ?".join(parts), re.IGNORECASE), fields
