"""What users write stays text, in every output."""

import csv
import io
import json

import openpyxl
import pytest
from markdown_it import MarkdownIt

from designs import SLAB
from documents import page_text, pdf_text, squeezed

TEXTS = [
    "=1+1",
    "@SUM(A1)",
    "<script>alert(1)</script>",
    '#panic("x")$a$',
    "[red]x[/red] *a*|_b_",
    "<r>x</r>",
    "{0}{{ 1/0 }}",
]


@pytest.fixture(params=TEXTS)
def written(request, cli, tmp_path):
    """The text, which is the project, the element's id, and the name and remark of an answer; and a way to print it."""
    text, design, review = request.param, tmp_path / "design.yaml", tmp_path / "review.yaml"
    elements = [{"id": text, **SLAB}]
    design.write_text(json.dumps({"ferrule": 1, "project": text, "rules": "bael", "elements": elements}))
    cli("checklist", design, "-o", review)
    entry = review.read_text(encoding="utf-8").replace("answer: ", "answer: confirmed ", 1)
    entry = entry.replace("name:", f"name: {json.dumps(text)}", 1).replace("remark:", f"remark: {json.dumps(text)}", 1)
    review.write_text(entry, encoding="utf-8")

    def output(command, ending):
        run = cli(command, design, "--review", review, "-o", tmp_path / f"{command}.{ending}")
        assert (run.code, run.err) == (0, "")
        return (tmp_path / f"{command}.{ending}").read_bytes()

    return text, output


@pytest.mark.parametrize("command", ["check", "checklist"])
def test_in_documents(written, command):
    text, output = written
    page = output(command, "html").decode()
    assert page.count("<script") == 1 and page_text(page).count(text) >= 4
    assert pdf_text(output(command, "pdf")).count(squeezed(text)) >= 4
    assert squeezed(output(command, "txt").decode()).count(squeezed(text)) >= 4
    cells = [
        cell for sheet in openpyxl.load_workbook(io.BytesIO(output(command, "xlsx"))) for row in sheet for cell in row
    ]
    assert {cell.data_type for cell in cells} <= {"s", "n"}
    assert sum(str(cell.value).strip() == text for cell in cells) > 20


def test_in_csv_and_markdown(written):
    text, output = written
    rows = list(csv.reader(io.StringIO(output("check", "csv").decode())))
    assert rows[1][0] == ("'" if text[0] in "=@" else "") + text
    assert not any(cell.startswith(("=", "@", "+", "-")) for row in rows for cell in row)
    page = MarkdownIt("commonmark").enable("table").render(output("checklist", "md").decode())
    assert "<script" not in page and page_text(page).count(text) >= 4


def test_control_characters_cannot_drive_a_terminal_or_break_a_file(cli, tmp_path):
    design = tmp_path / "design.yaml"
    design.write_text(json.dumps({"ferrule": 1, "rules": "bael", "elements": [{"id": "A\x1b[2J\nB\u202e", **SLAB}]}))
    for command, endings in {"check": "txt html pdf xlsx csv", "checklist": "txt md html pdf xlsx yaml"}.items():
        for ending in endings.split():
            assert cli(command, design, "-o", path := tmp_path / f"{command}.{ending}").code == 0
            assert ending in ("pdf", "xlsx") or b"\x1b" not in path.read_bytes()
