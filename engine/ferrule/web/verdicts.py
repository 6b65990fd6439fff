"""An element's verdict and results, in the words and the markup of the note."""

from collections.abc import Callable, Iterator, Mapping
from itertools import chain
from typing import Any

from ferrule.audit.results import UNDECIDED, Audit, ElementAudit
from ferrule.problems import InputError
from ferrule.report import front_matter, wording
from ferrule.report.as_pages import blocks_html, cell_html
from ferrule.report.blocks import Cell
from ferrule.report.excerpts import Excerpts
from ferrule.report.json_report import Json
from ferrule.text import Language, Text
from ferrule.web.drafts import Draft
from ferrule.web.exchange import Call, expect, problem_json


def summaries(call: Call) -> Json:
    """Each element stands or falls alone, so that one wrong value hides no other verdict."""
    draft = Draft.of(call)
    return {"rows": [_told(draft, one, call.language, _summary) for one in expect(call.json.get("slices"), list)]}


def element(call: Call) -> Json:
    return _told(Draft.of(call), call.json.get("entries"), call.language, _details)


def calculation(call: Call) -> Json:
    audit = Draft.of(call).audit_of(call.json.get("entries"))
    return {"html": blocks_html(Excerpts(audit.elements[0]).calculation(call.text("rule")), call.language)}


def _told(draft: Draft, entries: Any, language: Language, tell: Callable[[Audit, Language], Json]) -> Json:
    try:
        return tell(draft.audit_of(entries), language)
    except InputError as error:
        return {"verdict": "invalid", "problems": [problem_json(problem, language) for problem in error.problems]}


def _html(cells: Mapping[str, Cell], language: Language) -> dict[str, str]:
    return {name: cell_html(cell, language) for name, cell in cells.items()}


def _summary(audit: Audit, language: Language) -> Json:
    one = audit.elements[0]
    return {
        "verdict": one.verdict,
        "title": one.title.say(language),
        "warnings": one.warnings,
        "to_confirm": one.to_confirm,
        "cause": _cause(one).say(language),
        "notices": [notice.say(language) for notice in front_matter.notices(audit)],
        "html": _html(Excerpts(one).summary(), language),
    }


def _cause(element: ElementAudit) -> Text:
    """What keeps an element from passing, when its highest ratio does not tell."""
    binding = [one for one in element.results if one.force == "shall"]
    if element.verdict == "pass" or any((one.utilisation or 0) > 1 and one.status == "fail" for one in binding):
        return Text.plain("")
    unmet = (one for status in ("fail", *UNDECIDED) for one in binding if one.status == status)
    worded = (wording.labelled(wording.status_word(one), wording.heading(one)) for one in unmet)
    return next(chain(element.reasons, worded), Text.plain(""))


def _details(audit: Audit, language: Language) -> Json:
    one = audit.elements[0]
    excerpts = Excerpts(one)
    # What only a recommendation lacks comes last.
    by_force = sorted(one.results, key=lambda result: result.force != "shall")
    missing = {wanted.key: wanted.title for result in by_force for wanted in result._missing}
    return _summary(audit, language) | {
        "reasons": [reason.say(language) for reason in one.reasons],
        "missing": [{"key": key, "title": title.say(language)} for key, title in missing.items()],
        "results": list(_results(excerpts, language)),
        "pictures": blocks_html(excerpts.pictures(), language),
        "limits": blocks_html(excerpts.limits(), language),
    }


def _results(excerpts: Excerpts, language: Language) -> Iterator[Json]:
    for rule, clauses in excerpts.by_rule().items():
        standing = wording.standing(clauses[0].first)
        yield {"rule": rule, "standing": standing, "html": _html(excerpts.row(clauses), language)}
