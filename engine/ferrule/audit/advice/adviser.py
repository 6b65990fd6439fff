"""Advise on each element: single changes first, then pairs, then more. A full audit has the last word on each."""

import dataclasses
import itertools
from collections.abc import Callable, Iterable, Iterator, Sequence

from ferrule.audit.advice.bounds import bounds_of
from ferrule.audit.advice.moves import Handle, changed, is_kept, measured, steel_mass
from ferrule.audit.advice.results import Advice, ElementAdvice, Option
from ferrule.audit.advice.search import Search, State, levers_in
from ferrule.audit.auditor import audit_element
from ferrule.audit.results import UNDECIDED, Audit, ElementAudit, Reading, Result, is_warning
from ferrule.design.records import Data
from ferrule.knowledge.model import STAGES, Measure, ValueType
from ferrule.problems import bad_input
from ferrule.text import Text, with_suggestion

_ENOUGH_OPTIONS, _MOST_OPTIONS, _MOST_WITHHELD = 3, 4, 2
# In the tracker's units of work. A million take about a second.
_EFFORT_ON_A_PAIR, _EFFORT_ON_PAIRS, _EFFORT_ON_MORE = 150_000, 500_000, 700_000

_NO_LEVER = Text(
    "Ce type d'élément ne déclare aucune donnée modifiable : seules les bornes de chaque vérification sont données.",
    "This type of element declares no input that may change: only the bounds of each check are given.",
)
_NO_OPTION = Text(
    "Aucune solution trouvée parmi les valeurs que ce type d'élément admet.",
    "No option was found among the values that this type of element allows.",
)
_GIVE_FIRST = Text("Donnez d'abord : {keys}.", "First give: {keys}.")
_KEPT = Text("Données conservées : {keys}.", "Inputs kept: {keys}.")
_OUTDATED = Text(
    "Pas de modification de {keys} : ces données ne suivraient pas : {stale}.",
    "No change to {keys} is offered, as these given inputs would not follow: {stale}.",
)
_BY_REVIEW = Text(
    "Aucun calcul n'est en cause : le verdict tient à la revue ou au mode strict.",
    "No calculation is at fault: the verdict comes from the review or from strict mode.",
)
_WITHOUT_REVIEW = Text(
    "Les solutions sont vérifiées sans les réponses de la revue : une clause rejetée reste à reprendre.",
    "Options are audited without the answers of the review: a clause that was rejected is still to be settled.",
)
_NO_LIGHTER = Text("Aucun ferraillage plus léger n'a été trouvé.", "No lighter steel was found.")
_NO_STEEL = Text(
    "Ce type d'élément ne déclare aucun acier à alléger.", "This type of element declares no steel to lighten."
)


def advise_on(audit: Audit, keep: Iterable[str] = (), optimise: bool = False, ids: Sequence[str] = ()) -> Advice:
    """On the elements of these `ids`, or on all. Raises InputError for an unknown id, or key to keep."""
    present = [one.id for one in audit.elements]
    for name in (name for name in ids if name not in present):
        message = Text("Élément inconnu « {name} ».", "Unknown element '{name}'.")
        raise bad_input(with_suggestion(message.fill(name=name), name, present))
    kept = tuple(dict.fromkeys(key.strip() for request in keep for key in request.split(",")))
    known = dict.fromkeys(key for one in audit.elements for key in one._element.shape.inputs)
    for key in (key for key in kept if key not in known):
        message = Text("Aucun élément n'a de donnée « {key} » à conserver.", "No element has an input '{key}' to keep.")
        raise bad_input(with_suggestion(message.fill(key=key), key, known))
    audit = dataclasses.replace(audit, elements=tuple(one for one in audit.elements if not ids or one.id in ids))
    elements = (
        ElementAdvice(one) if one.verdict == "pass" and not optimise else _Adviser(one, audit.stages, kept).advice()
        for one in audit.elements
    )
    return Advice(audit, kept, optimise, tuple(elements))


def _unmet(audit: ElementAudit) -> list[Result]:
    return [one for one in audit.results if one.force == "shall" and one.status in ("fail", *UNDECIDED)]


def _reservations(results: Iterable[Result]) -> dict[tuple[str, str | None], Result]:
    return {(one.rule, one.at): one for one in results if is_warning(one) or one.status in ("fail", "manual")}


