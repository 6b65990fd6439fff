"""The cap on two piles of the ADETS handbook, chapter 3, against figures recomputed without rounding."""

import pytest

from designs import audit, calculate, failures

CAP = {"piles": 2, "pile_diameter": "40 cm", "pile_spacing": "1.5 m", "a": "40 cm", "b": "40 cm", "Nu": "750 kN"}
CAP |= {"length": "2.25 m", "width": "75 cm", "h": "70 cm", "d": "65 cm", "cover": "3 cm"}
CAP |= {"fc28": "25 MPa", "fe": "500 MPa", "environment": "indoor", "cracking": "FPP"}
CAP |= {"bottom": "4HA16 + 4HA7", "top": "3HA7", "links": "HA7 e=15cm 2 legs", "face_steel": "HA7 e=30cm"}


@pytest.mark.parametrize(
    ("rule", "what", "unit", "expected"),
    [
        ("width", "limit", "m", 0.18315),
        ("strut_angle", "value", "deg", 45),
        ("strut_stress_pile", "value", "MPa", 6.2799),
        ("strut_stress_column", "value", "MPa", 9.375),
        ("strut_stress_column", "limit", "MPa", 22.5),
        ("tie_steel", "limit", "cm**2", 9.495),
        ("horizontal_face_steel", "limit", "cm**2/m", 0.73038),
        ("vertical_face_steel", "limit", "cm**2/m", 1.4608),
        ("top_steel", "limit", "cm**2", 0.9495),
    ],
)
def test_the_figures(rule, what, unit, expected):
    assert calculate(f"footings.two_pile_cap.{rule}", what, unit, **CAP) == pytest.approx(expected, rel=0.005)


def test_the_cap_passes_and_needs_the_wires_of_its_cage():
    assert audit(CAP, type="pile_cap").verdict == "pass"
    found = failures(audit(CAP, type="pile_cap", bottom="4HA16"))
    assert {rule for rule, _ in found} == {"footings.two_pile_cap.tie_steel"}
