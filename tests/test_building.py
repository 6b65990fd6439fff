"""The sample building, from its roof to its footings."""

import pytest

import ferrule
from designs import EXAMPLES, audit, example_elements

TYPES = {"slab", "beam", "column", "stair", "wall", "strip_footing", "pad_footing", "pile_cap", "raft"}
ELEMENTS = example_elements("building.yaml")


def test_every_ordinary_type_passes_with_no_warning():
    elements = ferrule.check(EXAMPLES / "building.yaml").elements
    assert {element.type for element in elements} == TYPES
    assert {(element.verdict, element.warnings) for element in elements} == {("pass", 0)}


@pytest.mark.parametrize("name", ELEMENTS)
def test_no_element_passes_without_its_cover(name):
    assert audit(ELEMENTS[name], cover="2 mm").verdict == "fail"