class _Adviser:
    def __init__(self, audit: ElementAudit, stages: tuple[str, ...], keep: tuple[str, ...]) -> None:
        self._audit, self._stages = audit, stages
        self._design, self._element = audit._design, audit._element
        shape, rulebook = self._element.shape, self._design.rulebook
        handles = (Handle(lever, self._element, rulebook, stages, keep) for lever in shape.levers)
        self._usable = [one for one in handles if one.is_usable]
        self._handles = [one for one in self._usable if not any(is_kept(shape, key, keep) for key in one.keys)]
        self._kept = [key for key in keep if key in shape.inputs]
        self._fresh = [lever for lever, handle in enumerate(self._handles) if not handle.stale]
        self._search = Search(self._element, rulebook, stages, self._handles)
        self._before = _reservations(audit_element(self._element, self._design, STAGES).results)

    def advice(self) -> ElementAdvice:
        return self._lightened() if self._audit.verdict == "pass" else self._mended()

    def _lightened(self) -> ElementAdvice:
        """Steel that no requirement reads is there for a reason that the rules do not know, and stays."""
        if not any(lever.mass for lever in self._element.shape.levers):
            return ElementAdvice(self._audit, messages=(_NO_STEEL,))
        read = self._search.bits_read()
        steel = [lever for lever, handle in enumerate(self._handles) if handle.lever.mass and read >> lever & 1]
        options = tuple(self._lightest([lever for lever in steel if lever in self._fresh]))
        messages = (*[_NO_LIGHTER] * (not options), *self._outdated(self._handles[lever] for lever in steel))
        return ElementAdvice(self._audit, options, messages=messages)

    def _lightest(self, levers: Sequence[int]) -> Iterator[Option]:
        """The lightest that passes; if that brings reservations, also the lightest that breaks no other clause."""
        state = self._search.lightest(levers)
        if not levers_in(state) or (option := self._verified(state)) is None:
            return
        yield option
        if option.reservations:
            other = Search(self._element, self._design.rulebook, STAGES, self._handles, strict=True).lightest(levers)
            if levers_in(other) and other != state and (option := self._verified(other)):
                yield option

    def _mended(self) -> ElementAdvice:
        audit, search, everything = self._audit, self._search, range(len(self._handles))
        bounds = tuple(bounds_of(self._element, self._design.rulebook, self._stages, self._usable))
        if not self._element.shape.levers or not search.misses(search.start):
            unmet = _unmet(audit)
            why = [_NO_LEVER] if not self._element.shape.levers and unmet else [*audit.reasons]
            messages = (*why, *_inputs_to_give(unmet)) or (_BY_REVIEW,)
            return ElementAdvice(audit, bounds=bounds, blocking=tuple(unmet), messages=messages)
        options = self._options(self._fresh, lambda levers: True, _ENOUGH_OPTIONS)[:_MOST_OPTIONS]
        withheld = []
        if len(self._fresh) < len(everything):
            withheld = self._options(everything, self._is_stale, 0 if options else 1)[:_MOST_WITHHELD]
        if options:
            return ElementAdvice(audit, tuple(options), tuple(withheld), bounds, messages=self._reviewed())
        nearest = changed(self._element, search.data_of(search.nearest(self._fresh))) or self._element
        closest = audit_element(nearest, self._design, self._stages)
        never_met = search.never_met(self._fresh)
        unmet = [one for one in _unmet(closest) if one.rule in never_met] or _unmet(closest)
        messages = (
            _NO_OPTION,
            *closest.reasons,
            *_inputs_to_give(_unmet(closest)),
            *[_KEPT.fill(keys=", ".join(self._kept))] * bool(self._kept),
            *(() if withheld else self._outdated(self._handles)),
        )
        return ElementAdvice(audit, (), tuple(withheld), bounds, tuple(unmet), messages)

    def _reviewed(self) -> tuple[Text, ...]:
        return (_WITHOUT_REVIEW,) * any(one.review or one._stale for one in self._audit.results)

    def _is_stale(self, levers: Iterable[int]) -> bool:
        return any(self._handles[lever].stale for lever in levers)

    def _options(self, levers: Sequence[int], wanted: Callable[[Sequence[int]], bool], enough: int) -> list[Option]:
        """Ranked by their number of changes, then by the order in which the type declares its levers."""
        found: dict[tuple[int, ...], Option] = {}
        for state in self._states(levers, wanted, found, enough):
            used = tuple(levers_in(state)) if state else ()
            if state and wanted(used) and used not in found and (option := self._verified(state)):
                found[used] = option
        # Two levers may share a key: widening both sides is idle where one will do.
        ranked = [found[used] for used in sorted(found, key=lambda used: (len(used), used[::-1]))]
        return [one for one in ranked if not any(other.changes.items() < one.changes.items() for other in ranked)]

    def _states(
        self,
        levers: Sequence[int],
        wanted: Callable[[Sequence[int]], bool],
        found: dict[tuple[int, ...], Option],
        enough: int,
    ) -> Iterator[State | None]:
        search = self._search
        for lever in levers:
            if wanted([lever]) and search.may_mend([lever]):
                yield search.first_passing(search.start, lever)
        rest, limit = [lever for lever in levers if (lever,) not in found], search.work + _EFFORT_ON_PAIRS
        for pair in sorted(itertools.combinations(rest, 2), key=lambda pair: pair[::-1]):
            if len(found) < enough and search.work < limit and wanted(pair) and search.may_mend(pair):
                yield search.repair(pair, _EFFORT_ON_A_PAIR)
        sizes_first = sorted(rest, key=lambda lever: bool(self._handles[lever].lever.choices))
        for order in (rest, sizes_first) if sizes_first != rest else (rest,):
            if len(found) < min(enough, 2):
                yield search.repair(order, _EFFORT_ON_MORE // (1 + len(found)), sparing=order is rest)
        if enough and not found:
            yield search.repair(rest, _EFFORT_ON_MORE, any_form=True)

    def _verified(self, state: State) -> Option | None:
        """It must pass with the weight that it adds, and also without: weight may help, and the loads be left."""
        move, loads, design = self._search.move_of(state), self._search.loads_of(state), self._design
        if loads.data and self._passing(move.data) is None:
            return None
        if (audit := self._passing(move.data | loads.data)) is None:
            return None
        element = audit._element
        everywhere = audit if self._stages == STAGES else audit_element(element, design, STAGES)
        shape, ratios = element.shape, (one.utilisation for one in audit.results if _is_requirement(one))
        both = (element, self._element)
        return Option(
            changes=move.written,
            updated_loads=loads.written,
            utilisation=max((ratio for ratio in ratios if ratio is not None), default=None),
            reservations=tuple(
                one
                for key, one in _reservations(everywhere.results).items()
                if key not in self._before and (one.stage in self._stages or one.status == "fail")
            ),
            stale=tuple(dict.fromkeys(key for lever in levers_in(state) for key in self._handles[lever].stale)),
            _mass=_added(
                next((lever.mass for lever in shape.levers if lever.mass), None),
                *(steel_mass(shape, one.data, design.rulebook, move.data) for one in both),
            ),
            _volume=_added(shape.volume, *(measured(shape.volume, shape, one.data, design.rulebook) for one in both)),
        )

    def _passing(self, changes: Data) -> ElementAudit | None:
        if (element := changed(self._element, changes)) is None:
            return None
        return audit if (audit := audit_element(element, self._design, self._stages)).verdict == "pass" else None

    def _outdated(self, handles: Iterable[Handle]) -> Iterator[Text]:
        keys: dict[tuple[str, ...], dict[str, None]] = {}
        for handle in (handle for handle in handles if handle.stale):
            keys.setdefault(handle.stale, {})[handle.keys[0]] = None
        return (_OUTDATED.fill(keys=", ".join(own), stale=", ".join(stale)) for stale, own in keys.items())


def _is_requirement(result: Result) -> bool:
    return result.force == "shall" and result.kind == "check"


def _inputs_to_give(results: Iterable[Result]) -> list[Text]:
    keys = dict.fromkeys(key for result in results for key in result.missing)
    return [_GIVE_FIRST.fill(keys=", ".join(keys))] * bool(keys)


def _added(measure: Measure | None, after: float | None, before: float | None) -> Reading | None:
    if measure is None or after is None or before is None:
        return None
    return Reading(round(after - before, 9), ValueType("number", measure.unit))
