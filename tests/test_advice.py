"""Advice: whatever it offers passes, and what it must not touch stays."""

import csv
import itertools
import json
import math
import shutil

import pytest
import yaml

import ferrule
from designs import ADETS_FLOOR, CONTINUOUS, FLOOR, ROOT, SLAB, audit, example_elements
from failing_designs import MAKERS, design, failing
from ferrule.knowledge.schemas import validator

LOADS_AND_EXPOSURE = {"g", "q", "finishes", "G", "Q", "Nu", "environment", "cracking", "exposure_class", "soil_stress"}
LIGHT_SLAB = SLAB | {"g": None, "finishes": "1 kN/m2", "bottom": "ST 10"}
BEAM, COLUMN = (example_elements("bael_frame.yaml")[name] for name in ("B1", "P1"))
WALL = example_elements("walls.yaml")["V1"]
with (ROOT / "tables" / "adets" / "catalogue.csv").open(encoding="utf-8") as table:
    SHEETS = {
        row["mesh"]: float(row["mass_per_area [kg/m2]"])
        for row in csv.DictReader(table)
        if row["family"] == "structural"
    }


def advised(base, rules="bael", stages=(), keep=(), optimise=False, **changes):
    element = {key: value for key, value in {"id": "E", **base, **changes}.items() if value is not None}
    return ferrule.advise(design(element, rules), stages=stages, keep=keep, optimise=optimise).elements[0]


def keys(options):
    return {key for option in options for key in option.changes}


def number(written):
    return float(written.split()[0])


def mass(mesh):
    return sum(SHEETS[sheet] for sheet in mesh.split(" + "))


def lightest_by_exhaustion(slab):
    pairs = map(" + ".join, itertools.combinations_with_replacement(SHEETS, 2))
    return next((one for one in sorted([*SHEETS, *pairs], key=mass) if audit(slab, bottom=one).verdict == "pass"), None)


def bounds(advice, rule):
    return {one.variable: one for one in advice.bounds if one.rule == rule}


@pytest.mark.parametrize(("kind", "rules"), [*((kind, "bael") for kind in MAKERS), ("slab", "ec2"), ("column", "ec2")])
def test_each_option_written_back_to_a_file_passes(cli, tmp_path, kind, rules):
    path, elements = tmp_path / "design.yaml", failing(kind, 2, rules)
    path.write_text(text := yaml.safe_dump({"ferrule": 1, "rules": rules, "elements": elements}), encoding="utf-8")
    run = cli("advise", path, "--format", "json")
    report = json.loads(run.out)
    validator("advice.schema.json").validate(report)
    assert (run.code, path.read_text(encoding="utf-8")) == (1, text)
    assert all(one["options"] or one["blocking"] for one in report["elements"])
    mended = []
    for element, advice in zip(elements, report["elements"], strict=True):
        for option in advice["options"]:
            assert not option["changes"].keys() & LOADS_AND_EXPOSURE
            for loads in ({}, option["updated_loads"]):
                mended.append(element | option["changes"] | loads | {"id": f"M{len(mended)}"})
    path.write_text(yaml.safe_dump({"ferrule": 1, "rules": rules, "elements": mended}), encoding="utf-8")
    assert cli("check", path).code == 0


def test_the_mesh_offered_is_the_lightest_that_passes():
    compared = 0
    for slab in failing("slab", 4):
        offered = [one.changes["bottom"] for one in advised(slab).options if list(one.changes) == ["bottom"]]
        if lightest := lightest_by_exhaustion(slab):
            assert mass(offered[0]) == pytest.approx(mass(lightest))
            compared += 1
    assert compared >= 3


def test_optimising_finds_the_lightest_mesh_and_weighs_the_saving():
    slab = SLAB | {"bottom": "ST 65 C"}
    (option,) = advised(slab, optimise=True, keep="top").options
    assert mass(option.changes["bottom"]) == pytest.approx(mass(lightest_by_exhaustion(slab)))
    assert option.added_steel_mass.m_as("kg/m**2") == pytest.approx(mass(option.changes["bottom"]) - 9.98)
    again = advised(slab | option.changes, optimise=True, keep="top")
    assert (again.options, again.messages[0].en) == ((), "No lighter steel was found.")
    assert advised(slab).options == ()


