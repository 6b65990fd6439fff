"""Search the levers of an element for values that leave no requirement unmet.

Only a lever that an unmet check has read can mend it, so each step moves one of those. Effort is counted in values
read, not in seconds, so that the same design always gets the same advice.
"""

import heapq
import itertools
import math
from collections.abc import Collection, Iterable, Sequence
from typing import NamedTuple

from ferrule.audit.advice.moves import Handle, Move, changed, reweighed
from ferrule.audit.advice.trial import Site, Trial
from ferrule.design.reader import Element
from ferrule.design.records import Data
from ferrule.knowledge.rulebook import Rulebook
from ferrule.language.undecided import Undecided
from ferrule.language.verdicts import Outcome

UNCHANGED = -1
State = tuple[int, ...]
"""The number of the move that each lever makes."""

# The excess of a check that is undecided or has no ratio: worse than any that shows which way to go.
_UNMEASURED = 20.0


class Miss(NamedTuple):
    """`excess` is the utilisation. `bits` has one for each lever that the check read."""

    excess: float
    bits: int
    rule: str


def _excess(outcome: Outcome | Undecided | bool) -> float:
    if isinstance(outcome, Undecided):
        return _UNMEASURED
    if isinstance(outcome, bool) or outcome.holds:
        return 0.0
    return min(max(outcome.utilisation or _UNMEASURED, 1.0), _UNMEASURED - 1)


def _moved(state: State, lever: int, move: int) -> State:
    return (*state[:lever], move, *state[lever + 1 :])


def levers_in(state: State) -> list[int]:
    return [lever for lever, move in enumerate(state) if move != UNCHANGED]


