"""A checklist to read or to print: as a document, or as lines for a terminal."""

import itertools
from collections.abc import Iterator

from ferrule.audit.results import Result
from ferrule.design.answers import PRINTED
from ferrule.report import front_matter, wording
from ferrule.report.as_text import as_lines
from ferrule.report.blocks import (
    Badge,
    Block,
    Bullets,
    Cell,
    Document,
    Grid,
    Heading,
    Inline,
    Phrase,
    Section,
    Span,
    plain,
)
from ferrule.report.checklist import BASIC_INPUTS, TITLE, Checklist, Item, Part, choices, finding, title_of
from ferrule.report.lines import Line
from ferrule.report.wording import labelled
from ferrule.text import Text, joined

_Group = list[tuple[Item, list[Result]]]


def _groups(part: Part) -> Iterator[tuple[Text, list[tuple[Text, _Group]]]]:
    """By stage, then by subject. Places with the very same line stand together."""
    merged: dict[object, tuple[Item, list[Result]]] = {}
    for item in part.items:
        same = item.rule.id, item.requirement, item.data, item.result and (*finding(item.result), *_signed(item.result))
        merged.setdefault((*same, item.result and item.result.status), (item, []))[1].extend(
            filter(None, [item.result])
        )
    for stage, lines in itertools.groupby(merged.values(), key=lambda line: line[0].rule.stage):
        subjects = [
            (subject, list(group)) for subject, group in itertools.groupby(lines, key=lambda line: line[0].subject)
        ]
        yield labelled(PRINTED["stage"], wording.STAGES[stage]), subjects


def _signed(result: Result) -> list[Text]:
    return [wording.signature(result.review)] if result.review else []


def _heading(part: Part) -> Text:
    if part.element is None:
        return part.title
    verdict = wording.verdict_word(part.element.verdict, [part.element])
    return labelled(
        joined(" — ", (part.name, part.title)), joined("", (verdict, " (", wording.reservations([part.element]), ")"))
    )


def checklist_document(checklist: Checklist) -> Document:
    blocks = [*front_matter.opening(TITLE, checklist.packs, checklist.audit)]
    for part in checklist.parts:
        inside: list[Block] = [Heading(_heading(part), 2), *_basic_inputs(part)]
        for stage, subjects in _groups(part):
            tables = [Section([Heading(subject, 4), _table(part, group)], "group") for subject, group in subjects]
            inside.append(Section([Heading(stage, 3), *tables], "group"))
        inside += _reservations(part)
        blocks.append(Section(inside, "element", tags={"element": part.name} if part.name else {}))
    project = checklist.audit and checklist.audit.project
    return Document(TITLE, project or "", [*blocks, *front_matter.signatures()], landscape=True)


def _basic_inputs(part: Part) -> Iterator[Block]:
    yield from (Heading(BASIC_INPUTS, 3), Bullets(part.basic_inputs)) if part.basic_inputs else ()


def _reservations(part: Part) -> Iterator[Block]:
    assumed = list(dict.fromkeys(text for _, text in part.element.assumptions)) if part.element else []
    for title, texts in ((front_matter.ASSUMPTIONS, assumed), (front_matter.NOT_CHECKED, part.not_checked)):
        yield from (Heading(title, 3), Bullets(texts)) if texts else ()


def _table(part: Part, group: _Group) -> Grid:
    columns = ("title", "requirement", "data", "status")
    rows: list[list[Cell]] = [[*(PRINTED[key] for key in columns), Text("Visa et observation", "Sign-off and remark")]]
    tags = []
    for item, results in group:
        boxes = [joined(" ", ("□", choice)) for choice in choices(item)]
        outcome: list[Inline | Phrase] = [*boxes]
        tags.append({"results": " ".join(f"{one.rule}@{one.at or ''}" for one in results) or f"{item.rule.id}@"})
        if result := item.result:
            outcome = [Badge(wording.standing(result), wording.status_word(result)), *finding(result)]
            tags[-1] |= {"status": wording.standing(result), "element": part.name}
        title: Cell = [title_of(item, results), Span(item.rule.clause, "muted")]
        rows.append(
            [title, [*item.requirement], [*item.data], outcome, [*(_signed(result) or boxes)] if result else ""]
        )
    return Grid(rows, (20, 31, 19, 16, 14) if part.element else (17, 41, 21, 10, 11), tags=tags)


def checklist_lines(checklist: Checklist) -> list[Line]:
    lines = as_lines(front_matter.opening(TITLE, checklist.packs, checklist.audit))
    for part in checklist.parts:
        lines += [Line(), Line(_heading(part), style="bold reverse"), *as_lines(_basic_inputs(part))]
        for stage, subjects in _groups(part):
            lines += [Line(), Line(stage, style="bold")]
            for subject, group in subjects:
                lines += [Line(subject, 2, "bold"), *(line for entry in group for line in _item_lines(*entry))]
        lines += as_lines(_reservations(part))
    return lines


def _item_lines(item: Item, results: list[Result]) -> Iterator[Line]:
    result = item.result
    box = joined("", ("[", wording.status_word(result) if result else " ", "]"))
    yield Line(joined(" ", (box, title_of(item, results))), 4, wording.STYLES.get(result.status, "") if result else "")
    yield Line(f"{item.rule.clause}  [{item.rule.id}]", 8, "dim")
    yield from (Line(plain(line), 8) for line in item.requirement)
    if found := result and [*finding(result), *_signed(result)]:
        yield Line(labelled(PRINTED["finding"], joined(" ; ", found)), 8)
    if item.data:
        yield Line(labelled(PRINTED["data"], joined(" ; ", item.data)), 8, "dim")
