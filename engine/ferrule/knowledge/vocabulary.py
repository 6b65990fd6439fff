"""The names that a selection of packs declares, and the problems found while they are compiled."""

from dataclasses import dataclass, field
from typing import Any

from ferrule.knowledge.documents import Map
from ferrule.knowledge.model import Category, Rule
from ferrule.knowledge.probes import Probe
from ferrule.language.tables import Table
from ferrule.problems import Location, Problem, RefusalError
from ferrule.text import Text, with_suggestion


class AlreadyReportedError(Exception):
    """What a formula reads is itself broken, and that problem has been recorded."""


@dataclass
class Vocabulary:
    """`symbols` holds those of each pack."""

    probe: Probe | None = None
    problems: list[Problem] = field(default_factory=list)
    broken_names: set[str] = field(default_factory=set)
    rules: dict[str, Rule] = field(default_factory=dict)
    tables: dict[str, Table] = field(default_factory=dict)
    categories: dict[str, Category] = field(default_factory=dict)
    kinds: dict[str, list[Map]] = field(default_factory=dict)
    ambiguous_headings: dict[str, Text] = field(default_factory=dict)
    subjects: dict[str, Text] = field(default_factory=dict)
    symbols: dict[str, dict[str, str | Text]] = field(default_factory=dict)

    def report(self, message: Text, location: Location, subject: str | None = None, key: str | None = None) -> None:
        self.problems.append(Problem(message, *location, subject, key))

    def find(self, among: dict[str, Any], name: str, what: Text) -> Any:
        if name in among:
            return among[name]
        if name in self.broken_names:
            raise AlreadyReportedError
        message = Text("{what} « {name} ».", "{what} '{name}'.").fill(what=what, name=name)
        raise RefusalError(with_suggestion(message, name, among))

    def category(self, name: str) -> Category:
        category: Category = self.find(self.categories, name, Text("Catégorie inconnue", "Unknown category"))
        return category

    def kind(self, name: str) -> list[Map]:
        """Its declaration, then what other packs add to it."""
        kind: list[Map] = self.find(self.kinds, name, Text("Genre d'élément inconnu", "Unknown kind"))
        return kind

    def table(self, name: str) -> Table:
        table: Table = self.find(self.tables, name, Text("Tableau inconnu", "Unknown table"))
        return table

    def at(self, location: Location, subject: str | None = None, key: str | None = None) -> "_Reporting":
        """`with vocabulary.at(place):` records a refusal there, and goes on."""
        return _Reporting(self, location, subject, key)


@dataclass
class _Reporting:
    vocabulary: Vocabulary
    location: Location
    subject: str | None
    key: str | None

    def __enter__(self) -> None:
        return None

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> bool:
        if isinstance(error, RefusalError):
            self.vocabulary.report(error.message, self.location, self.subject, self.key)
        return isinstance(error, RefusalError | AlreadyReportedError)
