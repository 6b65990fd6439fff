"""Which results a change of rules moves, and which clause moves each."""

import dataclasses
import math
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from ferrule.audit.auditor import audit_designs
from ferrule.audit.results import UNDECIDED, VERDICTS, Audit, ElementAudit, Result
from ferrule.design.reader import Design
from ferrule.knowledge.comparison import EFFECTIVE, changed_declarations, compare
from ferrule.knowledge.model import Rule
from ferrule.knowledge.rulebook import Rulebook
from ferrule.language.runtime import order
from ferrule.text import Text


class Shift(NamedTuple):
    """One result before and after. Across codes: the worst result of a `subject` under each."""

    old: Result | None
    new: Result | None
    causes: tuple[Rule, ...] = ()
    subject: tuple[str, Text] | None = None

    @property
    def result(self) -> Result:
        result = self.new or self.old
        assert result is not None
        return result


class ElementImpact(NamedTuple):
    old: ElementAudit
    new: ElementAudit
    shifts: list[Shift]


class Impact(NamedTuple):
    """`declarations` names the kinds and categories that differ: they too can move a result."""

    old: Audit
    new: Audit
    elements: list[ElementImpact]
    declarations: list[str]


def impact_of(pairs: Sequence[tuple[Design, Design]], stages: tuple[str, ...]) -> Impact:
    """Each pair is one design, read under the old rules and under the new."""
    comparisons: dict[tuple[int, int], frozenset[str]] = {}
    watched, owners, declarations = [], [], dict[str, None]()
    for old, new in pairs:
        books = old.rulebook, new.rulebook
        if (key := (id(books[0]), id(books[1]))) not in comparisons:
            comparisons[key] = frozenset(change.rule.id for change in compare(*books) if change.nature in EFFECTIVE)
        watched.append([_watching(design, comparisons[key]) for design in (old, new)])
        owners += [(watched[-1][0].rulebook, watched[-1][1].rulebook)] * len(old.elements)
        if _codes(books[0]) == _codes(books[1]):
            declarations |= dict.fromkeys(changed_declarations(*books))
    before, after = (audit_designs(designs, stages, strict=False) for designs in zip(*watched, strict=True))
    elements = [
        ElementImpact(old, new, sorted(_shifts(old, new, *books), key=_gravity))
        for old, new, books in zip(before.elements, after.elements, owners, strict=True)
    ]
    return Impact(before, after, sorted(elements, key=_element_gravity), list(declarations))


def _watching(design: Design, changed: frozenset[str]) -> Design:
    return dataclasses.replace(design, rulebook=dataclasses.replace(design.rulebook, watched=changed))


def _codes(rulebook: Rulebook, element_type: str | None = None) -> set[str]:
    return {pack.id for pack in rulebook.packs if (element_type in pack.covers if element_type else pack.covers)}


def _shifts(old: ElementAudit, new: ElementAudit, before: Rulebook, after: Rulebook) -> Iterator[Shift]:
    if _codes(before, old.type) & _codes(after, new.type):
        return _by_rule(old, new, before, after)
    return _by_subject(old, new, before.subjects | after.subjects)


def _by_rule(old: ElementAudit, new: ElementAudit, before: Rulebook, after: Rulebook) -> Iterator[Shift]:
    olds, news = ({(result.rule, result.at): result for result in element.results} for element in (old, new))
    for key in {**news, **olds}:
        first, second = olds.get(key), news.get(key)
        if _moved(first, second):
            read = [name for result in (second, first) if result for name in result._watched]
            causes = dict.fromkeys([key[0]] * (key[0] in after.watched) + read) or _possible_causes(
                key[0], before, after
            )
            yield Shift(first, second, tuple(after.rules.get(name) or before.rules[name] for name in causes))


def _possible_causes(rule_id: str, *rulebooks: Rulebook) -> list[str]:
    """A quantity that ceased to apply leaves no trace in a result."""
    changed = sorted(rulebooks[0].watched)
    return [name for name in changed if any(rule_id in book.dependents(name) for book in rulebooks)]


def _moved(old: Result | None, new: Result | None) -> bool:
    if old is None or new is None:
        return any(result and result.status != "not_applicable" for result in (old, new))
    if old.status != new.status or (old.force != new.force and old.status != "not_applicable"):
        return True
    if old.utilisation is not None and new.utilisation is not None:
        return order(old.utilisation, new.utilisation) != 0
    return old._comparison != new._comparison


def _by_subject(old: ElementAudit, new: ElementAudit, subjects: dict[str, Text]) -> Iterator[Shift]:
    other = Text("Autres", "Other")
    for subject in dict.fromkeys(result.subject for result in (*old.results, *new.results)):
        first, second = (_worst(result for result in one.results if result.subject == subject) for one in (old, new))
        if any(result and result.status != "manual" for result in (first, second)):
            yield Shift(first, second, subject=(subject or "other", subjects.get(subject or "", other)))


def _worst(results: Iterable[Result]) -> Result | None:
    told = (one for one in results if one.status != "not_applicable" and (one.kind, one.status) != ("scope", "pass"))
    return min(told, key=_severity, default=None)


def _severity(result: Result | None) -> tuple[int, float]:
    """The worst sorts first: failed and undecided requirements, then recommendations, then what passes."""
    if result is None or result.status == "not_applicable":
        return 6, 0
    if result.status == "fail":
        return (0 if result.force == "shall" else 2), -(result.utilisation or math.inf)
    if result.status in UNDECIDED:
        return (1 if result.force == "shall" else 3), 0
    return (4 if result.status == "pass" else 5), -(result.utilisation or 0)


def _gravity(shift: Shift) -> tuple[int, int, float, tuple[int, float]]:
    """What became worse, then what is no longer as it was, then the rest: each by its new severity."""
    old, new = _severity(shift.old), _severity(shift.new)
    return min(new[0], 4), old[0] == new[0], new[1], old


def _element_gravity(element: ElementImpact) -> tuple[int, int, object]:
    old, new = (VERDICTS.index(audit.verdict) for audit in (element.old, element.new))
    return (
        (0 if new < old else 1 if new > old else 2 if element.shifts else 3),
        new,
        list(map(_gravity, element.shifts[:1])),
    )
