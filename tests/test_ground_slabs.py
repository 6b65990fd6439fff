"""Whole ground slabs: what passes, what fails, and what stays undecided, in each edition."""

import csv
import math

import pytest

import ferrule
from designs import EXAMPLES, ROOT, SLAB, audit, failures, missing, result

OLD, NEW = "ground_slabs@1990", "ground_slabs@2005"
EXAMPLE = EXAMPLES / "ground_slab.yaml"
COMMON = {"type": "ground_slab", "concrete": "C25/30", "environment": "indoor", "cracking": "FPP"}
COMMON |= {"load_transfer": "all", "point_lambda_r": 1.0, "point_lambda_t": -0.19}
HOUSE = COMMON | {"premises": "house", "length": "11 m", "width": "8 m", "panel": "5.5 m x 4 m", "h": "12 cm"}
HOUSE |= {"reinforced": True, "steel": "B500", "middle": "ST 25 C", "Kw": "40 MPa/m", "Es": "15 MPa"}
HOUSE |= {"q": "2.5 kN/m2", "kr": 450, "eta_r": 0.0218}
SHOP = COMMON | {"premises": "commercial", "length": "24 m", "width": "15 m", "panel": "4.8 m x 5 m", "h": "15 cm"}
SHOP |= {"reinforced": False, "covering": "paint", "bottom": "ST 25 C", "cover": "3 cm", "Kw": "60 MPa/m"}
SHOP |= {"Es": "25 MPa", "q": "5 kN/m2", "kr": 300, "eta_r": 0.03}
WAREHOUSE = COMMON | {"premises": "industrial", "length": "24 m", "width": "18 m", "panel": "6 m x 6 m", "h": "20 cm"}
WAREHOUSE |= {"cast_under_cover": True, "adjacent_corners": 3, "reinforced": True, "steel": "B500", "cover": "3 cm"}
WAREHOUSE |= {"bottom": "ST 65 C", "top": "ST 65 C", "Kw": "90 MPa/m", "Es": "40 MPa", "q": "8 kN/m2", "psi2": 0.5}
WAREHOUSE |= {"kr": 200, "eta_r": 0.033, "load_clearance": "1.2 m"}
WAREHOUSE |= {"point_load": "25 kN", "point_size_x": "12 cm", "point_size_y": "12 cm", "point_spacing": "2.7 m"}
WAREHOUSE |= {"point_kc": 0.22, "point_eta_c": 2.9, "wheel_kc": 0.08, "wheel_eta_c": 5.5}
WAREHOUSE |= {"wheel_load": "20 kN", "wheel_pressure": "5 MPa", "wheel_spacing": "1.2 m", "speed": "10 km/h"}
WAREHOUSE |= {"passes_per_day": 50, "wheel_lambda_r": 0.8, "wheel_lambda_t": -0.165}
SLABS = pytest.mark.parametrize("base", [HOUSE, SHOP, WAREHOUSE], ids=["house", "shop", "warehouse"])
EDITIONS = pytest.mark.parametrize("rules", [OLD, NEW])
# Leaving one of these out is a declared assumption.
ASSUMED = {"cast_under_cover", "adjacent_corners", "psi2", "load_clearance", "passes_per_day"}


def failed(element):
    return {rule.removeprefix("ground_slabs.") for rule, _ in failures(element)}


def figure(element, rule, unit, at=None, what="value"):
    return getattr(result(element, f"ground_slabs.{rule}", at), what).m_as(unit)


def test_the_example_passes_the_dtu_and_is_decided_under_the_older_rules():
    assert ferrule.check(EXAMPLE).verdict == "pass"
    assert [element.verdict for element in ferrule.check(EXAMPLE, rules=OLD).elements] == ["fail", "pass", "fail"]


def test_the_pack_loads_beside_a_code_and_keeps_to_its_own_type():
    both = ["bael", "ground_slabs"]
    ground, floor = audit(SHOP, both), audit(SLAB, both)
    assert (ground.verdict, floor.verdict) == ("pass", "pass")
    assert not any(one.rule.startswith("bael.") for one in ground.results)
    assert not any(one.rule.startswith("ground_slabs.") for one in floor.results)


@SLABS
@EDITIONS
def test_an_ordinary_slab_passes(base, rules):
    element = audit(base, rules)
    assert element.verdict == "pass", (failures(element), missing(element))


@SLABS
@EDITIONS
def test_a_damaged_slab_does_not_pass(base, rules):
    heavier = {key: base[key].replace(" kN", "e1 kN") for key in ("q", "point_load", "wheel_load") if key in base}
    damages = [{key: load} for key, load in heavier.items()]
    damages += [{"h": "7 cm"}, {"Kw": "2 MPa/m", "Es": "0.5 MPa"}, {"environment": "marine", "cover": "3 cm"}]
    damages += [{"load_transfer": "none"}, {"concrete": "C70/85"}, {"pour_spacing": "1 m"}]
    if base["reinforced"]:
        damages += [{key: "none"} for key in ("middle", "bottom", "top") if key in base]
    if "cover" in base:
        damages += [{"cover": "0 cm"}, {"cover": "30 cm"}]
    assert [damage for damage in damages if audit(base, rules, **damage).verdict == "pass"] == []


