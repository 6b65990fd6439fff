"""Run every clause on every element, and reach a verdict."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, TypeVar

from ferrule.audit.doubts import unusual_inputs
from ferrule.audit.nodes import Node, comparison_of
from ferrule.audit.notices import notices, replaced_rules
from ferrule.audit.results import UNDECIDED, Assumption, Audit, ElementAudit, Result, Status, Verdict, is_warning
from ferrule.design.reader import Design, Element
from ferrule.knowledge.model import STAGES, Check, Rule
from ferrule.language.formula import Formula
from ferrule.language.undecided import Undecided
from ferrule.problems import bad_input
from ferrule.text import Text, with_suggestion

_Found = TypeVar("_Found")


def chosen_stages(added: Iterable[str]) -> tuple[str, ...]:
    """The design stage always runs. `all` adds the others."""
    names = {name.strip() for request in added for name in request.split(",")}
    for name in sorted(names - {*STAGES, "all"}):
        message = Text("Étape inconnue « {name} ».", "Unknown stage '{name}'.").fill(name=name)
        raise bad_input(with_suggestion(message, name, (*STAGES, "all")))
    return tuple(stage for stage in STAGES if stage == STAGES[0] or names & {stage, "all"})


def results_of(element: Element, design: Design, stages: tuple[str, ...]) -> list[Result]:
    root = Node.for_element(element.shape, element.data, design.rulebook)
    return sorted(results_under(root, stages, result_of), key=lambda result: design.rulebook.ranks[result.rule])


def audit_designs(
    designs: Sequence[Design],
    stages: tuple[str, ...],
    strict: bool,
    run: Callable[[Element, Design, tuple[str, ...]], list[Result]] = results_of,
) -> Audit:
    projects = dict.fromkeys(design.project for design in designs if design.project)
    return Audit(
        project=" / ".join(projects) or None,
        rules=tuple(dict.fromkeys(pack for design in designs for pack in design.rulebook.packs)),
        stages=stages,
        strict=strict,
        replaced_rules=tuple(dict.fromkeys(rule.id for design in designs for rule in replaced_rules(design.rulebook))),
        notices=tuple(dict.fromkeys(notice for design in designs for notice in notices(design))),
        elements=tuple(
            element_audit(element, design, run(element, design, stages), stages, strict)
            for design in designs
            for element in design.elements
        ),
    )


def audit_element(element: Element, design: Design, stages: tuple[str, ...]) -> ElementAudit:
    return element_audit(element, design, results_of(element, design, stages), stages, strict=False)


def element_audit(
    element: Element, design: Design, results: list[Result], stages: tuple[str, ...], strict: bool
) -> ElementAudit:
    shape = element.shape
    unusual = tuple(unusual_inputs(shape, element.data))
    verdict, reasons = verdict_of(results, element, design, strict, bool(unusual))
    turned = swap_assumptions(element, design)
    return ElementAudit(
        id=element.id,
        type=shape.name,
        title=shape.title,
        file=design.file,
        verdict=verdict,
        reasons=reasons,
        results=tuple(results),
        assumptions=tuple(dict.fromkeys(turned + [one for result in results for one in result.assumptions])),
        not_checked=design.rulebook.not_checked(shape),
        other_stages=dict(Counter(rule.stage for rule in shape.clauses if rule.stage not in stages)),
        unread=tuple(unread_keys(element)),
        unusual=unusual,
        _design=design,
        _element=element,
    )


def swap_assumptions(element: Element, design: Design) -> list[Assumption]:
    root, swap = Node.for_element(element.shape, element.data, design.rulebook), element.shape.swap
    return [Assumption(next(iter(root.swapped)), swap.note)] if root.swapped and swap else []


def unread_keys(element: Element) -> Iterator[str]:
    shape = element.shape
    return (key for key in element.data if key in shape.unread and not shape.inputs[key].one_by_default)


def verdict_of(
    results: list[Result], element: Element, design: Design, strict: bool, doubted: bool
) -> tuple[Verdict, tuple[Text, ...]]:
    binding = [result for result in results if result.force == "shall"]
    if any(result.status == "fail" and not result.waived for result in binding):
        return "fail", ()
    if not any(element.shape.name in pack.covers for pack in design.rulebook.packs):
        return "incomplete", (
            Text(
                "Aucun des règlements choisis ne couvre ce type d'élément.",
                "None of the chosen rules covers this type of element.",
            ),
        )
    if any(result.status in UNDECIDED or (result.waived and result._unsettled is not None) for result in binding):
        return "incomplete", ()
    unanswered = (result for result in binding if result.status == "manual" and not result.review)
    if any(answer.answer == "rejected" for result in unanswered for answer in result._stale):
        return "incomplete", (
            Text("Une clause rejetée attend une nouvelle réponse.", "A clause that was rejected awaits a new answer."),
        )
    if not any(result.status == "pass" and result.kind == "check" for result in binding):
        return "incomplete", (Text("Aucune exigence n'a pu être calculée.", "No requirement could be computed."),)
    reserved = (is_warning(one) or one.waived or (one.status == "manual" and not one.review) for one in results)
    if strict and (doubted or any(reserved)):
        return "incomplete", (
            Text(
                "Mode strict : il reste des avertissements, des dérogations ou des clauses à confirmer.",
                "Strict mode: warnings, waivers or clauses to confirm remain.",
            ),
        )
    return "pass", ()


def results_under(
    root: Node, stages: tuple[str, ...], run: Callable[[Node, Check], _Found]
) -> Iterator[_Found | Result]:
    for node in nodes_under(root):
        yield from (run(node, check) for check in node.shape.checks if check.rule.stage in stages)
        for name, shape in node.shape.children.items():
            rules = [rule for rule in shape.clauses if rule.stage in stages and rule.kind != "scope"]
            if rules and node.shape.slots[name].input:
                yield from _unlisted(node, name, rules)


def nodes_under(node: Node, all_of_them: bool = False) -> Iterator[Node]:
    """This node, then its places and the records and list items that the design gives: those with checks, or all."""
    yield node
    for name, shape in node.shape.children.items():
        declared = node.shape.slots[name].input
        if (declared is None or declared.key in node.data) and (all_of_them or shape.clauses):
            value = node.get(name)
            for child in value if isinstance(value, list) else [value] if isinstance(value, Node) else []:
                yield from nodes_under(child, all_of_them)


def _unlisted(node: Node, name: str, rules: list[Rule]) -> Iterator[Result]:
    """The clauses of a list that is empty or left out still get a result: they must not vanish from the report."""
    slot = node.shape.slots[name]
    assert slot.input is not None
    node.marks.current = 0
    value = [] if node.is_given(name) is False and slot.input.assumption else node.get(name)
    if isinstance(value, Undecided) or value == []:
        where = {"at": node.written_key(slot.input), "_place": slot.input.title, **node.marks.take()}
        yield from (
            make_result(rule, value if isinstance(value, Undecided) else "not_applicable", **where) for rule in rules
        )


def applicability(node: Node, rule: Rule, conditions: Sequence[Formula], presume: bool) -> bool | Undecided:
    """Starts the marks of a result. The calculator may `presume` that a rule applies when no given value says so."""
    node.marks.current = 0
    applies = node.meets(conditions)
    if not (presume and isinstance(applies, Undecided) and not applies.reasons):
        return applies
    presumed = Text("La règle est supposée s'appliquer : {conditions}", "The rule is taken to apply: {conditions}")
    node.marks.current = 0
    node.marks.add("assumptions", Assumption(rule.id, presumed.fill(conditions=", ".join(c.text for c in conditions))))
    return True


def result_of(node: Node, check: Check, presume: bool = False) -> Result:
    rule = check.rule
    applies = applicability(node, rule, check.conditions, presume)
    outcome = node.outcome(check) if applies is True else applies
    where = {"at": node.path or None, "_place": node.title, **node.marks.take()}
    if isinstance(outcome, bool | Undecided):
        return make_result(rule, outcome if isinstance(outcome, Undecided) else "not_applicable", **where)
    comparison = comparison_of(check, outcome)
    return make_result(
        rule,
        "manual" if rule.kind == "manual" else "pass" if outcome.holds else "fail",
        utilisation=outcome.utilisation,
        _comparison=comparison,
        _unsettled=outcome.unsettled,
        _value=comparison.value if comparison else None,
        **where,
    )


def make_result(rule: Rule, status: Status | Undecided, **fields: Any) -> Result:
    """No input can settle a result that is out of scope, so that status comes before missing data."""
    for mark, is_own in (("unconfirmed_rules", rule.unconfirmed), ("replaced_rules", rule.replaced_by)):
        if is_own and rule.id not in fields.get(mark, ()):
            fields[mark] = (rule.id, *fields.get(mark, ()))
    if isinstance(status, Undecided):
        fields |= {"reasons": status.reasons} if status.reasons else {"_missing": status.missing}
        status = "out_of_scope" if status.reasons else "missing_data"
    return Result(rule, rule.id, status=status, **fields)
