"""Read a design: a YAML or JSON file with its header, defaults and elements, or a spreadsheet."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ferrule.design.decimals import decimal_marks
from ferrule.design.elements import Element, ElementsReader
from ferrule.design.records import UNKNOWN_KEY, RecordReader
from ferrule.design.sheets.files import is_spreadsheet, read_grids
from ferrule.design.sheets.inclusion import Book, included_books, rows_of, settings_of
from ferrule.design.types import Types
from ferrule.knowledge.documents import Seq, load_yaml, locate
from ferrule.knowledge.files import read_bytes
from ferrule.knowledge.library import Library
from ferrule.knowledge.model import listed
from ferrule.knowledge.rulebook import Rulebook
from ferrule.problems import InputError, Location, Problem, RefusalError
from ferrule.text import Text, with_suggestion

__all__ = ["Design", "Element", "Upload", "as_mapping", "read_design", "read_designs", "refuse_paths"]

FORMAT = "1"
_HEADER_KEYS = ("ferrule", "project", "rules", "rules_dirs", "digests", "defaults", "elements", "sheets", "notices")
_PATH_KEYS = ("rules_dirs", "sheets")


@dataclass(frozen=True)
class Design:
    """`digests` are those that the file pins, by `pack` or `pack@edition`. `sheets` are the files that it includes.

    `notices` say what was not read, and which conventions the values relied on.
    """

    file: str | None
    project: str | None
    rulebook: Rulebook
    elements: tuple[Element, ...]
    digests: Mapping[str, str]
    library: Library
    sheets: tuple[str, ...] = ()
    notices: tuple[Text, ...] = ()


@dataclass(frozen=True)
class Upload:
    """A file that is not on this disk. It may name no other file or folder."""

    name: str
    content: bytes


def read_design(
    source: str | Path | Upload | Mapping[str, Any],
    library: Library,
    rules: Sequence[str] = (),
    marks: set[str] | None = None,
) -> Design:
    """`rules` and decimal `marks` take the place of the design's own. Raises InputError with every error found."""
    problems: list[Problem] = []
    file = None if isinstance(source, Mapping) else source.name if isinstance(source, Upload) else str(source)
    document, books = ({"ferrule": FORMAT, **source}, []) if isinstance(source, Mapping) else _load(source, problems)
    header = RecordReader(problems, None, set())
    _check_header(document, header)
    if isinstance(source, Upload):
        refuse_paths(document)
    library = library.widened(_own_folders(document, file, header))
    rulebook = _rulebook(document, library, rules, header)
    digests, notices = _digests(document, header), _carried_notices(document, header)
    included = list(included_books(document, file, problems))
    entries = _written_entries(document, header, optional=bool(books or document.get("sheets")))
    if rulebook is not None and entries is not None:
        types = Types(rulebook, library)
        entries += [row for book in (*books, *included) for row in rows_of(book, types, problems, notices)]
        reader = ElementsReader(document, types, marks or decimal_marks(document), problems)
        elements = reader.read(entries)
        if not problems:
            project = None if document.get("project") is None else str(document["project"])
            sheets = tuple(book.file for book in included)
            return Design(file, project, rulebook, elements, digests, library, sheets, (*notices, *reader.remarks))
    raise InputError(problem._replace(file=problem.file or file) for problem in problems)


def as_mapping(source: str | Path | Upload, design: Design) -> dict[str, Any]:
    """The source of a design that was read, as written, with the rows of its sheets among its elements."""
    problems: list[Problem] = []
    document, books = _load(source, problems)
    notices = _carried_notices(document, RecordReader(problems, None, set()))
    types, entries = Types(design.rulebook, design.library), list(document.get("elements") or ())
    for book in (*books, *included_books(document, design.file, problems)):
        entries += rows_of(book, types, problems, notices)
    if problems:
        raise InputError(problems)
    header = {key: value for key, value in document.items() if key not in _PATH_KEYS}
    return header | {"notices": [notice._asdict() for notice in notices], "elements": entries}


def _carried_notices(document: Mapping[str, Any], header: RecordReader) -> list[Text]:
    """What was not read of the spreadsheet that this design was made from."""
    written = [one if isinstance(one, Mapping) else {"fr": one, "en": one} for one in listed(document.get("notices"))]
    if all(one.keys() == {"fr", "en"} and all(isinstance(words, str) for words in one.values()) for one in written):
        return [Text(one["fr"], one["en"]) for one in written]
    message = Text("Il faut ici une liste de textes.", "Expected a list of texts.")
    header.report(message, locate(document, "notices"), "notices")
    return []


def _written_entries(document: Mapping[str, Any], header: RecordReader, optional: bool) -> list[Any] | None:
    written = document.get("elements")
    if isinstance(written, list | tuple) and written:
        return written if isinstance(written, Seq) else list(written)
    if optional and not written:
        return []
    message = Text(
        "Il faut une liste d'éléments, chacun ouvert par « - id: ».",
        "Expected a list of elements, each opened by '- id:'.",
    )
    header.report(message, locate(document, "elements"), "elements")
    return None


def refuse_paths(document: Mapping[str, Any]) -> None:
    message = Text("Un fichier déposé ne peut en nommer aucun autre.", "An uploaded file cannot name another.")
    if found := [Problem(message, *locate(document, key), key=key) for key in _PATH_KEYS if listed(document.get(key))]:
        raise InputError(found)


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


def _load(source: str | Path | Upload, problems: list[Problem]) -> tuple[Mapping[str, Any], list[Book]]:
    """A spreadsheet gives its header from the rows above its tables."""
    path = source.name if isinstance(source, Upload) else str(source)
    try:
        content = source.content if isinstance(source, Upload) else read_bytes(Path(path))
        if is_spreadsheet(path, content):
            book = Book(path, read_grids(path, content))
            return settings_of(book, FORMAT, problems), [book]
        document = load_yaml(content, path, problems)
    except RefusalError as refusal:
        raise InputError([Problem(refusal.message, path)]) from None
    if isinstance(document, dict):
        return document, []
    if isinstance(document, list) and path.lower().endswith(".json"):
        return {"ferrule": FORMAT, "elements": document}, []
    message = Text(
        "Ce n'est pas un fichier de projet. « ferrule new TYPE » en donne un modèle.",
        "This is not a design file. 'ferrule new TYPE' gives a template.",
    )
    raise InputError(problems if document is None else [Problem(message, path, 1)])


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
