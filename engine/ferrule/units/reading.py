"""Read a number with its unit: `4,30 m`, `1 000 kN`, `5.14 cm²/m`."""

import re
from functools import lru_cache

from ferrule.problems import RefusalError
from ferrule.text import Text
from ferrule.units.unit import NO_UNIT, Unit, read_unit

_QUANTITY = re.compile(
    r"([-+−]?)((?:[0-9]{1,3}(?:[ \u00a0\u202f\u2009][0-9]{3})+|[0-9]+)(?:[.,][0-9]+)?|[.,][0-9]+)"
    r"([eE][-+]?[0-9]{1,3})?(?![0-9])\s*([^0-9.,].*)?"
)
WEIGHT_OF_A_MASS = Text(
    "Des forces sont données en tonnes ou en kilogrammes : 1 t est prise pour 10 kN, et 1 kg pour 1 daN.",
    "Forces are given in tonnes or kilograms: 1 t is taken as 10 kN, and 1 kg as 1 daN.",
)
_SMALLEST, _LARGEST = 1e-20, 1e20


def split_quantity(text: str) -> tuple[str, str]:
    """The number, as Python writes it, and the text of its unit."""
    match = _QUANTITY.fullmatch(text.strip().replace(" 1/", " /")) if len(text) <= 80 else None
    if not match or (match[4] or "").strip()[:1].isdigit():
        raise RefusalError(Text("« {text} » n'est pas un nombre.", "'{text}' is not a number."), text=text[:80])
    sign = "-" if match[1] in ("-", "−") else ""
    return sign + re.sub(r"\s", "", match[2]).replace(",", ".") + (match[3] or ""), match[4] or ""


@lru_cache(maxsize=4096)
def read_quantity(text: str, expected: Unit) -> float:
    """The value in SI, provided that its unit measures the same thing as `expected`."""
    number, unit_text = split_quantity(text)
    if not unit_text and expected != NO_UNIT:
        raise RefusalError(
            Text(
                "L'unité manque : écrivez par exemple « {text} {unit} ».",
                "The unit is missing: write '{text} {unit}', say.",
            ),
            text=text.strip(),
            unit=expected.text,
        )
    unit = read_unit(unit_text)
    if weighs_a_mass(text, expected):
        unit = unit.weighed()
    if not unit.measures_like(expected) or (unit == NO_UNIT and unit_text):
        raise wrong_dimension(text.strip(), expected)
    return in_range(unit.to_si(number), text)


@lru_cache(maxsize=4096)
def weighs_a_mass(text: str, expected: Unit) -> bool:
    """Whether a force is written in tonnes or in kilograms."""
    unit = read_unit(split_quantity(text)[1])
    return not unit.measures_like(expected) and unit.weighed().measures_like(expected)


def in_range(value: float, shown: object) -> float:
    if value != 0 and not _SMALLEST <= abs(value) <= _LARGEST:
        raise RefusalError(Text("« {text} » est hors de toute échelle.", "'{text}' is out of all scale."), text=shown)
    return value


def wrong_dimension(shown: object, expected: Unit) -> RefusalError:
    if expected == NO_UNIT:
        message = Text("« {text} » : un nombre sans unité est attendu.", "'{text}': expected a number with no unit.")
    else:
        message = Text(
            "« {text} » n'a pas la bonne dimension : une valeur en {unit}, ou une unité équivalente, est attendue.",
            "'{text}' has the wrong dimension: expected a value in {unit} or an equivalent unit.",
        )
    return RefusalError(message, text=shown, unit=expected.text)
