"""The examples of the ADETS handbook, chapter 2, against figures recomputed without rounding."""

from functools import partial

import pytest

import ferrule
from designs import calculate

close = partial(pytest.approx, rel=0.005)
MOMENT, AREA = "kN*m/m", "cm**2/m"
PU = 13.83
FLOOR = {"ly": "8.85 m", "h": "20 cm", "g": "5.8 kN/m2", "q": "4 kN/m2", "fc28": "25 MPa", "fe": "500 MPa"}
FLOOR |= {"edges": "hinged", "edge_e": "continuous"}
PANEL_1 = FLOOR | {"lx": "6.20 m", "edge_w": "restrained", "neighbour_e": "6.90 m x 8.85 m"}
PANEL_2 = FLOOR | {"lx": "6.90 m", "edge_w": "continuous"}
DX, DY = {"d": "0.185 m"}, {"d": "0.18 m"}


def test_combinations():
    load = partial(calculate, "bael.slab.load_combinations", unit="kN/m**2")
    assert (load(at="uls", **PANEL_1), load(at="sls", **PANEL_1)) == close((13.83, 9.8))
    # The section example combines moments of 13 and 17 with the same factors.
    assert load(at="uls", g="13 kN/m2", q="17 kN/m2") == close(43.05)


@pytest.mark.parametrize(
    ("panel", "alpha", "mu_x", "mu_y", "mx", "my", "mt"),
    [
        (PANEL_1, 0.700565, 0.0683288, 0.432887, 2.62656, 1.137, 30.8765 / PU),
        (PANEL_2, 0.779661, 0.0585407, 0.561161, 2.78712, 1.56402, 2.09034),
    ],
)
def test_moments_of_the_panels(panel, alpha, mu_x, mu_y, mx, my, mt):
    found = calculate("bael.slab.span_ratio", **panel)
    coefficient = partial(calculate, "bael.slab.moment_coefficients", alpha=found)
    assert (found, coefficient("mu_x"), coefficient("mu_y")) == close((alpha, mu_x, mu_y))
    rules = ("bael.slab.moment_x", "bael.slab.moment_y", "bael.slab.restrained_span_moment.adopted")
    assert [calculate(rule, unit=MOMENT, **panel) / PU for rule in rules] == close([mx, my, mt])


def test_moments_of_the_supports():
    moment = partial(calculate, "bael.slab.restrained_support_moments", unit=MOMENT)
    found = [moment(at="west", **PANEL_1), moment(at="east", **PANEL_1), moment(at="west", **PANEL_2)]
    assert [value / PU for value in found] == close([0.787968, 1.39356, 1.39356])


@pytest.mark.parametrize("panel", [PANEL_1 | {"neighbour_e": None}, PANEL_2])
def test_sum_of_the_moments(panel):
    assert calculate("bael.slab.restrained_moment_sum", "ratio", **panel) == close(1.25)


@pytest.mark.parametrize(
    ("section", "at", "mu", "k", "area"),
    [
        (PANEL_1 | DX, "span_x", 0.0636821, 23.7831, 3.9694),
        (PANEL_1 | DX, "support_w", None, 23.2645, 1.37041),
        (PANEL_1 | DX, "support_e", None, 23.4763, 2.44571),
        (PANEL_2 | DX, "span_x", None, 23.7299, 3.7082),
        (PANEL_1 | DY, "span_y", 0.0342587, 23.4081, 2.04492),
        (PANEL_2 | DY, "span_y", 0.0471252, 23.5691, 2.83228),
        (PANEL_1 | DY | {"Mu": f"{0.5 * PU} kN.m/m"}, "support_s", None, None, 0.890341),
        (FLOOR | DY | {"Mu": "43.05 kN.m/m"}, "span_x", 0.0937908, 24.1934, 5.78626),
    ],
)
def test_steel_at_the_ultimate_limit_state(section, at, mu, k, area):
    steel = partial(calculate, "bael.section.uls_steel_area", at=at, **section)
    assert steel(unit=AREA) == close(area)
    assert k is None or 23 / steel("beta") == close(k)
    assert mu is None or calculate("bael.section.reduced_moment", at=at, **section) == close(mu)


@pytest.mark.parametrize(
    ("section", "kb", "stress"),
    [
        (PANEL_1 | DX | {"A": "4.24 cm2/m"}, 9.41464, 6.01856),
        (DY | {"A": "6.36 cm2/m", "Mser": "30 kN.m/m"}, 7.95826, 7.36876),
    ],
)
def test_concrete_stress(section, kb, stress):
    stresses = partial(calculate, "bael.section.service_stresses", **section)
    assert (stresses("kb"), stresses(unit="MPa")) == close((kb, stress))


def test_service_moment_and_concrete_limits():
    assert calculate("bael.slab.flexural_steel.service_moment", unit=MOMENT, **PANEL_1) == close(21.8792)
    assert calculate("bael.concrete.service_stress_limit", unit="MPa", fc28="25 MPa") == close(15)
    assert calculate("bael.concrete.design_strength", unit="MPa", fc28="25 MPa") == close(14.1667)


SECTION = DX | {"Mser": "27.5 kN.m/m", "fc28": "30 MPa", "fe": "500 MPa"}


