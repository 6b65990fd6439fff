"""Tanks and tanked basements as whole elements, and across the editions of their rules."""

import json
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
IDLE = [{"direction": way, "Mser": "0 kN.m/m", "tension": "0 kN/m", "Vu": "0 kN/m"} for way in "xy"]
NO_MOMENT = {"Mser": "0 kN.m/m", "Mu": "0 kN.m/m"}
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


@pytest.mark.parametrize("older", [False, True])
@pytest.mark.parametrize("name", SAMPLES)
def test_no_element_survives_the_loss_of_its_steel_or_cover_or_ten_times_its_load(name, older):
    design = SAMPLES[name]
    rules = {"tank": "tanks@1990", "tanking": "tanking@1987"}[design["type"]] if older else "bael"
    mats = design.keys() & STEEL
    assert audit(design, rules, **dict.fromkeys(mats, "HA6 e=26cm")).verdict == "fail"
    assert audit(loaded(design, 10), rules).verdict != "pass"
    if not older:
        assert audit(design, **dict.fromkeys(mats, "none")).verdict == "fail"
        assert audit(design, cover_outer="5 mm").verdict == "fail"
        assert audit(design, cover="5 mm", cover_outer="4 cm").verdict == "fail"


@pytest.mark.parametrize("name", ["R1-paroi", "R1-couverture", "SS2-voile"])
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
        (FLOOR, {"cases": IDLE}),
        (FLOOR, {"positive_face": "outer", "cases": FLOOR["cases"][:2], "outer": "HA12 e=12cm"}),
        (ROOF, {"tension": "-1500 kN/m"}),
        (ROOF, {"cases": [{"direction": way} for way in "xy"], "M_thermal": "5 kN.m/m"} | NO_MOMENT),
        (SHAFT, {"M_wind": "9000 kN.m"}),
        (RAFT, {"cases": [case | {"V_w": "0 kN/m"} for case in RAFT["cases"]]}),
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


@pytest.mark.parametrize(
    ("design", "changes", "rule"),
    [
        (FLOOR, {"M_thermal": "30 kN.m/m"}, "tanks.wall.steel_stress"),
        (ROOF, {"M_thermal": "25 kN.m/m"}, "tanks.strength.bending"),
        (ROUND, {"water_head": "2 m", "G_empty": "2400 kN", "plan_area": "133 m2"}, "tanks.stability.uplift"),
        (ROOF, {"outer": "HA25 e=20cm"}, "tanks.strength.bael_diameter"),
        (SHAFT, {"M_wind": "1000 kN.m", "inner": "HA8 e=25cm", "outer": "HA8 e=25cm"}, "tanks.tower.min_steel"),
        (
            SHAFT,
            {"M_wind": "1000 kN.m", "inner": "HA6 e=25cm", "outer": "none", "small_tower": True},
            "tanks.tower.min_steel.compressed",
        ),
        (BASEMENT, {"G": "300 kN", "tributary_area": "30 m2"}, "tanking.stability.uplift"),
        (BASEMENT, {"tension_Q": "-5500 kN/m"}, "tanks.wall.concrete_compression"),
        (BASEMENT, {"outer": "HA25 e=60cm"}, "tanks.strength.bael_spacing"),
        (
            BASEMENT,
            {"inner": None, "inner_x": "none", "inner_y": "HA10 e=15cm"},
            "tanks.section.bael_distribution_steel",
        ),
    ],
)
def test_an_unsafe_design_fails(design, changes, rule):
    assert rule in failed(audit(design, **changes))


def test_a_basement_wall_is_checked_under_its_largest_compression():
    element = audit(BASEMENT, tension_G="-300 kN/m", tension_Q="-100 kN/m")
    found = result(element, "tanks.strength.moderate_compression", "cases[1].outside.uls_pressed")
    assert (element.verdict, found.value.m_as("kN/m")) == ("pass", pytest.approx(1.35 * 300 + 1.5 * 100))


def test_a_thermal_moment_does_not_ease_the_laps_of_a_ring():
    element = audit(ROUND, stages=["drawings"], M_thermal="40 kN.m/m", lapped_share=0.5)
    assert result(element, "tanks.wall.lap_stagger").status == "fail"


def test_a_ring_shares_its_tension_by_area():
    element = audit(ROUND, M_thermal="0 kN.m/m", inner_x="HA12 e=20cm")
    stresses = [result(element, "tanks.wall.steel_stress", f"full_x.{side}").value for side in ("inside", "outside")]
    # 10 kN/m3 x 4.5 m x 6.125 m over 5.655 + 11.310 cm2/m.
    assert [stress.m_as("MPa") for stress in stresses] == pytest.approx([162.5, 162.5], abs=0.05)


def test_a_single_layer_serves_the_other_face_with_its_small_depth():
    thin = {"h": "15 cm", "cover": "3 cm", "outer": "none", "inner": "HA10 e=10cm", "method": "given"}
    idle = {"direction": "y", "Mser": "0 kN.m/m"}
    design = (
        POOL | thin | {"structure": "tank", "tension": "5 kN/m", "Mser": "6 kN.m/m", "Vu": "10 kN/m", "M_thermal": None}
    )
    assert audit(design, cases=[{}, idle]).verdict == "pass"
    assert "tanks.wall.steel_stress" in failed(audit(design, cases=[{"positive_face": "outer"}, idle]))


def test_the_span_moment_of_a_fixed_panel_is_increased():
    assert "tanks.wall.steel_stress" not in failed(audit(POOL, Mser="14 kN.m/m"))
    assert "tanks.wall.steel_stress" in failed(audit(POOL, Mser="14 kN.m/m", fixed_span=True))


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
