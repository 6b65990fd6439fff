"""Gather what a selection of packs declares: rules, tables, categories and kinds."""

from dataclasses import dataclass, field
from typing import Any

from ferrule.knowledge.csv_tables import read_table
from ferrule.knowledge.documents import Map, locate
from ferrule.knowledge.editions import rules_at
from ferrule.knowledge.model import Category, Rule
from ferrule.knowledge.pack_reader import PackText
from ferrule.language.tables import Table
from ferrule.problems import Location, Problem, RefusalError
from ferrule.text import Text, folded, with_suggestion

_DUPLICATE = Text("Identifiant en double (déjà à {file}:{line}).", "Duplicate id (already at {file}:{line}).")


class AlreadyReportedError(Exception):
    """What a formula reads is itself broken, and that problem has been recorded."""


@dataclass
class Vocabulary:
    problems: list[Problem] = field(default_factory=list)
    broken_names: set[str] = field(default_factory=set)
    rules: dict[str, Rule] = field(default_factory=dict)
    tables: dict[str, Table] = field(default_factory=dict)
    categories: dict[str, Category] = field(default_factory=dict)
    kinds: dict[str, Map] = field(default_factory=dict)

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

    def kind(self, name: str) -> Map:
        kind: Map = self.find(self.kinds, name, Text("Genre d'élément inconnu", "Unknown kind"))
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


def gather(selection: list[tuple[PackText, str]]) -> Vocabulary:
    vocabulary = Vocabulary()
    first_seen: dict[tuple[str, str], Location] = {}
    categories: dict[str, Map] = {}
    row_places: dict[str, list[Location]] = {}

    def is_new(section: str, name: str, location: Location) -> bool:
        if (first := first_seen.get((section, name))) is not None:
            vocabulary.report(_DUPLICATE.fill(file=first.file, line=first.line), location, name)
        first_seen.setdefault((section, name), location)
        return first is None

    for pack, edition in selection:
        vocabulary.problems += pack.problems
        for rule in rules_at(pack, edition, vocabulary.problems):
            if is_new("rules", rule.id, locate(rule.fields, "id")):
                vocabulary.rules[rule.id] = rule
                if rule.kind == "table" and is_new(
                    "tables", name := rule.fields["table"]["name"], locate(rule.fields, "table")
                ):
                    if read := read_table(rule, pack.folder, vocabulary.problems):
                        vocabulary.tables[name], row_places[name] = read
                    else:
                        vocabulary.broken_names.add(name)
        vocabulary.broken_names |= pack.broken_names
        for document in pack.declarations:
            for section, declared in (("kinds", vocabulary.kinds), ("categories", categories)):
                entries = document.get(section, {})
                declared |= {name: entries[name] for name in entries if is_new(section, name, locate(entries, name))}
    for name, fields in categories.items():
        with vocabulary.at(locate(fields), name):
            vocabulary.categories[name] = _category(name, fields, vocabulary)
    vocabulary.broken_names |= categories.keys() - vocabulary.categories.keys()
    for name, table in vocabulary.tables.items():
        _check_category_cells(table, row_places[name], vocabulary)
    return vocabulary


def _category(name: str, fields: Map, vocabulary: Vocabulary) -> Category:
    labels, aliases = {}, {}
    if "table" in fields:
        table = vocabulary.table(fields["table"])
        column = next((key for key, declared in table.columns.items() if declared.category == name), None)
        if column is None:
            raise RefusalError(
                Text("Aucune colonne du tableau n'a cette catégorie.", "No column of the table has this category.")
            )
        for row in table.rows:
            value = str(row[column])
            labels[value] = Text(str(row.get(f"{column}_fr") or value), str(row.get(f"{column}_en") or value))
            aliases[value] = str(row.get(f"{column}_aliases") or value).split("|")
    for value, words in fields.get("values", {}).items():
        labels[value] = Text(words["fr"], words["en"])
        aliases[value] = words.get("aliases", [])
    spellings: dict[str, str] = {}
    for value, label in labels.items():
        for spelling in (value, *label, *aliases[value]):
            if spellings.setdefault(folded(spelling), value) != value:
                raise RefusalError(
                    Text("« {text} » désigne deux valeurs.", "'{text}' names two values."), text=spelling
                )
    return Category(name, labels, spellings, fields.get("ordered", False))


def _check_category_cells(table: Table, places: list[Location], vocabulary: Vocabulary) -> None:
    for column, (_, name) in table.columns.items():
        with vocabulary.at(locate(vocabulary.rules[table.rule_id].fields, "table"), table.rule_id):
            values = vocabulary.category(name).labels if name else None
            for row, place in zip(table.rows, places, strict=True):
                if values is not None and (cell := row[column]) is not None and cell not in values:
                    message = Text(
                        "« {word} » n'est pas dans la catégorie {name}.", "'{word}' is not in category {name}."
                    )
                    vocabulary.report(
                        with_suggestion(message.fill(word=cell, name=name), str(cell), values), place, table.rule_id
                    )
