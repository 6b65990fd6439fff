"""The `ferrule` command."""

import gc
import importlib
import io
import os
import sys
from collections.abc import Sequence

from ferrule.cli.arguments import parse_arguments
from ferrule.cli.commands import BAD_INPUT
from ferrule.problems import FerruleError
from ferrule.report.wording import counted
from ferrule.text import Text

_INTERRUPTED, _PIPE_CLOSED = 130, 141
_OBJECTS_BETWEEN_COLLECTIONS = 200_000


def run() -> int:
    """`main` in a process of its own. The rules are many objects that last, which the collector need not scan."""
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    code = main()
    gc.freeze()
    return code


def main(words: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    options = parse_arguments(sys.argv[1:] if words is None else words)
    try:
        # A command's module is imported only when it runs: some of them load sympy.
        module, _, function = options.run.partition(".")
        code: int = getattr(importlib.import_module(f"ferrule.cli.{module}"), function)(options)
        sys.stdout.flush()
    except FerruleError as error:
        sys.stderr.writelines(problem.describe(options.lang) + "\n" for problem in error.problems)
        if len(error.problems) > 1:
            print(
                counted(len(error.problems), Text("erreur.", "error."), Text("erreurs.", "errors.")).say(options.lang),
                file=sys.stderr,
            )
        return BAD_INPUT
    except BrokenPipeError:
        # Python would otherwise complain as it flushes on its way out.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return _PIPE_CLOSED
    except KeyboardInterrupt:
        return _INTERRUPTED
    return code
