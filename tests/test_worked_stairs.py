"""The stair and the deep beam of the ADETS handbook, chapter 7, against figures recomputed without rounding."""

from functools import partial

import pytest

from designs import audit, calculate, failures, result

close = partial(pytest.approx, rel=0.005)
INDOORS = {"fc28": "25 MPa", "fe": "500 MPa", "environment": "indoor", "cracking": "FPP"}
# 1.65 cm of cover over 7 mm wires gives the handbook's d = 6 cm.
FLIGHT = INDOORS | {"height": "1.62 m", "run": "1.84 m", "h": "8 cm", "cover": "1.65 cm", "ends": "partly_fixed"}
FLIGHT |= {"finishes": "0 kN/m2", "q": "5 kN/m2", "bottom": "ST 25", "top": "ST 10", "brittle_finishes": False}
WALL = INDOORS | {"span": "4.85 m", "axis_span": "5 m", "b": "15 cm", "h": "3 m", "system": "simply_supported"}
WALL |= {"g": "11.25 kN/m", "q": "300 kN/m", "top_loaded": True, "stiffeners": True, "cover": "2 cm"}
WALL |= {"bottom": "10HA12 + 12HA7", "vertical": "HA7 e=10cm", "horizontal": "HA7 e=7.5cm"}
WALL |= {"horizontal_upper": "HA7 e=12.5cm"}


@pytest.mark.parametrize(
    ("rule", "what", "unit", "expected"),
    [
        ("riser_count", "n_0", "", 8.3297),
        ("riser_count", "value", "", 9),
        ("geometry.rise", "value", "m", 0.18),
        ("geometry.going", "value", "m", 0.23),
        ("geometry", "value", "deg", 38.047),
        ("self_weight", "rm", "m", 0.29206),
        ("geometry.span", "value", "m", 2.07),
        ("self_weight", "value", "kN/m**2", 4.7897),
        ("design_moment", "value", "kN*m/m", 5.9843),
        ("main_steel", "limit", "cm**2/m", 2.4471),
    ],
)
def test_the_flight(rule, what, unit, expected):
    assert calculate(f"bael.stair.{rule}", what, unit, **FLIGHT) == close(expected)


def test_the_flight_passes_with_a_warning():
    """Its top steel is just under half that of the span."""
    flight = audit(FLIGHT, type="stair")
    assert flight.verdict == "pass"
    assert result(flight, "bael.stair.top_steel").status == "fail"


@pytest.mark.parametrize(
    ("rule", "what", "unit", "expected"),
    [
        ("reference_actions.load", "value", "MN/m", 0.46519),
        ("span", "value", "m", 5),
        ("active_height", "value", "m", 3),
        ("reference_actions", "value", "MN*m", 1.4537),
        ("reference_actions.shear_stress", "V0u", "MN", 1.163),
        ("reference_actions.shear_stress", "value", "MPa", 2.5844),
        ("thickness_shear", "limit", "m", 0.1163),
        ("thickness_stability", "limit", "m", 0.13723),
        ("vertical_steel", "limit", "cm**2/m", 3.3338),
        ("lower_horizontal_steel", "limit", "cm**2/m", 4.7799),
        ("upper_horizontal_steel", "limit", "cm**2/m", 2.8902),
        ("lever_arm", "value", "m", 2.2),
        ("main_steel", "limit", "cm**2", 10.58 + 4.6181),
    ],
)
def test_the_deep_beam(rule, what, unit, expected):
    assert calculate(f"bael.deep_beam.{rule}", what, unit, **WALL) == close(expected)


def test_the_deep_beam_passes_and_needs_all_its_bars():
    assert audit(WALL, type="deep_beam").verdict == "pass"
    assert failures(audit(WALL, type="deep_beam", bottom="9HA12 + 12HA7")) == {("bael.deep_beam.main_steel", None)}
