"""What an audit returns."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from ferrule.design.answers import Answer
from ferrule.design.reader import Design, Element
from ferrule.knowledge.model import Pack, Rule, ValueType
from ferrule.language.undecided import Missing, Undecided
from ferrule.text import Text
from ferrule.units.display import USUAL_DIGITS, digits_to_tell_apart, show_quantity

Status = Literal["pass", "fail", "not_applicable", "missing_data", "out_of_scope", "manual"]
Verdict = Literal["pass", "fail", "incomplete"]
UNDECIDED = ("missing_data", "out_of_scope")
VERDICTS: tuple[Verdict, ...] = ("fail", "incomplete", "pass")
"""From the worst to the best."""


def worst_verdict(verdicts: Iterable[Verdict]) -> Verdict:
    return min(verdicts, key=VERDICTS.index, default="incomplete")


class Reading(NamedTuple):
    """A known value: a number in SI, a boolean or a word."""

    raw: Any
    type: ValueType

    def for_python(self) -> Any:
        if self.type.unit is None:
            return self.raw
        from ferrule.units.registry import to_pint

        return to_pint(self.raw, self.type.unit)

    def show(self, digits: int = USUAL_DIGITS) -> Text:
        if self.type.unit is not None:
            return show_quantity(self.raw, self.type.unit, digits)
        if isinstance(self.raw, bool):
            return Text("oui", "yes") if self.raw else Text("non", "no")
        return self.type.category.labels[self.raw] if self.type.category else Text.plain(self.raw)


class Comparison(NamedTuple):
    value: Reading
    operator: str
    limit: Reading

    def show(self, least_digits: int = 0) -> tuple[Text, Text]:
        """The value and the limit, with enough digits to differ if they do."""
        unit = self.value.type.unit
        digits = digits_to_tell_apart(unit.from_si(self.value.raw), unit.from_si(self.limit.raw)) if unit else 0
        digits = max(digits, least_digits)
        sign = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}.get(self.operator, self.operator)
        return self.value.show(digits), Text.plain(sign + " {limit}").fill(limit=self.limit.show(digits))


class Assumption(NamedTuple):
    """`key` is the input that was left out, or the rule that assumes."""

    key: str
    text: Text


@dataclass(frozen=True)
class Result:
    """One clause at one place. Its public attributes are named as in the JSON report."""

    _rule: Rule = field(repr=False, compare=False)
    rule: str
    at: str | None
    status: Status
    utilisation: float | None = None
    reasons: tuple[Text, ...] = ()
    assumptions: tuple[Assumption, ...] = ()
    unconfirmed_rules: tuple[str, ...] = ()
    replaced_rules: tuple[str, ...] = ()
    given: tuple[str, ...] = ()
    governing: tuple[str, ...] = ()
    review: Answer | None = None
    _stale: tuple[Answer, ...] = field(default=(), repr=False)
    _unsettled: Undecided | None = field(default=None, repr=False, compare=False)
    _watched: tuple[str, ...] = field(default=(), repr=False)
    _place: Text | None = field(default=None, repr=False)
    _missing: tuple[Missing, ...] = field(default=(), repr=False)
    _comparison: Comparison | None = field(default=None, repr=False)
    _value: Reading | None = field(default=None, repr=False)
    _steps: dict[str, Reading] = field(default_factory=dict, repr=False)

    @property
    def value(self) -> Any:
        """What the element has or undergoes: a pint quantity, a word, a boolean or None."""
        return self._value.for_python() if self._value else None

    @property
    def limit(self) -> Any:
        """What the clause asks."""
        return self._comparison.limit.for_python() if self._comparison else None

    @property
    def steps(self) -> dict[str, Any]:
        """From `evaluate` only: the rule's intermediate values, or a table's row."""
        return {name: reading.for_python() for name, reading in self._steps.items()}

    @property
    def missing(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(missing.key for missing in self._missing))

    @property
    def unconfirmed(self) -> bool:
        return bool(self.unconfirmed_rules)

    @property
    def waived(self) -> bool:
        """A failure that a person accepted. Its status stays `fail`."""
        return self.review is not None and self.review.answer == "waived"

    @property
    def kind(self) -> str:
        return self._rule.kind

    @property
    def title(self) -> Text:
        return self._rule.title

    @property
    def clause(self) -> str:
        return self._rule.clause

    @property
    def edition(self) -> str:
        return self._rule.edition

    @property
    def source(self) -> str:
        return self._rule.source

    @property
    def subject(self) -> str | None:
        return self._rule.subject

    @property
    def force(self) -> str:
        return self._rule.force

    @property
    def stage(self) -> str:
        return self._rule.stage


@dataclass(frozen=True)
class ElementAudit:
    """`other_stages` counts the clauses that were not run. `reasons` explains an `incomplete` that no result does.

    `unread` holds the keys that the design gives and that these rules have no use for. `unusual` warns of inputs
    that are far from their usual range.
    """

    id: str
    type: str
    title: Text
    file: str | None
    verdict: Verdict
    reasons: tuple[Text, ...]
    results: tuple[Result, ...]
    assumptions: tuple[Assumption, ...]
    not_checked: tuple[Text, ...]
    other_stages: dict[str, int]
    unread: tuple[str, ...]
    unusual: tuple[Text, ...]
    _design: Design = field(repr=False, compare=False)
    _element: Element = field(repr=False, compare=False)

    @property
    def warnings(self) -> int:
        return sum(map(is_warning, self.results)) + len(self.unusual)

    @property
    def to_confirm(self) -> int:
        return sum(result.status == "manual" and not result.review for result in self.results)

    @property
    def waived(self) -> int:
        return sum(result.waived for result in self.results)


def is_warning(result: Result) -> bool:
    """A recommendation that is not met, or that could not be decided."""
    return result.force == "should" and result.status in ("fail", *UNDECIDED) and not result.waived


@dataclass(frozen=True)
class Audit:
    """`notices` says what of the design was not read, and how the rules differ from what a reader would expect."""

    project: str | None
    rules: tuple[Pack, ...]
    stages: tuple[str, ...]
    strict: bool
    replaced_rules: tuple[str, ...]
    notices: tuple[Text, ...]
    elements: tuple[ElementAudit, ...]
    stale_answers: tuple[Answer, ...] = ()

    @property
    def verdict(self) -> Verdict:
        return worst_verdict(element.verdict for element in self.elements)
