"""What a value rests on: assumptions, unconfirmed, replaced or watched rules, given forces and governing items.

Each mark is a bit. A value keeps the bits set while it was computed, and sets them again for whatever reads it.
"""

from typing import Any, Literal

MarkKind = Literal["assumptions", "unconfirmed_rules", "replaced_rules", "_watched", "given", "governing"]


class Marks:
    __slots__ = ("_bits", "current")

    def __init__(self) -> None:
        self.current = 0
        self._bits: dict[tuple[MarkKind, Any], int] = {}

    def add(self, kind: MarkKind, what: object) -> None:
        self.current |= self._bits.setdefault((kind, what), 1 << len(self._bits))

    def take(self) -> dict[str, Any]:
        """The current marks by kind, which are then cleared."""
        found: dict[str, Any] = {}
        for (kind, what), bit in self._bits.items():
            if self.current & bit:
                found[kind] = (*found.get(kind, ()), what)
        self.current = 0
        return found
