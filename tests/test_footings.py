"""Strip and pad footings: what must never pass, and how each description is read."""

import math
import random

import pytest

import ferrule
from designs import EXAMPLES, audit, calculate, example_elements, failures, missing, result

SAMPLES = example_elements("footings.yaml")
PLAIN, STRIP, TESTED_PAD, WINDY_PAD = (SAMPLES[name] for name in ("SF1", "SF2", "S1", "S2"))
TESTED_PAD = TESTED_PAD | {"soil_stress": None}
PAD = WINDY_PAD | {"cases": None, "Nu": "620 kN"}
LABORATORY = {"soil_stress": None, "soil_test": "laboratory", "soil_weight": "18 kN/m3"}
LABORATORY |= {"cohesion": "0 kPa", "friction_angle": "30 deg"}


def outside(element):
    return {one.rule for one in element.results if one.status == "out_of_scope" and one.kind == "scope"}


def drawn(seed):
    """A footing with a tenth to spare on its soil and a quarter on its steel, and its load and steel as functions."""
    draw = random.Random(seed)
    is_pad, side, member = seed % 2, draw.uniform(1.2, 2.6), draw.uniform(0.2, 0.4)
    e = draw.uniform(0.03, 0.12) * side if seed % 4 > 1 else 0
    h, stress = (side - member) / 4 + draw.uniform(0.09, 0.15), draw.uniform(200, 350)
    across, per = (side, "") if is_pad else (1, "/m")
    load = 0.9 * stress * (side - 2 * e) * across - 1.35 * 25 * side * across
    moment = max(load * (side - member) / 8, (side / 2 - 0.35 * member) ** 2 * load / (2 * (side - 2 * e)))
    area = 1.25 * 1.1 * moment / (0.95 * (h - 0.07) * 435e3) / across

    def loads(factor):
        return {"Nu": f"{factor * load:.1f} kN{per}", "Mu_x" if is_pad else "Mu": f"{factor * load * e:.1f} kN.m{per}"}

    def steel(share):
        return {"bottom": f"HA{1e3 * math.sqrt(4 * share * area * 0.08 / math.pi):.2f} e=8cm"}

    sizes = {"lx": side, "ly": side, "column_x": member, "column_y": member}
    sizes = sizes if is_pad else {"width": side, "wall_thickness": member}
    base = PAD | {"bottom_x": None, "bottom_y": None} if is_pad else STRIP | {"longitudinal": "HA10 e=20cm"}
    base = base | {key: f"{size:.3f} m" for key, size in (sizes | {"h": h}).items()}
    base |= {"soil_stress": f"{stress:.1f} kPa", "environment": "indoor", "cracking": "FPP"}
    return base | loads(1) | steel(1), loads, steel


def test_the_sample_design_passes():
    assert {element.verdict for element in ferrule.check(EXAMPLES / "footings.yaml").elements} == {"pass"}


@pytest.mark.parametrize("seed", range(8))
def test_a_weakened_footing_fails(seed):
    footing, loads, steel = drawn(seed)
    assert audit(footing).verdict == "pass"
    assert any("steel" in rule for rule, _ in failures(audit(footing, **steel(0.3))))
    assert any("bearing" in rule for rule, _ in failures(audit(footing, **loads(10))))
    assert audit(footing, **loads(10), soil_stress="4 MPa").verdict == "fail"
    assert ("footings.shallow.cover", None) in failures(audit(footing, cover="0 cm"))
    assert audit(footing, bottom="none").verdict == "fail"


@pytest.mark.parametrize("footing", [PLAIN, STRIP, TESTED_PAD, WINDY_PAD], ids=lambda footing: footing["id"])
def test_no_input_can_be_left_out_in_silence(footing):
    spare = {"id", "type", "G", "Q", "settlement_limit", "soil_test"} | ({"bar_ends"} if footing is PLAIN else set())
    for key in sorted(key for key in footing.keys() - spare if footing[key] is not None):
        assert audit(footing, **{key: None}).verdict == "incomplete", key


