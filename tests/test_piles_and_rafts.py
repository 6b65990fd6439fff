"""Piles, pile caps and rafts: what must not pass."""

import random
from math import acos, cos, pi, sin

import pytest

from designs import audit, calculate, example_elements, missing

SAMPLES = example_elements("piles_and_rafts.yaml")
PILE, BENT = ({k: v for k, v in SAMPLES[name].items() if k not in ("environment", "cracking")} for name in ("P1", "P2"))
BENT |= {"cases": None, "Nu": "1100 kN", "Mu": "120 kN.m", "Vu": "80 kN"}
STRUTS, MOMENT, FOUR, RAFT, SUBMERGED = (SAMPLES[name] for name in ("S1", "S2", "S3", "R1", "R2"))
FORCES = ("Nu", "Nser", "Mu", "Vu", "Mu_width")
GIVEN = {f"{name}_{place}": f"{value} kN.m/m" for name, value in (("Mu", 112), ("Mser", 75)) for place in ("x", "y")}
GIVEN |= {
    f"{name}_{place}": f"{value} kN.m/m" for name, value in (("Mu", 180), ("Mser", 140)) for place in ("ax", "ay")
}
COLUMN = {"Nu": "900 kN", "a": "40 cm", "b": "40 cm", "edge_distance": "3 m"}
ON_COLUMNS = RAFT | GIVEN | {"carries": "columns", "bottom": "HA20 e=15cm", "Vu": "250 kN/m", "columns": [COLUMN]}
FLEXIBLE = ON_COLUMNS | {"stiffness": "flexible", "blocks": [{"P1": "300 kN/m", "l1": "3 m"}]}
NO_CROSS_MOMENT = {key: "0 kN.m/m" for key in GIVEN if key.endswith("y")}
PAIR = {"P1": "300 kN/m", "l1": "3 m", "e1": "0 m", "P2": "300 kN/m", "l2": "3 m", "e2": "0 m"}


def loaded(element, factor):
    split = {key: element[key].split() for key in FORCES if element.get(key)}
    return element | {key: f"{float(number) * factor:.4f} {unit}" for key, (number, unit) in split.items()}


@pytest.mark.parametrize(
    ("base", "little_steel"),
    [
        (BENT, {"bars": "5HA8"}),
        (STRUTS, {"bottom": "2HA12"}),
        (MOMENT, {"bottom": "2HA12"}),
        (FOUR, {"bottom_across": "4HA16"}),
        (FOUR | {"Mu": "300 kN.m", "h": "1 m"}, {"bottom_across": "4HA16"}),
        (RAFT, {"top": "HA8 e=20cm"}),
        (SUBMERGED, {"bottom_x": "HA8 e=20cm"}),
        (ON_COLUMNS, {"bottom": "HA10 e=20cm"}),
        (FLEXIBLE, {"top": "HA8 e=20cm"}),
    ],
)
def test_a_spoilt_element_does_not_pass(base, little_steel):
    element = loaded(base, random.Random(str(little_steel)).uniform(0.97, 1))
    assert audit(element).verdict == "pass"
    assert audit(element, **little_steel).verdict == "fail"
    assert audit(loaded(element, 10)).verdict == "fail"
    assert audit(element, cover="0 cm").verdict == "fail"


