"""The files that the page hands to the browser. The server writes none."""

from starlette.responses import Response

from ferrule.audit.sign_off import signed_audit
from ferrule.knowledge.model import STAGES
from ferrule.report.as_pages import as_html, as_pdf
from ferrule.report.checklist import filled_checklist
from ferrule.report.checklist_forms import checklist_workbook
from ferrule.report.checklist_pages import checklist_document
from ferrule.report.formats import rendered
from ferrule.text import Language
from ferrule.web.design_file import design_file
from ferrule.web.drafts import Draft
from ferrule.web.exchange import Call, chosen, expect

_DOCUMENTS = (
    *("design.yaml", "note.pdf", "note.html", "summary.pdf", "results.xlsx"),
    *("checklist.xlsx", "checklist.pdf", "checklist.html"),
)


def download(call: Call) -> Response:
    """A design is handed over even with errors, as work in progress. No other document is."""
    name, _, form = expect(chosen(call.query, "document", _DOCUMENTS), str).partition(".")
    draft = Draft.of(call)
    if name == "design":
        content: str | bytes = design_file(draft, call.workspace.library)
    elif name == "checklist":
        content = _checklist(draft, form, call.language)
    else:
        content = rendered(draft.audit(), form, call.language, name != "summary")
    body = content.encode(errors="replace") if isinstance(content, str) else content
    return Response(body, media_type="application/octet-stream")


def _checklist(draft: Draft, form: str, language: Language) -> str | bytes:
    checklist = filled_checklist(signed_audit([draft.design()], STAGES, False, []))
    if form == "xlsx":
        return checklist_workbook(checklist, language)
    document = checklist_document(checklist)
    return as_html(document, language) if form == "html" else as_pdf(document, language)
