"""Send a report to the terminal or to a file."""

import argparse
import os
import sys
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from ferrule.design.reader import Design
from ferrule.knowledge.files import cause_of
from ferrule.knowledge.library import Library
from ferrule.problems import InputError, Problem, bad_input
from ferrule.report.lines import Line, plain_text, print_styled
from ferrule.text import Text

_ENDINGS = {"text": (".txt",), "markdown": (".md",), "html": (".html", ".htm"), "yaml": (".yaml", ".yml")}


def report_format(options: argparse.Namespace, formats: Sequence[str]) -> str:
    """Without --format, it follows the ending of the output file."""
    ending = Path(options.output or "").suffix.lower()
    by_ending = {"": "text"} | {one: name for name in formats for one in _ENDINGS.get(name, (f".{name}",))}
    form = str(options.format or by_ending.get(ending, ""))
    # These endings may be those of a design, or of answers.
    if not form or (ending in (".yaml", ".yml", ".xlsx") and by_ending.get(ending) != form):
        message = Text("Ce rapport s'écrit dans un fichier {endings}.", "This report goes to a {endings} file.")
        endings = (one for one, name in by_ending.items() if one and options.format in (None, name))
        raise refuse_output(message.fill(endings=" / ".join(endings)), options.output)
    if form in ("pdf", "xlsx") and not options.output:
        message = Text("Ce format s'écrit dans un fichier : ajoutez -o.", "This format goes to a file: add -o.")
        raise bad_input(message)
    return form


def rule_files(libraries: Iterable[Library]) -> list[str]:
    return [path for library in libraries for folder in library.folders.values() for path, _ in folder.files.values()]


def files_read(designs: Sequence[Design]) -> list[str]:
    """Beside the design files themselves."""
    return [*(sheet for design in designs for sheet in design.sheets), *rule_files(one.library for one in designs)]


def emit(
    report: str | bytes | list[Line] | Iterator[str], options: argparse.Namespace, inputs: Iterable[str] = ()
) -> None:
    """`inputs` are the files that the report must never overwrite."""
    output = getattr(options, "output", None)
    if not output and isinstance(report, list) and sys.stdout.isatty():
        print_styled(report, options.lang)
        return
    content = plain_text(report, options.lang) if isinstance(report, list) else report
    if isinstance(content, bytes):
        assert output
        _write([content], Path(output), inputs)
        return
    parts = [content] if isinstance(content, str) else content
    if output:
        _write((part.encode(errors="replace") for part in parts), Path(output), inputs)
    else:
        sys.stdout.writelines(parts)


def refuse_output(message: Text, path: Path | str) -> InputError:
    return InputError([Problem(message, str(path))])


def _fill(path: Path, parts: Iterable[bytes]) -> None:
    with path.open("wb") as file:
        file.writelines(parts)


def _write(parts: Iterable[bytes], path: Path, inputs: Iterable[str]) -> None:
    """All or nothing: a failed write leaves an earlier report as it was."""
    try:
        if path.exists() and any(path.samefile(source) for source in inputs):
            raise refuse_output(
                Text(
                    "Le rapport écraserait ce fichier, qu'il lit.",
                    "The report would overwrite this file, which it reads.",
                ),
                path,
            )
        if path.exists() and not path.is_file():
            _fill(path, parts)
            return
        target = path.resolve()
        partial = target.with_name(f".{target.name}.{os.getpid()}")
        try:
            _fill(partial, parts)
            partial.replace(target)
        finally:
            partial.unlink(missing_ok=True)
    except OSError as error:
        raise refuse_output(
            Text("Écriture impossible. {cause}", "Cannot write. {cause}").fill(cause=cause_of(error)), path
        ) from None
