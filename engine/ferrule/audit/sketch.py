"""Work out the figures that an element type declares for its section."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ferrule.audit.auditor import nodes_under
from ferrule.audit.nodes import Node
from ferrule.audit.results import Reading
from ferrule.design.reader import Design, Element
from ferrule.knowledge.model import Figure
from ferrule.language.undecided import Undecided
from ferrule.text import Text


class Part(NamedTuple):
    """A figure in metres: a box around `x` and `y`, with y upwards."""

    draw: str
    round: bool
    label: Text | None
    x: float = 0
    y: float = 0
    width: float = 0
    height: float = 0
    diameter: float = 0
    spacing: float = 0
    number: float = 0


class Sketch(NamedTuple):
    place: Text | None
    parts: tuple[Part, ...]


def sketches(design: Design, element: Element) -> Iterator[Sketch]:
    """A figure that the inputs do not settle is left out, and so is a sketch with no solid."""
    for node in nodes_under(Node.for_element(element.shape, element.data, design.rulebook), all_of_them=True):
        parts = [_part(figure, one) for figure in node.shape.sketch for one in _nodes_at(node, figure.path)]
        if any(part and part.draw == "solid" and part.width > 0 and part.height > 0 for part in parts):
            yield Sketch(node.title, tuple(filter(None, parts)))


def _nodes_at(node: Node, path: tuple[str, ...]) -> Iterator[Node]:
    if not path:
        yield node
        return
    value = node.get(path[0])
    for child in value if isinstance(value, list) else [value] if isinstance(value, Node) else []:
        yield from _nodes_at(child, path[1:])


def _part(figure: Figure, node: Node) -> Part | None:
    if figure.when and node.run(figure.when) is not True:
        return None
    sizes = {key.replace("count", "number"): node.run(formula) for key, formula in figure.sizes.items()}
    if any(isinstance(size, Undecided) for size in sizes.values()):
        return None
    return Part(figure.draw, figure.round, figure.label and _label(figure.label, figure, node), **sizes)


def _label(label: Text, figure: Figure, node: Node) -> Text:
    shown = {}
    for name, (formula, kind) in figure.shown.items():
        value = node.run(formula)
        shown[name] = Text.plain("?") if isinstance(value, Undecided) else Reading(value, kind).show()

    def filled(side: int) -> str:
        return re.sub(r"\{([^{}]+)\}", lambda match: shown[match[1]][side], label[side])

    return Text(filled(0), filled(1))
