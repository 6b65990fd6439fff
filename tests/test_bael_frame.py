"""Beams, columns and ties under BAEL: sound ones pass, damaged ones do not, and sections agree with a layer model."""

import random

import pytest

import ferrule
from bael_oracle import area, corner_stresses, service, ultimate
from designs import EXAMPLES, audit, example_elements, failures, missing, result

FRAME = example_elements("bael_frame.yaml")
SPAN, SUPPORT = FRAME["B2"]["cases"]
MAIN_STEEL = {"B1": "bottom", "B2": "top", "B3": "top", "P1": "bars", "P2": "bars", "T1": "bars"}
LOADS = ("g", "q", "G", "Q", "Nu", "Nser", "Mu", "Mser", "Vu", "Mu_h", "Mser_h")
SUPPORTS = {"support_width": "30 cm", "stopped_share": 0}
ONE_CASE = {"cases": None, "Nu": "700 kN", "Nser": "500 kN"}


def scaled(element, factor):
    def times(text):
        number, unit = text.split()
        return f"{float(number) * factor:.1f} {unit}"

    changes = {key: times(element[key]) for key in LOADS if key in element}
    return (
        element
        | changes
        | ({"cases": [scaled(case, factor) for case in element["cases"]]} if "cases" in element else {})
    )


def undecided(element):
    return {one.rule for one in element.results if one.status == "out_of_scope"}


@pytest.mark.parametrize("rules", ["bael", "bael@1991"])
def test_the_sample_frame(rules):
    verdicts = {one.id: one.verdict for one in ferrule.check(EXAMPLES / "bael_frame.yaml", rules=rules).elements}
    # The cantilever's steel works at 226 MPa: under the 250 of 1999, over the 202 of 1991.
    assert verdicts == dict.fromkeys(FRAME, "pass") | ({"B3": "fail"} if rules == "bael@1991" else {})


@pytest.mark.parametrize(
    ("name", "asked"),
    [("B1", SUPPORTS), ("B2", SUPPORTS), ("P1", {"loading_age": "28_to_90_days"})],
)
def test_one_description_passes_under_both_codes(name, asked):
    element, asked = example_elements("eurocode_frame.yaml")[name], asked | {"environment": "indoor", "cracking": "FPP"}
    assert missing(audit(element)) == set(asked)
    assert [audit(element, rules, **asked).verdict for rules in ("bael", "ec2")] == ["pass", "pass"]


@pytest.mark.parametrize(
    ("changes", "rule"),
    [
        ({"Mser_h": "200 kN.m"}, "ec2.column.design_moment.service_forces"),
        ({"Nser": "3000 kN"}, "ec2.column.design_moment.service_forces"),
        ({"loading_age": "before_28_days"}, "ec2.material.scope.loading_age"),
    ],
)
def test_the_eurocode_does_not_ignore_what_a_column_says_for_bael(changes, rule):
    column = audit(example_elements("eurocode_frame.yaml")["P1"], "ec2", **changes)
    assert (column.verdict, undecided(column)) == ("incomplete", {rule})


def test_the_eurocode_refuses_an_axial_force_that_it_would_ignore():
    with pytest.raises(ferrule.InputError, match="Nu"):
        audit(FRAME["B1"], "ec2", Nu="-100 kN", Nser="-70 kN")


@pytest.mark.parametrize("name", FRAME)
def test_a_damaged_element_never_passes(name):
    draw, element = random.Random(name), FRAME[name]
    steel = f"{4 if MAIN_STEEL[name] == 'bars' else draw.randint(1, 2)}HA{draw.choice((6, 8))}"
    assert audit(element, **{MAIN_STEEL[name]: steel}).verdict == "fail"
    assert audit(scaled(element, draw.uniform(10, 12))).verdict == "fail"
    assert audit(element, cover=f"{draw.randint(0, 9)} mm").verdict == "fail"
    assert audit(element, **{MAIN_STEEL[name]: "none"}).verdict == "fail"
    assert audit(element, cover="30 cm").verdict != "pass"
    assert audit(element, fire_rating="1 h").verdict == "incomplete"


