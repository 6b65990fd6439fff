"""What advice returns. Public attributes are named as in the JSON report."""

from dataclasses import dataclass, field
from typing import Any, Literal

from ferrule.audit.results import Audit, ElementAudit, Reading, Result, Verdict
from ferrule.text import Text


@dataclass(frozen=True)
class Bound:
    """What one variable must reach for one check to pass, all else unchanged, the `stale` inputs included."""

    rule: str
    at: str | None
    variable: str
    operator: Literal[">=", "<="]
    method: Literal["closed_form", "numerical"]
    stale: tuple[str, ...]
    _label: Text = field(repr=False)
    _limit: Reading = field(repr=False)

    @property
    def limit(self) -> Any:
        return self._limit.for_python()


@dataclass(frozen=True)
class Option:
    """`changes` holds values as a design file takes them. `stale` names the given inputs that they put out of date.

    `updated_loads` are the given loads that include the element's own weight, once the changes have added to it.
    `reservations` are the warnings, clauses to confirm and failures of other stages that the changes bring.
    """

    changes: dict[str, str]
    updated_loads: dict[str, str]
    utilisation: float | None
    reservations: tuple[Result, ...]
    stale: tuple[str, ...]
    _mass: Reading | None = field(repr=False)
    _volume: Reading | None = field(repr=False)

    @property
    def added_steel_mass(self) -> Any:
        return self._mass and self._mass.for_python()

    @property
    def added_concrete_volume(self) -> Any:
        return self._volume and self._volume.for_python()


@dataclass(frozen=True)
class ElementAdvice:
    """Each of the `options` passed a full audit. Those `withheld` pass only with inputs that they would outdate.

    Where there is no option, `blocking` holds the clauses that no attempt met, or else those that the nearest missed.
    """

    _audit: ElementAudit = field(repr=False, compare=False)
    options: tuple[Option, ...] = ()
    withheld: tuple[Option, ...] = ()
    bounds: tuple[Bound, ...] = ()
    blocking: tuple[Result, ...] = ()
    messages: tuple[Text, ...] = ()

    @property
    def id(self) -> str:
        return self._audit.id

    @property
    def type(self) -> str:
        return self._audit.type

    @property
    def file(self) -> str | None:
        return self._audit.file

    @property
    def verdict(self) -> Verdict:
        """That of the element as it stands."""
        return self._audit.verdict


@dataclass(frozen=True)
class Advice:
    """`audit` is that of the design as it stands."""

    audit: Audit = field(repr=False)
    keep: tuple[str, ...]
    optimise: bool
    elements: tuple[ElementAdvice, ...]
