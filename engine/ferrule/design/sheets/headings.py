"""Which input a heading names, and in which unit."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from ferrule.knowledge.model import Shape
from ferrule.problems import RefusalError
from ferrule.text import Text, folded, joined, nearest
from ferrule.units.unit import read_unit

ID_HEADINGS = ("id", "repere", "rep", "mark", "nom", "name", "ref", "reference", "designation", "element", "n°", "no")
"""Folded, the likeliest first."""
TYPE_HEADINGS = ("type", "typedelement", "typeelement", "elementtype")
_UNIT = re.compile(r"(.*\S)\s*(?:\(([^()]*)\)|\[([^\[\]]*)\])|(.*\S)(?<! [ei]n)(?: [ei]n |[,_ ]) ?(\S+)")
_LONGEST = 200
_NEAR = 0.8


class Heading(NamedTuple):
    """`keys` holds two for a heading such as `b × h`."""

    keys: tuple[str, ...]
    unit: str = ""


def plain(text: str) -> str:
    """A heading without the colon or the star that may follow it."""
    return folded(text[:_LONGEST].rstrip(" :*="))


def stem(text: str) -> str:
    """The same, without a unit in brackets."""
    return plain(re.split(r"[(\[]", text, maxsplit=1)[0])


def is_unit(text: str) -> bool:
    try:
        read_unit(bare_unit(text))
    except RefusalError:
        return False
    return True


def bare_unit(text: str) -> str:
    """A unit without its brackets. ETABS writes a product with a hyphen: `kN-m`."""
    unit = re.sub(r"^(?:en|in) ", "", text[:_LONGEST].strip("()[] "))
    return "" if unit in ("-", "–", "—", "/") else re.sub(r"(?<=\w)-(?=[^\W\d])", ".", unit)


class Headings:
    """Those of one element type. A key is matched as written, then in any case; then come aliases and titles."""

    def __init__(self, shape: Shape, ambiguous: Mapping[str, Text]) -> None:
        self._inputs, self._ambiguous = shape.inputs, ambiguous
        self._keys: dict[str, dict[str, None]] = {}
        self._words: dict[str, dict[str, None]] = {}
        self._spellings: dict[str, str] = {}
        for key, declared in shape.inputs.items():
            self._keys.setdefault(plain(key), {})[key] = None
            self._spellings[key] = key
            for word in (*declared.aliases, *declared.title):
                self._words.setdefault(plain(word), {})[key] = None
                self._spellings.setdefault(word, key)
                self._spellings.setdefault(re.split(r" \(|, ", word)[0], key)

    def read(self, text: str) -> Heading | None:
        """None if it names no input. Raises RefusalError if it may name several."""
        text = " ".join(text[:_LONGEST].split()).rstrip(" :*=")
        if keys := self._named(text):
            return Heading(keys)
        if not (match := _UNIT.fullmatch(text)):
            return None
        bracketed = match[1] is not None
        name, unit = (match[1], match[2] or match[3] or "") if bracketed else (match[4], match[5])
        if not bracketed and not is_unit(unit):
            return None
        if not (keys := self._named(name)):
            return None
        if self._candidates(unit) == keys:
            return Heading(keys)
        if is_unit(unit):
            return Heading(keys, bare_unit(unit))
        if all(self._inputs[key].type.form in ("word", "boolean") for key in keys) and "/" in unit:
            return Heading(keys)  # A reminder of the choices: `(oui/non)`.
        raise RefusalError(Text("Unité inconnue « {unit} ».", "Unknown unit '{unit}'."), unit=unit)

    def _candidates(self, name: str) -> tuple[str, ...]:
        if name in self._inputs:
            return (name,)
        return tuple(self._keys.get(plain(name)) or self._words.get(plain(name)) or ())

    def _named(self, name: str) -> tuple[str, ...]:
        readings = self._ambiguous.get(plain(name)) if name not in self._inputs else None
        if len(keys := self._candidates(name)) > 1:
            readings = joined(" ; ", (joined("", (key, " (", self._inputs[key].title, ")")) for key in keys))
        if readings:
            message = Text("Le titre « {name} » est ambigu : {readings}.", "Heading '{name}' is ambiguous: {readings}.")
            raise RefusalError(message, name=name, readings=readings)
        if keys:
            return keys
        words, _, symbol = name.rpartition(" ")
        if len(keys := self._candidates(symbol.strip("()[]"))) == 1 and keys[0] in self._candidates(words):
            return keys
        sides = [self._candidates(side.strip()) for side in re.split(r"[x×*]", name)]
        return tuple(side[0] for side in sides) if len(sides) > 1 and all(len(side) == 1 for side in sides) else ()

    def near_miss(self, text: str) -> str | None:
        """The key of an input that an unknown heading misspells, or opens with."""
        name = re.split(r"[(\[]", text[:_LONGEST], maxsplit=1)[0].strip()
        words = re.split(r"[\s_,.]+", name)
        openings = (plain("".join(words[:end])) for end in range(len(words), 0, -1))
        keys = (key for opening in openings for key in self._keys.get(opening) or self._words.get(opening) or ())
        guess = nearest(name, self._spellings, _NEAR)
        return self._spellings[guess] if guess else next(keys, None)
