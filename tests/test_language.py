"""The formula language: values, undecided values, tables and lists."""

import pytest

import ferrule
from shelves import audit_shelf, check, quantity, rule, table, write_pack

BOXES = ["1 kN", "4 kN", "2 kN"]
MISSING = "load > 0"


@pytest.fixture
def status(tmp_path):
    def status_of(formula, **inputs):
        return audit_shelf(write_pack(tmp_path, check("it", formula)), **inputs).results[0].status

    return status_of


@pytest.mark.parametrize(
    "formula",
    [
        "span == 0.35[m] and span <= 350[mm] and not span < 35[cm]",
        "2.8 / 7 >= 0.4 and 0.1 + 0.2 <= 0.3 and 1 + 1e-8 > 1",
        "floor(0.3 / 0.1) == 3 and ceil(2.1 / 0.3) == 7 and ceil(2.01) == 3",
        "sqrt(span * span) == span and 8 ** (1/3) == 2 and abs(-span) == span",
        "ln(exp(2)) == 2 and log10(1000) == 3",
        "sin(30[deg]) == 0.5 and atan(1) == pi / 4 and cos(60[deg]) == 0.5",
        "clamp(span, 0, 20[cm]) == 20[cm] and min(span, 1[m], 2[m]) == span",
        "root(lambda x: x * x - 2[m2], 0[m], 2[m]) == sqrt(2) * 1[m]",
        'finish >= "planed" and max(finish, "rough") == "planed" and finish not in ("rough", "polished")',
        "sum(box.weight for box in boxes) == 7[kN] and count(box for box in boxes if box.weight > 1[kN]) == 2",
        "max(sum(above.weight for above in box.preceding) for box in boxes) == 5[kN]",
        "all(box.weight != box.next.weight for box in boxes if not box.is_last)",
        "any(box.position == 2 and box.previous.weight == 1[kN] for box in boxes)",
    ],
)
def test_what_holds(status, formula):
    inputs = {"span": "35 cm", "finish": "raboté", "boxes": BOXES}
    assert (status(formula, **inputs), status(f"not ({formula})", **inputs)) == ("pass", "fail")


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        (MISSING, "missing_data"),
        (f"not {MISSING}", "missing_data"),
        (f"{MISSING} and false", "fail"),
        (f"{MISSING} and true", "missing_data"),
        (f"{MISSING} or true", "pass"),
        (f"{MISSING} or false", "missing_data"),
        (f"true if {MISSING} else true", "missing_data"),
        (f"true if true else {MISSING}", "pass"),
        ("0 * load == 0", "missing_data"),
        ("min(load, 1[kN]) <= 1[kN]", "missing_data"),
        ("all(box.weight > 0 for box in boxes)", "missing_data"),
        ("1 / (span - 1[m]) > 0", "out_of_scope"),
        ("sqrt(1 - span / 1[cm]) >= 0", "out_of_scope"),
        ("(-span / 1[cm]) ** 0.5 >= 0", "out_of_scope"),
        ("exp(span / 1[mm]) > 0", "out_of_scope"),
        ("9 ** 9 ** 9 ** 9 > span / 1[m]", "out_of_scope"),
        ("root(lambda x: x + span, 0[m], 1[m]) >= 0", "out_of_scope"),
        ("root(lambda x: 1 / (x - span / 3), 0[m], 1[m]) >= 0", "out_of_scope"),
    ],
)
def test_what_cannot_be_decided(status, formula, expected):
    assert status(formula, span="1 m") == expected


def test_utilisation_is_above_one_for_a_failure_whichever_way_it_is_written(tmp_path):
    formulas = ("span <= 1[m]", "1[m] >= span", "50[cm] <= span <= 1[m]", "span <= 3[m] and span <= 1[m]")
    pack = write_pack(tmp_path, *(check(f"n{index}", formula) for index, formula in enumerate(formulas)))
    assert [one.utilisation for one in audit_shelf(pack, span="2 m").results] == [2, 2, 2, 2]


def test_the_worst_case_of_a_list_is_named(tmp_path):
    pack = write_pack(tmp_path, check("it", "worst(box.weight for box in boxes) <= 3[kN]"))
    (found,) = audit_shelf(pack, boxes=BOXES).results
    assert (found.status, found.governing) == ("fail", ("boxes[2]",))


def test_a_rule_for_list_items_runs_at_each_and_never_vanishes(tmp_path):
    pack = write_pack(tmp_path, rule("it", "for: box", "check: weight <= 3[kN]"))
    found = [(one.at, one.status) for one in audit_shelf(pack, boxes=BOXES).results]
    assert found == [("boxes[1]", "pass"), ("boxes[2]", "fail"), ("boxes[3]", "pass")]
    assert [one.missing for one in audit_shelf(pack).results] == [("boxes",)]
    assert [one.status for one in audit_shelf(pack, boxes=[]).results] == ["not_applicable"]


GRID = "x [m],y [kN],z [-]\n1,1,10\n1,3,30\n2,1,20\n2,3,60\n3,1,\n3,3,90\n"


@pytest.mark.parametrize(
    ("axes", "x", "y", "expected"),
    [
        ("{x: key, y: key}", "200 cm", "3 kN", 60),
        ("{x: key, y: key}", "1.5 m", "3 kN", None),
        ("{x: up, y: down}", "1.1 m", "2.9 kN", 20),
        ("{x: down, y: up}", "1.9 m", "1.1 kN", 30),
        ("{x: up, y: up}", "3.1 m", "1 kN", None),
        ("{x: down, y: down}", "0.9 m", "1 kN", None),
        ("{x: linear, y: linear}", "1.5 m", "2 kN", 30),
        ("{x: linear, y: linear}", "3.0000000001 m", "3 kN", 90),
        ("{x: linear, y: linear}", "3.01 m", "3 kN", None),
        ("{x: linear, y: linear}", "2.5 m", "2 kN", None),
    ],
)
def test_tables_are_never_extrapolated_nor_read_in_an_empty_cell(tmp_path, axes, x, y, expected):
    pack = write_pack(tmp_path, table("grid", axes), quantity("z", "grid(span, load).z"), grid=GRID)
    found = ferrule.evaluate("shop.shelf.z", {"span": x, "load": y}, rules_dirs=pack)
    assert (found.status, found.value) == ("out_of_scope" if expected is None else "pass", expected)


def test_a_table_saved_by_a_french_spreadsheet(tmp_path):
    pack = write_pack(tmp_path, table("grid", "{x: linear}"))
    (pack / "grid.csv").write_bytes("x [m];z [kN/m²]\r\n0,5;1,5\r\n1,5;2,5\r\n;\r\n".encode("cp1252"))
    assert ferrule.evaluate("shop.shelf.grid", {"x": "1 m"}, rules_dirs=pack).value.m_as("kPa") == 2
