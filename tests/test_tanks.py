"""Tanks and tanked basements as whole elements, and across the editions of their rules."""

import json
import random
import re

import pytest

import ferrule
from designs import EXAMPLES, audit, example_elements, failures, missing, result

SAMPLES = example_elements("tanks.yaml")
TANK_ONLY = {"structure", "liquid", "watertightness", "near_sea", "permanently_wet"}
for sample in SAMPLES.values():
    for key in TANK_ONLY if sample["type"] == "tanking" else ():
        del sample[key]
ROUND, FLOOR, ROOF, BOX, POOL, SHAFT, RAFT, BASEMENT = SAMPLES.values()
STEEL = ("inner", "inner_x", "inner_y", "outer", "outer_x", "outer_y")
LOAD = re.compile(r"Mser|Mu|Vu|tension|[MV]_(w|EH)$|N_full|M_wind")


def failed(element):
    return {rule for rule, _ in failures(element)}


def loaded(design, factor):
    def scaled(key, value):
        if key == "cases":
            return [loaded(case, factor) for case in value]
        number, _, unit = str(value).partition(" ")
        return f"{float(number) * factor} {unit}" if LOAD.match(key) else value

    liquid = {"gamma_liquid": f"{10 * factor} kN/m3"} if "liquid_depth" in design else {}
    return {key: scaled(key, value) for key, value in design.items()} | liquid


@pytest.mark.parametrize("rules", ["bael", "bael@1991"])
def test_the_samples_pass(rules):
    assert {element.verdict for element in ferrule.check(EXAMPLES / "tanks.yaml", rules=rules).elements} == {"pass"}


@pytest.mark.parametrize("kind", ["tank", "tanking"])
def test_a_template_filled_with_its_examples_passes(cli, kind):
    hints = re.findall(r"^    (\w+): +# .*? — (?:e\.g\.: )?(.*?)(?: [|—] .*)?$", cli("new", kind).out, re.MULTILINE)
    assert audit(dict(hints), type=kind, environment="liquid", cracking="FP").verdict == "pass"


@pytest.mark.parametrize("rules", [("bael",), ("tanks@1990", "tanking@1987")])
@pytest.mark.parametrize("name", SAMPLES)
def test_no_element_survives_the_loss_of_its_steel_or_cover_or_ten_times_its_load(name, rules):
    pick, design = random.Random(name), SAMPLES[name]
    sparse = {key: f"HA6 e={pick.randint(26, 40)}cm" for key in STEEL if key in design}
    assert audit(design, rules, **sparse).verdict == "fail"
    assert audit(design, rules, **dict.fromkeys(sparse, "none")).verdict == "fail"
    assert audit(design, rules, cover=f"{pick.randint(0, 5)} mm").verdict == "fail"
    assert audit(design, rules, cover_outer=f"{pick.randint(0, 5)} mm").verdict == "fail"
    assert audit(loaded(design, 10), rules).verdict != "pass"


@pytest.mark.parametrize("name", SAMPLES)
def test_no_input_that_a_sample_needs_has_a_silent_default(name):
    design = SAMPLES[name]
    for key in {*STEEL, "h", "cover", "environment", "concrete", "positive_face", "part"} & design.keys():
        assert audit(design, **{key: None}).verdict == "incomplete", key


@pytest.mark.parametrize(
    ("design", "changes"),
    [
        (ROUND, {"watertightness": "C_loose"}),
        (ROUND, {"liquid": "chemical", "gamma_liquid": "5 kN/m3"}),
        (ROUND, {"liquid": "sea_water", "cover": "5 cm"}),
        (ROUND, {"cover": "12 cm"}),
        (ROUND, {"slice_depth": "4.55 m"}),
        (ROUND, {"M_thermal": None}),
        (ROUND, {"method": "given"}),
        (ROUND, {"situation": "accidental"}),
        (ROUND, {"buried": True, "ground_water": "dry", "counts_passive_pressure": False}),
        (BOX, {"cases": BOX["cases"][:1]}),
        (POOL, {"direction": "y"}),
        (POOL, {"tension": "-16 kN/m", "Mu": "12 kN.m/m", "tension_u": "-24 kN/m"}),
        (ROUND, {"Mu": "500 kN.m/m"}),
        (BOX, {"cases": [BOX["cases"][1], BOX["cases"][1] | {"direction": "x", "tension": "-28 kN/m"}]}),
        (FLOOR, {"ground_water": "dry", "water_head": None, "floodable": True}),
        (SHAFT, {"M_wind": "9000 kN.m"}),
        (RAFT, {"cases": RAFT["cases"][1:2]}),
        (RAFT, {"EH": "32.10 m"}),
        (RAFT, {"environment": "indoor"}),
        (RAFT, {"situation": "accidental"}),
        (BASEMENT, {"analysed_level": "31.90 m"}),
        (BASEMENT, {"M_EH": None}),
    ],
)
def test_what_the_rules_cannot_decide_is_incomplete(design, changes):
    assert audit(design, **changes).verdict == "incomplete"


