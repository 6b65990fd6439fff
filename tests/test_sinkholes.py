"""Houses over a sinkhole hazard: what passes, and what must not."""

import random
import re

import pytest
import yaml

import ferrule
from designs import EXAMPLES, SLAB, example_elements, failures, missing, result

SAMPLE = example_elements("sinkhole_house.yaml")
MATERIALS = {"concrete": "C25/30", "steel": "B500B"}
EXPOSURE = ("environment", "cracking", "cover")
OWN_DEFAULTS = {"M1": ("building", *EXPOSURE), "PIGNON": EXPOSURE}
ELEMENTS = {
    name: {key: value for key, value in element.items() if key not in OWN_DEFAULTS.get(name, ())}
    for name, element in SAMPLE.items()
}
HOUSE = ELEMENTS.pop("M1")
ELEMENTS["PILE"] = MATERIALS | {
    "type": "pile",
    "execution": "bored_cased",
    "diameter": "60 cm",
    "length": "12 m",
    "Nu": "1100 kN",
    "Nser": "800 kN",
    "capacity_uls": "1400 kN",
    "capacity_sls": "950 kN",
    "fc_pile": "18 MPa",
    "bars": "8HA16",
    "links": "HA8 e=20cm",
    "cover": "7 cm",
    "end_bearing": True,
    "tip_soil": "sand",
    "qpu": "3 MPa",
    "dragging_layers": [{"thickness": "9 m", "unit_weight": "19 kN/m3", "K_tan_delta": 0.15}],
    "bearing_layers": [{"thickness": "3 m", "qs": "0.12 MPa"}],
}
ELEMENTS["SLAB"] = SLAB
ELEMENTS["BEAM"] = example_elements("bael_frame.yaml")["B1"] | MATERIALS
ELEMENTS["STAIR"] = example_elements("stairs.yaml")["E1"] | MATERIALS
IN_THE_GROUND = MATERIALS | {"environment": "weather", "cracking": "FP", "cover": "5 cm", "soil_stress": "0.2 MPa"}
ELEMENTS["RAFT"] = IN_THE_GROUND | {
    "type": "raft",
    "length": "10 m",
    "width": "8 m",
    "h": "40 cm",
    "stiffness": "rigid",
    "carries": "walls",
    "lx": "3.9 m",
    "overhang": "0 m",
    "Nu": "2600 kN",
    "Nser": "1900 kN",
    "groundwater": False,
    "top": "HA16 e=15cm",
    "bottom": "HA12 e=15cm",
}
ELEMENTS["PAD"] = IN_THE_GROUND | {
    "type": "pad_footing",
    "lx": "1 m",
    "ly": "1 m",
    "column_x": "20 cm",
    "column_y": "20 cm",
    "h": "30 cm",
    "depth": "80 cm",
    "climate": "temperate",
    "backfill_weight": "18 kN/m3",
    "G": "80 kN",
    "Q": "15 kN",
    "bottom": "7HA10",
    "bar_ends": "hooked",
    "bridged": True,
}
ELEMENTS["WALL"] = MATERIALS | {
    "type": "wall",
    "wall_role": "gable",
    "environment": "weather",
    "cracking": "FP",
    "cover": "3 cm",
    "h": "20 cm",
    "length": "8 m",
    "height": "2.60 m",
    "ends": "fixed",
    "braced": True,
    "reinforced": False,
    "Nu": "60 kN/m",
    "skin": "ST 15 C",
    "Agt": "5 %",
}


def audited(name, house=(), rules=("bael", "sinkhole"), **changes):
    """The house and one of its elements. A change to None leaves the key out."""
    both = [HOUSE | dict(house), {"id": name, "building": "M1"} | ELEMENTS[name] | changes]
    elements = [{key: value for key, value in one.items() if value is not None} for one in both]
    return ferrule.check({"elements": elements}, rules=list(rules)).elements


def failed_rules(element):
    return {rule for rule, _ in failures(element)}


def test_the_sample_passes():
    assert {element.verdict for element in ferrule.check(EXAMPLES / "sinkhole_house.yaml").elements} == {"pass"}


