"""The words that every report shares, and how one result is put."""

from collections.abc import Callable, Iterable, Sequence

from ferrule.audit.results import Audit, ElementAudit, Result
from ferrule.design.answers import CHOICES, Answer
from ferrule.knowledge.model import Pack, Rule, text_of
from ferrule.language.undecided import Missing
from ferrule.report.lines import Line
from ferrule.text import Text, joined
from ferrule.units.display import digits_to_tell_apart, show_number

STATUSES = {
    "pass": Text("Conforme", "Pass"),
    "fail": Text("Non conforme", "Fail"),
    "not_applicable": Text("Sans objet", "Not applicable"),
    "missing_data": Text("Données manquantes", "Missing data"),
    "out_of_scope": Text("Hors domaine", "Out of scope"),
    "manual": Text("À confirmer", "To confirm"),
}
VERDICTS = {
    "pass": Text("CONFORME", "PASS"),
    "fail": Text("NON CONFORME", "FAIL"),
    "incomplete": Text("INCOMPLET", "INCOMPLETE"),
}
WARNING = Text("Avertissement", "Warning")
UNUSUAL = Text("Donnée inhabituelle", "Unusual input")
STANDINGS = {
    "fail": STATUSES["fail"],
    "waived": CHOICES["waived"],
    "out_of_scope": STATUSES["out_of_scope"],
    "missing_data": STATUSES["missing_data"],
    "warning": WARNING,
    "manual": STATUSES["manual"],
    "confirmed": CHOICES["confirmed"],
    "pass": STATUSES["pass"],
    "not_applicable": STATUSES["not_applicable"],
}
"""From the gravest."""
CHANGES = {
    "rule": Text("la règle a changé", "the rule has changed"),
    "values": Text("les valeurs ont changé", "the values have changed"),
    "gone": Text("plus rien n'attend de réponse à cet endroit", "nothing awaits an answer there any more"),
}
STAGES = {"design": Text("calcul", "design"), "drawings": Text("plans", "drawings"), "site": Text("chantier", "site")}
STYLES = {"pass": "green", "fail": "red", "incomplete": "yellow", "missing_data": "yellow", "out_of_scope": "yellow"}
REPLACED = Text("Repose sur une règle remplacée", "Rests on a replaced rule")
GIVEN = Text("Efforts donnés, non calculés", "Forces given, not computed")
SECOND_HAND = Text("article cité de seconde main", "clause cited second-hand")


def labelled(label: Text | str, value: Text | str) -> Text:
    return Text("{label} : {value}", "{label}: {value}").fill(label=label, value=value)


def counted(number: int, singular: Text, plural: Text) -> Text:
    return Text(
        f"{number} {plural.fr if number > 1 else singular.fr}", f"{number} {singular.en if number == 1 else plural.en}"
    )


def standing(result: Result) -> str:
    """The status, told apart from what a person made of it and from a mere warning: a key of STANDINGS."""
    if result.review and result.review.answer != "rejected":
        return result.review.answer
    return "warning" if result.status == "fail" and result.force == "should" else result.status


def status_word(result: Result) -> Text:
    return STANDINGS[standing(result)]


def verdict_word(verdict: str, elements: Iterable[ElementAudit]) -> Text:
    waived = verdict == "pass" and any(element.waived for element in elements)
    return Text("ADMIS SOUS DÉROGATION", "ACCEPTED WITH WAIVERS") if waived else VERDICTS[verdict]


def reservations(elements: Sequence[ElementAudit]) -> Text:
    """The counts that go with a verdict."""
    return counts(*(sum(getattr(one, key) for one in elements) for key in ("warnings", "to_confirm", "waived")))


def counts(warnings: int, manual: int, waived: int = 0) -> Text:
    parts = [
        counted(warnings, Text("avertissement", "warning"), Text("avertissements", "warnings")),
        counted(
            manual, Text("clause à confirmer", "clause to confirm"), Text("clauses à confirmer", "clauses to confirm")
        ),
    ]
    return joined(
        ", ", parts + [counted(waived, Text("dérogation", "waiver"), Text("dérogations", "waivers"))] * bool(waived)
    )


def signature(answer: Answer) -> Text:
    word = next((label for choice, label in CHOICES.items() if choice == answer.answer), Text.plain(answer.answer))
    signed = joined(" — ", (word, ", ".join(filter(None, (answer.name, answer.date)))))
    return labelled(signed, " ".join(answer.remark.split())) if answer.remark else signed


def stale(answer: Answer) -> Text:
    message = Text("Réponse périmée ({cause}), non appliquée", "Stale answer ({cause}), not applied")
    clause = ", ".join(filter(None, answer.clause))
    return labelled(message.fill(cause=CHANGES[answer.changed or "gone"]), joined(" — ", (clause, signature(answer))))


def advice(result: Result) -> Text | None:
    """What to do about a failure, or what to confirm."""
    if result.kind == "manual" and result.status in ("manual", "fail"):
        return text_of(result._rule.fields, "manual")
    return result._rule.otherwise if result.status == "fail" else None


def utilisation(result: Result) -> Text:
    return Text.plain("") if result.utilisation is None else ratio(result.utilisation)


