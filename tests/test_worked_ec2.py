"""The tables of EN 1992-1-1 and the examples of the ADETS Eurocode handbook, against figures recomputed unrounded."""

from functools import partial

import pytest

import ferrule
from designs import audit, calculate, result

close = partial(pytest.approx, rel=0.005)
MOMENT, AREA, LOAD = "kN*m/m", "cm**2/m", "kN/m**2"
GRADES = {"fck": "25 MPa", "fyk": "500 MPa"}
SPANS = {"lx_eff": "6 m", "ly_eff": "9.05 m", "edges": "hinged"}
PANEL = SPANS | {"h": "200 mm", "finishes": "0.8 kN/m2", "q": "4 kN/m2"}
WIRE = GRADES | {"phi": "7 mm", "h": "200 mm", "cover": "20 mm", "side_cover": "20 mm", "clear_spacing": "143 mm"}
END = WIRE | {"end": "straight"}
WELDED_END = END | {"phi_t": "7 mm", "welds": 1, "weld_force": True}


@pytest.mark.parametrize(
    ("fck", "expected"),
    [(25, (2.565, 1.7955, 31476)), (50, (4.0716, 2.8501, 37278)), (60, (4.3547, 3.0483, 39100)),
     (90, (5.0446, 3.5312, 43631))],
)  # fmt: skip
def test_table_3_1(fck, expected):
    rules = ("ec2.concrete.fctm", "ec2.concrete.fctm.lower_fractile", "ec2.concrete.ecm")
    assert [calculate(rule, unit="MPa", fck=f"{fck} MPa") for rule in rules] == close(expected)


@pytest.mark.parametrize(
    ("system", "high", "low"),
    [
        ("simply_supported", 14.0, 20.517),
        ("end_span", 18.2, 26.672),
        ("interior_span", 21.0, 30.775),
        ("flat_slab", 16.8, 24.62),
        ("cantilever", 5.6, 8.2067),
    ],
)
def test_table_7_4n(system, high, low):
    ratio = partial(calculate, "ec2.deflection.basic_ratio", rules="ec2@recommended", system=system, fck="30 MPa")
    assert (ratio(rho=0.015), ratio(rho=0.005)) == close((high, low))


def test_table_8_3():
    found = [calculate("ec2.lap.alpha6", lapped_share=share) for share in (0.25, 0.33, 0.5, 1)]
    assert found == close([1.0, 1.1489, 1.4142, 1.5])


def test_loads():
    load = partial(calculate, "ec2.slab.design_load", unit=LOAD, **PANEL)
    assert (load(at="uls"), load(at="sls"), load(at="sls", q="0 kN/m2")) == close((13.83, 9.8, 5.8))
    assert calculate("ec2.slab.design_load.quasi_permanent", unit=LOAD, psi2=0.3, **PANEL) == close(7)


def test_moments_of_the_free_panel():
    alpha = calculate("ec2.slab.moment_table_scope.ratio", **SPANS)
    columns = ("mu_x", "mu_y", "mu_x_def", "mu_y_def")
    found = [calculate("ec2.slab.moment_coefficients", column, alpha=alpha) for column in columns]
    assert (alpha, *found) == close((0.66298, 0.07336, 0.37966, 0.07889, 0.53861))
    found = [calculate(f"ec2.slab.moment_{axis}", unit=MOMENT, at="uls", **PANEL) for axis in "xy"]
    assert found == close([36.525, 13.867])
    deflection = partial(calculate, "ec2.slab.moment_x.deflection", unit=MOMENT, psi2=0.3, **PANEL)
    assert (deflection(), deflection("My_def")) == close((19.88, 10.708))


def test_moments_with_continuity():
    shares = {"edges": "hinged", "edge_w": "restrained", "edge_e": "continuous", "Mx": "36.65 kN.m/m"}
    midspan = partial(calculate, "ec2.slab.continuity_moments.midspan", unit=MOMENT, **shares)
    assert (midspan(ka_w=0.30, ka_e=0.49), midspan(ka_w=0.49, ka_e=0.49)) == close((31.337, 27.852))
    moments = {"M_mid": "31.337 kN.m/m", "Mw": "10.99 kN.m/m", "Me": "17.96 kN.m/m", "lx_eff": "6 m"}
    peak = partial(calculate, "ec2.slab.max_span_moment", **moments)
    assert (peak(unit=MOMENT), peak("x_peak", "m")) == close((31.404, 2.8859))


@pytest.mark.parametrize(
    ("moment", "d", "mu", "k", "approximate", "exact"),
    [
        (31.40, 169, 0.065964, 23.948, 4.4495, 4.4245),
        (27.85, 169, 0.058506, 23.837, 3.9281, 3.9081),
        (13.83, 165, 0.030479, 23.428, 1.9637, 1.9581),
    ],
)
def test_span_steel(moment, d, mu, k, approximate, exact):
    section = GRADES | {"Mu": f"{moment} kN.m/m", "d": f"{d} mm"}
    chart = partial(calculate, "ec2.slab.required_steel_approx", **section)
    assert (calculate("ec2.slab.reduced_moment", **section), chart("k"), chart(unit=AREA)) == close(
        (mu, k, approximate)
    )
    assert calculate("ec2.bending.required_steel", unit=AREA, **section) == close(exact)


