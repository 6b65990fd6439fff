"""The examples of the ADETS handbook, chapter 6, against figures recomputed without rounding."""

from functools import partial

import pytest

import ferrule
from designs import calculate

close = partial(pytest.approx, rel=0.005)
MOMENT, AREA = "MN*m/m", "cm**2/m"
LAYERS = [{"thickness": "1.5 m", "Es": "28 MPa"}, {"thickness": "2 m", "Es": "24 MPa"}]
TWO_LAYERS = {"h": "0.20 m", "fc28": "27 MPa", "soil_layers": LAYERS}
WAREHOUSE = {
    "premises": "industrial",
    "environment": "indoor",
    "length": "48 m",
    "width": "24 m",
    "h": "18 cm",
    "fc28": "25 MPa",
    "Es": "20 MPa",
    "dt": "0 degC",
    "q": "0 kN/m2",
    "point_load": "0 kN",
    "wheel_load": "30 kN",
    "wheel_pressure": "6 MPa",
    "wheel_spacing": "1.20 m",
    "traffic": "heavy",
    "load_transfer": "all",
    "adjacent_corners": 3,
    # The handbook rounds both moduli.
    "short_term.Eb": "32200 MPa",
    "long_term.Eb": "10800 MPa",
}
PLAIN = WAREHOUSE | {"reinforced": False, "panel": "6 m x 6 m"}
REINFORCED = WAREHOUSE | {"reinforced": True, "panel": "24 m x 24 m", "fe": "500 MPa", "cover": "3 cm"}
REINFORCED |= {"bottom": "ST 40 C", "top": "ST 40 C", "wheel_lambda_r": 0.79, "wheel_lambda_t": -0.33 / 2}


def value(rule, unit="", what="value", at=None, **given):
    return calculate(f"ground_slabs.{rule}", what, unit, at, rules="ground_slabs", **given)


def status(rule, **given):
    return ferrule.evaluate(f"ground_slabs.{rule}", given, rules="ground_slabs").status


def influence(zeta, xi=0):
    return value("settlement.influence_table", xi=xi, zeta=zeta)


@pytest.mark.parametrize(
    ("plate", "sinkage", "modulus"),
    [("westergaard", 1.4, 50), ("westergaard", 2.3, 30.435), ("lcpc", 1.1, 50.909), ("lcpc", 1.9, 29.474)],
)
def test_plate_tests(plate, sinkage, modulus):
    assert value("support.westergaard_modulus", "MPa/m", plate=plate, plate_sinkage=f"{sinkage} mm") == close(modulus)


def test_modulus_of_the_top_layer():
    assert value("support.plate_deformation_modulus", "MPa", D="0.75 m", Kw="1 MPa/m") == close(0.405)


def test_mesh_choices():
    assert status("steel.min_area", premises="industrial", h="15 cm", middle="ST 65 C") == "pass"
    assert status("steel.min_area", premises="house", h="12 cm", middle="ST 25 C") == "pass"
    assert status("steel.plain_mesh", h="15 cm", bottom="ST 15 C") == "pass"
    # Printed as enough, but 1.44 cm2/m is needed.
    assert status("steel.plain_mesh", h="24 cm", bottom="ST 15 C") == "fail"


def test_two_layer_support():
    short = partial(value, at="short_term", **TWO_LAYERS)
    assert short("settlement.equivalent_diameter.concrete_modulus", "MPa") == close(33000)
    assert short("settlement.equivalent_diameter", "m") == close(3.5938)
    assert short("settlement.reaction_modulus", "MPa/m") == close(13.849)
    depths = (0.5, 3.5 / 3, 1.5 / 3.6, 3.5 / 3.6)
    assert [influence(zeta) for zeta in depths] == close([0.6395, 0.35142, 0.69958, 0.40819])


@pytest.mark.parametrize(("diameter", "flexibility"), [(3.0, 0.024878), (3.6, 0.02287)])
def test_trials_for_the_equivalent_diameter(diameter, flexibility):
    upper, lower = influence(1.5 / diameter), influence(3.5 / diameter)
    assert (influence(0) - upper) / 28 + (upper - lower) / 24 == close(flexibility)


