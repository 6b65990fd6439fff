"""Walls, precast panels and forms under BAEL: what must never pass, and sums done apart from the rules."""

import math
import random
import re

import pytest

import ferrule
from designs import EXAMPLES, audit, example_elements, failures, missing, result

SAMPLES = example_elements("walls.yaml")
PLAIN, GABLE, BRACING, UNDER_BEAM = (SAMPLES[name] for name in ("V1", "V2", "V3", "V4"))
PANEL = {key: value for key, value in SAMPLES["PF1"].items() if key not in ("cracking", "braced")}
FORM = {
    key: value
    for key, value in SAMPLES["B1"].items()
    if key not in ("concrete", "steel", "environment", "cracking", "cover", "braced")
}
RIBBED = PANEL | {
    "h": "19 cm",
    "web": "8 cm",
    "rib_share": "20 %",
    "vertical_rib_spacing": "2 m",
    "perimeter_tie": None,
}
RIBBED |= {"horizontal_rib_distance": "2.6 m"}
RIBBED |= {
    "ribs": [
        {"role": role, "width": "10 cm", "depth": "19 cm", "bars": "2HA8"} for role in ("perimeter", "intermediate")
    ]
}
MID_HEIGHT = ("walls.cast.axial_mid_height", "cases[1]")


def limit_load(h, lf, fc28, steel):
    """In kN/m, from m, MPa and m²/m, for loading between 28 and 90 days."""
    slenderness = lf * math.sqrt(12) / h
    if not steel:
        alpha = 0.65 / (1 + 0.2 * (slenderness / 30) ** 2)
    elif slenderness <= 50:
        alpha = 0.85 / (1 + 0.2 * (slenderness / 35) ** 2)
    else:
        alpha = 0.6 * (50 / slenderness) ** 2
    return 1000 * alpha / 1.1 * ((h - 0.02) * min(fc28, 40) / 1.35 + steel * 500 / 1.15)


def seeded_wall(seed):
    draw = random.Random(seed)
    h, height, fc28 = draw.choice([0.16, 0.18, 0.2, 0.25]), draw.uniform(2.4, 3.6), draw.choice([25, 30, 35, 50])
    capacity = limit_load(h, height, fc28, 2 * 3.85e-4)
    wall = PLAIN | {
        "h": f"{h} m",
        "height": f"{height:.6f} m",
        "concrete": None,
        "fc28": f"{fc28} MPa",
        "ends": "pinned",
    }
    load = capacity * draw.uniform(0.3, 0.95)
    return wall | {"reinforced": True, "mesh": "ST 40 C", "Nu": f"{load:.3f} kN/m"}, load, capacity, (h, height, fc28)


@pytest.mark.parametrize("rules", ["bael", "bael@1991"])
def test_the_samples_pass(rules):
    assert ferrule.check(EXAMPLES / "walls.yaml", rules=rules).verdict == "pass"


@pytest.mark.parametrize("element", [GABLE, PANEL, RIBBED])
def test_drawings_are_decided(element):
    assert audit(element, stages=["drawings"]).verdict == "pass"


@pytest.mark.parametrize("seed", range(4))
def test_a_wall_that_is_spoilt_never_passes(seed):
    wall, load, capacity, sizes = seeded_wall(seed)
    sound = audit(wall)
    assert sound.verdict == "pass"
    assert result(sound, *MID_HEIGHT).limit.m_as("kN/m") == pytest.approx(capacity)
    plain = result(audit(wall, reinforced=False), *MID_HEIGHT)
    assert plain.limit.m_as("kN/m") == pytest.approx(limit_load(*sizes, 0))
    for change in ({"mesh": "PAF R"}, {"mesh": "none"}, {"Nu": f"{10 * load:.0f} kN/m"}, {"cover": "0 cm"}):
        assert audit(wall, **change).verdict == "fail", change


@pytest.mark.parametrize("seed", range(2))
def test_bending_in_the_plane_agrees_with_a_sum_of_slices(seed):
    draw = random.Random(seed)
    force, moment = draw.randint(800, 1500), draw.randint(1500, 2500)
    step = 0.001
    slices = [(y, 0.5 if y < 0.15 else 0.15) for y in ((n + 0.5) * step for n in range(3650))]
    area = sum(width for _, width in slices) * step
    centre = sum(y * width for y, width in slices) * step / area
    inertia = sum((y - centre) ** 2 * width for y, width in slices) * step
    strips, bars = [], []
    for sign, edge in ((1, 3.65), (-1, 0)):
        stresses = [(y, width, force / area + sign * moment * (y - centre) / inertia) for y, width in slices]
        compressed = step * sum(stress > 0 for *_, stress in stresses)
        strip = [stress for y, _, stress in stresses if abs(y - edge) < min(1.9, 2 * compressed / 3)]
        strips.append(0.15 * sum(strip) / len(strip))
        tension = -step * sum(width * stress for _, width, stress in stresses if stress < 0)
        bars.append(tension / (50 / 1.15) - 3.78 * (3.65 - compressed))
    forces = {"Pu": f"{force} kN", "Mu_plane": f"{moment} kN.m", "Vu_plane": "100 kN"}
    found = audit(BRACING, Pg=None, Pq=None, M_wind=None, V_wind=None, **forces)
    assert result(found, *MID_HEIGHT).value.m_as("kN/m") == pytest.approx(max(strips), rel=0.005)
    # The rule puts the whole stiffener at the stress of the extreme fibre, which asks for a little more.
    required = result(found, "walls.cast.in_plane_tension", "cases[1]").limit.m_as("cm**2")
    assert max(bars) - 0.02 <= required <= 1.1 * max(bars) + 0.02


