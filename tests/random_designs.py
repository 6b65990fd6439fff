"""Seeded variations on the sample designs, for every element type."""

import dataclasses
import math
import random

from designs import EXAMPLES
from ferrule.design.reader import read_design
from ferrule.knowledge.library import Library

SAMPLES = sorted(path.name for path in EXAMPLES.glob("*.yaml"))


def varied_design(name, copies, share):
    """`copies` of one element of each type of a sample, with about that `share` of their inputs redrawn."""
    design, draw = read_design(EXAMPLES / name, Library()), random.Random(name)
    elements = [
        dataclasses.replace(element, id=f"{element.id}-{n}", data=_varied(element.data, element.shape, draw, share))
        for element in {one.shape: one for one in design.elements}.values()
        for n in range(copies)
    ]
    return dataclasses.replace(design, elements=tuple(elements))


def _varied(data, shape, draw, share):
    varied = {}
    for key, value in data.items():
        declared = shape.inputs[key]
        if declared.shape:
            items = [_varied(item, declared.shape, draw, share) for item in (value if declared.is_list else [value])]
            varied[key] = items if declared.is_list else items[0]
        else:
            varied[key] = _redrawn(value, declared, draw) if draw.random() < share else value
    return varied


def _redrawn(value, declared, draw):
    """Any value that the input accepts: near the sample's, in its usual range, far from both, zero or negative."""
    if declared.type.category:
        return draw.choice(list(declared.type.category.labels))
    if not isinstance(value, float):
        return draw.random() < 0.5 if isinstance(value, bool) else value
    options = [value * draw.uniform(0.7, 1.4)] * 3 + [value * 10 ** draw.uniform(-2, 2)]
    options += [draw.uniform(*declared.usual)] if declared.usual else []
    options += [0.0] * (declared.sign != "positive") + [-value] * (declared.sign == "any")
    number = draw.choice(options)
    return float(math.ceil(number)) if declared.whole else number
