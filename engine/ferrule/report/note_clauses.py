"""The clauses of a note, and the cells and table that show them."""

import math
import re
from collections.abc import Sequence
from typing import NamedTuple

from ferrule.audit.results import ElementAudit, Result
from ferrule.report import wording
from ferrule.report.blocks import (
    Badge,
    Bar,
    Cell,
    Grid,
    Inline,
    Phrase,
    Span,
)
from ferrule.report.wording import labelled
from ferrule.text import Text, joined

CHECK, _RATIO = Text("Vérification", "Check"), Text("Taux", "Ratio")


_RESULT, _FIGURES = Text("Résultat", "Result"), Text("Valeur et limite", "Value and limit")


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


def clauses_of(element: ElementAudit, chapter: int, linked: bool) -> list[Clause]:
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


def status_badge(result: Result) -> Badge:
    return Badge(wording.standing(result), wording.status_word(result))


def ratio_bar(result: Result | None) -> Inline:
    return "" if result is None or result.utilisation is None else Bar(result.utilisation, wording.utilisation(result))


def verdict_badge(verdict: str, elements: Sequence[ElementAudit]) -> Badge:
    word = wording.verdict_word(verdict, elements)
    return Badge(verdict if word == wording.VERDICTS[verdict] else "waived", word)


def most_used(element: ElementAudit) -> Result | None:
    binding = (one for one in element.results if one.force == "shall" and one.utilisation is not None)
    return max((one for one in binding if one.kind == "check"), key=lambda one: one.utilisation or 0, default=None)


def clause_table(listed: list[tuple[Chapter, Clause]], with_remarks: bool, with_names: bool = True) -> Grid:
    rows: list[list[Cell]] = [[Text("N°", "No."), _RESULT, CHECK, _FIGURES, _RATIO]]
    for chapter, clause in listed:
        first = clause.first
        name = (Span(f"{chapter.name} ", "strong"),) * with_names
        check: list[Inline | Phrase] = [
            Phrase((*name, clause_heading(clause), " ", *flag_badges(clause.results))),
            Span(first.clause, "muted"),
        ]
        check += [Span(remark, "muted") for remark in remarks_on(first, chapter.element)] if with_remarks else []
        rows.append([clause.number, status_badge(first), check, figures_cell(first), ratio_bar(first)])
    return Grid(rows, (6, 17, 43, 19, 15), tags=[chapter.tags(clause) for chapter, clause in listed])


def clause_heading(clause: Clause) -> Text:
    worst, *others = wording.alike(clause.results)
    more = f" (+{sum(map(len, others))})" * bool(others)
    return joined("", (joined(" — ", filter(any, (clause.first.title, wording.places(worst)))), more))


def figures_cell(result: Result) -> Cell:
    if result._comparison is None:
        return ""
    value, limit = result._comparison.show()
    return [value, limit if result.status == "pass" else joined(" ", (Text("il faut", "must be"), limit))]


def flag_badges(results: Sequence[Result]) -> list[Inline]:
    flags = [Text("non confirmée", "unconfirmed")] * any(one.unconfirmed for one in results)
    flags += [Text("règle remplacée", "replaced rule")] * any(one.replaced_rules for one in results)
    return [Badge("warning", flag) for flag in flags]


def remarks_on(result: Result, element: ElementAudit) -> list[Text]:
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
