"""`ferrule check`. Many elements are audited in batches, and summed up or written as they come."""

import argparse
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager

from ferrule import api
from ferrule.audit.advice.results import Advice
from ferrule.audit.auditor import chosen_stages
from ferrule.audit.results import Audit, ElementAudit, Verdict, worst_verdict
from ferrule.cli.commands import EXIT_CODES, rule_options
from ferrule.cli.output import emit, files_read, report_format
from ferrule.design.reader import Design, read_designs
from ferrule.knowledge.library import Library
from ferrule.problems import bad_input
from ferrule.report.audit_text import audit_lines
from ferrule.report.formats import AUDIT_FORMATS, NOTE_FORMATS, STREAMED_FORMATS, rendered, streamed
from ferrule.text import Text

MANY = 200


def check(options: argparse.Namespace) -> int:
    form, stages = report_format(options, AUDIT_FORMATS), chosen_stages(options.stage)
    if options.advice and form not in NOTE_FORMATS:
        message = Text(
            "--advice complète une note HTML ou PDF. Sinon, utilisez « ferrule advise ».",
            "--advice adds to an HTML or PDF note. Otherwise use 'ferrule advise'.",
        )
        raise bad_input(message)
    designs = read_designs(options.files, Library(options.rules_dir), options.rules)
    read = [*options.files, *options.review, *files_read(designs)]
    is_large = sum(len(design.elements) for design in designs) > MANY
    sums_up = options.detail == "summary" or (is_large and not options.detail and not options.verbose)
    if options.review or not ((form == "text" and sums_up) or (form in STREAMED_FORMATS and is_large)):
        return EXIT_CODES[_in_full(designs, stages, form, options, read)]
    if form == "text":
        return EXIT_CODES[_summed_up(designs, stages, options, read)]
    return EXIT_CODES[_as_they_come(designs, stages, form, options, read)]


def _in_full(
    designs: Sequence[Design], stages: tuple[str, ...], form: str, options: argparse.Namespace, read: list[str]
) -> Verdict:
    audit = api.audited(designs, stages, options.strict, options.review)
    if form == "xlsx":
        from ferrule.cli.checklists import refuse_to_lose_answers

        refuse_to_lose_answers(options.output)
    emit(
        audit_lines(audit, options.verbose, rule_options(options))
        if form == "text"
        else rendered(_advised(audit) if options.advice else audit, form, options.lang, options.detail != "summary"),
        options,
        read,
    )
    return audit.verdict


def _advised(audit: Audit) -> Advice:
    from ferrule.audit.advice.adviser import advise_on

    return advise_on(audit)


def _summed_up(
    designs: Sequence[Design], stages: tuple[str, ...], options: argparse.Namespace, read: list[str]
) -> Verdict:
    from ferrule.audit.tally import tally_of
    from ferrule.report.summary_text import summary_lines

    with _progress_bar(designs, options) as progress:
        tally = tally_of(designs, stages, options.strict, progress)
    emit(summary_lines(tally, rule_options(options)), options, read)
    return tally.verdict


def _as_they_come(
    designs: Sequence[Design], stages: tuple[str, ...], form: str, options: argparse.Namespace, read: list[str]
) -> Verdict:
    from ferrule.audit.bulk import element_audits, sampled

    verdicts: set[Verdict] = set()

    def noted(elements: Iterable[ElementAudit]) -> Iterator[ElementAudit]:
        for element in elements:
            verdicts.add(element.verdict)
            yield element

    with _progress_bar(designs, options, hidden=not options.output and sys.stdout.isatty()) as progress:
        elements = noted(element_audits(designs, stages, options.strict, progress))
        emit(streamed(sampled(designs, stages, options.strict), elements, form, options.lang), options, read)
    return worst_verdict(verdicts)


@contextmanager
def _progress_bar(
    designs: Sequence[Design], options: argparse.Namespace, hidden: bool = False
) -> Iterator[Callable[[int], None]]:
    if hidden or not sys.stderr.isatty():
        yield lambda _: None
        return
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
        total = sum(len(design.elements) for design in designs)
        task = bar.add_task(Text("Vérification", "Auditing").say(options.lang), total=total)
        yield lambda count: bar.advance(task, count)
