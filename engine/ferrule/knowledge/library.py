"""The packs at hand, and the rulebooks made from them.

The reader and the compiler are imported only when the cache has no answer: they load the validators and pint.
"""

from collections.abc import Callable, Collection, Iterable, Sequence
from functools import reduce
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

from ferrule.knowledge.cache import cached
from ferrule.knowledge.folders import MANIFEST, SHIPPED_PREFIX, PackFolder, find_packs
from ferrule.knowledge.lazy import OnDemand
from ferrule.knowledge.model import Pack, Rule, Shape
from ferrule.knowledge.rulebook import Outline, Rulebook
from ferrule.problems import Problem, RefusalError, RulesError, bad_input
from ferrule.text import Text

if TYPE_CHECKING:
    from ferrule.knowledge.namesakes import Names
    from ferrule.knowledge.pack_reader import PackText
    from ferrule.knowledge.probes import Probe

_REMEMBERED = 48
_Built = TypeVar("_Built")
_in_memory: dict[str, Any] = {}


class Library:
    """`left_out` names extensions that must not join the pack that they extend, unless they are asked for."""

    def __init__(self, user_folders: Iterable[str | Path] = (), left_out: Collection[str] = ()) -> None:
        self.user_folders = tuple(map(Path, user_folders))
        self.folders: dict[str, PackFolder] = find_packs(self.user_folders)
        self._left_out = sorted(left_out)

    def widened(self, more_folders: Sequence[Path]) -> "Library":
        return Library([*self.user_folders, *more_folders], self._left_out) if more_folders else self

    def pack_ids(self, local_only: bool = False) -> list[str]:
        """The packs that can be asked for. One that adds an edition to another goes by that other's id."""
        folders = (folder for folder in self.folders.values() if folder.local or not local_only)
        return list(dict.fromkeys(folder.declared("new_edition_of") or folder.id for folder in folders))

    def rulebook(self, wanted: Sequence[str]) -> Rulebook:
        """Raises InputError for an unknown pack or edition, and RulesError for a broken pack."""
        wanted = [part.strip() for request in wanted for part in str(request).split(",")]
        description = self._described(f"rulebook {wanted} {self._left_out}")
        return _remembered(
            description, lambda: self._rulebook(cached(description, lambda: self._outline(wanted)), description)
        )

    def probed(self, wanted: Sequence[str], probe: "Probe") -> Rulebook:
        """A rulebook whose formulas are those that the probe gives. They are never cached."""
        description = self._described(f"rulebook {list(wanted)} {self._left_out}")
        return self._rulebook(cached(description, lambda: self._outline(wanted)), description, probe)

    def _outline(self, wanted: Sequence[str]) -> Outline:
        from ferrule.knowledge.namesakes import shared_names
        from ferrule.knowledge.outline import outline_packs
        from ferrule.knowledge.selection import refuse_rivals, select

        local = (name for name in self.pack_ids(local_only=True) if name not in self._left_out)
        bases = {name: self._folder(name).declared("extends") for name in local}
        extensions = {name: base.partition("@")[0].strip().lower() for name, base in bases.items() if base}
        known = self.pack_ids()
        for base in set(extensions.values()) - set(known):
            raise self._no_such_base("extends", base)
        try:
            selection = select(wanted, known, self.pack_text, extensions)
            parts = [_read(folder) for one in selection for folder in self._parts(one.pack.folder.id)]
            if shared := shared_names(parts):
                selection = [one._replace(pack=self.pack_text(one.pack.folder.id, shared)) for one in selection]
            refuse_rivals(selection)
            return outline_packs(selection, [part for part in parts if part.folder.is_own], shared)
        except RefusalError as refusal:
            raise bad_input(refusal.message) from None

    def _rulebook(self, outline: Outline, description: str, probe: "Probe | None" = None) -> Rulebook:
        shared = [*outline.rules.values(), *outline.categories.values()]

        def compiled(name: str) -> Shape:
            from ferrule.knowledge.fitting import fitted_type

            return fitted_type(outline, name, probe)

        def restored(name: str) -> Shape:
            return cached(f"{description} {name}", lambda: compiled(name), shared)

        declared, used = outline.types | outline.calculators, {pack.id for pack in outline.packs}
        outlines = {name: declared[name] for name in outline.order}
        shapes = OnDemand(outlines, compiled if probe else restored)
        return Rulebook(
            packs=outline.packs,
            rules=outline.rules,
            types=OnDemand(outline.types, shapes.__getitem__),
            shapes=shapes,
            outlines=outlines,
            tables=OnDemand(outline.tables, lambda name: outline.tables[name].value),
            headings=outline.headings,
            ambiguous_headings=outline.ambiguous_headings,
            categories=outline.categories,
            subjects=outline.subjects,
            symbols=outline.symbols,
            declarations=outline.declarations,
            renamed=outline.renamed,
            idle_packs=tuple(name for name in self.pack_ids(local_only=True) if name not in used),
        )

    def packs(self) -> dict[str, list[Pack]]:
        """Every pack, in each of its editions."""

        def build() -> dict[str, list[Pack]]:
            texts = map(self.pack_text, self.pack_ids())
            return {text.folder.id: [text.at_edition(edition) for edition in text.editions] for text in texts}

        return self._cached("packs", build)

    def type_names(self) -> dict[str, tuple[str, list[str]]]:
        """Each type of every pack: that pack's id, and the ways in which the type may be written."""

        def build() -> dict[str, tuple[str, list[str]]]:
            texts = list(map(self.pack_text, self.pack_ids()))
            names = {name: (text.folder.id, [name]) for text in texts for name in text.manifest.get("types", ())}
            for kinds in (document.get("kinds", {}) for text in texts for document in text.declarations):
                for name in kinds.keys() & names.keys():
                    names[name][1].extend([*kinds[name].get("title", {}).values(), *kinds[name].get("aliases", ())])
            return names

        return self._cached("type names", build)

    def rules_of(self, wanted: Sequence[str]) -> dict[str, Rule]:
        """Those of these packs or, if none is named, of all."""
        return self.rulebook(wanted).rules if wanted else self.all_rules()

    def all_rules(self) -> dict[str, Rule]:
        """Every rule of every pack, as in the newest edition that has it."""

        def build() -> dict[str, Rule]:
            from ferrule.knowledge.editions import rules_at
            from ferrule.knowledge.overlays import replace_rules

            rules: dict[str, Rule] = {}
            problems: list[Problem] = []
            texts = [self.pack_text(name) for name in self.pack_ids()]
            for pack in texts:
                problems += pack.problems
                rules |= {rule.id: rule for edition in pack.editions for rule in rules_at(pack, edition, problems)}
            for pack in texts:
                replace_rules(rules, pack, pack.editions[-1], problems)
            if problems:
                raise RulesError(problems)
            return rules

        return self._cached("all rules", build)

    def pack_text(self, pack_id: str, taken: "Names" = frozenset()) -> "PackText":
        """A pack as written, with the editions that other packs add to it. It leaves the `taken` names to the user."""
        from ferrule.knowledge.namesakes import giving_way
        from ferrule.knowledge.overlays import with_new_edition

        taken |= {("pack", name) for name in self.folders if SHIPPED_PREFIX + name in self.folders}
        return reduce(with_new_edition, (giving_way(_read(folder), taken) for folder in self._parts(pack_id)))

    def _parts(self, pack_id: str) -> list[PackFolder]:
        editions = (folder for folder in self.folders.values() if folder.declared("new_edition_of") == pack_id)
        return [self._folder(pack_id), *editions]

    def _folder(self, pack_id: str) -> PackFolder:
        if pack_id not in self.folders:
            raise self._no_such_base("new_edition_of", pack_id)
        return self.folders[pack_id]

    def _no_such_base(self, key: str, base: str) -> RulesError:
        """A misspelt base would leave an office's rules silently out."""
        message = Text("Paquet inconnu « {name} ».", "Unknown pack '{name}'.").fill(name=base)
        culprits = (one for one in self.folders.values() if base in (one.declared(key) or "").lower())
        return RulesError(Problem(message, folder.files[MANIFEST][0], key=key) for folder in culprits)

    def _cached(self, what: str, build: Callable[[], _Built]) -> _Built:
        description = self._described(what)
        return _remembered(description, lambda: cached(description, build))

    def _described(self, what: str) -> str:
        return f"{what} {[_fingerprint(folder) for folder in self.folders.values()]}"


def _read(folder: PackFolder) -> "PackText":
    from ferrule.knowledge.overlays import with_edits_marked
    from ferrule.knowledge.pack_reader import read_pack

    text = _remembered(f"text {_fingerprint(folder)}", lambda: read_pack(folder))
    return with_edits_marked(text, _read(folder.shadowed)) if folder.shadowed else text


def _fingerprint(folder: PackFolder) -> str:
    paths = [path for path, _ in folder.files.values()]
    return f"{folder.id} {folder.digest} {folder.local} {paths} {folder.shadowed and folder.shadowed.digest}"


def _remembered(description: str, build: Callable[[], _Built]) -> _Built:
    found: _Built = _in_memory.pop(description, None) or build()
    _in_memory[description] = found
    for oldest in list(_in_memory)[:-_REMEMBERED]:
        _in_memory.pop(oldest, None)
    return found
