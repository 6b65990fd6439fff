"""Resolve, type and compile the names of one shape. A name that is not here is looked for in the shapes above."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from ferrule.knowledge.documents import Map, locate
from ferrule.knowledge.model import Check, Definition, Rule, Slot, ValueType, listed
from ferrule.knowledge.probes import Compile, formula_text, site_of
from ferrule.knowledge.shapes import Draft, value_type
from ferrule.knowledge.vocabulary import AlreadyReportedError, Vocabulary
from ferrule.language.checker import Checker
from ferrule.language.codegen import compile_check, compile_value
from ferrule.language.formula import Formula
from ferrule.language.tables import Table
from ferrule.language.types import PURE_NUMBER, Boolean, Choice, Items, Number, Record, Type, unify
from ferrule.problems import RefusalError
from ferrule.text import Text, with_suggestion
from ferrule.units.unit import read_unit

_LONGEST_CHAIN = 60


class Written(NamedTuple):
    """Where a formula is written: under `key` in `holder`. With `defines`, it is its rule's own result."""

    holder: Map
    key: str
    rule: Rule | None = None
    defines: bool = False


class ShapeScope:
    def __init__(self, draft: Draft, parent: "ShapeScope | None", vocabulary: Vocabulary) -> None:
        self.draft = draft
        self.slots = draft.shape.slots
        self.sources: dict[str, list[Written]] = {}
        self.scope_rules: dict[str, Rule] = {}
        self.parent = parent
        self._vocabulary = vocabulary
        self._types: dict[str, Type | None] = {}
        self._chain: list[tuple[ShapeScope, str]] = parent._chain if parent else []
        self._reads: dict[str, set[str]] = {}
        self.reading: list[set[str]] = parent.reading if parent else [set()]
        """The rule ids and input keys that each formula being compiled has read so far, directly or not."""
        self.children = {name: ShapeScope(child, self, vocabulary) for name, child in draft.children.items()}

    def walk(self) -> Iterator["ShapeScope"]:
        yield self
        for child in self.children.values():
            yield from child.walk()

    def upwards(self) -> list["ShapeScope"]:
        return [self, *(self.parent.upwards() if self.parent else ())]

    def _owner(self, key: str) -> "ShapeScope":
        for scope in self.upwards():
            if key in scope.slots:
                return scope
        if key in self._vocabulary.broken_names:
            raise AlreadyReportedError
        known = [name for scope in self.upwards() for name in scope.slots if name.isidentifier()]
        raise RefusalError(
            with_suggestion(Text("Nom inconnu « {name} ».", "Unknown name '{name}'.").fill(name=key), key, known)
        )

    def type_of(self, name: str) -> Type:
        return self._owner(name)._resolve(name)

    def table(self, name: str) -> Table:
        table = self._vocabulary.table(name)
        self.reading[-1].add(table.rule_id)
        return table

    def table_names(self) -> Sequence[str]:
        return list(self._vocabulary.tables)

    def category(self, name: str) -> Choice:
        category = self._vocabulary.category(name)
        return Choice(name, tuple(category.labels), category.ordered)

    def require_optional(self, name: str) -> None:
        """Leaving an input out must never be a silent way to pass."""
        declared = self._owner(name).slots[name].input
        if declared is None or not (declared.assumption or declared.excludes or declared.computed):
            message = Text(
                "given({name}) : la donnée doit déclarer absent, excludes ou computed.",
                "given({name}): the input must declare absent, excludes or computed.",
            )
            raise RefusalError(message, name=name)
        self.reading[-1].add(declared.key)

    def _resolve(self, key: str) -> Type:
        if key not in self._types:
            if (self, key) in self._chain:
                names = [link.rpartition(":")[2] for _, link in self._chain[self._chain.index((self, key)) :]]
                raise RefusalError(Text("Cycle : {path}.", "Cycle: {path}."), path=" -> ".join([*names, names[0]]))
            if len(self._chain) > _LONGEST_CHAIN:
                raise RefusalError(Text("Chaîne de définitions trop longue.", "Chain of definitions too long."))
            self._chain.append((self, key))
            self.reading.append(set())
            found = None
            try:
                found = self._compile_slot(key, self.slots[key])
            finally:
                self._types[key], self._reads[key] = found, self.reading.pop()
                self._chain.pop()
        self.reading[-1] |= self._reads[key]
        if (known := self._types[key]) is None:
            raise AlreadyReportedError
        return known

    def _compile_slot(self, key: str, slot: Slot) -> Type:
        if slot.link:
            return self._link_type(key)
        if key in self.scope_rules:
            slot.scope = self.compile_check(self.scope_rules[key])
            return Boolean()
        found = self._declared_type(slot)
        self.reading[-1] |= {slot.input.key} if slot.input else set()
        for written in self.sources.get(key, ()):
            definition, computed = self._definition(written, found)
            slot.definitions += (definition,)
            found = found or computed
        for guard in slot.guards:
            self._resolve(guard)
        assert found is not None
        slot.type = self._value_type(found)
        return found

    def _link_type(self, key: str) -> Type:
        if key in ("parent", "previous", "next"):
            return Record((self.parent if key == "parent" and self.parent else self,))
        if key == "preceding":
            return Items(Record((self,)))
        found = PURE_NUMBER if key == "position" else Boolean()
        self.slots[key].type = self._value_type(found)
        return found

    def _declared_type(self, slot: Slot) -> Type | None:
        if slot.name in self.children:
            record = Record((self.children[slot.name],))
            return Items(record) if slot.input and slot.input.is_list else record
        return None if slot.type.form == "nested" else self._language_type(slot.type)

    def _language_type(self, declared: ValueType) -> Type:
        if declared.unit is not None:
            return Number.in_unit(declared.unit)
        return self.category(declared.category.name) if declared.category else Boolean()

    def _value_type(self, found: Type) -> ValueType:
        match found:
            case Number():
                return ValueType("number", found.printable_unit())
            case Choice(category=name):
                return ValueType("word", category=self._vocabulary.categories.get(name or ""))
        return ValueType("boolean" if isinstance(found, Boolean) else "nested")

    def _checked(self, written: Written, expected: Type | None, declared: Any = ()) -> tuple[Checker, Type]:
        """Type a formula against what its name must be; a fault is reported at its line."""
        holder, key, rule, _ = written
        with self._vocabulary.at(locate(holder, key), rule.id if rule else None, key):
            text = formula_text(holder, key)
            names = [*rule.fields.get("let", ()), *rule.fields.get("guards", ())] if rule else []
            checked = Checker(text, self, {name: rule.key_of(name) for name in names if rule})
            found = self._as_declared(checked, declared)
            found = found if expected is None else unify(expected, found, text)
            checked.settle(checked.tree, found)
            return checked, found
        raise AlreadyReportedError

    def _as_declared(self, checked: Checker, declared: Any) -> Type:
        """`unit` may list several, for a rule that serves both a beam (cm2) and a strip of slab (cm2/m)."""
        if "unit" in declared:
            options = [Number.in_unit(read_unit(unit)) for unit in listed(declared["unit"])]
            dimension = checked.type.dimension if isinstance(checked.type, Number) else None
            return unify(
                next((one for one in options if one.dimension == dimension), options[0]), checked.type, checked.text
            )
        if "category" in declared or "boolean" in declared:
            return unify(self._language_type(value_type(declared, self._vocabulary)), checked.type, checked.text)
        return checked.type

    def _compiled(self, written: Written, checked: Checker, compile_formula: Compile = compile_value) -> Formula:
        if (probe := self._vocabulary.probe) is None:
            return compile_formula(checked)
        return probe(site_of(written.holder, written.key), checked, compile_formula)

    def condition(self, holder: Map, key: str, rule: Rule | None = None) -> Formula:
        written = Written(holder, key, rule)
        return self._compiled(written, self._checked(written, Boolean())[0])

    def expression(self, holder: Map, key: str, expected: Type | None = None) -> tuple[Formula, ValueType]:
        checked, found = self._checked(Written(holder, key), expected)
        return compile_value(checked), self._value_type(found)

    def _definition(self, written: Written, expected: Type | None) -> tuple[Definition, Type]:
        rule = written.rule
        self.reading[-1] |= {rule.id} if rule else set()
        if rule is None or not written.defines:
            declared = written.holder[written.key]
            checked, found = self._checked(written, expected, declared if isinstance(declared, dict) else ())
            return Definition(self._compiled(written, checked)), found
        # A check or a scope defines its bare condition, whether it applies or not.
        conditional = rule.kind == "quantity" and "applies" in rule.fields
        applies = self.condition(rule.fields, "applies", rule) if conditional else None
        checked, found = self._checked(written, expected, rule.fields["defines"])
        return Definition(self._compiled(written, checked), rule, applies, self._within(rule)), found

    def _within(self, rule: Rule) -> tuple[str, ...]:
        with self._vocabulary.at(locate(rule.fields, "within"), rule.id, "within"):
            for scope_id in rule.fields.get("within", ()):
                scopes = {key: None for scope in self.upwards() for key in scope.scope_rules}
                self._vocabulary.find(scopes, scope_id, Text("Domaine inconnu ici", "Unknown scope here"))
                self.type_of(scope_id)
            return tuple(rule.fields.get("within", ()))
        raise AlreadyReportedError

    def compile_check(self, rule: Rule) -> Check:
        self.reading[-1].add(rule.id)
        targets = rule.kinds if "at" not in rule.fields else []
        kinds = [fields for kind in targets if kind in self.draft.shape.kinds for fields in self._vocabulary.kind(kind)]
        conditions = [self.condition(kind, "checked_when") for kind in kinds if "checked_when" in kind]
        if "applies" in rule.fields:
            conditions.append(self.condition(rule.fields, "applies", rule))
        if rule.kind == "manual":
            return Check(rule, tuple(conditions), self._within(rule), None, ())
        written = Written(rule.fields, rule.kind, rule)
        checked, _ = self._checked(written, Boolean())
        formula, compared = compile_check(checked)
        if self._vocabulary.probe:
            formula = self._compiled(written, checked, lambda one: compile_check(one)[0])
        with self._vocabulary.at(locate(rule.fields, "unit"), rule.id, "unit"):
            for unit in map(read_unit, listed(rule.fields.get("unit"))):
                shown = Number.in_unit(unit)
                # To pint, a spacing has the dimension of an area per metre. It keeps its own unit beside one.
                fitting = [one for one in compared if isinstance(one, Number) and one.dimension == shown.dimension]
                alike = [one for one in fitting if one.unit is None or one.unit.measures_like(unit)]
                compared = [shown if one in (alike or fitting) else one for one in compared]
        return Check(rule, tuple(conditions), self._within(rule), formula, tuple(map(self._value_type, compared)))
