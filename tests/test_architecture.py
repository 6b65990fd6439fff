"""Imports run one way, and the engine knows no concrete."""

import ast
import re

import pytest

from designs import ROOT
from ferrule.knowledge.library import Library

PACKAGE = ROOT / "engine" / "ferrule"
MODULES = sorted(PACKAGE.rglob("*.py"))
# From the bottom up. The package itself, "__init__", exports the API.
LAYERS = "text problems units language knowledge design audit report api __init__ web cli __main__".split()  # noqa: SIM905


def layer_of(path):
    return path.relative_to(PACKAGE).parts[0].removesuffix(".py")


def imported_layers(path):
    for node in ast.walk(ast.parse(path.read_bytes())):
        if isinstance(node, ast.Import | ast.ImportFrom):
            assert not getattr(node, "level", 0), "relative import"
            for name in [node.module] if isinstance(node, ast.ImportFrom) else [alias.name for alias in node.names]:
                package, layer, *_ = *name.split("."), "__init__"
                if package == "ferrule":
                    yield layer


@pytest.mark.parametrize("layer", LAYERS)
def test_imports_run_downwards(layer):
    imported = {other for path in MODULES if layer_of(path) == layer for other in imported_layers(path)}
    assert imported <= set(LAYERS[: LAYERS.index(layer) + 1])


def test_every_module_is_in_a_layer():
    assert set(map(layer_of, MODULES)) == set(LAYERS)


def test_no_rule_or_element_type_is_named_in_the_engine():
    library = Library()
    names = {*library.all_rules(), *library.rulebook(["bael"]).types, "fc28", "fck", "concrete"}
    for path in MODULES:
        constants = (node.value for node in ast.walk(ast.parse(path.read_bytes())) if isinstance(node, ast.Constant))
        # Help and docstrings may take a name as an example. A bare name could steer the engine.
        assert not names & {word for word in constants if isinstance(word, str) and re.fullmatch(r"\S+", word)}, path
