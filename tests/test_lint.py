"""`lint` names the file, the line and the cause of each fault; `test` runs the examples."""

import pytest

from shelves import check, quantity, rule, table, write_pack

EXAMPLES = ("examples:", "  - {given: {span: 1 m}, expect: pass}", "  - {given: {span: 3 m}, expect: fail}")
GOOD = check("it", "span <= 2[m]", *EXAMPLES)


def test_a_good_pack(cli, tmp_path):
    pack = write_pack(tmp_path, GOOD)
    assert cli("lint", pack) == (0, "1 rule, no errors (shop).\n", "")
    assert cli("test", pack) == (0, "4 examples run, 0 differences (shop).\n", "")


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        (check("it", "span <= load"), 6, "Dimension mismatch in 'span <= load': a value in m and a value in kN"),
        (check("it", "span <= 2"), 6, "Dimension mismatch"),
        (check("it", "sqrt(span) > 0"), 6, "divide by the unit first"),
        (quantity("area", "span * depth", "m"), 6, "Dimension mismatch"),
        (check("it", "spann <= 2[m]"), 6, "Unknown name 'spann'. Did you mean 'span'?"),
        (check("it", 'finish == "planned"'), 6, "'planned' is not in category finish. Did you mean 'planed'?"),
        (rule("it", "for: shelf", "defines: {name: a, category: finnish}", "value: finish"), 7, "Unknown category"),
        (check("it", "span <= 2[metre]"), 6, "Unknown unit 'metre'"),
        (check("it", "span"), 6, "Type mismatch"),
        (check("it", "given(span)"), 6, "must declare"),
        (rule("it", "for: shelve", "check: 'true'"), 5, "Did you mean 'shelf'?"),
        (quantity("a", "b + 1") + quantity("b", "a + 1"), 13, "Cycle: a -> b -> a"),
        (GOOD + GOOD, 10, "Duplicate id"),
        (GOOD + "  clause: '1.2'\n", 10, "Duplicate key (already on line 2)"),
        (GOOD.replace("  clause: '1.1'\n", ""), 1, "clause: Missing required field"),
        (GOOD.replace(", en: Rule", ""), 4, "title.en: Missing translation"),
        (GOOD.replace("{fr: Règle, en: Rule}", "Règle"), 4, "Missing translation"),
        (GOOD + "  forse: should\n", 10, "Did you mean 'force'?"),
        (GOOD + "  editions: {newer: {check: 'true'}}\n", 10, "Unknown edition 'newer'"),
        (check("it", "span <= 2[m]", *EXAMPLES[:2]), 7, "Missing a failing example"),
        (check("it", "span <= 2[m]", *EXAMPLES[::2]), 7, "Missing a passing example"),
        (
            GOOD.replace("{given: {span: 3", "{edition: old, given: {span: 3") + "  editions: {new: {check: fixed}}\n",
            7,
            "(expect: fail) in edition new",
        ),
        (check("it", "span >= span", *EXAMPLES), 6, "'span' cancels out"),
        (table("absent", "{x: up}"), 5, "No such table"),
        (GOOD + " broken: [\n", 10, "Broken YAML"),
    ],
)
def test_a_fault_in_a_rule(cli, tmp_path, text, line, cause):
    run = cli("lint", write_pack(tmp_path, text))
    assert run.code == 2
    assert any(f"rules.yaml:{line}: " in fault and cause in fault for fault in run.err.splitlines()), run.err


@pytest.mark.parametrize(
    ("rows", "line", "cause"),
    [
        ("1,1\n3,3\n2,2\n", 4, "Unsorted axis: x must increase"),
        ("1,1\n1,2\n", 3, "Duplicate row"),
        ("1,1\n2,two\n", 3, "not a number"),
        ("1,1\n2,2,5\n", 3, "3 cells for 2 columns"),
    ],
)
def test_a_fault_in_a_table(cli, tmp_path, rows, line, cause):
    run = cli("lint", write_pack(tmp_path, table("grid", "{x: linear}"), grid="x [m],z [-]\n" + rows))
    assert run.code == 2
    assert f"grid.csv:{line}: " in run.err and cause in run.err


def test_all_faults_come_at_once(cli, tmp_path):
    run = cli("lint", write_pack(tmp_path, check("a", "span <= load"), check("b", "spann > 0"), check("c", "span +")))
    assert run.err.splitlines()[-1] == "3 errors."


@pytest.mark.parametrize(
    "formula",
    [
        '__import__("os").mkdir("made")',
        'open("made", "w")',
        'eval("1") == 1',
        "span.__class__",
        "span.real > 0",
        "boxes[0].weight > 0",
        "[box for box in boxes]",
        "(lambda f: f(f))(lambda f: f(f))",
        "sum(1 for n in range(10**12)) > 0",
        "(a := 1) > 0",
        'f"{span}" == "a"',
        '"a" * 10**10 == "a"',
        "place.data",
        "-" * 200 + "span > 0",
        "(" * 300 + "true" + ")" * 300,
        "all(all(all(true for c in boxes) for b in boxes) for a in boxes)",
    ],
)
def test_a_formula_cannot_run_code_read_a_file_or_loop(cli, tmp_path, monkeypatch, formula):
    monkeypatch.chdir(tmp_path)
    run = cli("lint", write_pack(tmp_path, check("it", formula, *EXAMPLES)))
    assert run.code == 2
    assert "rules.yaml:6: " in run.err
    assert not (tmp_path / "made").exists()


def test_a_yaml_tag_is_refused(cli, tmp_path):
    run = cli("lint", write_pack(tmp_path, "- !!python/object/apply:os.getcwd []\n"))
    assert (run.code, "YAML tag not allowed" in run.err) == (2, True)


def test_a_clause_number_stays_as_it_is_written(cli, tmp_path):
    pack = write_pack(tmp_path, GOOD.replace("'1.1'", "7.10"))
    assert "Shop 2, 7.10" in cli("rules", "shop.shelf.it", "--rules-dir", pack).out


@pytest.mark.parametrize(("expected", "code"), [("0.333", 0), ("0.3333", 0), ("0.334", 1), ("0.3", 1)])
def test_an_example_must_agree_to_its_last_digit_and_within_half_a_percent(cli, tmp_path, expected, code):
    run = cli("test", write_pack(tmp_path, quantity("third", "1 / 3", "-", f"examples: [{{expect: {expected}}}]")))
    assert run.code == code
    assert ("rules.yaml:8: shop.shelf.third: value: got 0.333333" in run.out) == bool(code)


def test_a_broken_pack_audits_nothing(cli, tmp_path):
    design = tmp_path / "design.yaml"
    design.write_text("ferrule: 1\nrules: [shop]\nelements: [{id: S, type: shelf, span: 1 m}]")
    run = cli("check", design, "--rules-dir", write_pack(tmp_path, GOOD, check("bad", "spann > 0")))
    assert (run.code, run.out) == (2, "")
