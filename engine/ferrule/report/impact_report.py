"""What `impact` prints."""

from collections.abc import Iterator

from ferrule.audit.impact import ElementImpact, Impact, Shift
from ferrule.audit.results import Audit, Result
from ferrule.report import wording
from ferrule.report.blocks import Block, Grid, Heading
from ferrule.report.diff_report import DECLARATIONS
from ferrule.report.json_report import FORMAT, Json, packs_json, result_json
from ferrule.report.wording import labelled
from ferrule.text import Language, Text, joined


def impact_blocks(impact: Impact, old: str, new: str) -> Iterator[Block]:
    yield Heading(Text.plain(f"{old} → {new}"), 1)
    turned = sum(element.old.verdict != element.new.verdict for element in impact.elements)
    summary = Text("Verdicts qui changent : {turned} sur {total}.", "Verdicts that change: {turned} of {total}.")
    yield summary.fill(turned=turned, total=len(impact.elements))
    for name, audit in ((old, impact.old), (new, impact.new)):
        yield packs_line(name, audit)
        yield from (labelled(name, notice) for notice in audit.notices)
    if impact.declarations:
        yield labelled(DECLARATIONS, ", ".join(impact.declarations))
    unmoved = []
    for (name, _), element in zip(wording.named([one.new for one in impact.elements]), impact.elements, strict=True):
        if element.shifts or element.old.verdict != element.new.verdict:
            yield from _element_blocks(name, element, old, new)
        else:
            unmoved.append(name)
    if unmoved:
        yield from (Heading(Text("Sans changement", "Unchanged"), 2), Text.plain(", ".join(unmoved)))


def packs_line(name: str, audit: Audit) -> Text:
    return labelled(name, ", ".join(f"{pack.id}@{pack.edition} ({pack.digest})" for pack in audit.rules))


def _element_blocks(name: str, element: ElementImpact, old: str, new: str) -> Iterator[Block]:
    verdicts = joined(" → ", (wording.VERDICTS[audit.verdict] for audit in (element.old, element.new)))
    yield Heading(labelled(joined(" — ", (name, element.new.title)), verdicts), 2)
    yield from element.new.reasons
    if any(shift.subject for shift in element.shifts):
        rows: list[list[Text | str]] = [
            [shift.subject[1], *(_named_outcome(result) for result in (shift.old, shift.new))]
            for shift in element.shifts
            if shift.subject
        ]
        yield Grid([[Text("Sujet (cas le plus défavorable)", "Subject (worst case)"), old, new], *rows])
    elif element.shifts:
        causes = dict.fromkeys(rule.id for shift in element.shifts for rule in shift.causes)
        notes = {rule_id: f"({number})" for number, rule_id in enumerate(causes, 1)}
        rows = [
            [
                wording.heading(one.result),
                _outcome(one.old),
                _outcome(one.new),
                " ".join(notes[rule.id] for rule in one.causes) or DECLARATIONS,
            ]
            for one in element.shifts
        ]
        yield Grid([[Text("Vérification", "Check"), old, new, "Cause"], *rows])
        for rule in {rule.id: rule for shift in element.shifts for rule in shift.causes}.values():
            yield joined(" ", (notes[rule.id], labelled(rule.clause, rule.title), f"[{rule.id}]", *wording.flags(rule)))


def _outcome(result: Result | None) -> Text:
    if result is None:
        return Text.plain("—")
    parts: list[Text | str] = [wording.status_word(result), *result.missing]
    if result.utilisation is not None:
        parts.append(joined(" ", (Text("taux", "ratio"), wording.utilisation(result))))
    if result._comparison:
        value, limit = result._comparison.show(least_digits=4)
        parts.append(joined("", (value, " (", limit, ")")))
    parts += [Text("non confirmée", "unconfirmed")] * result.unconfirmed
    parts += [Text("règle remplacée", "replaced rule")] * bool(result.replaced_rules)
    return joined(", ", parts)


def _named_outcome(result: Result | None) -> Text:
    return joined(" — ", (_outcome(result), *((wording.heading(result), result.clause) if result else ())))


def impact_json(impact: Impact, language: Language) -> Json:
    def change(shift: Shift) -> Json:
        return {
            "rule": None if shift.subject else shift.result.rule,
            "at": None if shift.subject else shift.result.at,
            "subject": shift.subject[0] if shift.subject else shift.result.subject,
            "from": shift.old and result_json(shift.old, language),
            "to": shift.new and result_json(shift.new, language),
            "causes": [{"rule": rule.id, "clause": rule.clause} for rule in shift.causes],
        }

    return {
        "format": FORMAT,
        **{
            side: {"rules": packs_json(audit), "notices": [notice.say(language) for notice in audit.notices]}
            for side, audit in (("from", impact.old), ("to", impact.new))
        },
        "declarations": impact.declarations,
        "elements": [
            {
                "id": element.new.id,
                "type": element.new.type,
                "file": element.new.file,
                "from": element.old.verdict,
                "to": element.new.verdict,
                "changes": list(map(change, element.shifts)),
            }
            for element in impact.elements
        ],
    }
