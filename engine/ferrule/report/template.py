"""The commented design file that `new` prints. No value is filled in, so that nothing is audited by oversight."""

from collections.abc import Iterator

from ferrule.audit.results import Reading
from ferrule.knowledge.model import Input, Shape
from ferrule.report.wording import labelled
from ferrule.text import Language, Text, joined

_MOST_CHOICES = 8
_KEY_WIDTH = 30


def template(shape: Shape, rules: list[str], language: Language) -> str:
    introduction = Text(
        "Écrivez chaque valeur avec son unité. Une valeur laissée vide est une donnée manquante.",
        "Write each value with its unit. A value left blank is missing data.",
    )
    optional = Text("Facultatif : ôtez le # des lignes utiles.", "Optional: remove the # from the lines that you need.")
    inputs = offered_inputs(shape, rules)
    lines = [
        f"# {shape.title.say(language)}. {introduction.say(language)}",
        "ferrule: 1",
        "project:",
        f"rules: [{', '.join(rules)}]",
        "elements:",
        "  - id: E1",
        f"    type: {shape.name}",
        *_inputs([one for one in inputs if one.essential], "    ", language),
        "",
        f"    # {optional.say(language)}",
        *_inputs([one for one in inputs if not one.essential], "    # ", language),
    ]
    return "\n".join(lines) + "\n"


def offered_inputs(shape: Shape, rules: list[str]) -> list[Input]:
    return [one for one in shape.inputs.values() if one.key not in shape.unread or not rules]


def _inputs(inputs: list[Input], margin: str, language: Language) -> Iterator[str]:
    for declared in inputs:
        yield f"{margin}{declared.key}:".ljust(_KEY_WIDTH) + f" # {help_of(declared).say(language)}"
        if (
            declared.is_list
            and declared.shape
            and (own := [one for one in declared.shape.inputs.values() if not one.inherited])
        ):
            outer = margin if "#" in margin else margin + "# "
            yield from _inputs(own[:1], outer + "  - ", language)
            yield from _inputs(own[1:], outer + "    ", language)


def help_of(declared: Input, in_sheet: bool = False) -> Text:
    """A sheet has its choices in a list, and its unit in the heading."""
    parts: list[Text | str] = [declared.title]
    category = declared.type.category
    if in_sheet:
        parts += [labelled(Text("ex.", "e.g."), declared.example)] if declared.example else []
    elif category and len(category.labels) <= _MOST_CHOICES:
        parts.append(" | ".join(category.labels))
    elif declared.example:
        parts.append(labelled(Text("ex.", "e.g."), declared.example))
    elif declared.type.form == "boolean":
        parts.append("true | false")
    elif declared.type.unit and declared.type.unit.text:
        parts.append(Text("en {unit}", "in {unit}").fill(unit=declared.type.unit.text))
    if declared.excludes:
        parts.append(Text("ou bien {keys}", "or else {keys}").fill(keys=", ".join(declared.excludes)))
    if declared.assumption:
        assumed = declared.assumption if declared.assumed is None else Reading(declared.assumed, declared.type).show()
        parts.append(labelled(Text("sinon", "if left out"), assumed))
    return joined(" — ", parts)
