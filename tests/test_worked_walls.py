"""The examples of the ADETS handbook, chapter 4, against figures recomputed without rounding."""

from functools import partial

import pytest

from designs import audit, calculate, example_elements, failures, result

close = partial(pytest.approx, rel=0.005)
LOAD, AREA = "MN/m", "cm**2/m"
WALL = example_elements("walls.yaml")["V3"]
INPUTS = {key: value for key, value in WALL.items() if key not in ("id", "type")}
STRIP = {"h": "15 cm", "length": "3.65 m", "lf": "2.63 m", "Nu": "1.11 MN/m", "fc28": "30 MPa", "fe": "500 MPa"}
STRIP |= {"loading_age": "after_90_days", "wall_role": "inner", "reinforced": True, "mesh": "ST 20"}


def cast(rule, *args, **kwargs):
    return calculate(f"walls.cast.{rule}", *args, **kwargs)


@pytest.mark.parametrize(
    ("reinforced", "expected"),
    [
        (True, (0.63153, 1.3172, 0.76005, 2.8882, 8.75, 2.6044)),
        (False, (0.94729, 1.9757, 0.80898, 3.0741, 8.75, 2.8954)),
    ],
)
def test_buckling_length(reinforced, expected):
    wall = INPUTS | {"reinforced": reinforced}
    found = [cast("buckling_ratio_frame", name, **wall) for name in ("K_N", "K_S", "value")]
    found += [cast("buckling_length.unstiffened", unit="m", **wall)]
    found += [cast("buckling_length", name, "m", **wall) for name in ("b", "value")]
    assert found == close(expected)


def take_down(rule, unit, what="value", **given):
    return calculate(f"walls.take_down.{rule}", what, unit, **given)


def test_loads_from_the_floors():
    floors = {"S": "33.32 m2", "g_roof": "6.5 kN/m2", "g_floor": "5.5 kN/m2", "floors_above": 7}
    wall = {"h": "15 cm", "developed_length": "4 m", "height_above": "23 m"}
    assert take_down("permanent", "kN", **floors, **wall) == close(1844.4)
    assert take_down("imposed", "kN", S="33.32 m2", q_sum="8.5 kN/m2") == close(283.22)


def test_wind():
    pressure = partial(take_down, "wind_pressure", "kPa", q10="0.7 kN/m2", k_s=1, beta=1, delta=0.78, c_t=1.3)
    assert (pressure("q_H", H="25 m"), pressure(H="25 m"), pressure(H="8 m")) == close((0.88529, 0.89769, 0.7098))
    assert take_down("wind_load", "kN/m", p_w="0.8 kN/m2", exposed_width="5.05 m") == close(4.848)
    forces = [{"F": f"{force} kN", "z": f"{23 - 3 * n} m"} for n, force in enumerate([7.5, *[15] * 6, 17.5])]
    assert take_down("wind_moment", "kN*m", wind_forces=forces) == close(1332.5)


def test_section_in_plan():
    found = [
        cast(f"strip_load.{name}", unit=f"m**{n}", **INPUTS)
        for name, n in (("area", 2), ("centroid", 1), ("inertia", 4))
    ]
    assert found == close([0.6, 1.6719, 0.75465])


def test_combinations():
    force = partial(cast, "load_combinations", unit="MN", **INPUTS)
    assert (force(at="gravity"), force(at="wind_leading")) == close((2.9183, 2.7758))
    assert cast("load_combinations.moment", unit="MN*m", at="wind_leading", **INPUTS) == close(1.9988)


@pytest.mark.parametrize(
    ("at", "least"),
    [
        ("gravity.first_end", 0.72956),
        ("with_wind.second_end", 0.20564),
        ("with_wind.first_end", 0.28675),
        ("wind_leading.second_end", -0.091945),
        ("wind_leading.first_end", 0.029724),
    ],
)
def test_loads_at_the_ends(at, least):
    assert cast("strip_load.least", unit=LOAD, at=at, **INPUTS) == close(least)


def test_load_on_the_end_strip():
    assert cast("strip_width", unit="m", at="wind_leading.second_end", **INPUTS) == close(1.9)
    assert cast("strip_load.design", unit=LOAD, **INPUTS) == close(1.1024)


def test_the_wall_cannot_stay_plain():
    plain = STRIP | {"lf": "2.89 m", "reinforced": False}
    assert [cast("plain_wall_sufficient", name, **plain) for name in ("value", "limit")] == close([0.28462, 0.24197])
    assert ("walls.cast.plain_wall_sufficient", "cases[1]") in failures(audit(WALL, reinforced=False))


def test_steel():
    assert cast("beta", **STRIP) == close(2.0904)
    assert cast("vertical_steel_required", unit=AREA, **STRIP) == 0
    assert cast("axial_capacity", unit=LOAD, **STRIP) == close(1.2416)
    assert cast("min_vertical_steel.ratio", **STRIP) == close(0.0020183)
    assert cast("min_horizontal_steel", "rho_h", horizontal_rule="adets", **STRIP) == close(0.0013456)
    assert cast("vertical_spacing", "limit", "cm", **STRIP) == close(30)


@pytest.mark.parametrize("rule", ["vertical_steel_required", "vertical_steel_required.rounded"])
def test_steel_with_weaker_concrete(rule):
    assert cast(rule, unit=AREA, **STRIP | {"fc28": "25 MPa"}) == close(7.4005)


def test_reading_of_the_chart():
    wall = STRIP | {"lf": "1.65 m", "fc28": "25 MPa", "Nu": "1.95 MN/m"}
    assert cast("vertical_steel_required.rounded", unit=AREA, **wall) == close(10.141)


def test_the_whole_wall_passes_with_its_own_concrete_only():
    assert audit(WALL).verdict == "pass"
    assert ("walls.cast.axial_mid_height", "cases[1]") in failures(audit(WALL, concrete="C25/30"))


def test_the_handbook_s_stronger_mesh_needs_its_own_reading_of_the_horizontal_minimum():
    wall = WALL | {"concrete": "C25/30", "mesh": "ST 35"}
    assert failures(audit(wall)) == {("walls.cast.min_horizontal_steel", None)}
    assert result(audit(wall, horizontal_rule="adets"), "walls.cast.min_horizontal_steel").status == "pass"


def test_perimeter_rib():
    rib = {"web": "8 cm", "role": "perimeter", "depth": "30 cm", "width": "10 cm", "bars": "2HA10"}
    assert calculate("walls.precast.rib_steel_deep", "limit", "cm**2", **rib) == close(1.2)


def test_lifting_loop():
    length = partial(calculate, "walls.precast.lifting_loop_anchorage", "diameters", phi="10 mm", anchorage="1 m")
    assert (length(fc28="25 MPa", handling_age="3 day"), length(ftj="1.2 MPa")) == close((59.9, 61.333))