@pytest.mark.parametrize(
    ("rule", "at", "what", "unit", "expected"),
    [
        ("actions.default_loads.contact", "wheel", "value", "cm", 7.0711),
        ("settlement.equivalent_diameter", "short_term", "value", "m", 4.156),
        ("settlement.equivalent_diameter", "long_term", "value", "m", 2.8876),
        ("settlement.reaction_modulus", "short_term", "value", "MPa/m", 5.486),
        ("settlement.reaction_modulus", "long_term", "value", "MPa/m", 7.8958),
        ("corner.equivalent_load", "wheel.sls", "d1", "cm", 5),
        ("curling.lifted_length", None, "value", "m", 1.1023),
        ("actions.rolling_load.factored", "wheel.sls", "value", "kN", 48.3),
        ("corner.equivalent_load", "wheel.sls", "value", "MN", 0.023055),
        ("curling.closing_line_load", None, "value", "MN/m", 0.024485),
        ("corner.closing_load", None, "value", "MN", 0.053979),
        ("corner.stress", "wheel.sls", "M", MOMENT, 0.011527),
        ("corner.stress", "wheel.sls", "value", "MPa", 2.1347),
        ("stress.plain_limit", None, "value", "MPa", 2.1347),
        ("stress.plain_limit", None, "limit", "MPa", 1.7955),
        ("settlement.point_load", "wheel", "value", "mm", 0.6525),
        ("settlement.propagation.factor", "wheel_spacing.half_way", "xi", "", 0.14437),
        ("settlement.propagation.factor", "wheel_spacing.half_way", "value", "", 0.97606),
        ("settlement.propagation", "wheel", "value", "mm", 1.2737),
    ],
)
def test_plain_warehouse(rule, at, what, unit, expected):
    assert value(rule, unit, what, at, **PLAIN) == close(expected)


def test_the_plain_warehouse_fails():
    assert status("stress.plain_limit", **PLAIN) == "fail"


@pytest.mark.parametrize(
    ("rule", "at", "what", "unit", "expected"),
    [
        ("curling.lifted_length", None, "value", "m", 1.08),
        ("actions.rolling_load.factored", "wheel.uls", "value", "MN", 0.07245),
        ("corner.equivalent_load", "wheel.uls", "value", "MN", 0.034548),
        ("curling.closing_line_load", None, "value", "MN/m", 0.023506),
        ("corner.closing_load", None, "value", "MN", 0.050773),
        ("edge.equivalent_load.group", "wheel.uls", "along", "MN", 0.033195),
        ("edge.equivalent_load", "wheel.uls", "value", "MN", 0.035039),
        ("edge.closing_load", None, "value", "MN", 0.076159),
        ("actions.combinations.top_moment", "uls", "value", MOMENT, 0.017274),
        ("actions.combinations.bottom_moment", "uls", "value", MOMENT, 0.014309),
        ("steel.min_area", None, "limit", AREA, 7.2),
        ("steel.max_diameter", None, "limit", "mm", 12),
        ("steel.max_spacing", None, "limit", "mm", 360),
    ],
)
def test_reinforced_warehouse(rule, at, what, unit, expected):
    assert value(rule, unit, what, at, **REINFORCED) == close(expected)


@pytest.mark.parametrize(
    ("rule", "moment", "mu", "k", "area"),
    [
        ("corner.stress", 0.017274, 0.057203, 23.698, 2.8039),
        ("edge.stress", 0.01168, 0.038678, 23.463, 1.877),
        ("edge.stress.bottom", 0.011213, 0.03713, 23.444, 1.8004),
        ("stress.interior_point_load", 0.014309, 0.047384, 23.572, 2.3102),
        ("stress.interior_point_load.top", 0.0029886, 0.0098967, 23.115, 0.47315),
    ],
)
def test_steel_of_the_warehouse(rule, moment, mu, k, area):
    found = value(rule, MOMENT, "M", "wheel.uls", **REINFORCED)
    # The handbook sizes the steel for 8 mm wires.
    section = REINFORCED | {"bottom": "ST 50 C", "Mu": f"{found} MN.m/m"}
    assert found == close(moment)
    assert value("steel.bending_area.reduced_moment", **section) == close(mu)
    assert 23 / value("steel.bending_area", what="beta", **section) == close(k)
    assert value("steel.bending_area", AREA, **section) == close(area)


def test_the_reinforced_warehouse_has_its_minimum_steel():
    assert status("steel.min_area", **REINFORCED) == "pass"