@pytest.mark.parametrize(
    ("element", "change", "rule"),
    [
        (PLAIN, {"cases": [{}, {"Nu": "6000 kN/m"}]}, "cast.axial_mid_height"),
        (PLAIN, {"loading_age": "before_28_days", "loading_day": "3 day"}, "cast.axial_mid_height"),
        (PLAIN, {"wall_role": "against_earth", "lateral_pressure": False, "mesh": "ST 25 C"}, "cast.earth_face"),
        (GABLE, {"skin": "none"}, "cast.exterior_skin_steel"),
        (GABLE, {"cover": "2 cm"}, "cast.exterior_cover"),
        (GABLE, {"h": "14 cm"}, "cast.exterior_thickness"),
        (GABLE, {"slip_formed": True, "cover": "4 cm"}, "slipform.max_cover"),
        (BRACING, {"end_steel": None}, "cast.in_plane_tension"),
        (BRACING, {"V_wind": "-1150 kN"}, "cast.in_plane_shear.steel"),
        (BRACING, {"M_wind": "-13325 kN.m"}, "cast.axial_mid_height"),
        (BRACING, {"stiffener_depth": "40 cm"}, "cast.stiffener_effective"),
        (UNDER_BEAM, {"Ru": "1100 kN"}, "cast.axial_under_floor"),
        (UNDER_BEAM, {"Ru_clearance": "0 m"}, "cast.axial_mid_height"),
        (UNDER_BEAM, {"fire_rating": "2 h"}, "cast.fire"),
        (PANEL, {"mesh": "none"}, "precast.min_fabric"),
        (PANEL, {"cover": "0 cm"}, "precast.cover"),
        (PANEL, {"handling_age": "1 day"}, "precast.lifting_loop_anchorage"),
        (
            PANEL | {"concrete": "C50/60", "handling_age": "28 day"},
            {"lifting_loops": [PANEL["lifting_loops"][0] | {"anchorage": "10 cm"}]},
            "precast.lifting_loop_anchorage.hook",
        ),
        (PANEL, {"length": "8 m"}, "precast.lifting_loop_capacity.weight"),
        (PANEL, {"lifting_loops": [PANEL["lifting_loops"][0] | {"F": "270 kN"}]}, "precast.lifting_loop_capacity"),
        (RIBBED, {"ribs": [rib | {"bars": "2HA6"} for rib in RIBBED["ribs"]]}, "precast.rib_steel_standard"),
        (RIBBED, {"ribs": [rib | {"bars": "2HA25"} for rib in RIBBED["ribs"]]}, "precast.cover.rib"),
        (RIBBED, {"height": "5 m", "middle_rib": False}, "precast.rib_layout.tall_panel"),
        (FORM, {"filling_rate": "20 m/h"}, "formwork.pressure.rated"),
        (FORM, {"form_placing": "from_base"}, "formwork.pressure.rated"),
    ],
)
def test_defects_fail(element, change, rule):
    assert f"walls.{rule}" in {name for name, _ in failures(audit(element, **change))}


@pytest.mark.parametrize(
    ("element", "change"),
    [
        (PLAIN, {"Mu": "13 kN.m/m"}),
        (PLAIN, {"height": "4.5 m"}),
        (PLAIN, {"length": "70 cm"}),
        (PLAIN, {"braced": False}),
        (PLAIN, {"ends": "cantilever"}),
        (PLAIN, {"wall_role": "against_earth"}),
        (PLAIN, {"lateral_pressure": True}),
        (PLAIN, {"fire_rating": "1 h"}),
        (PLAIN, {"held_sides": 3}),
        (PLAIN, {"loaded_areas": [{"Fu": "900 kN"}]}),
        (PLAIN, {"Nu": "6000 kN/m", "cases": [{"Pu": "100 kN"}]}),
        (GABLE, {"skin": None}),
        (BRACING, {"situation": "accidental"}),
        (BRACING, {"Mu": "1 kN.m/m"}),
        (BRACING, {"stiffener_depth": "20 m", "Pg": "5000 kN", "mesh": "ST 40 C"}),
        (BRACING, {"wall_openings": [{"width": "2 m"}]}),
        (PANEL, {"load_bearing": True}),
        (PANEL, {"lifting_loops": None}),
        (PANEL, {"panel_openings": [{"width": "2 m", "height": "4 m"}]}),
        (FORM, {"slump": "20 cm"}),
        (FORM, {"form_mix": "autoplaçant"}),
    ],
)
def test_what_the_rules_cannot_judge_is_incomplete(element, change):
    assert audit(element, **change).verdict == "incomplete"


