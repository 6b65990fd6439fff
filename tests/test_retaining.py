"""Retaining walls against a calculation by slices, and walls that must not pass."""

import random
from math import atan, cos, degrees, radians, sin, tan

import pytest

from designs import audit, calculate, example_elements, failures, missing, result

M1, M2 = example_elements("retaining_wall.yaml").values()
RIB = {"spacing": "3 m", "thickness": "30 cm", "depth": "2 m", "bars": "3HA25", "links": "HA12 e=15cm 2 brins"}
SLICES = 4000
BENDING = "retaining.strength.bending_steel"


def integrate(load, start, end, about):
    """The resultant of a load, and its moment about a point."""
    step = (end - start) / SLICES
    points = [start + (index + 0.5) * step for index in range(SLICES)]
    return sum(load(x) * step for x in points), sum(load(x) * (x - about) * step for x in points)


class Slices:
    """A random wall under a slope and a loaded strip, in kN and metres, by summing thin slices."""

    def __init__(self, seed):
        draw = random.Random(seed).uniform
        self.H, self.e0, self.e2, self.e3 = draw(3, 7), draw(0.2, 0.3), draw(0.3, 0.5), draw(0.3, 0.5)
        self.front, self.back, self.b1 = draw(0, 0.15), draw(0, 0.15), draw(0.2, 1.5)
        self.e1, self.hs = self.e0 + self.front + self.back, self.H - self.e3
        self.b = self.b1 + self.e1 + draw(0.5, 0.8) * self.H
        self.phi, self.gamma = radians(draw(28, 38)), draw(17, 21)
        self.beta, self.run = draw(0.1, 0.7) * self.phi, draw(0.5, 7)
        self.q, self.q_from, self.q_width = draw(5, 30), draw(0, 4), draw(1, 6)
        self.crest = self.b1 + self.front + self.e0

    def inputs(self):
        lengths = {key: getattr(self, key) for key in ("H", "b", "b1", "e0", "e1", "e2", "e3")}
        lengths |= {"slope_length": self.run, "q_distance": self.q_from, "q_width": self.q_width, "Df": 1}
        return {key: f"{value:.9f} m" for key, value in lengths.items()} | {
            "front_batter": f"{100 * self.front / self.hs:.9f} %",
            "phi_fill": f"{self.phi:.9f} rad",
            "beta": f"{self.beta:.9f} rad",
            "gamma_fill": f"{self.gamma:.9f} kN/m3",
            "q": f"{self.q:.9f} kPa",
            "drained": True,
            "phi_soil": "35 deg",
        }

    def ground(self, distance):
        return min(max(distance, 0), self.run) * tan(self.beta)

    def ka(self, delta, lean, slope):
        given = {"phi": f"{degrees(self.phi):.9f} deg", "lam": f"{degrees(lean):.9f} deg"}
        ratios = {"delta_over_phi": delta / self.phi, "beta_over_phi": slope / self.phi}
        return calculate("retaining.pressure.ka.table", rules="bael", **given, **ratios)

    def thrusts(self, top, foot, height, delta, lean, f_earth, f_load):
        """The horizontal force, its moment about the foot and the vertical force, on a plane."""
        level, sloping = self.ka(0, lean, 0) * cos(lean), self.ka(delta, lean, self.beta) * cos(lean + delta)
        under = self.ground(self.run) - self.ground(top)
        above = max(0, self.ground(self.q_from) - self.ground(top))
        first = (self.q_from - foot) * tan(self.phi) - above
        last = (self.q_from + self.q_width - top) * tan(radians(45) + self.phi / 2) - above

        def by_slope(z):
            return sloping * z < level * (z + under)

        def pressure(z):
            ka, depth = (sloping, z) if by_slope(z) else (level, z + under)
            return ka * (f_earth * self.gamma * depth + f_load * self.q * (first < z < last))

        force, moment = integrate(pressure, 0, height, height)
        vertical, _ = integrate(lambda z: pressure(z) * by_slope(z) * sin(delta) / cos(delta), 0, height, 0)
        return force, -moment, vertical

    def weight(self, x):
        """The factored load on a vertical slice."""
        rise = (x - self.b1) / self.front if x < self.crest else (self.b1 + self.e1 - x) / self.back
        stem = self.hs * min(1, max(0, rise))
        concrete = (self.e2 if x < self.b1 else self.e3) + stem
        soil = 1 - self.e2 if x < self.b1 else self.hs - stem + self.ground(x - self.crest) if x > self.crest else 0
        loaded = x > self.b1 + self.e1 and 0 < x - self.crest - self.q_from < self.q_width
        return 1.35 * (25 * concrete + self.gamma * soil) + 1.5 * self.q * loaded