def test_optimising_also_offers_steel_that_keeps_the_recommendations():
    wall = example_elements("retaining_wall.yaml")["M2"]
    lightest, careful = advised(wall, optimise=True).options
    assert lightest.reservations and not careful.reservations
    assert lightest.added_steel_mass < careful.added_steel_mass
    assert careful.added_steel_mass.m_as("kg/m") < 0
    failed = [
        {one.rule for one in audit(wall | new, stages="all").results if one.status == "fail"}
        for new in (careful.changes, {})
    ]
    assert failed[0] <= failed[1]


def test_single_changes_come_first_each_with_what_it_adds():
    slab = LIGHT_SLAB | {"bottom": "ST 25 C", "q": "6 kN/m2"}
    steel, thicker, *others = advised(slab).options
    assert (list(steel.changes), list(thicker.changes)) == (["bottom"], ["h"])
    assert steel.added_steel_mass.m_as("kg/m**2") == pytest.approx(mass(steel.changes["bottom"]) - 4.026)
    h = int(thicker.changes["h"].removesuffix(" cm"))
    assert thicker.added_concrete_volume.m_as("m") == pytest.approx((h - 18) / 100)
    assert {audit(slab, h=f"{less} cm").verdict for less in range(18, h)} == {"fail"}
    assert all(len(one.changes) > 1 for one in others)


def test_the_bars_of_a_beam_are_weighed():
    option = advised(BEAM, bottom="3HA12", keep="h,b,links,top,cover,concrete").options[0]
    groups = [group.split("HA") for group in option.changes["bottom"].split(" + ")]
    area = (sum(int(count) * int(phi) ** 2 for count, phi in groups) - 3 * 12**2) * math.pi / 4e6
    assert option.added_steel_mass.m_as("kg/m") == pytest.approx(7850 * area)


def test_more_cover_goes_with_the_steel_that_it_then_needs():
    slab = LIGHT_SLAB | {"bottom": "ST 25 C", "q": "2.5 kN/m2", "cover": "1 cm", "cracking": "detrimental"}
    assert audit(slab).verdict == "pass"
    option = advised(slab, environment="weather").options[0]
    assert option.changes.keys() == {"cover", "bottom"}
    assert option.changes["cover"] == "30 mm"  # A.7.1


@pytest.mark.parametrize(
    ("base", "load", "weight"),
    [
        # 25 kN/m3 times the area of concrete, in the unit of the load, for each centimetre of h.
        (SLAB | {"bottom": "ST 25 C", "q": "6 kN/m2"}, "g", 0.25),
        (CONTINUOUS | {"bottom": "ST 30"}, "g", 0.25),
        (
            BEAM | {"b": "30 cm", "h": "45 cm", "span": "5 m", "g": "20 kN/m", "q": "8 kN/m", "bottom": "3HA16"},
            "g",
            0.075,
        ),
        (COLUMN | {"b": "30 cm", "h": "30 cm", "height": "3 m", "G": "900 kN"}, "G", 0.225),
        (WALL | {"height": "2.5 m", "Nu": "1700 kN/m"}, "Nu", 1.35 * 0.625),
    ],
)
def test_a_given_load_takes_up_the_weight_that_a_size_adds(base, load, weight):
    option = next(one for one in advised(base).options if list(one.changes) == ["h"])
    added = weight * (number(option.changes["h"]) - number(base["h"]))
    assert -1e-9 <= number(option.updated_loads[load]) - number(base[load]) - added < 0.01
    assert audit(base | option.changes | option.updated_loads).verdict == "pass"


