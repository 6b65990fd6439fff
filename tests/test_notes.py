"""The calculation note and the tables of results: what they hold, and that every format agrees."""

import csv
import io
import json
import math
import re
import subprocess
import sys
from xml.etree import ElementTree

import openpyxl
import pytest

import ferrule
from designs import ADETS_FLOOR, EXAMPLES, FLOOR, SLAB, example_elements
from documents import page_text, pdf_text, squeezed
from shelves import ELEMENTS, check, write_pack

SAMPLES = pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)


def note_of(element, rules="bael", language="en", **options):
    audit = ferrule.check({"elements": [{"id": "E", **element}]}, rules=rules, **options)
    return ferrule.render(audit, "html", language=language)


@pytest.fixture(scope="module")
def failing():
    return ferrule.check(ADETS_FLOOR, stages="all")


@pytest.mark.parametrize("form", ["html", "pdf"])
def test_a_note_holds_its_parts_in_order(failing, form):
    content = ferrule.render(failing, form)
    text, start = pdf_text(content) if form == "pdf" else squeezed(page_text(content)), 0
    for words in (
        "Plancher continu du guide ADETS",
        f"bael@1999 ({failing.rules[0].digest})",
        "Synthèse",
        "Non conforme",
        "À confirmer",
        "1. P1 — Dalle pleine",
        "ST 25 + ST 25 C",
        "Enrobage : 1,15 cm",
        "Combinaison fondamentale.",
        "1,35 × 5,8 kN/m² + 1,5 × 4 kN/m² = 13,83 kN/m²",
        "α = 0,7 →",
        "5,14 cm²/m, il faut ≥ 5,16 cm²/m",
        "non confirmée",
        "2. P2",
        "Ce qui n'a pas été vérifié",
        "Vérifié par",
    ):
        start = text.index(squeezed(words), start)
    assert start > len(text) / 2


def test_every_format_gives_the_same_results(failing):
    report = json.loads(ferrule.render(failing, "json"))
    expected = {(e["id"], one["rule"], one["at"] or ""): one for e in report["elements"] for one in e["results"]}
    sheet = openpyxl.load_workbook(io.BytesIO(ferrule.render(failing, "xlsx", language="en"))).worksheets[0]
    header, *cells = sheet.values
    table = ferrule.render(failing, "csv", language="en").removeprefix("\ufeff")
    for rows in ([dict(zip(header, row, strict=True)) for row in cells], list(csv.DictReader(io.StringIO(table)))):
        assert [(row["Element"], row["Rule"], row["At"] or "") for row in rows] == list(expected)
        for row, one in zip(rows, expected.values(), strict=True):
            assert (row["Status"], row["Clause"]) == (one["status"], one["clause"])
            assert float(row["Ratio"] or 0) == pytest.approx(one["utilisation"] or 0)
            if isinstance(one["value"], dict):
                assert [float(row[key]) for key in ("Value", "Limit")] == [
                    one[k]["magnitude"] for k in ("value", "limit")
                ]
    told = {key: one for key, one in expected.items() if one["status"] != "not_applicable" and one["kind"] != "scope"}
    cards = re.findall(
        r'class="card"[^>]*status="(\w+)" data-element="(\w+)" data-results="([^"]+)"', ferrule.render(failing, "html")
    )
    shown = {(name, *key.split("@")): status for status, name, keys in cards for key in keys.split()}
    assert {key: shown[key] for key in told} == {key: one["status"] for key, one in told.items()}
    pdf, terminal = pdf_text(ferrule.render(failing, "pdf")), ferrule.render(failing)
    for status, word in (("fail", "Non conforme"), ("manual", "À confirmer"), ("missing_data", "Données manquantes")):
        for one in (one for one in told.values() if one["status"] == status):
            assert squeezed(word) in pdf.split(f"[{one['rule']}]", 1)[1] and f"[{one['rule']}]" in terminal
    assert pdf.count("✗Nonconforme") == ferrule.render(failing, "html").count("✗&nbsp;Non conforme")


