"""What opens and closes a document that is to be signed."""

import datetime
from collections.abc import Iterator, Sequence

from ferrule.audit.results import Audit
from ferrule.knowledge.model import Pack
from ferrule.report import wording
from ferrule.report.blocks import Block, Bullets, Cell, Grid, Heading, Phrase, Section, Span
from ferrule.report.workbook import Column, Sheet
from ferrule.text import Text, joined

CAVEAT = Text(
    "Établi avec ferrule, dont les règles ont été transcrites par un modèle à partir de sources secondaires et "
    "n'ont pas été relues par un ingénieur. Ce document aide le jugement de son signataire et ne le remplace pas.",
    "Made with ferrule, whose rules a model transcribed from secondary sources and no engineer has reviewed. This "
    "document supports the judgement of the person who signs it, and does not replace it.",
)
ASSUMPTIONS = Text("Hypothèses", "Assumptions")
NOT_CHECKED = Text("Ce qui n'a pas été vérifié", "What was not checked")


def facts(packs: Sequence[Pack], audit: Audit | None = None) -> list[tuple[Text, list[Text]]]:
    """Each heading with its lines."""
    today, codes = datetime.date.today(), [pack for pack in packs if not pack.brought]
    packs = wording.packs_at_work(packs, audit)
    local = Text(", paquet local", ", local pack")
    files = dict.fromkeys(Text.plain(one.file) for one in audit.elements if one.file) if audit else {}
    rows = [
        (Text("Projet", "Project"), [Text.plain(audit.project)] if audit and audit.project else []),
        (Text("Date", "Date"), [Text(f"{today:%d/%m/%Y}", today.isoformat())]),
        (Text("Fichier", "File"), list(files)),
        (Text("Règlement", "Code"), [joined(" — ", filter(None, (pack.name, pack.standing))) for pack in codes]),
        (
            Text("Paquets et empreintes", "Packs and digests"),
            [
                joined(
                    ", ",
                    (joined("", (f"{p.id}@{p.edition} ({p.digest}", local if p.local else "", ")")) for p in packs),
                )
            ],
        ),
        (Text("Étapes", "Stages"), [joined(", ", (wording.STAGES[stage] for stage in audit.stages))] if audit else []),
    ]
    return [(heading, lines) for heading, lines in rows if lines]


def notices(audit: Audit | None) -> list[Text]:
    if audit is None:
        return []
    doubts = (wording.labelled(element.id, doubt) for element in audit.elements for doubt in element.unusual)
    return [*audit.notices, *doubts, *map(wording.stale, audit.stale_answers)]


def warnings(audit: Audit | None) -> list[tuple[Text, list[Text]]]:
    return [(Text("À savoir", "Notice"), [*notices(audit), CAVEAT])]


def about_sheet(topics: Sequence[tuple[Text, list[Text]]]) -> Sheet:
    columns = [Column("topic", Text("Rubrique", "Topic"), 34), Column("text", Text("Texte", "Text"), 130)]
    rows = [{"topic": topic, "text": text} for topic, texts in topics for text in texts]
    return Sheet(Text("À propos", "About"), columns, rows)


def opening(title: Text, packs: Sequence[Pack], audit: Audit | None) -> Iterator[Block]:
    yield Heading(title, 1)
    yield Grid([[heading, list(lines)] for heading, lines in facts(packs, audit)], widths=(22, 78), style="facts")
    if found := notices(audit):
        yield Section([Bullets(found)], "notice")


def signatures() -> Iterator[Block]:
    roles = (Text("Établi par", "Prepared by"), Text("Vérifié par", "Checked by"))
    header: list[Cell] = [
        "",
        Text("Nom", "Name"),
        Text("Date", "Date"),
        Text("Indice", "Revision"),
        Text("Visa", "Signature"),
    ]
    rows: list[list[Cell]] = [[[role, "\u00a0"], "", "", "", ""] for role in roles]
    blocks: list[Block] = [Grid([header, *rows], widths=(16, 28, 16, 12, 28)), Phrase((Span(CAVEAT, "muted"),))]
    yield Section(blocks, "group")
