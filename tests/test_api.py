"""The Python API, and units at its borders."""

import copy

import pint
import pytest

import ferrule
from designs import FLOOR, SLAB, audit, result
from ferrule.problems import RefusalError
from ferrule.units.reading import read_quantity
from ferrule.units.unit import SYMBOLS, read_unit


def test_quantities_go_in_from_any_registry_and_come_out():
    own = pint.UnitRegistry()
    element = audit(SLAB, h=own.Quantity(180, "mm"), q=pint.Quantity(2.5, "kPa"))
    assert element == audit(SLAB)
    minimum = result(element, "bael.slab.minimum_steel_y")
    assert (minimum.value - pint.Quantity(1, "cm**2/m")).m_as("mm**2/m") == pytest.approx(285)


def test_a_path_is_audited_and_rendered():
    report = ferrule.check(FLOOR, rules="bael@1991")
    assert (report.verdict, report.rules[0].edition, report.elements[0].id) == ("pass", "1991", "D1")
    assert "CONFORME" in ferrule.render(report)
    assert "PASS" in ferrule.render(report, language="en")


def test_the_callers_mapping_is_left_alone():
    design = {"rules": ["bael"], "defaults": {"h": "18 cm"}, "elements": [{"id": "E", **SLAB, "lx": "9 m"}]}
    before = copy.deepcopy(design)
    ferrule.check(design)
    assert design == before


@pytest.mark.parametrize("thickness", [18, 0.18, True, pint.Quantity(18, "kN"), pint.Quantity(float("nan"), "cm")])
def test_a_bad_value_raises_with_its_element_and_key(thickness):
    with pytest.raises(ferrule.InputError) as raised:
        audit(SLAB, h=thickness)
    assert [(problem.subject, problem.key) for problem in raised.value.problems] == [("E", "h")]


@pytest.mark.parametrize("symbol", SYMBOLS)
def test_each_tabulated_unit_agrees_with_pint(symbol):
    unit = read_unit(symbol)
    assert unit.to_si("1") == pytest.approx(pint.Quantity(1, unit.pint).to_base_units().magnitude, rel=1e-12)


@pytest.mark.parametrize(
    ("text", "unit", "si"),
    [
        ("2,5 cm", "m", 0.025),
        ("1 000 kN", "N", 1e6),
        ("3 kN/ml", "N/m", 3000),
        ("2 kNm", "N.m", 2000),
        ("25 Mpa", "Pa", 25e6),
        ("5.14 cm²/m", "cm2/m", 5.14e-4),
        ("4 1/m2", "1/m2", 4),
        ("4/m²", "1/m2", 4),
        ("1e-3 m", "mm", 0.001),
    ],
)
def test_units_as_the_trade_writes_them(text, unit, si):
    assert read_quantity(text, read_unit(unit)) == si


@pytest.mark.parametrize(
    ("text", "unit"),
    [
        ("2 cm", "cm2/m"),
        ("2 kN", "kN.m/m"),
        ("2 kN.m/m", "kN"),
        ("30°", "-"),
        ("1.2.3 m", "m"),
        ("2 3 m", "m"),
        ("2 mN", "N"),
    ],
)
def test_what_pint_would_misread_is_refused(text, unit):
    with pytest.raises(RefusalError):
        read_quantity(text, read_unit(unit))