@pytest.mark.parametrize(
    ("base", "change", "verdict"),
    [
        (PILE, {}, "pass"),
        (PILE, {"bars": "none", "links": None, "cover": None}, "pass"),
        (PILE, {"bars": "none", "Mu": "10 kN.m"}, "fail"),
        (PILE, {"may_bend": True}, "fail"),
        (PILE, {"capacity_uls": None}, "incomplete"),
        (PILE, {"Nser": "80 kN"}, "incomplete"),
        (PILE, {"fc_pile": "40 MPa"}, "incomplete"),
        (PILE, {"diameter": "40 cm"}, "fail"),
        (PILE, {"cover": "40 cm"}, "incomplete"),
        (PILE, {"execution": "barrette"}, "incomplete"),
        (BENT, {"Mu": "-200 kN.m"}, "fail"),
        (BENT, {"Nu": "-290 kN"}, "fail"),
        (BENT, {"cage_length": "8 m"}, "fail"),
        (BENT, {"cases": [{"Nu": "1100 kN"}, {"Nu": "0 kN", "Mu": "130 kN.m"}]}, "fail"),
        (STRUTS, {"piles": 3}, "incomplete"),
        (STRUTS, {"h": "50 cm"}, "incomplete"),
        (STRUTS, {"d": "90 cm"}, "incomplete"),
        (STRUTS, {"a": "90 cm"}, "incomplete"),
        (STRUTS, {"length": "1.6 m"}, "incomplete"),
        (STRUTS, {"Nu": "-750 kN"}, "incomplete"),
        (STRUTS, {"cover": "2.5 cm", "environment": "indoor"}, "fail"),
        (STRUTS, {"cracking": "FTP"}, "fail"),
        (STRUTS, {"bottom": "40HA8"}, "pass"),
        (STRUTS, {"bottom": "60HA8"}, "incomplete"),
        (STRUTS, {"cases": [{"Nu": "750 kN"}, {"Mu": "400 kN.m"}]}, "fail"),
        (MOMENT, {"method": "struts"}, "incomplete"),
        (MOMENT, {"Mu": "-700 kN.m"}, "incomplete"),
        (FOUR, {"pile_spacing_across": None}, "incomplete"),
        (FOUR, {"a": "30 cm"}, "incomplete"),
        (RAFT, {"Mu_length": "60000 kN.m"}, "incomplete"),
        (RAFT, {"Mu_length": "30000 kN.m"}, "fail"),
        (RAFT, {"Mu_width": "-20000 kN.m"}, "fail"),
        (RAFT, {"cases": [{"Nu": "14000 kN"}, {"Mu_width": "20000 kN.m"}]}, "fail"),
        (RAFT, {"Nu": None, "loads": [{"Nu": "14000 kN", "x": "0 m", "y": "0 m"}]}, "pass"),
        (RAFT, {"Nu": None, "loads": [{"Nu": "14000 kN", "x": "0 m", "y": "1.5 m"}]}, "fail"),
        (RAFT, {"ly": None}, "fail"),
        (RAFT, {"lx": "6 m", "ly": "4.5 m"}, "incomplete"),
        (RAFT, {"overhang": "2 m"}, "fail"),
        (RAFT, {"bottom": "none"}, "fail"),
        (RAFT, {"Nser": "5000 kN"}, "incomplete"),
        (RAFT, {"groundwater": None}, "incomplete"),
        (RAFT, {"water_height": "2 m"}, "incomplete"),
        (RAFT, {"carries": "columns"}, "incomplete"),
        (RAFT, {"stiffness": "flexible"}, "incomplete"),
        (RAFT, {"Mu_x": "10 kN.m/m", "Mser_x": "7 kN.m/m"}, "incomplete"),
        (RAFT, {"Vu": "1 kN/m"}, "incomplete"),
        (SUBMERGED, {"water_height": "4 m"}, "fail"),
        (SUBMERGED, {"supports": [{"G_min": "200 kN", "area": "12 m2"}]}, "fail"),
        (SUBMERGED, {"G_min": "90000 kN"}, "incomplete"),
        (ON_COLUMNS, {"columns": None}, "incomplete"),
        (ON_COLUMNS, {"columns": [COLUMN | {"edge_distance": "0 m"}]}, "fail"),
        (ON_COLUMNS, {"Mu_ay": "20 kN.m/m", "Mser_ay": "15 kN.m/m"}, "incomplete"),
        (FLEXIBLE, {"Vu": "10 kN/m"}, "incomplete"),
        (FLEXIBLE, {key: "1 kN.m/m" for key in GIVEN if key.startswith("Mser")}, "incomplete"),
        (FLEXIBLE, {key: "1 kN.m/m" for key in GIVEN if "_a" in key}, "incomplete"),
        (FLEXIBLE, {"blocks": [{"P1": "30 kN/m", "l1": "3 m"}]}, "incomplete"),
        (FLEXIBLE, {"blocks": [PAIR]}, "pass"),
        (FLEXIBLE, {"blocks": [PAIR]} | dict.fromkeys(GIVEN, "1 kN.m/m"), "incomplete"),
        (RAFT, {"blocks": [{"P1": "4000 kN/m", "l1": "3 m"}]}, "fail"),
        (ON_COLUMNS, {"overhang": "3 m"}, "incomplete"),
        (ON_COLUMNS, {"carries": "walls"}, "pass"),
        (ON_COLUMNS, {"carries": "walls"} | NO_CROSS_MOMENT, "incomplete"),
        (ON_COLUMNS, {"Mu_x": "0 kN.m/m", "Mser_x": "0 kN.m/m"}, "incomplete"),
        (MOMENT, {"links": "HA8 e=20mm 2 legs"}, "incomplete"),
        (MOMENT, {"links": {"phi": "8 mm", "spacing": "20 cm", "legs": 4, "bent_up": True}}, "incomplete"),
        (STRUTS, {"d": "66 cm", "bottom": "60HA25"}, "incomplete"),
        (FOUR, {"bottom_across": "120HA20"}, "incomplete"),
        (BENT, {"links": "HA8 e=20mm", "Vu": "300 kN"}, "incomplete"),
        (PILE, {"Nu": "0 kN", "Nser": None}, "incomplete"),
        (BENT, {"Nu": "-100 kN", "Mu": None, "Vu": None, "Nser": None}, "pass"),
        (BENT, {"Nu": "-100 kN", "Mu": None, "Vu": None, "Nser": "8000 kN"}, "fail"),
        (STRUTS, {"links": "HA16 e=60cm 2 legs"}, "fail"),
        (FLEXIBLE, {"blocks": [{"P1": "400 kN/m", "l1": "3 m"}]}, "fail"),
    ],
)
def test_verdicts(base, change, verdict):
    assert audit(base, **change).verdict == verdict


