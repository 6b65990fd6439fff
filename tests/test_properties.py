"""What must hold for any floor. A number is drawn as an integer and a power of ten, so that it is exact in any unit."""

import json
from decimal import Decimal
from typing import NamedTuple

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import ferrule
from designs import audit, example_elements
from ferrule.knowledge.library import Library

LENGTH = {"mm": 0, "cm": -1, "dm": -2, "m": -3}
PRESSURE = {"N/m2": 0, "Pa": 0, "daN/m²": -1, "kN/m2": -3, "kPa": -3, "bar": -5, "MPa": -6, "N/mm2": -6}
FORCE = {"N": 0, "daN": -1, "kN": -3, "MN": -6}
MOMENT = {"N.m/m": 0, "daN.m/m": -1, "kN.m/m": -3, "kNm/ml": -3, "MN.m/m": -6, "kN.cm/m": -1}


class Amount(NamedTuple):
    """A number of the first of its units."""

    number: int
    units: dict


def amounts(low, high, step, units):
    return st.integers(low // step, high // step).map(lambda count: Amount(count * step, units))


MESHES = st.sampled_from(["ST 10", "ST 25", "ST 25 C", "ST 40 C", "ST 50 + ST 25 C", "ST 65 C", "HA10 e=15cm", "none"])
EDGES = st.sampled_from(["hinged", "restrained", "continuous"])
SPAN, MOMENTS = amounts(1400, 7000, 100, LENGTH), amounts(0, 30000, 1000, MOMENT)
FLOOR = {
    "h": amounts(100, 280, 10, LENGTH),
    "q": amounts(0, 8000, 500, PRESSURE),
    "cover": amounts(5, 50, 5, LENGTH),
    "fc28": amounts(20 * 10**6, 60 * 10**6, 5 * 10**6, PRESSURE),
    "steel": st.sampled_from(["B500", "FeE400"]),
    "environment": st.sampled_from(["indoor", "weather"]),
    "cracking": st.sampled_from(["FPP", "FP", "FTP"]),
    "brittle_finishes": st.booleans(),
    "exposure_class": st.sampled_from(["X0", "XC1", "XC4 + XF1", "XS1"]),
}
CODES = st.sampled_from(["bael", "bael@1991", "ec2", "ec2@recommended"])
SLAB = {"type": st.just("slab"), "lx": SPAN, "ly": SPAN, "edges": EDGES}
CONTINUOUS = {"type": st.just("continuous_slab"), "spans": st.lists(SPAN, min_size=2, max_size=3)}
CONTINUOUS |= {"ly": amounts(6000, 20000, 1000, LENGTH), "sides": st.sampled_from(["free", "hinged"])}
POINT_LOAD = {"point_load": amounts(1000, 150000, 1000, FORCE), "point_near_edge": st.booleans()}
POINT_LOAD |= dict.fromkeys(("point_size_x", "point_size_y"), amounts(50, 400, 50, LENGTH))
POINT_LOAD |= dict.fromkeys(("point_moment_x", "point_moment_y"), amounts(1000, 9000, 1000, MOMENT))
PLANKS = {"plank_thickness": amounts(40, 80, 10, LENGTH), "rough_interface": st.booleans()}
PLANKS |= {"dynamic_loads": st.booleans(), "joint_drop": amounts(20, 50, 10, LENGTH), "joint_bars": MESHES}
SLAB_EXTRAS = [
    {},
    POINT_LOAD,
    PLANKS,
    {"edge_w": EDGES, "top_w": MESHES},
    {"edge_s": st.just("free"), "edge_n": st.just("free")},
    {"Mu_x": MOMENTS, "Mser_x": MOMENTS},
    {"fire_rating": st.just("1 h"), "use": st.just("offices_rooms")},
]


@st.composite
def floors(draw):
    def one_of(*options):
        return draw(st.sampled_from(options))

    fields = FLOOR | one_of(*(SLAB | extra for extra in SLAB_EXTRAS), CONTINUOUS, CONTINUOUS)
    fields |= one_of({"g": amounts(4000, 10000, 500, PRESSURE)}, {"finishes": amounts(0, 3000, 500, PRESSURE)})
    fields |= one_of({"bottom": MESHES}, {"bottom_x": MESHES, "bottom_y": MESHES})
    fields |= one_of({"top": MESHES}, {"top_x": MESHES, "top_y": MESHES}, {})
    return draw(st.fixed_dictionaries(fields))


def written(value, choose=lambda units: units[0]):
    if isinstance(value, Amount):
        unit = choose(list(value.units))
        return f"{Decimal(value.number).scaleb(value.units[unit]):f} {unit}"
    if isinstance(value, dict):
        return {key: written(item, choose) for key, item in value.items()}
    return [written(item, choose) for item in value] if isinstance(value, list) else value


@settings(max_examples=60)
@given(floors(), CODES, st.randoms(use_true_random=False))
def test_units_never_change_a_result(floor, rules, pick):
    assert audit(written(floor, pick.choice), rules, "all") == audit(written(floor), rules, "all")


@given(floors(), CODES)
def test_removing_an_input_with_no_assumption_never_makes_a_pass(floor, rules):
    assert_no_removal_makes_a_pass(written(floor), rules)


@pytest.mark.parametrize(("file", "rules"), [("eurocode_frame.yaml", "ec2"), ("other_floors.yaml", "bael")])
def test_nor_does_it_for_the_other_types(file, rules):
    for element in example_elements(file).values():
        assert_no_removal_makes_a_pass(element, rules)


def assert_no_removal_makes_a_pass(element, rules):
    inputs = Library().rulebook([rules]).types[element["type"]].inputs
    before = audit(element, rules)
    # A given force is no input of the design: without it, the rules compute it.
    keys = [key for key in element if key in inputs and not inputs[key].assumption and not inputs[key].computed]
    for key in keys:
        try:
            after = audit(element, rules, **{key: None})
        except ferrule.InputError as error:
            assert key in str(error)
            continue
        assert passes(after) <= passes(before), key
        assert after.verdict != "pass" or before.verdict == "pass", key


def passes(element):
    return {(one.rule, one.at) for one in element.results if one.status == "pass"}


@given(floors(), CODES)
def test_every_result_is_whole_and_consistent(floor, rules):
    report = ferrule.check({"elements": [{"id": "E", **written(floor)}]}, rules=rules, stages="all")
    for one in json.loads(ferrule.render(report, "json"))["elements"][0]["results"]:
        assert one["clause"] and one["source"]
        assert bool(one["missing"]) == (one["status"] == "missing_data")
        assert bool(one["reasons"]) == (one["status"] == "out_of_scope")
        assert (one["utilisation"] or 0) <= 1 or one["status"] == "fail"
    assert "Verdict" in ferrule.render(report)
