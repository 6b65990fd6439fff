"""An audit in each of its formats. Those that load a library are imported only when they are asked for."""

from collections.abc import Iterable, Iterator

from ferrule.audit.advice.results import Advice
from ferrule.audit.results import Audit, ElementAudit
from ferrule.report.audit_text import audit_lines
from ferrule.report.json_report import audit_json, dump
from ferrule.report.lines import plain_text
from ferrule.text import Language

AUDIT_FORMATS = ("text", "json", "html", "pdf", "xlsx", "csv", "jsonl")
STREAMED_FORMATS = ("csv", "jsonl")
ADVICE_FORMATS, NOTE_FORMATS = ("text", "json"), ("html", "pdf")


def rendered(subject: Audit | Advice, form: str, language: Language, full: bool = True) -> str | bytes:
    audit, advice = (subject, None) if isinstance(subject, Audit) else (subject.audit, subject)
    if form in NOTE_FORMATS:
        from ferrule.report.as_pages import as_html, as_pdf
        from ferrule.report.note import note

        return (as_html if form == "html" else as_pdf)(note(audit, full, advice), language)
    if advice:
        from ferrule.report.advice_report import advice_json, advice_lines

        return dump(advice_json(advice, language)) if form == "json" else plain_text(advice_lines(advice), language)
    if form in STREAMED_FORMATS:
        return "".join(streamed(audit, audit.elements, form, language))
    if form == "xlsx":
        from ferrule.report.results_table import about_sheet, results_sheet
        from ferrule.report.workbook import as_workbook

        return as_workbook([results_sheet(audit), about_sheet(audit)], language)
    return dump(audit_json(audit, language)) if form == "json" else plain_text(audit_lines(audit), language)


def streamed(audit: Audit, elements: Iterable[ElementAudit], form: str, language: Language) -> Iterator[str]:
    """`elements` take the place of those of the audit."""
    from ferrule.report.streams import csv_rows, json_lines

    return csv_rows(elements, language) if form == "csv" else json_lines(audit, elements, language)
