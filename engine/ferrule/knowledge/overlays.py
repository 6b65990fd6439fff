"""Packs that build on another: those that add an edition to it, and those that replace its rules in any edition."""

import dataclasses

from ferrule.knowledge.documents import Map, locate
from ferrule.knowledge.editions import changed, rule_of, versions_of
from ferrule.knowledge.folders import PackFolder
from ferrule.knowledge.model import Rule
from ferrule.knowledge.pack_reader import PackText
from ferrule.problems import Problem
from ferrule.text import Text, with_suggestion

_UNKNOWN_RULE = Text("Il n'y a pas de règle de ce nom à remplacer.", "There is no rule of this id to replace.")


def with_new_edition(base: PackText, added: PackText) -> PackText:
    """`base` as if the editions of `added` had been written into it, after its own."""
    first, folder = added.editions[0], added.folder
    problems = [*base.problems, *added.problems]
    if taken := [edition for edition in added.editions if edition in base.editions]:
        message = Text("L'édition {name} existe déjà.", "Edition {name} exists already.").fill(name=taken[0])
        problems.append(Problem(message, *locate(added.manifest, "editions")))
    rules = {rule["id"]: rule for rule in base.rules}
    amended, new = dict[str, Map](), []
    for entry in (_with_own_table(entry, folder.id) for entry in added.rules):
        if not entry.get("replaces") or entry["id"] in amended:
            new.append(entry.with_keys(since=entry.get("since", first)))
        elif (original := rules.get(entry["id"])) is None:
            problems.append(Problem(with_suggestion(_UNKNOWN_RULE, entry["id"], rules), *locate(entry), entry["id"]))
        else:
            changes = entry.with_keys(replaces=False, replaced_by=folder.id if folder.local else None)
            history = original.get("editions", Map(entry.location)).with_keys(**{first: changes})
            amended[entry["id"]] = original.with_keys(editions=history.overlaid(entry.get("editions", history)))
    files = base.folder.files | {f"{folder.id}/{name}": file for name, file in folder.files.items()}
    return PackText(
        dataclasses.replace(base.folder, local=base.folder.local or folder.local, files=files),
        _joined_manifest(base.manifest, added.manifest),
        [*(amended.get(rule["id"], rule) for rule in base.rules), *new],
        [*base.declarations, *added.declarations],
        problems,
        base.broken_names | added.broken_names,
    )


def _with_own_table(entry: Map, pack_id: str) -> Map:
    if "table" not in entry:
        return entry
    return entry.with_keys(table=entry["table"].with_keys(file=f"{pack_id}/{entry['table']['file']}"))


def _joined_manifest(base: Map, added: Map) -> Map:
    joined = {key: {**base.get(key, {}), **added.get(key, {})} for key in ("editions", "sources", "subjects")}
    covers = [name for manifest in (base, added) for name in manifest.get("covers", manifest.get("types", ()))]
    lists = {
        key: [*base.get(key, ()), *added.get(key, ())] for key in ("brings", "types", "calculators", "not_checked")
    }
    return base.with_keys(**joined, **lists, covers=covers, standing=added.get("standing", base.get("standing")))


def replace_rules(rules: dict[str, Rule], pack: PackText, edition: str, problems: list[Problem]) -> None:
    """Lay the pack's `replaces` entries over the rules that they name. Each keeps the fields that it does not give."""
    for entry in (entry for entry in pack.rules if entry.get("replaces")):
        changes, original = versions_of(entry, pack.editions).get(edition), rules.get(entry["id"])
        if original is None:
            problems.append(Problem(with_suggestion(_UNKNOWN_RULE, entry["id"], rules), *locate(entry), entry["id"]))
        elif original.replaced_by:
            message = Text("{pack} remplace déjà cette règle.", "{pack} replaces this rule already.")
            problems.append(Problem(message.fill(pack=original.replaced_by), *locate(entry), entry["id"]))
        elif entry.get("removed"):
            message = Text("Seule une nouvelle édition supprime une règle.", "Only a new edition removes a rule.")
            problems.append(Problem(message, *locate(entry, "removed"), entry["id"]))
        elif changes is not None:
            fields = changed(original.fields, changes)
            if "clause" in changes:
                fields = fields.with_keys(document=changes.get("document"), basis=changes.get("basis"))
            if rule := rule_of(fields, pack, edition, problems, None if "source" in changes else original.source):
                rules[rule.id] = dataclasses.replace(
                    rule,
                    pack=original.pack,
                    edition=original.edition,
                    editions=original.editions,
                    clause=rule.clause if "clause" in changes else original.clause,
                    replaced_by=pack.folder.id,
                    table_pack=pack.folder.id if "table" in changes else original.table_pack,
                )


def with_edits_marked(copy: PackText, shipped: PackText) -> PackText:
    """A user's copy of a shipped pack, in which each rule that is not as shipped counts as replaced."""
    originals = {rule["id"]: _substance(rule, shipped.folder) for rule in shipped.rules}
    rules = [
        rule
        if originals.get(rule["id"]) in (None, _substance(rule, copy.folder))
        else rule.with_keys(replaced_by=copy.folder.id)
        for rule in copy.rules
    ]
    return dataclasses.replace(copy, rules=rules)


def _substance(rule: Map, folder: PackFolder) -> tuple[object, ...]:
    tables = [fields["table"]["file"] for fields in (rule, *rule.get("editions", {}).values()) if "table" in fields]
    cells = [folder.files.get(name, ("", b""))[1].split() for name in tables]
    return {**rule, "examples": None, "misprint": None, "also_for": None}, cells
