"""The commands for those who write rules. Each returns the exit code."""

import argparse
import re
import shutil
import sys
from pathlib import Path
from string import Template

from ferrule.audit.lint import lint as lint_packs
from ferrule.audit.lint import run_examples
from ferrule.audit.mutation import mutate
from ferrule.cli.output import emit, refuse_output
from ferrule.knowledge.files import cause_of
from ferrule.knowledge.folders import SHIPPED
from ferrule.knowledge.library import Library
from ferrule.problems import RulesError, bad_input
from ferrule.report.json_report import dump
from ferrule.report.mutation_report import mutation_json, mutation_lines
from ferrule.report.wording import counted
from ferrule.text import Text, folded


def lint(options: argparse.Namespace) -> int:
    findings = lint_packs(Library([*options.rules_dir, *filter(None, [options.folder])]), options.only)
    if findings.faults:
        raise RulesError(findings.faults)
    sys.stdout.writelines(warning.say(options.lang) + "\n" for warning in dict.fromkeys(findings.warnings))
    message = Text("{rules} sans erreur ({packs}).", "{rules}, no errors ({packs}).")
    total = counted(len(findings.rules), Text("règle", "rule"), Text("règles", "rules"))
    print(message.fill(rules=total, packs=", ".join(findings.packs)).say(options.lang))
    return 0


def test(options: argparse.Namespace) -> int:
    if options.mutate:
        return _mutate(options)
    if (options.sample, options.seed, options.format) != (None, None, None):
        raise bad_input(
            Text("--sample, --seed et --format vont avec --mutate.", "--sample, --seed and --format go with --mutate.")
        )
    findings = run_examples(Library([*options.rules_dir, *filter(None, [options.folder])]), options.only)
    if findings.faults:
        raise RulesError(findings.faults)
    sys.stdout.writelines(failure.describe(options.lang) + "\n" for failure in findings.failures)
    examples = counted(
        findings.examples, Text("exemple exécuté", "example run"), Text("exemples exécutés", "examples run")
    )
    failures = counted(len(findings.failures), Text("écart", "difference"), Text("écarts", "differences"))
    print(f"{examples.say(options.lang)}, {failures.say(options.lang)} ({', '.join(findings.packs)}).")
    return 1 if findings.failures else 0


def _mutate(options: argparse.Namespace) -> int:
    """A mutant that survives is a finding, not a failure."""
    if (options.seed is not None) if options.sample is None else options.sample < 1:
        raise bad_input(Text("Un tirage demande --sample N, avec N ≥ 1.", "A draw needs --sample N, with N ≥ 1."))
    library = Library([*options.rules_dir, *filter(None, [options.folder])])
    mutation = mutate(library, options.only, options.sample, options.seed or 0)
    as_json = options.format == "json"
    emit(dump(mutation_json(mutation, options.lang)) if as_json else list(mutation_lines(mutation)), options)
    return 1 if mutation.failures else 0


def new_pack(options: argparse.Namespace) -> int:
    """The folder's name gives the pack's id. The schemas are copied in, for editors to find."""
    folder, library = Path(options.folder), Library(options.rules_dir)
    base = library.rulebook([options.extends]).packs[0]
    words = (re.sub(r"[^a-z0-9]", "", folded(word)) for word in re.split(r"[\W_]+", folder.resolve().name))
    pack_id = "_".join(filter(None, words))
    if not pack_id[:1].isalpha() or pack_id in library.folders:
        message = Text(
            "Le nom du dossier devient celui du paquet : il doit être nouveau et commencer par une lettre.",
            "The folder's name becomes the pack's: it must be new, and start with a letter.",
        )
        raise refuse_output(message, folder)
    try:
        if folder.exists() and any(folder.iterdir()):
            raise refuse_output(Text("Ce dossier n'est pas vide.", "This folder is not empty."), folder)
        shutil.copytree(SHIPPED / "schemas", folder / "schemas")
        for template in (SHIPPED / "templates" / "pack" / options.lang).iterdir():
            extends = f"{base.id}@{base.edition}" if "@" in options.extends else base.id
            text = Template(template.read_text(encoding="utf-8")).safe_substitute(id=pack_id, extends=extends)
            (folder / template.name).write_text(text, encoding="utf-8")
    except OSError as error:
        message = Text("Écriture impossible. {cause}", "Cannot write. {cause}").fill(cause=cause_of(error))
        raise refuse_output(message, folder) from None
    done = Text("Paquet {id} créé. Modifiez {file}, puis :", "Pack {id} created. Edit {file}, then:")
    print(done.fill(id=pack_id, file=folder / "rules.yaml").say(options.lang))
    print(f'  ferrule lint "{folder}"\n  ferrule test "{folder}"\n  ferrule check FILE --rules-dir "{folder}"')
    return 0
