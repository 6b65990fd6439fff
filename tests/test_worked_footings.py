"""The footings of the ADETS handbook, chapter 3 and annex, against figures recomputed without rounding."""

from functools import partial

import pytest

import ferrule
from designs import audit, calculate, failures, result

close = partial(pytest.approx, rel=0.005)
MOMENT, AREA = "kN*m/m", "cm**2/m"
SITE = {"fc28": "25 MPa", "fe": "500 MPa", "environment": "indoor", "cracking": "FPP", "climate": "temperate"}
SITE |= {"depth": "1 m", "backfill_weight": "0 kN/m3", "cover": "3 cm"}
WALL = SITE | {"wall_thickness": "20 cm"}

PLAIN = WALL | {"width": "0.40 m", "h": "20 cm", "Nu": "40 kN/m", "qu": "0.2 MPa", "bottom": "none"}
PLAIN |= {"longitudinal": "ST 50"}
CENTRED_STRIP = WALL | {"width": "1.5 m", "h": "50 cm", "Nu": "0.22 MN/m", "qu": "0.35 MPa", "bottom": "ST 10 + ST 10"}
CENTRED_STRIP |= {"backfill_weight": "18 kN/m3", "bar_ends": "staggered"}
ECCENTRIC_STRIP = WALL | {"width": "2.5 m", "h": "60 cm", "Nu": "200 kN/m", "Mu": "50 kN.m/m", "qu": "0.27 MPa"}
ECCENTRIC_STRIP |= {"cracking": "FP", "bottom": "ST 35", "bar_ends": "straight"}
CENTRED_PAD = SITE | {"lx": "2.5 m", "ly": "1.6 m", "column_x": "40 cm", "column_y": "25 cm", "h": "65 cm"}
CENTRED_PAD |= {"Nu": "0.7 MN", "qu": "0.4 MPa", "cracking": "FTP", "bottom": "ST 50 + ST 20", "cover": "3.6 cm"}
CENTRED_PAD |= {"bar_ends_x": "staggered", "bar_ends_y": "straight"}
COLUMN = SITE | {"lx": "2 m", "ly": "1.6 m", "column_x": "50 cm", "column_y": "40 cm", "h": "45 cm", "cover": "3.65 cm"}
COLUMN |= {"Nu": "0.5 MN", "Mu_x": "0.15 MN.m", "qu": "0.5 MPa", "end_cover": "4 cm", "bar_ends": "hooked"}
ECCENTRIC_PAD = COLUMN | {"bottom": "ST 25 + ST 20"}
OFFCUT = COLUMN | {"bottom_x": "11HA7 + 5HA7", "bottom_y": "7HA7 + 7HA7", "band_y": "80 cm"}
# The handbook rounds its effective depths.
PAD_DEPTHS = {"bed_x.d": "41 cm", "bed_y.d": "40 cm"}

strip = partial(audit, type="strip_footing")
pad = partial(audit, type="pad_footing")


def on(given):
    return lambda rule, *shown, **more: calculate(f"footings.{rule}", *shown, **(given | more))


def test_plain_strip_fails_once_its_own_weight_counts():
    footing = strip(PLAIN)
    assert failures(footing) == {("footings.strip.bearing", "cases[1]")}
    assert result(footing, "footings.strip.bearing", "cases[1]").value.m_as("MPa") == close(0.10675)
    assert result(footing, "footings.strip.plain_allowed").limit.m_as("m") == close(0.2)
    assert on(PLAIN)("strip.bearing", "value", "MPa", G0="0 kN/m") == close(0.1)


@pytest.mark.parametrize(("steel", "status"), [("ST 50", "pass"), ("HA8 e=125mm", "pass"), ("HA10 e=200mm", "fail")])
def test_steel_along_a_plain_strip(steel, status):
    found = result(strip(PLAIN, longitudinal=steel), "footings.strip.longitudinal_steel", "lengthwise")
    assert (found.status, found.limit.m_as(AREA)) == (status, close(4))


def test_centred_strip():
    assert strip(CENTRED_STRIP).verdict == "pass"
    get = on(CENTRED_STRIP | {"transverse.d": "47 cm"})
    assert get("shallow.design_soil_stress", "value", "MPa") == close(0.175)
    assert get("shallow.self_weight", "value", "kN/m") == close(30.45)
    assert get("strip.bearing", "value", "MPa") == close(0.17407)
    assert get("strip.strut_depth", "limit", "m") == close(0.325)
    assert get("strip.strut_steel", "limit", AREA) == close(1.7464)
    assert get("strip.longitudinal_steel", "limit", AREA) == close(1.6)
    assert get("shallow.bond_coefficient") == close(2.8937)
    assert get("strip.strut_bond_stress", "value", "MPa") == close(1.1739)


def test_the_sheet_that_the_centred_strip_turns_down():
    assert ("footings.strip.longitudinal_steel", "lengthwise") in failures(strip(CENTRED_STRIP, bottom="ST 20"))


def test_eccentric_strip():
    get = on(ECCENTRIC_STRIP | {"transverse.d": "57 cm"})
    assert get("shallow.eccentricity", "value", "m") == close(0.25)
    assert get("strip.moment_depth", "limit", "m") == close(0.575)
    assert get("shallow.self_weight", "value", "kN/m") == close(37.5)
    assert get("strip.bearing", "value", "MPa") == close(0.12531)
    assert get("strip.moment_s1", "value", MOMENT) == close(69.62)
    section = ECCENTRIC_STRIP | {"transverse.d": "57 cm"}
    assert calculate("bael.section.reduced_moment", at="strip_footing.s1", **section) == close(0.015126)
    assert get("strip.moment_steel", "limit", AREA, cracking="FPP") == close(2.8308)
    assert get("strip.moment_steel", "limit", AREA) == close(3.1139)
    assert 0.2 + 2 * (0.6 + get("strip.moment_anchorage", "limit", "m")) == close(2.016)
    assert [get("strip.moment_bond", side, "kN/m") for side in ("value", "limit")] == close([118, 355.37])
    assert [get("strip.shear_s2", side, "kN/m") for side in ("value", "limit")] == close([86.5, 954.75])


