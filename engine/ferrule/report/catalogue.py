"""What `rules` prints: a list of rules, or one rule in full."""

import fnmatch
from collections.abc import Iterator
from typing import Any

from ferrule.knowledge.model import Rule, listed, text_of
from ferrule.language.syntax import normalised
from ferrule.language.tables import Table
from ferrule.report import wording
from ferrule.report.lines import Line, columns
from ferrule.report.wording import labelled
from ferrule.text import Language, Text, folded, joined

KINDS = {
    "check": Text("vérification", "check"),
    "quantity": Text("grandeur", "quantity"),
    "scope": Text("domaine", "scope"),
    "manual": Text("à confirmer", "manual"),
    "table": Text("tableau", "table"),
}
_FORCES = {"shall": Text("exigence", "requirement"), "should": Text("recommandation", "recommendation")}
_READINGS = {
    "key": Text("valeur exacte", "exact value"),
    "up": Text("ligne égale ou supérieure", "same or next row up"),
    "down": Text("ligne égale ou inférieure", "same or next row down"),
    "linear": Text("interpolation linéaire", "linear interpolation"),
}


def matches(rule: Rule, pattern: str) -> bool:
    return fnmatch.fnmatchcase(rule.id, pattern) or any(
        folded(pattern) in folded(words) for words in (rule.id, rule.clause, *rule.title)
    )


def rule_json(rule: Rule, language: Language) -> dict[str, Any]:
    return {
        "id": rule.id,
        "kind": rule.kind,
        "clause": rule.clause,
        "editions": rule.editions,
        "pack": rule.pack,
        "title": rule.title.say(language),
        "source": rule.source,
        "force": rule.force,
        "stage": rule.stage,
        "unconfirmed": rule.unconfirmed,
        "second_hand": rule.second_hand,
        "subject": rule.subject,
        "replaced_by": rule.replaced_by,
        "misprint": misprint.say(language) if (misprint := text_of(rule.fields, "misprint")) else None,
    }


def list_lines(rules: list[Rule]) -> list[Line]:
    return columns(
        [
            [
                rule.id,
                KINDS[rule.kind],
                joined(" — ", (rule.title, rule.clause, *wording.flags(rule))),
            ]
            for rule in rules
        ],
        0,
    )


def rule_lines(rule: Rule, table: Table | None) -> Iterator[Line]:
    yield Line(joined(" — ", (rule.id, rule.title)), style="bold")
    yield from (Line(labelled(label, value), 2) for label, value in rule_facts(rule))
    yield from formula_lines(rule, table)


def rule_facts(rule: Rule) -> list[tuple[Text | str, Text | str]]:
    fields = rule.fields
    traits = [
        KINDS[rule.kind],
        *[_FORCES[rule.force], wording.STAGES[rule.stage]] * (rule.kind in ("check", "scope", "manual")),
    ]
    traits += wording.flags(rule) + [wording.SECOND_HAND] * rule.second_hand
    facts: list[tuple[Text | str, Text | str | None]] = [
        (Text("Article", "Clause"), rule.clause),
        ("Source", rule.source),
        (Text("Nature", "Kind"), joined(", ", traits)),
        (Text("Éditions", "Editions"), ", ".join(rule.editions)),
        (Text("Pour", "For"), ", ".join([*rule.kinds, *listed(fields.get("at"))])),
        (Text("Domaine", "Within"), ", ".join(fields.get("within", ()))),
        (Text("Hypothèse", "Assumption"), rule.assumes),
        (Text("À confirmer", "To confirm"), text_of(fields, "manual")),
        (Text("Sinon", "Otherwise"), rule.otherwise),
        (Text("Erreur de la source", "Misprint in the source"), text_of(fields, "misprint")),
        (Text("Fichier", "File"), f"{fields.location.file}:{fields.location.line}"),
        (Text("S'applique si", "Applies if"), _formula(fields.get("applies", ""))),
    ]
    return [(label, value) for label, value in facts if value]


def formula_lines(rule: Rule, table: Table | None) -> Iterator[Line]:
    fields = rule.fields
    yield from (
        Line(f"{name} = {_formula(value)}", 4, "cyan", wraps=False) for name, value in fields.get("let", {}).items()
    )
    if table is not None:
        yield from _table_lines(table)
    elif rule.kind != "manual":
        name = f"{fields['defines']['name']} = " if rule.kind == "quantity" else ""
        yield Line(name + _formula(fields[rule.formula_field]), 4, "bold cyan", wraps=False)


def _formula(written: Any) -> str:
    return normalised(str(written["value"] if isinstance(written, dict) else written))


def _table_lines(table: Table) -> Iterator[Line]:
    yield from (Line(labelled(axis, _READINGS[mode]), 2) for axis, mode in table.axes.items())
    names = [name for name in table.columns if not name.endswith(("_fr", "_en"))]
    rows: list[list[Text | str]] = [[*names, ""]]
    for row in table.rows:
        label = next(
            (Text(str(row[f"{name}_fr"]), str(row.get(f"{name}_en"))) for name in names if f"{name}_fr" in row), ""
        )
        rows.append([*(table.show(name, row[name]) for name in names), label])
    yield from columns(rows, 4)
