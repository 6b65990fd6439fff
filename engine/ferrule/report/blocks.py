"""A document as headings, paragraphs and tables. Its words are never markup, whatever it is printed as."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from ferrule.report.mathematics import Math
from ferrule.text import Text, joined

Tags = Mapping[str, str]
"""What a page filters by: `status` and `element`."""


@dataclass(frozen=True)
class Span:
    text: Text | str
    style: Literal["strong", "muted", "link"]
    target: str = ""


@dataclass(frozen=True)
class Badge:
    """`kind` is a verdict, or the standing of a result."""

    kind: str
    text: Text


@dataclass(frozen=True)
class Bar:
    ratio: float
    text: Text


Inline = Text | str | Span | Badge | Bar | Math


@dataclass(frozen=True)
class Phrase:
    parts: Sequence[Inline]
    style: str = ""


Cell = Inline | Phrase | list[Inline | Phrase]
"""A list holds lines."""


@dataclass(frozen=True)
class Heading:
    text: Inline | Phrase
    level: int


@dataclass(frozen=True)
class Grid:
    """The first row is the header, unless a `style` is set. `widths` are percentages; `tags` go with the other rows."""

    rows: Sequence[Sequence[Cell]]
    widths: Sequence[int] = ()
    style: Literal["", "steps", "facts"] = ""
    tags: Sequence[Tags] = ()


@dataclass(frozen=True)
class Bullets:
    items: Sequence[Inline | Phrase]


@dataclass(frozen=True)
class Picture:
    svg: Text
    caption: Text


@dataclass(frozen=True)
class Section:
    blocks: Sequence["Block"]
    style: Literal["element", "card", "group", "notice"]
    anchor: str = ""
    tags: Tags = field(default_factory=dict)


Block = Heading | Grid | Bullets | Picture | Section | Phrase | Text


@dataclass(frozen=True)
class Document:
    title: Text
    project: str
    blocks: Sequence[Block]
    landscape: bool = False


def plain(cell: Cell, between_lines: str = " ; ") -> Text:
    match cell:
        case str():
            return Text.plain(cell)
        case Text():
            return cell
        case Math():
            return cell.plain
        case Phrase():
            return joined("", map(plain, cell.parts))
        case list():
            return joined(between_lines, map(plain, cell))
    return plain(cell.text)
