"""A name that the user's pack declares stays theirs when ferrule comes to ship it too: the shipped one is renamed."""

import copy
import dataclasses
import re
from collections.abc import Iterable
from typing import Any

from ferrule.knowledge.documents import Map, Seq
from ferrule.knowledge.folders import SHIPPED_PREFIX
from ferrule.knowledge.pack_reader import PackText

Names = frozenset[tuple[str, str]]
"""Each is a sort (pack, rule, kind, category or table) and a name."""

_KIND_FIELDS = (
    "for",
    "also_for",
    "includes",
    "is",
    "list",
    "record",
    "refers_to",
    "types",
    "calculators",
    "covers",
    "proposed_for",
)
_SORT_NAMED_BY = {
    **dict.fromkeys(_KIND_FIELDS, "kind"),
    **dict.fromkeys(("id", "within"), "rule"),
    "brings": "pack",
    "category": "category",
    "table": "table",
}
_SECTIONS = {"kinds": "kind", "categories": "category"}
_TABLE_READ = re.compile(r"(?<![\w.])\w+(?=\s*\()")


def shared_names(texts: Iterable[PackText]) -> Names:
    """Those that both a pack of the user's own and a shipped one declare."""
    own, shipped = set[tuple[str, str]](), set[tuple[str, str]]()
    for text in texts:
        names = {
            (sort, name)
            for document in text.declarations
            for section, sort in _SECTIONS.items()
            for name, fields in document.get(section, {}).items()
            if not fields.get("adds")
        }
        rules = [rule for rule in text.rules if not rule.get("replaces")]
        names |= {("table", rule["table"]["name"]) for rule in rules if "table" in rule}
        # The id of another pack's rule stays an error: `replaces` was surely meant.
        prefix = f"{text.folder.id}." if text.folder.is_own else ""
        names |= {("rule", rule["id"]) for rule in rules if rule["id"].startswith(prefix)}
        (own if text.folder.is_own else shipped).update(names)
    return frozenset(own & shipped)


def giving_way(text: PackText, names: Names) -> PackText:
    """A shipped pack, with these names prefixed wherever it declares or uses them."""
    if text.folder.is_own or not names:
        return text
    renamer = _Renamer(names)
    return dataclasses.replace(
        text,
        manifest=renamer.value(text.manifest),
        rules=[renamer.value(rule) for rule in text.rules],
        declarations=[renamer.declarations(document) for document in text.declarations],
    )


class _Renamer:
    def __init__(self, names: Names) -> None:
        self._names = names

    def _name(self, sort: str, name: str) -> str:
        return SHIPPED_PREFIX + name if (sort, name.partition("@")[0]) in self._names else name

    def declarations(self, document: Map) -> Map:
        renamed: Map = self.value(document)
        for section, sort in _SECTIONS.items():
            declared = renamed.get(section, {})
            for name in list(declared):
                declared[self._name(sort, name)] = declared.pop(name)
        return renamed

    def value(self, value: Any, key: str = "", outer: str = "") -> Any:
        """A copy of what stands under `key`, which itself stands under `outer`."""
        if key in ("fr", "en", "examples", "aliases", "symbols") or not isinstance(value, Map | Seq | str):
            return value
        if isinstance(value, str):
            sort = "table" if (outer, key) == ("table", "name") else _SORT_NAMED_BY.get(key)
            if sort := "category" if outer == "categories" else sort:
                value = self._name(sort, value)
            return _TABLE_READ.sub(lambda read: self._name("table", read[0]), value)
        renamed = copy.copy(value)
        if isinstance(renamed, Map):
            renamed.update({name: self.value(inner, name, key) for name, inner in renamed.items()})
        else:
            renamed[:] = [self.value(item, key, outer) for item in renamed]
        return renamed