@SLABS
@EDITIONS
def test_leaving_an_input_out_never_makes_a_pass(base, rules):
    weak = base | {"q": "60 kN/m2", "h": "11 cm"}
    before = {(one.rule, one.at) for one in audit(weak, rules).results if one.status in ("fail", "out_of_scope")}
    for key in base.keys() - ASSUMED - {"type", "point_load", "wheel_load"}:
        element = audit(weak, rules, **{key: None})
        assert not before & {(one.rule, one.at) for one in element.results if one.status == "pass"}, key


@pytest.mark.parametrize(
    ("base", "rules", "changes", "rule"),
    [
        (HOUSE, NEW, {"reinforced": False}, "steel.reinforcement_required"),
        (HOUSE, NEW, {"middle": "ST 15 C"}, "steel.min_area"),
        (HOUSE, NEW, {"tie": "perimeter", "edge_top": "ST 10"}, "steel.edge_top_steel"),
        (HOUSE, NEW, {"line_load": "20 kN/m"}, "steel.provided_area"),
        (SHOP, NEW, {"covering": "glued"}, "steel.reinforcement_required"),
        (SHOP, NEW, {"ducts": [{"diameter": "20 mm", "depth": "6 cm"}]}, "steel.reinforcement_required"),
        (SHOP, NEW, {"steel_fibres": True, "cracking": "FP"}, "steel.reinforcement_required"),
        (SHOP, NEW, {"panel": "8 m x 7.5 m"}, "joints.panel_size"),
        (SHOP, NEW, {"Kw_natural": "20 MPa/m", "subbase": "15 cm"}, "support.subbase_thickness"),
        (SHOP, NEW, {"Es": "3 MPa"}, "settlement.absolute_limit"),
        (SHOP, NEW, {"screed": "5 cm"}, "settlement.differential_limit"),
        (SHOP, OLD, {"bottom": "none"}, "steel.plain_mesh"),
        (SHOP, OLD, {"q": "10 kN/m2"}, "stress.plain_limit"),
        (SHOP, OLD, {"sd": "10 mm"}, "settlement.differential_limit"),
        (WAREHOUSE, NEW, {"cracking": "FTP"}, "stress.reinforced_limits.steel"),
        (WAREHOUSE, NEW, {"point_load": "250 kN"}, "steel.provided_area"),
        (WAREHOUSE, OLD, {"point_load": "250 kN"}, "punching.resistance"),
    ],
)
def test_a_fault_is_found_by_its_own_clause(base, rules, changes, rule):
    assert rule in failed(audit(base, rules, **changes))


@pytest.mark.parametrize(
    ("base", "rules", "changes", "words"),
    [
        (SHOP, NEW, {"watertight": True}, "Slabs covered"),
        (SHOP, NEW, {"unstable_soil": True}, "shrinks or swells"),
        (SHOP, NEW, {"insulation": "8 cm", "insulation_Rcs": "0.2 MPa", "insulation_ds": "1.5 %"}, "soil_layers"),
        (SHOP, OLD, {"softening_soil": True}, "softens with depth"),
        (SHOP, OLD, {"h": "14 cm"}, "Read kr again"),
        (SHOP, OLD, {"line_load": "5 kN/m"}, "four moments"),
        (SHOP, OLD, {"steel_fibres": True, "cracking": "FP"}, "fibre concrete"),
        (HOUSE, OLD, {"tie": "perimeter"}, "restrained shrinkage"),
        (WAREHOUSE, NEW, {"wheel_pressure": "8 MPa"}, "Contact pressure"),
        (WAREHOUSE, NEW, {"point_size_x": "60 cm"}, "Deq/8"),
        (WAREHOUSE, NEW, {"M_top_uls": "5 kN.m/m", "soil_model": "Winkler"}, "Winkler"),
        (WAREHOUSE, OLD, {"wheel_load": "28 kN"}, "Read kc again"),
    ],
)
def test_a_slab_outside_the_rules_is_incomplete_and_says_why(base, rules, changes, words):
    element = audit(base, rules, **changes)
    assert element.verdict == "incomplete"
    assert any(words in reason.en for one in element.results for reason in one.reasons)


