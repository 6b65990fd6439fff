"""The calculation note: a summary, then a chapter for each element."""

from collections.abc import Iterable, Iterator, Sequence

from ferrule.audit.advice.results import Advice
from ferrule.audit.results import VERDICTS, Audit, Result
from ferrule.report import front_matter, wording
from ferrule.report.advice_report import advice_blocks
from ferrule.report.blocks import (
    Block,
    Bullets,
    Cell,
    Document,
    Grid,
    Heading,
    Phrase,
    Section,
    Span,
)
from ferrule.report.note_chapter import chapter_section, gaps_of
from ferrule.report.note_clauses import (
    CHECK,
    Chapter,
    Clause,
    clause_table,
    clauses_of,
    most_used,
    ratio_bar,
    verdict_badge,
)
from ferrule.report.wording import labelled
from ferrule.text import Text, joined

_ELEMENT = Text("Élément", "Element")


def note(audit: Audit, full: bool = True, advice: Advice | None = None) -> Document:
    """Unless it is `full`, it keeps to the summary and to what is assumed or not checked."""
    named = sorted(wording.named(audit.elements, briefly=True), key=lambda pair: VERDICTS.index(pair[1].verdict))
    chapters = [Chapter(n, name, one, clauses_of(one, n, full)) for n, (name, one) in enumerate(named, 1)]
    title = (
        Text("Note de vérification", "Calculation note")
        if full
        else Text("Synthèse des vérifications", "Summary of checks")
    )
    blocks = [*front_matter.opening(title, audit.rules, audit), *_summary(audit, chapters, full)]
    blocks += advice_blocks(advice) if advice else ()
    if full:
        blocks += map(chapter_section, chapters)
    else:
        pending = [
            (one.name, [_to_confirm(clause.first) for clause in one.clauses if _is_pending(clause)]) for one in chapters
        ]
        blocks += _shared(Text("Clauses à confirmer", "Clauses to confirm"), pending)
        assumed = [(name, [text for _, text in element.assumptions]) for name, element in named]
        blocks += _shared(front_matter.ASSUMPTIONS, assumed)
    blocks += _shared(front_matter.NOT_CHECKED, [(name, gaps_of(element)) for name, element in named])
    return Document(title, audit.project or "", [*blocks, *front_matter.signatures()])


def _is_pending(clause: Clause) -> bool:
    return wording.standing(clause.first) == "manual" and not clause.first._stale


def _to_confirm(result: Result) -> Text:
    return labelled(joined("", (result.title, f" ({result.clause})")), wording.advice(result) or "")


def _summary(audit: Audit, chapters: list[Chapter], linked: bool) -> Iterator[Block]:
    yield Heading(Text("Synthèse", "Summary"), 2)
    yield Phrase((verdict_badge(audit.verdict, audit.elements), "  ", wording.reservations(audit.elements)), "verdict")
    rows: list[list[Cell]] = [[_ELEMENT, "Verdict", Text("Taux le plus élevé", "Highest ratio"), CHECK]]
    for number, name, element, _ in chapters:
        worst = most_used(element)
        title = Phrase((Span(name, "link" if linked else "strong", f"e{number}"), " — ", element.title))
        verdict: Cell = [verdict_badge(element.verdict, [element]), Span(wording.reservations([element]), "muted")]
        rows.append(
            [
                title,
                verdict,
                ratio_bar(worst),
                [*[wording.heading(worst)] * bool(worst), *element.reasons] if worst else [*element.reasons],
            ]
        )
    yield Grid(rows, (22, 32, 18, 28), tags=[{"element": chapter.name} for chapter in chapters])
    standings = list(wording.STANDINGS)
    listed = [(chapter, clause) for chapter in chapters for clause in chapter.clauses if clause.first.status != "pass"]
    listed = [(chapter, clause) for chapter, clause in listed if linked or not _is_pending(clause)]
    listed.sort(key=lambda pair: standings.index(wording.standing(pair[1].first)))
    if listed:
        yield Section(
            [Heading(Text("Points à traiter", "Points to settle"), 3), clause_table(listed, not linked)], "group"
        )


def _shared(title: Text, entries: Sequence[tuple[str, Iterable[Text]]]) -> Iterator[Block]:
    """Each entry once, with the elements that it concerns unless it concerns them all."""
    pairs = dict.fromkeys((text, name) for name, texts in entries for text in texts)
    names: dict[Text, list[str]] = {}
    for text, name in pairs:
        names.setdefault(text, []).append(name)
    if names:
        items = [
            Phrase((text, Span(f" ({', '.join(own)})" * (len(own) < len(entries)), "muted")))
            for text, own in names.items()
        ]
        yield from (Heading(title, 2), Bullets(items))
