"""Read the inputs of an element against its shape, and gather every error."""

from collections.abc import Callable, Collection, Mapping
from typing import Any

from ferrule.design.decimals import refuse_if_ambiguous
from ferrule.design.notation import match_notation, with_implied_unit
from ferrule.knowledge.documents import locate
from ferrule.knowledge.model import Input, Shape
from ferrule.knowledge.values import read_input
from ferrule.problems import Location, Problem, RefusalError
from ferrule.text import Text, folded, joined, with_suggestion
from ferrule.units.reading import WEIGHT_OF_A_MASS, weighs_a_mass

Data = dict[str, Any]
"""By key: a number in SI, a boolean, a word, the Data of a record or a list of them."""

MAX_ITEMS = 200
UNKNOWN_KEY = Text("Clé inconnue.", "Unknown key.")
NOTHING = ("none", "aucun", "aucune", "neant", "sans")


class RecordReader:
    """Reads what `subject`, an element or the defaults, gives. A value that is refused reads as None.

    `referred` gives the record that another element's id stands for. `remarks` gathers the conventions relied on.
    """

    def __init__(
        self,
        problems: list[Problem],
        subject: str | None,
        marks: set[str],
        referred: Callable[[str, Input], Data] | None = None,
        remarks: dict[Text, None] | None = None,
    ) -> None:
        self._referred = referred
        self._remarks = {} if remarks is None else remarks
        self._problems = problems
        self._subject = subject
        self._marks = marks

    def report(self, message: Text, location: Location, key: str | None = None) -> None:
        self._problems.append(Problem(message, *location, self._subject, key))

    def read(
        self,
        raw: Mapping[Any, Any],
        shape: Shape,
        path: str = "",
        at: Location | None = None,
        skipped: Collection[str] = (),
    ) -> Data:
        """`at` is the place of a short form, whose parts have none of their own."""
        data: Data = {}
        for key, value in raw.items():
            if key in skipped:
                continue
            location, name = at or locate(raw, key), path.rstrip(".") if at else f"{path}{key}"
            if (declared := shape.inputs.get(key)) is None:
                self.report(with_suggestion(UNKNOWN_KEY, str(key), shape.inputs), location, name)
            elif value is not None:
                for rival in (rival for rival in declared.excludes if rival in data):
                    message = Text("Donnez {key} ou {rival}, pas les deux.", "Give {key} or {rival}, not both.")
                    self.report(message.fill(key=key, rival=rival), location, name)
                data[key] = self.value(value, declared, name, location, shape if at else None)
        return data

    def value(self, raw: Any, declared: Input, name: str, location: Location, short: Shape | None = None) -> Any:
        """`short` is the record whose short form holds the value."""
        try:
            if declared.shape is None:
                return self._single(with_implied_unit(raw, declared) if short else raw, declared)
            if declared.refers_to and self._referred and isinstance(raw, str | int):
                return self._referred(str(raw).strip(), declared)
            if declared.is_list:
                return self._items(raw, declared, declared.shape, name, location)
            return self._record(raw, declared.shape, name, location)
        except RefusalError as refusal:
            self.report(joined(" ", filter(None, (refusal.message, short.hint if short else None))), location, name)
            return None

    def _single(self, raw: Any, declared: Input) -> Any:
        refuse_if_ambiguous(raw, self._marks)
        value = read_input(raw, declared)
        if declared.type.unit and isinstance(raw, str) and weighs_a_mass(raw, declared.type.unit):
            self._remarks[WEIGHT_OF_A_MASS] = None
        return value

    def _items(self, raw: Any, declared: Input, shape: Shape, name: str, location: Location) -> list[Data]:
        is_list = isinstance(raw, list | tuple)
        if isinstance(raw, str):
            items = [] if folded(raw) in NOTHING else raw.split(declared.separator) if declared.separator else [raw]
        else:
            items = list(raw) if is_list else [raw]
        if not declared.min_items <= len(items) <= MAX_ITEMS:
            message = Text("Il faut une liste de {low} à {high} éléments.", "Expected a list of {low} to {high} items.")
            raise RefusalError(message, low=declared.min_items, high=MAX_ITEMS)
        records = []
        for index, item in enumerate(items):
            where, label = (locate(raw, index), f"{name}[{index + 1}]") if is_list else (location, name)
            try:
                records.append(self._record(item, shape, label, where))
            except RefusalError as refusal:
                self.report(refusal.message, where, label)
        return records

    def _record(self, raw: Any, shape: Shape, name: str, location: Location) -> Data:
        if isinstance(raw, Mapping):
            return self.read(raw, shape, f"{name}.")
        short, assumed = (isinstance(raw, str) and match_notation(raw, shape.notations)) or (None, None)
        if assumed:
            self._remarks[assumed] = None
        if short is None and shape.shorthand and raw is not None:
            short = {shape.shorthand: raw}
        if short is None and shape.hint:
            raise RefusalError(shape.hint)
        if short is None:
            message = Text(
                "Il faut ici des lignes « clé: valeur », parmi : {keys}.", "Expected 'key: value' lines, among: {keys}."
            )
            raise RefusalError(message, keys=", ".join(shape.inputs))
        return self.read(short, shape, f"{name}.", location)

    def _refuse_overridden(self, handed: Data, items: list[Data], list_key: str, location: Location) -> None:
        """A force that every load case replaces would look checked, and never be."""
        for key, value in handed.items():
            if items and value is not None and all(item.get(key, value) != value for item in items):
                message = Text(
                    "Jamais vérifiée : chaque ligne de « {items} » donne la sienne. Retirez-la ou faites-en un cas.",
                    "Never checked: each line of '{items}' gives its own. Remove it or make it a case.",
                )
                self.report(message.fill(items=list_key), location, key)

    def complete(self, data: Data, defaults: Data, shape: Shape, location: Location, path: str = "") -> Data:
        """Add the defaults that nothing given excludes, hand them down to list items, and check what each key needs."""
        merged = {key: value for key, value in defaults.items() if not data.keys() & shape.inputs[key].excludes} | data
        merged |= {key: [{}] for key, one in shape.inputs.items() if one.one_by_default and key not in merged}
        for key, value in merged.items():
            declared = shape.inputs[key]
            for needed in (
                one for one in declared.needs if not (one in merged or _in_each_case(key, one, merged, shape))
            ):
                message = Text("Donnez aussi {needed}.", "Give {needed} as well.").fill(needed=needed)
                self.report(message, location, key if declared.inherited and key not in data else path + key)
            if (inner := declared.shape) is not None and value is not None:
                handed = {
                    name: merged[name] for name in merged if name in inner.inputs and inner.inputs[name].inherited
                }
                if declared.one_by_default:
                    self._refuse_overridden({name: data[name] for name in handed if name in data}, value, key, location)
                merged[key] = (
                    [
                        self.complete(item, handed, inner, location, f"{path}{key}[{n}].")
                        for n, item in enumerate(value, 1)
                    ]
                    if declared.is_list
                    else self.complete(value, handed, inner, location, f"{path}{key}.")
                )
        return data if merged == data else merged  # One copy is enough, where there are 200,000 elements.


def _in_each_case(key: str, needed: str, data: Data, shape: Shape) -> bool:
    """Whether a key is handed down to load cases that each give what it needs."""
    for name, declared in shape.inputs.items():
        if declared.one_by_default and declared.shape and (cases := data.get(name)) and key in declared.shape.inputs:
            return declared.shape.inputs[key].inherited and all(needed in case for case in cases)
    return False
