"""A design as the browser holds it: texts, lists and mappings, in the form of a design file."""

import hashlib
import json
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import PurePath
from typing import Any

from ferrule.audit.auditor import audit_designs, chosen_stages
from ferrule.audit.results import Audit
from ferrule.design.decimals import UNKNOWN_MARKS, unambiguous
from ferrule.design.reader import Design, Upload, as_mapping, read_design, refuse_paths
from ferrule.design.types import Types
from ferrule.knowledge.library import Library
from ferrule.knowledge.model import Shape, listed
from ferrule.knowledge.rulebook import Rulebook
from ferrule.problems import InputError, Problem, bad_input
from ferrule.report.json_report import Json
from ferrule.text import Text
from ferrule.web.exchange import MALFORMED, BadRequestError, Call, expect
from ferrule.web.workspace import folders_of

MOST_ELEMENTS = 10_000
_EDITED = Text("{name}, modifié dans la page", "{name}, as edited in the page")


def opened(source: str | Upload, design: Design, rules: Sequence[str] = ()) -> Json:
    """The draft of a design that was read from `source`, under `rules` if those took the place of its own."""
    if len(design.elements) > MOST_ELEMENTS:
        message = Text(
            "Plus de {most} éléments : passez par « ferrule check ».", "More than {most} elements: use 'ferrule check'."
        )
        raise InputError([Problem(message.fill(most=MOST_ELEMENTS), design.file)])
    written = as_mapping(source, design)
    ids = {element.id for element in design.elements}
    document = written | {
        "rules": [part.strip().lower() for one in rules or listed(written["rules"]) for part in str(one).split(",")],
        "defaults": _plain(written.get("defaults") or {}, ids),
        "elements": [
            _plain(entry, ids) | {"id": element.id, "type": element.shape.name}
            for entry, element in zip(written["elements"], design.elements, strict=True)
        ],
    }
    folders = folders_of(design.library)
    return {
        "name": PurePath(design.file or "").name,
        "digest": hashlib.sha256(json.dumps([design.file, folders, document]).encode()).hexdigest()[:16],
        "folders": folders,
        "design": document,
    }


def _plain(written: Any, ids: set[str]) -> Any:
    """Numbers no longer rely on their file for their decimal mark. An id may look like one."""
    if isinstance(written, Mapping):
        return {key: _plain(value, ids) for key, value in written.items() if value is not None}
    if isinstance(written, list):
        return [_plain(item, ids) for item in written]
    return unambiguous(written) if isinstance(written, str) and written not in ids else written


@dataclass(frozen=True)
class Draft:
    """`types` are those of all its elements, even when `document` holds only some."""

    name: str
    document: Json
    library: Library
    stages: tuple[str, ...]
    types: tuple[str, ...]

    @classmethod
    def of(cls, call: Call) -> "Draft":
        sent = expect(call.json.get("draft"), dict)
        document = expect(sent.get("design"), dict)
        refuse_paths(document)
        library = call.workspace.library_with([expect(one, str) for one in expect(sent.get("folders", []), list)])
        stages = chosen_stages([expect(sent.get("stage", "design"), str)])
        name, types = expect(sent.get("name", ""), str), expect(sent.get("types", []), list)
        # A note must not vouch for a file that holds other values.
        label = _EDITED.fill(name=name).say(call.language) if name and sent.get("edited") else name
        return cls(label, document, library, stages, tuple(expect(one, str) for one in types))

    def with_keys(self, **values: Any) -> "Draft":
        return replace(self, document=self.document | values)

    def rulebook(self) -> Rulebook:
        if not (rules := listed(self.document.get("rules"))):
            raise bad_input(Text("Choisissez un règlement.", "Choose a code."))
        return self.library.rulebook(rules)

    def design(self) -> Design:
        return replace(read_design(self.document, self.library, marks=UNKNOWN_MARKS), file=self.name or None)

    def audit(self) -> Audit:
        return audit_designs([self.design()], self.stages, strict=False)

    def audit_of(self, entries: Any) -> Audit:
        """Of the first entry alone. The others are those whose id it may name, or share."""
        if not expect(entries, list):
            raise BadRequestError(MALFORMED)
        first, *others = (expect(entry, dict) for entry in entries)
        twins = [one for one in others if str(one.get("id")).strip() == str(first.get("id")).strip()]
        try:
            design = self._with_only([first, *twins]).design()
        except InputError:
            if len(twins) == len(others):
                raise
            design = self._with_only(entries).design()
        return audit_designs([replace(design, elements=design.elements[:1])], self.stages, strict=False)

    def shapes(self, names: Iterable[str]) -> list[Shape]:
        return list(filter(None, map(Types(self.rulebook(), self.library).shape, names)))

    def _with_only(self, entries: list[Json]) -> "Draft":
        """Without the defaults that only other elements take: some unrelated type would be asked to read them."""
        defaults = expect(self.document.get("defaults", {}), dict)
        own = self.shapes(str(entry.get("type")) for entry in entries)
        others = {key for key in defaults if not any(key in shape.inputs for shape in own)}
        taken = {key for shape in self.shapes(self.types if others else ()) for key in others & shape.inputs.keys()}
        return self.with_keys(elements=entries, defaults={key: defaults[key] for key in defaults if key not in taken})
