"""Time of the command `ferrule advise` on one failing element, with the packs cached. Needs Linux or macOS."""

import json
import os
import platform
import resource
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any, NamedTuple

import yaml

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "tests"))
from failing_designs import MAKERS, design, failing

COUNT, TARGET = 10, 2.0
GROUPS = [*((kind, "bael") for kind in MAKERS), *((kind, "ec2") for kind in ("slab", "beam", "column", "wall"))]


class Run(NamedTuple):
    cpu: float
    elapsed: float
    has_option: bool


def cpu_of_children() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def advise(element: dict[str, Any], rules: str, folder: Path) -> Run:
    (path := folder / "design.yaml").write_text(yaml.safe_dump(design(element, rules)), encoding="utf-8")
    command = [sys.executable, "-m", "ferrule", "advise", str(path), "--format", "json"]
    cpu, start = cpu_of_children(), time.perf_counter()
    run = subprocess.run(command, stdout=subprocess.PIPE, env=os.environ | {"FERRULE_CACHE_DIR": str(folder / "cache")})
    cpu, elapsed = cpu_of_children() - cpu, time.perf_counter() - start
    return Run(cpu, elapsed, bool(json.loads(run.stdout)["elements"][0]["options"]))


def row(name: str, runs: list[Run]) -> str:
    cpu, elapsed = [run.cpu for run in runs], [run.elapsed for run in runs]
    times = (f"{seconds:9.2f} s" for seconds in (statistics.median(cpu), max(cpu), statistics.median(elapsed)))
    counts = (sum(seconds <= TARGET for seconds in cpu), sum(run.has_option for run in runs))
    return f"{name:22}" + "".join(times) + "".join(f"{count}/{len(runs)}".rjust(11) for count in counts)


def main() -> None:
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores")
    headings = ("median CPU", "worst CPU", "elapsed", f"CPU <= {TARGET:g} s", "an option")
    print(" " * 22 + "".join(heading.rjust(11) for heading in headings))
    everything: list[Run] = []
    with tempfile.TemporaryDirectory() as folder:
        for kind, rules in GROUPS:
            elements = failing(kind, COUNT, rules)
            advise(elements[0], rules, Path(folder))  # Compiles the type.
            everything += (runs := [advise(element, rules, Path(folder)) for element in elements])
            print(row(f"{kind}, {rules}", runs), flush=True)
    print(row("all", everything))


if __name__ == "__main__":
    main()
