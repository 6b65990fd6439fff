"""The examples of the ADETS handbook, chapter 1, against figures recomputed without rounding."""

from functools import partial

import pytest

from designs import calculate

close = partial(pytest.approx, rel=0.005)
STRENGTHS = (25, 30, 40, 50, 60)


def test_mass_of_a_mesh():
    main = calculate("adets.mesh.mass_per_area", unit="kg/m**2", phi="6 mm", spacing="150 mm")
    cross = calculate("adets.mesh.mass_per_area", unit="kg/m**2", phi="7 mm", spacing="300 mm")
    assert (main, cross, main + cross) == close((1.47969, 1.00701, 2.4867))


@pytest.mark.parametrize(
    ("fc28", "ratios"), [(25, [0.413793, 0.662252, 0.854701, 0.946372]), (50, [0.705882, 0.869565, 0.952381, 0.983607])]
)
def test_strength_by_age(fc28, ratios):
    strength = partial(calculate, "bael.concrete.strength_at_age", unit="MPa", fc28=f"{fc28} MPa")
    assert [strength(age=f"{days} day") / fc28 for days in (3, 7, 14, 21)] == close(ratios)


@pytest.mark.parametrize(
    ("rule", "moduli"),
    [
        ("bael.concrete.instantaneous_modulus", [32164.2, 34179.6, 37619.5, 40524.3, 43063.5]),
        ("bael.concrete.long_term_modulus", [10818.9, 11496.8, 12653.8, 13630.9, 14485]),
    ],
)
def test_moduli(rule, moduli):
    assert [calculate(rule, unit="MPa", fcj=f"{fcj} MPa") for fcj in STRENGTHS] == close(moduli)


@pytest.mark.parametrize(
    ("cracking", "eta", "limits"),
    [
        ("detrimental", 1.3, [250] * 8 + [257.033]),
        ("detrimental", 1.6, [250] * 5 + [252.761, 264, 274.78, 285.153]),
        ("very_detrimental", 1.3, [200] * 8 + [205.626]),
        ("very_detrimental", 1.6, [200] * 5 + [202.209, 211.2, 219.824, 228.122]),
    ],
)
def test_steel_stress_limits(cracking, eta, limits):
    limit = partial(calculate, "bael.cracking.steel_stress_limit", unit="MPa", fe="500 MPa", eta=eta, cracking=cracking)
    assert [limit(fc28=f"{fc28} MPa") for fc28 in range(20, 65, 5)] == close(limits)


@pytest.mark.parametrize(
    ("rule", "unit", "values"),
    [
        ("bael.anchorage.bond_stress", "MPa", [2.835, 3.24, 4.05, 4.86, 5.67]),
        ("bael.anchorage.straight_length", "cm", [44.0917, 38.5802, 30.8642, 25.7202, 22.0459]),
        ("bael.anchorage.standard_hook_length", "cm", [17.6367, 15.4321, 12.3457, 10.2881, 10.0]),
    ],
)
def test_anchorage_tables(rule, unit, values):
    # With a bar of 1 cm, a length in cm is the table's number of diameters.
    bar = {"phi": "1 cm"} if unit == "cm" else {}
    assert [calculate(rule, unit=unit, fc28=f"{fc28} MPa", fe="500 MPa", **bar) for fc28 in STRENGTHS] == close(values)


def test_two_sheets_bent_together():
    bend = {"phi": "6 mm", "D": "70 mm", "n_sheets": 2, "er": "66 mm", "fc28": "25 MPa", "fe": "500 MPa"}
    crushing = partial(calculate, "bael.bending.concrete_crushing", purpose="anchorage", standard_hook=True, **bend)
    radius = partial(calculate, "bael.bending.minimum_hook_radius", **bend)
    assert calculate("bael.bending.stress_at_hook", unit="MPa", **bend) == close(377.49)
    assert (crushing("value"), crushing("stress_ratio"), crushing("limit")) == close((6.33333, 15.0996, 5.49076))
    assert (radius("lam"), radius("ratio")) == close((1.45455, 5.32433))
    assert (radius("value", "mm"), radius("D_min", "mm")) == close((31.946, 57.892))


def test_hooks_of_a_footing():
    materials = {"fc28": "25 MPa", "fe": "500 MPa"}
    straight = partial(calculate, "bael.anchorage.straight_length", unit="cm", **materials)
    hook = partial(calculate, "bael.anchorage.hook_tail_length", role="main_wire", phi="7 mm", angle="90°", **materials)
    assert (straight(phi="7 mm"), straight(phi="6 mm")) == close((30.8642, 26.455))
    assert (hook("lam", length="26 cm"), hook("value", "mm", length="26 cm")) == close((1.82044, 35))
    assert (hook("lam", length="11 cm"), hook("value", "mm", length="11 cm")) == close((17.404, 121.828))


def test_equal_storeys():
    total = partial(calculate, "loads.live.storey_reduction", unit="kN/m**2", Q0="0 kN/m2", occupancy="housing")
    assert [total(floors=["1 kN/m2"] * count) for count in range(1, 9)] == close([1, 1.9, 2.7, 3.4, 4, 4.5, 5, 5.5])
