"""List the mutants of some packs: each is one small change to a formula or a table, as it is written."""

from collections.abc import Iterator, Sequence
from fnmatch import fnmatchcase
from typing import NamedTuple

from ferrule.knowledge.documents import Map
from ferrule.knowledge.library import Library
from ferrule.knowledge.model import Rule
from ferrule.knowledge.probes import Site, site_of
from ferrule.knowledge.rulebook import Rulebook
from ferrule.language.changes import FACTOR, Change, changes_of
from ferrule.language.tables import UNBOUNDED, Table
from ferrule.problems import Problem, RefusalError, RulesError


class Mutant(NamedTuple):
    """`subject` is the id of a rule, or `pack.kind` for a formula of an element type."""

    pack: str
    subject: str
    site: Site
    change: Change


def mutants_of(library: Library, only: Sequence[str] = ()) -> list[Mutant]:
    """Those of the user's packs, or else of all packs. `only` holds patterns of subjects."""

    def wanted(subject: str) -> bool:
        return not only or any(fnmatchcase(subject, pattern) for pattern in only)

    local = library.pack_ids(local_only=True)
    files = {path for folder in library.folders.values() if folder.local for path, _ in folder.files.values()}
    found: dict[tuple[Site, Change], Mutant] = {}
    for pack_id in local or library.pack_ids():
        text = library.pack_text(pack_id)
        mutants = [
            mutant
            for document in text.declarations
            for name, fields in document.get("kinds", {}).items()
            if wanted(f"{pack_id}.{name}")
            for site in _declared_sites(fields)
            for mutant in _in_formula(pack_id, f"{pack_id}.{name}", site)
        ]
        for edition in text.editions if text.problems or any(wanted(rule["id"]) for rule in text.rules) else ():
            rulebook = library.rulebook([f"{pack_id}@{edition}"])
            for rule in rulebook.rules.values():
                if pack_id in (rule.pack, rule.replaced_by) and wanted(rule.id):
                    mutants += _in_rule(pack_id, rule, rulebook, library)
        for mutant in (mutant for mutant in mutants if not local or mutant.site.file in files):
            found.setdefault((mutant.site, mutant.change), mutant)
    return sorted(found.values(), key=lambda one: (one.pack, one.site.file or "", one.site.line or 0))


def table_site(rule: Rule, library: Library) -> Site:
    path, _ = library.pack_text(rule.table_pack).folder.files[rule.fields["table"]["file"]]
    return Site(path, 1, "table", "")


def _declared_sites(fields: Map) -> Iterator[Site]:
    """Sketches are left out: no result depends on them."""
    yield from (site_of(fields["values"], name) for name in fields.get("values", ()))
    if "checked_when" in fields:
        yield site_of(fields, "checked_when")
    if "swap" in fields:
        yield site_of(fields["swap"], "when")
    for place in fields.get("places", {}).values():
        yield from _declared_sites(place)


def _in_rule(pack_id: str, rule: Rule, rulebook: Rulebook, library: Library) -> Iterator[Mutant]:
    fields = rule.fields
    if rule.kind == "table":
        site = table_site(rule, library)
        for column in _scalable_columns(rulebook.tables[fields["table"]["name"]]):
            yield Mutant(pack_id, rule.id, site, Change("table_column", 0, column, f"{column} * {FACTOR}"))
        return
    sites = [site_of(fields, key) for key in ("applies", "value", "check", "scope") if key in fields]
    for site in sites + [site_of(fields["let"], name) for name in fields.get("let", ())]:
        yield from _in_formula(pack_id, rule.id, site)


def _in_formula(pack_id: str, subject: str, site: Site) -> list[Mutant]:
    try:
        return [Mutant(pack_id, subject, site, change) for change in changes_of(site.text)]
    except RefusalError as refusal:
        raise RulesError([Problem(refusal.message, site.file, site.line, subject, site.key)]) from None


def _scalable_columns(table: Table) -> Iterator[str]:
    """The numeric columns, axes included, that hold something else than zeros and infinities."""
    for name, column in table.columns.items():
        if column.unit and any(row[name] not in (None, 0, UNBOUNDED) for row in table.rows):
            yield name
