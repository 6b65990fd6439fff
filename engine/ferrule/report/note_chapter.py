"""An element's chapter in a note: its inputs, its sketch and its clauses worked out."""

from collections.abc import Iterator

from ferrule.audit.explanation import Step, trace
from ferrule.audit.results import ElementAudit
from ferrule.audit.sketch import sketches
from ferrule.report import front_matter, wording
from ferrule.report.blocks import (
    Block,
    Bullets,
    Cell,
    Grid,
    Heading,
    Phrase,
    Picture,
    Section,
    Span,
)
from ferrule.report.calculation import Calculations
from ferrule.report.drawing import svg_of
from ferrule.report.echo import input_rows
from ferrule.report.note_clauses import (
    Chapter,
    Clause,
    clause_table,
    flag_badges,
    ratio_bar,
    remarks_on,
    status_badge,
    verdict_badge,
)
from ferrule.text import Text, joined

Steps = dict[tuple[str, str | None], Step]


def chapter_section(chapter: Chapter) -> Section:
    number, name, element, clauses = chapter
    design, source = element._design, element._element
    title = Phrase((f"{number}. {name} — ", element.title, "  ", verdict_badge(element.verdict, [element])))
    given: list[Block] = [Heading(Text("Données", "Inputs"), 3)]
    header: list[Cell] = [Text("Donnée", "Input"), Text("Symbole", "Symbol"), Text("Valeur", "Value"), ""]
    given.append(
        Grid([header, *input_rows(source.shape, source.data, design.rulebook, element.unread)], (50, 10, 27, 13))
    )
    given += pictures_of(element)
    if assumed := list(dict.fromkeys(text for _, text in element.assumptions)):
        given += [Heading(front_matter.ASSUMPTIONS, 3), Bullets(assumed)]
    steps, calculations = trace(design, source), Calculations(design.rulebook.packs[0].name)
    cards = [clause_card(chapter, one, steps, calculations) for one in clauses]
    overview: list[Block] = [
        Heading(Text("Récapitulatif", "Overview"), 3),
        clause_table([(chapter, one) for one in clauses], False, False),
    ]
    parts = [Section(given, "group", tags={"detail": "inputs"}), Section(overview, "group")]
    parts += [Section([Heading(Text("Vérifications", "Checks"), 3), *cards], "group"), *left_aside(element)]
    return Section([Heading(title, 2), *element.reasons, *parts], "element", f"e{number}", {"element": name})


def pictures_of(element: ElementAudit) -> Iterator[Picture]:
    for sketch in sketches(element._design, element._element):
        caption = joined(" — ", filter(None, (Text("Coupe, à l'échelle", "Section, to scale"), sketch.place)))
        yield Picture(svg_of(sketch), caption)


def clause_card(chapter: Chapter, clause: Clause, steps: Steps, calculations: Calculations) -> Section:
    first, worked, remarks = clause.first, list[Block](), dict[Text, None]()
    for result, *others in wording.alike(clause.results):
        step, place = steps.get((result.rule, result.at)), wording.places([result, *others])
        worked += calculations.blocks(step, clause.number) if step else ()
        outcome = wording.compared(result) or ""
        worked.append(
            Phrase(
                (status_badge(result), "  ", Span(outcome, "strong"), "  ", ratio_bar(result), "  ", place), "outcome"
            )
        )
        remarks |= dict.fromkeys(remarks_on(result, chapter.element))
    notes = [wording.SECOND_HAND] * first._rule.second_hand
    notes += [Text("recommandation", "recommendation")] * (first.force == "should")
    notes += [wording.STAGES[first.stage]] * (first.stage != "design")
    reference = Span(joined(" · ", (first.clause, *notes, f"[{first.rule}]")), "muted")
    blocks: list[Block] = [
        Heading(Phrase((clause.number.text, "  ", first.title, " ", *flag_badges(clause.results))), 4),
        Phrase((reference, *calculations.references()), "reference"),
        *worked,
        *(Phrase((remark,), "remark") for remark in remarks),
    ]
    return Section(blocks, "card", clause.number.target, chapter.tags(clause))


def left_aside(element: ElementAudit) -> Iterator[Section]:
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


def gaps_of(element: ElementAudit) -> list[Text]:
    other = Text("Les clauses de l'étape « {stage} ».", "The clauses of the '{stage}' stage.")
    return [*element.not_checked, *(other.fill(stage=wording.STAGES[stage]) for stage in element.other_stages)]
