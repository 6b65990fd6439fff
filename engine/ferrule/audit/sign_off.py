"""Apply people's answers to an audit. An answer holds only for the rule and the values that it was given for."""

import dataclasses
import hashlib
import json
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Any

from ferrule.audit.auditor import audit_designs, results_of
from ferrule.audit.explanation import Step, trace
from ferrule.audit.results import Audit, Reading, Result
from ferrule.design.answers import Answer
from ferrule.design.reader import Design, Element
from ferrule.design.reviews import Entry
from ferrule.knowledge.comparison import substance
from ferrule.knowledge.model import STAGES, Rule
from ferrule.problems import InputError, Problem
from ferrule.text import Text


def allowed_answers(result: Result) -> tuple[str, ...]:
    if result.kind == "manual" and result.status in ("manual", "fail"):
        return "confirmed", "rejected"
    return ("waived",) if result.status == "fail" else ()


class Fingerprints:
    """Those of one element's results. Reviews store them, so how they are made must not change."""

    def __init__(self, design: Design, element: Element) -> None:
        self._design, self._element = design, element

    @cached_property
    def steps(self) -> dict[tuple[str, str | None], Step]:
        return trace(self._design, self._element)

    def of(self, result: Result) -> str:
        """A failure is tied to what its calculation read. A person who confirms may have looked at any input, except
        those that only a later stage reads.
        """
        values: object
        if result.kind == "manual":
            later, stages = STAGES[STAGES.index(result.stage) + 1 :], self._element.shape.first_stage
            rules = [result._rule]
            values = {key: value for key, value in self._element.data.items() if stages.get(key) not in later}
        else:
            step = self.steps.get((result.rule, result.at))
            steps = step.below() if step else []
            rules = [result._rule, *(one.rule for one in steps if one.rule)]
            given = (one for one in steps if one.origin in ("input", "given") and isinstance(one.value, Reading))
            inputs = {f"{one.node.record.path} {one.name}": _plain(one.value) for one in given}
            compared = result._comparison and [_plain(result._comparison.value), _plain(result._comparison.limit)]
            values = [result.status, compared, inputs]
        return f"r{_digest([result.clause, _substances(rules)])}-v{_digest(values)}"


def _plain(reading: Any) -> Any:
    return None if reading.type.form == "nested" else reading.raw


def _substances(rules: Iterable[Rule]) -> dict[str, object]:
    return {rule.id: substance(rule) for rule in rules}


def _digest(value: object) -> str:
    """To 9 digits, so that neither units nor the machine matter."""
    rounded = json.loads(json.dumps(value), parse_float=lambda number: f"{float(number) + 0.0:.9g}")
    return hashlib.sha256(json.dumps(rounded, sort_keys=True).encode()).hexdigest()[:10]


def signed_audit(designs: Sequence[Design], stages: tuple[str, ...], strict: bool, entries: Sequence[Entry]) -> Audit:
    """A clause that has an answer is run whatever its stage: a rejection must never go unseen."""
    signer = _Signer(_latest(entries), {element.id for design in designs for element in design.elements})
    audit = audit_designs(designs, stages, strict, signer.results)
    if signer.problems:
        raise InputError(signer.problems)
    return dataclasses.replace(audit, stale_answers=signer.stale_answers())


def _latest(entries: Sequence[Entry]) -> list[Entry]:
    """A file lists a clause's answers from the newest, and only that one counts.

    A rejection for the very same values is never hidden, though.
    """
    first: dict[object, Answer] = {}
    kept = []
    for entry in (entry for entry in entries if entry.answer.answer):
        answer, newest = entry.answer, first.setdefault((entry.file, entry.answer.clause), entry.answer)
        if answer is newest or (answer.answer == "rejected" and answer.fingerprint == newest.fingerprint):
            kept.append(entry)
    return kept