def test_a_thickness_that_passes_only_under_the_old_weight_is_not_offered():
    slab = SLAB | {"bottom": "ST 25 C", "q": "6.4 kN/m2"}
    assert audit(slab, h="20 cm").verdict == "pass"
    assert audit(slab, h="20 cm", g="6 kN/m2").verdict == "fail"
    assert number(next(one.changes["h"] for one in advised(slab).options if list(one.changes) == ["h"])) > 20


def test_a_kept_load_withholds_the_size_that_would_add_to_it():
    advice = advised(SLAB, bottom="ST 25 C", q="6 kN/m2", keep="g")
    assert "h" not in keys(advice.options)
    assert [one.stale for one in advice.withheld if list(one.changes) == ["h"]] == [("g",)]


@pytest.mark.parametrize(
    ("base", "size", "stale"),
    [
        (LIGHT_SLAB | {"bottom": "ST 25 C", "Mu_x": "19 kN.m/m", "Mser_x": "14 kN.m/m"}, "h", "Mu_x"),
        (example_elements("bael_frame.yaml")["B2"] | {"bottom": "4HA14", "top": "4HA20"}, "h", "Mu"),
        (COLUMN | {"G": None, "Q": None, "cases": [{"Nu": "1700 kN"}, {"Nu": "900 kN"}]}, "b", "Nu"),
        (CONTINUOUS | {"bottom": "ST 30", "spans": [{"lx": "4 m", "g": "7 kN/m2"}, "4 m", "4 m"]}, "h", "g"),
        (example_elements("footings.yaml")["S1"] | {"G": "600 kN", "soil_stress": None}, "lx", "Kp1"),
    ],
)
def test_a_size_that_given_inputs_would_not_follow_is_withheld(base, size, stale):
    advice = advised(base)
    assert size not in keys(advice.options)
    assert any(size in one.changes and stale in one.stale for one in advice.withheld)
    assert all(stale in one.stale for one in advice.bounds if one.variable == size)


def test_a_given_spacing_of_legs_stops_the_web_from_being_widened():
    beam = example_elements("eurocode_frame.yaml")["B1"] | {"bottom": "2HA10"}
    links = {"phi": "8 mm", "spacing": "15 cm", "legs": 2, "leg_spacing": "20 cm"}
    advice = advised(beam, "ec2", links=links, keep="bottom,top,h")
    assert "b" not in keys(advice.options)
    assert any("links.leg_spacing" in one.en for one in advice.messages)


def test_a_given_deflection_stops_the_steel_from_being_lightened():
    slab = example_elements("eurocode_frame.yaml")["D1"] | {"bottom": "ST 65 C"}
    assert "bottom" in keys(advised(slab, "ec2", optimise=True).options)
    advice = advised(slab, "ec2", optimise=True, sag="5 mm")
    assert advice.options == () and "sag" in advice.messages[-1].en


def test_kept_inputs_stay_in_all_their_forms():
    slab = LIGHT_SLAB | {"bottom": None, "bottom_x": "HA8 e=20cm", "bottom_y": "HA8 e=25cm", "q": "6 kN/m2"}
    assert "bottom_x" in keys(advised(slab).options)
    assert keys(advised(slab, keep="bottom").options) == {"h"}
    assert "h" not in keys(advised(slab, keep="h").options)


def test_a_slab_that_spans_the_other_way_is_told_in_its_own_keys():
    slab = LIGHT_SLAB | {
        "lx": "5.6 m",
        "ly": "4.3 m",
        "bottom": None,
        "bottom_x": "HA8 e=20cm",
        "bottom_y": "HA6 e=20cm",
    }
    advice = advised(slab)
    assert list(advice.options[0].changes) == ["bottom_y"]
    assert "bottom_y.main.A" in bounds(advice, "bael.slab.flexural_steel")


def test_spans_inherit_a_change_unless_they_give_their_own_value():
    floor = CONTINUOUS | {"bottom": "ST 10"}
    option = advised(floor).options[0]
    assert audit(floor | option.changes).verdict == "pass"
    own = advised(floor, spans=["4 m", {"lx": "4 m", "bottom": "ST 10"}, "4 m"])
    assert own.options == () and all(one.at.startswith("spans[2]") for one in own.blocking)


