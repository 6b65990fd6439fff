"""Whole elements under Eurocode 2: sound ones pass, damaged ones do not, and resistances agree with a fibre model."""

import math
import random

import pytest

import ferrule
from designs import EXAMPLES, SLAB, audit, calculate, example_elements, failures, missing, result

FRAME = example_elements("eurocode_frame.yaml")
EDITIONS = pytest.mark.parametrize("rules", ["ec2", "ec2@recommended"])
LITTLE_STEEL = {
    "D1": {"bottom": "ST 10"},
    "N1": {"bottom": "1HA8"},
    "B1": {"bottom": "2HA12"},
    "B2": {"top": "2HA10"},
    "P1": {"bars": "4HA6"},
    "P2": {"bars": "4HA8"},
    "V2": {"mesh": "ST 10"},
    "PD1": {"top": "HA8 e=25cm"},
}
HEAVY_LOADS = {
    "D1": {"q": "25 kN/m2"},
    "N1": {"q": "9 kN/m"},
    "B1": {"q": "70 kN/m"},
    "B2": {"cases": [{"Mu": "135 kN.m", "Mser": "97 kN.m"}, {"Mu": "-160 kN.m", "Mser": "-115 kN.m"}], "Vu": "900 kN"},
    "P1": {"Nu": "9500 kN", "phi_ef": 1.5},
    "P2": {"Mu_h": "850 kN.m"},
    "V1": {"Nu": "6000 kN/m"},
    "V2": {"Nu": "9000 kN/m"},
    "PD1": {"Vu": "3600 kN"},
}


def test_the_sample_frame_passes():
    assert {one.id: one.verdict for one in ferrule.check(EXAMPLES / "eurocode_frame.yaml").elements} == dict.fromkeys(
        FRAME, "pass"
    )


def test_the_bael_slab_needs_only_its_exposure_class():
    assert missing(audit(SLAB, "ec2")) == {"exposure_class"}
    assert audit(SLAB, "ec2", exposure_class="X0").verdict == "pass"
    assert {rule for rule, _ in failures(audit(SLAB, "ec2", exposure_class="XC1"))} == {"ec2.cover.nominal"}
    assert audit(SLAB, "bael", exposure_class="XC1").verdict == "pass"


@pytest.mark.parametrize("name", ["N1", "V2", "PD1"])
def test_an_element_that_bael_does_not_cover_is_undecided(name):
    assert audit(FRAME[name], "bael", environment="indoor", cracking="FPP").verdict == "incomplete"


@EDITIONS
@pytest.mark.parametrize(
    ("name", "damage"),
    [*LITTLE_STEEL.items(), *HEAVY_LOADS.items(), *((name, {"cover": "5 mm"}) for name in LITTLE_STEEL)],
)
def test_a_damaged_element_fails(rules, name, damage):
    assert audit(FRAME[name], rules, **damage).verdict == "fail"


def test_a_negative_moment_goes_to_the_top_steel_and_names_its_case():
    found = result(audit(FRAME["B2"], "ec2"), "ec2.bending.resistance", "top_face")
    area, d = 3 * math.pi * 20**2 / 4, 550 - 25 - 8 - 10
    force = area * 500 / 1.15
    assert found.limit.m_as("N*mm") == pytest.approx(force * (d - force / (2 * 300 * 25 / 1.5)))
    assert (found.value.m_as("kN*m"), "cases[2]" in found.governing) == (pytest.approx(160), True)


def fibre_moment(b, h, layers, fck, axial):
    """M_Rd in N.mm under an axial force, by slices of a parabola-rectangle section. `layers` holds (depth, area)."""

    def forces(x):
        pivot = 0.0035 / x if x <= h else 0.002 / (x - 3 * h / 7)
        slices = [((i + 0.5) * h / 400, b * h / 400) for i in range(400)]
        parts = [(y, a * fck / 1.5 * (1 - (1 - min(max(pivot * (x - y), 0) / 0.002, 1)) ** 2)) for y, a in slices]
        parts += [(y, a * max(min(200_000 * pivot * (x - y), 500 / 1.15), -500 / 1.15)) for y, a in layers]
        return sum(force for _, force in parts), sum(force * (h / 2 - y) for y, force in parts)

    low, high = 1, 100 * h
    for _ in range(40):
        middle = (low + high) / 2
        low, high = (middle, high) if forces(middle)[0] < axial else (low, middle)
    return forces(low)[1]


@pytest.mark.parametrize("seed", range(20))
def test_the_resistance_of_a_column_agrees_with_a_fibre_model(seed):
    pick = random.Random(seed)
    b, h, phi, fck = (
        pick.randrange(200, 600),
        pick.randrange(200, 600),
        pick.choice([12, 16, 25]),
        pick.randrange(20, 51),
    )
    axial, face = round(pick.uniform(0.05, 1) * b * h * fck / 1.5), 3 * math.pi * phi**2 / 4
    column = {"b": f"{b} mm", "h": f"{h} mm", "d1": "45 mm", "bars": f"6HA{phi}", "bars_along_b": 3, "Nu": f"{axial} N"}
    column |= {"general_method": True, "fck": f"{fck} MPa", "fyk": "500 MPa"}
    found = calculate("ec2.section.axial_bending_resistance.moment", unit="N*mm", **column)
    assert found == pytest.approx(fibre_moment(b, h, [(45, face), (h - 45, face)], fck, axial), rel=0.002)
