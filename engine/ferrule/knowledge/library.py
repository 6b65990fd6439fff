"""The packs at hand, and the rulebooks made from them.

The reader and the compiler are imported only when the cache has no answer: they load jsonschema and pint.
"""

from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

from ferrule.knowledge.cache import cached
from ferrule.knowledge.folders import PackFolder, find_packs
from ferrule.knowledge.model import Rule, Rulebook
from ferrule.problems import Problem, RefusalError, RulesError, bad_input

if TYPE_CHECKING:
    from ferrule.knowledge.pack_reader import PackText

_REMEMBERED = 32
_Built = TypeVar("_Built")
_in_memory: dict[str, Any] = {}


class Library:
    def __init__(self, user_folders: Iterable[str | Path] = ()) -> None:
        self.folders: dict[str, PackFolder] = find_packs(map(Path, user_folders))

    def rulebook(self, wanted: Sequence[str]) -> Rulebook:
        """Raises InputError for an unknown pack or edition, and RulesError for a broken pack."""
        wanted = [part.strip() for request in wanted for part in str(request).split(",")]

        def build() -> Rulebook:
            from ferrule.knowledge.compiler import compile_packs
            from ferrule.knowledge.selection import select

            try:
                selection = select(wanted, self.folders, self.pack_text)
            except RefusalError as refusal:
                raise bad_input(refusal.message) from None
            return compile_packs(selection)

        return self._cached(f"rulebook {wanted}", build)

    def all_rules(self) -> dict[str, Rule]:
        """Every rule of every pack, as in the newest edition that has it."""

        def build() -> dict[str, Rule]:
            from ferrule.knowledge.editions import rules_at

            rules: dict[str, Rule] = {}
            problems: list[Problem] = []
            for pack in map(self.pack_text, self.folders):
                problems += pack.problems
                rules |= {rule.id: rule for edition in pack.editions for rule in rules_at(pack, edition, problems)}
            if problems:
                raise RulesError(problems)
            return rules

        return self._cached("all rules", build)

    def pack_text(self, pack_id: str) -> "PackText":
        from ferrule.knowledge.pack_reader import read_pack

        folder = self.folders[pack_id]
        return _remembered(f"text {_fingerprint(folder)}", lambda: read_pack(folder))

    def _cached(self, what: str, build: Callable[[], _Built]) -> _Built:
        description = f"{what} {[_fingerprint(folder) for folder in self.folders.values()]}"
        return _remembered(description, lambda: cached(description, build))


def _fingerprint(folder: PackFolder) -> str:
    return f"{folder.id} {folder.digest} {folder.local} {[path for path, _ in folder.files.values()]}"


def _remembered(description: str, build: Callable[[], _Built]) -> _Built:
    found: _Built = _in_memory.pop(description, None) or build()
    _in_memory[description] = found
    for oldest in list(_in_memory)[:-_REMEMBERED]:
        _in_memory.pop(oldest, None)
    return found
