"""An audit as a table, with one row for each result."""

from ferrule.audit.results import Audit, ElementAudit, Reading, Result
from ferrule.design.answers import FIELDS, PRINTED
from ferrule.report import front_matter, wording
from ferrule.report.workbook import Column, Sheet, Value
from ferrule.text import Text, joined

_YES, _NO = Text("oui", "yes"), Text("non", "no")
COLUMNS = (
    Column("element", FIELDS["element"], 10),
    Column("verdict", Text("Verdict de l'élément", "Verdict of the element"), 20),
    Column("title", PRINTED["title"], 46),
    Column("place", Text("Endroit", "Place"), 20),
    Column("status", PRINTED["status"], 19),
    Column("value", Text("Valeur", "Value"), 11),
    Column("operator", Text("Sens", "Sense"), 7),
    Column("limit", Text("Limite", "Limit"), 11),
    Column("unit", Text("Unité", "Unit"), 9),
    Column("utilisation", Text("Taux", "Ratio"), 9, number_format="0.000"),
    Column("clause", PRINTED["clause"], 34),
    Column("force", Text("Portée", "Force"), 16),
    Column("stage", PRINTED["stage"], 9),
    Column("subject", PRINTED["subject"], 22),
    Column("unconfirmed", Text("Non confirmée", "Unconfirmed"), 15),
    Column("missing", Text("Données manquantes", "Missing inputs"), 20),
    Column("remarks", Text("Remarques", "Remarks"), 70),
    Column("rule", FIELDS["rule"], 48),
    Column("at", FIELDS["at"], 20),
    Column("code", Text("Statut", "Status"), 15),
    Column("type", Text("Type", "Type"), 16),
    Column("file", Text("Fichier", "File"), 40),
)
_SIGNS = {"<=": "≤", ">=": "≥", "==": "≡", "!=": "≠"}


def results_sheet(audit: Audit) -> Sheet:
    """`code` holds the status as the JSON gives it."""
    results = [(element, result) for element in audit.elements for result in element.results]
    standings = [wording.standing(result) for _, result in results]
    rows = [element_cells(element) | word_cells(element, result) | figure_cells(result) for element, result in results]
    return Sheet(Text("Résultats", "Results"), COLUMNS, rows, standings=standings)


def about_sheet(audit: Audit) -> Sheet:
    verdict = joined(", ", (wording.verdict_word(audit.verdict, audit.elements), wording.reservations(audit.elements)))
    facts = [(Text.plain("Verdict"), [verdict]), *front_matter.facts(audit.rules, audit), *front_matter.warnings(audit)]
    for name, element in wording.named(audit.elements, briefly=True):
        assumed = tuple(dict.fromkeys(text for _, text in element.assumptions))
        topics = {Text.plain("Verdict"): element.reasons, front_matter.ASSUMPTIONS: assumed}
        topics[front_matter.NOT_CHECKED] = element.not_checked
        facts += [(joined(" — ", (name, topic)), [*texts]) for topic, texts in topics.items()]
    return front_matter.about_sheet(facts)


def element_cells(element: ElementAudit) -> dict[str, Value]:
    verdict = wording.verdict_word(element.verdict, [element])
    return {"element": element.id, "verdict": verdict, "type": element.type, "file": element.file}


def figure_cells(result: Result) -> dict[str, Value]:
    if (comparison := result._comparison) is None:
        return {}
    unit = comparison.value.type.unit
    return {
        "value": _figure(comparison.value),
        "operator": _SIGNS.get(comparison.operator, comparison.operator),
        "limit": _figure(comparison.limit),
        "unit": unit and unit.printed,
        "utilisation": result.utilisation,
    }


def word_cells(element: ElementAudit, result: Result) -> dict[str, Value]:
    remarks = [*result.reasons, *filter(None, [wording.advice(result)]), *wording.caveats(result)]
    return {
        "title": result.title,
        "place": result._place,
        "status": wording.status_word(result),
        "clause": result.clause,
        "force": Text("exigence", "requirement")
        if result.force == "shall"
        else Text("recommandation", "recommendation"),
        "stage": wording.STAGES[result.stage],
        "subject": element._design.rulebook.subjects.get(result.subject or ""),
        "unconfirmed": _YES if result.unconfirmed else _NO,
        "missing": ", ".join(result.missing),
        "remarks": joined(" ; ", [*remarks, *map(wording.stale, result._stale)]),
        "rule": result.rule,
        "at": result.at,
        "code": result.status,
    }


def _figure(reading: Reading) -> Value:
    return reading.type.unit.from_si(reading.raw) if reading.type.unit else reading.show()
