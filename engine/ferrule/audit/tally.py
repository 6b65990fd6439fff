"""Count the outcomes of many elements, without giving each its own results."""

from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ferrule.audit.auditor import swap_assumptions, unread_keys, verdict_of
from ferrule.audit.batches import Batch, Finding, batches
from ferrule.audit.bulk import Progress, sampled, windows
from ferrule.audit.doubts import unusual_inputs
from ferrule.audit.results import UNDECIDED, Assumption, Audit, Result, Verdict, is_warning, worst_verdict
from ferrule.design.reader import Design, Element
from ferrule.language.lanes import Array, Lanes
from ferrule.language.undecided import Missing
from ferrule.text import Text


@dataclass
class Concern:
    """A clause that some elements do not pass. `result` is that of the `worst` of them, but for its figures."""

    result: Result
    worst: Element
    file: str | None
    utilisation: float
    elements: int = 0


@dataclass
class Tally:
    """The counters count elements. `sample` is the audit of one element of each type."""

    sample: Audit
    verdicts: list[tuple[Element, str | None, Verdict]] = field(default_factory=list)
    warnings: int = 0
    to_confirm: int = 0
    concerns: dict[tuple[str, str], Concern] = field(default_factory=dict)
    reasons: Counter[Text] = field(default_factory=Counter)
    missing: Counter[Missing] = field(default_factory=Counter)
    assumptions: Counter[Assumption] = field(default_factory=Counter)
    unconfirmed: Counter[str] = field(default_factory=Counter)
    given: Counter[str] = field(default_factory=Counter)
    unread: Counter[str] = field(default_factory=Counter)
    unusual: list[tuple[Element, Text]] = field(default_factory=list)

    @property
    def verdict(self) -> Verdict:
        return worst_verdict(verdict for _, _, verdict in self.verdicts)


def tally_of(designs: Sequence[Design], stages: tuple[str, ...], strict: bool, progress: Progress) -> Tally:
    tally = Tally(sampled(designs, stages, strict))
    for design in designs:
        for elements in windows(design):
            verdicts: dict[int, Verdict] = {}
            for batch in batches(elements, design.rulebook, stages):
                members = [elements[index] for index in batch.indexes]
                _count(tally, batch, members, design)
                verdicts.update(zip(batch.indexes, _verdicts(tally, batch, members, design), strict=True))
                progress(len(members))
            tally.verdicts += [(element, design.file, verdicts[index]) for index, element in enumerate(elements)]
    return tally


def _verdicts(tally: Tally, batch: Batch, members: list[Element], design: Design) -> Iterable[Verdict]:
    """A verdict depends on which sorts of result an element has, so one result stands for each sort."""
    sorts: dict[Hashable, tuple[int, Result]] = {}
    held = np.zeros(len(members), np.int64)
    for positions, result in (finding for check in batch.checks for finding in check):
        held[positions] |= sorts.setdefault((result.kind, result.force, result.status), (1 << len(sorts), result))[0]
    known: dict[tuple[int, bool], tuple[Verdict, tuple[Text, ...]]] = {}
    for element, bits in zip(members, held.tolist(), strict=True):
        doubts = [(element, doubt) for doubt in unusual_inputs(element.shape, element.data)]
        if (key := (bits, bool(doubts))) not in known:
            results = [result for bit, result in sorts.values() if bits & bit]
            known[key] = verdict_of(results, element, design, tally.sample.strict, bool(doubts))
        verdict, reasons = known[key]
        if doubts or reasons:
            tally.unusual += doubts
            tally.warnings += len(doubts)
            tally.reasons.update(reasons)
        yield verdict


def _count(tally: Tally, batch: Batch, members: list[Element], design: Design) -> None:
    size = len(members)
    touched: dict[tuple[str, Hashable], Array] = {}

    def touch(counter: str, keys: Iterable[Hashable], positions: Array) -> None:
        for key in keys:
            if (counter, key) not in touched:
                touched[counter, key] = np.zeros(size, bool)
            touched[counter, key][positions] = True

    for finding in (finding for check in batch.checks for finding in check):
        positions, result = finding
        tally.warnings += len(positions) * is_warning(result)
        tally.to_confirm += len(positions) * (result.status == "manual")
        touch("missing", result._missing, positions)
        touch("assumptions", result.assumptions, positions)
        touch("unconfirmed", result.unconfirmed_rules if result.status != "not_applicable" else (), positions)
        touch("given", result.given, positions)
        if result.status in ("fail", "manual", *UNDECIDED):
            touch("concerns", [(result.rule, result.status)], positions)
            _keep_worst(tally, finding, members, design)
    for (counter, key), mask in touched.items():
        if counter == "concerns":
            tally.concerns[key].elements += int(mask.sum())  # type: ignore[index]
        else:
            getattr(tally, counter)[key] += int(mask.sum())
    tally.unread.update(dict.fromkeys(unread_keys(members[0]), size))
    tally.assumptions.update(dict.fromkeys(swap_assumptions(members[0], design), size))


def _keep_worst(tally: Tally, finding: Finding, members: list[Element], design: Design) -> None:
    positions, result = finding
    utilisation: Any = result.utilisation
    ratios = utilisation.array if type(utilisation) is Lanes else np.array([utilisation or 0.0])
    worst = Concern(result, members[positions[ratios.argmax()]], design.file, float(ratios.max()))
    known = tally.concerns.setdefault((result.rule, result.status), worst)
    if worst.utilisation > known.utilisation:
        worst.elements, tally.concerns[result.rule, result.status] = known.elements, worst
