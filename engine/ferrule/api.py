"""The Python API."""

from collections.abc import Mapping, Sequence
from os import PathLike
from pathlib import Path
from typing import Any, Literal

from ferrule.audit.auditor import audit_designs, chosen_stages
from ferrule.audit.calculator import evaluate_rule, find_rule
from ferrule.audit.results import Audit, Result
from ferrule.design.reader import read_design
from ferrule.knowledge.library import Library
from ferrule.knowledge.model import listed
from ferrule.report.audit_text import audit_lines
from ferrule.report.json_report import audit_json, dump
from ferrule.report.lines import plain_text
from ferrule.text import LANGUAGES, Language

Folder = str | PathLike[str]


def check(
    design: str | PathLike[str] | Mapping[str, Any],
    *,
    rules: str | Sequence[str] | None = None,
    rules_dirs: Folder | Sequence[Folder] = (),
    stages: str | Sequence[str] = (),
    strict: bool = False,
) -> Audit:
    """Audit a design file, or a mapping of the same form whose values may be pint quantities.

    `rules` takes the place of the design's own. Raises InputError or RulesError with every problem found.
    """
    source = design if isinstance(design, Mapping) else Path(design)
    return audit_designs(
        [read_design(source, Library(listed(rules_dirs)), listed(rules))], chosen_stages(listed(stages)), strict
    )


def evaluate(
    rule: str,
    given: Mapping[str, Any] | None = None,
    *,
    at: str | None = None,
    rules: str | Sequence[str] | None = None,
    rules_dirs: Folder | Sequence[Folder] = (),
) -> Result:
    """Run one rule on the given inputs or intermediate values: at its newest edition, unless `rules` says otherwise."""
    library = Library(listed(rules_dirs))
    if not rules:
        newest = find_rule(rule, library.all_rules())
        rules = f"{newest.pack}@{newest.edition}"
    rulebook = library.rulebook(listed(rules))
    return evaluate_rule(rulebook, find_rule(rule, rulebook.rules), given or {}, at)


def render(audit: Audit, format: Literal["text", "json"] = "text", *, language: Language = "fr") -> str:
    """The report that `ferrule check` prints."""
    if format not in ("text", "json") or language not in LANGUAGES:
        raise ValueError(f"format must be 'text' or 'json', and language 'fr' or 'en': got {format!r}, {language!r}")
    return dump(audit_json(audit, language)) if format == "json" else plain_text(audit_lines(audit), language)
