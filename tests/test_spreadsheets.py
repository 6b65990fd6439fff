"""A sheet gives the same results as the design file that says the same thing, however it was saved."""

import json

import openpyxl
import pytest

import ferrule
from ferrule.design.reader import Upload, read_design
from ferrule.knowledge.library import Library
from spreadsheets import (
    HEADER,
    SAMPLE,
    changed,
    outcome,
    sample_rows,
    with_column,
    write_csv,
    write_ods,
    write_xls,
    write_xlsx,
)

KEYS = ("id", "lx", "ly", "h", "cover", "concrete", "g", "q", "cracking", "environment", "bottom", "top")
SLABS = [
    {"type": "slab", "steel": "B500", "edges": "hinged", "brittle_finishes": False, **dict(zip(KEYS, row, strict=True))}
    for row in (
        line.split("|")
        for line in (
            "P1|4.1 m|5.4 m|18 cm|2 cm|C25/30|5.5 kN/m2|1.5 kN/m2|not_detrimental|indoor|ST 40 C|ST 25 C",
            "P2|5.2 m|6.1 m|20 cm|2 cm|C25/30|6.5 kN/m2|4 kN/m2|not_detrimental|indoor|ST 25 C|ST 25 C",
            "P3|3.4 m|4.5 m|16 cm|3 cm|C30/37|5 kN/m2|3.5 kN/m2|detrimental|weather|HA10 e=15cm|HA8 e=20cm",
        )
    )
]


@pytest.fixture(scope="module")
def expected():
    return outcome({"rules": "bael", "elements": SLABS})


def test_the_sample(expected):
    assert [verdict for verdict, _ in expected.values()] == ["pass", "fail", "pass"]
    assert outcome(SAMPLE) == expected


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("delimiter", [";", ",", "\t"])
def test_encodings_and_delimiters(tmp_path, expected, encoding, delimiter):
    assert outcome(write_csv(tmp_path / "a.csv", sample_rows(), encoding, delimiter)) == expected


@pytest.mark.parametrize(("write", "ending"), [(write_xlsx, "xlsx"), (write_xls, "xls"), (write_ods, "ods")])
def test_workbooks_whatever_their_name(tmp_path, expected, write, ending):
    book = write(tmp_path / f"a.{ending}", Plancher=sample_rows())
    assert outcome(book) == outcome(book.rename(tmp_path / "a.csv")) == expected


def units_in_a_row(rows):
    names, units = zip(
        *((name, unit.rstrip(")")) for name, _, unit in (h.partition(" (") for h in rows[HEADER])), strict=True
    )
    return [*rows[:HEADER], names, units, *rows[HEADER + 1 :]]


def units_in_the_cells(rows):
    names, units = units_in_a_row(rows)[HEADER : HEADER + 2]
    cells = [[f"{cell} {unit}".strip() for cell, unit in zip(row, units, strict=True)] for row in rows[HEADER + 1 :]]
    return [*rows[:HEADER], names, *cells]


def headings(change):
    return lambda rows: [*rows[:HEADER], list(map(change, rows[HEADER])), *rows[HEADER + 1 :]]