@pytest.mark.parametrize(
    ("name", "changes", "rule", "at"),
    [
        ("B1", {"links": None}, "bael.beam.minimum_web_steel", "web"),
        ("B1", {"bottom": "7HA16"}, "bael.bars.clear_spacing_horizontal", "bottom_face"),
        ("B1", {"support_width": "8 cm"}, "bael.beam.support_strut", None),
        ("B1", {"support_width": "3 cm"}, "bael.beam.support_strut", None),
        ("B1", {"stopped_share": 1}, "bael.beam.end_support_steel", None),
        ("B1", {"Tu": "14 kN.m", "torsion_steel": "4 cm2"}, "bael.torsion.link_steel", "web"),
        ("B1", {"Nu": "-60 kN", "Nser": "-40 kN"}, "bael.combined.bending_uls", None),
        ("B1", {"Nu": "-900 kN", "Nser": "-600 kN"}, "bael.combined.full_tension", None),
        (
            "B1",
            {"span": "7 m", "h": "35 cm", "b": "60 cm", "bottom": "6HA25"},
            "bael.deflection.limit.beam",
            "deflection",
        ),
        ("B1", {"Ru": "5000 kN"}, "bael.beam.inner_support_bearing", None),
        ("B3", {"support_width": "6 cm"}, "bael.beam.support_strut", None),
        ("P1", {"cracking": "FTP"}, "bael.cracking.minimum_diameter.member", "link_face"),
        ("P2", {"bars": "2HA20 + 2HA10", "links": "HA8 e=15cm"}, "bael.combined.bending_uls", None),
        ("B2", {"top": None}, "bael.beam.bending_uls", "top_face"),
        ("B2", {"construction_joint": True}, "bael.beam.web_steel", "web"),
        ("B2", {"link_steel": "FeE235"}, "bael.beam.web_steel", "web"),
        ("P1", {"links": None}, "bael.column.tie_diameter", None),
        ("P1", {"ends": "pinned"}, "bael.column.longitudinal_steel", None),
        ("P1", {"continuity": "central_of_two_spans"}, "bael.column.longitudinal_steel", None),
        ("P1", {"loading_age": "before_28_days", "loading_day": "7 day"}, "bael.column.longitudinal_steel", None),
        ("P2", {**ONE_CASE, "Mu_b": "-110 kN.m", "Mser_b": "-75 kN.m"}, "bael.combined.bending_uls", None),
        ("T1", {"cracking": "FTP"}, "bael.tie.sls_steel", None),
    ],
)
def test_a_fault_is_found_by_its_clause(name, changes, rule, at):
    assert (rule, at) in failures(audit(FRAME[name], **changes))


@pytest.mark.parametrize(
    ("name", "changes", "rule"),
    [
        ("B1", {"span": "1 m"}, "bael.beam.bending_uls.slender_beam"),
        ("B1", {"Mu": "50 kN.m", "Mser": "35 kN.m", "Vu": "90 kN"}, "bael.beam.load_combinations.given_forces"),
        ("B1", {"Mqp": "500 kN.m"}, "bael.beam.bending_uls.quasi_permanent_below_service"),
        ("B1", {"interfaces": [{"Vu": "900 kN"}]}, "bael.section.resisting_moment.no_local_force"),
        ("P1", {"loaded_areas": [{"Fu": "900 kN"}]}, "bael.section.resisting_moment.no_local_force"),
        ("P2", {"continuity": "next_to_edge"}, "bael.column.continuity_factor.loads"),
        (
            "B2",
            {"continuity": "next_to_edge", "floor_g": "4 kN/m2", "floor_q": "2 kN/m2"},
            "bael.beam.load_transfer.moderate_load",
        ),
        ("B2", {"cases": [SPAN]}, "bael.beam.bending_uls.both_faces"),
        ("B2", {"cases": [SPAN | {"Mser": "140 kN.m"}, SUPPORT]}, "bael.beam.bending_uls.service_below_ultimate"),
        (
            "B2",
            {"cases": [one | {"Vu": "0 kN"} for one in (SPAN, SUPPORT)]},
            "bael.beam.shear_stress.carries_the_moment",
        ),
        ("B2", {"Nu": "50 kN", "Nser": "35 kN"}, "bael.combined.bending_uls"),
        ("P1", {"height": "9 m"}, "bael.column.longitudinal_steel"),
        ("P1", {"W": "500 kN", "b": "40 cm", "h": "40 cm", "bars": "4HA16"}, "bael.column.axial_load.no_uplift"),
        ("P1", {"braced": False}, "bael.column.buckling_length.possible"),
        ("P2", {"b": None, "h": None, "diameter": "40 cm", "bars": "6HA16"}, "bael.combined.bending_uls"),
        (
            "P2",
            {**ONE_CASE, "Mu_h": "80 kN.m", "Mu_b": "50 kN.m", "Mser_h": "30 kN.m", "Mser_b": "10 kN.m"},
            "bael.combined.bending_uls.biaxial",
        ),
    ],
)
def test_what_no_method_covers_is_undecided(name, changes, rule):
    element = audit(FRAME[name], **changes)
    assert (element.verdict, rule in undecided(element)) == ("incomplete", True)


