"""Elements audited in batches get the very results that each gets alone."""

import dataclasses
import json
import sys
from collections import Counter

import pytest

import ferrule
from ferrule.audit.auditor import audit_designs
from ferrule.audit.bulk import element_audits
from ferrule.audit.tally import tally_of
from ferrule.cli import checking
from ferrule.knowledge.library import Library
from ferrule.knowledge.model import STAGES
from ferrule.report.formats import rendered
from random_designs import SAMPLES, varied_design
from spreadsheets import HEADER, SAMPLE, sample_rows, write_csv

UNORDERED = ("assumptions", "unconfirmed_rules", "given", "governing")


def comparable(result):
    """What a result rests on is listed in the order in which it was met."""
    return dataclasses.replace(result, **{name: set(getattr(result, name)) for name in UNORDERED})


@pytest.fixture(scope="module", params=SAMPLES)
def audited(request):
    design = varied_design(request.param, copies=12, share=0.15)
    return design, audit_designs([design], STAGES, False)


def test_any_design_gives_finite_figures_and_a_clause_for_each_result(audited):
    def refuse(constant):
        raise AssertionError(constant)

    report = json.loads(rendered(audited[1], "json", "fr"), parse_constant=refuse)
    assert all(result["clause"] for element in report["elements"] for result in element["results"])
    words = set(rendered(audited[1], "text", "en").lower().split())
    assert not words & {"nan", "inf", "-inf"}


def test_each_result_is_the_same_to_the_last_bit(audited):
    design, alone = audited
    for one, other in zip(element_audits([design], STAGES, False, lambda _: None), alone.elements, strict=True):
        assert list(map(comparable, one.results)) == list(map(comparable, other.results)), one.id
        assert (one.id, one.verdict) == (other.id, other.verdict)


def test_the_tally_counts_them(audited):
    design, alone = audited
    tally = tally_of([design], STAGES, False, lambda _: None)
    assert [verdict for _, _, verdict in tally.verdicts] == [one.verdict for one in alone.elements]
    assert tally.warnings == sum(one.warnings for one in alone.elements)
    assert tally.to_confirm == sum(one.to_confirm for one in alone.elements)
    assert tally.assumptions == Counter(each for one in alone.elements for each in one.assumptions)
    stops = (
        {(result.rule, result.status) for result in one.results if result.status not in ("pass", "not_applicable")}
        for one in alone.elements
    )
    assert {key: one.elements for key, one in tally.concerns.items()} == Counter(key for own in stops for key in own)


@pytest.fixture
def many(tmp_path):
    """67 copies of the sample's three slabs, one of which fails; the last copy has no imposed load."""
    rows = sample_rows()
    slabs = [[f"{row[0]}-{n}", *row[1:]] for n in range(67) for row in rows[HEADER + 1 :]]
    slabs[-1][rows[HEADER].index("q (kN/m²)")] = ""
    return write_csv(tmp_path / "a.csv", rows[: HEADER + 1] + slabs)


def test_a_large_file_is_summed_up(cli, many):
    run = cli("check", many)
    lines = [" ".join(line.split()) for line in run.out.splitlines()]
    assert run.code == 1
    for start in ("FAIL: 67 elements — P2-0,", "INCOMPLETE: 1 element — P3-66", "PASS: 133 elements", "67 P2-0 1.0"):
        assert any(line.startswith(start) for line in lines), run.out
    assert "P1-9 " not in run.out
    assert "--element P2-0" in run.out


def test_strict_holds_in_a_summary(cli):
    assert "PASS: 2 elements" in cli("check", SAMPLE, "--detail", "summary").out
    assert "INCOMPLETE: 2 elements" in cli("check", SAMPLE, "--detail", "summary", "--strict").out


def test_json_lines_hold_the_json_report(cli, monkeypatch):
    whole = json.loads(cli("check", SAMPLE, "--format", "json").out)
    header, *elements, last = map(json.loads, cli("check", SAMPLE, "--format", "jsonl").out.splitlines())
    assert header | last | {"elements": elements} == whole
    monkeypatch.setattr(checking, "MANY", 1)
    run = cli("check", SAMPLE, "--format", "jsonl")
    _, *streamed, last = map(json.loads, run.out.splitlines())
    assert (run.code, last) == (1, {"verdict": "fail"})
    assert [one["value"] for one in streamed[1]["results"]] == [one["value"] for one in elements[1]["results"]]


def test_streamed_csv_with_a_progress_bar(cli, monkeypatch, tmp_path):
    def without_remarks(text):
        return [line.split(";")[:16] for line in text.splitlines()]

    monkeypatch.setattr(checking, "MANY", 1)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    monkeypatch.setenv("TERM", "xterm")
    assert "Vérification" in cli("check", SAMPLE, "-o", tmp_path / "r.csv", "--lang", "fr").err
    streamed = (tmp_path / "r.csv").read_text(encoding="utf-8")
    assert without_remarks(streamed) == without_remarks(ferrule.render(ferrule.check(SAMPLE), "csv"))


def test_the_random_designs_cover_every_type():
    drawn = {one.shape.name for name in SAMPLES for one in varied_design(name, copies=1, share=0).elements}
    assert drawn == {name for editions in Library().packs().values() for name in editions[-1].types}
