"""A checklist to fill in and read back, as a workbook or as YAML. Neither drops what an earlier one held."""

import math
from collections.abc import Iterator

import yaml

from ferrule.design.answers import CHOICES, FIELDS, FORMAT, FORMAT_KEY, PRINTED, Answer
from ferrule.report import front_matter, wording
from ferrule.report.blocks import plain
from ferrule.report.checklist import (
    BASIC_INPUTS,
    TITLE,
    Checklist,
    Item,
    Part,
    choices,
    clause_of,
    finding,
    title_of,
    turned,
)
from ferrule.report.workbook import Column, Sheet, Value, as_workbook
from ferrule.text import Language, Text, joined, printable

_EARLIER = Text("Réponses antérieures", "Earlier answers")
_WIDTHS = {"element": 10, "stage": 9, "subject": 15, "title": 32, "clause": 18, "requirement": 42, "status": 14}
_WIDTHS |= {"answer": 14, "name": 16, "date": 11, "remark": 34, "finding": 28, "data": 34}
_WIDTHS |= {"rule": 38, "at": 16, "fingerprint": 25}
_TO_FILL = ("answer", "name", "date", "remark")
_HOW = Text(
    "Une clause à confirmer est confirmée ou rejetée ; une non-conformité peut recevoir une dérogation, motivée en "
    "observation. Signez de votre nom, puis : ferrule check FICHIER --review LISTE",
    "A clause to confirm is confirmed or rejected; a failure may be waived, with its reason as a remark. Sign with "
    "your name, then run: ferrule check FILE --review LIST",
)


def _word(answer: Answer) -> Text | str:
    return next((label for choice, label in CHOICES.items() if choice == answer.answer), answer.answer)


def _stored(answer: Answer) -> dict[str, Value]:
    return {key: getattr(answer, key) for key in FIELDS} | {"answer": _word(answer)}


def _line(part: Part, item: Item, placed: dict[tuple[str, str, str | None], Answer]) -> Answer:
    clause = clause_of(part, item)
    return placed.get(clause) or Answer(*clause, item.fingerprint, "", "", "", "")


def checklist_workbook(checklist: Checklist, language: Language) -> bytes:
    (placed, earlier), headings = checklist.answered(), FIELDS | PRINTED
    lines = [(part, item) for part in checklist.parts for item in part.items]
    rows = [_stored(_line(part, item, placed)) | _printed(item) for part, item in lines]
    columns = [Column(key, headings[key], width, key in _TO_FILL) for key, width in _WIDTHS.items()]
    standings = [wording.standing(item.result) if item.result else "" for _, item in lines]
    sheets = [Sheet(TITLE, columns, rows, [choices(item) for _, item in lines], standings)]
    if earlier:
        kept = [column for column in columns if column.key in FIELDS]
        sheets.append(Sheet(_EARLIER, kept, list(map(_stored, earlier))))
    return as_workbook([*sheets, _about(checklist)], language)


def _about(checklist: Checklist) -> Sheet:
    facts = [(Text("Mode d'emploi", "How to use it"), [_HOW])] * bool(checklist.audit)
    facts += front_matter.facts(checklist.packs, checklist.audit)
    for part in checklist.parts:
        assumed = dict.fromkeys(text for _, text in part.element.assumptions) if part.element else {}
        facts += [(Text.plain("Type"), [part.title]), (BASIC_INPUTS, [*part.basic_inputs])] * (not part.element)
        for topic, texts in ((front_matter.ASSUMPTIONS, assumed), (front_matter.NOT_CHECKED, part.not_checked)):
            facts.append((joined(" — ", filter(None, (part.name, topic))), [*texts]))
    mark = Text.plain(f"{FORMAT_KEY}: {FORMAT}")
    return front_matter.about_sheet([*facts, *front_matter.warnings(checklist.audit), (Text.plain("Format"), [mark])])


def _printed(item: Item) -> dict[str, Value]:
    return {
        "stage": wording.STAGES[item.rule.stage],
        "subject": item.subject,
        "clause": item.rule.clause,
        "title": title_of(item),
        "requirement": plain([*item.requirement], "\n"),
        "data": joined("\n", item.data),
        "status": wording.status_word(item.result) if item.result else "",
        "finding": joined("\n", finding(item.result) if item.result else ()),
    }


def checklist_yaml(checklist: Checklist, language: Language) -> str:
    """Only the clauses that take an answer."""
    placed, earlier = checklist.answered()

    def comment(text: Text | str, margin: str = "  ") -> str:
        return f"{margin}# {printable(plain(text).say(language))}"

    lines = [comment(_HOW, ""), f"{FORMAT_KEY}: {FORMAT}", "answers:"]
    for part in checklist.parts:
        lines += [comment(wording.labelled(part.name, note)) for note in turned(part.element)]
        for item in (item for item in part.items if item.fingerprint or clause_of(part, item) in placed):
            notes = [joined(" — ", (title_of(item), item.rule.clause)), *map(plain, item.requirement)]
            lines += map(comment, [*notes, *(finding(item.result) if item.result else ())])
            offered = comment(joined(" | ", choices(item))) if item.fingerprint else ""
            lines += [*_entry(_line(part, item, placed), language, offered), ""]
    lines += [comment(_EARLIER)] * bool(earlier)
    return "\n".join([*lines, *(line for answer in earlier for line in _entry(answer, language, ""))]).rstrip() + "\n"


def _entry(answer: Answer, language: Language, offered: str) -> Iterator[str]:
    for index, (key, value) in enumerate(_stored(answer).items()):
        words = value.say(language) if isinstance(value, Text) else str(value or "")
        quoted = (
            " " + yaml.safe_dump(words, default_style='"', allow_unicode=True, width=math.inf).strip() if words else ""
        )
        yield f"  {' ' if index else '-'} {key}:{quoted}{offered if key == 'answer' else ''}"
