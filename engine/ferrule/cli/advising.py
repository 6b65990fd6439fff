"""The `advise` command. Its exit code is that of the design as it stands."""

import argparse

from ferrule.audit.advice.adviser import advise_on
from ferrule.audit.auditor import audit_designs, chosen_stages
from ferrule.cli.commands import EXIT_CODES
from ferrule.cli.output import emit, files_read, report_format
from ferrule.design.reader import read_designs
from ferrule.knowledge.library import Library
from ferrule.report.advice_report import advice_lines
from ferrule.report.formats import ADVICE_FORMATS, rendered


def advise(options: argparse.Namespace) -> int:
    form, stages = report_format(options, ADVICE_FORMATS), chosen_stages(options.stage)
    designs = read_designs(options.files, Library(options.rules_dir), options.rules)
    advice = advise_on(audit_designs(designs, stages, strict=False), options.keep, options.optimise, options.element)
    report = advice_lines(advice) if form == "text" else rendered(advice, form, options.lang)
    emit(report, options, [*options.files, *files_read(designs)])
    return EXIT_CODES[advice.audit.verdict]
