"""The element types that a design may name, in French or in English."""

import re
from collections.abc import Iterator, Mapping
from functools import cached_property

from ferrule.design.sheets.headings import plain, stem
from ferrule.knowledge.library import Library
from ferrule.knowledge.model import Shape
from ferrule.knowledge.rulebook import Rulebook
from ferrule.text import Text, folded


class Types:
    """A type that only other packs know is read all the same, and has no clause: it is undecided, not an error."""

    def __init__(self, rulebook: Rulebook, library: Library) -> None:
        self._rulebook, self._library = rulebook, library
        self._shapes: dict[str, Shape | None] = {}
        self._foreign: dict[str, Shape] = {}
        self.ambiguous_headings: Mapping[str, Text] = {plain(k): v for k, v in rulebook.ambiguous_headings.items()}
        self.names = tuple(rulebook.types)

    def shape(self, written: str) -> Shape | None:
        if written not in self._shapes:
            self._shapes[written] = self._find(folded(written)) if written else None
        return self._shapes[written]

    def readings(self, written: str) -> list[str]:
        """The types of these rules that a word may name."""
        word, outlines = folded(written), self._rulebook.outlines
        exact = [name for name in self.names if folded(name) == word]
        spelt = (name for name in self.names if word in map(folded, (*outlines[name].title, *outlines[name].aliases)))
        return exact or list(spelt)

    def _find(self, word: str) -> Shape | None:
        if names := self.readings(word):
            return self._rulebook.types[names[0]] if len(names) == 1 else None
        for name, (pack, spellings) in self._library.type_names().items():
            if word in map(folded, spellings):
                if name not in self._foreign:
                    known = self._library.rulebook([pack]).types[name]
                    self._foreign[name] = Shape(name, known.title, (), inputs=known.inputs)
                return self._foreign[name]
        return None

    def named_in_plural(self, written: str) -> str | None:
        singular = " ".join(word.removesuffix("s") for word in written.lower().split())
        return next((names[0] for word in (written, singular) if len(names := self.readings(word)) == 1), None)

    def taker(self, key: str) -> Shape | None:
        """A type that has this input."""
        name = next((name for name in self.names if key in self._rulebook.outlines[name].keys), None)
        return self._rulebook.types[name] if name else None

    def keys(self) -> Iterator[str]:
        return (key for name in self.names for key in self._rulebook.outlines[name].keys)

    @cached_property
    def _headings(self) -> set[str]:
        return {plain(word) for word in self._rulebook.headings.value}

    def is_input(self, heading: str) -> bool:
        if plain(heading) in self._headings or stem(heading) in self._headings:
            return True
        return len(sides := re.split(r"[x×*]", heading.lower())) == 2 and all(stem(s) in self._headings for s in sides)
