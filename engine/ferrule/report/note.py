"""The calculation note: a summary, then each element with its inputs, its sketch and its clauses worked out."""

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from ferrule.audit.advice.results import Advice
from ferrule.audit.explanation import Step, trace
from ferrule.audit.results import VERDICTS, Audit, ElementAudit, Result
from ferrule.audit.sketch import sketches
from ferrule.report import front_matter, wording
from ferrule.report.advice_report import advice_blocks
from ferrule.report.blocks import (
    Badge,
    Bar,
    Block,
    Bullets,
    Cell,
    Document,
    Grid,
    Heading,
    Inline,
    Phrase,
    Picture,
    Section,
    Span,
)
from ferrule.report.calculation import Calculations
from ferrule.report.drawing import svg_of
from ferrule.report.echo import input_rows
from ferrule.report.wording import labelled
from ferrule.text import Text, joined

_ELEMENT, _CHECK, _RATIO = Text("Élément", "Element"), Text("Vérification", "Check"), Text("Taux", "Ratio")
_RESULT, _FIGURES = Text("Résultat", "Result"), Text("Valeur et limite", "Value and limit")

Steps = dict[tuple[str, str | None], Step]


class Clause(NamedTuple):
    """All the places at which a rule passes, or those at which it gives one other result. The worst is first."""

    number: Span
    results: list[Result]

    @property
    def first(self) -> Result:
        return self.results[0]


class Chapter(NamedTuple):
    number: int
    name: str
    element: ElementAudit
    clauses: list[Clause]

    def tags(self, clause: Clause) -> dict[str, str]:
        results = " ".join(f"{one.rule}@{one.at or ''}" for one in clause.results)
        return {"status": wording.standing(clause.first), "element": self.name, "results": results}


def note(audit: Audit, full: bool = True, advice: Advice | None = None) -> Document:
    """Unless it is `full`, it keeps to the summary and to what is assumed or not checked."""
    named = sorted(wording.named(audit.elements, briefly=True), key=lambda pair: VERDICTS.index(pair[1].verdict))
    chapters = [Chapter(n, name, one, _clauses(one, n, full)) for n, (name, one) in enumerate(named, 1)]
    title = (
        Text("Note de vérification", "Calculation note")
        if full
        else Text("Synthèse des vérifications", "Summary of checks")
    )
    blocks = [*front_matter.opening(title, audit.rules, audit), *_summary(audit, chapters, full)]
    blocks += advice_blocks(advice) if advice else ()
    if full:
        blocks += map(_chapter, chapters)
    else:
        pending = [
            (one.name, [_to_confirm(clause.first) for clause in one.clauses if _is_pending(clause)]) for one in chapters
        ]
        blocks += _shared(Text("Clauses à confirmer", "Clauses to confirm"), pending)
        assumed = [(name, [text for _, text in element.assumptions]) for name, element in named]
        blocks += _shared(front_matter.ASSUMPTIONS, assumed)
    blocks += _shared(front_matter.NOT_CHECKED, [(name, _not_checked(element)) for name, element in named])
    return Document(title, audit.project or "", [*blocks, *front_matter.signatures()])


def _clauses(element: ElementAudit, chapter: int, linked: bool) -> list[Clause]:
    """What fails or is undecided comes first, the worst at the top; what passes follows by subject."""
    subjects, standings = list(element._design.rulebook.subjects), list(wording.STANDINGS)

    def order(result: Result) -> tuple[int, float]:
        by_subject = subjects.index(result.subject) if result.subject else len(subjects)
        within = -(result.utilisation or math.inf) if result.status == "fail" else by_subject
        return standings.index(wording.standing(result)), within

    told = sorted((one for one in element.results if wording.is_told(one)), key=order)
    groups: dict[object, list[Result]] = {}
    for index, alike in enumerate(wording.alike(told)):
        groups.setdefault(alike[0].rule if alike[0].status == "pass" else index, []).extend(alike)
    return [
        Clause(
            Span(f"{chapter}.{n}", "link" if linked else "muted", f"c{chapter}-{n}"),
            sorted(results, key=lambda one: -(one.utilisation or 0)),
        )
        for n, results in enumerate(groups.values(), 1)
    ]