def test_the_eccentric_strip_lacks_the_longitudinal_steel_of_the_centred_one():
    """The handbook asks only a fifth of the main steel here; its ST 35 gives 1.28 cm²/m, not 1.6."""
    assert failures(strip(ECCENTRIC_STRIP)) == {("footings.strip.longitudinal_steel", "lengthwise")}
    assert strip(ECCENTRIC_STRIP, bottom="ST 40 C").verdict == "pass"


def test_centred_pad():
    assert pad(CENTRED_PAD).verdict == "pass"
    get = on(CENTRED_PAD | {"bed_x.d": "61 cm", "bed_y.d": "60 cm"})
    assert get("shallow.self_weight", "value", "kN") == close(65)
    assert get("pad.bearing", "value", "MPa") * 4 / 0.2 == close(3.9387)
    assert get("pad.strut_depth", "limit", "m") == close(0.525)
    assert [get("pad.strut_steel", "limit", AREA, at=at, cracking="FPP") for at in "xy"] == close([4.3302, 1.8112])
    assert [get("pad.strut_steel", "limit", AREA, at=at) for at in "xy"] == close([6.4953, 2.7169])
    assert [get("shallow.bond_coefficient", at=at) for at in ("bed_x", "bed_y")] == close([1.3263, 3.1831])
    assert [get("pad.strut_bond_stress", "value", "MPa", at=at) for at in "xy"] == close([0.79904, 1.2533])
    assert failures(pad(CENTRED_PAD, bar_ends_y="staggered")) == {("footings.pad.strut_wire_ends", "cases[1].y")}


def test_eccentric_pad():
    assert pad(ECCENTRIC_PAD).verdict == "pass"
    get = on(ECCENTRIC_PAD | PAD_DEPTHS)
    sides = ("value", "limit")
    assert get("shallow.self_weight", "value", "kN") == close(36)
    assert get("pad.bearing", "value", "MPa") == close(0.24491)
    assert get("pad.moment_depth", "limit", "m") == close(0.375)
    assert get("pad.moment_s1", "value", "kN*m", at="x") == close(121.54)
    assert get("pad.moment_steel", "limit", "cm**2", at="x") == close(6.9305)
    assert get("pad.moment_s1_cross", "value", "kN*m", at="y") == close(68.062)
    assert get("pad.moment_steel_cross", "limit", "cm**2", at="y") == close(3.9434)
    assert get("pad.strut_steel.required", "value", AREA, at="y") == close(2.1563)
    assert [get("pad.moment_bond", side, "kN", at="x") for side in sides] == close([294.64, 405.09])
    assert [get("pad.moment_bond_cross", side, "kN", at="y") for side in sides] == close([206.25, 266])
    assert [get("pad.shear_s2", side, "kN", at="x") for side in sides] == close([194.64, 556.27])


def test_the_straight_wires_of_the_eccentric_pad_are_too_short():
    footing = pad(ECCENTRIC_PAD, bar_ends="straight")
    found = [result(footing, "footings.pad.moment_anchorage", at) for at in ("bed_x", "bed_y")]
    assert [(one.status, one.value.m_as("m")) for one in found] == [("fail", close(0.26)), ("fail", close(0.11))]
    thin = result(pad(COLUMN, bar_ends="straight", bottom="ST 20"), "footings.pad.moment_anchorage", "bed_x")
    assert (thin.status, thin.limit.m_as("m")) == ("fail", close(0.264))


def test_the_pad_made_of_offcuts_lacks_steel():
    footing = pad(OFFCUT)
    assert (footing.verdict, failures(footing)) == ("fail", {("footings.pad.moment_steel", "cases[1].x")})
    steel = result(footing, "footings.pad.moment_steel", "cases[1].x")
    assert (steel.value.m_as("cm**2"), steel.limit.m_as("cm**2")) == close((6.1575, 6.9305))


def test_band_and_bond_of_the_offcuts():
    get = on(OFFCUT | PAD_DEPTHS)
    assert get("pad.moment_steel_cross", "value", "cm**2", at="y") == close(5.3878)
    assert [get("pad.partial_layer_width", name, "m", at="y") for name in ("limit", "c_a")] == close([0.8, 0.73086])
    bond = partial(get, "pad.counted_wires_bond", "limit", "kN")
    assert [bond(at=at) for at in "xy"] == close([327.87, 279.89])
    thin = partial(bond, at="x", bottom_x="11HA6 + 5HA6")
    assert [thin(), thin(fc28="30 MPa"), thin(**{"bed_x.d": "43 cm"})] == close([281.03, 321.18, 294.74])


def test_service_stress_from_the_pressuremeter():
    ground = {"soil_test": "pressuremeter", "pl": "700 kPa", "soil_weight": "20 kN/m3", "depth": "0.8 m"}
    ground |= {"Kp0": 0.8, "b_over_l": 0, "gamma_m": 3}
    assert on(ground)("soil.pressuremeter_parameters", "value", "kPa") == close(8)
    assert ferrule.evaluate("footings.soil.service_from_pressuremeter", ground).value.m_as("kPa") == close(200.533)
