"""`ferrule test --mutate`."""

import json
import shutil

import pytest

from designs import ROOT
from ferrule.language.changes import changes_of
from shelves import check, quantity, table, write_pack


def examples(*lines):
    return ["examples:", *(f"  - {line}" for line in lines)]


def mutated(cli, *words):
    run = cli("test", "--mutate", "--format", "json", *words)
    assert (run.code, run.err) == (0, "")
    return json.loads(run.out)


def survivors(report):
    return [(one["rule"].rpartition(".")[2], one["old"], one["new"]) for one in report["survivors"]]


def span_check(short, long):
    lines = examples(f"{{given: {{span: {short}}}, expect: pass}}", f"{{given: {{span: {long}}}, expect: fail}}")
    return check("short", "span <= 2[m]", *lines)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("0 < (x) <= 2.5[m**2]", ["< >", "<= >=", "2.5 2.75"]),
        ("min(a, max(b, -1)) ** 2", ["min max", "max min", "1 1.1", "2 2.2"]),
        ('x not in ("a", "b") or y == 0[m]', ["not in in", "== !="]),
        ("worst(c.x for c in cases if c.y != 0.0)", ["worst min", "!= =="]),
    ],
)
def test_the_changes_of_a_formula(formula, expected):
    changes = changes_of(formula)
    assert [f"{change.old} {change.new}" for change in changes] == expected
    assert all(formula.startswith(change.old, change.start) for change in changes)


def test_a_limit_needs_an_example_close_to_it(cli, tmp_path):
    pack = write_pack(tmp_path, span_check("1 m", "3 m"))
    run = cli("test", "--mutate", pack)
    assert f"{pack / 'rules.yaml'}:6: shop.shelf.short: check: span <= {{2 → 2.2}}[m]\n" in run.out
    assert run.out.endswith("1 of 2 mutants noticed (50.0 %).\n")
    assert "Mutants détectés : 1 sur 2 (50,0 %)." in cli("test", "--mutate", pack, "--lang", "fr").out
    report = mutated(cli, write_pack(tmp_path, span_check("1 m", "2.1 m")))
    assert report["packs"] == [{"pack": "shop", "mutants": 2, "noticed": 2, "share": 1}]


def test_another_rules_example_may_notice_even_when_that_rule_is_not_selected(cli, tmp_path):
    area = quantity("area", "max(span**2, 1[m2])", "m2")
    twice = quantity("twice", "2 * area", "m2", *examples("{given: {span: 3 m}, expect: 18.0 m2}"))
    report = mutated(cli, write_pack(tmp_path, area, twice), "--only", "*.area")
    assert (report["mutants"], survivors(report)) == (3, [("area", "1", "1.1")])


def test_the_same_text_in_two_rules_makes_two_mutants(cli, tmp_path):
    tested = quantity("one", "2 * span", "m", *examples("{given: {span: 3 m}, expect: 6.0 m}"))
    report = mutated(cli, write_pack(tmp_path, tested, quantity("other", "2 * span", "m")))
    assert (report["mutants"], survivors(report)) == (2, [("other", "2", "2.2")])
    assert report["survivors"][0]["reached"] is False


def test_each_edition_that_rewrites_a_formula_has_its_own_mutants(cli, tmp_path):
    lines = examples(
        "{edition: old, given: {span: 3 m}, expect: 6.0 m}", "{edition: new, given: {span: 3 m}, expect: pass}"
    )
    report = mutated(
        cli, write_pack(tmp_path, quantity("one", "2 * span", "m", "editions: {new: {value: 3 * span}}", *lines))
    )
    assert (report["mutants"], survivors(report)) == (2, [("one", "3", "3.3")])


def test_each_numeric_column_is_changed_unless_it_is_all_zeros(cli, tmp_path):
    reader = quantity("safe", "loads(span).load", "kN", *examples("{given: {span: 1.5 m}, expect: 15.0 kN}"))
    rows = "span [m],load [kN],sag [mm],tilt [-]\n1,10,1,0\n2,20,2,0\n"
    report = mutated(cli, write_pack(tmp_path, table("loads", "{span: linear}"), reader, loads=rows))
    assert (report["mutants"], survivors(report)) == (3, [("loads", "sag", "sag * 1.1")])
    assert report["survivors"][0]["file"].endswith("loads.csv")


def test_the_values_of_an_element_type_are_changed_too(cli, tmp_path):
    pack = write_pack(tmp_path, quantity("one", "half", "m", *examples("{given: {span: 3 m}, expect: 1.5 m}")))
    (pack / "more.yaml").write_text("kinds: {shelf: {adds: true, values: {half: span / 2, third: span / 3}}}")
    report = mutated(cli, pack)
    assert (report["mutants"], survivors(report)) == (2, [("shelf", "3", "3.3")])


def test_an_example_that_already_differs_notices_nothing(cli, tmp_path):
    pack = write_pack(tmp_path, quantity("one", "2 * span", "m", *examples("{given: {span: 3 m}, expect: 9.0 m}")))
    run = cli("test", "--mutate", pack)
    assert (run.code, "expected 9.0 m" in run.out, "0 of 1 mutants" in run.out) == (1, True, True)


@pytest.mark.parametrize("words", ["--sample 3", "--mutate --sample 0", "--mutate --seed 1", "--mutate --only nothing"])
def test_bad_usage(cli, tmp_path, words):
    assert cli("test", write_pack(tmp_path, span_check("1 m", "3 m")), *words.split()).code == 2


def test_a_broken_formula_is_a_fault(cli, tmp_path):
    for formula in ("span <=", "span <= 2[kN]"):
        assert cli("test", "--mutate", write_pack(tmp_path, check("short", formula))).code == 2


def test_a_mutant_fares_as_the_same_edit_to_the_file_does(cli, tmp_path):
    report = mutated(cli, "--only", "tunnels.*")
    surviving = {(one["line"], one["offset"]) for one in report["survivors"] if one["file"].endswith("lining.yaml")}
    pack = shutil.copytree(ROOT / "rules" / "tunnels", tmp_path / "tunnels")
    lines, edits = (pack / "lining.yaml").read_text(encoding="utf-8").split("\n"), 0
    for index, line in enumerate(lines):
        key, _, formula = line.partition(": ")
        for change in changes_of(formula) if key.strip() in ("check", "value", "applies") else ():
            edited = f"{key}: {formula[: change.start]}{change.new}{formula[change.start + len(change.old) :]}"
            (pack / "lining.yaml").write_text(
                "\n".join([*lines[:index], edited, *lines[index + 1 :]]), encoding="utf-8"
            )
            assert cli("test", pack).code == (0 if (index + 1, change.start) in surviving else 1), edited
            edits += 1
    assert edits


def test_a_sample_follows_its_seed(cli, tmp_path):
    pack = write_pack(tmp_path, quantity("one", " + ".join(map(str, range(1, 30)))))
    first, again, other = (mutated(cli, pack, "--sample", 5, "--seed", seed) for seed in (1, 1, 2))
    assert (first["mutants"], first["sample"]) == (5, {"out_of": 29, "seed": 1})
    assert survivors(first) == survivors(again) != survivors(other)