def test_a_ring_shares_its_tension_by_area():
    element = audit(ROUND, M_thermal="0 kN.m/m", inner_x="HA12 e=20cm")
    stresses = [result(element, "tanks.wall.steel_stress", f"full_x.{side}").value for side in ("inside", "outside")]
    # 10 kN/m3 x 4.5 m x 6.125 m over 5.655 + 11.310 cm2/m.
    assert [stress.m_as("MPa") for stress in stresses] == pytest.approx([162.5, 162.5], abs=0.05)


def test_a_single_layer_serves_the_other_face_with_its_small_depth():
    thin = {"h": "15 cm", "cover": "3 cm", "outer": "none", "inner": "HA10 e=10cm", "method": "given"}
    idle = {"direction": "y", "Mser": "0 kN.m/m"}
    design = POOL | thin | {"structure": "tank", "tension": "5 kN/m", "Mser": "6 kN.m/m", "Vu": "10 kN/m"}
    assert audit(design, cases=[{}, idle]).verdict == "pass"
    assert "tanks.wall.steel_stress" in failed(audit(design, cases=[{"positive_face": "outer"}, idle]))


def test_the_span_moment_of_a_fixed_panel_is_increased():
    assert "tanks.wall.steel_stress" not in failed(audit(POOL, Mser="16 kN.m/m"))
    assert "tanks.wall.steel_stress" in failed(audit(POOL, Mser="16 kN.m/m", fixed_span=True))


def test_only_the_doubtful_increases_of_the_steel_limit_are_flagged():
    def doubtful(rules, **changes):
        found = result(audit(ROUND, rules, **changes), "tanks.wall.steel_stress", "full_x.inside")
        return bool(found.unconfirmed_rules)

    assert (doubtful("tanks@1998"), doubtful("tanks@1998", watertightness="C_bonded")) == (False, True)
    assert (doubtful("tanks@1990"), doubtful("tanks@1990", inner_x="HA16 e=18cm")) == (True, False)


def test_the_drawings_of_a_pool_wall():
    drawn = POOL | {"anchorages": "none", "laps": "none", "bends": "none", "ties": "none", "top_tie": "4HA12"}
    assert missing(audit(drawn, stages=["drawings"])) == {"lapped_share"}
    assert audit(drawn, stages=["drawings"], lapped_share=0.5).verdict == "pass"
    assert failed(audit(drawn, stages=["drawings"], lapped_share=0.5, Mser="1 kN.m/m")) == {"tanks.wall.lap_stagger"}


def test_a_lined_basement_follows_bael():
    lined = RAFT | {"system": "lined", "inner": "HA10 e=22cm", "outer": "HA14 e=15cm"}
    assert failed(audit(lined)) == {"tanks.section.bael_steel_stress"}
    assert audit(lined, environment="indoor", cracking="FPP").verdict == "pass"
    assert "tanks.strength.bending" in failed(audit(lined, environment="indoor", cracking="FPP", inner="HA8 e=20cm"))


@pytest.mark.parametrize(
    ("old", "new", "changed", "added", "removed"),
    [
        ("tanks@1990", "tanks@1998", "wall.steel_stress_limit", "raft.shrinkage_steel", "pool.casting_strips"),
        ("tanking@1987", "tanking@2000", "water.levels", "wall.coated_face_cover", "wall.min_steel.per_face"),
    ],
)
def test_diff_lists_what_an_edition_changes(cli, old, new, changed, added, removed):
    run = cli("diff", old, new, "--format", "json")
    assert (run.code, run.err) == (0, "")
    changes = {one["rule"]: one["change"] for one in json.loads(run.out)["changes"]}
    pack = old.partition("@")[0]
    assert [changes[f"{pack}.{rule}"] for rule in (changed, added, removed)] == ["changed", "added", "removed"]
    assert all(rule.startswith(f"{pack}.") for rule in changes)


SMALL = ROUND | {"radius": "2.50 m", "liquid_depth": "2 m", "h": "14 cm", "cover": "3 cm", "M_thermal": "0 kN.m/m"}
SMALL |= dict.fromkeys(("inner_x", "inner_y", "outer_x", "outer_y"), "HA8 e=12cm")
LIGHT = RAFT | {"bearing_points": [{"G": "700 kN", "tributary_area": "30 m2"}]}


@pytest.mark.parametrize(
    ("design", "editions", "verdicts", "rule", "cause"),
    [
        (SMALL, "tanks@1990 tanks@1998", ("pass", "fail"), "tanks.wall.min_thickness", "tanks.wall.min_thickness"),
        (LIGHT, "tanking@1987 tanking@2000", ("fail", "pass"), "tanking.stability.uplift", "tanking.water.levels"),
    ],
)
def test_impact_names_the_rule_that_turns_a_verdict(cli, tmp_path, design, editions, verdicts, rule, cause):
    (tmp_path / "design.yaml").write_text(json.dumps({"ferrule": 1, "elements": [design]}), encoding="utf-8")
    old, new = editions.split()
    run = cli("impact", tmp_path / "design.yaml", "--from", old, "--to", new, "--format", "json")
    assert (run.code, run.err) == (0, "")
    (element,) = json.loads(run.out)["elements"]
    (turned,) = (one for one in element["changes"] if one["rule"] == rule)
    assert (element["from"], element["to"]) == (turned["from"]["status"], turned["to"]["status"]) == verdicts
    assert cause in {one["rule"] for one in turned["causes"]}
