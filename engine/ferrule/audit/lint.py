"""Validate packs in each of their editions, and run their examples."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from fnmatch import fnmatchcase

from ferrule.audit.advice.moves import catalogue
from ferrule.audit.examples import examples_of, expectations, run_example
from ferrule.knowledge.documents import locate
from ferrule.knowledge.library import Library
from ferrule.knowledge.model import Rule
from ferrule.knowledge.rulebook import Rulebook
from ferrule.language.algebra import cancelled_names
from ferrule.language.syntax import normalised
from ferrule.problems import MisfitError, Problem, RulesError, bad_input
from ferrule.text import Text

_NEEDED_EXAMPLES = {"check": ("pass", "fail"), "scope": ("pass", "out_of_scope"), "quantity": ("value",)}


@dataclass
class Findings:
    """`faults` are in the rules themselves; `failures` are examples that gave another result.

    `warnings` tell of the shipped types that a user's rule does not fit.
    """

    packs: list[str] = field(default_factory=list)
    rules: set[str] = field(default_factory=set)
    examples: int = 0
    faults: list[Problem] = field(default_factory=list)
    failures: list[Problem] = field(default_factory=list)
    warnings: list[Text] = field(default_factory=list)


def lint(library: Library, only: Sequence[str] = ()) -> Findings:
    """`only` holds patterns of rule ids."""
    findings = Findings()
    for rulebook, pack_id, rules in _editions(library, only, findings):
        ids = {rule.id for rule in rules}
        declared = {name for pack in rulebook.packs if pack.id == pack_id and not only for name in pack.types}
        known_faults = len(findings.faults)
        for name, outline in rulebook.outlines.items():
            with _faults_into(findings):
                if name in declared or ids & outline.rules:
                    findings.warnings += _misfits(rulebook, name)
        for rule in rules if len(findings.faults) == known_faults else ():
            findings.faults += [*_missing_examples(rule), *_cancellations(rule)]
    return findings


def _misfits(rulebook: Rulebook, name: str) -> Sequence[Text]:
    """Compiles a type. Raises RulesError."""
    try:
        shape = rulebook.shapes[name]
    except MisfitError as error:
        message = Text(
            "Le type {name} ne peut pas être audité avec ce paquet. {rule} : {fault}",
            "The type {name} cannot be audited with this pack. {rule}: {fault}",
        )
        return [message.fill(name=name, rule=error.problems[0].subject, fault=error.problems[0].message)]
    for lever in shape.levers:
        catalogue(shape, lever)
    return shape.set_aside


def run_examples(library: Library, only: Sequence[str] = ()) -> Findings:
    findings = Findings()
    for rulebook, _, rules in _editions(library, only, findings):
        with _faults_into(findings):
            for rule in rules:
                next(rulebook.holders(rule), None)
                for example in examples_of(rule):
                    findings.examples += 1
                    findings.failures += run_example(rulebook, rule, example)
    return findings


@contextmanager
def _faults_into(findings: Findings) -> Iterator[None]:
    try:
        yield
    except RulesError as error:
        findings.faults += error.problems


def _editions(library: Library, only: Sequence[str], findings: Findings) -> list[tuple[Rulebook, str, list[Rule]]]:
    """The user's packs, or else all packs, in each edition that loads: each with its id and its own rules."""

    def wanted(rule_id: str) -> bool:
        return not only or any(fnmatchcase(rule_id, pattern) for pattern in only)

    editions = []
    for pack_id in library.pack_ids(local_only=True) or library.pack_ids():
        names: list[str] = []
        with _faults_into(findings):
            text = library.pack_text(pack_id)
            if not only or text.problems or any(wanted(rule["id"]) for rule in text.rules):
                findings.packs.append(pack_id)
                names = text.editions
        for edition in names:
            with _faults_into(findings):
                rulebook = library.rulebook([f"{pack_id}@{edition}"])
                own = [rule for rule in rulebook.rules.values() if pack_id in (rule.pack, rule.replaced_by)]
                editions.append((rulebook, pack_id, [rule for rule in own if wanted(rule.id)]))
    findings.rules = {rule.id for _, _, rules in editions for rule in rules}
    if only and not findings.rules and not findings.faults:
        message = Text("Aucune règle ne correspond à « {name} ».", "No rule matches '{name}'.")
        raise bad_input(message.fill(name=", ".join(only)))
    return editions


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