def _is_pending(clause: Clause) -> bool:
    return wording.standing(clause.first) == "manual" and not clause.first._stale


def _to_confirm(result: Result) -> Text:
    return labelled(joined("", (result.title, f" ({result.clause})")), wording.advice(result) or "")


def _badge(result: Result) -> Badge:
    return Badge(wording.standing(result), wording.status_word(result))


def _bar(result: Result | None) -> Inline:
    return "" if result is None or result.utilisation is None else Bar(result.utilisation, wording.utilisation(result))


def _verdict(verdict: str, elements: Sequence[ElementAudit]) -> Badge:
    word = wording.verdict_word(verdict, elements)
    return Badge(verdict if word == wording.VERDICTS[verdict] else "waived", word)


def _highest(element: ElementAudit) -> Result | None:
    binding = (one for one in element.results if one.force == "shall" and one.utilisation is not None)
    return max((one for one in binding if one.kind == "check"), key=lambda one: one.utilisation or 0, default=None)


def _summary(audit: Audit, chapters: list[Chapter], linked: bool) -> Iterator[Block]:
    yield Heading(Text("Synthèse", "Summary"), 2)
    yield Phrase((_verdict(audit.verdict, audit.elements), "  ", wording.reservations(audit.elements)), "verdict")
    rows: list[list[Cell]] = [[_ELEMENT, "Verdict", Text("Taux le plus élevé", "Highest ratio"), _CHECK]]
    for number, name, element, _ in chapters:
        worst = _highest(element)
        title = Phrase((Span(name, "link" if linked else "strong", f"e{number}"), " — ", element.title))
        verdict: Cell = [_verdict(element.verdict, [element]), Span(wording.reservations([element]), "muted")]
        rows.append(
            [
                title,
                verdict,
                _bar(worst),
                [*[wording.heading(worst)] * bool(worst), *element.reasons] if worst else [*element.reasons],
            ]
        )
    yield Grid(rows, (22, 32, 18, 28), tags=[{"element": chapter.name} for chapter in chapters])
    standings = list(wording.STANDINGS)
    listed = [(chapter, clause) for chapter in chapters for clause in chapter.clauses if clause.first.status != "pass"]
    listed = [(chapter, clause) for chapter, clause in listed if linked or not _is_pending(clause)]
    listed.sort(key=lambda pair: standings.index(wording.standing(pair[1].first)))
    if listed:
        yield Section([Heading(Text("Points à traiter", "Points to settle"), 3), _table(listed, not linked)], "group")


def _table(listed: list[tuple[Chapter, Clause]], with_remarks: bool, with_names: bool = True) -> Grid:
    rows: list[list[Cell]] = [[Text("N°", "No."), _RESULT, _CHECK, _FIGURES, _RATIO]]
    for chapter, clause in listed:
        first = clause.first
        name = (Span(f"{chapter.name} ", "strong"),) * with_names
        check: list[Inline | Phrase] = [
            Phrase((*name, _heading(clause), " ", *_flags(clause.results))),
            Span(first.clause, "muted"),
        ]
        check += [Span(remark, "muted") for remark in _remarks(first, chapter.element)] if with_remarks else []
        rows.append([clause.number, _badge(first), check, _figures(first), _bar(first)])
    return Grid(rows, (6, 17, 43, 19, 15), tags=[chapter.tags(clause) for chapter, clause in listed])


def _heading(clause: Clause) -> Text:
    worst, *others = wording.alike(clause.results)
    more = f" (+{sum(map(len, others))})" * bool(others)
    return joined("", (joined(" — ", filter(any, (clause.first.title, wording.places(worst)))), more))


