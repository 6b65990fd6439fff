"""Designs that are unsafe, or that contradict themselves, in ways that no single formula shows."""

import pytest

import ferrule
from designs import CONTINUOUS, POINT_LOAD, SLAB, audit, example_elements, missing

FRAME, GROUND, FLOORS = map(example_elements, ("eurocode_frame.yaml", "ground_slab.yaml", "other_floors.yaml"))
EC2_SLAB, SHOP, WAREHOUSE = FRAME["D1"], GROUND["Magasin"], GROUND["Entrepôt"]


def moments(**ultimate):
    shares = {"Mu": 1, "Mser": 0.72}
    return {f"{key}_{at}": f"{k * value:.2f} kN.m/m" for at, value in ultimate.items() for key, k in shares.items()}


SPANS = [{"lx": "4 m", "Vu_x": "60 kN/m", **moments(x=22, w=w, e=e, top=0)} for w, e in ((0, 22), (22, 0))]
ROW = CONTINUOUS | {"spans": SPANS, "sides": "hinged", "ly": "12 m", "exposure_class": "X0", "top": "ST 50"}
NEAR_LOAD = {"Mu": "100 kN.m", "Mser": "70 kN.m", "Vu": "205 kN", "near_load_shear": "200 kN"}
NEAR_LOAD |= {"near_load_distance": "40 cm"}
T_BEAM = {"span": "7 m", "b": "30 cm", "h": "30 cm", "flange_thickness": "8 cm", "flange_steel": "4 cm2/m"}
T_BEAM |= {"flange_left": "120 cm", "flange_right": "120 cm", "bottom": "4HA20", "top": "4HA14", "g": "9 kN/m"}
T_BEAM |= {"q": "2 kN/m", "links": "HA8 e=15cm 3 legs", "creep": 2.5, "shrinkage": 0.0004}
LEGS = {"phi": "20 mm", "legs": 3, "perimeters": 4, "first": "10 cm", "radial": "15 cm", "tangential": "25 cm"}

