"""Gather what a selection of packs declares: rules, tables, categories and kinds."""

from ferrule.knowledge.csv_tables import read_table
from ferrule.knowledge.documents import Map, locate
from ferrule.knowledge.editions import rules_at
from ferrule.knowledge.model import Category, text_of
from ferrule.knowledge.overlays import replace_rules
from ferrule.knowledge.selection import Chosen
from ferrule.knowledge.vocabulary import Vocabulary
from ferrule.language.tables import Table
from ferrule.problems import Location, RefusalError
from ferrule.text import Text, folded, with_suggestion

_DUPLICATE = Text("Identifiant en double (déjà à {file}:{line}).", "Duplicate id (already at {file}:{line}).")


def gather(selection: list[Chosen]) -> Vocabulary:
    gatherer = _Gatherer(selection)
    gatherer.rules()
    row_places = gatherer.tables()
    gatherer.declarations()
    for name, table in gatherer.vocabulary.tables.items():
        _check_category_cells(table, row_places[name], gatherer.vocabulary)
    return gatherer.vocabulary


class _Gatherer:
    def __init__(self, selection: list[Chosen]) -> None:
        self.vocabulary = Vocabulary()
        self._selection = selection
        self._first_seen: dict[tuple[str, str], Location] = {}

    def _is_new(self, section: str, name: str, location: Location) -> bool:
        if (first := self._first_seen.get((section, name))) is not None:
            self.vocabulary.report(_DUPLICATE.fill(file=first.file, line=first.line), location, name)
        self._first_seen.setdefault((section, name), location)
        return first is None

    def rules(self) -> None:
        vocabulary = self.vocabulary
        for pack, edition, _ in self._selection:
            vocabulary.problems += pack.problems
            for rule in rules_at(pack, edition, vocabulary.problems):
                if self._is_new("rules", rule.id, locate(rule.fields, "id")):
                    vocabulary.rules[rule.id] = rule
            vocabulary.broken_names |= pack.broken_names
            subjects = pack.manifest.get("subjects", {})
            vocabulary.subjects |= {name: title for name in subjects if (title := text_of(subjects, name))}
        for pack, edition, _ in self._selection:
            replace_rules(vocabulary.rules, pack, edition, vocabulary.problems)
        for rule in (rule for rule in vocabulary.rules.values() if rule.subject):
            with vocabulary.at(locate(rule.fields, "subject"), rule.id, "subject"):
                vocabulary.find(vocabulary.subjects, str(rule.subject), Text("Sujet inconnu", "Unknown subject"))

    def tables(self) -> dict[str, list[Location]]:
        """Gives the place of each row."""
        vocabulary, row_places = self.vocabulary, {}
        folders = {pack.folder.id: pack.folder for pack, _, _ in self._selection}
        for rule in (rule for rule in vocabulary.rules.values() if rule.kind == "table"):
            if self._is_new("tables", name := rule.fields["table"]["name"], locate(rule.fields, "table")):
                if read := read_table(rule, folders[rule.table_pack], vocabulary.problems):
                    vocabulary.tables[name], row_places[name] = read
                else:
                    vocabulary.broken_names.add(name)
        return row_places

    def declarations(self) -> None:
        vocabulary, additions = self.vocabulary, []
        for pack, document in ((one.pack, text) for one in self._selection for text in one.pack.declarations):
            symbols = vocabulary.symbols.setdefault(pack.folder.id, {})
            for name, symbol in document.get("symbols", {}).items():
                english = name.replace("_", " ").strip()
                is_words = isinstance(symbol, dict)
                symbols[name] = Text(symbol["fr"], symbol.get("en", english)) if is_words else symbol
            headings = document.get("ambiguous_headings", {})
            vocabulary.ambiguous_headings |= {name: text for name in headings if (text := text_of(headings, name))}
            for section in ("kinds", "categories"):
                for name, fields in document.get(section, {}).items():
                    location = locate(document[section], name)
                    if fields.get("adds"):
                        additions.append((name, fields, location))
                    elif self._is_new(section, name, location) and section == "kinds":
                        vocabulary.kinds[name] = [fields]
                    elif section == "categories":
                        self._add_category(name, fields)
        for name, fields, location in additions:
            with vocabulary.at(location, name):
                vocabulary.kind(name).append(fields)

    def _add_category(self, name: str, fields: Map) -> None:
        with self.vocabulary.at(locate(fields), name):
            self.vocabulary.categories[name] = _category(name, fields, self.vocabulary)
        if name not in self.vocabulary.categories:
            self.vocabulary.broken_names.add(name)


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