def _figures(result: Result) -> Cell:
    if result._comparison is None:
        return ""
    value, limit = result._comparison.show()
    return [value, limit if result.status == "pass" else joined(" ", (Text("il faut", "must be"), limit))]


def _flags(results: Sequence[Result]) -> list[Inline]:
    flags = [Text("non confirmée", "unconfirmed")] * any(one.unconfirmed for one in results)
    flags += [Text("règle remplacée", "replaced rule")] * any(one.replaced_rules for one in results)
    return [Badge("warning", flag) for flag in flags]


def _remarks(result: Result, element: ElementAudit) -> list[Text]:
    asked = dict.fromkeys(joined("", (one.title, " (", wording.keys_to_give(one), ")")) for one in result._missing)
    remarks = [*result.reasons, *[labelled(Text("À donner", "To give"), joined(" ; ", asked))] * bool(asked)]
    caveats = wording.caveats(result, lambda name: _in_words(name, element))
    return [*remarks, *filter(None, [wording.advice(result)]), *caveats, *map(wording.stale, result._stale)]


def _in_words(name: str, element: ElementAudit) -> Text:
    """The id of a rule, or the path of an input or of a list's item, such as `cases[2].Mu`."""
    if rule := element._design.rulebook.rules.get(name):
        return joined("", (rule.title, f" ({rule.clause})"))
    shape, words = element._element.shape, []
    for key, number in re.findall(r"(\w+)(?:\[(\d+)\])?", name):
        declared = shape.inputs.get(key)
        shape = (declared.shape if declared else shape.children.get(key)) or shape
        words.append(joined(" ", (shape.title, number)) if number else declared.title if declared else shape.title)
    return joined(", ", words)


def _chapter(chapter: Chapter) -> Section:
    number, name, element, clauses = chapter
    design, source = element._design, element._element
    title = Phrase((f"{number}. {name} — ", element.title, "  ", _verdict(element.verdict, [element])))
    given: list[Block] = [Heading(Text("Données", "Inputs"), 3)]
    header: list[Cell] = [Text("Donnée", "Input"), Text("Symbole", "Symbol"), Text("Valeur", "Value"), ""]
    given.append(
        Grid([header, *input_rows(source.shape, source.data, design.rulebook, element.unread)], (50, 10, 27, 13))
    )
    given += _pictures(element)
    if assumed := list(dict.fromkeys(text for _, text in element.assumptions)):
        given += [Heading(front_matter.ASSUMPTIONS, 3), Bullets(assumed)]
    steps, calculations = trace(design, source), Calculations(design.rulebook.packs[0].name)
    cards = [_card(chapter, one, steps, calculations) for one in clauses]
    overview: list[Block] = [
        Heading(Text("Récapitulatif", "Overview"), 3),
        _table([(chapter, one) for one in clauses], False, False),
    ]
    parts = [Section(given, "group", tags={"detail": "inputs"}), Section(overview, "group")]
    parts += [Section([Heading(Text("Vérifications", "Checks"), 3), *cards], "group"), *_left_aside(element)]
    return Section([Heading(title, 2), *element.reasons, *parts], "element", f"e{number}", {"element": name})


def _pictures(element: ElementAudit) -> Iterator[Picture]:
    for sketch in sketches(element._design, element._element):
        caption = joined(" — ", filter(None, (Text("Coupe, à l'échelle", "Section, to scale"), sketch.place)))
        yield Picture(svg_of(sketch), caption)


