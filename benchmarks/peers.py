"""CPU time a slab for the workload of `strip/`: ferrule, zen-engine and plain floats, with their inputs converted."""

import random
import statistics
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
import strip_by_hand

from ferrule.audit.auditor import results_of
from ferrule.audit.batches import batches
from ferrule.audit.bulk import element_audits
from ferrule.design.reader import Design, read_design
from ferrule.knowledge.library import Library

SLABS, PASSES, CHECKS, STAGES = 10_000, 5, 20, ("design",)
STATUSES = ("fail", "pass", "not_applicable")
LENGTHS = {"h": (0.10, 0.26), "c": (0.010, 0.055), "anchor": (0.2, 0.8), "phi_x": (0.005, 0.016)}
LENGTHS |= {"phi_y": (0.005, 0.012), "sx": (0.08, 0.36), "sy": (0.10, 0.48)}
UNITS = dict.fromkeys(("lx", "ly", *LENGTHS), "m") | dict.fromkeys(("fc28", "fe", "g", "q"), "MPa")
FLOATS, ZEN = "plain floats", "zen-engine"


def random_slab(draw: random.Random) -> dict[str, Any]:
    return {
        "lx": (lx := draw.uniform(2.5, 7)),
        "ly": lx + draw.uniform(0, 8),
        **{name: draw.uniform(*bounds) for name, bounds in LENGTHS.items()},
        "fc28": draw.uniform(16, 45),
        "fe": draw.choice((400.0, 500.0)),
        "g": draw.uniform(0.0005, 0.004),
        "q": draw.uniform(0.0015, 0.012),
        "exposure": draw.choice(list(strip_by_hand.COVERS)),
        "harmful": draw.random() < 0.4,
        "point_load": draw.random() < 0.3,
    }


def as_design(slabs: list[dict[str, Any]]) -> Design:
    elements = [
        {"id": str(number), "type": "timed_strip", **slab, **{key: f"{slab[key]!r} {UNITS[key]}" for key in UNITS}}
        for number, slab in enumerate(slabs)
    ]
    return read_design({"elements": elements}, Library([Path(__file__).parent / "strip"]), ["timing"])


def in_batches(design: Design) -> np.ndarray:
    """The status, the value and the limit of each check of each slab."""
    table = np.full((3, CHECKS, len(design.elements)), np.nan)
    for batch in batches(design.elements, design.rulebook, STAGES):
        indexes = np.array(batch.indexes)
        for check, findings in enumerate(batch.checks):
            for positions, result in findings:
                slabs = indexes[positions]
                table[0, check, slabs] = STATUSES.index(result.status)
                if compared := result._comparison:
                    for row, figure in ((1, compared.value.raw), (2, compared.limit.raw)):
                        table[row, check, slabs] = getattr(figure, "array", figure)
    return table


def contenders(slabs: list[dict[str, Any]]) -> dict[str, tuple[Callable[[], Any], Callable[[Any], Any]]]:
    """What is timed, and how its output becomes a table of the checks that hold."""
    design = as_design(slabs)

    def not_failed(found: Any) -> Any:
        return [[result.status in STATUSES[1:] for result in results] for results in found]

    return {
        FLOATS: (lambda: [strip_by_hand.verdicts(slab) for slab in slabs], list),
        "ferrule, in batches": (lambda: in_batches(design), lambda table: table[0].T > 0),
        "ferrule, in batches, then an object a result": (
            lambda: [one.results for one in element_audits([design], STAGES, False, lambda _: None)],
            not_failed,
        ),
        "ferrule, one slab at a time": (
            lambda: [results_of(one, design, STAGES) for one in design.elements],
            not_failed,
        ),
    }


def microseconds(run: Callable[[], Any]) -> float:
    start = time.process_time()
    run()
    return (time.process_time() - start) / SLABS * 1e6


def main() -> None:
    import strip_in_zen

    draw, decide = random.Random(1), strip_in_zen.decision()
    slabs = [random_slab(draw) for _ in range(SLABS)]
    runs = contenders(slabs) | {ZEN: (lambda: [decide(slab) for slab in slabs], list)}
    expected = np.array(runs[FLOATS][0]())
    for name, (run, holding) in runs.items():
        if not np.array_equal(holding(run()), expected):
            raise SystemExit(f"{name} disagrees with {FLOATS}")
    print(
        f"{expected.size:,} verdicts agree; {expected.size - expected.sum():,} are failures. Medians of {PASSES} passes"
    )
    # In turns, so that a busy moment weighs on all.
    passes = [[microseconds(run) for run, _ in runs.values()] for _ in range(PASSES)]
    times = dict(zip(runs, map(statistics.median, zip(*passes, strict=True)), strict=True))
    print(f"{'':46}µs a slab  / floats  zen-engine / this")
    for name, spent in times.items():
        print(f"{name:46}{spent:9.1f}{spent / times[FLOATS]:10.1f}{times[ZEN] / spent:19.1f}")


if __name__ == "__main__":
    main()
