"""Checklists, blank and filled in."""

import openpyxl
import pytest

import ferrule
from designs import ADETS_FLOOR, EXAMPLES, FLOOR
from documents import page_text, pdf_text, squeezed
from ferrule.knowledge.library import Library

COVERED = [(name, kind) for name, packs in Library().packs().items() for kind in packs[-1].covers]


def rows_of(path):
    header, *rows = openpyxl.load_workbook(path).worksheets[0].values
    return [dict(zip(header, row, strict=True)) for row in rows]


@pytest.mark.parametrize(("rules", "kind"), COVERED)
def test_a_blank_checklist_has_every_clause_by_stage_and_subject(cli, tmp_path, rules, kind):
    assert cli("checklist", "--type", kind, "--rules", rules, "-o", tmp_path / "list.xlsx") == (0, "", "")
    rows = rows_of(tmp_path / "list.xlsx")
    assert sorted(row["Rule"] for row in rows) == sorted(
        one.id for one in Library().rulebook([rules]).types[kind].clauses
    )
    assert all(row["Clause"] and row["Requirement"] and not row["Result"] for row in rows)
    groups = [(row["Stage"], row["Subject"]) for row in rows]
    assert groups == sorted(
        groups, key=lambda pair: (["design", "drawings", "site"].index(pair[0]), groups.index(pair))
    )


def test_a_blank_line_gives_the_requirement_and_the_data_to_collect(cli):
    out = cli("checklist", "--type", "slab", "--rules", "bael").out
    punching = out.partition("[bael.slab.punching]")[2].partition("[ ]")[0]
    assert "Q_u ≤ (0.045 · u_c · h · f_c28) / γ_b" in punching and "If: with point load" in punching
    assert "(point_load)" in punching and "(point_size_x)" in punching


def test_a_filled_checklist_works_out_its_limits_from_what_is_known(cli, tmp_path):
    design = FLOOR.read_text(encoding="utf-8").replace("    cover: 2 cm\n", "").replace("indoor", "weather")
    (tmp_path / "floor.yaml").write_text(design, encoding="utf-8")
    cli("checklist", tmp_path / "floor.yaml", "-o", tmp_path / "list.xlsx", "--lang", "fr")
    rows = {row["Règle"]: row for row in rows_of(tmp_path / "list.xlsx")}
    cover = rows["bael.cover.exposure"]
    assert (cover["Exigence"], cover["Résultat"]) == ("enrobage ≥ 3 cm", "Données manquantes")
    assert cover["Données à relever"].endswith("(cover)")
    assert rows["bael.slab.minimum_steel_y"]["Constat"] == "3,85 cm²/m ≥ 1,08 cm²/m, taux 0,28"
    assert "bael.slab.punching" not in rows and rows["bael.concrete.conformity"]["Étape"] == "chantier"


def test_a_turned_slab_asks_for_data_at_the_edge_that_the_design_names(cli, tmp_path):
    (tmp_path / "floor.yaml").write_text(
        FLOOR.read_text(encoding="utf-8").replace("lx: 4.30", "lx: 6"), encoding="utf-8"
    )
    out = " ".join(cli("checklist", tmp_path / "floor.yaml").out.split())
    assert "south support (first_weld_s)" in out and "west support (first_weld_s)" not in out
    assert "west support (axes turned: see the assumptions)" in out


def test_a_spacing_beside_an_area_per_metre_keeps_its_unit(cli):
    assert "spacing (horiz.) ≤ 40 cm\n" in cli("checklist", EXAMPLES / "eurocode_frame.yaml").out


def test_a_limit_is_rounded_to_the_safe_side(cli):
    out = cli("checklist", FLOOR).out
    # 0.07 * 0.1565 * 25000 / 1.5 = 182.583, and (3 - 4.3 / 5.6) / 2 * 1.08 = 1.20536.
    assert "V_u ≤ 182.5 kN/m" in out and "A_x ≥ 1.206 cm²/m" in out


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_a_filled_checklist_agrees_with_the_audit(cli, tmp_path, path):
    cli("checklist", path, "-o", tmp_path / "list.xlsx")
    listed = {(row["Element"], row["Rule"], row["At"]): row["Result"] for row in rows_of(tmp_path / "list.xlsx")}
    words = {"pass": "Pass", "fail": "Fail", "manual": "To confirm", "missing_data": "Missing data"}
    for element in ferrule.check(path, stages="all").elements:
        for one in (one for one in element.results if one.kind != "scope" and one.force == "shall"):
            assert listed.get((element.id, one.rule, one.at)) == words.get(one.status), one


def test_only_what_takes_an_answer_has_a_drop_down(cli, tmp_path):
    cli("checklist", ADETS_FLOOR, "-o", tmp_path / "list.xlsx")
    sheet = openpyxl.load_workbook(tmp_path / "list.xlsx").worksheets[0]
    offered = {
        (sheet[f"G{next(iter(one.sqref)).min_row}"].value, one.formula1)
        for one in sheet.data_validations.dataValidation
    }
    assert offered == {("To confirm", '"Confirmed,Rejected"'), ("Fail", '"Waived"')}
    assert [cell.value for cell in sheet[1][7:11]] == ["Answer", "Name", "Date", "Remark"]


@pytest.mark.parametrize("ending", ["txt", "md", "html", "pdf"])
@pytest.mark.parametrize("source", [(FLOOR,), ("--type", "slab", "--rules", "bael")])
def test_each_printed_form(cli, tmp_path, source, ending):
    assert cli("checklist", *source, "-o", tmp_path / f"list.{ending}", "--lang", "fr").code == 0
    content = (tmp_path / f"list.{ending}").read_bytes()
    text = (
        pdf_text(content)
        if ending == "pdf"
        else squeezed(page_text(content.decode()) if ending == "html" else content.decode())
    )
    for words in ("Étape : chantier", "BAEL 91 mod. 99, A.7.1", "enrobage ≥", "Ce qui n'a pas été vérifié"):
        assert squeezed(words) in text


def test_a_blank_checklist_keeps_what_was_ticked_but_signs_nothing(cli, tmp_path):
    path = tmp_path / "list.xlsx"
    words = ("checklist", "--type", "topping", "--rules", "bael", "-o", path)
    cli(*words)
    book = openpyxl.load_workbook(path)
    book.worksheets[0]["H3"] = "Pass"
    book.save(path)
    assert (cli(*words).code, rows_of(path)[1]["Answer"]) == (0, "Pass")
    assert "cannot sign a design off" in cli("check", FLOOR, "--review", path).err


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ((), "Give a design file, or else --type"),
        (("--type", "slab"), "needs --rules"),
        (("--type", "slap", "--rules", "bael"), "Did you mean 'slab'?"),
        (("--type", "shelf", "--rules", "ec2"), "do not cover"),
        ((FLOOR, "--format", "pdf"), "add -o"),
        ((FLOOR, "-o", "list.docx"), ".xlsx"),
    ],
)
def test_bad_usage(cli, words, message):
    run = cli("checklist", *words)
    assert (run.code, message in run.err) == (2, True), run.err
