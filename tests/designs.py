"""Designs that the tests start from, and short ways to read their results."""

from pathlib import Path

import yaml

import ferrule

ROOT = Path(__file__).resolve().parent.parent
EXAMPLES = ROOT / "examples"
FLOOR = EXAMPLES / "floor.yaml"
ADETS_FLOOR = EXAMPLES / "adets_continuous_floor.yaml"

COMMON = {
    "concrete": "C25/30",
    "steel": "B500",
    "h": "18 cm",
    "g": "5.5 kN/m2",
    "q": "2.5 kN/m2",
    "environment": "indoor",
    "cracking": "not_detrimental",
    "brittle_finishes": False,
    "cover": "2 cm",
    "bottom": "ST 40 C",
    "top": "ST 25 C",
}
SLAB = {"type": "slab", "lx": "4.30 m", "ly": "5.60 m", "edges": "hinged", **COMMON}
CONTINUOUS = {"type": "continuous_slab", "spans": ["4 m", "4 m", "4 m"], "ly": "6 m", "sides": "free", **COMMON}
POINT_LOAD = {
    "point_load": "20 kN",
    "point_size_x": "20 cm",
    "point_size_y": "30 cm",
    "point_near_edge": False,
    "point_moment_x": "3 kN.m/m",
    "point_moment_y": "2 kN.m/m",
}


def audit(base, rules="bael", stages=(), **changes):
    """The audit of one element. A change to None leaves the key out."""
    element = {key: value for key, value in {"id": "E", **base, **changes}.items() if value is not None}
    return ferrule.check({"elements": [element]}, rules=rules, stages=stages).elements[0]


def result(element, rule, at=None):
    (found,) = (one for one in element.results if (one.rule, one.at) == (rule, at))
    return found


def failures(element):
    return {(one.rule, one.at) for one in element.results if one.status == "fail" and one.force == "shall"}


def missing(element):
    return {key for one in element.results if one.force == "shall" for key in one.missing}


def calculate(rule, what="value", unit="", at=None, rules=None, **given):
    """A rule's value, its limit or one of its steps, as a number in `unit`."""
    found = ferrule.evaluate(rule, given, at=at, rules=rules)
    assert found.status in ("pass", "fail"), (found.status, found.missing, found.reasons)
    return {**found.steps, "value": found.value, "limit": found.limit}[what].m_as(unit)


def example_elements(name):
    """The elements of a sample design by id, each with the defaults."""
    design = yaml.safe_load((EXAMPLES / name).read_bytes())
    return {element["id"]: design["defaults"] | element for element in design["elements"]}
