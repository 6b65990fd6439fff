"""Audit more elements than the memory could hold the results of, and give them one at a time."""

import dataclasses
from collections.abc import Callable, Iterator, Sequence
from typing import Any

import numpy as np

from ferrule.audit.auditor import audit_designs, element_audit, results_of
from ferrule.audit.batches import OWN_FIGURES, Batch, Finding, batches
from ferrule.audit.results import Audit, Comparison, ElementAudit, Reading, Result
from ferrule.design.reader import Design, Element
from ferrule.language.lanes import Lanes

_WINDOW = 20_000
Progress = Callable[[int], None]
"""Is told how many more elements are done."""


def windows(design: Design) -> Iterator[Sequence[Element]]:
    return (design.elements[start : start + _WINDOW] for start in range(0, len(design.elements), _WINDOW))


def sampled(designs: Sequence[Design], stages: tuple[str, ...], strict: bool) -> Audit:
    """The audit of one element of each type. All that it says of the rules and of the files holds for the whole."""
    samples = [tuple({one.shape: one for one in design.elements}.values()) for design in designs]
    pairs = zip(designs, samples, strict=True)
    return audit_designs([dataclasses.replace(design, elements=kept) for design, kept in pairs], stages, strict)


def element_audits(
    designs: Sequence[Design], stages: tuple[str, ...], strict: bool, progress: Progress
) -> Iterator[ElementAudit]:
    """In the order of the files."""
    for design in designs:
        for elements in windows(design):
            places: dict[int, tuple[_Unpacker, int]] = {}
            for batch in batches(elements, design.rulebook, stages):
                unpacker = _Unpacker(batch)
                places |= {index: (unpacker, position) for position, index in enumerate(batch.indexes)}
            for index, element in enumerate(elements):
                unpacker, position = places.pop(index)
                results = unpacker.results(position) or results_of(element, design, stages)
                yield element_audit(element, design, results, stages, strict)
                progress(1)


class _Unpacker:
    """Gives each element of a batch its own results."""

    def __init__(self, batch: Batch) -> None:
        size = len(batch.indexes)
        self._findings = [finding for check in batch.checks for finding in check]
        self._varies = [_varies(finding.result) for finding in self._findings]
        self._quotes_figures = np.zeros(size, bool)
        # For each element and each check: which finding, and where the element stands in it.
        self._places = np.empty((size, len(batch.checks), 2), np.int32)
        numbered = ((check, one) for check, findings in enumerate(batch.checks) for one in findings)
        for number, (check, (positions, result)) in enumerate(numbered):
            self._places[positions, check, 0], self._places[positions, check, 1] = number, np.arange(len(positions))
            if OWN_FIGURES in (*result.reasons, *(result._unsettled.reasons if result._unsettled is not None else ())):
                self._quotes_figures[positions] = True

    def results(self, position: int) -> list[Result] | None:
        """None for an element that must be audited alone."""
        if self._quotes_figures[position]:
            return None
        return [
            _own(self._findings[number], rank) if self._varies[number] else self._findings[number].result
            for number, rank in self._places[position].tolist()
        ]


def _varies(result: Result) -> bool:
    comparison = result._comparison
    return comparison is not None and Lanes in (type(comparison.value.raw), type(comparison.limit.raw))


def _own(finding: Finding, rank: int) -> Result:
    def figure(number: Any) -> Any:
        return number.array.item(rank) if type(number) is Lanes else number

    shared = finding.result
    assert shared._comparison is not None
    value, operator, limit = shared._comparison
    value, limit = Reading(figure(value.raw), value.type), Reading(figure(limit.raw), limit.type)
    own = object.__new__(Result)  # Ten times as fast as dataclasses.replace.
    vars(own).update(
        vars(shared),
        utilisation=figure(shared.utilisation),
        _value=value,
        _comparison=Comparison(value, operator, limit),
    )
    return own
