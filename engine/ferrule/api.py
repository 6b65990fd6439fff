"""The Python API."""

from collections.abc import Mapping, Sequence
from os import PathLike
from pathlib import Path
from typing import Any, Literal, get_args, overload

from ferrule.audit.advice.results import Advice
from ferrule.audit.auditor import audit_designs, chosen_stages
from ferrule.audit.calculator import evaluate_rule, find_rule
from ferrule.audit.results import Audit, Result
from ferrule.design.reader import Design, read_design
from ferrule.knowledge.library import Library
from ferrule.knowledge.model import listed
from ferrule.report.formats import ADVICE_FORMATS, AUDIT_FORMATS, NOTE_FORMATS, rendered
from ferrule.text import LANGUAGES, Language

Location = str | PathLike[str]
Detail = Literal["full", "summary"]


def check(
    design: str | PathLike[str] | Mapping[str, Any],
    *,
    rules: str | Sequence[str] | None = None,
    rules_dirs: Location | Sequence[Location] = (),
    stages: str | Sequence[str] = (),
    strict: bool = False,
    review: Location | Sequence[Location] = (),
) -> Audit:
    """Audit a design file, or a mapping of the same form whose values may be pint quantities.

    `rules` takes the place of the design's own; `review` names filled-in checklists.
    Raises InputError or RulesError with every problem found.
    """
    source = design if isinstance(design, Mapping) else Path(design)
    designs = [read_design(source, Library(listed(rules_dirs)), listed(rules))]
    return audited(designs, chosen_stages(listed(stages)), strict, list(map(str, listed(review))))


def advise(
    design: str | PathLike[str] | Mapping[str, Any],
    *,
    rules: str | Sequence[str] | None = None,
    rules_dirs: Location | Sequence[Location] = (),
    stages: str | Sequence[str] = (),
    keep: str | Sequence[str] = (),
    optimise: bool = False,
    elements: str | Sequence[str] = (),
) -> Advice:
    """The changes that would make each element pass, or only those whose ids are in `elements`.

    `keep` names the inputs that must not change; `optimise` lightens the steel of the elements that pass.
    The design is left as it is: write an option's `changes` and `updated_loads` into its element to apply it.
    """
    from ferrule.audit.advice.adviser import advise_on

    audit = check(design, rules=rules, rules_dirs=rules_dirs, stages=stages)
    return advise_on(audit, listed(keep), optimise, listed(elements))


def audited(designs: Sequence[Design], stages: tuple[str, ...], strict: bool, reviews: Sequence[str]) -> Audit:
    if not reviews:
        return audit_designs(designs, stages, strict)
    from ferrule.audit.sign_off import signed_audit
    from ferrule.design.reviews import read_answers

    return signed_audit(designs, stages, strict, read_answers(reviews))


def evaluate(
    rule: str,
    given: Mapping[str, Any] | None = None,
    *,
    at: str | None = None,
    rules: str | Sequence[str] | None = None,
    rules_dirs: Location | Sequence[Location] = (),
) -> Result:
    """Run one rule on the given inputs or intermediate values: at its newest edition, unless `rules` says otherwise."""
    library = Library(listed(rules_dirs))
    if not rules:
        newest = find_rule(rule, library.all_rules())
        rules = f"{newest.pack}@{newest.edition}"
    rulebook = library.rulebook(listed(rules))
    return evaluate_rule(rulebook, find_rule(rule, rulebook.rules), given or {}, at)


@overload
def render(
    audit: Audit | Advice, format: Literal["pdf", "xlsx"], *, language: Language = "fr", detail: Detail = "full"
) -> bytes: ...
@overload
def render(
    audit: Audit | Advice,
    format: Literal["text", "json", "html", "csv", "jsonl"] = "text",
    *,
    language: Language = "fr",
    detail: Detail = "full",
) -> str: ...
def render(
    audit: Audit | Advice, format: str = "text", *, language: Language = "fr", detail: Detail = "full"
) -> str | bytes:
    """The report that `ferrule check` writes. Advice gives that of `ferrule advise`, or a note that includes it."""
    formats = AUDIT_FORMATS if isinstance(audit, Audit) else (*ADVICE_FORMATS, *NOTE_FORMATS)
    for word, known in ((format, formats), (language, LANGUAGES), (detail, get_args(Detail))):
        if word not in known:
            raise ValueError(f"expected one of {', '.join(known)}: got {word!r}")
    return rendered(audit, format, language, detail == "full")
