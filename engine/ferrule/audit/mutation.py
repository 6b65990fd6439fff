"""Mutation testing: make each small change to the rules in turn, and see whether an example notices it.

The packs are compiled once, with a switch in each formula and table. A first run of an example records the switches
that it goes through; a mutant then reruns only the examples that reach it, the nearest first.
"""

import dataclasses
import random
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from ferrule.audit.examples import examples_of, run_example
from ferrule.audit.mutants import Mutant, mutants_of, table_site
from ferrule.knowledge.documents import Map
from ferrule.knowledge.library import Library
from ferrule.knowledge.model import Rule, listed
from ferrule.knowledge.probes import Compile, Site
from ferrule.knowledge.rulebook import Rulebook
from ferrule.language.changes import FACTOR, changed
from ferrule.language.checker import Checker
from ferrule.language.formula import Formula
from ferrule.language.runtime import Function
from ferrule.language.tables import Table
from ferrule.problems import Problem, bad_input
from ferrule.text import Text

_Examples = dict[Site, list[tuple[Rule, Map]]]


@dataclass
class Mutation:
    """`tried` counts the mutants of each pack, out of `total`. Each survivor says whether an example reached it.

    `failures` are examples that differ with no change made: they notice nothing.
    """

    total: int
    seed: int | None
    tried: Counter[str] = field(default_factory=Counter)
    survivors: list[tuple[Mutant, bool]] = field(default_factory=list)
    failures: list[Problem] = field(default_factory=list)


def mutate(library: Library, only: Sequence[str] = (), sample: int | None = None, seed: int = 0) -> Mutation:
    mutants = mutants_of(library, only)
    if only and not mutants:
        message = Text("Rien à modifier dans « {name} ».", "Nothing to change in '{name}'.")
        raise bad_input(message.fill(name=", ".join(only)))
    outcome = Mutation(len(mutants), None if sample is None else seed)
    if sample is not None:
        drawn = random.Random(seed).sample(range(len(mutants)), min(sample, len(mutants)))
        mutants = [mutants[index] for index in sorted(drawn)]
    board = _Switchboard()
    editions = [
        _Edition(library, pack_id, edition, board, outcome.failures)
        for pack_id in library.pack_ids(local_only=True) or library.pack_ids()
        for edition in library.pack_text(pack_id).editions
    ]
    for mutant in mutants:
        outcome.tried[mutant.pack] += 1
        reached = False
        for rulebook, rule, example in _examples_reaching(mutant, editions):
            reached, board.mutant = True, mutant
            noticed = run_example(rulebook, rule, example)
            board.mutant = None
            if noticed:
                break
        else:
            outcome.survivors.append((mutant, reached))
    return outcome


def _examples_reaching(mutant: Mutant, editions: list["_Edition"]) -> Iterator[tuple[Rulebook, Rule, Map]]:
    """The rule's own, then those of its pack, then those of the packs that bring it. Traced when first needed."""
    own = [edition for edition in editions if edition.pack_id == mutant.pack]
    for edition in own:
        for rule, example in edition.traced(mutant.subject).get(mutant.site, ()):
            yield edition.rulebook, rule, example
    for edition in own + [one for one in editions if one not in own and mutant.pack in one.packs]:
        for rule, example in edition.all_traced.get(mutant.site, ()):
            if rule.id != mutant.subject or edition not in own:
                yield edition.rulebook, rule, example


class _Switchboard:
    """Holds the one mutant that is switched on, and the sites that were `reached`."""

    def __init__(self) -> None:
        self.mutant: Mutant | None = None
        self.reached: set[Site] = set()

    def change_at(self, site: Site) -> Mutant | None:
        self.reached.add(site)
        return self.mutant if self.mutant and self.mutant.site == site else None

    def formula(self, site: Site, checked: Checker, compile_formula: Compile) -> Formula:
        original = compile_formula(checked)
        versions: dict[Mutant, Function] = {}

        def run(place: object) -> Any:
            if (mutant := self.change_at(site)) is None:
                return original.run(place)
            if mutant not in versions:
                versions[mutant] = compile_formula(changed(checked, mutant.change)).run
            return versions[mutant](place)

        switched = dataclasses.replace(original)
        vars(switched)["run"] = run
        return switched


class _SwitchedTables(Mapping[str, Table]):
    def __init__(self, rulebook: Rulebook, library: Library, board: _Switchboard) -> None:
        self._tables, self._board = rulebook.tables, board
        rules = (rule for rule in rulebook.rules.values() if rule.kind == "table")
        self._sites = {rule.id: table_site(rule, library) for rule in rules}

    def __getitem__(self, name: str) -> Table:
        table = self._tables[name]
        if (mutant := self._board.change_at(self._sites[table.rule_id])) is None:
            return table
        column = mutant.change.old
        rows = [row | {column: cell * FACTOR} if isinstance(cell := row[column], float) else row for row in table.rows]
        return dataclasses.replace(table, rows=rows)

    def __iter__(self) -> Iterator[str]:
        return iter(self._tables)

    def __len__(self) -> int:
        return len(self._tables)


class _Edition:
    """The examples of one pack at one edition, by the sites that they reach."""

    def __init__(
        self, library: Library, pack_id: str, edition: str, board: _Switchboard, failures: list[Problem]
    ) -> None:
        self.pack_id = pack_id
        self._library, self._edition, self._board, self._failures = library, edition, board, failures
        self._traced: dict[str, _Examples] = {}

    @cached_property
    def packs(self) -> set[str]:
        """This pack and those that it brings or extends, however indirectly. Found without loading their rules."""
        queue = [self.pack_id]
        for name in queue:
            manifest = self._library.pack_text(name).manifest if name in self._library.folders else {}
            requests = (*listed(manifest.get("extends")), *listed(manifest.get("brings")))
            queue += {request.partition("@")[0].strip().lower() for request in requests} - set(queue)
        return set(queue)

    @cached_property
    def rulebook(self) -> Rulebook:
        rulebook = self._library.probed([f"{self.pack_id}@{self._edition}"], self._board.formula)
        return dataclasses.replace(rulebook, tables=_SwitchedTables(rulebook, self._library, self._board))

    def traced(self, rule_id: str) -> _Examples:
        if rule_id not in self._traced:
            found = self._traced[rule_id] = {}
            rule = self.rulebook.rules.get(rule_id)
            if rule is None or self.pack_id not in (rule.pack, rule.replaced_by):
                return found
            next(self.rulebook.holders(rule), None)  # Compiled, so that a fault shows even with no example.
            for example in examples_of(rule):
                self._board.reached = set()
                self._failures += (failures := run_example(self.rulebook, rule, example))
                for site in () if failures else self._board.reached:
                    found.setdefault(site, []).append((rule, example))
        return self._traced[rule_id]

    @cached_property
    def all_traced(self) -> _Examples:
        found: _Examples = {}
        for rule_id in self.rulebook.rules:
            for site, examples in self.traced(rule_id).items():
                found.setdefault(site, []).extend(examples)
        return found
