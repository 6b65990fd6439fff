"""Tell a rewritten formula from a changed one. sympy can run for ever, so it works in a process that can be stopped."""

import json
import os
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

SECONDS = 10.0
_SOURCE_ROOT = Path(__file__).resolve().parents[2]

Formulas = tuple[dict[str, str], dict[str, str]]
"""A rule's formulas by field, and its `let` formulas by name."""


def equivalent(pairs: Sequence[tuple[Formulas, Formulas]], seconds: float | None = None) -> list[bool | None]:
    """For each pair: True if proved equal, False if not, None if the time ran out or sympy gave up."""
    answers: list[bool | None] = []
    while len(answers) < len(pairs):
        found = _run(pairs[len(answers) :], seconds or SECONDS)
        # A pair that a fresh process could not settle is given up. Any other is tried again, first.
        answers += found or [None]
    return answers


def _run(pairs: Sequence[tuple[Formulas, Formulas]], seconds: float) -> list[bool | None]:
    path = os.pathsep.join(filter(None, (str(_SOURCE_ROOT), os.environ.get("PYTHONPATH"))))
    try:
        output = subprocess.run(
            [sys.executable, "-P", "-m", "ferrule.language.prover"],
            input=json.dumps(pairs).encode(),
            capture_output=True,
            timeout=seconds,
            env=os.environ | {"PYTHONPATH": path},
        ).stdout
    except subprocess.TimeoutExpired as expired:
        output = expired.stdout or b""
    return [word == b"True" for word in output.split()]
