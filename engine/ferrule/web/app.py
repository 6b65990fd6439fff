"""The routes. Those under `/private` and `/static` serve the page alone, and may change in any release."""

from pathlib import Path

from starlette.applications import Starlette
from starlette.responses import Response
from starlette.routing import Route
from starlette.types import ASGIApp

from ferrule.knowledge.folders import SHIPPED
from ferrule.web import advising, browsing, comparing, downloads, forms, opening, public, verdicts
from ferrule.web.exchange import LARGEST_UPLOAD, Handler, endpoint
from ferrule.web.guard import Guard
from ferrule.web.workspace import Workspace

_TEMPLATES = SHIPPED / "templates"
_MEDIA_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}
# A workbook grows as it becomes JSON.
_LARGEST_DRAFT = 4 * LARGEST_UPLOAD
_PRIVATE: dict[str, Handler] = {
    "start": opening.start,
    "example": opening.example,
    "file": opening.given_file,
    "choices": opening.choices,
    "types": opening.types,
    "form": forms.form,
    "common-form": forms.common_form,
    "spelt-out": forms.spelt_out,
    "summaries": verdicts.summaries,
    "element": verdicts.element,
    "calculation": verdicts.calculation,
    "advice": advising.advice,
    "impact": comparing.impact,
    "search": browsing.search,
    "rule": browsing.rule,
}


def application(workspace: Workspace, port: int) -> ASGIApp:
    def route(method: str, path: str, handler: Handler, *parameters: str, largest: int = LARGEST_UPLOAD) -> Route:
        return Route(path, endpoint(handler, workspace, parameters, largest), methods=[method])

    page = _TEMPLATES / "web"
    routes = [
        route("POST", "/api/v1/check", public.check, "name", "rules", "stage", "strict"),
        route("GET", "/api/v1/rules", public.rules, "pattern", "rules"),
        route("POST", "/private/upload", opening.upload, "name", "rules"),
        route("POST", "/private/download", downloads.download, "document", largest=_LARGEST_DRAFT),
        *(route("POST", f"/private/{name}", handler, largest=_LARGEST_DRAFT) for name, handler in _PRIVATE.items()),
        _static("/", page / "index.html"),
        _static("/static/note.css", _TEMPLATES / "report" / "page.css"),
        *(_static(f"/static/{file.name}", file) for file in page.iterdir() if file.suffix in _MEDIA_TYPES),
    ]
    return Guard(Starlette(routes=routes), port)


def _static(path: str, file: Path) -> Route:
    """Read once, so that no request ever becomes a path."""
    content = file.read_bytes()

    async def respond(_: object) -> Response:
        return Response(content, media_type=_MEDIA_TYPES[file.suffix])

    return Route(path, respond)
