"""Answer this machine's own page and programs, and no other site that its browser has open."""

from starlette.datastructures import Headers, MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from ferrule.problems import Problem
from ferrule.text import Text
from ferrule.web.exchange import refusal

_FOREIGN = Text("Seule la page de ferrule, sur cette machine, est servie.", "Only ferrule's own local page is served.")
_HEADERS = {
    # Bars and column widths are style attributes.
    "Content-Security-Policy": "default-src 'self'; style-src-attr 'unsafe-inline'; base-uri 'none'; "
    "form-action 'none'; frame-ancestors 'none'",
    "Cross-Origin-Resource-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
}


class Guard:
    def __init__(self, app: ASGIApp, port: int) -> None:
        self._app = app
        names = ("127.0.0.1", "localhost")
        self._hosts = {f"{name}:{port}" for name in names} | set(names if port == 80 else ())

    def _admits(self, scope: Scope) -> bool:
        """Any site may link to the page, but to nothing else."""
        headers = Headers(scope=scope)
        host = headers.get("host", "").lower()
        is_own = headers.get("sec-fetch-site", "none") in ("none", "same-origin")
        is_link = (scope["method"], scope["path"], headers.get("sec-fetch-mode")) == ("GET", "/", "navigate")
        same_origin = all(origin == f"http://{host}" for origin in headers.getlist("origin"))
        return host in self._hosts and same_origin and (is_own or is_link)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_guarded(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        if scope["type"] == "http":
            app = self._app if self._admits(scope) else refusal(403, [Problem(_FOREIGN)], "en")
            await app(scope, receive, send_guarded)
