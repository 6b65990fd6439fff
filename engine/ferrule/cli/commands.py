"""One function for each command. Each returns the exit code."""

import argparse
import fnmatch
import sys
from pathlib import Path

from ferrule import api
from ferrule.audit.auditor import audit_designs, chosen_stages
from ferrule.audit.results import UNDECIDED, Result
from ferrule.cli.output import emit, refuse_output
from ferrule.design.reader import read_design
from ferrule.knowledge.library import Library
from ferrule.knowledge.model import Rule
from ferrule.problems import InputError, Problem, RulesError, bad_input
from ferrule.report.audit_text import audit_lines
from ferrule.report.json_report import audit_json, dump, result_json
from ferrule.report.wording import counted
from ferrule.text import Text, folded, with_suggestion

EXIT_CODES = {"pass": 0, "fail": 1, "incomplete": 3}
BAD_INPUT = 2
_ENDINGS = {".json": "json", ".txt": "text", "": "text"}


def _format(options: argparse.Namespace) -> str:
    """Without --format, it follows the ending of the output file."""
    ending = Path(options.output or "").suffix.lower()
    if ending in (".yaml", ".yml") or (not options.format and ending not in _ENDINGS):
        message = Text("Un rapport s'écrit dans un fichier .txt ou .json.", "A report goes to a .txt or .json file.")
        raise refuse_output(message, options.output)
    return str(options.format or _ENDINGS[ending])


def _exit_code(results: list[Result]) -> int:
    statuses = {result.status for result in results if result.force == "shall" or result.kind in ("quantity", "table")}
    return EXIT_CODES["fail" if "fail" in statuses else "incomplete" if statuses & set(UNDECIDED) else "pass"]


def _rule_options(options: argparse.Namespace) -> list[str]:
    """What another command needs to run with the same rules."""
    given = (("--rules", options.rules), ("--rules-dir", options.rules_dir))
    return [word for flag, values in given for value in values for word in (flag, value)]


def check(options: argparse.Namespace) -> int:
    as_json, stages, library = _format(options) == "json", chosen_stages(options.stage), Library(options.rules_dir)
    designs, problems = [], list[Problem]()
    for file in dict.fromkeys(options.files):
        try:
            designs.append(read_design(file, library, options.rules))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(problems)
    audit = audit_designs(designs, stages, options.strict)
    emit(
        dump(audit_json(audit, options.lang))
        if as_json
        else audit_lines(audit, options.verbose, _rule_options(options)),
        options,
        options.files,
    )
    return EXIT_CODES[audit.verdict]


def explain(options: argparse.Namespace) -> int:
    from ferrule.audit.explanation import explain as explain_rule
    from ferrule.report.explanation_text import explanation_lines

    design = read_design(options.file, Library(options.rules_dir), options.rules)
    emit(explanation_lines(explain_rule(design, options.element, options.rule, options.at)), options)
    return 0


def evaluate(options: argparse.Namespace) -> int:
    from ferrule.report.explanation_text import assumption_lines, evaluation_lines

    given = _assignments(options.values)
    result = api.evaluate(options.rule, given, at=options.at, rules=options.rules, rules_dirs=options.rules_dir)
    emit(
        dump(result_json(result, options.lang))
        if options.format == "json"
        else evaluation_lines(result) + assumption_lines(result),
        options,
    )
    return _exit_code([result])


def _assignments(words: list[str]) -> dict[str, object]:
    """`fe=500 MPa` may come as two words, when it was not quoted. A value in brackets is a YAML list."""
    from ferrule.knowledge.documents import load_yaml

    texts: dict[str, str] = {}
    for word in words:
        name, equals, value = word.partition("=")
        if equals and name.strip() in texts:
            raise bad_input(Text("« {name} » est donné deux fois.", "'{name}' is given twice.").fill(name=name))
        if equals:
            texts[name.strip()] = value
        elif texts:
            texts[next(reversed(texts))] += f" {word}"
        else:
            raise bad_input(Text("« {word} » : écrivez nom=valeur.", "'{word}': write name=value.").fill(word=word))
    problems: list[Problem] = []
    given = {
        name: load_yaml(text.encode(errors="replace"), name, problems) if text.startswith(("[", "{")) else text
        for name, text in texts.items()
    }
    if problems:
        raise InputError(problems)
    return given