@pytest.mark.parametrize(("from_west", "area"), [(0.10, 1.1557), (6 - 0.075, 2.1518)])
def test_top_steel_at_the_faces_of_the_walls(from_west, area):
    share = from_west / 6
    at_face = 10.99 * (1 - share) + 17.96 * share - 4 * 36.65 * share * (1 - share)
    section = GRADES | {"Mu": f"{at_face:.4f} kN.m/m", "d": "175 mm"}
    assert calculate("ec2.slab.required_steel_approx", unit=AREA, **section) == close(area)


def test_minimum_steel():
    least = partial(calculate, "ec2.beam.min_steel.area", unit=AREA, **GRADES)
    found = least(d="169 mm", fctm="2.6 MPa"), least(d="169 mm"), least(d="165 mm")
    assert found == close((2.2849, 2.2541, 2.2007))


def test_minimum_top_steel():
    spans = {"span_x.Mu": "31.40 kN.m/m", "span_x.d": "169 mm", "span_y.Mu": "13.83 kN.m/m"}
    # Along y, the handbook starts from the minimum steel.
    spans |= {"span_y.A_approx": "2.2849 cm2/m"}
    floor = GRADES | spans | {"edges": "hinged", "edge_e": "continuous", "h": "20 cm", "cover": "2 cm", "top": "ST 25"}
    least = partial(calculate, "ec2.slab.top_steel_partial_fixity", "area_share", AREA, **floor)
    assert [least(at=f"support_{side}") for side in "wes"] == close([0.66742, 1.1124, 0.34273])


def test_anchorage_of_a_welded_wire():
    anchorage = partial(calculate, **WELDED_END)
    assert anchorage("ec2.mesh.weld_strength", unit="kN") == close(4.1831)
    assert anchorage("ec2.anchorage.welded_bar_capacity", "concrete_limit", "kN") == close(10.263)
    assert anchorage("ec2.anchorage.welded_bar_capacity.stress", unit="MPa") == close(326.09)
    assert anchorage("ec2.anchorage.bond_stress", unit="MPa") == close(2.6932)
    assert anchorage("ec2.anchorage.alpha_factors", "alpha2") == close(0.72143)
    lengths = ("basic_length", "alpha_factors.distance", "design_length.value", "minimum_length")
    assert [anchorage(f"ec2.anchorage.{rule}", unit="mm") for rule in lengths] == close([211.89, 20, 152.86, 100])


@pytest.mark.parametrize(("phi", "welds", "length"), [(6, 0, 169.51), (7, 1, 142.67), (5.5, 1, 108.77)])
def test_anchorage_at_full_stress(phi, welds, length):
    end = END | {"phi": f"{phi} mm", "phi_t": f"{phi} mm", "welds": welds}
    assert calculate("ec2.anchorage.design_length.value", unit="mm", **end) == close(length)


def test_length_to_reach_a_cross_wire():
    support = {"edges": "hinged", "bottom": "ST 25", "phi_bottom": "7 mm", "span_y.spacing": "150 mm"}
    support |= {"support_material": "masonry", "first_weld": "6 cm"}
    assert calculate("ec2.slab.first_weld_on_support", "to_next_wire", "mm", **support) == close(185)


def test_laps():
    """The handbook finds 214 mm with a factor for welds, which the standard does not allow in a lap."""
    assert calculate("ec2.lap.length.value", unit="mm", lapped_share=1, **WIRE) == close(305.72)
    sheets = {"sheet_width": "2.4 m", "covered_length": "9.2 m", "l0": "214 mm"}
    assert calculate("ec2.mesh.available_lap", unit="m", sheets=4.5, lap_count=4, **sheets) == close(0.4)
    assert calculate("ec2.mesh.available_lap", "reach", "m", sheets=4, lap_count=3, **sheets) == close(8.958)
    layers = {"role": "main_wire", "mesh_area": "4.46 cm2/m", "layer_count": 2, "lapped_share": 0.5, "l0": "214 mm"}
    assert calculate("ec2.lap.mesh_main", "limit", "m", stagger="0.25 m", **layers) == close(0.27821)