@pytest.mark.parametrize("name", ELEMENTS)
def test_an_element_passes_only_with_its_building(name):
    assert audited(name)[1].verdict == "pass"
    alone = audited(name, building=None)[1]
    assert (alone.verdict, missing(alone)) == ("incomplete", {"building"})


@pytest.mark.parametrize("name", ELEMENTS)
def test_a_sinkhole_over_five_metres_is_out_of_scope(name):
    for element in audited(name, {"sinkhole_diameter": "5.5 m"}):
        checks = [one for one in element.results if one.rule.startswith("sinkhole.") and one.kind == "check"]
        assert element.verdict == "incomplete"
        assert {one.status for one in checks} - {"not_applicable"} == {"out_of_scope"}


@pytest.mark.parametrize(
    "change",
    [
        {"levels": 4},
        {"use": "offices"},
        {"works": "alteration"},
        {"structure": "special_members"},
        {"floor_load": "87 kN/m2"},
        {"roof_load": "20 kN/m2"},
        {"storey_height": "3.2 m"},
        {"fk": "1.5 MPa"},
        {"floor_area": "8 m2"},
        {"continuous_supports": False},
        {"length": "17 m"},
        {"recesses": ["9 m2"]},
        {"recesses": ["1 m2"] * 4},
        {"walls_x": "10 m at 0.1 m + 10 m at 7.9 m"},
        {"walls_x": "10 m at 0.1 m + 10 m at 4 m + 10 m at 4 m + 10 m at 7.9 m"},
        {"walls_x": "1 m at 0.1 m + 1 m at 4 m + 1 m at 7.9 m", "walls_y": "4 m at 0.1 m + 4 m at 5 m + 4 m at 9.9 m"},
        {"setbacks": [{"side": "west", "depth": "1.5 m", "size_below": "10 m"}], "smallest_floor_area": "68 m2"},
        {"setbacks": [{"side": "west", "depth": "0.5 m", "size_below": "10 m"}]},
        {"smallest_floor_area": "60 m2"},
        {"levels": 3, "roof_load": "6 kN/m2"},
    ],
    ids=str,
)
def test_neither_a_house_outside_the_guide_nor_its_tie_passes(change):
    assert "pass" not in {element.verdict for element in audited("CH", change)}


@pytest.mark.parametrize("key", ["vertical_ties", "horizontal_ties"])
@pytest.mark.parametrize("rigid_raft", [False, True])
def test_a_house_needs_its_ties(key, rigid_raft):
    house = audited("PB", {key: None, "rigid_raft": rigid_raft})[0]
    assert (house.verdict, missing(house)) == ("incomplete", {key})


@pytest.mark.parametrize(
    ("key", "change", "rule"),
    [
        ("vertical_ties", {"b": "10 cm"}, "min_section"),
        ("vertical_ties", {"bars": "4HA8"}, "min_steel_ratio"),
        ("vertical_ties", {"tie_spacing": "3 m"}, "vertical_spacing"),
        ("horizontal_ties", {"links": "HA4 e=45cm"}, "links"),
        ("horizontal_ties", {"tie_spacing": "4.5 m"}, "horizontal_spacing"),
    ],
)
def test_a_house_fails_with_its_ties(key, change, rule):
    assert failures(audited("PB", {key: HOUSE[key] | change})[0]) == {(f"sinkhole.ties.{rule}", key)}


def test_a_house_reads_each_of_its_ties_in_annex_3():
    """Two levels under a light roof, with 13.5 % of walls: 4HA10 upright and 4HA12 level."""
    assert failures(audited("PB", {"levels": 2})[0]) == {("sinkhole.ties.min_steel", "horizontal_ties")}


@pytest.mark.parametrize(
    ("change", "verdict"),
    [
        ({"steel": "B500A"}, "fail"),
        ({"steel": "FeE400", "Agt": "5 %"}, "fail"),
        ({"concrete": "C16/20", "walls": "concrete", "rigid_raft": True}, "fail"),
        ({"floor_area": "70 m2"}, "incomplete"),  # The living area, which would raise the wall ratio.
        ({"fk": "6 MPa"}, "incomplete"),  # The strength of the blocks.
    ],
    ids=str,
)
def test_a_house_with_weak_or_mistaken_materials_or_area(change, verdict):
    assert audited("PB", change)[0].verdict == verdict


