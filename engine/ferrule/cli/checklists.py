"""The `checklist` command, and the care that no output destroys what people have answered."""

import argparse
import os

from ferrule.audit.sign_off import signed_audit
from ferrule.cli.output import emit, files_read, refuse_output, report_format, rule_files
from ferrule.design.reader import read_design
from ferrule.design.reviews import NotAReviewError, read_answers, read_review
from ferrule.knowledge.library import Library
from ferrule.knowledge.model import STAGES
from ferrule.problems import bad_input
from ferrule.report.as_pages import as_html, as_pdf
from ferrule.report.as_text import as_markdown
from ferrule.report.checklist import Checklist, blank_checklist, filled_checklist
from ferrule.report.checklist_forms import checklist_workbook, checklist_yaml
from ferrule.report.checklist_pages import checklist_document, checklist_lines
from ferrule.report.lines import Line
from ferrule.text import Language, Text, with_suggestion

_FORMATS = ("text", "markdown", "html", "pdf", "xlsx", "yaml")


def checklist(options: argparse.Namespace) -> int:
    form, library = report_format(options, _FORMATS), Library(options.rules_dir)
    if bool(options.file) == bool(options.type):
        raise bad_input(Text("Donnez un fichier de projet, ou bien --type.", "Give a design file, or else --type."))
    renewed = [options.output] if form in ("xlsx", "yaml") and _holds_a_checklist(options) else []
    reviews = [*renewed, *(one for one in options.review if not _is_among(one, renewed))]
    if options.file:
        design, entries = read_design(options.file, library, options.rules), read_answers(reviews)
        found = filled_checklist(signed_audit([design], STAGES, False, entries), [one.answer for one in entries])
        sources = [options.file, *files_read([design])]
    else:
        found, sources = _blank(options, library, form, reviews), rule_files([library])
    emit(_rendered(found, form, options.lang), options, [*sources, *reviews[len(renewed) :]])
    return 0


def _blank(options: argparse.Namespace, library: Library, form: str, reviews: list[str]) -> Checklist:
    if not options.rules or form == "yaml":
        message = Text(
            "Une liste vierge demande --rules, et ne s'écrit pas en YAML.",
            "A blank checklist needs --rules, and has no YAML form.",
        )
        raise bad_input(message)
    rulebook = library.rulebook(options.rules)
    covered = [name for pack in rulebook.packs for name in pack.covers]
    if options.type not in covered:
        message = Text("Ces règles ne couvrent pas le type « {name} ».", "These rules do not cover the type '{name}'.")
        raise bad_input(with_suggestion(message.fill(name=options.type), options.type, covered))
    answers = [entry.answer for file in reviews for entry in read_review(file).entries]
    return blank_checklist(rulebook, rulebook.types[options.type], answers)


def _rendered(found: Checklist, form: str, language: Language) -> str | bytes | list[Line]:
    if form == "text":
        return checklist_lines(found)
    if form in ("xlsx", "yaml"):
        return checklist_workbook(found, language) if form == "xlsx" else checklist_yaml(found, language)
    document = checklist_document(found)
    if form == "markdown":
        return as_markdown(document.blocks, language)
    return as_html(document, language) if form == "html" else as_pdf(document, language)


def _is_among(path: str, others: list[str]) -> bool:
    return any(os.path.realpath(path) == os.path.realpath(other) for other in others)


def _holds_a_checklist(options: argparse.Namespace) -> bool:
    """An earlier checklist is renewed. Any other file is left alone: it may be one that can no longer be read."""
    if not options.output or not os.path.isfile(options.output):  # noqa: PTH113 (never raises)
        return False
    try:
        foreign = read_review(options.output).foreign
    except NotAReviewError:
        message = Text(
            "Ce fichier existe et ne se lit pas comme une liste de contrôle : choisissez un autre nom.",
            "This file exists and does not read as a checklist: choose another name.",
        )
        raise refuse_output(message, options.output) from None
    if foreign:
        message = Text(
            "Ce qui a été ajouté en {cells} serait perdu. Écrivez un autre fichier, avec « --review {file} ».",
            "What was added in {cells} would be lost. Write another file, with '--review {file}'.",
        )
        raise refuse_output(message.fill(cells=", ".join(foreign), file=options.output), options.output)
    return True


def refuse_to_lose_answers(output: str) -> None:
    try:
        if os.path.isfile(output) and read_review(output).entries:  # noqa: PTH113 (never raises)
            message = Text(
                "Cette liste de contrôle porte des réponses : choisissez un autre nom.",
                "This checklist holds answers: choose another name.",
            )
            raise refuse_output(message, output)
    except NotAReviewError:
        return