def test_shear_beyond_the_waiver_is_designed():
    found = audit(BRACING, V_wind="600 kN", mesh="ST 50 C")
    assert result(found, "walls.cast.in_plane_shear", "cases[1]").status == "fail"
    assert result(found, "walls.cast.in_plane_shear.steel", "cases[1]").status == "pass"
    assert found.verdict == "pass"


@pytest.mark.parametrize("element", [PLAIN, GABLE])
def test_one_description_serves_both_codes(element):
    assert audit(element, "ec2", exposure_class="XC1").verdict == "pass"


@pytest.mark.parametrize("element", [BRACING, UNDER_BEAM])
def test_eurocode_2_does_not_overlook_loads_that_it_cannot_read(element):
    found = audit(element, "ec2", exposure_class="XC1", ends="pinned", mesh="ST 40 C")
    assert found.verdict == "incomplete"
    assert "Nu" in missing(found)


@pytest.mark.parametrize(
    "change",
    [
        {"Nu": None, "Nu_uniform": "9000 kN/m", "cases": [{"Nu": "300 kN/m"}]},
        {"Nu": None, "Pu": "90000 kN", "cases": [{"Nu": "300 kN/m"}]},
        {"cases": [{}, {"Pu": "90000 kN"}]},
        {"cases": [{}, {"Pg": "900 kN", "Pq": "0 kN", "M_wind": "9000 kN.m", "V_wind": "90 kN"}]},
        {"cases": [{}, {"Ru": "9000 kN", "Ru_width": "30 cm", "Ru_clearance": "1 m"}]},
        {"lateral_pressure": True},
        {"wall_role": "against_earth"},
        {"loading_age": "before_28_days"},
        {"loading_day": "2 day"},
    ],
    ids=str,
)
def test_a_load_that_eurocode_2_does_not_read_never_passes(change):
    assert audit(PLAIN, "ec2", exposure_class="XC1", **change).verdict == "incomplete"


@pytest.mark.parametrize("change", [{"stiffener_depth": "20 cm"}, {"wall_openings": [{"height": "2 m"}]}], ids=str)
def test_eurocode_2_holds_a_side_only_by_a_real_return_of_a_full_wall(change):
    held = PLAIN | {"exposure_class": "XC1", "height": "4.5 m", "length": "2.5 m", "held_sides": 2}
    assert audit(held, "ec2").verdict == "pass"
    assert audit(held, "ec2", **change).verdict == "incomplete"


@pytest.mark.parametrize("steel", [{"skin": "PAF V"}, {"end_steel": "4HA20"}], ids=str)
def test_eurocode_2_checks_the_cover_of_all_steel(steel):
    assert audit(PLAIN, "ec2", exposure_class="XC1", cover="3 cm", **steel).verdict == "pass"
    assert audit(PLAIN, "ec2", exposure_class="XC1", cover="1 cm", **steel).verdict == "fail"


def test_a_reaction_asks_for_the_load_that_may_go_with_it():
    assert missing(audit(UNDER_BEAM, Nu_uniform=None)) == {"Nu_uniform"}


@pytest.mark.parametrize("language", ["fr", "en"])
@pytest.mark.parametrize("kind", ["wall", "precast_panel", "wall_formwork", "retaining_wall"])
def test_a_template_filled_with_its_own_examples_passes(cli, tmp_path, kind, language):
    def filled(line):
        blank = re.fullmatch(r"(    \w+:) +# .*?(?: — (?:e\.g\.|ex\.)\s?: (.+?)| — ([^—|]+) \|.*?)(?: — .*)?", line)
        return f"{blank[1]} {blank[2] or blank[3]}" if blank else line

    path = tmp_path / "new.yaml"
    template = cli("new", kind, "--rules", "bael", "--lang", language).out
    path.write_text("\n".join(map(filled, template.splitlines())), encoding="utf-8")
    assert ferrule.check(path).verdict == "pass"


def test_a_surveyed_wall_is_decided_on_site():
    survey = dict.fromkeys(("distance_error", "thickness_error", "axis_offset", "face_offset", "drift"), "5 mm")
    survey |= {"out_of_plumb": "5 mm", "stacked_h": "16 cm"}
    site = {"cement": "350 kg/m3", "slump": "12 cm", "wall_finish": "élémentaire", "samples": ["34 MPa"] * 3}
    assert audit(PLAIN, stages=["site"], wall_survey=survey, **site).verdict == "pass"
    assert audit(PLAIN, stages=["site"], wall_survey=survey | {"drift": "7 cm"}, **site).verdict == "fail"
    assert audit(PLAIN, stages=["site"], **site).verdict == "incomplete"
