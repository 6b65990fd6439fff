"""Read a filled-in checklist: a workbook, or the same as YAML."""

import datetime
import io
import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from ferrule.design.answers import CHOICES, FIELDS, FORMAT, FORMAT_KEY, PRINTED, Answer
from ferrule.design.records import UNKNOWN_KEY
from ferrule.design.sheets.files import require_within_limits
from ferrule.knowledge.documents import load_yaml, locate
from ferrule.knowledge.files import read_bytes
from ferrule.problems import InputError, Problem, RefusalError, column_letters
from ferrule.text import Text, folded, with_suggestion

_FINGERPRINT = re.compile(r"r[0-9a-f]{10}-v[0-9a-f]{10}")
_DAY_ZERO = datetime.date(1899, 12, 30)
_WRITTEN_BY_HAND = ("answer", "name", "date", "remark")
_SPELLINGS = {folded(word): choice for choice, label in CHOICES.items() for word in (choice, *label)}
_SPELLINGS |= {"confirmee": "confirmed", "rejetee": "rejected"}
_HEADINGS = {folded(word): key for key, heading in (FIELDS | PRINTED).items() for word in heading}
_NOT_A_REVIEW = Text(
    "Ce n'est pas une liste de contrôle de ferrule. « ferrule checklist FICHIER -o revue.xlsx » en écrit une.",
    "This is not a ferrule checklist. 'ferrule checklist FILE -o review.xlsx' writes one.",
)


class Entry(NamedTuple):
    """An answer, and where it stands: a line of a file, or a row of a sheet."""

    answer: Answer
    file: str
    line: int | None
    row: str | None = None

    def problem(self, message: Text) -> Problem:
        return Problem(message, self.file, self.line, self.row or self.answer.element, self.answer.rule)


class Review(NamedTuple):
    """`foreign` names what a person added to a workbook, and a new checklist would not keep."""

    entries: list[Entry]
    foreign: list[str]


class NotAReviewError(InputError):
    """The file is of some other kind."""


def read_review(file: str) -> Review:
    """The entries in which anything is written, as they are written."""
    try:
        content = read_bytes(Path(file))
    except RefusalError as refusal:
        raise InputError([Problem(refusal.message, file)]) from None
    is_workbook = content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")) or Path(file).suffix.lower() == ".xlsx"
    entries, foreign = _workbook(content, file) if is_workbook else Review(list(_yaml(content, file)), [])
    return Review([one for one in entries if any(getattr(one.answer, key) for key in _WRITTEN_BY_HAND)], foreign)


def read_answers(files: Sequence[str]) -> list[Entry]:
    """Raises InputError with every answer that is unknown, unsigned, unexplained or tied to nothing."""
    entries = [entry for file in dict.fromkeys(files) for entry in read_review(file).entries]
    if problems := [entry.problem(fault) for entry in entries for fault in _faults(entry.answer)]:
        raise InputError(problems)
    return entries


def _faults(answer: Answer) -> Iterator[Text]:
    if not answer.answer:
        return
    if not answer.element:
        yield Text(
            "Cette réponse ne nomme aucun élément. Une liste vierge (--type) ne sert pas de visa.",
            "This answer names no element. A blank checklist (--type) cannot sign a design off.",
        )
    elif answer.answer not in CHOICES:
        message = Text("Réponse inconnue « {word} ».", "Unknown answer '{word}'.").fill(word=answer.answer)
        words = (with_suggestion(message, answer.answer, choices) for choices in zip(*CHOICES.values(), strict=True))
        yield Text(*(text[side] for side, text in enumerate(words)))
    elif not _FINGERPRINT.fullmatch(answer.fingerprint):
        yield Text(
            "Pas d'empreinte valide. Seules se visent une clause à confirmer et une vérification non conforme, "
            "sur la ligne que « ferrule checklist » a écrite.",
            "No valid fingerprint. Only a clause to confirm or a failed check takes an answer, "
            "on the line that 'ferrule checklist' wrote.",
        )
    elif not answer.name:
        yield Text("Il manque le nom de qui répond.", "The name of the person who answers is missing.")
    if answer.answer == "waived" and not answer.remark:
        yield Text("Une dérogation se motive, en observation.", "A waiver needs its reason, as a remark.")


def _answer(fields: Mapping[str, Any]) -> Answer:
    element, rule, at, fingerprint, word, name, date, remark = (_text(fields.get(key)) for key in FIELDS)
    if isinstance(days := fields.get("date"), float) and 30_000 < days < 80_000:
        # A date whose cell has lost its format.
        date = (_DAY_ZERO + datetime.timedelta(days)).isoformat()
    return Answer(element, rule, at or None, fingerprint, _SPELLINGS.get(folded(word), word), name, date, remark)


def _text(cell: object) -> str:
    if isinstance(cell, datetime.date):
        return cell.isoformat().removesuffix("T00:00:00")
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    return "" if cell is None else str(cell).strip()


