"""Print numbers as an engineer writes them."""

import math

from ferrule.text import Text, joined
from ferrule.units.unit import Unit

USUAL_DIGITS = 3


def show_number(value: float, digits: int = USUAL_DIGITS) -> Text:
    """At least `digits` significant digits, never an exponent, and a decimal comma in French."""
    decimals = max(0, digits - 1 - math.floor(math.log10(abs(value)))) if value else 0
    text = f"{value + 0.0:.{decimals}f}"
    if "." in text:
        text = text.rstrip("0").rstrip(".")
    return Text(text.replace(".", ","), text)


def show_quantity(si_value: float, unit: Unit, digits: int = USUAL_DIGITS) -> Text:
    number = show_number(unit.from_si(si_value), digits)
    return joined("" if unit.text in ("", "deg") else " ", (number, unit.printed))


def digits_to_tell_apart(first: float, second: float) -> int:
    """How many digits show that two numbers differ: 5.158 against 5.162 must not print as 5.16 twice."""
    if math.isclose(first, second, rel_tol=1e-11):
        return USUAL_DIGITS
    return next((n for n in range(USUAL_DIGITS, 12) if show_number(first, n) != show_number(second, n)), 12)
