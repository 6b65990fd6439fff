"""People's answers: what they change, when they go stale, and that they are never lost."""

import datetime
import json
import re
from pathlib import Path

import openpyxl
import pytest
import yaml

import ferrule
from designs import FLOOR, example_elements, result
from ferrule.knowledge.schemas import validator
from shelves import check, rule, write_pack

THICKNESS, COVER, DRAWINGS = "bael.slab.thickness_other_needs", "bael.cover.exposure", "bael.slab.support_details"
LOADS = "loads.live.other_cases"
THIN_COVER = ("cover: 2 cm", "cover: 0.8 cm")


class Office:
    """A design and its checklist, filled in as a person would."""

    def __init__(self, cli, ending):
        self.cli, self.design, self.review = cli, Path("floor.yaml"), Path(f"review.{ending}")
        self.design.write_bytes(FLOOR.read_bytes())

    def edit(self, old, new):
        self.design.write_text(self.design.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")

    def renew(self, *words):
        return self.cli("checklist", self.design, "-o", self.review, *words)

    def answer(self, rule_id, answer, name="Bureau A", remark=None):
        written = {"answer": answer, "name": name, "date": datetime.date(2026, 3, 2), "remark": remark}
        if self.review.suffix == ".yaml":
            document = yaml.safe_load(self.review.read_bytes())
            next(entry for entry in document["answers"] if entry["rule"] == rule_id).update(written)
            self.review.write_text(yaml.safe_dump(document, allow_unicode=True), encoding="utf-8")
            return
        book = openpyxl.load_workbook(self.review)
        header, *rows = book.worksheets[0].iter_rows()
        columns = {cell.value.lower(): index for index, cell in enumerate(header)}
        row = next(row for row in rows if row[columns["rule"]].value == rule_id)
        for key, value in written.items():
            row[columns[key]].value = value
            # These cells are formatted as text, so a spreadsheet program takes no formula in them.
            row[columns[key]].data_type = row[columns[key]].data_type.replace("f", "s")
        book.save(self.review)

    def check(self, *words):
        return self.cli("check", self.design, "--review", self.review, *words)

    def audit(self, **options):
        return ferrule.check(self.design, review=self.review, **options)

    def stored(self):
        if self.review.suffix == ".yaml":
            return self.review.read_text(encoding="utf-8")
        return str([list(sheet.values) for sheet in openpyxl.load_workbook(self.review).worksheets[:-1]])


@pytest.fixture(params=["xlsx", "yaml"])
def office(request, cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    office = Office(cli, request.param)
    assert office.renew().code == 0
    return office


@pytest.fixture
def waived(office):
    office.edit(*THIN_COVER)
    office.renew()
    assert office.check().code == 1
    office.answer(COVER, "Dérogation", remark="Enduit de 15 mm")
    return office


only_workbooks = pytest.mark.parametrize("office", ["xlsx"], indirect=True)


def test_confirming_every_clause_satisfies_strict_mode(office):
    assert office.check("--strict").code == 3
    office.answer(THICKNESS, "Confirmé")
    assert office.audit().elements[0].to_confirm == 1
    office.answer(LOADS, "confirmed")
    assert office.check("--strict").code == 0
    assert "Confirmed — Bureau A, 2026-03-02" in office.check().out


@pytest.mark.parametrize("rule_id", [THICKNESS, DRAWINGS])
def test_a_rejected_requirement_fails_whatever_its_stage(office, rule_id):
    office.answer(rule_id, "Rejeté")
    assert (office.check().code, result(office.audit().elements[0], rule_id).status) == (1, "fail")


def test_a_waived_failure_is_listed_and_counted_but_never_a_pass(waived):
    run = waived.check()
    assert (run.code, waived.check("--strict").code) == (0, 3)
    assert "WAIVED  Cover for the environment" in run.out and "Enduit de 15 mm" in run.out
    assert "Verdict: ACCEPTED WITH WAIVERS (0 warnings, 2 clauses to confirm, 1 waiver)" in run.out
    report = json.loads(waived.check("--format", "json").out)
    validator("result.schema.json").validate(report)
    (cover,) = (one for one in report["elements"][0]["results"] if one["rule"] == COVER)
    assert (cover["status"], cover["review"]["answer"], report["elements"][0]["waived"]) == ("fail", "waived", 1)
    assert re.search(rf'data-status="waived"[^>]*data-results="{COVER}@"', ferrule.render(waived.audit(), "html"))
    assert "Cover for the environment,,Waived" in waived.check("--format", "csv").out


def test_a_waiver_hides_no_other_failure_and_no_missing_input(waived):
    waived.edit("q: 2.5 kN/m2", "q: 25 kN/m2")
    assert (waived.check().code, waived.audit().elements[0].waived) == (1, 1)
    waived.edit("q: 25 kN/m2", "q:")
    assert waived.check().code == 3


def test_a_waiver_goes_stale_with_its_values_and_not_with_their_units(waived):
    waived.edit("0.8 cm", "8 mm")
    assert (waived.check().code, waived.audit().stale_answers) == (0, ())
    waived.edit("8 mm", "7.5 mm")
    run = waived.check()
    assert (run.code, f"Stale answer (the values have changed), not applied: D1, {COVER}" in run.out) == (1, True)
    waived.edit("7.5 mm", "2 cm")
    assert [one.changed for one in waived.audit().stale_answers] == ["gone"]


def test_an_answer_goes_stale_with_its_rule(waived):
    Path("own").mkdir()
    manifest = "{format: 1, id: own, title: {fr: O, en: O}, extends: bael, editions: {'1': {name: O}}}"
    Path("own/pack.yaml").write_text(manifest, encoding="utf-8")
    replacement = "- {id: bael.cover.exposure.minimum, replaces: true, value: 'max(tabulated, 5[mm])'}"
    Path("own/rules.yaml").write_text(replacement, encoding="utf-8")
    audit = waived.audit(rules_dirs="own")
    assert (audit.verdict, [one.changed for one in audit.stale_answers]) == ("fail", ["rule"])


def test_a_confirmation_is_tied_to_the_inputs_of_its_stage(office):
    office.answer(THICKNESS, "Confirmé")
    office.edit("    cover: 2 cm\n", "    cover: 2 cm\n    top_length_w: 1 m\n")
    assert office.audit().stale_answers == ()
    office.edit("h: 18 cm", "h: 17 cm")
    assert ([one.changed for one in office.audit().stale_answers], office.audit().elements[0].to_confirm) == (
        ["values"],
        2,
    )


def test_changing_an_input_does_not_turn_a_rejection_into_a_pass(office):
    office.answer(THICKNESS, "Rejeté")
    office.edit("h: 18 cm", "h: 19 cm")
    office.renew()
    assert office.check().code == 3
    office.answer(THICKNESS, "Confirmé")
    assert (office.check().code, office.audit().stale_answers) == (0, ())


@pytest.mark.parametrize("edit", [("ly: 4.35 m", "ly: 4.29 m"), ("id: D1", "id: D1a")], ids=["turned", "renamed"])
def test_a_rejection_follows_its_clause(office, edit):
    office.edit("ly: 5.60 m", "ly: 4.35 m\n    edge_w: restrained")
    office.renew()
    office.answer("bael.slab.edge_restraint_detail", "Rejeté")
    office.edit(*edit)
    assert office.check().code == 3
    office.renew()
    office.answer("bael.slab.edge_restraint_detail", "Confirmé")
    assert office.check().code == 0


def test_an_old_confirmation_never_overrides_a_later_rejection(office):
    office.answer(DRAWINGS, "Confirmé")
    office.edit("q: 2.5", "q: 2.4")
    office.renew()
    office.answer(DRAWINGS, "Rejeté")
    office.edit("q: 2.4", "q: 2.5")
    for _ in range(3):
        assert (office.check().code, [one.answer for one in office.audit().stale_answers]) == (3, ["rejected"])
        office.renew()


def test_a_waiver_leaves_the_undecided_part_of_its_check_to_be_decided(office):
    beam = example_elements("eurocode_frame.yaml")["B1"] | {"Tu": "9 kN.m", "torsion_bar_spacing": "25 cm"}
    office.design.write_text(
        json.dumps({"ferrule": 1, "rules": "ec2", "elements": [beam | {"links": "HA8 e=15cm 2 legs"}]})
    )
    office.renew()
    office.answer("ec2.torsion.resistance.steel", "Dérogation", remark="Vu")
    run = office.check()
    assert (run.code, "B1: torsion_steel" in run.out) == (3, True)


def test_one_waiver_does_not_serve_two_files(waived):
    Path("other.yaml").write_bytes(waived.design.read_bytes())
    run = waived.check("other.yaml")
    assert (run.code, "Several files" in run.err) == (2, True)


@only_workbooks
def test_a_checklist_without_its_second_sheet_is_still_one(waived):
    book = openpyxl.load_workbook(waived.review)
    del book["About"]
    book.worksheets[0].insert_rows(1)
    book.worksheets[0]["A1"] = "Affaire 12"
    book.save(waived.review)
    assert (waived.check().code, waived.cli("check", waived.design, "-o", waived.review).code) == (0, 2)
    assert "Checklist!1:1 would be lost" in waived.renew().err


def test_renewing_keeps_every_answer_and_remark(waived):
    waived.answer(THICKNESS, "Confirmé", remark="=1+1\nvu\u00a0: 👍")
    waived.answer(LOADS, None, name=None, remark="À revoir")
    before = waived.audit()
    assert waived.renew("--lang", "fr").code == 0
    assert waived.audit() == before
    waived.edit("id: D1", "id: D2")
    waived.renew()
    waived.renew()
    assert [one.changed for one in waived.audit().stale_answers] == ["gone", "gone"]
    assert all(waived.stored().count(words) == 1 for words in ("Enduit de 15 mm", "=1+1", "À revoir"))
    waived.edit("id: D2", "id: D1")
    waived.renew()
    assert waived.audit() == before


def test_answers_carry_from_one_form_to_the_other(waived):
    other = {".xlsx": "copy.yaml", ".yaml": "copy.xlsx"}[waived.review.suffix]
    assert waived.cli("checklist", waived.design, "--review", waived.review, "-o", other).code == 0
    assert ferrule.check(waived.design, review=other) == waived.audit()
    text = Path(other if other.endswith("yaml") else waived.review).read_text(encoding="utf-8")
    validator("review.schema.json").validate(yaml.load(text, yaml.BaseLoader))


@pytest.mark.parametrize(
    ("rule_id", "written", "message"),
    [
        (THICKNESS, ("confirmd",), "Did you mean 'Confirmed'?"),
        (THICKNESS, ("Confirmé", None), "name of the person"),
        (THICKNESS, ("Dérogation", "Bureau A", "Vu"), "confirmed or rejected"),
        (COVER, ("Dérogation",), "needs its reason"),
        (COVER, ("Confirmé",), "can only be waived"),
    ],
)
def test_a_bad_answer_is_named_and_kept(waived, rule_id, written, message):
    waived.answer(rule_id, *written)
    before = waived.review.read_bytes()
    for run in (waived.check(), waived.renew()):
        assert (run.code, message in run.err, rule_id in run.err) == (2, True, True), run.err
        assert re.match(r"review\.(yaml:\d+|xlsx: Checklist!H\d+): ", run.err), run.err
    assert waived.review.read_bytes() == before


@only_workbooks
def test_missing_data_cannot_be_answered_away(office):
    office.answer("bael.slab.end_support_weld", "Confirmé")
    assert "Only a clause to confirm or a failed check takes an answer" in office.check().err


@only_workbooks
def test_what_a_person_added_to_the_workbook_is_not_overwritten(waived):
    book = openpyxl.load_workbook(waived.review)
    book.worksheets[0].insert_cols(1)
    book.worksheets[0]["A5"] = "voir plan 12"
    book.create_sheet("Notes")["A1"] = "réunion"
    book.save(waived.review)
    assert waived.check().code == 0
    run = waived.renew()
    assert (run.code, "Checklist!A, Notes would be lost" in run.err) == (2, True)


@only_workbooks
def test_a_rejection_under_a_deleted_header_does_not_vanish(office):
    office.answer(THICKNESS, "Rejeté")
    book = openpyxl.load_workbook(office.review)
    book.worksheets[0].delete_rows(1)
    book.save(office.review)
    assert office.check()[::2] == (2, "review.xlsx: Checklist: The header row is missing.\n")


def test_no_other_report_overwrites_answers(waived):
    before = waived.review.read_bytes()
    assert waived.check("-o", waived.review).code == 2
    assert waived.cli("check", waived.design, "-o", waived.review).code == 2
    assert waived.renew("--format", "markdown").code == 2
    assert waived.review.read_bytes() == before


def test_a_file_that_is_no_checklist_is_neither_read_nor_overwritten(office):
    for content in (FLOOR.read_bytes(), b"PK\x03\x04 cut short", b""):
        office.review.write_bytes(content)
        assert (office.check().code, office.renew().code, office.review.read_bytes()) == (2, 2, content)
    assert office.cli("checklist", office.design, "-o", office.design).code == 2


def test_a_later_format_is_refused(cli, tmp_path):
    (tmp_path / "review.yaml").write_text("ferrule_review: 2\n", encoding="utf-8")
    assert "Unknown format '2'" in cli("check", FLOOR, "--review", tmp_path / "review.yaml").err


def test_a_review_stored_in_format_1_still_applies(tmp_path):
    """These fingerprints stand for those in users' files. If they stop matching, every stored answer goes stale."""
    pack = write_pack(
        tmp_path, check("short", "span <= 2[m]"), rule("level", "for: shelf", "manual: {fr: Voir, en: See}")
    )
    (tmp_path / "review.yaml").write_text(STORED, encoding="utf-8")
    design = {"elements": [{"id": "S", "type": "shelf", "span": "2.5 m", "finish": "rough", "boxes": ["1 kN"]}]}
    audit = ferrule.check(design, rules="shop", rules_dirs=pack, review=tmp_path / "review.yaml")
    assert (audit.stale_answers, audit.elements[0].waived, audit.elements[0].to_confirm) == ((), 1, 0)


STORED = """\
ferrule_review: 1
answers:
  - {element: S, rule: shop.shelf.short, fingerprint: rde613c27cf-v3e602fb769, answer: waived, name: A, remark: Propped}
  - {element: S, rule: shop.shelf.level, fingerprint: ra2cdcd9123-v49a267a7af, answer: confirmed, name: A}
"""