@pytest.mark.parametrize(
    ("footing", "changes", "scope"),
    [
        (STRIP, {"Nu": "-250 kN/m"}, "shallow.eccentricity.compression"),
        (PAD, {"Nu": "0 kN"}, "shallow.eccentricity.compression"),
        (STRIP, {"wall_thickness": "2 m"}, "shallow.strut_method_scope.member_fits"),
        (PAD, {"column_y": "1.8 m"}, "shallow.strut_method_scope.member_fits"),
        (PLAIN, {"cover": "20 cm"}, "shallow.cover.within_depth"),
        (PAD, {"cover": "60 cm"}, "shallow.cover.within_depth"),
        (STRIP, {"h": "20 cm"}, "strip.moment_depth"),
        (PAD, {"h": "35 cm"}, "pad.moment_depth"),
        (STRIP, {"h": "28 cm", "method": "bielles"}, "strip.strut_depth"),
        (WINDY_PAD, {"method": "bielles"}, "shallow.strut_method_scope"),
        (PAD, {"Mu_x": "5 kN.m", "Mu_y": "5 kN.m"}, "shallow.eccentricity.one_axis"),
        (STRIP, {"offset": "30 cm"}, "shallow.eccentricity.centred_member"),
        (PLAIN, {"depth": "3.5 m"}, "shallow.scope"),
        (PLAIN, {"situation": "accidental"}, "shallow.uls_combinations.situation"),
        (STRIP, {"steel": "FeE235"}, "shallow.bond_coefficient.high_bond"),
        (STRIP, {"bottom": "8HA10"}, "shallow.bond_coefficient.counted_bars"),
        (PAD, {"bottom": "15HA12", "bottom_x": None, "bottom_y": None}, "shallow.bond_coefficient.counted_bars"),
        (PAD, {"band_y": "1 m"}, "pad.partial_layer_width.counted"),
        (PAD, {"Hu_x": "30 kN", "i_delta": 0.3}, "shallow.design_soil_stress.chart_reading"),
        (PAD, {"combination": "c"}, "shallow.allowable_pressure.all_combinations"),
        (STRIP, {"Nser": "260 kN/m"}, "shallow.settlement.service_load"),
        (STRIP, {"Nser": "25 kN/m"}, "shallow.settlement.service_load"),
    ],
)
def test_what_the_methods_do_not_cover_never_passes(footing, changes, scope):
    found = audit(footing, **changes)
    assert found.verdict != "pass"
    assert f"footings.{scope}" in outside(found)


@pytest.mark.parametrize(
    ("footing", "changes", "rule"),
    [
        (STRIP, {"Mu": "150 kN.m/m", "soil_stress": "4 MPa"}, "strip.bearing"),
        (PAD, {"Mu_y": "-900 kN.m", "soil_stress": "4 MPa"}, "pad.bearing"),
        (STRIP, {"Hu": "140 kN/m"}, "shallow.sliding"),
        (PLAIN, {"h": "25 cm"}, "strip.plain_allowed"),
        (PLAIN, {"G": None, "Q": None, "Nu": "50 kN/m", "Hu": "1 kN/m"}, "strip.plain_allowed"),
        (PLAIN, {"longitudinal": "none"}, "strip.longitudinal_steel"),
        (WINDY_PAD, {"bottom_y": "none"}, "pad.moment_steel_cross"),
        (WINDY_PAD, {"bar_ends_y": "straight"}, "pad.moment_anchorage"),
        (PAD, {"Nu": "6000 kN", "soil_stress": "2 MPa"}, "pad.punching"),
        (STRIP, {"Nu": "4000 kN/m", "soil_stress": "4 MPa"}, "strip.rock_shear"),
        (PAD, {"end_cover": "1 cm"}, "shallow.cover"),
        (TESTED_PAD, {"settlement_limit": "10 mm"}, "shallow.settlement.computed"),
        (TESTED_PAD, {"pl": "0.5 MPa"}, "pad.bearing"),
    ],
)
def test_each_weakness_is_named(footing, changes, rule):
    assert f"footings.{rule}" in {failed for failed, _ in failures(audit(footing, **changes))}


def test_the_environment_can_ask_for_more_cover():
    found = audit(PAD, environment="marine", cracking="FTP", cover="4 cm")
    assert ("bael.cover.exposure.face", "outer_face") in failures(found)


