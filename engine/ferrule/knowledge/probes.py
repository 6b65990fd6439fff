"""A way to take part in the compilation of the formulas, knowing where each is written."""

from collections.abc import Callable
from typing import NamedTuple

from ferrule.knowledge.documents import Map, locate
from ferrule.language.checker import Checker
from ferrule.language.formula import Formula
from ferrule.language.syntax import normalised


class Site(NamedTuple):
    """A formula or a table as written, whatever the editions and the places that share it."""

    file: str | None
    line: int | None
    key: str
    text: str


Compile = Callable[[Checker], Formula]
Probe = Callable[[Site, Checker, Compile], Formula]
"""Gives the formula to run in place of `compile(checked)`."""


def formula_text(holder: Map, key: str) -> str:
    text = holder[key]["value"] if isinstance(holder[key], dict) else holder[key]
    return normalised(str(text).lower() if isinstance(text, bool) else text)


def site_of(holder: Map, key: str) -> Site:
    return Site(*locate(holder, key), key, formula_text(holder, key))
