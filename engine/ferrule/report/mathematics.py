"""Mathematics as a small tree, which becomes plain text, MathML or typst."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from ferrule.text import Text, joined

Kind = Literal["row", "symbol", "number", "words", "operator", "fraction", "power", "root", "fence"]
_NOTHING = Text.plain("")
_WIDEST_BLOCK, _WIDEST_PIECE = 58, 36
_GREEK = dict(
    zip(
        re.findall(r"\w+", "alpha beta gamma delta eps zeta eta theta lambda mu nu xi pi rho sigma tau phi psi omega"),
        "αβγδεζηθλμνξπρστφψω",
        strict=True,
    )
) | {"Phi": "Φ", "Delta": "Δ"}
_HEAD = re.compile(rf"({'|'.join(_GREEK)})(\d*)|([A-Z\u0391-\u03c9])(\w{{0,4}})|([a-z])([a-z]{{0,2}}\d*|\d\w*)")


@dataclass(frozen=True)
class Math:
    """A symbol has a `subscript`. The `text` of a fence is its two signs."""

    kind: Kind
    text: Text = _NOTHING
    parts: tuple["Math", ...] = ()
    subscript: Text = _NOTHING

    @property
    def plain(self) -> Text:
        texts = [part.plain for part in self.parts]
        match self.kind:
            case "row":
                return Text(*(" ".join(side.split()) for side in joined("", texts)))
            case "symbol" if any(self.subscript) and (len(self.text.en) > 1 or self.text.en == "Σ"):
                return joined("", (self.text, "[", self.subscript, "]"))
            case "symbol":
                return joined("_", filter(any, (self.text, self.subscript)))
            case "operator":
                return Text(*(f"{sign} " if sign == "," else f" {sign} " for sign in self.text))
            case "fraction":
                return joined(" / ", (_enclosed(part).plain for part in self.parts))
            case "power":
                raised = {"2": "²", "3": "³", "4": "⁴"}.get(texts[1].en)
                return joined("", (texts[0], *([raised] if raised else ["^", _enclosed(self.parts[1]).plain])))
            case "root":
                return joined("", ("√(", texts[0], ")"))
            case "fence":
                return joined("", (self.text.en[0], texts[0], self.text.en[1]))
        return self.text

    @property
    def width(self) -> float:
        """In characters, roughly."""
        widths = [part.width for part in self.parts]
        if self.kind == "fraction":
            return max(widths)
        return sum(widths) + max(map(len, self.text)) + 0.7 * max(map(len, self.subscript)) + (self.kind == "operator")


def _enclosed(math: Math) -> Math:
    is_sum = math.kind == "fraction" or any(part.kind == "operator" for part in math.parts if math.kind == "row")
    return fence(math) if is_sum else math


def _both(text: Text | str) -> Text:
    return Text.plain(text) if isinstance(text, str) else text


def row(*parts: Math) -> Math:
    flat = tuple(one for part in parts for one in (part.parts if part.kind == "row" else (part,)))
    return flat[0] if len(flat) == 1 else Math("row", parts=flat)


def number(text: Text | str) -> Math:
    """With a true minus sign, and thin spaces in the thousands of five digits or more."""

    def spaced(match: re.Match[str]) -> str:
        return f"{int(match[0]):,}".replace(",", "\u202f")

    return Math("number", Text(*(re.sub(r"(?<![\d.,])\d{5,}", spaced, side).replace("-", "−") for side in _both(text))))


def words(text: Text | str) -> Math:
    return Math("words", _both(text))


def operator(sign: Text | str) -> Math:
    return Math("operator", _both(sign))


def fence(inside: Math, signs: str = "()") -> Math:
    return Math("fence", Text.plain(signs), (inside,))


def separated(parts: list[Math], sign: Text | str) -> Math:
    return row(*[one for part in parts for one in (operator(sign), part)][1:])


def fraction(above: Math, below: Math) -> Math:
    """On one line when it would not fit a page."""
    if max(above.width, below.width) > _WIDEST_BLOCK:
        return row(_enclosed(above), operator("/"), _enclosed(below))
    return Math("fraction", parts=(above, below))


def power(base: Math, exponent: Math) -> Math:
    return Math("power", parts=(base, exponent))


def root(inside: Math) -> Math:
    return Math("root", parts=(inside,)) if inside.width <= _WIDEST_BLOCK else row(words("√"), fence(inside))


def symbol(name: str, glossary: dict[str, str | Text], title: Text | None = None) -> Math:
    """`sigma_s_lim` as σ with the subscript "s,lim". A name that is no symbol gives its words, or else its title."""
    spelt = glossary.get(name, name)
    if isinstance(spelt, Text):
        return words(spelt)
    head, *tail = spelt.split("_")
    if not (match := _HEAD.fullmatch(head)):
        return words(title if title and name not in glossary else spelt.replace("_", " "))
    base, rest = [group for group in match.groups() if group is not None]
    subscripts = [glossary.get(f"_{part}", _GREEK.get(part, part)) for part in (rest, *tail) if part]
    return Math("symbol", Text.plain(_GREEK.get(base, base)), subscript=joined(",", subscripts))


def qualified(name: Math, where: Text) -> Math:
    if name.kind == "symbol":
        return Math("symbol", name.text, subscript=joined(", ", filter(any, (name.subscript, where))))
    return words(joined("", (name.plain, " (", where, ")")))


def pieces(math: Math) -> list[Math]:
    """A formula cut where a line may break: before each `=`, and after any operator of what is still too long."""
    members: list[list[Math]] = [[]]
    for part in math.parts if math.kind == "row" else (math,):
        members += [[]] * (part.kind == "operator" and part.text.en in "=<>≤≥")
        members[-1].append(part)
    cut: list[list[Math]] = []
    for member in (row(*parts) for parts in members if parts):
        cut.append([])
        for part in _loosened(member):
            # Prose stands alone, so that it can wrap.
            is_prose = part.kind == "words" and (part.width > _WIDEST_PIECE / 2 or part.text.en.endswith(" "))
            cut += [[]] * is_prose
            cut[-1].append(part)
            cut += [[]] * (is_prose or (part.kind == "operator" and len(cut[-1]) > 1 and member.width > _WIDEST_PIECE))
    return [row(*parts) for parts in cut if parts]


def _loosened(math: Math) -> Iterator[Math]:
    if math.kind == "row":
        yield from (one for part in math.parts for one in _loosened(part))
    elif math.kind == "fence" and math.width > _WIDEST_PIECE:
        yield from (number(math.text.en[0]), *_loosened(math.parts[0]), number(math.text.en[1]))
    elif math.kind == "power" and math.width > _WIDEST_PIECE:
        *first, last = _loosened(math.parts[0])
        yield from (*first, power(last, math.parts[1]))
    else:
        yield math