def test_a_round_column_passes_in_centred_compression():
    assert audit(FRAME["P1"], b=None, h=None, diameter="35 cm", bars="6HA14").verdict == "pass"


def test_a_bent_column_asks_for_its_service_forces():
    assert missing(audit(FRAME["P2"], cases=None, Nu="700 kN", Mu_h="85 kN.m")) == {"Nser", "Mser_h"}


@pytest.mark.parametrize(("name", "key"), [("B1", "support_width"), ("B1", "stopped_share"), ("P1", "loading_age")])
def test_an_input_with_no_worst_case_is_asked_for(name, key):
    element = audit(FRAME[name], **{key: None})
    assert (element.verdict, missing(element)) == ("incomplete", {key})


def test_a_given_moment_is_not_paired_with_the_forces_of_a_lighter_load():
    assert missing(audit(FRAME["B1"], cracking="FP", bottom="3HA20", Mu="160 kN.m")) == {"Mser", "Vu"}


def test_stopped_bars_carry_no_tension_over_a_support():
    pulled = {"Nu": "-300 kN", "Nser": "-210 kN", "Vu": "10 kN", "system": "interior_span", "flange_thickness": None}
    pulled |= {"flange_left": None, "flange_right": None}
    pulled["cases"] = [{"Mu": "9 kN.m", "Mser": "6 kN.m"}, {"Mu": "-9 kN.m", "Mser": "-6 kN.m"}]
    found = [audit(FRAME["B2"], stopped_share=share, **pulled) for share in (0, 0.75)]
    assert [result(beam, "bael.combined.full_tension").status for beam in found] == ["pass", "fail"]


def test_a_cracked_corner_is_not_passed_on_the_sum_of_two_planes():
    forces = {"Nu": "220 kN", "Mu_h": "29 kN.m", "Mu_b": "29 kN.m", "Nser": "200 kN"}
    forces |= {"Mser_h": "28 kN.m", "Mser_b": "28 kN.m", "cases": None}
    shape = {"b": "35 cm", "h": "35 cm", "height": "2.4 m", "ends": "fixed", "bars": "4HA14"}
    column = audit(FRAME["P2"], "bael@1991", cracking="FTP", **shape, **forces)
    summed = result(column, "bael.combined.service_stresses.steel_limit")
    _, steel = corner_stresses(0.35, 0.35, area(1, 14), 0.04, 0.2, 0.028, 0.028)
    assert summed.value.m_as("MPa") < summed.limit.m_as("MPa") < steel
    assert (column.verdict, undecided(column)) == ("incomplete", {"bael.combined.service_stresses.biaxial"})


def test_a_load_near_the_support_needs_bottom_steel_there():
    short = {"g": None, "q": None, "Mu": "45 kN.m", "Mser": "32 kN.m", "Vu": "200 kN"}
    beam = audit(FRAME["B1"], bottom="3HA12", links="HA8 e=12cm 2 brins", **short)
    assert failures(beam) == {("bael.beam.end_support_steel", None), ("bael.beam.bond_stress", "bottom_face")}


def test_each_check_names_the_case_that_governs():
    beam, column = audit(FRAME["B2"]), audit(FRAME["P2"])
    assert result(beam, "bael.beam.bending_uls", "bottom_face").governing == ("cases[1]",)
    assert result(beam, "bael.beam.bending_uls", "top_face").governing == ("cases[2]",)
    # The lighter case of the column is the worse in bending.
    assert result(column, "bael.combined.bending_uls").governing == ("cases[2]",)
    assert result(column, "bael.column.longitudinal_steel").governing == ("cases[1]",)


