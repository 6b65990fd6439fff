"""The few figures that the sources print on tanks and tanking, and the mechanics against separate solutions."""

import cmath
import math
import random
from functools import partial

import pytest

from designs import audit, calculate, example_elements, failures, result

close = partial(pytest.approx, rel=0.005)
AREA, MOMENT = "cm**2/m", "kN*m/m"
SAMPLES = example_elements("tanks.yaml")
STEEL = {"fc28": "25 MPa", "fe": "500 MPa", "eta": 1.6}


def test_the_shortcut_for_bending_with_tension():
    given = {"fc28": "25 MPa", "sigma_s_lim": "150 MPa", "d": "1 m"}
    area = partial(calculate, "tanks.wall.steel_bending_with_tension", unit=AREA, **given)
    assert calculate("tanks.wall.lever_arm", unit="m", **given) == close(0.8)
    assert (area(M="1 MN.m/m", N="0 MN/m"), area(M="0 MN.m/m", N="1 MN/m")) == close((83.3333, 33.3333))


def test_the_cap_governs_below_7_mm():
    limit = partial(calculate, "tanks.wall.steel_stress_limit", unit="MPa", rules="tanks@1990", **STEEL)
    base = calculate("tanks.wall.steel_stress_limit.base", unit="MPa", phi="7.11111 mm", **STEEL)
    cap = 90 * math.sqrt(1.6 * 2.1)
    assert (base, limit(phi="6 mm"), limit(phi="7 mm")) == pytest.approx((cap, cap, cap), rel=1e-5)
    assert limit(phi="8 mm") < cap


def test_the_cap_keeps_90_where_bael_99_would_give_88():
    assert calculate("tanks.wall.steel_stress_limit.cap", unit="MPa", **STEEL) / math.sqrt(1.6 * 2.1) == close(90)


def test_fresh_water_raises_the_limit_of_tanking_by_48_mpa():
    limit = partial(calculate, "tanking.wall.steel_stress_limit", unit="MPa", phi="12 mm", alpha=320, **STEEL)
    assert limit(environment="liquid") - limit(environment="aggressive") == close(48)


def test_the_floor_of_the_5000_m3_tank_has_enough_steel_in_wires_that_are_too_thin():
    idle = [{"direction": way, "Mser": "0 kN.m/m", "tension": "0 kN/m", "Vu": "0 kN/m"} for way in "xy"]
    floor = SAMPLES["R1-radier"] | {"h": "15 cm", "inner": "HA6 e=10cm", "outer": "HA6 e=10cm", "cases": idle}
    element = audit(floor, ground_water="dry", water_head=None)
    ratio = result(element, "tanks.raft.min_steel_ratio", "steel_x")
    assert (ratio.status, ratio.value.m_as(AREA) / 15) == ("pass", close(0.376991))
    assert {rule for rule, _ in failures(element)} == {"tanks.wall.bar_diameter"}


@pytest.mark.parametrize("seed", range(8))
def test_a_cracked_section_returns_the_stresses_that_its_forces_came_from(seed):
    pick = random.Random(seed).uniform
    h, area, alpha, steel = pick(0.2, 0.6), pick(5e-4, 30e-4), pick(0.05, 0.8), pick(50, 250)
    d = h - 0.05
    concrete = steel / 15 * alpha / (1 - alpha)
    push, pull = concrete * alpha * d / 2, steel * area
    moment = push * (h / 2 - alpha * d / 3) + pull * (d - h / 2)
    given = {"h": f"{h} m", "d": f"{d} m", "A": f"{area * 1e4} cm2/m", "M": f"{moment} MN.m/m"}
    given |= {"N": f"{pull - push} MN/m", "is_ring": False, "part": "roof"}
    found = [calculate(f"tanks.section.{name}_stress", unit="MPa", **given) for name in ("steel", "concrete")]
    assert found == pytest.approx([steel, concrete], rel=1e-6)


def cylinder(height, fixed):
    """Base moment, largest opposite moment and base shear of w'''' + 4 w = 4 (1 - x / height), free at the top.

    Lengths are in elastic lengths. The moments are over gamma H le² / 2, and the shear over gamma H le / 2.
    """
    roots = (1 + 1j, 1 - 1j, -1 + 1j, -1 - 1j)

    def terms(x, order):
        return [root**order * cmath.exp(root * x) for root in roots]

    foot = [*terms(0, 1), 1 / height] if fixed else [*terms(0, 2), 0]
    rows = [[*terms(0, 0), -1], foot, [*terms(height, 2), 0], [*terms(height, 3), 0]]
    for i in range(4):
        rows[i:] = sorted(rows[i:], key=lambda row, i=i: -abs(row[i]))
        pivot = [cell / rows[i][i] for cell in rows[i]]
        rows = [[cell - row[i] * own for cell, own in zip(row, pivot, strict=True)] for row in rows]
        rows[i] = pivot

    def derivative(x, order):
        return sum(row[4] * term for row, term in zip(rows, terms(x, order), strict=True)).real / 2

    return derivative(0, 2), -min(derivative(height * i / 200, 2) for i in range(201)), -derivative(0, 3)


@pytest.mark.parametrize("base", ["fixed", "hinged"])
@pytest.mark.parametrize("height", [2.01, 3, 6])
def test_the_forces_at_the_base_of_a_cylinder_cover_the_exact_ones(height, base):
    length = math.sqrt(10 * 0.3) / 3**0.25
    depth = height * length
    given = {"liquid": "water", "liquid_depth": f"{depth} m", "r": "10 m", "h": "30 cm", "base": base}
    force = partial(calculate, rules="tanks@1990", **given)
    scale = 10 * depth * length / 2
    moment, span, shear = cylinder(height, base == "fixed")
    if base == "fixed":
        assert 0.995 <= force("tanks.circular.base_moment", unit=MOMENT) / (moment * scale * length) <= 1.04
    assert force("tanks.circular.base_moment.span", unit=MOMENT) >= 0.995 * span * scale * length
    assert 0.995 <= force("tanks.circular.base_moment.shear", unit="kN/m") / (shear * scale) <= 1.15


def test_a_squat_cylinder_is_left_undecided_because_the_formula_halves_its_moment():
    assert (1 - 1 / 1.2) / cylinder(1.2, fixed=True)[0] == pytest.approx(0.5, abs=0.01)
    element = audit(SAMPLES["R1-paroi"], radius="20 m", liquid_depth="2 m")
    assert element.verdict != "pass"
    assert result(element, "tanks.circular.base_moment.tall_wall").status == "out_of_scope"
