"""A draft as a design file, which must audit as the draft does."""

import re
from typing import Any

import yaml

from ferrule.design.reader import Design, Upload, read_design
from ferrule.knowledge.library import Library
from ferrule.problems import InputError, bad_input
from ferrule.report.json_report import Json
from ferrule.text import Text, printable
from ferrule.web.drafts import Draft
from ferrule.web.workspace import folders_of

_ORDER = ("ferrule", "project", "rules", "rules_dirs", "digests", "notices", "defaults", "elements")
_UNFAITHFUL = Text(
    "Le fichier ne serait pas relu à l'identique : un texte contient sans doute un caractère inhabituel.",
    "The file would not read back the same: some text probably holds an unusual character.",
)


def design_file(draft: Draft, common: Library) -> str:
    """The folders of `common` came from the command line, so they are left to it."""
    _refuse_if_read_otherwise(draft)
    given = folders_of(common)
    own = [folder for folder in folders_of(draft.library) if folder not in given]
    options = [f"--rules-dir {printable(folder)}" for folder in given]
    options += [f"--stage {stage}" for stage in draft.stages[1:]]
    return f"# ferrule check {' '.join(options)}\n" * bool(options) + _dumped(draft.document | {"rules_dirs": own})


def _refuse_if_read_otherwise(draft: Draft) -> None:
    """Work in progress may hold errors, provided that the file is refused too. It may settle an ambiguous number."""
    try:
        again = read_design(Upload("draft.yaml", _dumped(draft.document).encode(errors="replace")), draft.library)
    except InputError:
        again = None
    try:
        shown = draft.design()
    except InputError:
        if again is None:
            return
        raise
    if again is None or _values(again) != _values(shown):
        raise bad_input(_UNFAITHFUL)


def _values(design: Design) -> list[object]:
    return [design.notices, *((one.id, one.shape.name, one.data) for one in design.elements)]


def _dumped(document: Json) -> str:
    document = document | {"ferrule": "1"}
    ordered = {key: document[key] for key in (*_ORDER, *document) if document.get(key)}
    text: str = yaml.dump(ordered, Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=10_000)
    return text


class _Dumper(yaml.SafeDumper):
    """Quotes only what ferrule would not read as text, and indents lists."""

    yaml_implicit_resolvers: dict[Any, Any] = {}  # noqa: RUF012 (PyYAML's own attribute)

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)


for _tag, _words in (("bool", "true|false"), ("null", "null|~|")):
    _Dumper.add_implicit_resolver(f"tag:yaml.org,2002:{_tag}", re.compile(f"(?i)(?:{_words})$"), None)
