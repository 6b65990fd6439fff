"""Read a design: its header, its defaults and its elements."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ferrule.design.decimals import decimal_marks
from ferrule.design.records import UNKNOWN_KEY, Data, RecordReader
from ferrule.knowledge.documents import load_yaml, locate
from ferrule.knowledge.files import read_bytes
from ferrule.knowledge.library import Library
from ferrule.knowledge.model import Input, Rulebook, Shape, listed
from ferrule.problems import InputError, Location, Problem, RefusalError
from ferrule.text import Text, folded, with_suggestion

FORMAT = "1"
_HEADER_KEYS = ("ferrule", "project", "rules", "rules_dirs", "digests", "defaults", "elements")
_MAPPING_NEEDED = Text("Il faut ici des lignes « clé: valeur ».", "Expected 'key: value' lines.")


@dataclass(frozen=True)
class Element:
    id: str
    shape: Shape
    data: Data


@dataclass(frozen=True)
class Design:
    file: str | None
    project: str | None
    rulebook: Rulebook
    elements: tuple[Element, ...]
    digests: Mapping[str, str]
    """Those that the file pins, by `pack` or `pack@edition`."""
    library: Library


def read_design(source: str | Path | Mapping[str, Any], library: Library, rules: Sequence[str] = ()) -> Design:
    """`rules` takes the place of the design's own. Raises InputError with every error of the design."""
    problems: list[Problem] = []
    file = None if isinstance(source, Mapping) else str(source)
    document = {"ferrule": FORMAT, **source} if isinstance(source, Mapping) else _load(Path(source), problems)
    header = RecordReader(problems, None, set())
    _check_header(document, header)
    library = library.widened(_own_folders(document, file, header))
    rulebook = _rulebook(document, library, rules, header)
    digests = _digests(document, header)
    entries = document.get("elements")
    if not isinstance(entries, list | tuple) or not entries:
        message = Text(
            "Il faut une liste d'éléments, chacun ouvert par « - id: ».",
            "Expected a list of elements, each opened by '- id:'.",
        )
        header.report(message, locate(document, "elements"), "elements")
    elif rulebook is not None:
        elements = _ElementsReader(document, rulebook, problems).read(entries)
        if not problems:
            project = None if document.get("project") is None else str(document["project"])
            return Design(file, project, rulebook, elements, digests, library)
    raise InputError(problem._replace(file=file) for problem in problems)


def read_designs(files: Sequence[str], library: Library, rules: Sequence[str]) -> list[Design]:
    """Raises InputError with the errors of all the files."""
    designs, problems = [], list[Problem]()
    for file in dict.fromkeys(files):
        try:
            designs.append(read_design(file, library, rules))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(problems)
    return designs


def _load(path: Path, problems: list[Problem]) -> Mapping[str, Any]:
    try:
        document = load_yaml(read_bytes(path), str(path), problems)
    except RefusalError as refusal:
        raise InputError([Problem(refusal.message, str(path))]) from None
    if isinstance(document, dict):
        return document
    message = Text(
        "Ce n'est pas un fichier de projet. « ferrule new TYPE » en donne un modèle.",
        "This is not a design file. 'ferrule new TYPE' gives a template.",
    )
    raise InputError(problems if document is None else [Problem(message, str(path), 1)])


def _check_header(document: Mapping[str, Any], header: RecordReader) -> None:
    if (version := document.get("ferrule")) is None:
        message = Text(
            "Commencez le fichier par « ferrule: 1 », son format.", "Start the file with 'ferrule: 1', its format."
        )
        header.report(message, locate(document), "ferrule")
    elif str(version) != FORMAT:
        message = Text(
            "Format « {found} » inconnu : cette version lit le format 1.",
            "Unknown format '{found}': this version reads format 1.",
        )
        raise InputError([Problem(message.fill(found=version), *locate(document, "ferrule"), key="ferrule")])
    for key in (key for key in document if key not in _HEADER_KEYS):
        header.report(with_suggestion(UNKNOWN_KEY, str(key), _HEADER_KEYS), locate(document, key), str(key))
    if isinstance(document.get("project"), dict | list):
        header.report(Text("Il faut ici un texte.", "Expected a text."), locate(document, "project"), "project")


def _own_folders(document: Mapping[str, Any], file: str | None, header: RecordReader) -> list[Path]:
    """The folders of packs that the design names, from where it stands."""
    folders = [Path(file or "").parent / str(name).replace("\\", "/") for name in listed(document.get("rules_dirs"))]
    for folder in (folder for folder in folders if not os.path.isdir(folder)):  # noqa: PTH112 (never raises)
        message = Text("Dossier introuvable : {path}.", "No such folder: {path}.").fill(path=folder)
        header.report(message, locate(document, "rules_dirs"), "rules_dirs")
        return []
    return folders


def _digests(document: Mapping[str, Any], header: RecordReader) -> dict[str, str]:
    pinned = document.get("digests") or {}
    if isinstance(pinned, Mapping) and all(isinstance(digest, str) for digest in pinned.values()):
        return {str(pack).lower(): digest.strip().lower() for pack, digest in pinned.items()}
    message = Text("Il faut ici des lignes « paquet@édition: empreinte ».", "Expected 'pack@edition: digest' lines.")
    header.report(message, locate(document, "digests"), "digests")
    return {}