BAEL = [
    (SLAB, {"ka_w": 0.5, "ka_e": 0.5}, "edge_restraint_detail.share"),
    (SLAB, {"neighbour_e": "8 m x 9 m"}, "next_panel.continuous"),
    (SLAB, moments(x=5), "given_moments"),
    (SLAB, {"edges": "continuous", **moments(x=3, y=3, w=3, e=3, s=3, n=3)}, "given_moments"),
    (SLAB, {"exposed": True, "exposed_steel": "ST 40 C", "exposed_ratio": 0.002}, "exposed.environment"),
    (SLAB, {"h": "9 cm", "cover": "5 cm", "environment": "marine"}, "far_face"),
    (SLAB, {"edge_s": "free", "edge_n": "free", "Vu_y": "500 kN/m"}, "shear_without_links.y"),
    (SLAB, {"links": "HA6 e=10cm", "Vu_x": "300 kN/m"}, "no_links"),
    (CONTINUOUS, {"spans": [{"lx": "4 m", "ka_e": 0.6}, {"lx": "4 m", "ka_w": 1}]}, "one_moment"),
    (CONTINUOUS, {"spans": [{"lx": "4 m", "ka_w": 0.6}, "4 m"]}, "edge_restraint_detail.share"),
    (FLOORS["hourdis"], {"cover": "5 cm"}, "within_thin_slab"),
    (FLOORS["hourdis"], {"fire_rating": "4 h"}, "thin_slab"),
    (FLOORS["predalles"], {"cover": "5 cm"}, "holds_steel"),
]
EC2 = [
    (EC2_SLAB, {"ka_w": 0.5, "ka_e": 0.5}, "hinged_edge"),
    (EC2_SLAB, {"steel": None, "fe": "600 MPa"}, "scope.mesh"),
    (EC2_SLAB, {"watertight": True}, "watertight"),
    (EC2_SLAB, {"redistribution": 40, "span_ratio": 1}, "redistribution.spans"),
    (EC2_SLAB, {"bottom": None, "bottom_x": "HA8 e=15cm", "bottom_y": "none", **moments(y=0)}, "secondary_steel"),
    (EC2_SLAB, {"ly": "13 m", "Vu_x": "100 kN/m", "anchored_steel": "40 cm2/m"}, "shear.without_links"),
    (EC2_SLAB, {"h": "30 cm", "g": "8 kN/m2", "bottom": "HA12 e=25cm", "restraint_cracking": True}, "from_loads"),
    (ROW, {"ly": "2 m"}, "short_span"),
    (FRAME["N1"], {"Tu": "30 kN.m"}, "torsion.resistance.ribs"),
    (FRAME["N1"], {"top": "none"}, "partial_fixity"),
    (FRAME["N1"], {"rib_spacing": "250 cm", "flange_thickness": "3 cm"}, "between_ribs"),
    (FRAME["B1"], {"cases": [{"Mu": "50 kN.m", "Mser": "36 kN.m"}]}, "beam_given_forces"),
    (FRAME["B1"], {"cases": [NEAR_LOAD, {"Vu": "-200 kN"}]}, "links_resistance"),
    (FRAME["B1"], T_BEAM, "deflection.limits"),
    (FRAME["B1"], {"b": "18 cm", "h": "90 cm"}, "lateral_stability.analysis"),
    (FRAME["P2"], {"ends": "cantilever"}, "effective_length.braced"),
    (FRAME["P1"], {"ends": None, "l0": "1 m"}, "effective_length.braced"),
    (FRAME["P2"], {"b": "20 cm", "bars": "12HA20", "bars_along_b": 6}, "clear_spacing"),
    (FRAME["V1"], {"h": "15 cm", "height": "4.8 m", "ends": None, "k1": 0.1, "k2": 0.1}, "plain_limits"),
    (FRAME["V2"], {"Nu": "15 kN/m"}, "mainly_compressed"),
    (FRAME["PD1"], {"top": "none", **moments(column_x=0, column_y=0)}, "four_strips"),
    (FRAME["PD1"], {"punching_links": LEGS}, "tangential_spacing.legs"),
    (FRAME["PD1"], {"position": "corner", "Vu": "150 kN", "beta": 1, "edge_beam": True}, "without_reinforcement"),
]
DTU = [
    (SHOP, {"M_top_sls": "50 kN.m/m", "soil_model": "elastic"}, "given_moments"),
    (SHOP, {"screed": "2 cm", "sunlit": True, "heat_above": True}, "differential_limit"),
    (SHOP, {"softening_soil": True}, "method.soil"),
    (WAREHOUSE, {"cracking": "FTP"}, "reinforced_limits"),
    (WAREHOUSE, {"axle_load": "200 kN"}, "axle"),
]


@pytest.mark.parametrize(
    ("rules", "base", "changes", "rule"),
    [(rules, *case) for rules, cases in {"bael": BAEL, "ec2": EC2, "ground_slabs": DTU}.items() for case in cases],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_one_change_stops_a_sound_element_from_passing(rules, base, changes, rule):
    assert audit(base, rules).verdict == "pass"
    changed = audit(base, rules, **changes)
    blocking = {one.rule for one in changed.results if one.force == "shall" and one.status in ("fail", "out_of_scope")}
    assert any(name.endswith(rule) for name in blocking), blocking
    assert changed.verdict != "pass"


@pytest.mark.parametrize("rules", ["bael", "ec2"])
def test_a_concentrated_load_bends_a_continuous_slab_across_its_spans(rules):
    load = POINT_LOAD | {"point_moment_x": None, "point_moment_y": None}
    assert missing(audit(ROW, rules, **load)) == {"point_moment_y"}
    assert audit(ROW, rules, **load | {"point_moment_y": "40 kN.m/m"}).verdict == "fail"


def test_a_force_that_every_case_replaces_is_refused():
    with pytest.raises(ferrule.InputError, match="Nu"):
        audit(FRAME["P1"], "ec2", Nu="3000 kN", cases=[{"Nu": "400 kN"}])
    assert audit(FRAME["P1"], "ec2", cases=[{"Nu": "400 kN"}, {}]).verdict == "pass"


def test_the_usual_moment_at_a_simple_support_changes_nothing_in_the_span():
    spans = [
        [
            one.limit
            for one in audit(SLAB, **shares).results
            if (one.rule, one.at) == ("bael.slab.flexural_steel", "span_x")
        ]
        for shares in ({}, {"ka_w": 0.15, "ka_e": 0.15})
    ]
    assert spans[0] == spans[1] != []
