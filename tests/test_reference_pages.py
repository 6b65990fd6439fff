"""The pages of the manual that are made from the packs."""

import runpy

import pytest

from designs import ROOT


@pytest.fixture(scope="module")
def pages():
    return runpy.run_path(str(ROOT / "tools" / "reference_pages.py"))["pages"]()


def section(page, title):
    return page.split(f"\n## {title}\n")[1].split("\n## ")[0]


@pytest.mark.parametrize("name", ["coverage.md", "misprints.md", "inputs.md"])
def test_a_page_is_up_to_date(pages, name):
    is_current = (ROOT / "docs" / name).read_text(encoding="utf-8") == pages[name]
    assert is_current, f"docs/{name} is stale: run 'make docs'"


def test_coverage_tells_the_codes_apart(pages):
    bael, eurocode = section(pages["coverage.md"], "slab").split("under `ec2`")
    assert "under `bael`" in bael and "Shear without links" in bael
    assert "Eurocode 1" in eurocode and "Eurocode 1" not in bael
    assert "under `bael, sinkhole`" in section(pages["coverage.md"], "strip_footing")


def test_every_misprint_is_listed(pages):
    written = sum(path.read_text(encoding="utf-8").count("\n  misprint:") for path in (ROOT / "rules").rglob("*.yaml"))
    assert pages["misprints.md"].count("\n| `") == written


def test_inputs_come_with_their_units(pages):
    assert [line for line in section(pages["inputs.md"], "slab").splitlines() if "`q`" in line and "kN/m" in line]