class _Signer:
    def __init__(self, entries: list[Entry], ids: set[str]) -> None:
        self.problems: list[Problem] = []
        self._by_clause: dict[tuple[str, str, str | None], list[Entry]] = {}
        for entry in entries:
            self._by_clause.setdefault(entry.answer.clause, []).append(entry)
        self._elements = {entry.answer.element for entry in entries}
        self._stale = {entry.answer: entry.answer._replace(changed="gone") for entry in entries}
        self._applied: set[Answer] = set()
        self._rejections = [entry.answer for entry in entries if entry.answer.answer == "rejected"]
        self._orphans = [answer for answer in self._rejections if answer.element not in ids]

    def stale_answers(self) -> tuple[Answer, ...]:
        return tuple(stale for answer, stale in self._stale.items() if answer not in self._applied)

    def results(self, element: Element, design: Design, stages: tuple[str, ...]) -> list[Result]:
        if element.id not in self._elements and not self._orphans:
            return results_of(element, design, stages)
        fingerprints, results = Fingerprints(design, element), []
        for result in results_of(element, design, STAGES):
            if entries := self._by_clause.get((element.id, result.rule, result.at)):
                result = self._signed(result, fingerprints.of(result), entries)
            results.append(result)
        results = [
            self._with_strays(one, element.id, fingerprints) if one.status == "manual" else one for one in results
        ]
        return [one for one in results if one.stage in stages or one.review or (one._stale and allowed_answers(one))]

    def _with_strays(self, result: Result, element_id: str, fingerprints: Fingerprints) -> Result:
        """A rejection follows its clause to another place of the element, and to the element under a new id."""
        moved = [one for one in self._rejections if one.element == element_id and one not in self._applied]
        renamed = [one for one in self._orphans if one.fingerprint == fingerprints.of(result)]
        strays = (self._stale[one] for one in (*moved, *renamed) if one.rule == result.rule and not result.review)
        return dataclasses.replace(result, _stale=tuple(dict.fromkeys((*result._stale, *strays))))

    def _signed(self, result: Result, fingerprint: str, entries: list[Entry]) -> Result:
        allowed = allowed_answers(result)
        fresh = [entry for entry in entries if allowed and entry.answer.fingerprint == fingerprint]
        stale = [entry.answer for entry in entries if entry not in fresh]
        for answer in stale:
            same_rule = answer.fingerprint.partition("-")[0] == fingerprint.partition("-")[0]
            self._stale[answer] = answer._replace(changed="gone" if not allowed else "values" if same_rule else "rule")
        if not fresh:
            return dataclasses.replace(result, _stale=tuple(map(self._stale.__getitem__, stale)))
        answer = fresh[0].answer
        for entry in fresh:
            if entry.answer.answer not in allowed:
                self.problems.append(entry.problem(_ONLY_WAIVED if "waived" in allowed else _NEVER_WAIVED))
            elif entry.answer.answer != answer.answer:
                self.problems.append(entry.problem(Text("Deux réponses se contredisent.", "Two answers disagree.")))
            elif entry.answer in self._applied:
                self.problems.append(entry.problem(_AMBIGUOUS))
        self._applied |= {entry.answer for entry in fresh}
        if (unsettled := result._unsettled) is not None:
            # A waiver is for what failed. The rest of the clause must still be decided.
            result = dataclasses.replace(result, _missing=unsettled.missing, reasons=unsettled.reasons)
        status = "fail" if answer.answer == "rejected" else result.status
        return dataclasses.replace(result, review=answer, status=status)


_AMBIGUOUS = Text(
    "Plusieurs fichiers ont un élément de ce repère : vérifiez chacun avec sa propre liste.",
    "Several files have an element of this id: check each with its own checklist.",
)
_ONLY_WAIVED = Text(
    "Une vérification calculée ne se confirme ni ne se rejette : elle n'admet qu'une dérogation.",
    "A computed check is neither confirmed nor rejected: it can only be waived.",
)
_NEVER_WAIVED = Text(
    "Une clause à confirmer se confirme ou se rejette : la dérogation vaut pour un calcul non conforme.",
    "A clause to confirm is confirmed or rejected: a waiver is for a failed calculation.",
)