ENGLISH = {"Repère": "Mark", "h (cm)": "Thickness [cm]", "Enrobage (cm)": "cover in cm", "Nappe inférieure": "bottom"}
LAYOUTS = {
    "units in a row": units_in_a_row,
    "units in the cells": units_in_the_cells,
    "square brackets": headings(lambda one: one.replace("(", "[").replace(")", "]")),
    "capitals and spaces": headings(lambda one: f"  {one.upper().replace('É', 'E')} " if "(" not in one else one),
    "english": headings(lambda one: ENGLISH.get(one, one)),
    "decimal points": lambda rows: [[cell.replace(",", ".") for cell in row] for row in rows],
    "empty rows and a margin": lambda rows: [line for row in rows for line in ([], ["", *row, ""])],
    "columns reversed": lambda rows: [*rows[:HEADER], *(row[::-1] for row in rows[HEADER:])],
    "header repeated": lambda rows: [*rows[: HEADER + 2], ["Zone B"], rows[HEADER], *rows[HEADER + 2 :]],
    "one element a column": lambda rows: [rows[1], *zip(*rows[HEADER:], strict=True)],
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_layouts(tmp_path, expected, layout):
    rows = LAYOUTS[layout](sample_rows())
    assert outcome(write_csv(tmp_path / "a.csv", rows)) == expected
    assert outcome(write_xlsx(tmp_path / "a.xlsx", Plancher=rows)) == expected


@pytest.mark.parametrize(
    ("heading", "cell"), [("lx (m)", "4 100 mm"), ("lx (m)", "4\u202f100\u00a0mm"), ("h (cm)", "0,18 m")]
)
def test_a_cell_s_own_unit_wins(tmp_path, expected, heading, cell):
    assert outcome(write_csv(tmp_path / "a.csv", changed(1, heading, cell))) == expected


def test_one_element_running_downwards(tmp_path, expected):
    names, units, first, *_ = units_in_a_row(sample_rows())[HEADER:]
    rows = [["Données"], *zip(names, first, units, strict=True), ["Résultats"], ["Mu", "#VALUE!", "kN.m"]]
    audit = write_xlsx(tmp_path / "a.xlsx", Calcul=rows)
    assert outcome(audit, rules="bael") == {"P1": expected["P1"]}
    assert "Rows not read in a.xlsx Calcul: Résultats" in ferrule.render(
        ferrule.check(audit, rules="bael"), language="en"
    )


def test_several_sheets_and_types(tmp_path, expected):
    beams = [["Repère", "b × h (cm)", "Béton"], ["N1", "25x50", "B25"]]
    book = write_xlsx(tmp_path / "a.xlsx", Plancher=sample_rows(), Poutres=beams, Notes=[["Indice B"]])
    found = outcome(book)
    beam = {"id": "N1", "type": "beam", "b": "25 cm", "h": "50 cm", "concrete": "C25/30"}
    assert found == expected | outcome({"rules": "bael", "elements": [beam]})
    assert "Sheet not read, with no table of elements: a.xlsx Notes" in ferrule.render(
        ferrule.check(book), language="en"
    )


def test_a_cell_merged_downwards_holds_on_each_row(tmp_path, expected):
    book = openpyxl.load_workbook(write_xlsx(tmp_path / "a.xlsx", Plancher=sample_rows()))
    book.active.merge_cells("H4:H6")
    book.save(tmp_path / "a.xlsx")
    assert outcome(tmp_path / "a.xlsx") == expected


def test_a_design_includes_a_sheet_and_gives_it_defaults(cli, tmp_path, expected):
    rows = [[cell for n, cell in enumerate(row) if n not in (1, 7)] for row in sample_rows()[HEADER:]]
    sheet = write_csv(tmp_path / "dalles.csv", rows)
    design = tmp_path / "projet.yaml"
    design.write_text(
        "ferrule: 1\nrules: bael\ndefaults: {steel: B500, h: 1 cm}\nsheets: [{file: dalles.csv, type: slab}]"
    )
    assert outcome(design) == expected
    before = sheet.read_bytes()
    assert "would overwrite" in cli("check", design, "-o", sheet).err
    assert sheet.read_bytes() == before


@pytest.mark.parametrize("document", [SLABS, {"ferrule": 1, "elements": SLABS}])
def test_json(tmp_path, expected, document):
    (tmp_path / "a.json").write_text(json.dumps(document, indent="\t"), encoding="utf-8-sig")
    assert outcome(tmp_path / "a.json", rules="bael") == expected


def test_the_other_commands_read_a_sheet(cli, tmp_path):
    assert "P2" in cli("checklist", SAMPLE).out
    assert "P3" in cli("impact", SAMPLE, "--from", "bael@1991", "--to", "bael@1999").out
    assert "2.57" in cli("explain", SAMPLE, "P2", "bael.slab.flexural_steel", "--at", "span_x").out


def test_an_unknown_column_is_listed_and_inputs_are_echoed(cli, tmp_path, expected):
    sheet = write_csv(tmp_path / "a.csv", with_column("Observations", "RAS", "", "à revoir"))
    assert outcome(sheet) == expected
    out = cli("check", sheet).out
    assert "Columns not read in a.csv: Observations (Q3)" in out
    assert "lx = 4.1 m" in " ".join(out.split())


def test_an_empty_cell_is_missing_data(tmp_path):
    assert outcome(write_csv(tmp_path / "a.csv", changed(1, "q (kN/m²)", "")))["P1"][0] == "incomplete"


def test_a_value_far_from_the_usual_gets_a_warning(cli, tmp_path):
    sheet = write_csv(tmp_path / "a.csv", changed(1, "h (cm)", "20 m"))
    assert "h = 2000 cm is far" in cli("check", sheet).out


@pytest.mark.parametrize("language", ["fr", "en"])
def test_a_template_reads_back_empty_and_filled(cli, tmp_path, expected, language):
    path = tmp_path / "modele.xlsx"
    assert cli("new", "slab", "-o", path, "--lang", language).code == 0
    assert outcome(path)["E1"][0] == "incomplete"
    book = openpyxl.load_workbook(path)
    sheet = book["slab"]
    columns = {cell.value.split(" (")[0]: cell.column for cell in sheet[7]}
    assert sheet.cell(7, columns["h"]).value == "h (cm)"
    assert any(
        one.type == "list" and sheet.cell(8, columns["cracking"]).coordinate in one
        for one in sheet.data_validations.dataValidation
    )
    for key, value in SLABS[0].items():
        if key in columns and key != "id":
            sheet.cell(8, columns[key], {"h": 18, "lx": 4.1}.get(key, value))
    book.save(path)
    assert outcome(path)["E1"] == expected["P1"]


def test_every_type_has_a_template_that_reads_back(cli, tmp_path):
    for name in Library().type_names():
        assert cli("new", name, "-o", tmp_path / f"{name}.xlsx").code == 0
        design = read_design(tmp_path / f"{name}.xlsx", Library())
        assert ([one.shape.name for one in design.elements], design.notices) == ([name], ())


def test_an_upload_names_no_other_file():
    assert len(read_design(Upload("a.csv", SAMPLE.read_bytes()), Library()).elements) == 3
    for line in (f"sheets: [{SAMPLE}]", f"rules_dirs: [{SAMPLE.parent}]"):
        with pytest.raises(ferrule.InputError) as error:
            read_design(Upload("a.yaml", f"ferrule: 1\nrules: bael\n{line}".encode()), Library())
        assert "cannot name another" in error.value.problems[0].describe("en")


def test_a_row_refers_to_its_building_by_id(cli, tmp_path):
    def check(building):
        rows = [["Repère", "Type", "Bâtiment", "levels"], ["C1", "house_tie", building, ""], ["M1", "house", "", "2"]]
        return cli("check", write_csv(tmp_path / "a.csv", rows), "--rules", "bael", "--rules", "sinkhole")

    assert check("M1").code == 3
    assert "a.csv:C2: C1: building: 'M2' is not the id of another element of type house" in check("M2").err
    assert "'C1' is not the id of another" in check("C1").err
