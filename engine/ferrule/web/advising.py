"""The changes that would make an element pass, each ready to be written into its form."""

from collections.abc import Iterator

from ferrule.audit.advice.adviser import advise_on
from ferrule.audit.advice.results import Option
from ferrule.design.decimals import unambiguous
from ferrule.report import wording
from ferrule.report.advice_report import advice_blocks, advice_json
from ferrule.report.as_pages import blocks_html
from ferrule.report.json_report import Json
from ferrule.text import Language, Text, joined
from ferrule.units.display import show_number
from ferrule.units.unit import read_unit
from ferrule.web.drafts import Draft
from ferrule.web.exchange import Call

_ADDED = {
    "added_steel_mass": Text("acier {amount}", "steel {amount}"),
    "added_concrete_volume": Text("béton {amount}", "concrete {amount}"),
}


def advice(call: Call) -> Json:
    """`report` is all that a note would say, with the bounds, and what blocks an element that has no option."""
    found, language = advise_on(Draft.of(call).audit_of(call.json.get("entries"))), call.language
    reported = advice_json(found, language)["elements"][0]["options"]
    return {
        "options": [_option(*pair, language) for pair in zip(found.elements[0].options, reported, strict=True)],
        "report": blocks_html(advice_blocks(found), language),
    }


def _option(option: Option, reported: Json, language: Language) -> Json:
    """A load that includes the element's weight changes with it: the verdict would otherwise flatter the option."""
    values = option.changes | option.updated_loads
    reservations = (wording.labelled(wording.status_word(one), one.title) for one in option.reservations)
    return {
        "values": {key: unambiguous(value) for key, value in values.items()},
        "effects": joined(" · ", _effects(reported)).say(language),
        "reservations": [one.say(language) for one in dict.fromkeys(reservations)],
    }


def _effects(option: Json) -> Iterator[Text]:
    for key, label in _ADDED.items():
        if (added := option[key]) and added["magnitude"]:
            sign, unit = "+" * (added["magnitude"] > 0), read_unit(added["unit"]).printed
            yield label.fill(amount=joined("", (sign, show_number(added["magnitude"]), " ", unit)))
    if option["utilisation"] is not None:
        yield Text("taux le plus élevé {ratio}", "highest ratio {ratio}").fill(ratio=show_number(option["utilisation"]))
