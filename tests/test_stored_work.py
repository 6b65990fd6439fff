"""What users stored with the first release still opens. Where it knew the type, expected results are its own."""

import json

import pytest

import ferrule
from designs import FLOOR, ROOT, SLAB, example_elements, failures, result

STORED = ROOT / "tests" / "stored"
PACKS = STORED / "packs"


def audit(pack, rules, *elements):
    design = {"elements": [{"id": f"E{number}", **one} for number, one in enumerate(elements)]}
    return ferrule.check(design, rules=rules, rules_dirs=PACKS / pack)


@pytest.mark.parametrize("pack", ["office", "walls", "beams"])
def test_a_stored_pack_is_still_right(cli, pack):
    assert [cli(command, PACKS / pack).code for command in ("lint", "test")] == [0, 0]


def test_a_rule_for_a_shared_kind_keeps_its_results():
    (slab,) = ferrule.check(FLOOR, rules_dirs=PACKS / "office").elements
    assert {rule for rule, _ in failures(slab)} == {"office.strip.stocky"}
    assert result(slab, "office.strip.stocky", "span_x").utilisation == pytest.approx(4.30 / 0.18 / 23)
    assert not any("set aside" in gap.say("en") for gap in slab.not_checked)


def test_in_a_later_type_it_runs_or_is_listed_as_not_checked():
    (stair,) = audit("office", "bael", example_elements("building.yaml")["E1"]).elements
    assert {rule for rule, _ in failures(stair)} == {"office.strip.thick"}
    assert any("office.strip.stocky is set aside" in gap.say("en") for gap in stair.not_checked)


def test_a_pack_keeps_the_names_that_now_ship():
    ladders = [{"type": "stair", "rise": "18 cm", "ends": ends} for ends in ("closed", "open")]
    found = audit("walls", "walls", *ladders, SLAB)
    assert [element.verdict for element in found.elements] == ["pass", "fail", "pass"]
    assert result(found.elements[1], "walls.cast.in_plane_shear").utilisation == pytest.approx(18 / 17)
    assert any("'shipped_stair'" in notice.say("en") for notice in found.notices)


def test_the_shipped_namesakes_still_work():
    building = example_elements("building.yaml")
    elements = [building["E1"] | {"type": "shipped_stair"}, building["R1"] | {"type": "shipped_raft"}, building["V1"]]
    assert [element.verdict for element in audit("walls", "walls", *elements).elements] == ["pass"] * 3


def test_a_pack_still_covers_a_type_that_a_shipped_one_now_covers():
    beams = audit("beams", "beams", *({"type": "beam", "b": "25 cm", "h": h} for h in ("50 cm", "49 cm"))).elements
    assert [beam.verdict for beam in beams] == ["incomplete", "fail"]
    assert [result(beam, "beams.beam.deep").utilisation for beam in beams] == pytest.approx([1, 50 / 49])


def test_a_stored_review_still_holds(cli):
    review = STORED / "thin_floor.review.yaml"
    report = json.loads(cli("check", STORED / "thin_floor.yaml", "--review", review, "--format", "json").out)
    assert report["stale_answers"] == []
    assert report["elements"][0]["waived"] == review.read_text(encoding="utf-8").count("answer: waived")