def test_turning_a_pad_or_its_moment_changes_nothing():
    def ratios(footing):
        return sorted((one.rule, round(one.utilisation, 9)) for one in audit(footing).results if one.utilisation)

    footing = PAD | {"Mu_x": "100 kN.m", "Hu_x": "20 kN"}
    partner = {"x": "y", "y": "x"}
    turned = {key[:-1] + partner.get(key[-1], key[-1]): value for key, value in footing.items()}
    assert ratios(footing) == ratios(turned) == ratios(footing | {"Mu_x": "-100 kN.m"})


def test_every_case_is_checked_and_only_its_own_limit_is_raised():
    case = {"Nu": "950 kN", "combination": "c"}
    found = audit(PAD, Nu=None, cases=[case, case | {"combination": "b"}])
    assert [result(found, "footings.pad.bearing", f"cases[{n}]").status for n in (1, 2)] == ["pass", "fail"]


def test_one_eccentric_case_puts_all_of_them_under_the_general_method():
    found = audit(STRIP, Nu=None, cases=[{"Nu": "250 kN/m"}, {"Nu": "150 kN/m", "Mu": "10 kN.m/m"}])
    statuses = [result(found, f"footings.strip.{name}_steel", "cases[1]").status for name in ("strut", "moment")]
    assert statuses == ["not_applicable", "pass"]


@pytest.mark.parametrize("extra", [{"Nu": "90 kN/m"}, {"Mu": "5 kN.m/m"}, {"cases": [{"Nu": "9 kN/m"}]}])
def test_unfactored_loads_do_not_mix_with_ultimate_forces(extra):
    with pytest.raises(ferrule.InputError):
        audit(PLAIN, **extra)


def test_eccentricity_and_inclination_lower_the_capacity_from_tests():
    def limit(**forces):
        return result(audit(STRIP, **LABORATORY, **forces), "footings.strip.bearing", "cases[1]").limit.m_as("kPa")

    assert limit() == pytest.approx((0.5 * 18 * 1.2 * 18.1 + 18 * 18.4) / 2)
    assert limit(Mu="25 kN.m/m") == pytest.approx((0.5 * 18 * 1.0 * 18.1 + 18 * 18.4) / 2)
    assert limit(Hu="40 kN/m") < 0.75 * limit()


@pytest.mark.parametrize("degrees", [2.5, 12.5, 22.5, 32.5, 47.5])
def test_the_bearing_factors_follow_their_closed_forms_between_rows(degrees):
    phi = math.radians(degrees)
    depth = math.exp(math.pi * math.tan(phi)) * math.tan(math.pi / 4 + phi / 2) ** 2
    ground = {"soil_test": "laboratory", "friction_angle": f"{degrees} deg"}
    found = [calculate(f"footings.soil.bearing_factors.{term}", **ground) for term in ("depth", "cohesion")]
    assert found == pytest.approx([depth, (depth - 1) / math.tan(phi)], rel=0.02)


def test_the_increase_for_wind_can_make_punching_due():
    cases = [{"Nu": "620 kN"}, {"Nu": "3300 kN", "combination": "c"}]
    found = audit(PAD, Nu=None, soil_stress="0.7 MPa", cases=cases)
    assert [result(found, "footings.pad.punching", f"cases[{n}]").status for n in (1, 2)] == ["not_applicable", "fail"]


def test_an_inclined_load_needs_its_chart_reading():
    ground = {"soil_stress": None, "soil_test": "cone", "qce": "4 MPa", "kc": 0.2, "soil_weight": "18 kN/m3"}
    assert audit(STRIP, **ground).verdict == "pass"
    assert missing(audit(STRIP, **ground, Hu="10 kN/m")) == {"i_delta"}


def test_a_large_differential_settlement_makes_its_analysis_due():
    settled = STRIP | {"differential_settlement": "15 mm", "support_distance": "5 m"}
    verdicts = [audit(settled, settlement_analysed=answer).verdict for answer in (None, False, True)]
    assert verdicts == ["incomplete", "fail", "pass"]


def test_the_later_stages_can_be_decided():
    details = {"blinding": "10 cm", "anchorages": "none", "laps": "none", "bends": "none"}
    assert [audit(one, stages=["all"], **details).verdict for one in (STRIP, PAD)] == ["pass", "pass"]
