"""Silos against a separate calculation, and the ways in which they and other special works must not pass."""

import math
import random
import re

import pytest

from designs import audit, calculate, example_elements, failures, missing, result

SILOS = example_elements("silo.yaml")
OTHERS = example_elements("special_structures.yaml")
ONLY_WALLS = {"roof_g", "roof_q", "ovalling_moment"}


def without(element, keys):
    return {key: value for key, value in element.items() if key not in keys}


ROUND, SQUARE = SILOS["S1 bas"], SILOS["S2"]
HOPPER = without(SILOS["T1"], ONLY_WALLS)
STORE = without(SILOS["M1"], ONLY_WALLS | {"discharge", "outlet"})
REPAIR = without(OTHERS["R1"], {"cracking"})
STUDIED = ROUND | {"product": None, "pressure": "45 kN/m2", "friction": "230 kN/m"}
WALLS = pytest.mark.parametrize("wall", [ROUND, SQUARE, HOPPER, STORE], ids=["round", "square", "hopper", "store"])
STEEL = [f"{face}{way}" for face in ("outer", "inner") for way in ("", "_horizontal", "_vertical")]
# Unit weight in kN/m3, angle of friction, and friction ratio on bare concrete.
PRODUCTS = {"wheat": (8.35, 26, 0.75), "cement": (14.7, 28, 0.80), "clinker": (15.7, 33, 0.70), "soya": (7.5, 27, 0.65)}


def mats(outer, inner):
    return dict.fromkeys(STEEL) | {"outer": outer, "inner": inner}


def slices(product, radius, height):
    """Wall pressure, floor pressure and summed friction in each state, from the equilibrium of thin slices."""
    gamma, phi, rho = PRODUCTS[product]
    gamma *= 1 + max(height - 10, 0) / 500 if product == "cement" else 1
    friction, rh = rho * math.tan(math.radians(phi)), radius / 2
    k, top = math.sqrt(1 - rho**2) * math.sin(math.radians(phi)), rh * friction / 2
    for ratio in ((1 - k) / (1 + k) / (1 + friction**2), 1 / (1 + friction**2)):
        w = total = 0.0
        step = (height - top) / 20000
        for _ in range(20000):
            total += ratio * w * friction * step
            w += (gamma - ratio * w * friction / rh) * step
        yield ratio * w, w + gamma * top, total


@pytest.mark.parametrize("seed", range(4))
def test_a_circular_cell_against_the_equilibrium_of_slices(seed):
    pick = random.Random(seed)
    product, radius = list(PRODUCTS)[seed % 4], pick.randint(3, 8)
    height = pick.randint(2 * radius, 8 * radius)
    (_, floor, _), (wall, _, friction) = slices(product, radius, height)
    cell = {"product": product, "diameter": f"{2 * radius} m", "stored_height": f"{height} m", "hopper_height": "0 m"}
    silo = audit(ROUND, **cell, wall_height=f"{height} m", wind_moment="0 kN.m")
    hoops = result(silo, "silos.circular.hoop_steel", "horizontal_steel").limit.m_as("cm**2/m")
    assert hoops == pytest.approx(1.5 * 1.15 * wall * (radius + 0.09) / (50 / 1.15), rel=1e-3)
    compression = result(silo, "silos.wall.section.compression", "vertical_steel").value.m_as("kN/m")
    assert compression == pytest.approx(1.35 * (25 * 0.18 * height + 10) + 1.5 * (friction + 5), rel=1e-3)
    cell |= {key: ROUND[key] for key in ("wall_finish", "heap_slope", "discharge", "outlet")}
    assert calculate("silos.pressure.design_vertical", unit="kPa", **cell) == pytest.approx(1.35 * floor, rel=1e-3)


def test_a_hopper_hangs_by_the_whole_load_on_it():
    (_, floor, _), _ = slices("wheat", 4, 20)
    slope = math.radians(55)
    product = 1.35 * (floor * math.pi * 16 + 8.35 * math.pi * 16 * 4 * math.tan(slope) / 3)
    weight = 5.5 * math.pi * 16 / math.cos(slope)
    tension = (1.5 * product + 1.35 * weight) / (2 * math.pi * 4) / math.sin(slope)
    hopper = audit(HOPPER, dt="0 degC")
    faces = [result(hopper, "silos.wall.section.steel", f"vertical_steel.{face}_face") for face in ("outer", "inner")]
    assert sum(face.limit.m_as("cm**2/m") for face in faces) == pytest.approx(tension / (50 / 1.15), rel=0.005)


@pytest.mark.parametrize("rules", ["bael", "bael@1991"])
def test_the_samples_pass(rules):
    samples = (ROUND, SILOS["S1 haut"], STUDIED, SQUARE, HOPPER, STORE, REPAIR)
    assert {audit(sample, rules).verdict for sample in samples} == {"pass"}


@WALLS
def test_a_wall_stripped_of_steel_or_cover_fails(wall):
    assert audit(wall, **mats("HA6 e=15cm", "HA6 e=15cm")).verdict == "fail"
    assert audit(wall, **mats("none", "none")).verdict == "fail"
    assert audit(wall, cover="29 mm").verdict == "fail"
    assert audit(wall, cover="11 cm").verdict == "fail"