def test_when_nothing_passes_the_clause_that_blocks_is_named():
    advice = advised(
        LIGHT_SLAB, environment="weather", cracking="detrimental", bottom="ST 65 C", cover="1 cm", keep="cover"
    )
    assert advice.options == ()
    assert {one.rule for one in advice.blocking} == {"bael.cover.exposure"}
    assert [one.en for one in advice.messages][1:] == ["Inputs kept: cover."]


@pytest.mark.parametrize(("bottom", "verdict"), [("ST 40 C", "incomplete"), ("ST 10", "fail")])
def test_a_missing_load_is_asked_for_and_never_supplied(bottom, verdict):
    advice = advised(LIGHT_SLAB, q=None, bottom=bottom)
    assert (advice.verdict, advice.options) == (verdict, ())
    assert "First give: q." in [one.en for one in advice.messages]


def test_bounds_in_closed_form_are_rounded_to_the_safe_side():
    slab = SLAB | {"Vu_x": "211 kN/m", "Vu_y": "20 kN/m"}
    found = bounds(advised(slab), "bael.slab.shear_without_links")
    # A.5.2,2: Vu <= 0.07 d fc28 / 1.5, with d = h - 2 cm - 7 mm / 2.
    exact = {"h": (211e-3 * 1.5 / (0.07 * 25) * 100 + 2.35, "cm"), "fc28": (211e-3 * 1.5 / (0.07 * 0.1565), "MPa")}
    for name, (value, unit) in exact.items():
        assert (found[name].operator, found[name].method) == (">=", "closed_form")
        assert value <= found[name].limit.m_as(unit) < value + 0.01


def test_a_numerical_bound_is_the_edge_of_its_check():
    advice = ferrule.advise(ADETS_FLOOR, elements="P1").elements[0]
    found = bounds(advice, "bael.slab.flexural_steel")
    assert found["bottom.main.A"].limit.m_as("cm**2/m") == pytest.approx(5.16, abs=0.01)  # The handbook's figure.
    assert found["h"].method == "numerical"
    slab, h = example_elements(ADETS_FLOOR.name)["P1"], found["h"].limit.m_as("cm")
    for thickness, status in ((h, "pass"), (h - 0.01, "fail")):
        results = audit(slab, h=f"{thickness:.2f} cm").results
        assert [one.status for one in results if (one.rule, one.at) == (found["h"].rule, "span_x")] == [status]


def test_a_bound_that_no_lever_could_reach_gives_way_to_the_others():
    # The minimum steel follows d, which 7 cm of cover would bring down far enough.
    advice = advised(example_elements("eurocode_frame.yaml")["D1"], "ec2", bottom="ST 25")
    assert list(bounds(advice, "ec2.beam.min_steel")) == ["bottom.cross.A"]


def test_a_type_with_no_levers_gets_bounds_and_says_so():
    advice = advised(example_elements("bael_frame.yaml")["T1"], bars="4HA10")
    # 200 kN at 500 / 1.15 MPa.
    assert 4.6 in [round(one.limit.m_as("cm**2"), 2) for one in advice.bounds if one.variable.endswith(".A")]
    assert advice.options == () and "declares no input that may change" in advice.messages[0].en


def test_the_text_in_both_languages_and_the_pointer_from_check(cli):
    assert f"ferrule advise {ADETS_FLOOR} --rules bael@1991" in cli("check", ADETS_FLOOR, "--rules", "bael@1991").out
    assert "ferrule advise" not in cli("check", FLOOR).out
    english = cli("advise", ADETS_FLOOR, "--element", "P1").out
    assert "(was ST 25 + ST 25 C)" in english and "≥ 5.16" in english and "P2" not in english
    french = cli("advise", ADETS_FLOOR, "--element", "P1", "--lang", "fr").out
    assert "(au lieu de ST 25 + ST 25 C)" in french and "≥ 5,16" in french
    assert (run := cli("advise", FLOOR)).code == 0 and "Passing already" in run.out


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (("advise", "--keep", "botom"), "Did you mean 'bottom'?"),
        (("advise", "--element", "D9"), "Unknown element 'D9'"),
        (("advise", "-o", "floor.yaml"), ".txt / .json"),
        (("check", "--advice"), "HTML or PDF"),
    ],
)
def test_bad_usage_is_refused(cli, tmp_path, monkeypatch, words, message):
    monkeypatch.chdir(tmp_path)
    shutil.copy(FLOOR, tmp_path)
    run = cli(*words, "floor.yaml")
    assert run.code == 2 and message in run.err
    assert (tmp_path / "floor.yaml").read_bytes() == FLOOR.read_bytes()