@pytest.mark.parametrize(
    ("base", "rules", "changes", "key"),
    [
        (HOUSE, NEW, {"point_lambda_r": None}, "point_lambda_r"),
        (HOUSE, NEW, {"thermal_use": "heated"}, "dt"),
        (HOUSE, OLD, {"kr": None}, "kr"),
        (SHOP, OLD, {"sunlit": True}, "sigma_T"),
        (WAREHOUSE, NEW, {"point_spacing": None}, "point_spacing"),
        (WAREHOUSE, NEW, {"Es": None}, "Es"),
    ],
)
def test_what_has_no_default_is_asked_for(base, rules, changes, key):
    element = audit(base, rules, **changes)
    assert (element.verdict, missing(element)) == ("incomplete", {key})


def test_shrinkage_is_due_when_its_waiver_is_not_met():
    large = WAREHOUSE | {"length": "96 m", "Es": "80 MPa", "free_length": "25 m"}
    assert audit(large, NEW, pour_spacing="24 m").verdict == "pass"
    element = audit(large, NEW)
    waiver = result(element, "ground_slabs.steel.shrinkage_area.waiver")
    assert (waiver.status, waiver.force) == ("fail", "should")
    assert failed(element) == {"steel.provided_area.with_shrinkage"}


def test_a_plain_shop_against_a_separate_calculation():
    h, q, load, soil, modulus = 0.15, 0.005, 0.005, 25, 3700 * 25 ** (1 / 3)
    friction = 0.5 * 1.5 * 5 * (0.024 * h + q / 2) / h
    gradient = 0.5 * modulus * 20 * h * 1e-5
    interior = 0.804 * q * (modulus / soil) ** (2 / 3) + 6 * load / 8 / h**2
    lifted = math.sqrt(0.0375 * (4e-4 + 1.1e-5 * 20 * h) * modulus * h / 0.024)
    edge = 1.92 * load * (1 - math.sqrt(load / 5) / 2 / lifted) / h**2
    expected = max(interior, edge) + friction + gradient
    assert figure(audit(SHOP, NEW), "stress.plain_limit", "MPa") == pytest.approx(expected)
    friction = 0.5 * 1.5 * 24 * (0.024 * h + q) / h
    assert figure(audit(SHOP, OLD), "stress.plain_limit", "MPa") == pytest.approx(1.35 * friction + 1.5 * 300 * q * h)


def test_one_deep_layer_behaves_as_a_uniform_soil():
    layers = {"Es": None, "soil_layers": [{"thickness": "5000 m", "Es": "40 MPa"}]}
    uniform, layered = audit(WAREHOUSE, NEW), audit(WAREHOUSE, NEW, **layers)
    for check in [("settlement.absolute_limit", "mm"), ("steel.provided_area", "cm**2/m", "main_wires.lower", "limit")]:
        assert figure(layered, *check) == pytest.approx(figure(uniform, *check), rel=0.01)


def test_closer_loads_and_freer_joints_ask_for_more_steel():
    def needed(**changes):
        return figure(audit(WAREHOUSE, NEW, **changes), "steel.provided_area", "cm**2/m", "main_wires.upper", "limit")

    changes = [{"load_clearance": None}, {"point_spacing": ["0.3 m", "2.7 m"]}, {"adjacent_corners": 1}]
    assert all(needed(**change) > needed() for change in changes)


def test_the_later_stages_are_decided_once_described():
    works = {"saw_cut": "50 mm", "joint_width": "10 mm", "investigation_points": 4, "cement": "300 kg/m3"}
    works |= {"wearing_layer": False, "water_cement": 0.55, "vibrated": True, "slump": "10 cm", "finish": "floated"}
    works |= {"air_temperature": "12 degC", "frozen_support": False, "survey_delay": "7 day", "step": "1 mm"}
    works |= {"loaded_before_survey": False, "general_points": 5, "local_points": 10, "gap_2m": "6 mm"}
    works |= {"gap_20cm": "2 mm", "levels": [{"distance": "8 m", "difference": "9 mm"}], "thickness_grid": "1.5 m"}
    works |= {"thicknesses": ["15 cm"] * 6}
    for rules in (OLD, NEW):
        assert audit(SHOP, rules, ["all"]).verdict == "incomplete"
        assert audit(SHOP | works, rules, ["all"]).verdict == "pass"
    assert failed(audit(SHOP | works, NEW, ["all"], thicknesses=["13 cm"] * 6)) == {"tolerance.thickness"}


def test_the_influence_table_agrees_with_boussinesq_on_its_axis():
    with (ROOT / "tables/ground_slabs/influence.csv").open(encoding="utf-8") as file:
        rows = [tuple(map(float, row)) for row in list(csv.reader(file))[1:]]
    assert len(rows) == 27 * 27
    for _, zeta, factor in (row for row in rows if row[0] == 0):
        radius = math.hypot(1, 2 * zeta)
        assert factor == pytest.approx((radius - 2 * zeta) * (1 + 2 * zeta / (1.3 * radius)), abs=1e-4)