def _require_format(version: object, file: str) -> None:
    if version is None:
        raise NotAReviewError([Problem(_NOT_A_REVIEW, file)])
    if _text(version) != FORMAT:
        message = Text(
            "Format « {found} » inconnu : cette version lit le format 1.",
            "Unknown format '{found}': this version reads format 1.",
        )
        raise InputError([Problem(message.fill(found=_text(version)), file, key=FORMAT_KEY)])


def _yaml(content: bytes, file: str) -> Iterator[Entry]:
    problems: list[Problem] = []
    document = load_yaml(content, file, problems)
    if problems:
        raise InputError(problems)
    _require_format(document.get(FORMAT_KEY) if isinstance(document, dict) else None, file)
    answers = document.get("answers") or []
    malformed = Text("Il faut ici des lignes « clé: texte ».", "Expected 'key: text' lines.")
    problems += _unknown_keys(document, (FORMAT_KEY, "answers"))
    for index, fields in enumerate(answers if isinstance(answers, list) else [None]):
        if not isinstance(fields, dict) or any(isinstance(value, dict | list) for value in fields.values()):
            problems.append(Problem(malformed, file, locate(answers, index).line, key="answers"))
            continue
        problems += _unknown_keys(fields, tuple(FIELDS))
        yield Entry(_answer(fields), file, locate(fields, "answer").line)
    if problems:
        raise InputError(problems)


def _unknown_keys(fields: Mapping[str, Any], known: Sequence[str]) -> list[Problem]:
    unknown = (key for key in fields if key not in known)
    return [Problem(with_suggestion(UNKNOWN_KEY, key, known), *locate(fields, key), key=key) for key in unknown]


def _workbook(content: bytes, file: str) -> Review:
    from python_calamine import CalamineError, CalamineWorkbook

    try:
        require_within_limits(content)
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        sheets = {name: book.get_sheet_by_name(name).to_python(skip_empty_area=False) for name in book.sheet_names}
    except RefusalError as refusal:
        raise NotAReviewError([Problem(refusal.message, file)]) from None
    except CalamineError:
        raise NotAReviewError([Problem(Text("Classeur illisible.", "This workbook cannot be read."), file)]) from None
    cells = (cell for rows in sheets.values() for row in rows for cell in row if isinstance(cell, str))
    marks = (cell.partition(":")[2] for cell in cells if cell.startswith(f"{FORMAT_KEY}:"))
    # The sheet that states the format may have been deleted.
    has_header = any(_is_header(_keys(row)) for rows in sheets.values() for row in rows)
    _require_format(next(marks, FORMAT if has_header else None), file)
    review = Review([], [])
    for name, rows in sheets.items():
        _read_sheet(name, rows, file, review)
    # Answers under a broken header must not go unseen.
    for name in (name for name in review.foreign if name in sheets):
        if any(_FINGERPRINT.fullmatch(_text(cell)) for row in sheets[name] for cell in row):
            raise InputError(
                [Problem(Text("La ligne des titres manque.", "The header row is missing."), file, subject=name)]
            )
    return review


def _keys(row: list[Any]) -> list[str | None]:
    return [_HEADINGS.get(folded(_text(cell))) for cell in row]


def _is_header(keys: list[str | None]) -> bool:
    return len(set(keys) & FIELDS.keys()) >= len(FIELDS) / 2


def _read_sheet(name: str, rows: list[list[Any]], file: str, review: Review) -> None:
    """Columns are found by their headings, so that rows may be sorted and columns moved."""
    for start, row in enumerate(rows):
        if not _is_header(keys := _keys(row)):
            continue
        keys = [key if key in FIELDS or key not in keys[:index] else None for index, key in enumerate(keys)]
        review.foreign.extend(f"{name}!{n}:{n}" for n, above in enumerate(rows[:start], 1) if any(map(_text, above)))
        for key in (key for key in FIELDS if keys.count(key) != 1):
            message = Text("Il faut une colonne « {title} », et une seule.", "Exactly one column '{title}' is needed.")
            raise InputError([Problem(message.fill(title=FIELDS[key]), file, subject=name)])
        for number, cells in enumerate(rows[start + 1 :], start + 2):
            answer = _answer({key: cell for key, cell in zip(keys, cells, strict=True) if key})
            review.entries.append(Entry(answer, file, None, f"{name}!{column_letters(keys.index('answer'))}{number}"))
        extra = (index for index, key in enumerate(keys) if not key and any(_text(one[index]) for one in rows[start:]))
        review.foreign.extend(f"{name}!{column_letters(index)}" for index in extra)
        return
    texts = [text for row in rows for cell in row if (text := _text(cell))]
    is_own = any(text.startswith(f"{FORMAT_KEY}:") for text in texts) and all(len(row) <= 2 for row in rows)
    if texts and not is_own:
        review.foreign.append(name)
