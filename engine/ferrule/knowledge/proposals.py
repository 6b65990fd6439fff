"""Which rules to propose for a type of element."""

from collections.abc import Sequence

from ferrule.knowledge.model import Pack


def owner_of(type_name: str, packs: Sequence[Pack]) -> Pack | None:
    """A pack that covers the type, or else declares it. The user's come first."""
    return max(
        (pack for pack in packs if type_name in (*pack.covers, *pack.types)),
        key=lambda pack: (type_name in pack.covers, pack.local, type_name in pack.proposed_for),
        default=None,
    )


def rules_for(pack: Pack, packs: Sequence[Pack]) -> list[str]:
    """What a design asks for: the code that the pack goes with, then the pack unless that code brings it.

    Of a pack and those that it brings, the code is the one that covers the most types.
    """
    code = max([pack, *(one for one in packs if one.id in pack.brings)], key=lambda one: len(one.covers))
    if not code.covers:
        return []
    return [code.id] if pack.id in (code.id, *code.brings) else [code.id, pack.id]
