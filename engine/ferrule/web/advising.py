"""The changes that would make an element pass, each ready to be written into its form."""

from collections.abc import Iterator

from ferrule.audit.advice.adviser import advise_on
from ferrule.audit.advice.results import Option
from ferrule.design.decimals import unambiguous
from ferrule.report import wording
from ferrule.report.advice_report import advice_blocks, quantities
from ferrule.report.as_pages import blocks_html
from ferrule.report.json_report import Json
from ferrule.text import Language, Text, joined
from ferrule.units.display import show_number
from ferrule.web.drafts import Draft
from ferrule.web.exchange import Call


def advice(call: Call) -> Json:
    """`report` is all that a note would say, with the bounds, and what blocks an element that has no option."""
    found, language = advise_on(Draft.of(call).audit_of(call.json.get("entries"))), call.language
    return {
        "options": [_option(option, language) for option in found.elements[0].options],
        "report": blocks_html(advice_blocks(found), language),
    }


def _option(option: Option, language: Language) -> Json:
    """A load that includes the element's weight changes with it: the verdict would otherwise flatter the option."""
    values = option.changes | option.updated_loads
    reservations = (wording.labelled(wording.status_word(one), one.title) for one in option.reservations)
    return {
        "values": {key: unambiguous(value) for key, value in values.items()},
        "effects": joined(" · ", _effects(option)).say(language),
        "reservations": [one.say(language) for one in dict.fromkeys(reservations)],
    }


def _effects(option: Option) -> Iterator[Text]:
    added = zip((option._mass, option._volume), quantities(option), strict=True)
    yield from (text for reading, text in added if reading and reading.raw)
    if option.utilisation is not None:
        yield Text("taux le plus élevé {ratio}", "highest ratio {ratio}").fill(ratio=show_number(option.utilisation))
