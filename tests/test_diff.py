"""What `diff` tells apart, between editions and between folders."""

import json
import shutil

import pytest

from designs import ROOT
from ferrule.language import equivalence
from shelves import check, quantity, table, write_pack

STRESS_LIMIT = "bael.cracking.steel_stress_limit"
LOADS = "span [m],most [kN]\n1,4\n2,2\n"


@pytest.fixture
def diff(cli):
    def run(*words):
        done = cli("diff", *words, "--format", "json")
        assert (done.code, done.err) == (0, "")
        return json.loads(done.out)

    return run


@pytest.fixture
def two_packs(tmp_path):
    def write(old, new, old_tables=None, new_tables=None):
        for side in ("old", "new"):
            (tmp_path / side).mkdir()
        return (
            write_pack(tmp_path / "old", *old, **old_tables or {}),
            write_pack(tmp_path / "new", *new, **new_tables or {}),
        )

    return write


def natures(found):
    return {
        one["rule"].removeprefix("shop.shelf."): one["change"] for one in found["changes"] + found["without_effect"]
    }


def test_the_amendment_of_1999_changes_the_steel_stress_limit_and_nothing_else(diff):
    found = diff("bael@1991", "bael@1999")
    assert (natures(found), found["declarations"]) == ({STRESS_LIMIT: "changed"}, [])
    (change,) = found["changes"]
    formula = next(field for field in change["fields"] if field["field"] == "value")
    assert "min(fe / 2, 90 * bond)" in formula["old"] and "0.8 * xi" in formula["new"]
    assert {"bael.cracking.steel_stress", "bael.slab.flexural_steel"} <= set(change["dependents"])
    assert "bael.cover.exposure" not in change["dependents"]


def test_the_same_rules_have_no_difference(cli):
    assert cli("diff", "bael", "bael@1999").out.endswith("No difference.\n")


def test_the_french_annex_changes_formulas_and_cells(diff):
    changes = {one["rule"]: one for one in diff("ec2@recommended", "ec2")["changes"]}
    assert changes["ec2.column.axial_resistance_simplified"]["change"] == "added"
    assert "0.34" in next(field["new"] for field in changes["ec2.shear.vmin"]["fields"] if field["field"] == "value")
    cell = next(cell for cell in changes["ec2.crack.wmax"]["cells"] if "XS1" in cell["cell"])
    assert (cell["old"], cell["new"]) == ("0.3 mm", "0.2 mm")
    assert "ec2.concrete.fctm" not in changes


def test_rules_are_added_and_removed_between_the_ground_slab_editions(diff):
    found = diff("ground_slabs@1990", "ground_slabs@2005")
    assert {"added", "removed"} <= set(natures(found).values())
    assert all(rule.startswith("ground_slabs.") for rule in natures(found))


@pytest.mark.parametrize(
    ("old", "new", "nature"),
    [
        ("load * span / 8 <= 1[kN.m]", "1[kN.m] >= 0.125 * span * load", "rewritten"),
        ("span <= 2[m]", "span <= 200[cm]", "rewritten"),
        ("(span + depth) ** 2 <= 4[m2]", "span**2 + 2 * span * depth + depth**2 <= 4[m2]", "rewritten"),
        ("fixed and span <= max(depth, 1[m])", "span <= max(1[m], depth) and fixed", "rewritten"),
        ("span <= 2[m]", "span < 2[m]", "changed"),
        ("span <= 2[m]", "span >= 2[m]", "changed"),
        ("span <= 2[m]", "span <= 2.000001[m]", "changed"),
        ("span <= 2[m]", "span <= 2[cm]", "changed"),
        ("span <= max(depth, 1[m])", "span <= min(depth, 1[m])", "changed"),
        ("sqrt(load**2) <= 1[kN]", "load <= 1[kN]", "changed"),
        ("span <= (1[m] if fixed else 2[m])", "span <= (2[m] if fixed else 1[m])", "changed"),
        ("sum(box.weight for box in boxes) <= load", "max(box.weight for box in boxes) <= load", "changed"),
    ],
)
def test_a_rewritten_formula_is_told_from_a_changed_one(diff, two_packs, old, new, nature):
    assert natures(diff(*two_packs([check("strong", old)], [check("strong", new)]))) == {"strong": nature}


def test_a_formula_that_is_not_settled_in_time_counts_as_changed(diff, two_packs, monkeypatch):
    monkeypatch.setattr(equivalence, "SECONDS", 0.001)
    (change,) = diff(*two_packs([check("short", "span <= 2[m]")], [check("short", "2[m] >= span")]))["changes"]
    assert (change["change"], change["timed_out"]) == ("changed", True)


def test_two_folders(diff, two_packs):
    same = [table("loads", "{span: up}"), check("strong", "load <= loads(span).most"), check("flat", "ratio <= 9")]
    old = [*same, quantity("ratio", "span / depth"), check("gone", "fixed"), check("short", "span <= 2[m]")]
    new = [*same, quantity("ratio", "2 * span / depth"), check("come", "fixed")]
    new.append(check("short", "span <= 2[m]", "force: should"))
    found = diff(*two_packs(old, new, {"loads": LOADS}, {"loads": "span [cm],most [N]\n100,4000\n200,2500\n"}))
    changed = dict.fromkeys(("loads", "ratio", "short"), "changed")
    assert natures(found) == changed | {"gone": "removed", "come": "added"}
    changes = {one["rule"].removeprefix("shop.shelf."): one for one in found["changes"]}
    assert changes["loads"]["cells"] == [{"cell": "most (span = 2 m)", "old": "2 kN", "new": "2500 N"}]
    assert [changes[name]["dependents"] for name in ("loads", "ratio")] == [["shop.shelf.strong"], ["shop.shelf.flat"]]


def test_an_edited_copy_of_a_shipped_pack(diff, tmp_path):
    copy = shutil.copytree(ROOT / "rules" / "bael", tmp_path / "bael")
    covers = (ROOT / "tables" / "bael" / "cover.csv").read_text(encoding="utf-8")
    (copy / "cover.csv").write_text(covers.replace("indoor,1", "indoor,1.5"), encoding="utf-8")
    for old in ("bael", ROOT / "rules"):
        (change,) = diff(old, copy)["changes"]
        assert (change["rule"], change["cells"][0]["new"]) == ("bael.cover.exposure.table", "1.5 cm")
        assert "bael.cover.exposure" in change["dependents"]


def test_text_and_markdown_set_the_formulas_side_by_side(cli, two_packs, tmp_path):
    old = check("short", "span <= 2 * depth")
    packs = two_packs([old], [old.replace("2 *", "3 *").replace("en: Rule", "en: '<b>A | B</b>'")])
    assert any(
        "span <= 2 * depth" in line and "span <= 3 * depth" in line for line in cli("diff", *packs).out.split("\n")
    )
    assert cli("diff", *packs, "-o", tmp_path / "diff.md").code == 0
    markdown = (tmp_path / "diff.md").read_text(encoding="utf-8")
    assert r"| check | span \<= 2 \* depth | span \<= 3 \* depth |" in markdown
    assert r"| title | Rule | \<b>A \| B\</b> |" in markdown


@pytest.mark.parametrize(("side", "message"), [("bael@1992", "no edition '1992'"), ("beal", "Did you mean 'bael'?")])
def test_an_unknown_side(cli, side, message):
    run = cli("diff", "bael", side)
    assert (run.code, message in run.err) == (2, True), run.err
