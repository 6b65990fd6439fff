"""The workload that `make bench` times gives the verdicts of its plain version."""

import random

import numpy as np

from designs import ROOT


def test_the_timed_pack_agrees_with_plain_floats(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "benchmarks")
    import peers

    draw = random.Random(2)
    runs = peers.contenders([peers.random_slab(draw) for _ in range(200)])
    expected, *others = (np.array(holding(run())) for run, holding in runs.values())
    assert expected.any() and not expected.all()
    assert [np.array_equal(found, expected) for found in others] == [True] * 3
