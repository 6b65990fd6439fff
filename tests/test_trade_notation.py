"""The trade's units, bars, meshes and grades, and what the three readers do with any text."""

import ast
import contextlib
import math
from functools import cache

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

import ferrule
from designs import SLAB
from ferrule.design.reader import read_design
from ferrule.design.records import RecordReader
from ferrule.knowledge.library import Library
from ferrule.language.syntax import normalised, parse
from ferrule.problems import RefusalError
from ferrule.report.echo import input_line
from ferrule.units.display import show_quantity
from ferrule.units.reading import read_quantity
from ferrule.units.unit import read_unit

SI_VALUES = {
    "cm2/m": {"5 cm2/m": 5e-4, "5 cm²/ml": 5e-4, "5 cm^2/m": 5e-4},
    "kN.m": {"12 KN.m": 12e3, "12 kNm": 12e3, "12 KN. m": 12e3, "150 000 N.m": 15e4, "0,1 MNm": 1e5, "2 t.m": 2e4},
    "kN.m/m": {"12 kN.m/ml": 12e3, "2 tm/ml": 2e4},
    "MPa": {"25 Mpa": 25e6, "2 bars": 2e5, "2 daN/cm²": 2e5, "2 kg/cm²": 2e5, "20 t/m²": 2e5, "250 daN/m²": 2500},
    "kN": {"3 t": 3e4, "3 T": 3e4, "300 kg": 3e3, "1058,700 kN": 1058700, "1 250 daN": 12500},
    "kN/m": {"2 t/ml": 2e4, "500 N/ml": 500},
    "kN/m3": {"2,5 t/m³": 25e3},
    "m": {"0,200 m": 0.2, "18 Cm": 0.18},
}


@pytest.mark.parametrize(("unit", "text"), [(unit, text) for unit, texts in SI_VALUES.items() for text in texts])
def test_units(unit, text):
    assert read_quantity(text, read_unit(unit)) == pytest.approx(SI_VALUES[unit][text], rel=1e-12)


def test_the_report_says_when_a_tonne_is_used():
    def report(load):
        return ferrule.render(
            ferrule.check({"elements": [{"id": "D", **SLAB, "q": load}]}, rules="bael"), language="en"
        )

    assert "1 t is taken as 10 kN" in report("0.25 t/m²")
    assert "10 kN," not in report("250 daN/m²")


@cache
def bael():
    return Library().rulebook(["bael"])


def read(kind, key, text):
    return read_design({"elements": [{"id": "E", "type": kind, key: text}]}, Library(), ["bael"]).elements[0].data[key]


EVERY_15 = {"layers": [{"phi": 0.01, "spacing": 0.15, "twin": False}]}
SPACED = ["HA10 e=15", "T10 esp.15", "HA10 esp=15cm", "HA10/15", "HA10 tous les 15 cm", "HA10 espacés de 150 mm"]


@pytest.mark.parametrize("text", [*SPACED, "HA10 st = 15 cm", "1HA10 ; e = 0.15m", "53HA10 esp=15cm"])
def test_spaced_bars(text):
    assert read("slab", "bottom", text) == EVERY_15


@pytest.mark.parametrize(
    ("kind", "key", "text", "plainly"),
    [
        ("slab", "bottom", "5HA10/ml", "HA10 e=20cm"),
        ("slab", "bottom", "TS ST25C", "ST 25 C"),
        ("slab", "bottom", "TS Ø5 maille 20 × 20 cm", "HA5 e=20cm"),
        ("slab", "steel", "Fe E 500", "FeE500"),
        ("slab", "steel", "HA 400", "FeE400"),
        ("slab", "concrete", "B 25", "C25/30"),
        ("slab", "cracking", "F.P.P", "not_detrimental"),
        ("slab", "cracking", "préjudiciable", "detrimental"),
        ("beam", "bottom", "3T14 + 2 T12", "3HA14+2HA12"),
        ("beam", "links", "étrier HA8 e=15", "HA8 e=15cm 2 brins"),
    ],
)
def test_other_forms(kind, key, text, plainly):
    assert read(kind, key, text) == read(kind, key, plainly)


