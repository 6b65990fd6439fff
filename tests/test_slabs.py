"""Whole slabs: what passes, what fails, and what stays undecided."""

import pytest

from designs import CONTINUOUS, POINT_LOAD, SLAB, audit, failures, missing, result

FLEXURE = "bael.slab.flexural_steel"
BY_DIRECTION = {"bottom": None, "bottom_x": "HA10 e=15cm", "bottom_y": "HA8 e=20cm"}


def figures(element):
    return {(one.rule, one.at): (one.status, one.utilisation) for one in element.results}


@pytest.mark.parametrize("base", [SLAB, CONTINUOUS, SLAB | POINT_LOAD, SLAB | {"edges": "continuous"}])
@pytest.mark.parametrize(
    "damage",
    [
        {"bottom": "PAF R"},
        {"bottom": "none"},
        {"q": "25 kN/m2"},
        {"g": "55 kN/m2"},
        {"g": "1 kN/m2"},
        {"cover": "0 cm"},
        {"cover": "17 cm"},
        {"h": "6 cm"},
        {"steel": "FeE215", "q": "12 kN/m2"},
        {"environment": "marine"},
        {"environment": "weather", "cover": "3 cm"},
        {"construction_joint": True},
        {"use": "school_kitchens"},
        {"fire_rating": "1 h", "cover": "1 cm"},
    ],
)
def test_a_damaged_slab_fails(base, damage):
    assert audit(base).verdict == "pass"
    assert audit(base, **damage).verdict == "fail"


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"concrete": "C70/85"}, "70 MPa, must be ≤ 60 MPa"),
        ({"cement": "250 kg/m3"}, "Minimum cement content"),
        ({"steel": None, "fe": "600 MPa"}, "Steel grades covered"),
        ({"edges": "columns"}, "annex E4"),
        ({"edge_n": "free"}, "three sides"),
        ({"ly": "12 m", "edges": "continuous"}, "continuous_slab"),
        ({"bottom": "ST 25 + HA10 e=30cm"}, "bottom_x"),
        ({"bottom": "HA10 e=15mm"}, "unit of the spacing"),
        ({"fire_rating": "2 h"}, "fire.axis_distance.table"),
        ({"situation": "accidental"}, "fundamental"),
        (POINT_LOAD | {"point_near_edge": True}, "far from the edges"),
    ],
)
def test_a_slab_outside_the_rules_is_incomplete_and_says_why(changes, words):
    element = audit(SLAB, **changes)
    assert element.verdict == "incomplete"
    assert any(words in reason.en for one in element.results for reason in one.reasons)


@pytest.mark.parametrize("key", [key for key in SLAB if key not in ("type", "top", "brittle_finishes")])
def test_an_essential_input_has_no_default(key):
    element = audit(SLAB, **{key: None})
    assert (element.verdict, missing(element)) == ("incomplete", {key})


def test_a_missing_input_reaches_only_what_depends_on_it():
    element = audit(SLAB, q=None)
    assert result(element, FLEXURE, "span_x").missing == ("q",)
    assert result(element, "bael.slab.minimum_steel_y").status == "pass"


def test_the_spans_may_come_in_either_order():
    straight = audit(SLAB, **BY_DIRECTION, edge_w="continuous", top_w="ST 35")
    turned = {"lx": SLAB["ly"], "ly": SLAB["lx"], "bottom_x": "HA8 e=20cm", "bottom_y": "HA10 e=15cm"}
    element = audit(SLAB, bottom=None, edge_s="continuous", top_s="ST 35", **turned)
    assert figures(element) == figures(straight)
    assert "x and y are exchanged" in element.assumptions[0].text.en


def test_a_turned_slab_asks_for_inputs_by_the_names_of_its_file():
    assert missing(audit(SLAB, lx="5.6 m", ly="4.3 m", bottom=None, bottom_x="HA10 e=15cm")) == {"bottom_y"}


def test_a_slab_with_free_edges_spans_between_its_supports():
    long_way = audit(SLAB, lx="5.6 m", ly="2 m", edge_s="free", edge_n="free")
    assert figures(long_way) == figures(audit(SLAB, lx="2 m", ly="5.6 m", edge_w="free", edge_e="free"))
    assert (FLEXURE, "span_x") in failures(long_way)


@pytest.mark.parametrize(
    "same",
    [
        {"g": None, "finishes": "1 kN/m2"},
        {"concrete": None, "fc28": "25 MPa", "steel": None, "fe": "500 MPa"},
        {"concrete": "B25", "steel": "Fe E 500", "cracking": "F.P.P", "bottom": "st40c", "environment": "Intérieur"},
        {"bottom": ["ST 40 C"], "edges": "articulés", "brittle_finishes": "non", "lx": "4,30 m"},
    ],
)
def test_other_ways_to_write_the_same_slab(same):
    flexure = {key: value for key, value in figures(audit(SLAB, **same)).items() if key[0] == FLEXURE}
    assert flexure == {key: value for key, value in figures(audit(SLAB)).items() if key[0] == FLEXURE}


@pytest.mark.parametrize("bars", ["HA10 e=15cm", "ha 10 e = 150 mm", "T10 esp. 0,15 m", "HA10/15cm"])
def test_bars_as_a_drawing_writes_them(bars):
    element = audit(SLAB, **BY_DIRECTION | {"bottom_x": bars})
    assert result(element, FLEXURE, "span_x").value.m_as("cm**2/m") == pytest.approx(5.236, abs=5e-4)


