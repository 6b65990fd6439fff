"""What `diff` prints."""

from collections.abc import Iterable, Iterator

from ferrule.knowledge.comparison import EFFECTIVE, Change, Diff, Difference, Nature
from ferrule.report import wording
from ferrule.report.blocks import Block, Grid, Heading
from ferrule.report.json_report import FORMAT, Json
from ferrule.report.wording import labelled
from ferrule.text import Language, Text, joined

DECLARATIONS = Text("Déclarations d'éléments qui diffèrent", "Element declarations that differ")
_SECTIONS: dict[Nature, Text] = {
    "changed": Text("Règles modifiées", "Changed rules"),
    "added": Text("Règles ajoutées", "Added rules"),
    "removed": Text("Règles supprimées", "Removed rules"),
    "rewritten": Text("Formules réécrites, démontrées égales", "Rewritten formulas, proved equal"),
    "reworded": Text(
        "Libellés ou références seuls, sans effet sur les résultats",
        "Words or references only, with no effect on results",
    ),
}
_TIMED_OUT = Text(
    "L'égalité des formules n'a pu être ni établie ni écartée dans le temps imparti.",
    "Whether the formulas are equal could not be settled within the time limit.",
)


def diff_blocks(diff: Diff) -> Iterator[Block]:
    yield Heading(Text.plain(f"{diff.old} → {diff.new}"), 1)
    if not diff.changes and not diff.declarations:
        yield Text("Aucune différence.", "No difference.")
    for nature, title in _SECTIONS.items():
        if changes := [change for change in diff.changes if change.nature == nature]:
            yield Heading(joined(" ", (title, f"({len(changes)})")), 2)
            yield from (block for change in changes for block in _change_blocks(change, diff))
    if diff.declarations:
        yield from (Heading(DECLARATIONS, 2), Text.plain(", ".join(diff.declarations)))


def _change_blocks(change: Change, diff: Diff) -> Iterator[Block]:
    rule = change.rule
    yield Heading(joined(" — ", (rule.id, rule.title)), 3)
    editions = [f"({', '.join(change.editions)})"] * bool(change.editions)
    yield joined(
        " ",
        (
            rule.clause,
            *[joined("", ("(", wording.SECOND_HAND, ")"))] * rule.second_hand,
            *wording.flags(rule),
            *editions,
        ),
    )
    if rows := [[what, old or "—", new or "—"] for what, old, new in (*change.fields, *change.cells)]:
        yield Grid([["", diff.old, diff.new], *rows])
    if change.timed_out:
        yield _TIMED_OUT
    if change.dependents:
        yield labelled(Text("Vérifications qui en dépendent", "Checks that depend on it"), ", ".join(change.dependents))


def diff_json(diff: Diff, language: Language) -> Json:
    def differences(found: Iterable[Difference], name: str) -> list[Json]:
        return [
            {name: what.say(language), "old": old and old.say(language), "new": new and new.say(language)}
            for what, old, new in found
        ]

    def entry(change: Change) -> Json:
        return {
            "rule": change.rule.id,
            "change": change.nature,
            "kind": change.rule.kind,
            "title": change.rule.title.say(language),
            "clause": change.rule.clause,
            "editions": change.editions,
            "fields": differences(change.fields, "field"),
            "cells": differences(change.cells, "cell"),
            "dependents": change.dependents,
            "timed_out": change.timed_out,
        }

    return {
        "format": FORMAT,
        "from": diff.old,
        "to": diff.new,
        "changes": [entry(change) for change in diff.changes if change.nature in EFFECTIVE],
        "without_effect": [entry(change) for change in diff.changes if change.nature not in EFFECTIVE],
        "declarations": diff.declarations,
    }
