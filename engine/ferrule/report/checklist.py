"""The items of a checklist: blank for a type of element, or filled in from an audit."""

import ast
import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass

from ferrule.audit.results import Audit, ElementAudit, Result
from ferrule.audit.sign_off import Fingerprints, allowed_answers
from ferrule.design.answers import CHOICES, Answer
from ferrule.knowledge.model import STAGES, Check, Input, Pack, Rule, Shape, text_of
from ferrule.knowledge.rulebook import Rulebook
from ferrule.report import mathematics as m
from ferrule.report import wording
from ferrule.report.conditions import conditions, required
from ferrule.report.mathematics import Math
from ferrule.report.typeset import Typesetter
from ferrule.report.wording import labelled
from ferrule.text import Text, joined

TITLE = Text("Liste de contrôle", "Checklist")
BASIC_INPUTS = Text("Données de base de l'élément", "Basic inputs of the element")
_MOST_LISTED = 3
_ON_PAPER = (wording.STATUSES["pass"], wording.STATUSES["fail"], wording.STATUSES["not_applicable"])
_OTHER = Text("Divers", "Other")


@dataclass(frozen=True)
class Item:
    """`requirement` holds lines. Only a result that takes an answer has a `fingerprint`."""

    rule: Rule
    subject: Text
    requirement: tuple[Text | Math, ...]
    data: tuple[Text, ...]
    result: Result | None = None
    fingerprint: str = ""
    is_turned: bool = False


@dataclass(frozen=True)
class Part:
    """The items of one element, or of a type when there is no `element`; by stage, then by subject."""

    name: str
    title: Text
    items: list[Item]
    not_checked: Sequence[Text]
    element: ElementAudit | None = None
    basic_inputs: Sequence[Text] = ()


@dataclass(frozen=True)
class Checklist:
    """`answers` is all that people wrote in earlier copies, stale or not, from the newest."""

    packs: Sequence[Pack]
    parts: list[Part]
    audit: Audit | None = None
    answers: Sequence[Answer] = ()

    def answered(self) -> tuple[dict[tuple[str, str, str | None], Answer], list[Answer]]:
        """The answers that belong on a line of this list, by clause, and all the others."""
        lines = {(*clause_of(part, item), item.fingerprint) for part in self.parts for item in part.items}
        placed: dict[tuple[str, str, str | None], Answer] = {}
        newest = {answer.clause: answer for answer in reversed(self.answers) if answer.answer}
        for answer in sorted(self.answers, key=lambda answer: not answer.answer):
            if (*answer.clause, answer.fingerprint) in lines and (not answer.answer or newest[answer.clause] == answer):
                placed.setdefault(answer.clause, answer)
        return placed, [answer for answer in dict.fromkeys(self.answers) if placed.get(answer.clause) != answer]


def clause_of(part: Part, item: Item) -> tuple[str, str, str | None]:
    return part.element.id if part.element else "", item.rule.id, item.result.at if item.result else None


def blank_checklist(rulebook: Rulebook, shape: Shape, answers: Sequence[Answer] = ()) -> Checklist:
    items = [_blank_item(check, shapes, rulebook) for check, shapes in _first_places(shape).values()]
    gaps = rulebook.not_checked(shape)
    basic = [described(one) for one in shape.inputs.values() if one.essential and one.key not in shape.unread]
    return Checklist(
        rulebook.packs, [Part("", shape.title, _in_order(items, rulebook), gaps, None, basic)], None, answers
    )


def filled_checklist(audit: Audit, answers: Sequence[Answer] = ()) -> Checklist:
    parts = [
        Part(name, one.title, _in_order(list(_filled_items(one)), one._design.rulebook), one.not_checked, one)
        for name, one in wording.named(audit.elements)
    ]
    return Checklist(audit.rules, parts, audit, answers)