def ratio(value: float) -> Text:
    """Two decimals, or as many as it takes to show which side of 1 it is on."""
    if (
        f"{value:.2f}" == "1.00"
        and (digits := digits_to_tell_apart(value, 1.0))
        and show_number(value, digits).en != "1"
    ):
        return show_number(value, digits)
    return Text(f"{value:.2f}".replace(".", ","), f"{value:.2f}")


def figures(result: Result) -> Text | None:
    if result._comparison is None:
        return None
    value, limit = result._comparison.show()
    parts = [Text("valeur {value}, limite {limit}", "value {value}, limit {limit}").fill(value=value, limit=limit)]
    if result.utilisation is not None:
        parts.append(joined(" ", (Text("taux", "utilisation"), utilisation(result))))
    return joined(", ", parts)


def caveats(result: Result, worded: Callable[[str], Text] | None = None) -> list[Text]:
    """What the result rests on that its reader must know. Rules and inputs go by their names, unless `worded`."""
    notes = (
        (Text("Repose sur une règle non confirmée", "Rests on an unconfirmed rule"), result.unconfirmed_rules),
        (REPLACED, result.replaced_rules),
        (GIVEN, result.given),
        (Text("Cas déterminant", "Governing case"), result.governing),
    )
    signed = [signature(result.review)] if result.review else []
    lists = (
        (label, joined(" ; ", map(worded, names)) if worded else ", ".join(names)) for label, names in notes if names
    )
    return signed + [labelled(*pair) for pair in lists]


def flags(rule: Rule) -> list[Text]:
    replaced = Text("REMPLACÉE par {pack}", "REPLACED by {pack}").fill(pack=rule.replaced_by)
    return [Text("NON CONFIRMÉE", "UNCONFIRMED")] * rule.unconfirmed + [replaced] * bool(rule.replaced_by)


def keys_to_give(missing: Missing) -> Text:
    either = Text("{key} (ou {others})", "{key} (or {others})") if missing.alternatives else Text.plain("{key}")
    return either.fill(key=missing.key, others=", ".join(missing.alternatives))


def reference(result: Result) -> Text:
    clause = joined("", (result.clause, " (", SECOND_HAND, ")")) if result._rule.second_hand else result.clause
    return joined("  ", (clause, f"[{result.rule}]"))


def heading(result: Result) -> Text:
    return joined(" — ", filter(None, (result.title, result._place)))


def result_lines(result: Result, indent: int) -> list[Line]:
    """One result in full."""
    style = "yellow" if standing(result) in ("warning", "waived") else STYLES.get(result.status, "")
    word = Text(*map(str.upper, status_word(result)))
    details = [figures(result), *result.reasons, *caveats(result)]
    if result.missing:
        details.append(
            labelled(Text("À donner", "To give"), joined(", ", dict.fromkeys(map(keys_to_give, result._missing))))
        )
    if action := advice(result):
        details.append(joined(" ", ("→", action)))
    return [
        Line(joined("  ", (word, heading(result))), indent, f"bold {style}"),
        Line(reference(result), indent + 2, "dim"),
        *(Line(detail, indent + 2) for detail in details if detail),
    ]


def compared(result: Result) -> Text | None:
    """A comparison that is not met is put so that it cannot be read as true."""
    if result._comparison is None:
        return None
    value, limit = result._comparison.show()
    if result.status == "pass":
        return joined(" ", (value, limit))
    return Text("{value}, il faut {limit}", "{value}, must be {limit}").fill(value=value, limit=limit)


def named(elements: Sequence[ElementAudit], briefly: bool = False) -> list[tuple[str, ElementAudit]]:
    """With its file if there are several; `briefly`, only if two elements have one id."""
    needs_file = len({element.file for element in elements}) > 1
    if briefly:
        needs_file = len({element.id for element in elements}) < len(elements)
    return [(f"{element.id} ({element.file})" if needs_file else element.id, element) for element in elements]


def is_told(result: Result) -> bool:
    """A document leaves aside what does not apply, and a scope that is met beyond doubt."""
    if result.status == "pass" and result.kind == "scope":
        return result.unconfirmed or bool(result.replaced_rules)
    return result.status != "not_applicable"


def alike(results: Iterable[Result]) -> list[list[Result]]:
    """Places that give the very same result stand together."""
    groups: dict[object, list[Result]] = {}
    for one in results:
        groups.setdefault((one.rule, one.status, figures(one), one.reasons, one.missing, *caveats(one)), []).append(one)
    return list(groups.values())


def places(results: Iterable[Result]) -> Text:
    return joined(" ; ", (result._place for result in results if result._place))


def packs_at_work(packs: Sequence[Pack], audit: Audit | None) -> list[Pack]:
    """Without those that a code brings for other types of element than the audited ones."""
    if audit is None:
        return list(packs)
    books = {(one.type, id(one._design.rulebook)): one._design.rulebook for one in audit.elements}
    laid = ((book, book.outlines[name].rules) for (name, _), book in books.items() if name in book.outlines)
    used, names = {book.rules[rule].pack for book, rules in laid for rule in rules}, {name for name, _ in books}

    def is_idle(pack: Pack) -> bool:
        own = {*pack.types, *pack.covers}
        return pack.brought and not pack.local and bool(own) and not own & names and pack.id not in used

    return [pack for pack in packs if not is_idle(pack)]