def test_groundwater_asks_for_its_data():
    assert missing(audit(RAFT, groundwater=True)) == {"water_height", "G_min"}
    assert missing(audit(SUBMERGED, supports=None)) == {"supports"}


def ring_moment(axial, diameter, bars, phi, turn):
    """In MN and m: the ultimate moment of a round section, bar by bar, for fc* = 18 MPa and fe = 500 MPa."""
    radius, low, high = diameter / 2, 1e-6, 1.25 * diameter
    levels = [(radius - 0.058 - phi / 2) * cos(turn + 2 * pi * i / bars) for i in range(bars)]
    for _ in range(40):
        x = (low + high) / 2
        angle = acos(1 - 0.8 * x / radius)
        forces = [max(-434.8, min(434.8, 700 * (x - radius + y) / x)) * pi * phi**2 / 4 for y in levels]
        low, high = (x, high) if 9.6 * radius**2 * (angle - sin(2 * angle) / 2) + sum(forces) < axial else (low, x)
    return 6.4 * radius**3 * sin(angle) ** 3 + sum(force * y for force, y in zip(forces, levels, strict=True))


@pytest.mark.parametrize("seed", range(16))
def test_the_resisting_moment_of_a_pile_is_under_that_of_its_ring_of_bars(seed):
    draw = random.Random(seed)
    diameter, bars, phi = draw.choice([0.5, 0.6, 0.8, 1.2]), draw.choice([5, 6, 8, 12]), draw.choice([12, 20, 32])
    axial = draw.choice([-draw.random() * bars * pi * phi**2 / 4 * 430e-6, 0, draw.random() * 6 * diameter**2])
    given = {"execution": "bored_cased", "diameter": f"{diameter} m", "bars": f"{bars}HA{phi}", "Nu": f"{axial:.6f} MN"}
    given |= {"cover": "5 cm", "links": "HA8 e=20cm", "fc_pile": "18 MPa", "fc28": "25 MPa", "fe": "500 MPa"}
    found = calculate("footings.pile.bending.resisting_moment", unit="MN*m", **given)
    assert found <= min(ring_moment(axial, diameter, bars, phi / 1000, i * pi / bars / 2) for i in range(3))
