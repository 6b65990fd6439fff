"""Outline a selection of packs: its rules, tables and types, and where each rule lands. No formula is compiled yet."""

import hashlib
from collections import Counter
from collections.abc import Iterable

from ferrule.knowledge.compiler import compile_tree, holders_by_kind, targets_of, unfolded
from ferrule.knowledge.documents import locate
from ferrule.knowledge.gathering import gather
from ferrule.knowledge.lazy import Packed
from ferrule.knowledge.model import Rule, listed
from ferrule.knowledge.namesakes import Names
from ferrule.knowledge.pack_reader import PackText
from ferrule.knowledge.rulebook import Outline, TypeOutline
from ferrule.knowledge.scopes import ShapeScope
from ferrule.knowledge.selection import Chosen, foundations_first
from ferrule.knowledge.vocabulary import Vocabulary
from ferrule.problems import RefusalError, RulesError
from ferrule.text import Text

_SECTIONS = ("types", "calculators")


def outline_packs(selection: list[Chosen], own_packs: list[PackText], renamed: Names) -> Outline:
    """Raises RulesError. Once something is wrong, every type is compiled, so that all the faults show together.

    `own_packs` are those that the user wrote, before any joins another as its edition.
    """
    vocabulary = gather(selection)
    ordered = foundations_first(selection)
    types, calculators = (_roots(ordered, section, vocabulary) for section in _SECTIONS)
    roots = calculators | types
    holders = holders_by_kind(scope for root in roots.values() for scope in root.walk())
    laid: dict[ShapeScope, set[str]] = {root: set() for root in roots.values()}
    for rule in vocabulary.rules.values():
        _check_lands(rule, holders, vocabulary)
        for scope in targets_of(rule, holders):
            laid[scope.upwards()[-1]].add(rule.id)
    for pack, _, _ in selection:
        _check_type_names(pack, types, vocabulary)
    if vocabulary.problems:
        for root in roots.values():
            compile_tree(root, vocabulary)
        raise RulesError(vocabulary.problems)
    symbols = {name: symbol for own in vocabulary.symbols.values() for name, symbol in own.items()}

    def type_outline(root: ShapeScope) -> TypeOutline:
        shape = root.draft.shape
        own = _own_symbols(shape.name, selection, vocabulary)
        differing = {name: symbol for name, symbol in own.items() if symbol != symbols[name]}
        return TypeOutline(shape.title, shape.aliases, tuple(shape.inputs), frozenset(laid[root]), differing)

    own_ids = {rule["id"] for pack in own_packs for rule in pack.rules}
    own_covers = [name for pack in own_packs for name in pack.at_edition(pack.editions[-1]).covers]
    covers = Counter(name for pack, edition, _ in selection for name in pack.at_edition(edition).covers)
    return Outline(
        own_rules=frozenset(rule.id for rule in vocabulary.rules.values() if rule.id in own_ids or rule.replaced_by),
        own_types=frozenset(name for pack in own_packs for key in _SECTIONS for name in pack.manifest.get(key, ())),
        contested=frozenset(own_covers) & frozenset(covers - Counter(own_covers)),
        renamed=tuple(sorted({name for _, name in renamed})),
        packs=tuple(pack.at_edition(edition, brought) for pack, edition, brought in selection),
        rules=vocabulary.rules,
        types={name: type_outline(root) for name, root in types.items()},
        calculators={name: type_outline(root) for name, root in calculators.items()},
        order=tuple(name for pack, _, _ in ordered for key in _SECTIONS for name in pack.manifest.get(key, ())),
        tables={name: Packed(table) for name, table in vocabulary.tables.items()},
        kinds=Packed(vocabulary.kinds),
        headings=Packed({word for root in types.values() for word in _headings(root)}),
        ambiguous_headings=vocabulary.ambiguous_headings,
        categories=vocabulary.categories,
        subjects=vocabulary.subjects,
        symbols=symbols,
        declarations={name: _digest(fields) for name, fields in vocabulary.kinds.items()}
        | {f"category {name}": _digest(category) for name, category in vocabulary.categories.items()},
    )


def _roots(selection: list[Chosen], section: str, vocabulary: Vocabulary) -> dict[str, ShapeScope]:
    roots = {}
    for pack, _, _ in selection:
        for index, name in enumerate(pack.manifest.get(section, ())):
            with vocabulary.at(locate(pack.manifest[section], index), name):
                roots[name] = unfolded(name, vocabulary, in_outline=True)
    return roots


def _own_symbols(type_name: str, selection: list[Chosen], vocabulary: Vocabulary) -> dict[str, str | Text]:
    """Those of the pack that declares a type, then of those that cover it, then of extensions. The last wins."""
    packs = [pack for pack, _, _ in selection]
    owners = [pack for key in ("types", "covers") for pack in packs if type_name in pack.manifest.get(key, ())]
    owners += [pack for pack in packs if "extends" in pack.manifest]
    return {name: symbol for pack in owners for name, symbol in vocabulary.symbols.get(pack.folder.id, {}).items()}


def _headings(root: ShapeScope) -> Iterable[str]:
    return (word for key, one in root.draft.shape.inputs.items() for word in (key, *one.aliases, *one.title))


def _digest(declaration: object) -> str:
    return hashlib.sha256(repr(declaration).encode(errors="replace")).hexdigest()[:12]


def _check_type_names(pack: PackText, types: dict[str, ShapeScope], vocabulary: Vocabulary) -> None:
    lists = [(pack.manifest, "covers"), (pack.manifest, "proposed_for")]
    for holder, key in [*lists, *((gap, "for") for gap in pack.manifest.get("not_checked", ()))]:
        for name in listed(holder.get(key)):
            with vocabulary.at(locate(holder, key), key=key):
                vocabulary.find(types, name, Text("Type d'élément inconnu", "Unknown element type"))


def _check_lands(rule: Rule, holders: dict[str, list[ShapeScope]], vocabulary: Vocabulary) -> None:
    """A rule that would land nowhere is an error: it would never run, and nobody would know."""
    kinds = rule.kinds
    for kind in kinds:
        with vocabulary.at(locate(rule.fields, "for"), rule.id, "for"):
            vocabulary.kind(kind)
            if kind not in holders:
                message = Text("Aucun type d'élément n'utilise {kind}.", "No element type uses {kind}.")
                raise RefusalError(message, kind=kind)
    for name in listed(rule.fields.get("at")):
        places = {place: None for kind in kinds for scope in holders.get(kind, ()) for place in scope.children}
        with vocabulary.at(locate(rule.fields, "at"), rule.id, "at"):
            vocabulary.find(places, name, Text("Emplacement inconnu", "Unknown place"))
    if "defines" in rule.fields and not targets_of(rule, holders):
        vocabulary.broken_names.add(rule.fields["defines"]["name"])
