"""A pack's rules as they stand in one edition."""

import dataclasses
from typing import cast

from ferrule.knowledge.documents import Map, locate
from ferrule.knowledge.model import Rule, RuleKind, text_of
from ferrule.knowledge.pack_reader import PackText
from ferrule.problems import Problem
from ferrule.text import Text, with_suggestion

_KINDS = {"value": "quantity", "check": "check", "scope": "scope", "manual": "manual", "table": "table"}
_NEEDED = {"quantity": ("for", "defines"), "check": ("for",), "scope": ("for",), "manual": ("for",), "table": ()}
_ONLY_FOR = {
    "guards": ("scope",),
    "defines": ("quantity", "check", "scope"),
    "within": ("quantity", "check", "manual"),
    "unit": ("check", "scope"),
    **dict.fromkeys(("for", "also_for", "at", "applies", "let"), ("quantity", "check", "scope", "manual")),
}


def rules_at(pack: PackText, edition: str, problems: list[Problem]) -> list[Rule]:
    """The pack's own rules: not its replacements of another's."""
    rules = []
    for written in (written for written in pack.rules if not written.get("replaces")):
        faults = _unknown_editions(written, pack)
        versions = versions_of(written, pack.editions)
        if not faults and edition in versions and (rule := rule_of(versions[edition], pack, edition, faults)):
            rules.append(dataclasses.replace(rule, editions=tuple(versions)))
        if faults:
            names = (written[key]["name"] for key in ("defines", "table") if key in written)
            pack.broken_names |= {written["id"], *names}
        problems += faults
    return rules


def changed(fields: Map, changes: Map) -> Map:
    """Only what is given changes, and within `let`, only the names given."""
    merged = fields.overlaid(changes)
    if "let" in changes and "let" in fields:
        merged["let"] = fields["let"].overlaid(changes["let"])
    return merged


def versions_of(written: Map, editions: list[str]) -> dict[str, Map]:
    """Each edition starts from the one before it."""
    versions, fields, started = {}, written, "since" not in written
    for edition in editions:
        started = started or edition == written["since"]
        if changes := written.get("editions", {}).get(edition):
            fields = changed(fields, changes)
        if started and not fields.get("removed"):
            versions[edition] = fields
    return versions


def _unknown_editions(written: Map, pack: PackText) -> list[Problem]:
    editions = [(written["editions"], name, name) for name in written.get("editions", ())]
    editions += [
        (fields, "edition", fields["edition"]) for fields in written.get("examples", ()) if "edition" in fields
    ]
    editions += [(written, "since", written["since"])] if "since" in written else []
    unknown = Text("Édition inconnue « {name} ».", "Unknown edition '{name}'.")
    return [
        Problem(with_suggestion(unknown.fill(name=name), name, pack.editions), *locate(holder, key), written["id"])
        for holder, key, name in editions
        if name not in pack.editions
    ]


def _misplaced_fields(fields: Map) -> list[Problem]:
    kinds = [kind for key, kind in _KINDS.items() if key in fields]
    if len(kinds) != 1:
        message = Text(
            "Il faut un et un seul de ces champs : {keys}.", "Exactly one of these fields is needed: {keys}."
        )
        return [Problem(message.fill(keys=", ".join(_KINDS)), *locate(fields), fields["id"])]
    missing = Text("Champ obligatoire manquant.", "Missing required field.")
    useless = Text("Ce champ n'a pas de sens dans ce genre de règle.", "This field means nothing in this kind of rule.")
    faults = [(missing, key) for key in _NEEDED[kinds[0]] if key not in fields]
    faults += [(useless, key) for key, allowed in _ONLY_FOR.items() if key in fields and kinds[0] not in allowed]
    return [Problem(message, *locate(fields, key), fields["id"], key) for message, key in faults]


def rule_of(
    fields: Map, pack: PackText, edition: str, problems: list[Problem], source: str | None = None
) -> Rule | None:
    """None with its problems if the fields make no rule. `source` stands for one that another pack lists."""
    key, comma, section = fields["source"].partition(",")
    sources, faults = pack.manifest.get("sources", {}), _misplaced_fields(fields)
    if source is None and key not in sources:
        message = Text("La source « {name} » n'est pas dans pack.yaml.", "Source '{name}' is not in pack.yaml.")
        faults.append(
            Problem(with_suggestion(message.fill(name=key), key, sources), *locate(fields, "source"), fields["id"])
        )
    problems += faults
    if faults:
        return None
    return Rule(
        id=fields["id"],
        kind=cast(RuleKind, next(kind for key, kind in _KINDS.items() if key in fields)),
        pack=pack.folder.id,
        edition=edition,
        editions=(edition,),
        clause=f"{fields.get('document') or pack.manifest['editions'][edition]['name']}, {fields['clause']}",
        source=source or sources[key] + comma + section,
        title=text_of(fields, "title") or Text.plain(fields["id"]),
        subject=fields.get("subject"),
        force=fields.get("force", "shall"),
        stage=fields.get("stage", "design"),
        unconfirmed=fields.get("unconfirmed", False),
        second_hand=fields.get("basis") in ("outside", "recalled"),
        assumes=text_of(fields, "assumes"),
        otherwise=text_of(fields, "otherwise"),
        replaced_by=fields.get("replaced_by"),
        table_pack=pack.folder.id,
        written=fields,
    )