@pytest.mark.parametrize(
    ("area", "d", "characteristic", "quasi_permanent", "expected"),
    [
        (4.46, 169, 22.25, 15.893, (0.0026391, 8.9038, 412.56, 321.4, 4.9546)),
        (3.8, 165, 22, 17, (0.002303, 9.3965, 470.36, 380.09, 5.8674)),
    ],
)
def test_service_stresses(area, d, characteristic, quasi_permanent, expected):
    section = GRADES | {"A": f"{area} cm2/m", "d": f"{d} mm"}
    run = partial(calculate, Mser=f"{characteristic} kN.m/m", Mqp=f"{quasi_permanent} kN.m/m", **section)
    found = (
        run("ec2.slab.service_concrete_stress.neutral_axis", "rho"),
        run("ec2.slab.service_concrete_stress", "kb"),
        run("ec2.slab.service_steel_stress", "ks"),
        run("ec2.stress.steel", unit="MPa"),
        run("ec2.stress.concrete_quasi_permanent", unit="MPa"),
    )
    assert found == close(expected)
    limits = [run(f"ec2.stress.{rule}", "limit", "MPa") for rule in ("steel", "concrete_quasi_permanent")]
    assert limits == close([400, 11.25])


def test_the_section_of_the_annex():
    section = GRADES | {"Mu": "28.96 kN.m/m", "Mser": "22 kN.m/m", "d": "165 mm", "A": "3.8 cm2/m"}
    run = partial(calculate, exposure_class="XD1", **section)
    area = run("ec2.bending.required_steel", unit=AREA)
    assert (run("ec2.slab.reduced_moment"), area, area * 165 / 28.96) == close((0.063824, 4.1746, 23.785))
    stress = partial(run, "ec2.stress.concrete_characteristic", unit="MPa")
    assert (stress("value"), stress("limit")) == close((7.5931, 15))


def test_quasi_permanent_moment():
    given = {"span_x.Mser": "22.25 kN.m/m", "g": "5.8 kN/m2", "q": "4 kN/m2", "psi2": 0.3}
    assert calculate("ec2.slab.bending_steel.quasi_permanent_moment", unit=MOMENT, **given) == close(15.893)


def test_a_span_depth_ratio_of_35_5_does_not_meet_35():
    span = {"l": "6 m", "span_x.d": "169 mm", "span_x.A": "4.46 cm2/m", "system": "end_span"}
    found = ferrule.evaluate("ec2.slab.span_depth", span)
    assert (found.status, found.value.m, found.limit.m) == ("fail", close(35.503), close(35))
    stress = calculate("ec2.slab.span_depth_steel_stress", unit="MPa", M_def="19.88 kN.m/m", **span)
    assert stress == close(287.16)


def test_the_unmet_ratio_is_a_warning_and_makes_the_deflection_due():
    floor = {"type": "slab", "lx": "5.80 m", "ly": "8.85 m", "h": "200 mm", "edges": "hinged", "edge_e": "continuous"}
    floor |= {"concrete": "C25/30", "steel": "B500", "finishes": "0.8 kN/m2", "q": "4 kN/m2", "exposure_class": "X0"}
    element = audit(floor, "ec2", cover="27.5 mm", bottom="ST 25 + ST 20", top="ST 50")
    ratio = result(element, "ec2.slab.span_depth", "deflection")
    assert (ratio.status, ratio.force, ratio.value.m, ratio.limit.m) == ("fail", "should", close(35.503), close(35))
    due = result(element, "ec2.deflection.limits", "deflection")
    assert (due.force, due.status) == ("shall", "missing_data")
    assert element.verdict != "pass"


def test_nominal_cover():
    given = {"exposure_class": "X0", "fck": "25 MPa", "phi": "7 mm", "cover": "20 mm"}
    assert calculate("ec2.cover.nominal", "limit", "mm", **given) == close(20)


def test_punching_under_a_point_load():
    load = {"point_load": "4 kN", "point_near_edge": False, "a0": "50 mm", "b0": "50 mm", "g": "5.8 kN/m2"}
    steel = {"span_x.d": "177 mm", "span_y.d": "170 mm", "span_x.A": "2.57 cm2/m", "span_y.A": "1.28 cm2/m"}
    run = partial(calculate, at="point_load_zone", fck="25 MPa", **load, **steel, **{"point_load_zone.d": "175 mm"})
    assert [run("ec2.punching.crushing", side, "MPa") for side in ("value", "limit")] == close([0.17199, 3.6])
    assert [run(f"ec2.punching.stress.{rule}", unit="kN") for rule in ("force_at_face", "force")] == close(
        [6.0196, 9.581]
    )
    assert (run("ec2.punching.u1", unit="m"), run("ec2.punching.stress.force", "area", "m**2")) == close(
        (2.3991, 0.45735)
    )
    assert (run("ec2.punching.stress", unit="MPa"), run("ec2.shear.vmin.size_factor", "uncapped")) == close(
        (0.02282, 2.069)
    )
    resistance = partial(run, "ec2.punching.vrdc")
    found = resistance("rho_l"), resistance("v_steel", "MPa"), resistance(unit="MPa")
    assert found == close((0.0010456, 0.33061, 0.49497))
