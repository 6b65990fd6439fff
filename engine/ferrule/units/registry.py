"""The border with pint: dimensions when rules are loaded, and quantities in the Python API."""

from functools import cache
from typing import Any

import pint
from pint.util import UnitsContainer

from ferrule.units.reading import in_range, wrong_dimension
from ferrule.units.unit import Unit

Dimension = UnitsContainer
DIMENSIONLESS = UnitsContainer()


def _registry() -> Any:
    """pint's shared registry, so that results combine with the caller's own `pint.Quantity` values."""
    return pint.get_application_registry()  # type: ignore[no-untyped-call]


@cache
def dimension_of(unit: Unit) -> Dimension:
    dimension: Dimension = _registry().Unit(unit.pint).dimensionality
    return dimension


def to_pint(si_value: float, unit: Unit) -> Any:
    return _registry().Quantity(unit.from_si(si_value), unit.pint)


def from_pint(quantity: Any, expected: Unit) -> float:
    """The SI value of a quantity from any pint registry."""
    try:
        magnitude = float(quantity.to(expected.pint).magnitude)
    except (pint.PintError, TypeError, ValueError):
        raise wrong_dimension(quantity, expected) from None
    names = dict(quantity.unit_items())
    # pint sees a length in cm2/m and a ratio in a degree. It has already cancelled m2/m, so metres are let through.
    per_length = "L" in expected.above and "L" in expected.below
    plain_length = (
        per_length and min(names.values(), default=0) > 0 and any(n.endswith("meter") and n != "meter" for n in names)
    )
    is_angle = bool({"degree", "radian"} & set(names))
    if plain_length or is_angle != ("A" in expected.above):
        raise wrong_dimension(quantity, expected)
    in_range(magnitude, quantity)
    return in_range(expected.to_si(repr(magnitude)), quantity)
