"""Turn `bael@1991` into the packs to load, each at its edition."""

from collections.abc import Callable, Collection, Sequence

from ferrule.knowledge.documents import locate
from ferrule.knowledge.pack_reader import PackText
from ferrule.problems import Problem, RefusalError, RulesError
from ferrule.text import Text, with_suggestion


def select(
    wanted: Sequence[str], known: Collection[str], read: Callable[[str], PackText]
) -> list[tuple[PackText, str]]:
    """The packs asked for, then those that they bring: at their newest edition, unless pinned."""
    chosen: dict[str, tuple[PackText, str]] = {}
    for request in wanted:
        pack, edition = _find(request, known, read)
        if chosen.setdefault(pack.folder.id, (pack, edition))[1] != edition:
            raise RefusalError(
                Text("Deux éditions de {id} sont demandées.", "Two editions of {id} are asked for."), id=pack.folder.id
            )
    selection = list(chosen.values())
    for bringer, _ in selection:
        for request in bringer.manifest.get("brings", ()):
            try:
                pack, edition = _find(request, known, read)
            except RefusalError as refusal:
                raise RulesError(
                    [Problem(refusal.message, *locate(bringer.manifest, "brings"), key="brings")]
                ) from None
            if pack.folder.id not in chosen:
                chosen[pack.folder.id] = (pack, edition)
                selection.append((pack, edition))
    return selection


def _find(request: str, known: Collection[str], read: Callable[[str], PackText]) -> tuple[PackText, str]:
    pack_id, pinned, edition = (part.strip() for part in request.partition("@"))
    if pack_id.lower() not in known:
        message = Text("Règles inconnues « {name} ».", "Unknown rules '{name}'.").fill(name=pack_id)
        raise RefusalError(with_suggestion(message, pack_id, known))
    pack = read(pack_id.lower())
    if pinned and edition not in pack.editions:
        message = Text("{id} n'a pas d'édition « {name} ».", "{id} has no edition '{name}'.").fill(
            id=pack_id, name=edition
        )
        raise RefusalError(with_suggestion(message, edition, pack.editions))
    return pack, edition or pack.editions[-1]
