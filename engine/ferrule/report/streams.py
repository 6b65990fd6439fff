"""Results as JSON Lines or CSV, written as the elements come."""

import json
from collections.abc import Hashable, Iterable, Iterator
from typing import Any

from ferrule.audit.results import Audit, ElementAudit, Result, Verdict, worst_verdict
from ferrule.report import json_report, results_table
from ferrule.report.workbook import csv_cell, csv_lines
from ferrule.text import Language

_MOST_KEPT = 20_000
_compact = json.JSONEncoder(ensure_ascii=False, allow_nan=False, separators=(",", ":")).encode


def _wording_of(result: Result) -> Hashable:
    """Results that agree on this differ by their figures alone, so their words are put together once."""
    rests_on = result.assumptions, result.unconfirmed_rules, result.replaced_rules, result.given, result.governing
    answers = result.review, result._stale
    return result._rule, result.at, result.status, result._place, result.reasons, result._missing, rests_on, answers


def json_lines(audit: Audit, elements: Iterable[ElementAudit], language: Language) -> Iterator[str]:
    """The report's own fields, then one element a line, then the verdict: a file that lacks it was cut short."""
    yield _compact(json_report.header_json(audit, language)) + "\n"
    words: dict[Hashable, str] = {}
    verdicts: set[Verdict] = set()

    def written(result: Result) -> str:
        figures = json_report.figures_json(result)
        if (key := _wording_of(result)) not in words:
            whole = json_report.result_json(result, language)
            words[key] = _compact({name: value for name, value in whole.items() if name not in figures})[:-1]
        return f"{words[key]},{_compact(figures)[1:]}"

    for element in elements:
        verdicts.add(element.verdict)
        results = ",".join(map(written, element.results))
        yield f'{_compact(json_report.element_json(element, language))[:-1]},"results":[{results}]}}\n'
        if len(words) > _MOST_KEPT:
            words.clear()
    yield _compact({"verdict": worst_verdict(verdicts)}) + "\n"


def csv_rows(elements: Iterable[ElementAudit], language: Language) -> Iterator[str]:
    """The first character tells a spreadsheet program that this is UTF-8."""
    columns = results_table.COLUMNS
    yield "\ufeff" + csv_lines([[csv_cell(column.heading, language) for column in columns]], language)
    words: dict[Hashable, dict[str, str]] = {}
    blank = dict.fromkeys((column.key for column in columns), "")

    def cells(values: dict[str, Any]) -> dict[str, str]:
        return {key: csv_cell(value, language) for key, value in values.items()}

    for element in elements:
        own, rows = cells(results_table.element_cells(element)), []
        for result in element.results:
            if (key := _wording_of(result)) not in words:
                words[key] = blank | cells(results_table.word_cells(element, result))
            rows.append((words[key] | own | cells(results_table.figure_cells(result))).values())
        yield csv_lines(rows, language)
        if len(words) > _MOST_KEPT:
            words.clear()
