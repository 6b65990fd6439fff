"""Unfold the kinds of an element type into its tree of shapes, with their inputs and places."""

import dataclasses
import re
from dataclasses import dataclass, field
from typing import Any

from ferrule.knowledge.documents import Map, locate
from ferrule.knowledge.model import Input, Notation, Shape, Slot, ValueType, listed, text_of
from ferrule.knowledge.values import read_input, read_value
from ferrule.knowledge.vocabulary import Vocabulary
from ferrule.problems import RefusalError
from ferrule.text import Text, joined, with_suggestion
from ferrule.units.unit import read_unit

LIST_LINKS = ("previous", "next", "preceding", "position", "is_first", "is_last")
_MAX_DEPTH = 6
_UNKNOWN_INPUT = Text("Donnée inconnue « {name} ».", "Unknown input '{name}'.")


@dataclass(eq=False)
class Draft:
    """A shape whose formulas are not compiled yet. `bindings` gives the mapping in which each one is written.

    `heirs` holds the lists and records, here or in a place, that take this record's values as defaults.
    """

    shape: Shape
    parent: "Draft | None"
    declarations: list[Map]
    bindings: dict[str, Map] = field(default_factory=dict)
    children: dict[str, "Draft"] = field(default_factory=dict)
    heirs: list["Draft"] = field(default_factory=list)

    def last(self, key: str) -> Any:
        """What the most specific kind declares under a key."""
        return next((fields[key] for fields in reversed(self.declarations) if key in fields), None)


def value_type(fields: Any, vocabulary: Vocabulary) -> ValueType:
    if "unit" in fields:
        return ValueType("number", read_unit(fields["unit"]))
    if "category" in fields:
        return ValueType("word", category=vocabulary.category(fields["category"]))
    return ValueType("boolean" if fields.get("boolean") else "nested")


class Unfolder:
    """`in_outline` lets two places share a key: that fault is one type's, and shows when it is compiled."""

    def __init__(self, vocabulary: Vocabulary, in_outline: bool = False) -> None:
        self._vocabulary = vocabulary
        self._in_outline = in_outline

    def element(self, kind: str) -> Draft:
        draft = self._draft(kind, [kind], [], None, suffix="", depth=0)
        self._close_record(draft)
        draft.shape.aliases = tuple(
            word for fields in self._vocabulary.kind(kind) for word in fields.get("aliases", ())
        )
        return draft

    def _lineage(self, names: list[str], through: tuple[str, ...] = ()) -> list[str]:
        """These kinds and all that they include, the most general first."""
        lineage = []
        for name in names:
            if name in through:
                message = Text("Cycle d'inclusions : {path}.", "Cycle of includes: {path}.")
                raise RefusalError(message, path=" -> ".join((*through, name)))
            included = [kind for fields in self._vocabulary.kind(name) for kind in fields.get("includes", ())]
            lineage += [*self._lineage(included, (*through, name)), name]
        return list(dict.fromkeys(lineage))

    def _draft(
        self, name: str, kinds: list[str], place: list[Map], parent: Draft | None, suffix: str, depth: int
    ) -> Draft:
        if depth > _MAX_DEPTH:
            raise RefusalError(Text("Un genre d'élément se contient lui-même.", "A kind contains itself."))
        lineage = self._lineage(kinds)
        declarations = [*(fields for kind in lineage for fields in self._vocabulary.kind(kind)), *place]
        titles = [title for fields in declarations if (title := text_of(fields, "title"))]
        shape = Shape(name, titles[-1] if titles else Text.plain(name), tuple(lineage))
        draft = Draft(shape, parent, declarations)
        if parent is not None:
            shape.slots["parent"] = Slot("parent", link=True)
        places: dict[str, list[Map]] = {}
        for fields in declarations:
            draft.bindings |= dict.fromkeys(fields.get("values", ()), fields.get("values"))
            for key, declared in fields.get("results", {}).items():
                with self._vocabulary.at(locate(fields["results"], key), key):
                    shape.slots[key] = Slot(key, value_type(declared, self._vocabulary), text_of(declared, "title"))
            for key, declared in fields.get("places", {}).items():
                places.setdefault(key, []).append(declared)
            for key, declared in fields.get("inputs", {}).items():
                with self._vocabulary.at(locate(fields["inputs"], key), key):
                    self._add_input(draft, key, declared, suffix, bool(place), depth)
                if key not in shape.slots:
                    self._vocabulary.broken_names.add(key)
        for key, parts in places.items():
            with self._vocabulary.at(locate(parts[0]), key):
                self._add_place(draft, key, parts, suffix, depth)
        return draft

    def _add_place(self, draft: Draft, name: str, parts: list[Map], outer_suffix: str, depth: int) -> None:
        kinds = [kind for part in parts for kind in listed(part.get("is"))]
        suffix = next((part["suffix"] for part in parts if "suffix" in part), "") + outer_suffix
        child = self._draft(name, kinds, parts, draft, suffix, depth + 1)
        shape = draft.shape
        shared = set() if self._in_outline else child.shape.inputs.keys() & shape.inputs.keys()
        if taken := sorted(shared | {name} & shape.slots.keys()):
            message = Text(
                "« {name} » existe déjà : changez le nom ou le suffixe.",
                "'{name}' exists already: change the name or the suffix.",
            )
            raise RefusalError(message, name=taken[0])
        draft.children[name], shape.children[name] = child, child.shape
        shape.slots[name] = Slot(name, title=child.shape.title, place=child.shape)
        shape.inputs |= child.shape.inputs
        draft.heirs += child.heirs

    def _add_input(self, draft: Draft, name: str, fields: Map, suffix: str, in_place: bool, depth: int) -> None:
        title = text_of(fields, "title") or Text.plain(name)
        declared = Input(
            key=fields.get("key", name) + suffix,
            title=joined(", ", (title, draft.shape.title)) if in_place else title,
            type=value_type(fields, self._vocabulary),
            sign=fields.get("sign", "positive"),
            whole=fields.get("whole", False),
            assumption=text_of(fields, "absent"),
            computed=fields.get("computed", False),
            excludes=tuple(key + suffix for key in fields.get("excludes", ())),
            needs=tuple(key + suffix for key in fields.get("needs", ())),
            example=fields.get("example"),
            essential=fields.get("essential", False),
            is_list="list" in fields,
            separator=fields.get("separator"),
            one_by_default=fields.get("one_by_default", False),
            min_items=int(fields.get("min_items", 0)),
            aliases=() if suffix else tuple(fields.get("aliases", ())),
            refers_to=fields.get("refers_to"),
        )
        if "usual" in fields or "unitless" in fields:
            usual, unitless = (_range(fields.get(key), declared) for key in ("usual", "unitless"))
            declared = dataclasses.replace(declared, usual=usual, unitless=unitless)
        if "assume" in fields:
            declared = dataclasses.replace(declared, assumed=read_input(fields["assume"], declared))
        if declared.type.form == "nested":
            child = self._draft(name, [fields.get("list") or fields["record"]], [], draft, "", depth + 1)
            self._close_record(child)
            if declared.is_list:
                child.shape.slots |= {link: Slot(link, link=True) for link in LIST_LINKS}
            if fields.get("inherits"):
                draft.heirs.append(child)
            draft.children[name], draft.shape.children[name] = child, child.shape
            declared = dataclasses.replace(declared, shape=child.shape)
        draft.shape.inputs[declared.key] = declared
        draft.shape.slots[name] = Slot(name, declared.type, declared.title, declared)

    def _close_record(self, draft: Draft) -> None:
        """Settle what belongs to a whole record: how it is written, and which keys are inherited or exclusive."""
        shape, inputs = draft.shape, draft.shape.inputs
        shape.shorthand, shape.hint = draft.last("shorthand"), text_of({"hint": draft.last("hint")}, "hint")
        written = [entry for fields in reversed(draft.declarations) for entry in fields.get("notation", ())]
        shape.notations = tuple(
            Notation(
                entry["pattern"], dict(entry.get("sets", {})), text_of(entry, "assumes"), text_of(entry, "ambiguous")
            )
            for entry in written
        )
        named = [key for declared in inputs.values() for key in (*declared.excludes, *declared.needs)]
        named += [key for one in shape.notations for key in (*re.findall(r"\{([^\W_]\w*)", one.pattern), *one.sets)]
        for key in [*named, *listed(shape.shorthand)]:
            if key not in inputs and key not in self._vocabulary.broken_names:
                raise RefusalError(with_suggestion(_UNKNOWN_INPUT.fill(name=key), key, inputs))
        rivals = {
            key: {
                "excludes": tuple(other for other in inputs if other in own.excludes or key in inputs[other].excludes)
            }
            for key, own in inputs.items()
        }
        _replace_inputs(draft, rivals)
        for heir in draft.heirs:
            _replace_inputs(heir, {key: {"inherited": True} for key in heir.shape.inputs if key in inputs})


