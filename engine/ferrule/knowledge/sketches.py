"""Compile the figures from which a report draws an element's section."""

import re

from ferrule.knowledge.documents import Map, locate
from ferrule.knowledge.model import Figure, text_of
from ferrule.knowledge.scopes import ShapeScope
from ferrule.knowledge.vocabulary import Vocabulary
from ferrule.language.types import PURE_NUMBER, Number
from ferrule.text import Text
from ferrule.units.unit import read_unit

_LENGTHS = ("x", "y", "width", "height", "diameter", "spacing")


def compile_sketch(scope: ShapeScope, vocabulary: Vocabulary) -> tuple[Figure, ...]:
    figures = []
    for fields in (fields for kind in scope.draft.declarations for fields in kind.get("sketch", ())):
        with vocabulary.at(locate(fields), scope.draft.shape.name, "sketch"):
            figures.append(_figure(fields, scope, vocabulary))
    return tuple(figures)


def _figure(fields: Map, scope: ShapeScope, vocabulary: Vocabulary) -> Figure:
    path = tuple(fields["in"].split(".")) if "in" in fields else ()
    for name in path:
        scope = vocabulary.find(scope.children, name, Text("Emplacement inconnu", "Unknown place"))
    types = dict.fromkeys(_LENGTHS, Number.in_unit(read_unit("m"))) | {"count": PURE_NUMBER}
    label = text_of(fields, "label")
    cited = {name: name for name in re.findall(r"\{([^{}]+)\}", " ".join(label or ()))}
    return Figure(
        draw=fields["draw"],
        round=fields.get("round", False),
        path=path,
        when=scope.condition(fields, "when") if "when" in fields else None,
        sizes={key: scope.expression(fields, key, kind)[0] for key, kind in types.items() if key in fields},
        label=label,
        shown={name: scope.expression(fields.with_keys(label=name), "label") for name in cited},
    )
