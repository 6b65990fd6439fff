"""CPU time of one audit from the command line, beside that of `python -c "import sympy"`. Needs Linux."""

import compileall
import os
import platform
import statistics
import sys
import tempfile
from pathlib import Path

from measuring import FERRULE, cost

import ferrule

RUNS = 15
DESIGN = Path(__file__).resolve().parent.parent / "examples" / "floor.yaml"
AUDIT = [*FERRULE, "check", str(DESIGN)]
IMPORT_SYMPY = [sys.executable, "-c", "import sympy"]


def cpu_seconds(command: list[str], cache: str) -> float:
    return cost(command, accepted=[0], FERRULE_CACHE_DIR=cache)[0]


def main() -> None:
    compileall.compile_dir(Path(ferrule.__file__).parent, quiet=1)  # As pip does, and has done for sympy.
    with tempfile.TemporaryDirectory() as cache:
        first = cpu_seconds(AUDIT, cache)
        cpu_seconds(IMPORT_SYMPY, cache)
        # In turns, so that a busy moment weighs on both.
        pairs = [(cpu_seconds(AUDIT, cache), cpu_seconds(IMPORT_SYMPY, cache)) for _ in range(RUNS)]
    repeat, sympy = map(statistics.median, zip(*pairs, strict=True))
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores; medians of {RUNS} runs")
    print(f"first audit, empty cache  {first:.2f} s")
    print(f"repeat audit              {repeat:.2f} s")
    print(f"import sympy              {sympy:.2f} s")
    print(f"repeat / import sympy     {repeat / sympy:.2f}")


if __name__ == "__main__":
    main()