def rules(options: argparse.Namespace) -> int:
    from ferrule.report import catalogue

    library = Library(options.rules_dir)
    known = library.rulebook(options.rules).rules if options.rules else library.all_rules()
    found = [rule for rule in known.values() if _matches(rule, options.pattern)]
    if not found:
        message = Text("Aucune règle ne correspond à « {name} ».", "No rule matches '{name}'.").fill(
            name=options.pattern
        )
        raise bad_input(with_suggestion(message, options.pattern, known))
    if options.format == "json":
        emit(dump([catalogue.rule_json(rule, options.lang) for rule in found]), options)
    elif rule := known.get(options.pattern, found[0] if len(found) == 1 else None):
        tables = (
            library.rulebook(options.rules or [f"{rule.pack}@{rule.edition}"]).tables if rule.kind == "table" else {}
        )
        emit(list(catalogue.rule_lines(rule, tables[rule.fields["table"]["name"]] if tables else None)), options)
    else:
        emit(catalogue.list_lines(found), options)
    return 0


def _matches(rule: Rule, pattern: str) -> bool:
    return fnmatch.fnmatchcase(rule.id, pattern) or any(
        folded(pattern) in folded(words) for words in (rule.id, rule.clause, *rule.title)
    )


def new(options: argparse.Namespace) -> int:
    from ferrule.report.template import template

    library = Library(options.rules_dir)
    rulebook = library.rulebook(options.rules or list(library.folders))
    if options.type not in rulebook.types:
        message = Text("Type inconnu « {name} ».", "Unknown type '{name}'.").fill(name=options.type)
        raise bad_input(with_suggestion(message, options.type, rulebook.types))
    if options.output and Path(options.output).suffix.lower() not in (".yaml", ".yml"):
        raise refuse_output(
            Text("Un modèle s'écrit dans un fichier .yaml.", "A template goes to a .yaml file."), options.output
        )
    if options.output and Path(options.output).exists():
        raise refuse_output(Text("Ce fichier existe déjà.", "This file exists already."), options.output)
    codes = options.rules or [pack.id for pack in rulebook.packs if options.type in pack.covers][:1]
    emit(template(rulebook.types[options.type], codes, options.lang), options)
    return 0


def lint(options: argparse.Namespace) -> int:
    from ferrule.audit.lint import lint as lint_packs

    findings = lint_packs(Library([*options.rules_dir, *filter(None, [options.folder])]))
    if findings.faults:
        raise RulesError(findings.faults)
    message = Text("{rules} sans erreur ({packs}).", "{rules}, no errors ({packs}).")
    total = counted(len(findings.rules), Text("règle", "rule"), Text("règles", "rules"))
    print(message.fill(rules=total, packs=", ".join(findings.packs)).say(options.lang))
    return 0


def test(options: argparse.Namespace) -> int:
    from ferrule.audit.lint import run_examples

    findings = run_examples(Library([*options.rules_dir, *filter(None, [options.folder])]))
    if findings.faults:
        raise RulesError(findings.faults)
    sys.stdout.writelines(failure.describe(options.lang) + "\n" for failure in findings.failures)
    examples = counted(
        findings.examples, Text("exemple exécuté", "example run"), Text("exemples exécutés", "examples run")
    )
    failures = counted(len(findings.failures), Text("écart", "difference"), Text("écarts", "differences"))
    print(f"{examples.say(options.lang)}, {failures.say(options.lang)} ({', '.join(findings.packs)}).")
    return EXIT_CODES["fail" if findings.failures else "pass"]