def test_a_pier_is_not_silently_a_main_wall():
    house = audited("PB", {"walls_x": "10 m at 0.1 m + 0.4 m at 4 m + 10 m at 7.9 m"})[0]
    assert result(house, "sinkhole.regularity.wall_layout.main_walls", "along_x").status == "manual"


@pytest.mark.parametrize(
    ("name", "change", "rule"),
    [
        ("PIGNON", {"tie_spacing": "4 m"}, "ties.vertical_spacing.corner"),
        ("PIGNON", {"vertical_bars": "2HA10"}, "ties.min_steel_ratio.corner"),
        ("BEAM", {"link_steel": "FeE235", "links": "HA8 e=12cm 2 brins"}, "materials.rebar.links"),
        ("STAIR", {"steel": "B500A"}, "materials.rebar.elongation"),
        ("CV", {"steel": "B500A", "Agt": "5 %"}, "materials.rebar.elongation"),
    ],
)
def test_an_element_that_breaks_a_minimum_provision_fails(name, change, rule):
    assert failed_rules(audited(name, **change)[1]) == {f"sinkhole.{rule}"}


@pytest.mark.parametrize(
    ("name", "change", "rule"),
    [
        ("SF1", {"width": "35 cm"}, "footing.min_steel.width"),
        ("SF1", {"wall_thickness": "15 cm"}, "footing.min_steel.width"),
        ("SF1", {"wall_length": "12 m"}, "footing.min_length.consistent"),
        ("RAFT", {"length": "9 m"}, "raft.superstructure.whole"),
    ],
)
def test_a_foundation_unlike_the_tables_or_its_house_is_out_of_scope(name, change, rule):
    element = audited(name, {"rigid_raft": name == "RAFT"}, **change)[1]
    assert result(element, f"sinkhole.{rule}", "sinkhole").status == "out_of_scope"
    assert element.verdict != "pass"


def test_the_guide_does_not_excuse_the_ordinary_rules():
    for rules in (["bael", "sinkhole"], ["sinkhole"]):
        assert "bael.slab.flexural_steel" in failed_rules(audited("SLAB", rules=rules, q="25 kN/m2")[1])


def test_thick_walls_do_not_reduce_the_ties():
    walls = {
        "walls_x": "6 m at 0.2 m + 6 m at 4 m + 6 m at 7.8 m",
        "walls_y": "3 m at 0.2 m + 3 m at 5 m + 3 m at 9.8 m",
        "roof_load": "6 kN/m2",
    }
    for thickness in ("20 cm", "40 cm"):
        tie = audited("CH", walls | {"wall_thickness": thickness})[1]
        assert result(tie, "sinkhole.ties.min_steel").limit.m_as("cm**2") == pytest.approx(4.524, rel=1e-3)


def test_a_raft_spares_the_ties_and_rules_out_footings():
    tall = {"levels": 3, "roof_load": "6 kN/m2", "rigid_raft": True}
    house, tie = audited("CH", tall)
    assert (house.verdict, tie.verdict) == ("pass", "pass")
    waiver = result(house, "sinkhole.raft.superstructure")
    assert (waiver.status, waiver.force) == ("manual", "shall")
    assert audited("SF1", {"rigid_raft": True})[1].verdict == "incomplete"


def test_the_end_zone_governs_a_footing_unless_its_zone_is_given():
    limits = [
        result(audited("SF1", **changes)[1], "sinkhole.footing.min_steel.top", "sinkhole").limit.m_as("cm**2")
        for changes in ({}, {"zone": "central"}, {"zone": "central", "wall_length": "7.5 m"}, {"under_columns": True})
    ]
    assert limits == pytest.approx([2.72, 0.27, 3.83, 3.83])


