"""What `packs` prints: each pack's editions, standing, sources and gaps."""

from collections.abc import Iterable, Iterator

from ferrule.knowledge.model import Pack
from ferrule.report.json_report import Json
from ferrule.report.lines import Line
from ferrule.report.wording import labelled
from ferrule.text import Language, Text, joined


def pack_lines(packs: Iterable[list[Pack]]) -> Iterator[Line]:
    for editions in packs:
        pack = editions[-1]
        local = [Text("paquet local", "local pack")] * pack.local
        yield Line(joined(" — ", (pack.id, pack.title, pack.digest, *local)), style="bold")
        for one in editions:
            yield Line(labelled(f"{one.id}@{one.edition}", f"{one.name} ({one.year})" if one.year else one.name), 2)
        facts: list[tuple[Text, Text | str | None]] = [
            (Text("Statut", "Standing"), pack.standing),
            (Text("Couvre", "Covers"), ", ".join(pack.covers)),
            *((Text("Source", "Source"), source) for source in pack.sources),
            *(
                (
                    joined(" ", (Text("Ne vérifie pas", "Does not check"), *[f"({', '.join(types)})"] * bool(types))),
                    text,
                )
                for types, text in pack.not_checked
            ),
        ]
        yield from (Line(labelled(label, value), 2) for label, value in facts if value)
        yield Line()


def pack_json(editions: list[Pack], language: Language) -> Json:
    pack = editions[-1]
    return {
        "id": pack.id,
        "title": pack.title.say(language),
        "digest": pack.digest,
        "local": pack.local,
        "editions": [{"edition": one.edition, "name": one.name, "year": one.year} for one in editions],
        "standing": pack.standing and pack.standing.say(language),
        "covers": pack.covers,
        "sources": pack.sources,
        "not_checked": [{"for": types, "text": text.say(language)} for types, text in pack.not_checked],
    }
