"""Explain one result: each formula with its numbers, the table rows read, down to the inputs."""

from dataclasses import dataclass, field, replace
from typing import Any, Literal

from ferrule.audit.auditor import audit_designs, nodes_under, result_of
from ferrule.audit.calculator import definition_in, find_rule, result_at
from ferrule.audit.nodes import Node
from ferrule.audit.results import Reading, Result
from ferrule.design.reader import Design, Element
from ferrule.knowledge.model import STAGES, Check, Definition, Rule, Slot
from ferrule.language.formula import Formula, Reference
from ferrule.language.substitution import substitute
from ferrule.language.tables import Row, Table
from ferrule.language.undecided import Undecided
from ferrule.problems import bad_input
from ferrule.text import Text, joined, with_suggestion

_DIGITS = 4


@dataclass(eq=False)
class Step:
    """One named value, or the result itself. `origin` tells where it comes from."""

    name: str
    node: Node
    title: Text | None = None
    origin: Literal["computed", "input", "given", "assumed", "absent", "scope"] = "computed"
    assumption: Text | None = None
    value: Reading | Undecided | None = None
    rule: Rule | None = None
    formulas: list[Formula] = field(default_factory=list)
    conditions: list[Formula] = field(default_factory=list)
    rows: list[tuple[Rule, Table, str, Row]] = field(default_factory=list)
    reads: list["Step"] = field(default_factory=list)
    check: Check | None = None
    is_let: bool = False

    def below(self) -> list["Step"]:
        """Every step that this one rests on, itself included."""
        found = {self: None}
        queue = [self]
        for step in queue:
            queue += [read for read in step.reads if read not in found]
            found |= dict.fromkeys(step.reads)
        return queue

    def with_numbers(self, formula: Formula) -> Text:
        """The formula as written, with the values that it read in place of their names."""
        return substitute(formula, self.node, lambda name: (reading := self._read(name)) and reading.show(_DIGITS))

    def _read(self, reference: Reference) -> Reading | None:
        value: Any = self.node
        for key in reference.keys:
            step = value.owner(key).steps.get(key) if isinstance(value, _TracedNode) else None
            if step not in self.reads or not isinstance(step.value, Reading):
                return None
            value = step.value.raw
        return step.value if step and isinstance(step.value, Reading) and step.value.type.form != "nested" else None


class _TracedNode(Node):
    """Records what each value reads."""

    def __init__(self, *arguments: Any) -> None:
        super().__init__(*arguments)
        self.steps: dict[str, Step] = {}
        self.stack: list[Step] = self.parent.stack if isinstance(self.parent, _TracedNode) else [Step("", self)]

    def owner(self, key: str) -> "_TracedNode":
        owner = super().owner(key)
        assert isinstance(owner, _TracedNode)
        return owner

    def get(self, key: str) -> Any:
        value = super().get(key)
        if key in self.steps and self.steps[key] not in self.stack[-1].reads:
            self.stack[-1].reads.append(self.steps[key])
        return value

    def is_given(self, name: str) -> bool | Undecided:
        given = super().is_given(name)
        owner = self.owner(name)
        declared = owner.shape.slots[name].input
        if given is False and declared and declared.assumption:
            step = Step(owner.written_key(declared), owner.record, declared.title, "absent", declared.assumption)
            self.stack[-1].reads.append(owner.steps.setdefault(f"{name}?", step))
        return given

    def read_table(self, name: str, column: str, *arguments: Any, used: list[Row] | None = None) -> Any:
        used = []
        value = super().read_table(name, column, *arguments, used=used)
        table = self.rulebook.tables[name]
        self.stack[-1].rows += [(self.rulebook.rules[table.rule_id], table, column, row) for row in used]
        return value

    def value_of(self, definition: Definition) -> Any:
        step = self.stack[-1]
        step.origin, step.rule, step.formulas = "computed", definition.rule, [definition.formula]
        step.title = definition.rule.title if definition.rule else step.title
        return super().value_of(definition)

    def _compute(self, key: str, slot: Slot) -> Any:
        step = self.steps[key] = Step(f"{self.path}.{slot.name}".lstrip("."), self, slot.title, is_let=":" in key)
        if declared := slot.input:
            step.origin = "assumed" if declared.key not in self.data else "given" if declared.computed else "input"
            step.assumption = declared.assumption
            step.name = self.written_key(declared) if step.origin != "assumed" or not slot.definitions else step.name
        self.stack.append(step)
        if slot.scope and slot.scope.formula:
            step.origin, step.rule = "scope", slot.scope.rule
            step.formulas = [] if self.meets(slot.scope.conditions) is False else [slot.scope.formula]
        value = super()._compute(key, slot)
        self.stack.pop()
        step.value = value if isinstance(value, Undecided) else Reading(value, slot.type)
        return value


