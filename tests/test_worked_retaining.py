"""The 5 m wall of the ADETS handbook, chapter 5, against figures recomputed without rounding."""

from functools import partial

import pytest

from designs import audit, calculate, failures, result

close = partial(pytest.approx, rel=0.005)
FORCE, MOMENT, AREA = "kN/m", "kN*m/m", "cm**2/m"
FILL = {"phi_fill": "30 deg", "gamma_fill": "20 kN/m3", "beta": "0 deg", "q": "10 kN/m2", "drained": True}
WALL = {"H": "5 m", "b": "2.8 m", "b1": "0.65 m", "e0": "20 cm", "e1": "35 cm", "e2": "35 cm", "batter": "earth"}
WALL |= FILL | {"Df": "0.80 m", "phi_soil": "37 deg", "q_ser": "200 kPa", "method": "adets"}
WALL |= {"concrete": "C25/30", "steel": "B500", "cracking": "FP", "environment": "weather", "cover": "3 cm"}
WALL |= {
    "fill": "sand_and_gravel",
    "stem_back": "HA14 e=15cm + HA16 e=15cm",
    "stem_back_horizontal": "HA10 e=20cm",
    "stem_back_s4": "HA14 e=10cm",
    "stem_back_s5": "HA14 e=20cm",
    "stem_back_s6": "HA6 e=10cm",
    "stem_front": "ST 40 C",
    "toe_bottom": "ST 40 C",
    "heel_top": "HA16 e=10cm",
    "footing_distribution": "HA10 e=20cm",
}


def wall(rule, unit="", what="value", at=None, **changes):
    given = {key: value for key, value in (WALL | changes).items() if value is not None}
    return calculate(rule if rule.startswith("bael.") else f"retaining.{rule}", what, unit, at, "bael", **given)


def test_pressure_of_a_level_fill():
    assert wall("pressure.ka", at="back") == close(0.333)
    assert wall("pressure.unit_pressure", "kPa", at="back") == close(33.3)
    assert wall("pressure.surcharge.unit_pressure", "kPa", at="back") == close(3.33)
    assert wall("pressure.surcharge.unit_pressure", "m", "h_q", at="back", q="20 kPa") == close(1)


def test_pressure_of_a_finite_slope():
    slope = partial(wall, at="back", beta="24 deg", slope_length="5 m", b="4.65 m")
    assert slope("pressure.wall_friction", "deg") == close(24)
    rules = ("pressure.ka", "pressure.unit_pressure.horizontal", "pressure.unit_pressure.vertical")
    assert [slope(rule) for rule in rules] == close([0.4766, 0.4354, 0.19385])
    assert slope("pressure.finite_slope", "m", "zC") == close(0.53427)
    # The slope rises 1.6919 m over the 3.80 m to the virtual back.
    assert slope("stability.combinations.slope", FORCE, at=None) == close(20 * 1.6919 * 3.8 / 2)


@pytest.mark.parametrize(
    ("rule", "at", "force", "moment"),
    [
        ("stability.combinations.wall", None, 56.469, 59.584),
        ("stability.combinations.fill", None, 174.37, 324.69),
        ("stability.combinations.surcharge", None, 18, 34.2),
        ("pressure.thrust", "back", 83.25, 138.75),
        ("pressure.surcharge", "back", 16.65, 41.625),
    ],
)
def test_actions(rule, at, force, moment):
    assert (wall(rule, FORCE, at=at), wall(f"{rule}.moment", MOMENT, at=at)) == close((force, moment))


def test_the_ground():
    assert wall("stability.combinations.toe_soil", FORCE) == close(5.85)
    tested = {"q_ser": None, "pl": "700 kPa", "kp": 0.8, "gamma_soil": "20 kN/m3"}
    assert wall("stability.allowable_pressure", "kPa", **tested) == close(200.53)


@pytest.mark.parametrize(
    ("at", "vertical", "horizontal", "moment", "distance"),
    [
        ("c1", 254.69, 99.9, 240, 0.9423),
        ("c2", 248.84, 99.9, 238.1, 0.95681),
        ("c3", 230.84, 83.25, 245.52, 1.0636),
        ("uls", 346.54, 137.36, 322.88, 0.93174),
    ],
)
def test_resultants(at, vertical, horizontal, moment, distance):
    forces = [wall(f"stability.resultant.{part}", FORCE, at=at) for part in ("vertical", "horizontal")]
    assert forces == close([vertical, horizontal])
    assert wall("stability.resultant", MOMENT, "MA", at) == close(moment)
    assert wall("stability.resultant", "m", at=at) == close(distance)


@pytest.mark.parametrize(
    ("at", "pressure", "angle", "limit", "ratio"),
    [
        ("c1", 135.57, 0.3738, 137.62, 0.39224),
        ("c2", 131.07, 0.38176, 136.53, 0.40146),
        ("c3", 112.16, 0.34612, 141.49, 0.36063),
    ],
)
def test_stability(at, pressure, angle, limit, ratio):
    element = audit(WALL, type="retaining_wall")
    bearing = result(element, "retaining.stability.bearing", at)
    assert (bearing.value.m_as("kPa"), bearing.limit.m_as("kPa")) == close((pressure, limit))
    assert wall("stability.resultant.inclination", "rad", at=at) == close(angle)
    assert result(element, "retaining.stability.sliding", at).utilisation == close(ratio / 0.50237)


