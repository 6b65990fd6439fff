"""The everyday commands. Each returns the exit code."""

import argparse
from pathlib import Path

from ferrule import api
from ferrule.audit.results import UNDECIDED, Result
from ferrule.cli.output import emit, refuse_output
from ferrule.design.reader import read_design
from ferrule.knowledge.library import Library
from ferrule.knowledge.proposals import owner_of, rules_for
from ferrule.problems import InputError, Problem, bad_input
from ferrule.report.json_report import dump, result_json
from ferrule.text import Text, with_suggestion

EXIT_CODES = {"pass": 0, "fail": 1, "incomplete": 3}
BAD_INPUT = 2


def _exit_code(results: list[Result]) -> int:
    statuses = {result.status for result in results if result.force == "shall" or result.kind in ("quantity", "table")}
    return EXIT_CODES["fail" if "fail" in statuses else "incomplete" if statuses & set(UNDECIDED) else "pass"]


def rule_options(options: argparse.Namespace) -> list[str]:
    """What another command needs to run with the same rules."""
    given = (("--rules", options.rules), ("--rules-dir", options.rules_dir))
    return [word for flag, values in given for value in values for word in (flag, value)]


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
    known = library.rules_of(options.rules)
    found = [rule for rule in known.values() if catalogue.matches(rule, options.pattern)]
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


def new(options: argparse.Namespace) -> int:
    from ferrule.report.sheet_template import sheet_template
    from ferrule.report.template import template

    library = Library(options.rules_dir)
    newest = [editions[-1] for editions in library.packs().values()]
    if (owner := owner_of(options.type, newest)) is None:
        message = Text("Type inconnu « {name} ».", "Unknown type '{name}'.").fill(name=options.type)
        raise bad_input(with_suggestion(message, options.type, [name for pack in newest for name in pack.types]))
    ending = Path(options.output or "").suffix.lower()
    if options.output and ending not in (".yaml", ".yml", ".xlsx"):
        message = Text("Un modèle s'écrit dans un fichier .yaml ou .xlsx.", "A template goes to a .yaml or .xlsx file.")
        raise refuse_output(message, options.output)
    write = sheet_template if ending == ".xlsx" else template
    if options.output and Path(options.output).exists():
        raise refuse_output(Text("Ce fichier existe déjà.", "This file exists already."), options.output)
    codes = options.rules or rules_for(owner, newest)
    emit(
        write(library.rulebook(codes or [owner.id]).types[options.type], codes, options.lang),
        options,
    )
    return 0


def packs(options: argparse.Namespace) -> int:
    from ferrule.report.packs_report import pack_json, pack_lines

    found = Library(options.rules_dir).packs().values()
    emit(
        dump([pack_json(one, options.lang) for one in found]) if options.format == "json" else list(pack_lines(found)),
        options,
    )
    return 0