def test_a_note_includes_the_advice_and_keeps_its_verdict(cli, tmp_path):
    note = tmp_path / "note.html"
    assert cli("check", ADETS_FLOOR, "--advice", "--detail", "summary", "-o", note).code == 1
    assert "Proposed changes" in note.read_text(encoding="utf-8") and "top_s: ST" in note.read_text(encoding="utf-8")
    assert "Proposed changes" not in ferrule.render(ferrule.check(ADETS_FLOOR), "html", language="en", detail="summary")


def test_a_spreadsheet_is_advised_like_a_file(tmp_path):
    slab = {"id": "E", **{key: value for key, value in LIGHT_SLAB.items() if value is not None}}
    (path := tmp_path / "floor.csv").write_text(f"{','.join(slab)}\n{','.join(map(str, slab.values()))}\n")
    options = ferrule.advise(path, rules="bael").elements[0].options
    assert options and options == advised(slab).options


SHELF = """
kinds:
  shelf:
    title: {fr: Étagère, en: Shelf}
    inputs:
      span: {title: {fr: Portée, en: Span}, unit: m}
      t: {title: {fr: Épaisseur, en: Thickness}, unit: mm}
    advice:
      raise: [t]
      volume: t * span
      volume_unit: m3/m
      levers: [LEVER]
"""
SHELF_RULE = """
- id: shelves.stiffness
  clause: "1"
  source: own
  title: {fr: Raideur, en: Stiffness}
  for: shelf
  check: span / t <= 40
  examples:
    - {given: {span: 1 m, t: 25 mm}, expect: pass}
    - {given: {span: 1 m, t: 20 mm}, expect: fail}
"""


def shelves(folder, lever):
    manifest = {"format": 1, "id": "shelves", "title": {"fr": "É", "en": "S"}, "editions": {"1": {"name": "S"}}}
    (folder / "pack.yaml").write_text(yaml.safe_dump(manifest | {"sources": {"own": "Own"}, "types": ["shelf"]}))
    (folder / "shelf.yaml").write_text(SHELF.replace("LEVER", lever), encoding="utf-8")
    (folder / "rules.yaml").write_text(SHELF_RULE, encoding="utf-8")
    return folder


def test_a_pack_of_ones_own_declares_its_levers(tmp_path):
    shelf = design({"id": "S", "type": "shelf", "span": "0.9 m", "t": "18 mm"}, "shelves")
    advice = ferrule.advise(shelf, rules_dirs=shelves(tmp_path, "{key: t, step: 4 mm, up_to: 2 * t}")).elements[0]
    assert [one.changes for one in advice.options] == [{"t": "24 mm"}]
    assert advice.bounds[0].limit.m_as("mm") == pytest.approx(22.5)


@pytest.mark.parametrize(
    ("lever", "message"),
    [
        ("{key: tt, step: 4 mm, up_to: 2 * t}", "Unknown input 'tt'"),
        ("{key: t, step: 4 kN, up_to: 2 * t}", "4 kN"),
        ("{key: t, step: 4 mm}", "up_to"),
        ("{key: t, choices: [{write: thick}]}", "thick"),
    ],
)
def test_lint_refuses_a_bad_lever(cli, tmp_path, lever, message):
    run = cli("lint", shelves(tmp_path, lever))
    assert run.code == 2 and message in run.out + run.err
