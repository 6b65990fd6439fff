"""What is ambiguous, broken or too large is refused, with its place."""

import subprocess
import sys
import zipfile

import openpyxl
import pytest
import xlsxwriter

from designs import FLOOR
from spreadsheets import HEADER, changed, sample_rows, with_column, write_csv, write_ods, write_xls, write_xlsx

REFUSED = {
    "e": (changed(0, "h (cm)", "e (cm)"), "E3", "thickness, cover, spacing or eccentricity"),
    "near miss": (changed(0, "Enrobage (cm)", "Enrobge (cm)"), "F3", "Did you mean 'cover'?"),
    "no unit": (changed(0, "h (cm)", "h"), "E4", "The unit is missing"),
    "unknown unit": (changed(0, "h (cm)", "h (cms)"), "E3", "Unknown unit 'cms'"),
    "wrong dimension": (changed(1, "q (kN/m²)", "2 kN/m"), "J4", "wrong dimension"),
    "twice": (with_column("Épaisseur (cm)", "20", "20", "20"), "Q3", "gives h as well"),
    "error": (changed(2, "lx (m)", "#VALEUR!"), "C5", "holds an error"),
    "too narrow": (changed(2, "lx (m)", "####"), "C5", "holds an error"),
    "date": (changed(1, "h (cm)", "18/01/2024"), "E4", "is a date"),
    "duplicate": (changed(2, "Repère", "P1"), "A5", "Duplicate id"),
    "no id": (changed(2, "Repère", ""), "A5", "needs an id"),
    "type": (changed(1, "Type", "dale"), "B4", "Unknown type 'dale'"),
    "numbered cracking": (changed(1, "Fissuration", "1"), "K4", "cracking"),
    "value outside": ([["Enrobage", "5 cm"], *sample_rows()], "A1", "outside the table"),
}


@pytest.mark.parametrize("case", REFUSED)
def test_a_refusal_names_the_sheet_the_cell_and_the_cause(cli, tmp_path, case):
    rows, cell, cause = REFUSED[case]
    run = cli("check", write_xlsx(tmp_path / "a.xlsx", Plancher=rows))
    assert (run.code, run.out) == (2, "")
    assert any(f"Plancher!{cell}" in line and cause in line for line in run.err.splitlines()), run.err


def test_thousands_or_decimals_in_a_file_that_mixes_the_marks(cli, tmp_path):
    rows = changed(1, "q (kN/m²)", "1,250")
    assert cli("check", write_csv(tmp_path / "a.csv", rows)).code == 1
    rows[HEADER + 2][2] = "5.20"
    err = cli("check", write_csv(tmp_path / "a.csv", rows)).err
    assert all(part in err for part in ("J4", "1250", "1,2500"))


def test_decimal_commas_that_split_a_row(cli, tmp_path):
    (tmp_path / "a.csv").write_text("\n".join(",".join(row) for row in sample_rows()[1:]), encoding="utf-8")
    assert "More cells than headings" in cli("check", tmp_path / "a.csv").err


@pytest.mark.parametrize(
    ("write", "cell", "cause"),
    [
        (write_xlsx, "#VALUE!", "holds an error"),
        (write_xls, "#VALUE!", "holds an error"),
        (write_xlsx, "=1+1", "no stored value"),
        (write_ods, "=1+1", "no stored value"),
    ],
)
def test_a_broken_cell_is_not_taken_for_an_empty_one(cli, tmp_path, write, cell, cause):
    err = cli("check", write(tmp_path / "a.xlsx", Plancher=with_column("point_load (kN)", "", cell, ""))).err
    assert "Plancher!Q5" in err
    assert cause in err


@pytest.mark.parametrize(("stored", "code"), [(1.5, 1), (0, 2)])
def test_a_formula_counts_by_its_stored_value_unless_it_was_never_calculated(cli, tmp_path, stored, code):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        sheet = book.add_worksheet()
        for number, row in enumerate(sample_rows()):
            sheet.write_row(number, 0, row)
        sheet.write_formula("J4", "=1+0.5", None, stored)
    assert cli("check", tmp_path / "a.xlsx").code == code


def test_a_damaged_workbook(cli, tmp_path):
    book = write_xlsx(tmp_path / "a.xlsx", Plancher=sample_rows())
    book.write_bytes(book.read_bytes()[:2000])
    assert "cannot be read" in cli("check", book).err


def alias_bomb(folder):
    lines = ["ferrule: 1", "rules: bael", "a0: &a0 [x, x, x, x, x, x, x, x, x]"]
    lines += [f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]" for n in range(1, 12)]
    (folder / "a.yaml").write_text("\n".join([*lines, "elements: *a11"]))
    return [folder / "a.yaml"], "anchors"


def deep_nesting(folder):
    (folder / "a.json").write_text("[" * 200_000 + "]" * 200_000)
    return [folder / "a.json"], "nest"


def zip_bomb(folder):
    book = write_xlsx(folder / "a.xlsx", Plancher=sample_rows())
    with zipfile.ZipFile(book, "a", zipfile.ZIP_DEFLATED) as archive, archive.open("xl/padding.xml", "w") as part:
        for _ in range(60):
            part.write(bytes(1 << 20))
    return [book], "expands"


def review_bomb(folder):
    return [FLOOR, "--review", *zip_bomb(folder)[0]], "expands"


def far_cell(folder):
    book = openpyxl.Workbook()
    book.active["A1"], book.active["XFD1048576"] = "id", "x"
    book.save(folder / "a.xlsx")
    return [folder / "a.xlsx"], "Too large"


@pytest.mark.skipif(sys.platform != "linux", reason="the memory cap is a Linux one")
@pytest.mark.parametrize("make", [alias_bomb, deep_nesting, zip_bomb, review_bomb, far_cell])
def test_a_file_past_a_limit_is_refused_under_a_memory_cap(tmp_path, make):
    import resource

    words, cause = make(tmp_path)
    run = subprocess.run(
        [sys.executable, "-m", "ferrule", "--lang", "en", "check", *words],
        capture_output=True,
        text=True,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (1 << 30, 1 << 30)),
    )
    assert run.returncode == 2, run.stderr
    assert cause in run.stderr