@pytest.mark.parametrize(
    ("wall", "change"),
    [
        (STUDIED, {"pressure": "450 kN/m2"}),
        (STUDIED, {"friction": "2300 kN/m"}),
        (ROUND, {"product": "cement"}),
        (ROUND, {"wind_moment": "15000 kN.m"}),
        (ROUND, {"ovalling_moment": "10 kN.m/m"}),
        (ROUND, {"dt": "100 degC"}),
        (ROUND, {"dt_reverse": "100 degC"}),
        (ROUND, {"roof_g": "2000 kN/m"}),
        (ROUND, {"vertical_moment": "40 kN.m/m"}),
        (ROUND, {"seismic_moment": "30000 kN.m", "seismic_hoop_force": "0 kN/m"}),
        (ROUND, {"seismic_moment": "0 kN.m", "seismic_hoop_force": "300 kN/m"}),
        (ROUND, {"grouped": True, "extra_hoop_force": "0 kN/m", "extra_hoop_moment": "15 kN.m/m"}),
        (ROUND, {"environment": "marine"}),
        (SQUARE, {"length": "6 m"}),
        (SQUARE, mats("HA16 e=10cm", "none")),
        (SQUARE, mats("none", "HA16 e=10cm")),
        (HOPPER, {"slope": "15 deg"}),
        (HOPPER, {"g": "55 kN/m2"}),
        (HOPPER, {"g": "1 kN/m2"}),
        (STORE, {"stored_height": "8 m", "wall_height": "7 m"}),
        (STORE, {"stem_wind_moment": "60 kN.m/m"}),
        (STORE, {"outer": "HA12 e=12cm", "inner_vertical": "HA8 e=20cm"}),
        (REPAIR, {"reinforcement": "none"}),
        (REPAIR, {"cover": "0 cm"}),
        (REPAIR, {"h": "4 cm"}),
        (REPAIR, {"existing_fc28": "40 MPa"}),
    ],
)
def test_an_overloaded_or_misplaced_design_fails(wall, change):
    assert audit(wall, **change).verdict == "fail"


@pytest.mark.parametrize(
    ("wall", "change"),
    [
        (ROUND, {"product": "cohérent"}),
        (ROUND, {"wall_finish": "painted"}),
        (ROUND, {"discharge": "mechanical"}),
        (ROUND, {"discharge": "from_top"}),
        (ROUND, {"outlet_offset": "1.5 m"}),
        (ROUND, {"hopper_height": "14 m"}),
        (ROUND, {"stored_height": "2.5 m", "hopper_height": "0 m"}),
        (ROUND, {"wall_height": "10 m"}),
        (ROUND, {"depth": "25 m"}),
        (ROUND, {"heap_slope": "120 deg"}),
        (ROUND, {"concrete_temperature": "250 degC"}),
        (ROUND, {"situation": "accidental"}),
        (ROUND, {"steel": "FeE235"} | mats("HA12 e=10cm", "HA12 e=10cm")),
        (SQUARE, {"seismic_moment": "10 kN.m", "seismic_hoop_force": "5 kN/m"}),
        (HOPPER, {"diameter": None, "width": "4 m", "length": "4 m", "hopper_height": "3 m"}),
        (HOPPER, {"outlet_offset": "0.5 m"}),
        (HOPPER, {"slope": "125 deg"}),
        (STORE, {"K_level": 0.033}),
        (STORE, {"K_level": 0.31}),
        (STORE, {"K_slope": 0.35}),
        (STORE, {"width": "10 m"}),
        (REPAIR, {"purpose": "strengthening"}),
    ],
)
def test_a_design_outside_the_method_is_incomplete(wall, change):
    assert audit(wall, **change).verdict == "incomplete"


@pytest.mark.parametrize(
    ("wall", "change", "due"),
    [
        (ROUND, {"grouped": True}, {"extra_hoop_force", "extra_hoop_moment"}),
        (ROUND, {"ovalling_moment": None}, {"ovalling_moment"}),
        (ROUND, {"vertical_moment": None}, {"vertical_moment"}),
        (ROUND, {"hopper_height": None}, {"hopper_height"}),
        (ROUND, {"dt": None}, {"dt"}),
        (ROUND, {"inner_horizontal": None, "inner_vertical": None}, {"inner"}),
        (STUDIED, {"friction": None}, {"friction"}),
        (STUDIED, {"discharge": "side_outlet"}, {"extra_hoop_moment"}),
        (STUDIED, {"outlet_offset": "2 m"}, {"extra_hoop_moment"}),
        (STORE, {"K_slope": None}, {"K_slope"}),
    ],
)
def test_what_the_rules_cannot_compute_is_asked_for(wall, change, due):
    element = audit(wall, **change)
    assert (element.verdict, missing(element)) == ("incomplete", due)


def test_a_first_category_wall_may_hold_too_much_steel():
    wall = audit(STUDIED, crack_category="1", pressure="180 kN/m2", **mats("HA16 e=8cm", "HA16 e=8cm"))
    assert {rule for rule, _ in failures(wall)} == {"silos.wall.max_steel_ratio.uncracked"}


@pytest.mark.parametrize("name", ["C1", "T1", "A1", "P1", "V1", "G1"])
def test_principles_alone_give_no_pass(name):
    unread = {"G1": set(), "A1": {"concrete", "steel", "environment", "cover"}}
    element = audit(without(OTHERS[name], unread.get(name, {"concrete", "steel", "environment", "cover", "cracking"})))
    assert (element.verdict, failures(element), missing(element)) == ("incomplete", set(), set())


@pytest.mark.parametrize("kind", ["silo", "silo_hopper", "store_wall", "shotcrete"])
def test_a_template_filled_with_its_examples_is_decided(cli, kind):
    lines = cli("new", kind, "--lang", "fr").out.splitlines()
    blanks = (re.match(r" {4}(\w+): +# .*?(?: — (?:ex\. : )?(.*?))?(?: \|.*| — .*)?$", line) for line in lines)
    element = {blank[1]: blank[2] for blank in blanks if blank} | {"type": kind}
    element |= {"product": "wheat"} if "product" in element else {}
    assert audit(element).verdict in ("pass", "fail")
