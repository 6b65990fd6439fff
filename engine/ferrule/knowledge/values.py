"""Read one value as a user wrote it. Designs, examples and the calculator all come through here."""

from typing import Any

from ferrule.knowledge.model import Category, Input, ValueType
from ferrule.problems import RefusalError
from ferrule.text import Text, folded, with_suggestion
from ferrule.units.reading import read_quantity
from ferrule.units.unit import Unit

BOOLEANS = dict.fromkeys(("true", "yes", "oui", "vrai"), True) | dict.fromkeys(("false", "no", "non", "faux"), False)


def read_value(raw: Any, expected: ValueType) -> float | bool | str:
    """A number in SI, a boolean or a category's value."""
    if isinstance(raw, dict | list | tuple) or expected.form == "nested":
        raise RefusalError(Text("Une seule valeur est attendue ici.", "A single value is expected here."))
    if expected.unit is not None:
        return _read_number(raw, expected.unit)
    words = str(raw).strip()
    if expected.form == "word":
        return read_choice(words, expected.category) if expected.category else words
    if folded(words) not in BOOLEANS:
        message = Text("« {text} » : écrivez true (oui) ou false (non).", "'{text}': write true or false.")
        raise RefusalError(message, text=words[:80])
    return BOOLEANS[folded(words)]


def _read_number(raw: Any, unit: Unit) -> float:
    if hasattr(raw, "magnitude"):
        from ferrule.units.registry import from_pint

        return from_pint(raw, unit)
    return read_quantity(str(raw), unit)


def read_choice(words: str, category: Category) -> str:
    if (value := category.spellings.get(folded(words))) is None:
        message = Text("Valeur inconnue « {text} ».", "Unknown value '{text}'.").fill(text=words[:80])
        raise RefusalError(with_suggestion(message, words, category.labels))
    return value


def read_input(raw: Any, declared: Input) -> float | bool | str:
    value = read_value(raw, declared.type)
    if isinstance(value, float):
        if declared.sign == "positive" and value <= 0:
            message = Text("« {text} » doit être strictement positif.", "'{text}' must be greater than zero.")
            raise RefusalError(message, text=raw)
        if declared.sign == "non_negative" and value < 0:
            raise RefusalError(Text("« {text} » ne peut pas être négatif.", "'{text}' cannot be negative."), text=raw)
        if declared.whole and not value.is_integer():
            raise RefusalError(Text("« {text} » doit être entier.", "'{text}' must be a whole number."), text=raw)
    return value
