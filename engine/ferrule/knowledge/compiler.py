"""Compile packs into a rulebook: lay each rule on the shapes that it is for, then check every formula."""

import dataclasses
import hashlib

from ferrule.knowledge.documents import locate
from ferrule.knowledge.gathering import gather
from ferrule.knowledge.lazy import LazyMapping
from ferrule.knowledge.model import STAGES, Rule, Rulebook, Shape, Slot, Swap, ValueType, listed, text_of
from ferrule.knowledge.pack_reader import PackText
from ferrule.knowledge.scopes import ShapeScope, Written
from ferrule.knowledge.selection import Chosen
from ferrule.knowledge.shapes import Unfolder, swap_partners
from ferrule.knowledge.sketches import compile_sketch
from ferrule.knowledge.vocabulary import Vocabulary
from ferrule.language.syntax import CONSTANTS
from ferrule.problems import RefusalError, RulesError
from ferrule.text import Text, with_suggestion


def compile_packs(selection: list[Chosen]) -> Rulebook:
    """Raises RulesError with every problem found."""
    vocabulary = gather(selection)
    roots: dict[str, dict[str, ShapeScope]] = {"types": {}, "calculators": {}}
    for pack, _, _ in selection:
        for section, declared in roots.items():
            for index, name in enumerate(pack.manifest.get(section, ())):
                with vocabulary.at(locate(pack.manifest[section], index), name):
                    declared[name] = ShapeScope(Unfolder(vocabulary).element(name), None, vocabulary)
    trees = [list(root.walk()) for declared in roots.values() for root in declared.values()]
    laid = _lay_rules([scope for tree in trees for scope in tree], vocabulary)
    for scope, rules in laid.items():
        _declare(scope, rules, vocabulary)
    dependents: dict[str, set[str]] = {rule_id: set() for rule_id in vocabulary.rules}
    for tree in trees:
        _compile_tree(tree, laid, vocabulary, dependents)
    for pack, _, _ in selection:
        _check_type_names(pack, roots["types"], vocabulary)
    if vocabulary.problems:
        raise RulesError(vocabulary.problems)
    shared = [*vocabulary.rules.values(), *vocabulary.categories.values()]
    types, calculators = (
        LazyMapping[Shape]({name: root.draft.shape for name, root in declared.items()}, shared)
        for declared in roots.values()
    )
    return Rulebook(
        packs=tuple(pack.at_edition(edition, brought) for pack, edition, brought in selection),
        rules=vocabulary.rules,
        types=types,
        calculators=calculators,
        tables=LazyMapping(vocabulary.tables, shared),
        categories=vocabulary.categories,
        subjects=vocabulary.subjects,
        symbols=vocabulary.symbols,
        dependents=LazyMapping({name: tuple(sorted(ids - {name})) for name, ids in dependents.items()}, ()),
        declarations={name: _digest(fields) for name, fields in vocabulary.kinds.items()}
        | {f"category {name}": _digest(category) for name, category in vocabulary.categories.items()},
    )


def _digest(declaration: object) -> str:
    return hashlib.sha256(repr(declaration).encode(errors="replace")).hexdigest()[:12]


def _compile_tree(
    tree: list[ShapeScope], laid: dict[ShapeScope, list[Rule]], vocabulary: Vocabulary, dependents: dict[str, set[str]]
) -> None:
    """Compile one element type, and note what its clauses read."""
    read: dict[str, set[str]] = {stage: set() for stage in STAGES}
    for scope in tree:
        _compile_names(scope, vocabulary)
        scope.draft.shape.sketch = compile_sketch(scope, vocabulary)
        inputs = {key: one for above in reversed(scope.upwards()) for key, one in above.draft.shape.inputs.items()}
        needed = [key for key, one in inputs.items() if not one.assumption and (one.essential or not one.computed)]
        for rule in (rule for rule in laid[scope] if rule.kind != "quantity"):
            scope.reading.append(set())
            with vocabulary.at(locate(rule.fields), rule.id):
                check = scope.compile_check(rule)
                keys = tuple(key for key in needed if key in scope.reading[-1])
                scope.draft.shape.checks.append(check._replace(inputs=keys))
            read[rule.stage] |= scope.reading[-1]
            for rule_id in scope.reading.pop() & dependents.keys():
                dependents[rule_id].add(rule.id)
    element = tree[0].draft.shape
    for key, one in element.inputs.items():
        own = {rule.stage for rule in one.shape.clauses} if one.is_list and one.shape else set()
        if stages := [stage for stage in STAGES if key in read[stage] or stage in own]:
            element.first_stage[key] = stages[0]
    element.unread = frozenset(element.inputs.keys() - element.first_stage.keys())


def _check_type_names(pack: PackText, types: dict[str, ShapeScope], vocabulary: Vocabulary) -> None:
    for holder, key in [(pack.manifest, "covers"), *((gap, "for") for gap in pack.manifest.get("not_checked", ()))]:
        for name in listed(holder.get(key)):
            with vocabulary.at(locate(holder, key), key=key):
                vocabulary.find(types, name, Text("Type d'élément inconnu", "Unknown element type"))