def test_top_steel_is_recommended_at_simple_supports_and_required_at_continuous_ones():
    hinged = audit(SLAB, top=None)
    assert (hinged.verdict, hinged.warnings) == ("pass", 4)
    assert missing(audit(SLAB, top=None, edge_e="continuous")) == {"top"}
    assert failures(audit(SLAB, top="none", edge_e="continuous")) == {(FLEXURE, "support_e")}


def test_an_unmet_waiver_is_a_warning_and_makes_the_deflection_due():
    element = audit(SLAB, brittle_finishes=None)
    waiver = result(element, "bael.slab.deflection_waiver")
    assert (waiver.status, waiver.force, element.verdict) == ("fail", "should", "pass")
    assert result(element, "bael.deflection.limit", "deflection").status == "pass"
    assert "brittle_finishes" in [assumption.key for assumption in element.assumptions]
    slender = audit(SLAB, brittle_finishes=None, lx="6.5 m", ly="9 m", bottom="ST 65 C")
    assert failures(slender) == {("bael.deflection.limit", "deflection")}


def test_given_forces_replace_the_computed_ones_and_are_marked():
    element = audit(SLAB, Mu_x="40 kN.m/m", Mser_x="28 kN.m/m")
    assert failures(element) == {(FLEXURE, "span_x")}
    assert "Mu_x" in result(element, FLEXURE, "span_x").given
    assert result(element, FLEXURE, "span_y").given == ()


def test_given_forces_must_cover_a_whole_direction():
    span = {"Mu_x": "5 kN.m/m", "Mser_x": "4 kN.m/m"}
    assert missing(audit(SLAB, edge_w="continuous", **span)) == {"Mu_w", "Mser_w"}
    assert missing(audit(SLAB, edge_w="continuous", Mu_w="0 kN.m/m", Mser_w="0 kN.m/m")) == {"Mu_x", "Mser_x"}


def test_given_forces_settle_a_one_way_slab_with_restrained_ends():
    # 13 + 13 covers the simply supported moment, 11.175 * 4.3**2 / 8 = 25.8.
    forces = {f"{moment}_{place}": "13 kN.m/m" for moment in ("Mu", "Mser") for place in "xwe"}
    forces["top"] = "ST 40 C"
    assert audit(SLAB, ly="12 m", edge_w="continuous", edge_e="continuous", Vu_x="30 kN/m", **forces).verdict == "pass"


def test_the_edition_changes_the_verdict():
    slab = SLAB | {"cracking": "FP", "bottom": "ST 25 C"}
    assert (audit(slab, "bael@1991").verdict, audit(slab, "bael@1999").verdict) == ("fail", "pass")


def test_a_pack_that_is_no_code_gives_no_pass():
    assert audit(SLAB, "loads").verdict == "incomplete"


def test_a_short_span_between_loaded_ones_needs_top_steel_throughout():
    spans = ["4 m", "1.8 m", "4 m"]
    assert missing(audit(CONTINUOUS, spans=spans, top="ST 50 C")) == {"spans[2].top_span"}
    spans[1] = {"lx": "1.8 m", "top_span": "none"}
    assert failures(audit(CONTINUOUS, spans=spans, top="ST 50 C")) == {(FLEXURE, "spans[2].span_top")}


def test_either_side_may_describe_an_inner_support():
    element = audit(CONTINUOUS, spans=[{"lx": "4 m", "top_e": "PAF C"}, "4 m", "4 m"])
    assert failures(element) == {(FLEXURE, "spans[1].support_e"), (FLEXURE, "spans[2].support_w")}


@pytest.mark.parametrize(
    "changes",
    [
        {"method": "forfaitaire", "spans": ["3 m", "4 m"]},
        {"spans": ["4 m", {"lx": "4 m", "h": "20 cm"}]},
        {"sides": "hinged"},
        {key: value for key, value in POINT_LOAD.items() if "moment" not in key},
    ],
)
def test_a_continuous_slab_outside_its_method_is_incomplete(changes):
    element = audit(CONTINUOUS, **changes)
    assert (element.verdict, result(element, FLEXURE, "spans[1].span_x").status) == ("incomplete", "out_of_scope")


def test_reduced_caquot_flags_what_rests_on_it():
    reduced = audit(CONTINUOUS, method="caquot", caquot_factor=0.8)
    assert "bael.slab.caquot_reduced" in result(reduced, FLEXURE, "spans[1].support_e").unconfirmed_rules
    assert not result(audit(CONTINUOUS, method="caquot"), FLEXURE, "spans[1].support_e").unconfirmed


def test_the_later_stages_ask_for_their_inputs_and_can_be_settled():
    assert {"anchorages", "laps", "bends", "first_weld_w", "samples"} <= missing(audit(SLAB, stages="all"))
    details = {"anchorages": "none", "bends": "none", "laps": [{"phi": "7 mm", "length": "35 cm", "offset": "7 mm"}]}
    details |= {f"first_weld_{side}": "6 cm" for side in "wesn"}
    details |= {f"support_material_{side}": "masonry" for side in "wesn"}
    details["samples"] = ["27 MPa", "28 MPa", "29 MPa"]
    assert audit(SLAB, stages="all", **details).verdict == "pass"
    details["laps"][0]["length"] = "30 cm"
    assert failures(audit(SLAB, stages="all", **details)) == {("bael.anchorage.lap_length", "laps[1]")}