def _rulebook(
    document: Mapping[str, Any], library: Library, rules: Sequence[str], header: RecordReader
) -> Rulebook | None:
    location = Location() if rules else locate(document, "rules")
    try:
        if wanted := rules or listed(document.get("rules")):
            return library.rulebook(wanted)
        message = Text(
            "Le règlement doit être nommé, par « rules: » ou par --rules. Disponibles : {packs}.",
            "The code must be stated, with 'rules:' or --rules. Available: {packs}.",
        )
        header.report(message.fill(packs=", ".join(library.pack_ids())), location, "rules")
    except InputError as error:
        header.report(error.problems[0].message, location, "rules")
    return None


def _id_of(entry: Any) -> str:
    written = entry.get("id") if isinstance(entry, Mapping) else None
    return str(written).strip() if isinstance(written, str | int | float) else ""


class _ElementsReader:
    def __init__(self, document: Mapping[str, Any], rulebook: Rulebook, problems: list[Problem]) -> None:
        self._types, self._outlines = rulebook.types, rulebook.outlines
        self._type_names = {folded(name): name for name in rulebook.types}
        self._problems = problems
        self._marks = decimal_marks(document)
        self._defaults_reader = RecordReader(problems, "defaults", self._marks, self._referred)
        self._written_defaults = document.get("defaults") or {}
        self._defaults: dict[Shape, Data] = {}
        self._entries: Sequence[Any] = ()
        self._positions: dict[str, int] = {}
        self._elements: dict[int, Element | None] = {}
        if not isinstance(self._written_defaults, Mapping):
            self._defaults_reader.report(_MAPPING_NEEDED, locate(document, "defaults"))
            self._written_defaults = {}

    def read(self, entries: Sequence[Any]) -> tuple[Element, ...]:
        self._entries = entries
        for index, entry in enumerate(entries):
            self._positions.setdefault(_id_of(entry), index)
        elements = tuple(filter(None, map(self._element_at, range(len(entries)))))
        # A default that no element takes must still be right.
        for key in self._written_defaults:
            if any(key in shape.inputs for shape in self._defaults):
                continue
            if taker := next((name for name in self._types if key in self._outlines[name].keys), None):
                self._defaults_for(self._types[taker])
            else:
                known = dict.fromkeys(key for name in self._types for key in self._outlines[name].keys)
                message = with_suggestion(UNKNOWN_KEY, str(key), known)
                self._defaults_reader.report(message, locate(self._written_defaults, key), str(key))
        return elements

    def _defaults_for(self, shape: Shape) -> Data:
        if shape not in self._defaults:
            others = [key for key in self._written_defaults if key not in shape.inputs]
            self._defaults[shape] = self._defaults_reader.read(self._written_defaults, shape, skipped=others)
        return self._defaults[shape]

    def _element_at(self, index: int) -> Element | None:
        if index not in self._elements:
            self._elements[index] = None  # What an element that refers to itself finds.
            self._elements[index] = self._element(self._entries, index)
        return self._elements[index]

    def _type_of(self, entry: Any) -> str | None:
        return self._type_names.get(folded(str(entry.get("type") or ""))) if isinstance(entry, Mapping) else None

    def _referred(self, name: str, declared: Input) -> Data:
        """What the element of that id gives for the keys of the record."""
        index = self._positions.get(name)
        fits = index is not None and self._type_of(self._entries[index]) == declared.refers_to
        element = self._element_at(index) if index is not None and fits else None
        if element is None or declared.shape is None:
            message = Text(
                "« {name} » n'est pas le repère d'un autre élément de type {kind}.",
                "'{name}' is not the id of another element of type {kind}.",
            ).fill(name=name, kind=declared.refers_to)
            ids = (_id_of(entry) for entry in self._entries if self._type_of(entry) == declared.refers_to)
            raise RefusalError(with_suggestion(message, name, ids))
        wanted, given = declared.shape.inputs, element.shape.inputs
        return {key: one for key, one in element.data.items() if key in wanted and wanted[key].type == given[key].type}

    def _element(self, entries: Sequence[Any], index: int) -> Element | None:
        entry = entries[index]
        name = _id_of(entry)
        reader = RecordReader(self._problems, name or f"elements[{index + 1}]", self._marks, self._referred)
        if not isinstance(entry, Mapping):
            reader.report(_MAPPING_NEEDED, locate(entries, index))
            return None
        location = locate(entry, "id")
        if not name:
            reader.report(Text("Chaque élément a besoin d'un repère.", "Each element needs an id."), location, "id")
        elif self._positions[name] != index:
            line = locate(entries[self._positions[name]], "id").line
            first = Text(f" (déjà à la ligne {line})", f" (already on line {line})") if line else ""
            reader.report(Text("Repère en double{first}.", "Duplicate id{first}.").fill(first=first), location, "id")
        kind = str(entry.get("type") or "").strip()
        if (shape := self._types.get(self._type_of(entry) or "")) is None:
            message = (
                Text("Type inconnu « {kind} ».", "Unknown type '{kind}'.")
                if kind
                else Text("Le type manque.", "The type is missing.")
            )
            reader.report(with_suggestion(message.fill(kind=kind), kind, self._types), locate(entry, "type"), "type")
            return None
        data = reader.read(entry, shape, skipped=("id", "type"))
        return Element(name, shape, reader.complete(data, self._defaults_for(shape), shape, location))