def _lay_rules(scopes: list[ShapeScope], vocabulary: Vocabulary) -> dict[ShapeScope, list[Rule]]:
    """A rule that would land nowhere is an error: it would never run, and nobody would know."""
    laid: dict[ShapeScope, list[Rule]] = {scope: [] for scope in scopes}
    for rule in vocabulary.rules.values():
        targets: list[ShapeScope] = []
        for kind in listed(rule.fields.get("for")):
            with vocabulary.at(locate(rule.fields, "for"), rule.id, "for"):
                vocabulary.kind(kind)
                if not (holders := [scope for scope in scopes if kind in scope.draft.shape.kinds]):
                    raise RefusalError(
                        Text("Aucun type d'élément n'utilise {kind}.", "No element type uses {kind}."), kind=kind
                    )
                targets += holders
        if "at" in rule.fields:
            places = {name: None for scope in targets for name in scope.children}
            for name in listed(rule.fields["at"]):
                with vocabulary.at(locate(rule.fields, "at"), rule.id, "at"):
                    vocabulary.find(places, name, Text("Emplacement inconnu", "Unknown place"))
            targets = [
                child
                for scope in targets
                for name, child in scope.children.items()
                if name in listed(rule.fields["at"])
            ]
        for scope in dict.fromkeys(targets):
            laid[scope].append(rule)
        if not targets and "defines" in rule.fields:
            vocabulary.broken_names.add(rule.fields["defines"]["name"])
    return laid


def _declare(scope: ShapeScope, rules: list[Rule], vocabulary: Vocabulary) -> None:
    for name, holder in scope.draft.bindings.items():
        with vocabulary.at(locate(holder, name), key=name):
            _add_source(scope, name, name, Written(holder, name))
    for rule in rules:
        for name in rule.fields.get("let", ()):
            with vocabulary.at(locate(rule.fields["let"], name), rule.id, name):
                _add_source(scope, rule.key_of(name), name, Written(rule.fields["let"], name, rule))
        if "defines" in rule.fields:
            name = rule.fields["defines"]["name"]
            with vocabulary.at(locate(rule.fields, "defines"), rule.id, "defines"):
                _add_source(scope, name, name, Written(rule.fields, rule.formula_field, rule, defines=True))
        if rule.kind == "scope":
            scope.slots[rule.id] = Slot(rule.id, ValueType("boolean"), rule.title)
            scope.scope_rules[rule.id] = rule
    for rule in rules:
        for name in rule.fields.get("guards", ()):
            with vocabulary.at(locate(rule.fields, "guards"), rule.id, "guards"):
                _guard(scope, name, rule, vocabulary)


def _add_source(scope: ShapeScope, key: str, name: str, written: Written) -> None:
    declared = written.holder[written.key]
    title = (
        written.rule.title
        if written.rule and written.defines
        else text_of(declared, "title")
        if isinstance(declared, dict)
        else None
    )
    slot = scope.slots.setdefault(key, Slot(name, title=title))
    if slot.link or slot.place or name in CONSTANTS:
        raise RefusalError(Text("Le nom « {name} » est réservé.", "The name '{name}' is reserved."), name=name)
    sources = scope.sources.setdefault(key, [])
    if sources and not all(source.rule and "applies" in source.rule.fields for source in (*sources, written)):
        message = Text(
            "« {name} » est déjà défini à {file}:{line}. Il faut alors un « applies » à chaque règle.",
            "'{name}' is already defined at {file}:{line}. Each rule then needs an 'applies'.",
        )
        raise RefusalError(message, name=name, **locate(sources[0].holder, sources[0].key)._asdict())
    sources.append(written)


def _guard(scope: ShapeScope, name: str, rule: Rule, vocabulary: Vocabulary) -> None:
    """The scope itself reads an unguarded twin of the name."""
    if name not in scope.slots:
        if name in vocabulary.broken_names:
            return
        message = Text("« {name} » n'est pas défini au même endroit.", "'{name}' is not defined at the same place.")
        raise RefusalError(with_suggestion(message.fill(name=name), name, filter(str.isidentifier, scope.slots)))
    slot, twin = scope.slots[name], rule.key_of(name)
    scope.slots.setdefault(twin, dataclasses.replace(slot, guards=()))
    if name in scope.sources:
        scope.sources[twin] = scope.sources[name]
    slot.guards += (rule.id,)


def _compile_names(scope: ShapeScope, vocabulary: Vocabulary) -> None:
    shape = scope.draft.shape
    for key in scope.slots:
        with vocabulary.at(locate(scope.draft.declarations[-1]), shape.name):
            scope.type_of(key)
    if swap := scope.draft.last("swap"):
        with vocabulary.at(locate(swap), shape.name, "swap"):
            note = text_of(swap, "note") or Text.plain("")
            shape.swap = Swap(scope.condition(swap, "when"), swap_partners(swap["pairs"], shape.inputs), note)
