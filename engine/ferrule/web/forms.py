"""The form of an element type, as data from which the page builds its fields."""

from collections.abc import Iterator, Mapping

from ferrule.audit.results import Reading
from ferrule.design.notation import match_notation, with_implied_unit
from ferrule.knowledge.model import Input, Shape
from ferrule.knowledge.values import BOOLEANS
from ferrule.problems import RefusalError, bad_input
from ferrule.report import wording
from ferrule.report.json_report import Json
from ferrule.text import Language, Text, joined
from ferrule.web.drafts import Draft
from ferrule.web.exchange import Call, expect


def form(call: Call) -> Json:
    shape = _shape(call)
    return {"title": shape.title.say(call.language), "fields": _fields(shape, call.language)}


def common_form(call: Call) -> Json:
    """The inputs of all the draft's types. Of those that share a key, the first that reads it describes it."""
    draft, fields = Draft.of(call), dict[str, Json]()
    for shape in draft.shapes(draft.types):
        for field in _fields(shape, call.language):
            if fields.setdefault(field["key"], field).get("unread") and not field.get("unread"):
                fields[field["key"]] = field
    return {"fields": [field | {"essential": False, "optional": True} for field in fields.values()]}


def _shape(call: Call) -> Shape:
    name = call.text("type")
    if not (shapes := Draft.of(call).shapes([name])):
        raise bad_input(Text("Type inconnu « {name} ».", "Unknown type '{name}'.").fill(name=name))
    return shapes[0]


def _fields(shape: Shape, language: Language) -> list[Json]:
    return [_field(declared, shape, language) for declared in shape.inputs.values()]


def _field(declared: Input, shape: Shape, language: Language) -> Json:
    """What is false or empty is left out."""
    unit, inner = declared.type.unit, declared.shape
    field = {
        "key": declared.key,
        "title": declared.title.say(language),
        "help": joined(" · ", _help(declared, shape)).say(language),
        "unit": unit and unit.text and unit.printed.say(language),
        "choices": _choices(declared, language),
        "essential": declared.essential,
        "unread": declared.key in shape.unread,
        "optional": bool(declared.assumption) or declared.inherited,
        "excludes": declared.excludes,
        "list": declared.is_list,
        "separator": declared.separator,
        "refers": declared.refers_to,
        "item": inner and inner.title.say(language),
        "shorthand": inner and inner.shorthand,
        "notation": inner and bool(inner.notations),
        "fields": inner and _fields(inner, language),
    }
    return {name: value for name, value in field.items() if value}


def _help(declared: Input, shape: Shape) -> Iterator[Text]:
    if declared.key in shape.unread:
        yield Text("non lue par ces règles", "not read by these rules")
    elif (stage := shape.first_stage.get(declared.key, "design")) != "design":
        yield wording.labelled(Text("étape", "stage"), wording.STAGES[stage])
    # An example in YAML is of no use in a form.
    if declared.example and declared.shape and "{" not in declared.example:
        yield joined(" ", (Text("ex.", "e.g."), declared.example))
    if declared.excludes:
        yield Text("ou bien {keys}", "or else {keys}").fill(keys=", ".join(declared.excludes))
    if declared.assumption:
        assumed = declared.assumption if declared.assumed is None else Reading(declared.assumed, declared.type).show()
        yield wording.labelled(Text("si vide", "if blank"), assumed)
    elif declared.computed:
        yield Text("si vide, calculé par les règles si elles le peuvent", "if blank, computed if the rules can")


def _choices(declared: Input, language: Language) -> list[Json]:
    """`spellings` are folded, and let the page recognise what a file wrote."""
    category = declared.type.category
    if category is None and declared.type.form != "boolean":
        return []
    spellings: Mapping[str, object] = category.spellings if category else BOOLEANS
    return [
        {
            "value": value,
            "label": Reading(value, declared.type).show().say(language),
            "spellings": [word for word, meant in spellings.items() if meant == value],
        }
        for value in (category.labels if category else (True, False))
    ]


def spelt_out(call: Call) -> Json:
    """A short form, such as `HA8 e=20`, as the record that it stands for. `keys` lead to that record."""
    shape, text = _shape(call), call.text("text")
    for key in expect(call.json.get("keys"), list):
        shape = expect(expect(shape.inputs.get(expect(key, str)), Input).shape, Shape)
    try:
        if match := match_notation(text, shape.notations):
            return {"record": {key: with_implied_unit(value, shape.inputs[key]) for key, value in match[0].items()}}
    except RefusalError as refusal:
        raise bad_input(refusal.message) from None
    if shape.shorthand:
        return {"record": {shape.shorthand: text}}
    raise bad_input(shape.hint or Text("Corrigez d'abord cette valeur.", "Correct this value first."))