@pytest.mark.parametrize(
    ("section", "at", "cracking", "limit", "m", "area"),
    [
        (PANEL_1 | DX, "span_x", "FP", 250, 2.55711, 5.16159),
        (PANEL_1 | DX, "support_w", "FP", 250, None, 1.76079),
        (PANEL_1 | DX, "support_e", "FP", 250, None, 3.16645),
        (PANEL_2 | DX, "span_x", "FP", 250, None, 4.82003),
        (PANEL_1 | DY, "span_y", "FP", 250, 1.37563, 2.64262),
        (PANEL_2 | DY, "span_y", "FP", 250, 1.89228, 3.67396),
        (SECTION, "span_x", "FP", 250, 3.21402, 6.55109),
        (SECTION, "span_x", "FTP", 200, 4.01753, 8.27453),
    ],
)
def test_steel_in_service(section, at, cracking, limit, m, area):
    given = partial(calculate, at=at, eta=1.6, cracking=cracking, **section)
    assert given("bael.cracking.steel_stress_limit", unit="MPa") == close(limit)
    assert given("bael.section.sls_steel_area", unit=AREA) == close(area)
    assert m is None or 1000 * given("bael.section.sls_steel_area", "m") == close(m)


def test_stacked_sheets():
    main = partial(calculate, "adets.mesh.combined_area", unit=AREA)
    stacks = ("ST 25 + ST 25 C", "ST 30 + ST 35", "ST 50 + ST 35")
    assert [main(bottom=stack) for stack in stacks] == close([5.14, 6.68, 8.88])
    assert calculate("adets.mesh.combined_area.across", unit=AREA, bottom=stacks[0]) == close(3.85)


@pytest.mark.parametrize(
    ("panel", "at", "lam", "reach"), [(PANEL_1, "support_e", 0.20917, 1.29685), (PANEL_2, "support_w", 0.2, 1.38)]
)
def test_lengths_of_the_top_steel(panel, at, lam, reach):
    detail = {"top_x": "ST 20 + ST 20", "cover": "11.5 mm", "cracking": "FP", "l1": "1.40 m", "l2": "0.70 m"}
    top = partial(calculate, at=at, support_width="0.15 m", **detail, **panel)
    assert top("bael.slab.top_steel_length", "lam") == close(lam)
    assert top("bael.slab.top_steel_length", "limit", "m") == close(reach)
    assert top("bael.slab.top_steel_short_length", "limit", "m") == close(0.7)
    assert top("bael.slab.top_sheet_width", unit="m") == close(2.25)


def test_topping_on_ribs_at_80_cm():
    topping = {"cast_on": "blocks", "rib_spacing": "80 cm", "fe": "500 MPa", "reinforcement": "PAF C"}
    assert calculate("bael.slab.topping_steel_across", "limit", AREA, **topping) == close(0.64)


# The forfaitaire example is a strip 2 m wide here: on 1 m, its load would be outside the method's scope.
WIDTH = 2
FOUR_SPANS = {"g": f"{12.5 / WIDTH} kN/m2", "q": f"{8.75 / WIDTH} kN/m2", "method": "forfaitaire", "cracking": "FPP"}
FOUR_SPANS |= {"sides": "free", "ly": f"{WIDTH} m", "h": "20 cm"}
FOUR_SPANS["spans"] = [{"lx": "4 m", "ka_w": 0.15}, "3.5 m", "3.75 m", {"lx": "4.5 m", "ka_e": 15 / 75.9375}]


def over_the_strip(rule, places, what="value", **given):
    return [WIDTH * calculate(rule, what, MOMENT, at=at, **FOUR_SPANS, **given) for at in places]


def test_forfaitaire_method_on_four_spans():
    spans = [f"spans[{number}]" for number in (1, 2, 3, 4)]
    assert calculate("bael.slab.forfaitaire_scope.moderate_load", "K", **FOUR_SPANS) == close(0.7)
    assert over_the_strip("bael.slab.one_way.moment", spans) == close([60, 45.9375, 52.7344, 75.9375])
    assert over_the_strip("bael.slab.edge_top_moment", ["spans[1].support_w"], "limit", Mr="9 kN.m/m") == close([9])
    inner = [f"{span}.support_e" for span in spans[:3]]
    assert over_the_strip("bael.slab.forfaitaire_support_minimum", inner, "limit") == close([30, 21.0938, 37.9688])
    assert over_the_strip("bael.slab.forfaitaire_span_moment", spans) == close([47.9118, 26.0653, 29.7174, 58.8336])


def test_the_span_moments_read_from_the_chart_fail_in_three_spans():
    statuses = [
        ferrule.evaluate(
            "bael.slab.forfaitaire_moment_sum", FOUR_SPANS | {"Mt": f"{moment / WIDTH} kN.m/m"}, at=f"spans[{number}]"
        ).status
        for number, moment in enumerate((48, 25.8, 29.5, 58.5), 1)
    ]
    assert statuses == ["pass", "fail", "fail", "fail"]


def test_the_forfaitaire_example_is_out_of_scope_on_one_metre():
    loads = FOUR_SPANS | {"g": "12.5 kN/m2", "q": "8.75 kN/m2"}
    assert ferrule.evaluate("bael.slab.forfaitaire_span_moment", loads).status == "out_of_scope"