def test_the_results_sheet_has_numbers_filters_and_a_frozen_header(failing):
    sheet = openpyxl.load_workbook(io.BytesIO(ferrule.render(failing, "xlsx"))).worksheets[0]
    assert (sheet.freeze_panes, sheet.auto_filter.ref) == ("B2", sheet.dimensions)
    row = next(row for row in sheet.values if row[2:5] == ("Armatures de flexion", "travée x", "Non conforme"))
    assert row[5:9] == (5.14, "≥", pytest.approx(5.1616, abs=1e-4), "cm²/m")
    assert ";travée x;Non conforme;5,14;≥;5,161" in ferrule.render(failing, "csv")


@SAMPLES
@pytest.mark.parametrize("language", ["fr", "en"])
def test_no_formula_shows_a_raw_name_an_exponent_or_a_base_unit(path, language):
    page = ferrule.render(ferrule.check(path, stages="all"), "html", language=language)
    leaves = set(re.findall(r"<m(?:i|n|text)>([^<]*)<", page))
    assert len(leaves) > 100
    assert [leaf for leaf in leaves if re.search(r"_|\de-?\d|\^|kg\.|\*\*|sigma|gamma|alpha", leaf)] == []
    assert not re.search(r"(src|href)=\"(?!#)|url\(|@import", page)


def test_given_forces_and_the_governing_case_are_named():
    text = page_text(note_of(example_elements("eurocode_frame.yaml")["B2"], "ec2"))
    assert "Governing case: case 2" in text and "Forces given, not computed: Ultimate moment" in text
    assert "Mu = -160 kN.m" in text.replace("\u00a0", " ")


def test_an_undecided_check_shows_its_formula_and_what_to_give():
    text = page_text(note_of({**SLAB, "q": None, "cover": None}))
    assert "To give: Imposed load (q)" in text and "INCOMPLETE" in text
    assert squeezed("cover ≥ cmin = 1 cm") in squeezed(text)


def shapes(page):
    svg = ElementTree.fromstring(re.search(r"<svg.*?</svg>", page)[0])
    outline = map(float, re.match(r"M(\S+) (\S+)h(\S+)v(\S+?)h", svg[0].get("d")).groups())
    return *outline, [[float(one.get(key)) for key in ("cx", "cy", "r")] for one in svg if one.tag.endswith("circle")]


def test_the_sketch_is_to_scale():
    left, top, width, height, bars = shapes(note_of(example_elements("eurocode_frame.yaml")["B2"], "ec2"))
    mm = height / 550
    assert width / mm == pytest.approx(300, rel=1e-3)
    measured = [((x - left) / mm, (top + height - y) / mm, 2 * r / mm) for x, y, r in bars]
    bottom = [(41 + index * 218 / 3, 41, 16) for index in range(4)]
    for found, expected in zip(measured, [*bottom, (43, 507, 20), (150, 507, 20), (257, 507, 20)], strict=True):
        assert math.dist(found, expected) < 0.1


@SAMPLES
def test_every_sample_element_has_a_sketch(path):
    audit = ferrule.check(path)
    sections = ferrule.render(audit, "html").split('<section class="element"')[1:]
    sectionless = ("crane_runway", "shell", "cooling_tower", "corner_wall", "building", "wall_formwork")
    assert sum("<svg" not in section for section in sections) == sum(one.type in sectionless for one in audit.elements)


