"""Compile an element type: lay each rule on the shapes that it is for, then check every formula."""

import dataclasses
from collections.abc import Iterable, Set

from ferrule.knowledge.documents import locate
from ferrule.knowledge.lazy import Packed
from ferrule.knowledge.levers import compile_advice
from ferrule.knowledge.model import STAGES, Rule, Shape, Slot, Swap, ValueType, listed, text_of
from ferrule.knowledge.probes import Probe
from ferrule.knowledge.rulebook import Outline
from ferrule.knowledge.scopes import ShapeScope, Written
from ferrule.knowledge.shapes import Unfolder, swap_partners
from ferrule.knowledge.sketches import compile_sketch
from ferrule.knowledge.vocabulary import Vocabulary
from ferrule.language.syntax import CONSTANTS
from ferrule.problems import RefusalError, RulesError
from ferrule.text import Text, with_suggestion


def compile_type(outline: Outline, name: str, probe: Probe | None = None, without: Set[str] = frozenset()) -> Shape:
    """Raises RulesError with every problem found."""
    own = (outline.calculators | outline.types)[name]
    laid = own.rules - without
    vocabulary = Vocabulary(
        probe=probe,
        rules={rule_id: rule for rule_id, rule in outline.rules.items() if rule_id in laid or rule.kind == "table"},
        tables={key: table.value for key, table in outline.tables.items()},
        categories=outline.categories,
        kinds=outline.kinds.value,
    )
    root = unfolded(name, vocabulary)
    compile_tree(root, vocabulary)
    if vocabulary.problems:
        raise RulesError(vocabulary.problems)
    for _, shape in root.draft.shape.walk():
        shape.symbols = own.symbols
    return root.draft.shape


def unfolded(name: str, vocabulary: Vocabulary, in_outline: bool = False) -> ShapeScope:
    return ShapeScope(Unfolder(vocabulary, in_outline).element(name), None, vocabulary)


def holders_by_kind(scopes: Iterable[ShapeScope]) -> dict[str, list[ShapeScope]]:
    holders: dict[str, list[ShapeScope]] = {}
    for scope in scopes:
        for kind in scope.draft.shape.kinds:
            holders.setdefault(kind, []).append(scope)
    return holders


def targets_of(rule: Rule, holders: dict[str, list[ShapeScope]]) -> list[ShapeScope]:
    targets = [scope for kind in rule.kinds for scope in holders.get(kind, ())]
    if places := listed(rule.fields.get("at")):
        targets = [child for scope in targets for name, child in scope.children.items() if name in places]
    return list(dict.fromkeys(targets))


def compile_tree(root: ShapeScope, vocabulary: Vocabulary) -> None:
    """Compile one element type, and note what its clauses read."""
    laid: dict[ShapeScope, list[Rule]] = {scope: [] for scope in root.walk()}
    holders = holders_by_kind(laid)
    for rule in vocabulary.rules.values():
        for scope in targets_of(rule, holders):
            laid[scope].append(rule)
    for scope, rules in laid.items():
        _declare(scope, rules, vocabulary)
    read: dict[str, set[str]] = {stage: set() for stage in STAGES}
    readers: dict[str, set[str]] = {}
    for scope, rules in laid.items():
        _compile_names(scope, vocabulary)
        scope.draft.shape.sketch = compile_sketch(scope, vocabulary)
        inputs = {key: one for above in reversed(scope.upwards()) for key, one in above.draft.shape.inputs.items()}
        needed = [key for key, one in inputs.items() if not one.assumption and (one.essential or not one.computed)]
        for rule in (rule for rule in rules if rule.kind != "quantity"):
            scope.reading.append(set())
            with vocabulary.at(locate(rule.fields), rule.id):
                check = scope.compile_check(rule)
                keys = tuple(key for key in needed if key in scope.reading[-1])
                scope.draft.shape.checks.append(check._replace(inputs=keys))
            read[rule.stage] |= scope.reading[-1]
            for rule_id in (name for name in scope.reading.pop() if name in vocabulary.rules and name != rule.id):
                readers.setdefault(rule_id, set()).add(rule.id)
    for scope in laid:
        compile_advice(scope, vocabulary)
    element = root.draft.shape
    for key, one in element.inputs.items():
        clauses = one.shape.clauses if one.shape else []
        own = {rule.stage for rule in clauses if one.is_list or rule.kind != "scope"}
        if stages := [stage for stage in STAGES if key in read[stage] or stage in own]:
            element.first_stage[key] = stages[0]
    element.unread = frozenset(element.inputs.keys() - element.first_stage.keys())
    element.readers = Packed(readers)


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
            shape.swap = Swap(scope.condition(swap, "when"), swap_partners(swap["pairs"], scope.draft), note)