def test_class_a_steel_is_for_floors_only():
    assert failed_rules(audited("CV", steel="B500A")[1]) == {"sinkhole.materials.rebar.elongation"}
    assert missing(audited("CV", steel="B500")[1]) == {"Agt"}
    assert audited("PB", steel="B500A")[1].verdict == "pass"


def test_a_mesh_does_not_borrow_the_ductility_of_the_bars():
    assert missing(audited("WALL", Agt=None)[1]) == {"Agt"}


def test_a_footing_that_carries_more_than_the_tables_assume_is_out_of_scope():
    footing = audited("SF1", G="40 kN/m")[1]
    assert result(footing, "sinkhole.footing.min_steel.top", "sinkhole").status == "out_of_scope"


@pytest.mark.parametrize("design", ["floor.yaml", "ground_slab.yaml", "retaining_wall.yaml", "footings.yaml"])
def test_an_ordinary_design_does_not_pass_for_one_over_a_sinkhole(design):
    assert "pass" not in {one.verdict for one in ferrule.check(EXAMPLES / design, rules=["bael", "sinkhole"]).elements}


@pytest.mark.parametrize(("concrete", "verdict"), [("C25/30", "pass"), ("C20/25", "incomplete")])
def test_an_element_reads_the_concrete_of_its_house(concrete, verdict):
    cast = {"walls": "concrete", "concrete": concrete, "fk": None, "blocks": None, "block_strength": None}
    assert audited("CV", cast, tie_spacing="3 m")[1].verdict == verdict


def test_the_templates_pass_with_their_own_examples(cli):
    chosen = {"walls": "masonry", "blocks": "hollow_concrete", "direction": "vertical"}
    chosen |= {"environment": "indoor", "cracking": "FPP"}
    elements = []
    for name, kind in (("M1", "house"), ("T", "house_tie"), ("W", "corner_wall")):
        lines = re.findall(r"^    (\w+): +#(?:.*e\.g\.: ([^—\n]*))?", cli("new", kind).out, re.M)
        elements.append(
            {"id": name, "type": kind} | {key: yaml.safe_load(example) or chosen[key] for key, example in lines}
        )
    assert [one.verdict for one in ferrule.check({"elements": elements}, rules="sinkhole").elements] == ["pass"] * 3


def damages(seed):
    draw = random.Random(seed)
    thin, weak = f"{draw.randint(1, 2)}HA{draw.choice((6, 8))}", draw.uniform(10, 12)
    yield from (("CV", {"bars": thin}), ("CH", {"bars": thin}), ("CV", {"cover": "0 cm"}))
    yield "CV", {"tie_spacing": f"{1.5 * weak:.2f} m"}
    yield from (("PIGNON", {key: thin}) for key in ("vertical_bars", "horizontal_bars"))
    yield "PIGNON", {"G": f"{14 * weak:.1f} kN/m"}
    yield from (("SF1", {key: thin}) for key in ("top_bars", "longitudinal"))
    yield from (("SF1", {"G": f"{26 * weak:.1f} kN/m"}), ("SF1", {"cover": "0 cm"}), ("SF1", {"links": None}))
    yield from (("SF1", {"basement_wall": "masonry"}), ("SF1", {"basement_height": f"{draw.randint(20, 59)} cm"}))
    yield "PILE", {"dragging_layers": [{"thickness": "9 m", "unit_weight": "19 kN/m3", "K_tan_delta": 0.05 * weak}]}
    yield from (("PILE", {"pile_spacing": f"{4 * weak:.1f} m"}), ("PILE", {"end_bearing": False}))
    yield from (("PB", {"h": "4 cm"}), ("PAD", {"bridged": False}), ("WALL", {"skin": "HA6 e=33cm"}))
    yield from (("RAFT", {"top": "HA16 e=20cm"}), ("RAFT", {"bottom": "HA12 e=20cm"}), ("RAFT", {"h": "35 cm"}))


@pytest.mark.parametrize("seed", range(2))
def test_no_damaged_element_passes(seed):
    assert [(name, change) for name, change in damages(seed) if audited(name, **change)[1].verdict == "pass"] == []