def test_compression_steel_counts_only_where_links_hold_it():
    heavy = FRAME["B1"] | {"b": "30 cm", "bottom": "4HA25", "top": "4HA16"}
    bending = [
        result(audit(heavy, compression_steel=counted, links=links), "bael.beam.bending_uls", "bottom_face")
        for counted, links in ((True, "HA8 e=24cm"), (True, "HA8 e=25cm"), (False, "HA8 e=24cm"))
    ]
    held, loose, ignored = (one.limit.m_as("kN*m") for one in bending)
    assert held > 1.1 * loose
    assert loose == ignored


@pytest.mark.parametrize("seed", range(8))
def test_a_beam_agrees_with_the_layer_model(seed):
    draw = random.Random(seed)
    web, h = draw.choice((0.25, 0.3, 0.4)), draw.choice((0.4, 0.55, 0.7))
    number, phi, counted = draw.randint(2, 5), draw.choice((12, 20, 32)), draw.random() < 0.5
    overhang, flange, axial = draw.choice([(0, 0, 0), (0.3, 0.06, 0), (0, 0, 0.3), (0, 0, -0.08)])
    given = {"b": f"{web} m", "h": f"{h} m", "bottom": f"{number}HA{phi}", "top": "2HA16", "compression_steel": counted}
    given |= {"g": None, "q": None, "Mu": "110 kN.m", "Mser": "80 kN.m", "Vu": "90 kN", "links": "HA8 e=20cm 2 brins"}
    if flange:
        given |= {"flange_thickness": f"{flange} m", "flange_left": f"{overhang} m", "flange_right": f"{overhang} m"}
    if axial:
        given |= {"Nu": f"{axial} MN", "Nser": f"{axial} MN", "held_by_slab": True}
    beam = audit(FRAME["B1"], cracking="FP", **given)
    bars = [(area(number, phi), h - 0.033 - phi / 2000), *[(area(2, 16), 0.041)] * counted]
    shape = {"b": web + 2 * overhang, "h": h, "bars": bars, "web": web, "flange": flange, "axial": axial}

    def decided(subject):
        return [one for one in beam.results if one.subject == subject and one.kind == "check" and one.value is not None]

    (strength, *_), stresses = decided("bending"), decided("stresses")
    assert strength.limit.m_as("MN*m") == pytest.approx(ultimate(**shape)[1], rel=1e-4)
    found = sorted(one.value.m_as("MPa") for one in stresses)
    assert found == pytest.approx(sorted(service(moment=0.08, **shape)[1:]), rel=1e-4)


@pytest.mark.parametrize(("share", "fe"), [(0.1, 500), (0.5, 400), (0.7, 500), (0.8, 500), (0.9, 400), (0.97, 500)])
def test_a_column_agrees_with_the_layer_model(share, fe):
    bars = [(area(3, 20), depth) for depth in (0.043, 0.357)]
    axial = round(share * (0.3 * 0.4 * 0.85 * 25 / 1.5 + area(6, 20) * min(fe / 1.15, 400)), 3)
    forces = {"cases": None, "Nu": f"{axial} MN", "Mu_h": "200 kN.m", "steel": None, "fe": f"{fe} MPa"}
    column = audit(FRAME["P2"], bars="6HA20", bars_along_b=3, **forces)
    bending = result(column, "bael.combined.bending_uls")
    assert bending.limit.m_as("MN*m") == pytest.approx(ultimate(0.3, 0.4, bars, axial, fe=fe)[1], rel=1e-4)
    assert bending.value.m_as("MN*m") == pytest.approx(0.2 + axial * (0.02 + 12 * 3.2**2 / 4000))


@pytest.mark.parametrize("type_name", ["beam", "column", "tension_member"])
def test_the_examples_of_a_template_reach_a_verdict(cli, type_name):
    lines = cli("new", type_name, "--rules", "bael").out.split("# Optional")[0].splitlines()
    examples = {
        line.split(":")[0].strip(): line.split("e.g.: ")[1].split(" — ")[0] for line in lines if "e.g.: " in line
    }
    column = {"ends": "pinned", "braced": True, "loading_age": "28_to_90_days"}
    choices = {"beam": {"system": "simply_supported"}, "column": column}.get(type_name, {})
    element = audit(examples | choices, type=type_name, environment="indoor", cracking="FPP")
    assert element.verdict in ("pass", "fail")
    assert not missing(element)
