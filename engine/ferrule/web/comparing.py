"""What another code or edition would change."""

from ferrule.audit.impact import impact_of
from ferrule.report.as_pages import blocks_html
from ferrule.report.impact_report import impact_blocks, packs_line
from ferrule.report.json_report import Json
from ferrule.web.drafts import Draft
from ferrule.web.exchange import Call, expect

_MOST_DETAILED = 40


def impact(call: Call) -> Json:
    """Every verdict that turns, and the results of the elements that matter most."""
    draft = Draft.of(call)
    old, new = draft.design(), draft.with_keys(rules=expect(call.json.get("rules"), list)).design()
    found = impact_of([(old, new)], draft.stages)
    names = [" + ".join(pack.name for pack in one.rulebook.packs if not pack.brought) for one in (old, new)]
    detailed = found._replace(elements=found.elements[:_MOST_DETAILED])
    # The page gives its own title and count.
    _, _, *blocks = impact_blocks(detailed, *names)
    packs = list(map(packs_line, names, (found.old, found.new)))
    turned = (one for one in found.elements if one.old.verdict != one.new.verdict)
    return {
        "names": names,
        "total": len(found.elements),
        "detailed": len(detailed.elements),
        "turned": [{"id": one.new.id, "from": one.old.verdict, "to": one.new.verdict} for one in turned],
        "html": blocks_html((block for block in blocks if block not in packs), call.language),
        "packs": blocks_html(packs, call.language),
    }
