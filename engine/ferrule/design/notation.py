"""Match the short forms that a kind declares, such as `HA{phi:mm} e={spacing}`."""

import re
from functools import cache
from typing import Any

from ferrule.knowledge.model import Input, Notation
from ferrule.problems import RefusalError
from ferrule.text import Text
from ferrule.units.display import show_quantity

_TOKEN = re.compile(r"\{(\w+)(?::([^}]+))?\}|\(([^()]+)\)|(.)")
_NUMBER = r"[0-9]+(?:[.,][0-9]+)?"
_LONGEST = 120


def match_notation(text: str, notations: tuple[Notation, ...]) -> tuple[dict[str, Any], Text | None] | None:
    """The inputs that the first matching form gives, still as text, and what that form assumes."""
    text = " ".join(text.split())
    for notation in notations if len(text) <= _LONGEST else ():
        expression, fields = _compiled(notation.pattern)
        if match := expression.fullmatch(text):
            if notation.ambiguous:
                message = Text("« {text} » est ambigu : {readings}", "'{text}' is ambiguous: {readings}")
                raise RefusalError(message, text=text, readings=notation.ambiguous)
            values = {name: _quantity(match[name], unit) for name, unit in fields.items() if name[0] != "_"}
            return values | notation.sets, notation.assumes
    return None


def _quantity(written: str, unit: str) -> str:
    """A count per length, such as the 5 of `5HA10/m`, gives that length over the count."""
    if unit.startswith("/"):
        count = float(written.replace(",", "."))
        return f"{1 / count if count else 0:.15e} {unit[1:]}"
    return f"{written} {unit.strip('-')}".strip()


@cache
def _compiled(pattern: str) -> tuple[re.Pattern[str], dict[str, str]]:
    """Case and spaces are free; `(a|b)` is a choice; a field with a unit, or `-`, is a bare number."""
    parts, fields = [], dict[str, str]()
    for name, unit, choices, char in _TOKEN.findall(pattern):
        if name in fields:
            parts.append(f"(?P={name})")
        elif name:
            fields[name] = unit
            parts.append(rf"(?P<{name}>{_NUMBER})(?![0-9])" if unit else rf"(?P<{name}>\S.*?)")
        elif choices:
            longest_first = sorted(choices.split("|"), key=len, reverse=True)
            parts.append(f"(?:{'|'.join(map(re.escape, longest_first))})")
        elif char != " ":
            parts.append(re.escape(char))
    return re.compile(" ?".join(parts), re.IGNORECASE), fields


def with_implied_unit(written: Any, declared: Input) -> Any:
    """`e=15` is in centimetres, but `e=150` and `e=0.15` are not: a unit is implied only within a declared range."""
    unit = declared.type.unit
    if not (declared.unitless and unit and isinstance(written, str) and re.fullmatch(_NUMBER, written)):
        return written
    low, high = declared.unitless
    if low <= unit.to_si(written.replace(",", ".")) <= high:
        return f"{written} {unit.text}"
    message = Text(
        "« {text} » est ambigu : écrivez son unité. Elle n'est sous-entendue que de {low} à {high}.",
        "'{text}' is ambiguous: write its unit. It is implied only from {low} to {high}.",
    )
    raise RefusalError(message, text=written, low=show_quantity(low, unit), high=show_quantity(high, unit))