@pytest.mark.parametrize("seed", range(6))
def test_ultimate_forces_agree_with_a_sum_of_slices(seed):
    wall = Slices(seed)
    reach, root = wall.b - wall.crest, wall.b1 + wall.e1
    horizontal, overturning, drag = wall.thrusts(reach, reach, wall.H + wall.ground(reach), wall.beta, 0, 1.35, 1.5)
    weight, stabilising = integrate(wall.weight, 0, wall.b, 0)
    vertical = weight + drag
    centre = (stabilising + drag * wall.b - overturning) / vertical
    half = min(centre, wall.b - centre)
    _, lifting = integrate(lambda x: vertical / (2 * half) * (abs(x - centre) < half), root, wall.b, root)
    heel = integrate(wall.weight, root, wall.b, root)[1] + drag * (wall.b - root) - lifting
    shear, moment, _ = wall.thrusts(0, wall.back, wall.hs, 0, atan(wall.back / wall.hs), 1.35, 1.5)
    for rule, at, unit, expected in [
        ("stability.resultant.horizontal", "uls", "kN/m", horizontal),
        ("stability.resultant.vertical", "uls", "kN/m", vertical),
        ("stability.resultant", "uls", "m", centre),
        ("strength.heel_moment", "uls", "kN*m/m", heel),
        ("strength.stem_actions.shear", "s1", "kN/m", shear),
        ("strength.stem_actions.ultimate", "s1", "kN*m/m", moment),
    ]:
        found = calculate(f"retaining.{rule}", unit=unit, at=at, rules="bael", **wall.inputs())
        assert found == pytest.approx(expected, rel=0.005), rule


@pytest.mark.parametrize("rules", ["bael", "bael@1991"])
@pytest.mark.parametrize("wall", [M1, M2], ids=["M1", "M2"])
def test_the_sample_walls_pass(wall, rules):
    assert audit(wall, rules).verdict == "pass"


@pytest.mark.parametrize("method", ["envelope", "adets", "perchat"])
def test_a_weakened_wall_does_not_pass(method):
    draw = random.Random(method)
    wall = M1 | {"H": f"{draw.uniform(4.2, 5):.2f} m", "q": f"{draw.uniform(8, 12):.1f} kPa", "method": method}
    assert audit(wall).verdict == "pass"
    for change in [
        *({key: "HA6 e=25cm"} for key in ("stem_back", "stem_back_s4", "stem_back_s6", "toe_bottom", "heel_top")),
        *({key: "none"} for key in ("stem_back", "stem_back_s5", "toe_bottom", "heel_top")),
        {"q": f"{draw.uniform(80, 120):.0f} kPa"},
        {"gamma_fill": "200 kN/m3"},
        {"cover": "0 cm"},
        {"cover_footing": "0 cm"},
        {"environment": "indoor", "cover": "2 cm"},
        {"b": "1.5 m"},
        {"e2": "5 cm"},
        {"q_ser": "20 kPa"},
        {"phi_soil": "20 deg"},
        {"fill": "clay"},
    ]:
        assert audit(wall, **change).verdict == "fail", change


@pytest.mark.parametrize(
    "change",
    [
        {"drained": False},
        {"water_depth": "3 m"},
        {"H": "8.5 m", "b": "6 m"},
        {"H": "30 cm"},
        {"b1": "3 m"},
        {"e0": "45 cm"},
        {"Df": "6 m"},
        {"phi_fill": "45 deg"},
        {"phi_soil": "80 deg"},
        {"beta": "35 deg"},
        {"beta": "180 deg"},
        {"beta": "5 deg", "method": "perchat"},
        {"batter": None, "front_batter": "10 %"},
        {"point_load": "10 kN", "point_distance": "1 m", "panel_length": "6 m"},
        {"point_load": "10 kN", "point_distance": "3 m"},
        {"q_ser": None, "qu": "600 kPa"},
        {"key_depth": "0.5 m", "key_position": "heel"},
        {"key_depth": "4 m", "key_position": "heel", "gamma_soil": "20 kN/m3", "phi_soil": "10 deg"},
        {"situation": "accidental"},
        {"fire_rating": "2 h"},
        {"loaded_areas": [{"Fu": "900 kN"}]},
        {"interfaces": [{}]},
        *({key: None} for key in ("beta", "q", "drained", "batter", "Df", "q_ser", "fill", "toe_bottom", "heel_top")),
    ],
    ids=str,
)
def test_what_is_not_covered_or_not_given_is_undecided(change):
    assert audit(M1, **change).verdict == "incomplete"