def _range(bounds: list[str] | None, declared: Input) -> tuple[float, float] | None:
    if bounds is None:
        return None
    low, high = (read_value(bound, declared.type) if declared.type.unit else None for bound in bounds)
    if not isinstance(low, float) or not isinstance(high, float) or low >= high:
        raise RefusalError(Text("Une plage a deux bornes croissantes.", "A range has two increasing bounds."))
    return low, high


def _replace_inputs(draft: Draft, changes: dict[str, dict[str, Any]]) -> None:
    inputs = draft.shape.inputs
    inputs |= {key: dataclasses.replace(inputs[key], **change) for key, change in changes.items()}
    shapes = [draft.shape]
    while shapes:
        for slot in shapes.pop().slots.values():
            slot.input = slot.input and inputs[slot.input.key]
            shapes += [slot.place] if slot.place else []


def swap_partners(pairs: list[list[str]], draft: Draft) -> dict[Shape, dict[str, str]]:
    """For a record, and for the items that inherit from it: they must turn with it."""
    partners = {draft.shape: _partners(pairs, draft.shape.inputs)}
    for heir in draft.heirs:
        held = [pair for pair in pairs if pair[0][0] == "_" or heir.shape.inputs.keys() & pair]
        partners |= swap_partners(held, heir)
    return partners


def _partners(pairs: list[list[str]], inputs: dict[str, Input]) -> dict[str, str]:
    """Each key's partner. A pair such as `[_x, _y]` stands for all the keys that end so."""
    partners: dict[str, str] = {}
    for first, second in pairs:
        ends = [(key, end) for end in (first, second) for key, one in inputs.items() if end == first or one.inherited]
        stems = [key.removesuffix(end) for key, end in ends if key.endswith(end)] if first[0] == "_" else [""]
        for stem in stems:
            for key in (stem + first, stem + second):
                if key not in inputs:
                    raise RefusalError(_UNKNOWN_INPUT, name=key)
            partners |= {stem + first: stem + second, stem + second: stem + first}
    return partners