def test_a_c_makes_another_mesh():
    assert read("slab", "bottom", "ST25") != read("slab", "bottom", "ST25C")


@pytest.mark.parametrize(
    ("kind", "key", "text"),
    [
        *(("slab", "bottom", text) for text in ("HA10 e=150", "HA10 e=0.15", "HA10/15 ×2", "Ø8 e=15")),
        ("slab", "bottom", "double nappe T12 e=15cm"),
        ("beam", "bottom", "2x3HA16"),
        ("beam", "bottom", "7f10"),
    ],
)
def test_an_ambiguous_form_is_refused(kind, key, text):
    with pytest.raises(ferrule.InputError) as error:
        read(kind, key, text)
    assert "ambiguous" in error.value.problems[0].describe("en")


def texts(*pieces):
    """Any text, and texts near enough to the language to reach deep into its reader."""
    return st.text(max_size=20) | st.lists(st.sampled_from([*pieces, *"0159 .,-+"]), max_size=9).map("".join)


QUANTITIES = texts("kN", "m", "cm", "ml", "t", "kg", "MPa", "²", "^", "/", "e", "e99", "(", ")", "%", "\u202f", "°")
NOTATIONS = texts("HA", "T", "Ø", "ST ", "25", "C", " e=", "cm", "/", "ml", "x", "brins", "12", "crossed")
FORMULAS = texts(
    "h", "min(", ")", "(", "[cm]", "[", "]", "**", "/", "<=", " if ", " else ", " for s in ", "'a'", "not "
)
UNITS = st.sampled_from(list(SI_VALUES)).map(read_unit)


@settings(max_examples=150)
@given(QUANTITIES, UNITS)
@example("1e999 m", read_unit("m"))
def test_any_text_is_a_finite_quantity_or_is_refused(text, unit):
    with contextlib.suppress(RefusalError):
        assert math.isfinite(read_quantity(text, unit))


@given(st.integers(-999, 999), st.integers(-4, 4), UNITS, st.sampled_from(["fr", "en"]))
def test_a_printed_quantity_reads_back(digits, power, unit, language):
    value = unit.to_si(f"{digits}e{power}")
    assert read_quantity(show_quantity(value, unit).say(language), unit) == pytest.approx(value, rel=1e-12)


@settings(max_examples=150)
@given(NOTATIONS, st.sampled_from([("slab", "bottom"), ("beam", "bottom"), ("beam", "links")]))
@example("0HA10/m", ("slab", "bottom"))
@example("ST 25 + ST 20 crossed", ("slab", "bottom"))
@example("3T14+2T12", ("beam", "bottom"))
@example("étrier T8/12,5", ("beam", "links"))
def test_any_text_is_steel_that_reads_back_as_printed_or_is_refused(text, place):
    rulebook = bael()
    shape, problems = rulebook.types[place[0]], []
    data = RecordReader(problems, "E", set()).read({place[1]: text}, shape)
    assert all(problem.describe("fr") for problem in problems)
    for language in () if problems else ("fr", "en"):
        printed = input_line(shape, data, rulebook).say(language).partition("=\u00a0")[2]
        assert read(*place, printed) == data[place[1]], printed


def test_a_spacing_from_a_count_is_printed_to_nine_digits():
    rulebook = bael()
    printed = input_line(rulebook.types["slab"], {"bottom": read("slab", "bottom", "55HA10/ml")}, rulebook).say("fr")
    (layer,) = read("slab", "bottom", printed.partition("=\u00a0")[2])["layers"]
    assert layer["spacing"] == pytest.approx(1 / 55, rel=1e-8)


@settings(max_examples=150)
@given(FORMULAS)
@example("6[cm**2/m]")
@example("min(3 * h, 33[cm]) if h <= 2[m] else h ** 2 / 1[m]")
def test_any_text_is_a_formula_that_reads_back_as_printed_or_is_refused(text):
    try:
        tree = parse(normalised(text))
    except RefusalError:
        return
    assert ast.dump(parse(ast.unparse(tree))) == ast.dump(tree)
