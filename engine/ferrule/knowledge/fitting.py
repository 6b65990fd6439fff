"""Fit a user's rules to the shipped types that they were not written for.

A rule for a shared kind lands in every type that has that kind, those of later releases included. It must be right in
the first such type, and in any that it names. Elsewhere it is set aside if it does not fit, and reports say so.
"""

from ferrule.knowledge.compiler import compile_type
from ferrule.knowledge.model import Rule, Shape
from ferrule.knowledge.probes import Probe
from ferrule.knowledge.rulebook import Outline
from ferrule.problems import MisfitError, Problem, RulesError
from ferrule.text import Text

_SET_ASIDE = Text(
    "La règle {rule} est écartée pour le type {type}. {fault}", "Rule {rule} is set aside for the type {type}. {fault}"
)


def fitted_type(outline: Outline, name: str, probe: Probe | None = None) -> Shape:
    """Raises RulesError; MisfitError if the user's packs are right, but this type cannot run under them."""
    outlines = outline.types | outline.calculators
    laid = [rule for rule in outline.rules.values() if rule.id in outlines[name].rules]
    own = [rule for rule in laid if rule.id in outline.own_rules]
    homes = {rule: next(one for one in outline.order if rule.id in outlines[one].rules) for rule in own}
    strays = [rule for rule in own if homes[rule] != name and name not in rule.kinds]
    strays = [] if name in outline.own_types else strays
    optional = [rule for rule in strays if not rule.replaced_by]
    # Where the user's pack covers a type that a shipped one has come to cover, theirs wins any conflict.
    yielding = [rule for rule in laid if rule not in own] if name in outline.contested else []
    aside: dict[Rule, Problem] = {}
    while True:
        try:
            shape = compile_type(outline, name, probe, {rule.id for rule in aside})
        except RulesError as error:
            blamed = _blamed([rule for rule in optional if rule not in aside], error, outline)
            blamed = blamed or _blamed([rule for rule in yielding if rule not in aside], error, outline)
            if not blamed and (not own or own != strays):
                raise
            for home in dict.fromkeys(homes[rule] for rule in blamed or own if rule in homes):
                fitted_type(outline, home)
            if not blamed:
                raise MisfitError(error.problems) from None
            aside |= blamed
        else:
            shape.set_aside = tuple(
                _SET_ASIDE.fill(rule=rule.id, type=name, fault=problem.message) for rule, problem in aside.items()
            )
            return shape


def _blamed(rules: list[Rule], error: RulesError, outline: Outline) -> dict[Rule, Problem]:
    """Those at fault, and those that define a name which a rule at fault defines too."""
    blamed: dict[Rule, Problem] = {}
    for problem in error.problems:
        culprit = outline.rules.get(problem.subject or "")
        twice = _defined(culprit) if culprit and problem.key == "defines" else None
        blamed |= {rule: problem for rule in rules if rule is culprit or (twice and _defined(rule) == twice)}
    return blamed


def _defined(rule: Rule) -> str | None:
    name: str | None = rule.fields.get("defines", {}).get("name")
    return name
