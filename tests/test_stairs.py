"""Stairs, deep beams and blocks between joints: what must not pass."""

import random

import pytest

from designs import audit, example_elements, missing, result

SAMPLES = example_elements("stairs.yaml")
STAIR, MESH_STAIR, WALL, END_SPAN = (SAMPLES[name] for name in ("E1", "E2", "PV1", "PV2"))
BLOCK = {"type": "building", "length": "36 m", "region": "paris_north", "ordinary_concrete": True}


def scaled(text, factor):
    number, unit = text.split()
    return f"{float(number) * factor:.4f} {unit}"


@pytest.mark.parametrize("element", [STAIR, MESH_STAIR, WALL, END_SPAN, BLOCK])
def test_the_samples_pass(element):
    assert audit(element).verdict == "pass"


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize(
    ("base", "load", "little_steel"),
    [
        (STAIR, "finishes", "HA6 e=25cm"),
        (MESH_STAIR, "finishes", "PAF C"),
        (WALL, "g", "3HA12"),
        (END_SPAN, "g", "3HA12"),
    ],
)
def test_a_spoilt_element_does_not_pass(base, load, little_steel, seed):
    factor = random.Random(seed).uniform(1, 1.03)
    element = base | {load: scaled(base[load], factor), "q": scaled(base["q"], factor)}
    assert audit(element).verdict == "pass"
    heavy = {key: scaled(element[key], 10) for key in (load, "q")}
    for change in ({"bottom": little_steel}, {"bottom": "none"}, heavy, {"cover": "0 cm"}):
        assert audit(element, **change).verdict == "fail", change


@pytest.mark.parametrize(
    ("base", "change", "verdict"),
    [
        (STAIR, {"span": "2 m"}, "incomplete"),
        (STAIR, {"span": "6 m"}, "fail"),
        (STAIR, {"stringers": True}, "incomplete"),
        (STAIR, {"situation": "accidental"}, "incomplete"),
        (STAIR, {"ends": "leaning"}, "incomplete"),
        (STAIR, {"ends": "leaning", "span": None}, "pass"),
        (STAIR, {"finishes": None, "g": "4 kN/m2"}, "fail"),
        (STAIR, {"distribution": "none"}, "fail"),
        (STAIR, {"cover": "20 cm"}, "fail"),
        (STAIR, {"Mu": "5 kN.m/m", "Mser": "4 kN.m/m"}, "incomplete"),
        (STAIR, {"environment": "weather"}, "fail"),
        (MESH_STAIR, {"top": None}, "incomplete"),
        (MESH_STAIR, {"top": "none"}, "fail"),
        (WALL, {"h": "2 m"}, "fail"),
        (WALL, {"top_loaded": False}, "incomplete"),
        (WALL, {"stiffeners": None}, "incomplete"),
        (WALL, {"system": "cantilever"}, "incomplete"),
        (WALL, {"axis_span": "3 m"}, "incomplete"),
        (WALL, {"cracking": "FP"}, "fail"),
        (WALL, {"steel": "FeE400"}, "fail"),
        (WALL, {"vertical": "none"}, "fail"),
        (WALL, {"horizontal_upper": "none"}, "fail"),
        (WALL, {"Mu": "500 kN.m", "Mser": "350 kN.m"}, "incomplete"),
        (END_SPAN, {"top": "none"}, "fail"),
        (END_SPAN, {"top": None}, "incomplete"),
        (END_SPAN, {"next_span": "7.4 m"}, "fail"),
        (END_SPAN, {"next_span": "9 m"}, "incomplete"),
        (END_SPAN, {"Mu": "1500 kN.m", "Mser": "1100 kN.m"}, "incomplete"),
        (BLOCK, {"length": "41 m"}, "incomplete"),
        (BLOCK, {"length": "41 m", "effects_ignored": False}, "incomplete"),
        (BLOCK, {"length": "41 m", "effects_ignored": True}, "fail"),
        (BLOCK, {"length": "41 m", "project_length": "60 m"}, "incomplete"),
        (BLOCK, {"region": "elsewhere"}, "incomplete"),
        (BLOCK, {"ordinary_concrete": False}, "incomplete"),
        ({"type": "building"}, {}, "incomplete"),
    ],
)
def test_verdicts(base, change, verdict):
    assert audit(base, **change).verdict == verdict


def test_bars_need_their_distribution_steel():
    assert missing(audit(STAIR, distribution=None)) == {"distribution"}


def test_a_long_block_is_warned_of():
    found = result(audit(BLOCK, length="41 m"), "bael.building.joint_spacing")
    assert (found.status, found.force) == ("fail", "should")
