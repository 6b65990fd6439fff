"""An element's chapter in pieces, for a page that shows them one at a time."""

from collections.abc import Iterator, Sequence

from ferrule.audit.explanation import trace
from ferrule.audit.results import ElementAudit
from ferrule.report import front_matter, wording
from ferrule.report.blocks import (
    Block,
    Bullets,
    Cell,
    Heading,
    Phrase,
    Picture,
)
from ferrule.report.calculation import Calculations
from ferrule.report.note_chapter import clause_card, gaps_of, left_aside, pictures_of
from ferrule.report.note_clauses import (
    Chapter,
    Clause,
    clause_heading,
    clauses_of,
    figures_cell,
    flag_badges,
    most_used,
    ratio_bar,
    status_badge,
    verdict_badge,
)


class Excerpts:
    def __init__(self, element: ElementAudit) -> None:
        self._element = element

    def summary(self) -> dict[str, Cell]:
        element, worst = self._element, most_used(self._element)
        return {
            "badge": verdict_badge(element.verdict, [element]),
            "reservations": wording.reservations([element]),
            "bar": ratio_bar(worst),
            "highest": wording.heading(worst) if worst else "",
        }

    def by_rule(self) -> dict[str, list[Clause]]:
        """The gravest rule comes first, and so does the gravest clause of each."""
        found: dict[str, list[Clause]] = {}
        for clause in clauses_of(self._element, 1, linked=False):
            found.setdefault(clause.first.rule, []).append(clause)
        return found

    def row(self, clauses: Sequence[Clause]) -> dict[str, Cell]:
        first, results = clauses[0].first, [one for clause in clauses for one in clause.results]
        return {
            "badge": status_badge(first),
            "heading": Phrase((clause_heading(clauses[0]._replace(results=results)), " ", *flag_badges(results))),
            "clause": first.clause,
            "figures": figures_cell(first),
            "bar": ratio_bar(first),
        }

    def calculation(self, rule: str) -> Iterator[Block]:
        """With every step: no earlier clause is at hand to hold some."""
        element = self._element
        steps, chapter = trace(element._design, element._element), Chapter(1, element.id, element, [])
        for clause in self.by_rule().get(rule, ()):
            card = clause_card(chapter, clause, steps, Calculations(element._design.rulebook.packs[0].name))
            yield from (block for block in card.blocks if not isinstance(block, Heading))

    def pictures(self) -> Iterator[Picture]:
        return pictures_of(self._element)

    def limits(self) -> Iterator[Block]:
        element = self._element
        assumed = list(dict.fromkeys(text for _, text in element.assumptions))
        for title, texts in ((front_matter.ASSUMPTIONS, assumed), (front_matter.NOT_CHECKED, gaps_of(element))):
            if texts:
                yield from (Heading(title, 3), Bullets(texts))
        yield from left_aside(element)
