"""The two sides of a comparison. Each is a selection such as `bael@1991`, or a folder of packs."""

import os
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from ferrule.knowledge.library import Library
from ferrule.knowledge.rulebook import Rulebook


class Side(NamedTuple):
    """A folder has no `rules` of its own."""

    name: str
    library: Library
    rules: tuple[str, ...]


def sides_of(old: str, new: str, user_folders: Sequence[str | Path]) -> tuple[Side, Side]:
    """An extension that only one side names stays out of the other."""
    known = Library(user_folders).pack_ids()
    named = [{part.partition("@")[0].strip().lower() for part in word.split(",")} for word in (old, new)]

    def side(word: str, own: set[str], other: set[str]) -> Side:
        if not own <= set(known) and os.path.isdir(word):  # noqa: PTH112 (never raises)
            return Side(word, Library([*user_folders, word]), ())
        return Side(word, Library(user_folders, left_out=other - own), (word,))

    return side(old, named[0], named[1]), side(new, named[1], named[0])


def selection(side: Side, other: Side) -> tuple[str, ...]:
    """A folder takes the other side's selection, at the edition that it adds to it, if any."""
    if side.rules or not other.rules:
        return side.rules
    amended = {folder.declared("new_edition_of") for folder in side.library.folders.values() if folder.local}
    requests = [part.strip() for part in other.rules[0].split(",")]
    return tuple(name if (name := request.partition("@")[0]) in amended else request for request in requests)


def rulebook_pairs(old: Side, new: Side) -> Iterator[tuple[str, Rulebook | None, Rulebook | None]]:
    """What to compare, under a label. Between folders: each edition of each pack that differs."""
    if old.rules or new.rules:
        yield "", old.library.rulebook(selection(old, new)), new.library.rulebook(selection(new, old))
        return
    for name in dict.fromkeys(old.library.pack_ids(local_only=True) + new.library.pack_ids(local_only=True)):
        before, after = (side.library.packs().get(name, []) for side in (old, new))
        if before and after and before[0].digest == after[0].digest:
            continue
        editions = [[f"{name}@{pack.edition}" for pack in packs] for packs in (before, after)]
        for edition in dict.fromkeys(editions[0] + editions[1]):
            # An edition that one side lacks is set against that side's newest, or else against what it extends.
            base = (old if before else new).library.folders[name].declared("extends")
            requests = [edition if edition in own else own[-1] if own else base for own in editions]
            first, second = (
                side.library.rulebook([one]) if one else None for side, one in zip((old, new), requests, strict=True)
            )
            yield edition, first, second
