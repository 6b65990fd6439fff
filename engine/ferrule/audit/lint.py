"""Validate packs in each of their editions, and run their examples."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from ferrule.audit.examples import examples_of, expectations, run_example
from ferrule.knowledge.documents import locate
from ferrule.knowledge.library import Library
from ferrule.knowledge.model import Rule, Rulebook
from ferrule.language.algebra import cancelled_names
from ferrule.language.syntax import normalised
from ferrule.problems import Problem, RulesError
from ferrule.text import Text

_NEEDED_EXAMPLES = {"check": ("pass", "fail"), "scope": ("pass", "out_of_scope"), "quantity": ("value",)}


@dataclass
class Findings:
    """`faults` are in the rules themselves; `failures` are examples that gave another result."""

    packs: list[str] = field(default_factory=list)
    rules: set[str] = field(default_factory=set)
    examples: int = 0
    faults: list[Problem] = field(default_factory=list)
    failures: list[Problem] = field(default_factory=list)


def lint(library: Library) -> Findings:
    findings = Findings()
    for _, rule in _rules(library, findings):
        findings.faults += [*_missing_examples(rule), *_cancellations(rule)]
    return findings


def run_examples(library: Library) -> Findings:
    findings = Findings()
    for rulebook, rule in _rules(library, findings):
        for example in examples_of(rule):
            findings.examples += 1
            findings.failures += run_example(rulebook, rule, example)
    return findings


def _rules(library: Library, findings: Findings) -> Iterator[tuple[Rulebook, Rule]]:
    """The rules of the user's packs, or else of all packs, in each edition that loads."""
    findings.packs = library.pack_ids(local_only=True) or library.pack_ids()
    for pack_id in findings.packs:
        try:
            editions = library.pack_text(pack_id).editions
        except RulesError as error:
            findings.faults += error.problems
            continue
        for edition in editions:
            try:
                rulebook = library.rulebook([f"{pack_id}@{edition}"])
            except RulesError as error:
                findings.faults += error.problems
                continue
            own = [rule for rule in rulebook.rules.values() if pack_id in (rule.pack, rule.replaced_by)]
            findings.rules |= {rule.id for rule in own}
            yield from ((rulebook, rule) for rule in own)


def _missing_examples(rule: Rule) -> Iterator[Problem]:
    expected = [expectations(example) for example in examples_of(rule)]
    shown = {one.get("status") for one in expected} | {"value" for one in expected if one.keys() - {"status"}}
    differs = "editions" in rule.fields or any("edition" in example for example in rule.fields.get("examples", ()))
    edition = Text(f" dans l'édition {rule.edition}", f" in edition {rule.edition}") if differs else ""
    cases = {
        "pass": Text("conforme (expect: pass)", "a passing example (expect: pass)"),
        "fail": Text("non conforme (expect: fail)", "a failing example (expect: fail)"),
        "out_of_scope": Text(
            "hors domaine (expect: out_of_scope)", "an example outside the scope (expect: out_of_scope)"
        ),
        "value": Text("chiffré", "an example with its value"),
    }
    for case in (case for case in _NEEDED_EXAMPLES.get(rule.kind, ()) if case not in shown):
        message = Text("Il manque un exemple {case}{edition}.", "Missing {case}{edition}.").fill(
            case=cases[case], edition=edition
        )
        yield Problem(message, *locate(rule.fields, "examples"), rule.id)


def _cancellations(rule: Rule) -> Iterator[Problem]:
    """`A >= A` always passes, and `h / h` is surely a slip."""
    lets = rule.fields.get("let", {})
    for holder, key in [
        *((rule.fields, key) for key in ("value", "check", "scope", "applies")),
        *((lets, key) for key in lets),
    ]:
        text = holder[key]["value"] if isinstance(holder.get(key), dict) else holder.get(key)
        for name in cancelled_names(normalised(text)) if isinstance(text, str) else ():
            message = Text("« {name} » s'élimine de la formule.", "'{name}' cancels out of the formula.")
            yield Problem(message.fill(name=name), *locate(holder, key), rule.id, key)
