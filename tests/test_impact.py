"""Which results `impact` says that a change of rules moves."""

import json

import pytest

from designs import SLAB

STRESS, STRESS_LIMIT = "bael.cracking.steel_stress", "bael.cracking.steel_stress_limit"
CRACKED = SLAB | {"cracking": "FP", "Mu_x": "18.5 kN.m/m", "Mser_x": "13 kN.m/m"}
STRONG = CRACKED | {"cracking": "FTP", "concrete": "C50/60", "bottom": "HA8 e=13cm", "top": "HA8 e=15cm"}
STRONG |= {"Mser_x": "11.85 kN.m/m"}


@pytest.fixture
def design(tmp_path):
    def write(name="design", **elements):
        listed = [{"id": key, **element} for key, element in elements.items()]
        (tmp_path / f"{name}.yaml").write_text(json.dumps({"ferrule": 1, "elements": listed}), encoding="utf-8")
        return tmp_path / f"{name}.yaml"

    return write


@pytest.fixture
def impact(cli):
    def run(old, new, *files):
        done = cli("impact", *files, "--from", old, "--to", new, "--format", "json")
        assert (done.code, done.err) == (0, "")
        return json.loads(done.out)["elements"]

    return run


@pytest.mark.parametrize(
    ("slab", "verdicts", "limits"),
    [(CRACKED, ("fail", "pass"), (201.6, 250)), (STRONG, ("pass", "fail"), (216, 211.2))],
)
def test_the_amendment_of_1999_turns_verdicts_both_ways(impact, design, slab, verdicts, limits):
    (element,) = impact("bael@1991", "bael@1999", design(D=slab))
    assert (element["from"], element["to"]) == verdicts
    stress = next(one for one in element["changes"] if (one["rule"], one["at"]) == (STRESS, "span_x"))
    assert (stress["from"]["status"], stress["to"]["status"]) == verdicts
    assert [stress[side]["limit"]["magnitude"] for side in ("from", "to")] == pytest.approx(limits, abs=0.05)
    assert {cause["rule"] for one in element["changes"] for cause in one["causes"]} == {STRESS_LIMIT}


def test_the_worst_comes_first_across_files(impact, design):
    files = design("first", same=SLAB, better=CRACKED), design("second", worse=STRONG)
    worse, better, same = impact("bael@1991", "bael@1999", *files)
    assert [one["id"] for one in (worse, better, same)] == ["worse", "better", "same"]
    assert [one["to"]["status"] for one in worse["changes"]] == ["fail", "fail", "pass", "pass"]
    assert same["changes"] == []


def test_the_text_names_the_clause_that_moved_each_result(cli, design):
    out = cli("impact", design(D=CRACKED, E=SLAB), "--from", "bael@1991", "--to", "bael").out
    assert "Verdicts that change: 1 of 2." in out and "D — Solid slab: FAIL → PASS" in out
    assert f"A.4.5,33 et A.4.5,34: Steel stress limit in service [{STRESS_LIMIT}]" in out


def test_two_codes_are_paired_by_subject(impact, design):
    (element,) = impact("bael", "ec2", design(D=SLAB | {"exposure_class": "XC1"}))
    subjects = {one["subject"]: one for one in element["changes"]}
    for subject in ("cover", "bending", "shear", "minimum_steel", "spacing", "deflection"):
        assert [subjects[subject][side]["rule"].split(".")[0] for side in ("from", "to")] == ["bael", "ec2"]
    # XC1 in class S4 asks 15 mm, and the allowance for deviation is 10 mm.
    cover = element["changes"][0]
    assert (cover["subject"], cover["to"]["status"], cover["to"]["limit"]["magnitude"]) == ("cover", "fail", 25)


def test_what_the_new_code_asks_for_is_named(impact, design):
    (element,) = impact("bael", "ec2", design(D=SLAB))
    assert (element["to"], element["changes"][0]["to"]["missing"]) == ("incomplete", ["exposure_class"])


def test_a_bad_design_is_refused_and_never_overwritten(cli, design):
    sides = ("--from", "bael@1991", "--to", "bael")
    run = cli("impact", design(D=SLAB | {"h": 18}), *sides)
    assert (run.code, "The unit is missing" in run.err) == (2, True)
    good = design(D=SLAB)
    assert cli("impact", good, *sides, "-o", good, "--format", "json").code == 2
    assert json.loads(good.read_bytes())["ferrule"] == 1
