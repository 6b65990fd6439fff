"""The rules, listed and one by one."""

from ferrule.knowledge.model import Rule
from ferrule.problems import bad_input
from ferrule.report import catalogue, wording
from ferrule.report.as_pages import blocks_html
from ferrule.report.blocks import Grid, Phrase
from ferrule.report.checklist import requirement_of
from ferrule.report.json_report import Json
from ferrule.report.lines import plain_text
from ferrule.text import Text
from ferrule.web.drafts import Draft
from ferrule.web.exchange import Call

_MOST_LISTED = 200


def _known(draft: Draft) -> dict[str, Rule]:
    return draft.rulebook().rules if draft.document.get("rules") else draft.library.all_rules()


def search(call: Call) -> Json:
    """A rule must match each word."""
    words, language = call.text("words").split(), call.language
    found = [rule for rule in _known(Draft.of(call)).values() if all(catalogue.matches(rule, one) for one in words)]
    rules = [
        {
            "id": rule.id,
            "title": rule.title.say(language),
            "clause": rule.clause,
            "kind": catalogue.KINDS[rule.kind].say(language),
            "flags": [flag.say(language) for flag in wording.flags(rule)],
        }
        for rule in found[:_MOST_LISTED]
    ]
    return {"total": len(found), "rules": rules}


def rule(call: Call) -> Json:
    """At the `edition` asked for, or else as the draft's rules have it."""
    draft, name, edition = Draft.of(call), call.text("rule"), call.text("edition")
    unknown = bad_input(Text("Règle inconnue « {name} ».", "Unknown rule '{name}'.").fill(name=name))
    if (found := _known(draft).get(name) or draft.library.all_rules().get(name)) is None:
        raise unknown
    if edition not in ("", found.edition) or not draft.document.get("rules") or name not in _known(draft):
        draft = draft.with_keys(rules=[f"{found.pack}@{edition or found.edition}"])
    rulebook = draft.rulebook()
    if (found := rulebook.rules.get(name)) is None:
        raise unknown
    table = rulebook.tables[found.fields["table"]["name"]] if found.kind == "table" else None
    typeset = requirement_of(found, rulebook) if found.kind in ("check", "scope") else ()
    facts = Grid([list(fact) for fact in catalogue.rule_facts(found)], (24, 76), "facts")
    lines = (line._replace(indent=0) for line in catalogue.formula_lines(found, table))
    return {
        "title": found.title.say(call.language),
        "edition": found.edition,
        "editions": found.editions,
        "facts": blocks_html([facts], call.language),
        "typeset": blocks_html([Phrase((line,)) for line in typeset], call.language),
        "written": plain_text(lines, call.language),
    }