def _card(chapter: Chapter, clause: Clause, steps: Steps, calculations: Calculations) -> Section:
    first, worked, remarks = clause.first, list[Block](), dict[Text, None]()
    for result, *others in wording.alike(clause.results):
        step, place = steps.get((result.rule, result.at)), wording.places([result, *others])
        worked += calculations.blocks(step, clause.number) if step else ()
        outcome = wording.compared(result) or ""
        worked.append(
            Phrase((_badge(result), "  ", Span(outcome, "strong"), "  ", _bar(result), "  ", place), "outcome")
        )
        remarks |= dict.fromkeys(_remarks(result, chapter.element))
    notes = [wording.SECOND_HAND] * first._rule.second_hand
    notes += [Text("recommandation", "recommendation")] * (first.force == "should")
    notes += [wording.STAGES[first.stage]] * (first.stage != "design")
    reference = Span(joined(" · ", (first.clause, *notes, f"[{first.rule}]")), "muted")
    blocks: list[Block] = [
        Heading(Phrase((clause.number.text, "  ", first.title, " ", *_flags(clause.results))), 4),
        Phrase((reference, *calculations.references()), "reference"),
        *worked,
        *(Phrase((remark,), "remark") for remark in remarks),
    ]
    return Section(blocks, "card", clause.number.target, chapter.tags(clause))


def _left_aside(element: ElementAudit) -> Iterator[Section]:
    told = {one.rule for one in element.results if wording.is_told(one)}
    titles = {
        "pass": Text("Domaines de validité respectés", "Within scope"),
        "not_applicable": Text("Sans objet", "Not applicable"),
    }
    for status, title in titles.items():
        told |= (
            rules := {one.rule: one.title for one in element.results if one.status == status and one.rule not in told}
        ).keys()
        if rules:
            listed = Phrase((Span(joined(" · ", dict.fromkeys(rules.values())), "muted"),))
            yield Section([Heading(title, 3), listed], "group", tags={"detail": status})


def _not_checked(element: ElementAudit) -> list[Text]:
    other = Text("Les clauses de l'étape « {stage} ».", "The clauses of the '{stage}' stage.")
    return [*element.not_checked, *(other.fill(stage=wording.STAGES[stage]) for stage in element.other_stages)]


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


class Excerpts:
    """One element's chapter in pieces, for a page that shows them one at a time."""

    def __init__(self, element: ElementAudit) -> None:
        self._element = element

    def summary(self) -> dict[str, Cell]:
        element, worst = self._element, _highest(self._element)
        return {
            "badge": _verdict(element.verdict, [element]),
            "reservations": wording.reservations([element]),
            "bar": _bar(worst),
            "highest": wording.heading(worst) if worst else "",
        }

    def by_rule(self) -> dict[str, list[Clause]]:
        """The gravest rule comes first, and so does the gravest clause of each."""
        found: dict[str, list[Clause]] = {}
        for clause in _clauses(self._element, 1, linked=False):
            found.setdefault(clause.first.rule, []).append(clause)
        return found

    def row(self, clauses: Sequence[Clause]) -> dict[str, Cell]:
        first, results = clauses[0].first, [one for clause in clauses for one in clause.results]
        return {
            "badge": _badge(first),
            "heading": Phrase((_heading(clauses[0]._replace(results=results)), " ", *_flags(results))),
            "clause": first.clause,
            "figures": _figures(first),
            "bar": _bar(first),
        }

    def calculation(self, rule: str) -> Iterator[Block]:
        """With every step: no earlier clause is at hand to hold some."""
        element = self._element
        steps, chapter = trace(element._design, element._element), Chapter(1, element.id, element, [])
        for clause in self.by_rule().get(rule, ()):
            card = _card(chapter, clause, steps, Calculations(element._design.rulebook.packs[0].name))
            yield from (block for block in card.blocks if not isinstance(block, Heading))

    def pictures(self) -> Iterator[Picture]:
        return _pictures(self._element)

    def limits(self) -> Iterator[Block]:
        element = self._element
        assumed = list(dict.fromkeys(text for _, text in element.assumptions))
        for title, texts in ((front_matter.ASSUMPTIONS, assumed), (front_matter.NOT_CHECKED, _not_checked(element))):
            if texts:
                yield from (Heading(title, 3), Bullets(texts))
        yield from _left_aside(element)