class Search:
    """If `strict`, recommendations count as requirements."""

    def __init__(
        self, element: Element, rulebook: Rulebook, stages: tuple[str, ...], handles: list[Handle], strict: bool = False
    ) -> None:
        self.handles, self._strict = handles, strict
        self.start: State = (UNCHANGED,) * len(handles)
        self._element, self._rulebook, self._stages = element, rulebook, stages
        bits: dict[str, int] = {}
        for lever, handle in enumerate(handles):
            bits |= {key: bits.get(key, 0) | 1 << lever for key in handle.keys + handle.loads}
        self._trial = Trial(element.shape, element.data, rulebook, bits)
        lists = (one.shape for one in element.shape.inputs.values() if one.shape)
        self._inherited = {key for shape in lists for key, one in shape.inputs.items() if one.inherited}
        self._loaded = self.start
        self._misses: dict[State, dict[Site, Miss]] = {}
        self._loads: dict[State, Move] = {}
        self._culprits: list[Site] = []

    @property
    def work(self) -> int:
        return self._trial.tracker.work

    def move_of(self, state: State) -> Move:
        moves = [self.handles[lever].moves[state[lever]] for lever in levers_in(state)]
        return Move(
            {key: value for move in moves for key, value in move.written.items()},
            {key: value for move in moves for key, value in move.data.items()},
        )

    def loads_of(self, state: State) -> Move:
        """The given loads, with the weight that this state adds."""
        sizes = tuple(move if handle.loads else UNCHANGED for move, handle in zip(state, self.handles, strict=True))
        if sizes not in self._loads:
            loads = dict.fromkeys(key for lever in levers_in(sizes) for key in self.handles[lever].loads)
            self._loads[sizes] = reweighed(self._element, self._rulebook, loads, self.move_of(sizes).data)
        return self._loads[sizes]

    def data_of(self, state: State) -> Data:
        return self.move_of(state).data | self.loads_of(state).data

    def misses(self, state: State) -> dict[Site, Miss]:
        """The requirements that fail or are undecided."""
        if state not in self._misses:
            self._load(state)
            found = self._misses[state] = {}
            for site, node, check, bits in self._trial.requirements(self._stages, self._strict):
                outcome, read = node.judged(site.number)
                if excess := _excess(outcome):
                    found[site] = Miss(excess, bits | read, check.rule.id)
            self._trial.tracker.work += 5 * len(self._element.shape.clauses)
        return self._misses[state]

    def nearest(self, levers: Collection[int]) -> State:
        """Of the states examined that move these levers alone, the one that misses least."""
        return min((state for state in self._misses if set(levers_in(state)) <= set(levers)), key=self._score)

    def never_met(self, levers: Collection[int]) -> set[str]:
        """The rules that none of these levers bears on; failing that, those that every state examined has missed."""
        bits, misses = sum(1 << lever for lever in levers), self.misses(self.start)
        if beyond := {miss.rule for miss in misses.values() if not miss.bits & bits}:
            return beyond
        examined = (found for state, found in self._misses.items() if set(levers_in(state)) <= set(levers))
        return set.intersection(*({miss.rule for miss in found.values()} for found in examined))

    def may_mend(self, levers: Collection[int]) -> bool:
        """Whether each unmet check reads one of these levers, and they can move together."""
        bits = sum(1 << lever for lever in levers)
        keys = [key for lever in levers for key in self.handles[lever].keys]
        return len(set(keys)) == len(keys) and all(miss.bits & bits for miss in self.misses(self.start).values())

    def first_passing(
        self, state: State, lever: int, moves: Iterable[int] | None = None, tolerated: Collection[Site] = ()
    ) -> State | None:
        """Tries every move of one lever, in order."""
        moves = range(len(self.handles[lever].moves)) if moves is None else moves
        return next((one for move in moves if self._passes(one := _moved(state, lever, move), tolerated)), None)

    def repair(self, levers: Sequence[int], effort: int, any_form: bool = False, sparing: bool = False) -> State | None:
        """Best first, from the state that misses least, and with the levers in the order given.

        Each value keeps the form in which it is written, unless `any_form` will do. If `sparing`, a size grows no
        further than the check in hand asks, and leaves the rest to the other levers.
        """
        limit, counter, seen = self.work + effort, itertools.count(), {self.start}
        queue: list[tuple[float, int, State, Site, int]] = []

        def expand(state: State) -> None:
            free = [lever for lever in levers if self._is_free(state, lever)]
            misses = self.misses(state)
            readers = {site: [lever for lever in free if miss.bits >> lever & 1] for site, miss in misses.items()}
            site = min(misses, key=lambda site: (len(readers[site]), -misses[site].excess))
            for lever in readers[site]:
                heapq.heappush(queue, (self._score(state), next(counter), state, site, lever))

        expand(self.start)
        while queue and self.work < limit:
            _, _, state, site, lever = heapq.heappop(queue)
            if (child := self._step(state, site, lever, any_form, sparing)) is None or child in seen:
                continue
            if not self.misses(child):
                return self._trimmed(child)
            seen.add(child)
            expand(child)
        return None

    def lightest(self, levers: Sequence[int]) -> State:
        """Lightens one lever after another, until none can go further without missing a check that is met now."""
        state, before = self.start, None
        while state != before:
            before = state
            for lever in (lever for lever in levers if self._is_free(state, lever)):
                moves = [move for move in self.handles[lever].lighter() if not UNCHANGED < state[lever] <= move]
                state = self.first_passing(state, lever, moves, self.misses(self.start)) or state
        return state

    def bits_read(self) -> int:
        """The levers that some requirement which applies reads, in the element as it stands."""
        self._load(self.start)
        judged = (node.judged(site.number) for site, node, _, _ in self._trial.requirements(self._stages))
        bits = 0
        for outcome, read in judged:
            bits |= read if isinstance(outcome, Outcome) else 0
        return bits

    def _score(self, state: State) -> float:
        """A rule that is missed at several places counts once, as one change often mends them all."""
        worst: dict[tuple[int, int], float] = {}
        for site, miss in self.misses(state).items():
            alike = (len(site.steps), site.number)
            worst[alike] = max(worst.get(alike, 0), miss.excess)
        return sum(1 + math.log(excess) for excess in worst.values()) + 0.1 * len(self.misses(state))

    def _is_free(self, state: State, lever: int) -> bool:
        taken = {key for other in levers_in(state) if other != lever for key in self.handles[other].keys}
        return taken.isdisjoint(self.handles[lever].keys)

    def _step(self, state: State, site: Site, lever: int, any_form: bool, sparing: bool) -> State | None:
        """The first move that meets the most of what this lever bears on; failing that, one that goes half way."""
        handle, misses = self.handles[lever], self.misses(state)
        moves = range(
            0 if handle.lever.choices else state[lever] + 1,
            len(handle.moves) if any_form else handle.alike or len(handle.moves),
        )
        elsewhere = {other for other, miss in misses.items() if not miss.bits >> lever & 1}
        excesses: dict[State, float] = {}
        for child in (_moved(state, lever, move) for move in moves):
            excesses[child] = self._excess_at(child, site)
            if not excesses[child] and ((sparing and not handle.lever.choices) or self._passes(child, elsewhere)):
                return child
        if meeting := [child for child, excess in excesses.items() if not excess]:
            return next((child for child in meeting if self._passes(child, misses)), meeting[0])
        present, best = misses[site].excess, min(excesses.values(), default=math.inf)
        if best > present * 0.99:
            return None
        return next(child for child, excess in excesses.items() if excess <= math.sqrt(best * present))

    def _trimmed(self, state: State) -> State:
        """Takes each lever back as far as it will go, the least preferred first."""
        before = None
        while state != before:
            before = state
            for lever in reversed(levers_in(state)):
                state = self.first_passing(state, lever, range(UNCHANGED, state[lever])) or state
        return state

    def _passes(self, state: State, tolerated: Collection[Site] = ()) -> bool:
        """The checks that turned down the last states go first: one of them most often turns down this one."""
        if state not in self._misses:
            for index, site in enumerate(self._culprits):
                if site not in tolerated and self._excess_at(state, site):
                    self._culprits.insert(0, self._culprits.pop(index))
                    return False
        unmet = [site for site in self.misses(state) if site not in tolerated]
        self._culprits = list(dict.fromkeys(unmet + self._culprits))
        return not unmet

    def _excess_at(self, state: State, site: Site) -> float:
        self._load(state)
        return _excess(self._trial.judged(site)[0])

    def _load(self, state: State) -> None:
        if state == self._loaded:
            return
        levers = [lever for lever, move in enumerate(state) if move != self._loaded[lever]]
        keys = {key for lever in levers for key in self.handles[lever].keys + self.handles[lever].loads}
        changes, self._loaded = self.data_of(state), state
        self._trial.tracker.work += 50
        if keys & self._inherited or any(self._trial.turning >> lever & 1 for lever in levers):
            self._trial.restart((changed(self._element, changes) or self._element).data)
            return
        for key in keys:
            self._trial.change(key, changes.get(key, self._element.data.get(key)))
