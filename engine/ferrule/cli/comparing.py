"""The commands that compare two sets of rules. Each returns the exit code."""

import argparse
from collections.abc import Iterable

from ferrule.audit.auditor import chosen_stages
from ferrule.audit.impact import impact_of
from ferrule.cli.output import emit, files_read, report_format
from ferrule.design.reader import read_designs
from ferrule.knowledge.comparison import diff_sides
from ferrule.knowledge.sides import selection, sides_of
from ferrule.report.as_text import as_lines, as_markdown
from ferrule.report.blocks import Block
from ferrule.report.diff_report import diff_blocks, diff_json
from ferrule.report.impact_report import impact_blocks, impact_json
from ferrule.report.json_report import Json, dump

FORMATS = ("text", "markdown", "json")


def diff(options: argparse.Namespace) -> int:
    form = report_format(options, FORMATS)
    found = diff_sides(*sides_of(options.old, options.new, options.rules_dir))
    _emit(form, diff_blocks(found), diff_json(found, options.lang), options)
    return 0


def impact(options: argparse.Namespace) -> int:
    form, stages = report_format(options, FORMATS), chosen_stages(options.stage)
    old, new = sides_of(options.old, options.new, options.rules_dir)
    designs = [
        read_designs(options.files, side.library, selection(side, other)) for side, other in ((old, new), (new, old))
    ]
    found = impact_of(list(zip(*designs, strict=True)), stages)
    read = [*options.files, *files_read([design for side in designs for design in side])]
    _emit(form, impact_blocks(found, old.name, new.name), impact_json(found, options.lang), options, read)
    return 0


def _emit(
    form: str, blocks: Iterable[Block], document: Json, options: argparse.Namespace, read: Iterable[str] = ()
) -> None:
    report = (
        dump(document)
        if form == "json"
        else as_markdown(blocks, options.lang)
        if form == "markdown"
        else as_lines(blocks)
    )
    emit(report, options, read)
