"""Stairs, deep beams and blocks between joints: what must not pass."""

import random

import pytest

from designs import audit, example_elements, failures, missing, result

SAMPLES = example_elements("stairs.yaml")
STAIR, MESH_STAIR, WALL, END_SPAN = (SAMPLES[name] for name in ("E1", "E2", "PV1", "PV2"))
BLOCK = {"type": "building", "length": "36 m", "region": "paris_north", "ordinary_concrete": True}
HUNG_FROM_ITS_SUPPORTS = {"system": "interior_span", "Mu": "1 kN.m", "Mser": "1 kN.m", "bottom": "2HA8"}
HUNG_FROM_ITS_SUPPORTS |= {"Mu_a": "1500 kN.m", "Mser_a": "1100 kN.m", "top": "8HA20"}


def scaled(text, factor):
    number, unit = text.split()
    return f"{float(number) * factor:.4f} {unit}"


@pytest.mark.parametrize("element", [STAIR, MESH_STAIR, WALL, END_SPAN, BLOCK])
def test_the_samples_pass(element):
    assert audit(element).verdict == "pass"


@pytest.mark.parametrize(
    ("base", "load", "little_steel"),
    [
        (STAIR, "finishes", "HA6 e=25cm"),
        (MESH_STAIR, "finishes", "PAF C"),
        (WALL, "g", "3HA12"),
        (END_SPAN, "g", "3HA12"),
    ],
)
def test_a_spoilt_element_does_not_pass(base, load, little_steel):
    factor = random.Random(base["id"]).uniform(1, 1.03)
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
        (STAIR, {"use": None, "q": "1.5 kN/m2"}, "fail"),
        (
            MESH_STAIR,
            {"Mu": "0 kN.m/m", "Mser": "0 kN.m/m", "Mu_a": "12 kN.m/m", "Mser_a": "9 kN.m/m", "top": "ST 50"},
            "incomplete",
        ),
        (END_SPAN, {"vertical": "ST 35", "horizontal": "ST 35"}, "incomplete"),
        (END_SPAN, {"vertical": "ST 35", "horizontal": "ST 35 crossed"}, "fail"),
        (END_SPAN | HUNG_FROM_ITS_SUPPORTS, {}, "incomplete"),
        (WALL, {"bottom": "100HA20"}, "incomplete"),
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


@pytest.mark.parametrize("brittle", [True, False])
def test_a_slender_waist_fails_by_its_deflection_however_strong(brittle):
    slender = {"h": "13 cm", "span": "4.2 m", "bottom": "HA12 e=8cm", "distribution": "HA10 e=15cm"}
    found = audit(STAIR, **slender, brittle_finishes=brittle)
    assert failures(found) == {("bael.deflection.limit", "deflection")}


def test_bars_need_their_distribution_steel():
    assert missing(audit(STAIR, distribution=None)) == {"distribution"}


def test_a_long_block_is_warned_of():
    found = result(audit(BLOCK, length="41 m"), "bael.building.joint_spacing")
    assert (found.status, found.force) == ("fail", "should")