def requirement_of(rule: Rule, rulebook: Rulebook) -> tuple[Text | Math, ...]:
    """A clause as a blank list puts it, for the first type that it lands on."""
    places = (_first_places(shape).get(rule.id) for shape in rulebook.holders(rule))
    return _blank_item(*place, rulebook).requirement if (place := next(filter(None, places), None)) else ()


def _first_places(element: Shape) -> dict[str, tuple[Check, list[Shape]]]:
    """Each clause of a type, with the shapes that lead to the first place where it runs."""
    found: dict[str, tuple[Check, list[Shape]]] = {}
    for path, shape in element.walk():
        shapes = [element]
        for name in path:
            shapes.append(shapes[-1].children[name])
        found = {check.rule.id: (check, shapes) for check in shape.checks} | found
    return found


def _in_order(items: list[Item], rulebook: Rulebook) -> list[Item]:
    subjects, rules = [*rulebook.subjects, None], list(rulebook.rules)
    return sorted(
        items,
        key=lambda one: (STAGES.index(one.rule.stage), subjects.index(one.rule.subject), rules.index(one.rule.id)),
    )


def _requirement(rule: Rule, typesetter: Typesetter | None) -> Iterator[Text | Math]:
    if typesetter is None:
        yield from filter(None, [text_of(rule.fields, "manual")])
        return
    for index, (alternative, part) in enumerate(conditions(typesetter, typesetter.tree)):
        word = m.words(Text("ou ", "or ") if alternative else Text("et ", "and "))
        math = required(typesetter, part)
        yield m.row(*[word] * (index > 0), m.fence(math) if isinstance(part, ast.BoolOp) else math)


def _blank_item(check: Check, shapes: list[Shape], rulebook: Rulebook, known: Collection[str] = ()) -> Item:
    """The inputs that are `known` need not be collected."""
    rule = check.rule
    typesetter = Typesetter(check.formula, rulebook, shapes) if check.formula else None
    lines = list(_requirement(rule, typesetter))
    read = [typesetter] if typesetter else []
    lines += _legend(typesetter, rule, rulebook, shapes) if typesetter else ()
    if rule.fields.get("applies", True) is not True:
        read.append(applies := Typesetter(check.conditions[-1], rulebook, shapes))
        lines.append(m.row(m.words(Text("Si : ", "If: ")), applies.symbols(applies.tree)))
    inputs = {key: one for shape in shapes for key, one in shape.inputs.items()}
    slots = [slot for one in read for part in one.visible(one.tree) if (slot := one.slot(part))]
    direct = [slot.input for slot in slots if slot.input and slot.input.type.form != "nested"]
    # `has_load`, defined as `given(load)`, calls for that optional input.
    tests = (
        one for slot in slots if f"not {slot.name}" not in str(rule.fields.get("applies")) for one in slot.definitions
    )
    named = (re.fullmatch(r"given\((\w+)\)", one.formula.text) for one in tests)
    direct += [inputs[match[1]] for match in named if match and match[1] in inputs]
    data = _data(
        *([one for one in found if one.key not in known] for found in (direct, map(inputs.__getitem__, check.inputs)))
    )
    return Item(rule, rulebook.subjects.get(rule.subject or "", _OTHER), tuple(lines), data)


def _legend(typesetter: Typesetter, rule: Rule, rulebook: Rulebook, shapes: list[Shape]) -> Iterator[Text | Math]:
    """The rule's own names with their formulas, and the titles of the other symbols."""
    queue, seen, titles = [typesetter], set[Text](), []
    for one in queue:
        for part, slot in ((part, slot) for part in one.visible(one.tree) if (slot := one.slot(part))):
            name = one.symbols(part)
            if name.plain in seen:
                continue
            seen.add(name.plain)
            if slot.name in rule.fields.get("let", ()) and isinstance(part, ast.Name):
                queue.append(own := Typesetter(slot.definitions[0].formula, rulebook, shapes))
                yield m.row(m.words(Text("avec ", "with ")), name, m.operator("="), own.symbols(own.tree))
            elif name.kind == "symbol" and slot.title and not slot.input:
                titles.append(m.row(name, m.words(labelled("", "")), m.words(slot.title)))
    yield from titles


