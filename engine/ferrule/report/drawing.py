"""A sketch as SVG, to scale, with its overall sizes and its labels."""

import html
import math
import re
import textwrap
from collections.abc import Iterator

from ferrule.audit.sketch import Part, Sketch
from ferrule.text import LANGUAGES, Language, Text, printable
from ferrule.units.display import show_quantity
from ferrule.units.unit import read_unit

_WIDTH, _LEFT, _TOP, _ROOM = 720, 74, 16, (360, 250)
_LINE, _MOST_BARS, _LABEL_LETTERS = 14, 200, 44
_INK, _FILL, _STEEL = "#1c2430", "#e4e7eb", "#1f4e8c"


def svg_of(sketch: Sketch) -> Text:
    return Text(*(_Drawing(sketch, language).svg() for language in LANGUAGES))


class _Drawing:
    def __init__(self, sketch: Sketch, language: Language) -> None:
        self._parts, self._language = sketch.parts, language
        self._solids = [part for part in sketch.parts if part.draw == "solid"]
        self._x = [one.x + side * one.width / 2 for side in (-1, 1) for one in self._solids]
        self._y = [one.y + side * one.height / 2 for side in (-1, 1) for one in self._solids]
        self._size = max(self._x) - min(self._x), max(self._y) - min(self._y)
        self._scale = min(room / size for room, size in zip(_ROOM, self._size, strict=True))
        self._labels = sorted((part for part in sketch.parts if part.label), key=lambda part: -self._anchor(part)[1])
        lines = sum(len(self._lines(part)) + 0.5 for part in self._labels)
        self._top = _TOP + max(0, lines * _LINE - self._size[1] * self._scale) / 2

    def _at(self, x: float, y: float) -> tuple[float, float]:
        return _LEFT + (x - min(self._x)) * self._scale, self._top + (max(self._y) - y) * self._scale

    def svg(self) -> str:
        right, bottom = self._at(max(self._x), min(self._y))
        # Outlines first, then fills over them, so that a web and its flange make one shape.
        shapes = [self._outline(part, f'stroke="{_INK}" stroke-width="2.6"') for part in self._solids]
        shapes += [self._outline(part, f'fill="{_FILL}"') for part in self._solids]
        shapes += [shape for part in self._parts for shape in self._steel(part)]
        shapes += [
            _measure(_LEFT - 14, self._top, _LEFT - 14, bottom),
            _measure(_LEFT, bottom + 14, right, bottom + 14),
        ]
        shapes.append(self._text(self._length(self._size[1]), _LEFT - 21, (self._top + bottom) / 2 + 4, "end"))
        shapes.append(self._text(self._length(self._size[0]), (_LEFT + right) / 2, bottom + 30, "middle"))
        end = 0.0
        for part in self._labels:
            x, y = self._at(*self._anchor(part))
            start = max(end, y - (self._top - _TOP), 10)
            leader = f"M{x:.1f} {y:.1f}L{right + 12:.1f} {y:.1f}L{right + 28:.1f} {start:.1f}h6"
            shapes.append(f'<path d="{leader}" fill="none" stroke="#667085" stroke-width="0.6"/>')
            shapes += [self._text(line, right + 38, start + 4 + _LINE * n) for n, line in enumerate(self._lines(part))]
            end = start + _LINE * (len(self._lines(part)) + 0.5)
        used = right + 38 + 6 * max((len(line) for part in self._labels for line in self._lines(part)), default=0)
        box = f"{min(0, (used - _WIDTH) / 2):.0f} 0 {_WIDTH} {max(bottom + 40, end):.0f}"
        return f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{box}" font-size="12.5">{"".join(shapes)}</svg>'

    def _lines(self, part: Part) -> list[str]:
        """A number stays with its sign and its unit."""
        words = part.label.say(self._language) if part.label else ""
        return textwrap.wrap(re.sub(r"(?<=[\dØ=]) | (?=[=:])", "\u00a0", words), _LABEL_LETTERS)

    def _length(self, metres: float) -> str:
        return show_quantity(metres, read_unit("cm"), 4).say(self._language)

    def _text(self, words: str, x: float, y: float, align: str = "start") -> str:
        return (
            f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{align}" fill="{_INK}">{html.escape(printable(words))}</text>'
        )

    def _anchor(self, part: Part) -> tuple[float, float]:
        return (
            max(_centres(part), default=(part.x, part.y)) if part.draw == "bars" else (part.x + part.width / 2, part.y)
        )

    def _outline(self, part: Part, paint: str) -> str:
        (x, y), width, height = self._at(part.x, part.y), part.width * self._scale, part.height * self._scale
        if part.round:
            return f'<circle cx="{x:.2f}" cy="{y:.2f}" r="{max(width, 0) / 2:.2f}" {paint}/>'
        return f'<path d="M{x - width / 2:.2f} {y - height / 2:.2f}h{width:.2f}v{height:.2f}h{-width:.2f}z" {paint}/>'

    def _steel(self, part: Part) -> Iterator[str]:
        thickness = part.diameter * self._scale
        if part.draw == "link":
            yield self._outline(
                part, f'fill="none" stroke="#6b93c7" stroke-width="{thickness:.2f}" stroke-linejoin="round"'
            )
        elif part.draw == "dimension":
            yield _measure(*self._at(part.x, part.y - part.height / 2), *self._at(part.x, part.y + part.height / 2))
        elif part.draw == "bars":
            for x, y in (self._at(*centre) for centre in _centres(part)):
                yield f'<circle cx="{x:.2f}" cy="{y:.2f}" r="{thickness / 2:.2f}" fill="{_STEEL}"/>'


def _centres(part: Part) -> list[tuple[float, float]]:
    """A number of bars from end to end of the box, or as many as fit at a spacing."""
    length = max(part.width, part.height)
    count = min(round(part.number) or (math.ceil(length / part.spacing - 1e-9) if part.spacing > 0 else 0), _MOST_BARS)
    if part.round:
        turns = (2 * math.pi * index / count for index in range(count))
        return [(part.x + length / 2 * math.cos(turn), part.y + length / 2 * math.sin(turn)) for turn in turns]
    pitch = part.spacing or length / max(count - 1, 1)
    offsets = [(index - (count - 1) / 2) * pitch for index in range(count)]
    return [(part.x + one, part.y) if part.width >= part.height else (part.x, part.y + one) for one in offsets]


def _measure(x1: float, y1: float, x2: float, y2: float) -> str:
    ticks = "".join(f"M{x - 3:.1f} {y + 3:.1f}l6 -6" for x, y in ((x1, y1), (x2, y2)))
    return f'<path d="M{x1:.1f} {y1:.1f}L{x2:.1f} {y2:.1f}{ticks}" stroke="{_INK}" stroke-width="0.8"/>'
