"""Results as JSON. `schemas/result.schema.json` describes it."""

import json
from typing import Any

from ferrule.audit.results import Audit, ElementAudit, Reading, Result
from ferrule.design.answers import Answer
from ferrule.design.records import Data
from ferrule.knowledge.model import Input, Shape
from ferrule.report.wording import advice
from ferrule.text import Language

FORMAT = 1
Json = dict[str, Any]


def dump(document: Any) -> str:
    return json.dumps(document, ensure_ascii=False, allow_nan=False, indent=2) + "\n"


def audit_json(audit: Audit, language: Language) -> Json:
    elements = [
        element_json(element, language) | {"results": [result_json(result, language) for result in element.results]}
        for element in audit.elements
    ]
    return {"format": FORMAT, "verdict": audit.verdict, **header_json(audit, language), "elements": elements}


def header_json(audit: Audit, language: Language) -> Json:
    return {
        "format": FORMAT,
        "project": audit.project,
        "language": language,
        "stages": audit.stages,
        "strict": audit.strict,
        "rules": packs_json(audit),
        "replaced_rules": audit.replaced_rules,
        "notices": [notice.say(language) for notice in audit.notices],
        "stale_answers": list(map(_answer_json, audit.stale_answers)),
    }


def packs_json(audit: Audit) -> list[Json]:
    return [
        {"pack": pack.id, "edition": pack.edition, "name": pack.name, "digest": pack.digest, "local": pack.local}
        for pack in audit.rules
    ]


def element_json(element: ElementAudit, language: Language) -> Json:
    """Without its results."""
    return {
        "id": element.id,
        "type": element.type,
        "file": element.file,
        "verdict": element.verdict,
        "reasons": [reason.say(language) for reason in element.reasons],
        "warnings": element.warnings,
        "to_confirm": element.to_confirm,
        "waived": element.waived,
        "other_stages": element.other_stages,
        "inputs": _inputs_json(element._element.shape, element._element.data),
        "unread": element.unread,
        "unusual": [doubt.say(language) for doubt in element.unusual],
        "assumptions": [{"key": key, "text": text.say(language)} for key, text in element.assumptions],
        "not_checked": [text.say(language) for text in element.not_checked],
    }


def _inputs_json(shape: Shape, data: Data) -> Json:
    def value(raw: Any, declared: Input) -> Any:
        if (inner := declared.shape) is None:
            return reading_json(Reading(raw, declared.type))
        return [_inputs_json(inner, item) for item in raw] if declared.is_list else _inputs_json(inner, raw)

    return {key: value(data[key], declared) for key, declared in shape.inputs.items() if key in data}


def result_json(result: Result, language: Language) -> Json:
    action = advice(result)
    steps = {"steps": {name: reading_json(reading) for name, reading in result._steps.items()}} if result._steps else {}
    return {
        "rule": result.rule,
        "at": result.at,
        "kind": result.kind,
        "title": result.title.say(language),
        "subject": result.subject,
        "clause": result.clause,
        "edition": result.edition,
        "source": result.source,
        "stage": result.stage,
        "status": result.status,
        "force": result.force,
        **figures_json(result),
        "missing": result.missing,
        "reasons": [reason.say(language) for reason in result.reasons],
        "advice": action.say(language) if action else None,
        "unconfirmed": result.unconfirmed,
        "unconfirmed_rules": result.unconfirmed_rules,
        "replaced_rules": result.replaced_rules,
        "second_hand": result._rule.second_hand,
        "assumptions": [assumption.key for assumption in result.assumptions],
        "given": result.given,
        "governing": result.governing,
        "review": result.review and _answer_json(result.review),
        **steps,
    }


def figures_json(result: Result) -> Json:
    comparison = result._comparison
    return {
        "value": reading_json(result._value),
        "operator": comparison.operator if comparison else None,
        "limit": reading_json(comparison.limit if comparison else None),
        "utilisation": None if result.utilisation is None else float(f"{result.utilisation:.12g}"),
    }


def _answer_json(answer: Answer) -> Json:
    return {key: value for key, value in answer._asdict().items() if key != "fingerprint"}


def reading_json(reading: Reading | None) -> Any:
    if reading is None or (unit := reading.type.unit) is None:
        return reading and reading.raw
    return {"magnitude": unit.from_si(reading.raw), "unit": unit.text}
