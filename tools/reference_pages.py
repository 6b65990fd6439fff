"""Write the pages of the manual that are made from the shipped packs: `make docs`."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from ferrule.knowledge.library import Library
from ferrule.knowledge.model import STAGES, Input, Rule, Shape, text_of
from ferrule.knowledge.proposals import rules_for

DOCS = Path(__file__).resolve().parent.parent / "docs"
_MADE = "`make docs` writes this page from the packs."
_MOST_CHOICES = 6


class Covered(NamedTuple):
    """A type under a code. With `is_addition`, `rules` and `gaps` hold only what a pack adds to the code."""

    shape: Shape
    code: str
    rules: list[Rule]
    gaps: list[str]
    is_addition: bool


def pages() -> dict[str, str]:
    library = Library()
    types = _covered_types(library)
    written = {"coverage.md": _coverage(types), "misprints.md": _misprints(library), "inputs.md": _inputs(types)}
    return {name: "\n\n".join(blocks) + "\n" for name, blocks in written.items()}


def _covered_types(library: Library) -> dict[str, list[Covered]]:
    newest = [editions[-1] for editions in library.packs().values()]
    covered: dict[tuple[str, ...], set[str]] = {}
    for pack in (pack for pack in newest if pack.covers):
        covered.setdefault(tuple(rules_for(pack, newest)), set()).update(pack.covers)
    types: dict[str, list[Covered]] = {}
    for wanted, names in sorted(covered.items()):
        rulebook = library.rulebook(wanted)
        code = {pack.id for pack in library.rulebook(wanted[:1]).packs} if wanted[1:] else set()
        for name in rulebook.types:
            own = name in names
            if not own and name not in covered.get(wanted[:1], ()):
                continue
            packs = {pack.id: pack for pack in rulebook.packs if own or (code and pack.id not in code)}
            if not any(rulebook.rules[rule].pack in packs for rule in rulebook.outlines[name].rules):
                continue
            shape = rulebook.types[name]
            used = {*(rule.id for rule in shape.clauses), *(shape.readers.value if shape.readers else ())}
            rules = [rule for rule in rulebook.rules.values() if rule.id in used and rule.pack in packs]
            gaps = [text.en for pack in packs.values() for kinds, text in pack.not_checked if name in (kinds or [name])]
            if any(rule.pack in packs for rule in shape.clauses):
                types.setdefault(name, []).append(Covered(shape, ", ".join(wanted), rules, gaps, not own))
    return dict(sorted(types.items()))


def _table(head: list[str], rows: Iterable[Iterable[object]]) -> str:
    first, *others = ("| " + " | ".join(str(cell).replace("|", "\\|") for cell in row) + " |" for row in (head, *rows))
    return "\n".join([first, "|---" * len(head) + "|", *others])


def _coverage(types: dict[str, list[Covered]]) -> Iterator[str]:
    yield "# What is checked"
    yield (
        f"{_MADE} It takes each at its newest edition.\n\n"
        "A check is computed. A manual clause is confirmed by a person. An unconfirmed rule, which may be a value\n"
        "that checks read, flags the results that rest on it. An added pack is counted apart from its code.\n"
        "`ferrule checklist --type TYPE --rules CODE` gives each clause with its reference."
    )
    rows = (
        [
            f"[`{name}`](#{name})",
            f"`{one.code}`" + " (added)" * one.is_addition,
            *(sum(rule.kind == kind for rule in one.rules) for kind in ("check", "manual")),
            sum(rule.unconfirmed for rule in one.rules),
        ]
        for name, codes in types.items()
        for one in codes
    )
    yield _table(["Type", "Rules", "Checks", "Manual", "Unconfirmed"], rows)
    for name, codes in types.items():
        yield f"## {name}"
        for one in codes:
            yield f"{one.shape.title.en}, under `{one.code}`{', in addition' * one.is_addition}:"
            yield "\n".join(f"- **{label}:** {words}" for label, words in _findings(one) if words)


def _findings(one: Covered) -> Iterator[tuple[str, str]]:
    def titles(rules: Iterable[Rule]) -> str:
        return " · ".join(dict.fromkeys(rule.title.en for rule in rules))

    for kind, label in (("check", "Checked"), ("manual", "Manual")):
        for stage in STAGES:
            yield f"{label}, {stage}", titles(rule for rule in one.rules if (rule.kind, rule.stage) == (kind, stage))
    yield "Unconfirmed", titles(rule for rule in one.rules if rule.unconfirmed)
    yield "Not covered", " ".join(one.gaps)


def _misprints(library: Library) -> Iterator[str]:
    yield "# Misprints in the sources"
    yield f"{_MADE} Each row says what the source prints, what the rule takes, and why."
    rows: dict[str, list[list[str]]] = {}
    for rule in library.all_rules().values():
        if misprint := text_of(rule.fields, "misprint"):
            rows.setdefault(rule.pack, []).append([f"`{rule.id}`", rule.fields["source"], misprint.en])
    for pack, found in sorted(rows.items()):
        yield f"## {pack}"
        yield _table(["Rule", "Source", "Misprint"], found)


def _inputs(types: dict[str, list[Covered]]) -> Iterator[str]:
    yield "# Inputs of each type"
    yield (
        f"{_MADE} A table gives the inputs of an ordinary element. The others follow, under the\n"
        "first stage that reads them; `ferrule new TYPE` explains each, and what leaving it out assumes.\n"
        "[Design files](designs.md#values) says how to write a value."
    )
    yield " · ".join(f"[`{name}`](#{name})" for name in types)
    for name, codes in types.items():
        read = {key: one.shape for one in reversed(codes) for key in one.shape.first_stage}
        keys = dict.fromkeys(key for one in codes for key in one.shape.inputs if key in read)
        inputs = [read[key].inputs[key] for key in keys]
        yield f"## {name}"
        yield f"{codes[0].shape.title.en}."
        ordinary = {key for one in codes if not one.is_addition for key in one.shape.first_stage}
        if essential := [one for one in inputs if one.essential and one.key in ordinary]:
            yield _table(
                ["Key", "Meaning", "Value"], ([f"`{one.key}`", one.title.en, _value(one)] for one in essential)
            )
        others = {
            stage: [
                f"`{one.key}`" for one in inputs if one not in essential and read[one.key].first_stage[one.key] == stage
            ]
            for stage in STAGES
        }
        if lines := [f"- **{stage.capitalize()}:** {', '.join(found)}" for stage, found in others.items() if found]:
            yield "\n".join(lines)


def _value(declared: Input) -> str:
    category, unit = declared.type.category, declared.type.unit
    if category and len(category.labels) <= _MOST_CHOICES:
        return ", ".join(f"`{word}`" for word in category.labels)
    if declared.type.form == "boolean":
        return "`true`, `false`"
    if unit:
        return unit.text or "number"
    if declared.example:
        return f"such as `{declared.example}`"
    return "list" if declared.is_list else "word" if category else "mapping"


if __name__ == "__main__":
    for page, text in pages().items():
        (DOCS / page).write_text(text, encoding="utf-8", newline="\n")