def test_a_wall_that_overturns_fails_on_any_ground():
    wall = audit(M1, b="1.2 m", b1="0.1 m", q_ser="100 MPa", on_rock=False)
    assert ("retaining.stability.resultant.within_base", "c3") in failures(wall)
    assert result(wall, "retaining.stability.bearing", "c3").status == "out_of_scope"


def test_a_surcharge_behind_the_heel_governs_sliding():
    assert failures(audit(M1, phi_soil="29.5 deg")) == {("retaining.stability.sliding", "behind")}
    assert audit(M1, phi_soil="29.5 deg", method="adets").verdict == "pass"


def test_a_key_helps_unless_it_is_at_the_front():
    keyed = M1 | {"phi_soil": "28 deg", "key_depth": "0.6 m", "gamma_soil": "19 kN/m3"}
    assert [audit(keyed, key_position=place).verdict for place in ("heel", "toe")] == ["pass", "fail"]


def test_a_key_under_a_stem_with_no_toe_is_at_the_front():
    keyed = M1 | {"phi_soil": "22 deg", "key_depth": "0.8 m", "gamma_soil": "19 kN/m3", "b1": "0 m"}
    assert ("retaining.stability.sliding", "behind") in failures(audit(keyed, key_position="stem"))


def test_a_local_load_reaches_the_stem_and_the_ground():
    loaded = M1 | {"point_distance": "2.5 m", "panel_length": "6 m"}
    assert audit(loaded, point_load="10 kN").verdict == "pass"
    expected = {(BENDING, "stem.s1"), ("retaining.stability.sliding", "behind")}
    assert expected <= failures(audit(loaded, point_load="200 kN"))


def test_a_wall_needs_no_steel_for_a_part_that_it_lacks():
    low = M1 | {"H": "2 m", "q": "0 kPa", "Df": "0.5 m"}
    assert audit(low, b="1.6 m", b1="0 m", toe_bottom=None).verdict == "pass"
    assert audit(low, b="2 m", b1="1.6 m", heel_top=None, phi_soil="40 deg").verdict == "pass"


def test_the_toe_is_checked_when_the_resultant_is_behind_the_centre():
    wall = audit(M1, H="2 m", b="6 m", b1="3 m", toe_bottom="none")
    assert (BENDING, "toe") in failures(wall)


def test_the_weight_of_the_heel_counts_under_every_method():
    # In service, 128.3 kN.m/m ask for 16.0 cm²/m. Without that weight, 106.2 would ask for 13.2.
    assert (BENDING, "heel") in failures(audit(M1, heel_top="HA16 e=14cm", method="adets"))


def test_a_reversed_heel_asks_for_bottom_steel():
    # A heavy stem and a light fill: the ground pushes 26.7 kPa under a heel that carries 21.1.
    sizes = {"H": "2 m", "b": "1.5 m", "b1": "0.6 m", "e0": "50 cm", "e1": "50 cm", "e2": "30 cm", "Df": "0 m"}
    assert missing(audit(M1, gamma_fill="8 kN/m3", q="0 kPa", **sizes)) == {"heel_bottom"}


def test_counterforts_are_checked_but_leave_the_footing_undecided():
    wall = M1 | {"counterforts": RIB, "stem_front_horizontal": "HA12 e=15cm", "stem_back_horizontal": "HA12 e=15cm"}
    element = audit(wall)
    undecided = {one.rule for one in element.results if one.status in ("out_of_scope", "missing_data")}
    assert (element.verdict, undecided) == ("incomplete", {"retaining.counterfort.footing"})
    for change in ({"bars": "2HA12"}, {"links": "HA6 e=30cm 2 brins"}, {"spacing": "8 m"}):
        assert audit(wall, counterforts=RIB | change).verdict == "fail", change
