"""Inputs that lie far outside their usual range, as a wrong unit would put them."""

from collections.abc import Iterator

from ferrule.design.records import Data
from ferrule.knowledge.model import Shape
from ferrule.text import Text
from ferrule.units.display import show_quantity

_FAR = 1.5
_UNUSUAL = Text(
    "{key} = {value} est loin des valeurs courantes ({low} à {high}) : vérifiez l'unité.",
    "{key} = {value} is far from the usual range ({low} to {high}): check its unit.",
)


def unusual_inputs(shape: Shape, data: Data, path: str = "", outer: Data | None = None) -> Iterator[Text]:
    """Zero is never a slip of unit. A value that a list item inherits is named once, where it is written."""
    for key, value in data.items():
        declared = shape.inputs[key]
        if declared.inherited and outer and outer.get(key) == value:
            continue
        if declared.usual and value and (unit := declared.type.unit):
            low, high = declared.usual
            if not low - abs(low) * (1 - 1 / _FAR) <= (abs(value) if low >= 0 else value) <= high * _FAR:
                shown, least, most = (show_quantity(one, unit) for one in (value, low, high))
                yield _UNUSUAL.fill(key=path + key, value=shown, low=least, high=most)
        elif declared.shape and not declared.refers_to:
            items = enumerate(value, 1) if declared.is_list else [(0, value)]
            for number, item in items:
                name = f"{key}[{number}]" if number else key
                yield from unusual_inputs(declared.shape, item, f"{path}{name}.", data)
