"""Send a report to the terminal or to a file."""

import argparse
import os
import sys
from collections.abc import Iterable, Sequence
from pathlib import Path

from ferrule.knowledge.files import cause_of
from ferrule.problems import InputError, Problem
from ferrule.report.lines import Line, plain_text, print_styled
from ferrule.text import Text

_ENDINGS = {"text": ".txt", "markdown": ".md", "json": ".json"}


def report_format(options: argparse.Namespace, formats: Sequence[str]) -> str:
    """Without --format, it follows the ending of the output file."""
    ending = Path(options.output or "").suffix.lower()
    by_ending = {"": "text"} | {_ENDINGS[name]: name for name in formats}
    if ending in (".yaml", ".yml") or (not options.format and ending not in by_ending):
        message = Text("Ce rapport s'écrit dans un fichier {endings}.", "This report goes to a {endings} file.")
        raise refuse_output(message.fill(endings=" / ".join(filter(None, by_ending))), options.output)
    return str(options.format or by_ending[ending])


def emit(report: str | list[Line], options: argparse.Namespace, inputs: Iterable[str] = ()) -> None:
    """`inputs` are the files that the report must never overwrite."""
    output = getattr(options, "output", None)
    if not output and not isinstance(report, str) and sys.stdout.isatty():
        print_styled(report, options.lang)
        return
    text = report if isinstance(report, str) else plain_text(report, options.lang)
    if output:
        _write(text, Path(output), inputs)
    else:
        sys.stdout.write(text)


def refuse_output(message: Text, path: Path | str) -> InputError:
    return InputError([Problem(message, str(path))])


def _write(text: str, path: Path, inputs: Iterable[str]) -> None:
    """All or nothing: a failed write leaves an earlier report as it was."""
    content = text.encode(errors="replace")
    try:
        if path.exists() and any(path.samefile(source) for source in inputs):
            raise refuse_output(
                Text("Le rapport écraserait ce fichier de projet.", "The report would overwrite this design file."),
                path,
            )
        if path.exists() and not path.is_file():
            path.write_bytes(content)
            return
        target = path.resolve()
        partial = target.with_name(f".{target.name}.{os.getpid()}")
        try:
            partial.write_bytes(content)
            partial.replace(target)
        finally:
            partial.unlink(missing_ok=True)
    except OSError as error:
        raise refuse_output(
            Text("Écriture impossible. {cause}", "Cannot write. {cause}").fill(cause=cause_of(error)), path
        ) from None
