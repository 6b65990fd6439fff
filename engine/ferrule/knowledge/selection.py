"""Turn `bael@1991` into the packs to load, each at its edition."""

from collections.abc import Callable, Collection, Mapping, Sequence
from itertools import takewhile
from typing import NamedTuple

from ferrule.knowledge.documents import locate
from ferrule.knowledge.model import listed
from ferrule.knowledge.pack_reader import PackText
from ferrule.problems import Problem, RefusalError, RulesError
from ferrule.text import Text, with_suggestion


class Chosen(NamedTuple):
    """`brought` says that it comes only as another pack's companion."""

    pack: PackText
    edition: str
    brought: bool


def select(
    wanted: Sequence[str], known: Collection[str], read: Callable[[str], PackText], extensions: Mapping[str, str]
) -> list[Chosen]:
    """The packs asked for, those that they bring or extend, and the `extensions` of any of them.

    A pack comes at its newest edition, unless it is pinned. `extensions` maps a user's pack to the one that it extends.
    """
    chosen: dict[str, Chosen] = {}
    queue: list[PackText] = []

    def add(request: str, binding: bool, brought: bool) -> None:
        pack, edition = _find(request, known, read)
        if pack.folder.id not in chosen:
            chosen[pack.folder.id] = Chosen(pack, edition, brought)
            queue.append(pack)
        elif binding and chosen[pack.folder.id].edition != edition:
            message = Text("Deux éditions de {id} sont demandées.", "Two editions of {id} are asked for.")
            raise RefusalError(message, id=pack.folder.id)

    for request in wanted:
        add(request, binding=True, brought=False)
    for pack in queue:
        for key in ("extends", "brings"):
            try:
                for request in listed(pack.manifest.get(key)):
                    add(request, binding=key == "extends" and "@" in request, brought=key == "brings")
            except RefusalError as refusal:
                raise RulesError([Problem(refusal.message, *locate(pack.manifest, key), key=key)]) from None
        for extension in (name for name, base in extensions.items() if base == pack.folder.id):
            add(extension, binding=False, brought=False)
    return list(chosen.values())


def foundations_first(selection: list[Chosen]) -> list[Chosen]:
    """A pack comes after those that it builds on. Packs that bring each other stay in the order given.

    So do the user's own packs at the head of the selection: no release can then get ahead of them.
    """
    bases = {
        pack.folder.id: {
            request.partition("@")[0].strip().lower()
            for key in ("extends", "brings")
            for request in listed(pack.manifest.get(key))
        }
        for pack, _, _ in selection
    }

    def reach(chosen: Chosen) -> int:
        found = [chosen.pack.folder.id]
        for name in found:
            found.extend(bases[name] - set(found))
        return len(found)

    own = list(takewhile(lambda one: one.pack.folder.is_own, selection))
    return own + sorted(selection[len(own) :], key=reach)


def refuse_rivals(selection: list[Chosen]) -> None:
    """A pack of the user's own may run beside a shipped one, which may have come to cover its types since."""
    sides: dict[bool, dict[str, str]] = {True: {}, False: {}}
    for text, edition, _ in (one for one in selection if "extends" not in one.pack.manifest):
        pack = text.at_edition(edition)
        covering = sides[text.folder.is_own]
        for name in (name for name in pack.covers if covering.setdefault(name, pack.id) != pack.id):
            message = Text(
                "{first} et {second} couvrent tous deux le type {name} : "
                "choisissez, ou comparez-les avec « ferrule impact ».",
                "{first} and {second} both cover the type {name}: choose one, or compare them with 'ferrule impact'.",
            )
            raise RefusalError(message, first=covering[name], second=pack.id, name=name)


def _find(request: str, known: Collection[str], read: Callable[[str], PackText]) -> tuple[PackText, str]:
    pack_id, pinned, edition = (part.strip() for part in request.lower().partition("@"))
    if pack_id not in known:
        message = Text("Règles inconnues « {name} ».", "Unknown rules '{name}'.").fill(name=pack_id)
        raise RefusalError(with_suggestion(message, pack_id, known))
    pack = read(pack_id)
    editions = {name.lower(): name for name in pack.editions}
    if pinned and edition not in editions:
        message = Text("{id} n'a pas d'édition « {name} ».", "{id} has no edition '{name}'.")
        raise RefusalError(with_suggestion(message.fill(id=pack_id, name=edition), edition, pack.editions))
    return pack, editions[edition] if pinned else pack.editions[-1]
