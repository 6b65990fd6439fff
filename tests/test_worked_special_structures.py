"""The examples printed for silos, crane runways and tunnels, against figures recomputed without rounding."""

from functools import partial

import pytest

from designs import audit, calculate, failures, result

close = partial(pytest.approx, rel=0.005)
AREA = "cm**2/m"
# The handbook gives no friction, which its hoops do not need: this one is half the weight of the product.
FARM_SILO = {
    "type": "silo",
    "concrete": "C25/30",
    "steel": "B500",
    "environment": "indoor",
    "cover": "2 cm",
    "crack_category": "3",
    "diameter": "4 m",
    "wall_height": "6 m",
    "h": "12 cm",
    "discharge": "from_top",
    "pressure": "35 kN/m2",
    "friction": "20 kN/m",
    "hopper_height": "0 m",
    "vertical_moment": "0 kN.m/m",
    "dt": "0 degC",
    "wind_moment": "0 kN.m",
    "roof_g": "0 kN/m",
    "roof_q": "0 kN/m",
    "outer": "ST 20",
    "inner": "ST 10",
}


def areas(element, rule):
    found = result(element, rule, "horizontal_steel")
    assert found.status == "pass"
    return found.value.m_as(AREA), found.limit.m_as(AREA)


def test_the_hoops_of_the_farm_silo():
    silo = audit(FARM_SILO)
    force = calculate("silos.circular.hoop_force", unit="kN/m", pressure="35 kN/m2", diameter="4 m", h="12 cm")
    assert 1.5 * force == close(108.15)
    assert areas(silo, "silos.circular.hoop_steel") == close((3.07, 2.48745))
    assert areas(silo, "silos.wall.min_steel_ratio") == close((3.07, 2.4))
    assert areas(silo, "silos.circular.inner_layer_share") == close((1.19, 3.07 / 2))


def test_the_farm_silo_fails_the_clauses_that_the_handbook_leaves_out():
    """Its outer vertical wires are 30 cm apart, and its inner wires of 5.5 mm may work at only 150 x 1.3 MPa."""
    silo = audit(FARM_SILO)
    assert failures(silo) == {
        ("silos.wall.vertical_bar_spacing", "vertical_steel.outer_face"),
        ("silos.wall.steel_stress", "horizontal_steel.inner_face"),
    }
    stress = result(silo, "silos.wall.steel_stress", "horizontal_steel.inner_face")
    assert (stress.value.m_as("MPa"), stress.limit.m_as("MPa")) == close((721 / 3.08, 195))
    assert audit(FARM_SILO, outer="ST 25 C", inner="ST 15 C").verdict == "pass"


def test_the_farm_silo_with_one_layer():
    silo = audit(FARM_SILO, outer="ST 25", inner="none")
    assert areas(silo, "silos.circular.hoop_steel") == close((2.56563, 2.48745))
    assert ("silos.wall.steel_stress", "horizontal_steel.outer_face") in failures(silo)


def test_wheat_pushes_less_than_the_handbook_assumes():
    cell = {"product": "blé", "wall_finish": "B", "diameter": "4 m", "stored_height": "6 m", "heap_slope": "25 deg"}
    cell |= {"discharge": "gravity", "outlet": "40 cm", "hopper_height": "0 m"}
    assert calculate("silos.pressure.design_horizontal", unit="kPa", **cell) == close(22.23)


def test_one_st_30_is_just_too_light_for_a_lining():
    lining = audit({"type": "tunnel_lining", "h": "15 cm", "reinforcement": "ST 30"})
    around, along = (result(lining, f"tunnels.lining.min_steel_ratio.{way}") for way in ("transverse", "longitudinal"))
    assert (around.status, along.status) == ("fail", "pass")
    assert (around.value.m_as("percent"), along.value.m_as("percent")) == close((0.188496, 0.0855211))


def test_the_dynamic_factor_of_a_workshop_crane():
    assert calculate("halls.crane.dynamic_factor", duty="workshop", bridge_factor=1.3) == close(1.15)