# The handbook rounds the depths of S5 and S6, and takes d as the thickness less 3 cm.
@pytest.mark.parametrize(
    ("at", "depth", "d", "weight", "earth", "surcharge", "moment", "area"),
    [
        ("s1", None, "32 cm", 31.969, (74.561, 115.57), (16.035, 37.28), 152.85, 21.718),
        ("s4", None, "27 cm", 19.375, (33.138, 34.243), (10.69, 16.569), 50.812, 8.2428),
        ("s5", "2.3 m", "24 cm", 13.633, (18.242, 13.985), (7.9311, 9.1208), 23.106, 4.1303),
        ("s6", "1.5 m", "22 cm", 8.4073, (7.7587, 3.8793), (5.1725, 3.8793), 7.7587, 1.4757),
    ],
)
def test_stem(at, depth, d, weight, earth, surcharge, moment, area):
    section = partial(wall, at=at, L=depth, d=d)
    for rule, expected in (("pressure.thrust", earth), ("pressure.surcharge", surcharge)):
        assert (section(rule, FORCE), section(f"{rule}.moment", MOMENT)) == close(expected)
    assert section("strength.stem_actions.axial", FORCE) == close(weight)
    assert section("strength.stem_actions", MOMENT) == close(moment)
    assert section("strength.bending_steel", AREA, "limit") == close(area)


def test_base_of_the_stem():
    base = partial(wall, at="s1", d="32 cm")
    assert wall("pressure.unit_pressure.horizontal", at="stem") == close(0.34483)
    assert base("strength.bending_steel", AREA) == close(23.667)
    assert base("bael.section.concrete_service_stress", "MPa") == close(9.1361)
    assert base("strength.stem_actions.ultimate", MOMENT) == close(211.94)
    assert base("strength.bending_steel", AREA, "limit", cracking="FPP") == close(16.546)
    assert [base("strength.stem_shear", FORCE, what) for what in ("value", "limit")] == close([124.71, 373.33])
    assert base("detailing.spacing", "cm", "limit") == close(25)
    rules = ("stem_back_horizontal", "stem_front_skin", "stem_front_skin.horizontal")
    assert [wall(f"detailing.{rule}", AREA, "limit") for rule in rules] == close([3.5, 3.5, 2.625])


@pytest.mark.parametrize(("phi", "length"), [(16, 70.4), (20, 88)])
def test_anchorage_of_the_starter_bars(phi, length):
    found = wall("bael.anchorage.straight_length", "cm", at="retaining_wall.anchorages", phi=f"{phi} mm")
    assert found == close(length)


def test_real_face_against_virtual_back():
    ratio = partial(wall, "strength.stem_actions.virtual_back", H="6 m", e2="50 cm")
    assert (ratio(), ratio(what="r_Q")) == close((1.027, 1.0083))


# The handbook takes the heel as 1.90 m long, and prints 133.4 and 183.8 kN.m/m. It is 1.80 m long.
@pytest.mark.parametrize(
    ("at", "cracking", "reaction", "toe", "heel", "areas"),
    [
        ("c1", "FP", 135.15, 28.549, 113.98, (3.785, 15.944)),
        ("uls", "FPP", 185.96, 39.284, 158.36, (2.8629, 12.083)),
    ],
)
def test_footing(at, cracking, reaction, toe, heel, areas):
    assert wall("strength.ground_reaction", "kPa", at=at) == close(reaction)
    rules = ("toe_moment", "heel_moment.load.fill_only")
    assert [wall(f"strength.{rule}", MOMENT, at=at) for rule in rules] == close([toe, heel])
    own_weight = (1.35 if at == "uls" else 1) * 25 * 0.35 * 1.8**2 / 2
    assert wall("strength.heel_moment", MOMENT, at=at) == close(heel + own_weight)
    required = partial(wall, "strength.bending_steel", AREA, "limit", d="32 cm", cracking=cracking)
    handbook = {"Mser": "113.98 kN.m/m", "Mu": "158.36 kN.m/m"}
    assert (required(at="toe"), required(at="heel", **handbook)) == close(areas)


def test_first_sizes():
    reading = partial(calculate, "retaining.sizing.setra_charts.readings", unit="m", rules="bael", H="5 m")
    assert [reading(name) for name in ("e1", "b1", "b")] == close([0.30, 0.65, 2.45])
    assert wall("sizing.setra_charts", "m", q="0 kPa") == close(2.8175)
    assert wall("sizing.footing_width", "m") == close(2.8175)


def test_the_wall_passes_by_its_own_method_only():
    assert audit(WALL, type="retaining_wall").verdict == "pass"
    # Perchat's factors add 18 % to the moment of the stem.
    failed = failures(audit(WALL, type="retaining_wall", method=None))
    assert {at for rule, at in failed if rule == "retaining.strength.bending_steel"} == {"stem.s1", "toe", "heel"}
    assert failed == failures(audit(WALL, type="retaining_wall", method="perchat"))


def test_the_printed_effective_depth_leaves_too_little_cover():
    failed = failures(audit(WALL, type="retaining_wall", cover="2.2 cm"))
    assert ("bael.cover.exposure.face", "stem.s1") in failed