def trace(design: Design, element: Element) -> dict[tuple[str, str | None], Step]:
    """The steps behind each result of an element, by rule and place. A list that is left out has none."""
    steps = {}
    for node in nodes_under(_TracedNode.for_element(element.shape, element.data, design.rulebook)):
        assert isinstance(node, _TracedNode)
        for check in node.shape.checks:
            step = Step("", node, rule=check.rule, formulas=[check.formula] if check.formula else [], check=check)
            node.stack.append(step)
            result_of(node, check)
            steps[check.rule.id, node.path or None] = node.stack.pop()
    return steps


def step_of(node: Node, key: str) -> Step | None:
    """The step that gave a name its value at a traced node."""
    owner = node.owner(key)
    return owner.steps.get(key) if isinstance(owner, _TracedNode) else None


def explain(design: Design, element_id: str, rule_id: str, at: str | None = None) -> list[tuple[Result, Step]]:
    """The rule's result at each of its places, or at one, with the steps behind it."""
    element = _find_element(design, element_id)
    rule = find_rule(rule_id, design.rulebook.rules)
    explained = {}
    for node in nodes_under(_TracedNode.for_element(element.shape, element.data, design.rulebook), all_of_them=True):
        check = next((check for check in node.shape.checks if check.rule is rule), None)
        defined = None if check else definition_in(node.shape, rule)
        if isinstance(node, _TracedNode) and (check or defined):
            step = Step("", node, rule.title, rule=rule)
            step.conditions = list(check.conditions if check else filter(None, [defined and defined[1].applies]))
            step.formulas = [check.formula] if check and check.formula else []
            node.stack.append(step)
            explained[node.path] = (result_at(node, rule), step)
            node.stack.pop()
    if not explained:
        return _unlisted(design, element, rule)
    if at is not None and at not in explained:
        message = Text("La règle ne s'applique pas en « {at} ».", "The rule does not apply at '{at}'.").fill(at=at)
        raise bad_input(with_suggestion(message, at, filter(None, explained)))
    return list(explained.values()) if at is None else [explained[at]]


def _find_element(design: Design, element_id: str) -> Element:
    elements = {element.id: element for element in design.elements}
    if element_id not in elements:
        message = Text("Élément inconnu « {name} ».", "Unknown element '{name}'.").fill(name=element_id)
        raise bad_input(with_suggestion(message, element_id, elements))
    return elements[element_id]


def _unlisted(design: Design, element: Element, rule: Rule) -> list[tuple[Result, Step]]:
    """A rule for the items of a list that the design leaves out has a result, but no steps."""
    audit = audit_designs([replace(design, elements=(element,))], STAGES, strict=False)
    root = Node(element.shape, element.data, design.rulebook)
    if found := [(result, Step("", root, rule=rule)) for result in audit.elements[0].results if result.rule == rule.id]:
        return found
    message = Text("La règle {rule} n'a pas de résultat pour {element}.", "Rule {rule} has no result for {element}.")
    advice = Text("« ferrule rules {rule} » la montre.", "'ferrule rules {rule}' shows it.")
    raise bad_input(joined(" ", (message, advice)).fill(rule=rule.id, element=element.id))