def _data(direct: list[Input], indirect: list[Input]) -> tuple[Text, ...]:
    """A clause that rests on much of the element's description refers to it as a whole."""
    kept = {one.key: one for one in direct if one.essential or not one.computed}
    for one in sorted(indirect, key=lambda one: not one.essential):
        is_due = one.essential or (set(one.needs) <= kept.keys() and not one.one_by_default)
        if is_due and not kept.keys() & {one.key, *one.excludes}:
            kept[one.key] = one
    base = [key for key, one in kept.items() if one.essential and one not in direct]
    if len(base) <= _MOST_LISTED:
        return tuple(map(described, kept.values()))
    return (*(described(one) for key, one in kept.items() if key not in base), BASIC_INPUTS)


def described(declared: Input) -> Text:
    return joined("", (declared.title, f" ({declared.key})"))


def _filled_items(element: ElementAudit) -> Iterator[Item]:
    rulebook, shape = element._design.rulebook, element._element.shape
    fingerprints, places = Fingerprints(element._design, element._element), _first_places(shape)
    for result in (result for result in element.results if wording.is_told(result)):
        step, rule = fingerprints.steps.get((result.rule, result.at)), result._rule
        data = tuple(dict.fromkeys(joined("", (one.title, f" ({one.key})")) for one in result._missing))
        if step is None or step.check is None:
            given = element._element.data
            known = [*given, *(rival for key in given for rival in shape.inputs[key].excludes)]
            blank = _blank_item(*places[rule.id], rulebook, known)
            lines, data = blank.requirement, (*data, *blank.data)
        else:
            formula = step.check.formula
            lines = tuple(
                _requirement(rule, Typesetter.at(formula, step.node, step.check.compared) if formula else None)
            )
        is_turned = bool(result.at and turned(element))
        fingerprint = fingerprints.of(result) if allowed_answers(result) else ""
        yield Item(rule, rulebook.subjects.get(rule.subject or "", _OTHER), lines, data, result, fingerprint, is_turned)


def turned(element: ElementAudit | None) -> list[Text]:
    """The note that says that the results name its places otherwise than the design does, if so."""
    swap = element._element.shape.swap if element else None
    return [text for _, text in element.assumptions if text == swap.note] if element and swap else []


def choices(item: Item) -> list[Text]:
    if item.result is None:
        return list(_ON_PAPER)
    return [label for choice, label in CHOICES.items() if choice in allowed_answers(item.result)]


def finding(result: Result) -> list[Text]:
    """What was computed, or why it could not be."""
    ratio = [joined(" ", (Text("taux", "ratio"), wording.utilisation(result)))] * (result.utilisation is not None)
    figures = joined(", ", (*filter(None, [wording.compared(result)]), *ratio))
    flags = [Text("règle non confirmée", "unconfirmed rule")] * result.unconfirmed
    flags += [Text("règle remplacée", "replaced rule")] * bool(result.replaced_rules)
    flags += [Text("efforts donnés", "forces given")] * bool(result.given)
    return [*filter(any, [figures]), *result.reasons, *flags, *map(wording.stale, result._stale)]


def title_of(item: Item, results: Sequence[Result] = ()) -> Text:
    places = wording.places(one for one in results or filter(None, [item.result]) if one.at not in one.missing)
    notes = [Text("recommandation", "recommendation")] * (item.rule.force == "should")
    notes += [Text("domaine de validité", "scope")] * (item.rule.kind == "scope")
    notes += [Text("repère tourné : voir les hypothèses", "axes turned: see the assumptions")] * item.is_turned
    notes += [] if item.result else wording.flags(item.rule)
    remarks = [joined("", ("(", joined(", ", notes), ")"))] * bool(notes)
    return joined(" ", (joined(" — ", filter(any, (item.rule.title, places))), *remarks))