def test_an_invented_type_declares_its_own_sketch(tmp_path):
    pack = write_pack(tmp_path, check("short", "span <= 2[m]"))
    sketch = "    sketch: [{draw: solid, width: span, height: depth, label: {fr: '{finish}', en: 'Wood, {finish}'}}]\n"
    (pack / "elements.yaml").write_text(ELEMENTS.replace("  box:\n", sketch + "  box:\n"), encoding="utf-8")
    shelf = {"type": "shelf", "span": "1 m", "depth": "25 cm", "finish": "poli"}
    page = note_of(shelf, "shop", rules_dirs=pack)
    assert (shapes(page)[2] / shapes(page)[3], "Wood, polished" in page) == (pytest.approx(4), True)
    assert "<svg" not in note_of(shelf | {"depth": None}, "shop", rules_dirs=pack)
    (pack / "elements.yaml").write_text(
        ELEMENTS.replace("  box:\n", sketch.replace("depth", "load") + "  box:\n"), "utf-8"
    )
    with pytest.raises(ferrule.RulesError, match=r"elements\.yaml:17"):
        note_of(shelf, "shop", rules_dirs=pack)


def test_the_summary_keeps_the_failures_and_drops_the_calculations(cli, tmp_path):
    assert cli("check", ADETS_FLOOR, "--detail", "summary", "-o", tmp_path / "summary.html").code == 1
    page = (tmp_path / "summary.html").read_text(encoding="utf-8")
    assert "must be ≥ 5.16 cm²/m" in page and "What was not checked" in page and "Clauses to confirm" in page
    assert "<math" not in page


@pytest.mark.parametrize(
    ("ending", "start"),
    [("html", b"<!DOC"), ("HTM", b"<!DOC"), ("pdf", b"%PDF"), ("xlsx", b"PK"), ("csv", b"\xef\xbb\xbf")],
)
def test_the_format_follows_the_ending(cli, tmp_path, ending, start):
    for _ in range(2):
        assert cli("check", FLOOR, "-o", tmp_path / f"note.{ending}") == (0, "", "")
    assert [path.read_bytes().startswith(start) for path in tmp_path.iterdir()] == [True]


def test_without_typst_a_pdf_says_how_to_install_it(cli, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "typst", None)
    run = cli("check", FLOOR, "-o", tmp_path / "note.pdf")
    assert (run.code, "pip install typst" in run.err, list(tmp_path.iterdir())) == (2, True, [])


def test_a_write_that_fails_leaves_the_earlier_file(cli, tmp_path, monkeypatch):
    def half_written(path, parts):
        path.write_text("half")
        raise OSError(28, "No space left on device")

    (tmp_path / "note.html").write_text("earlier")
    monkeypatch.setattr("ferrule.cli.output._fill", half_written)
    assert "No space left" in cli("check", FLOOR, "-o", tmp_path / "note.html").err
    assert [path.read_text() for path in tmp_path.iterdir()] == ["earlier"]


def test_an_output_overwrites_neither_a_design_nor_a_table(cli, tmp_path):
    design, pack = (
        tmp_path / "floor.txt",
        write_pack(tmp_path, check("short", "span <= 2[m]"), loads="x [m],y [m]\n1,2\n"),
    )
    design.write_bytes(FLOOR.read_bytes())
    (tmp_path / "link.html").symlink_to(design)
    for command in ("check", "checklist"):
        for output in (design, tmp_path / "link.html"):
            assert "would overwrite" in cli(command, design, "-o", output).err
    assert "would overwrite" in cli("check", design, "--rules-dir", pack, "-o", pack / "loads.csv").err
    assert design.read_bytes() == FLOOR.read_bytes()


def test_the_same_inputs_give_the_same_json(monkeypatch, tmp_path):
    """In processes that hash differently, with a cache and without."""
    monkeypatch.setenv("FERRULE_CACHE_DIR", str(tmp_path))
    command, outputs = (
        [sys.executable, "-m", "ferrule", "check", ADETS_FLOOR, "--stage", "all", "--format", "json"],
        set(),
    )
    for seed in "123":
        monkeypatch.setenv("PYTHONHASHSEED", seed)
        outputs.add(subprocess.run(command, capture_output=True).stdout)
    assert [json.loads(output)["verdict"] for output in outputs] == ["fail"]
