"""Requests in and replies out: size limits, parameters, and errors as JSON."""

import json
import logging
from collections.abc import Awaitable, Callable, Collection, Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Any, TypeVar

from starlette.concurrency import run_in_threadpool
from starlette.datastructures import QueryParams
from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response

from ferrule.design.reader import Upload
from ferrule.problems import Cell, FerruleError, Problem
from ferrule.report.json_report import Json
from ferrule.text import LANGUAGES, Language, Text, with_suggestion
from ferrule.web.workspace import Workspace

MEGABYTE = 1_000_000
LARGEST_UPLOAD = 10 * MEGABYTE
_BUG = Text("Erreur interne de ferrule : voyez son terminal.", "An internal error of ferrule: see its terminal.")
_Value = TypeVar("_Value")


class BadRequestError(Exception):
    def __init__(self, message: Text, status: int = 400) -> None:
        self.message, self.status = message, status


MALFORMED = Text("Requête mal formée.", "Malformed request.")


def expect(value: Any, kind: type[_Value]) -> _Value:
    if not isinstance(value, kind):
        raise BadRequestError(MALFORMED)
    return value


@dataclass(frozen=True)
class Call:
    workspace: Workspace
    language: Language
    query: QueryParams
    body: bytes

    @cached_property
    def json(self) -> Json:
        try:
            return expect(json.loads(self.body, parse_int=str, parse_float=str, parse_constant=str), dict)
        except (ValueError, RecursionError):
            raise BadRequestError(MALFORMED) from None

    def text(self, key: str) -> str:
        return expect(self.json.get(key), str)

    def upload(self) -> Upload:
        """Its name only tells its format, and labels its results."""
        name = self.query.get("name", "").replace("\\", "/").rpartition("/")[2]
        return Upload(name or "design.json", self.body)


Handler = Callable[[Call], Any]


def endpoint(
    handler: Handler, workspace: Workspace, parameters: Collection[str] = (), largest: int = LARGEST_UPLOAD
) -> Callable[[Request], Awaitable[Response]]:
    """The handler runs in a thread, so that a long note holds up no edit. It returns JSON or a Response."""

    def answer(call: Call) -> Response:
        found = handler(call)
        response = found if isinstance(found, Response) else reply(found)
        response.headers["Ferrule-Epoch"] = workspace.epoch
        return response

    async def respond(request: Request) -> Response:
        query = request.query_params
        language = next((one for one in LANGUAGES if one == query.get("lang")), workspace.language)
        try:
            body = await _body(request, largest)
            _check_parameters(query, (*parameters, "lang"))
            return await run_in_threadpool(answer, Call(workspace, language, query, body))
        except BadRequestError as error:
            return refusal(error.status, [Problem(error.message)], language)
        except FerruleError as error:
            return refusal(422, error.problems, language)
        except ClientDisconnect:
            return Response(status_code=400)
        except Exception:
            logging.getLogger("ferrule").exception("%s failed", request.url.path)
            return refusal(500, [Problem(_BUG)], language)

    return respond


async def _body(request: Request, largest: int) -> bytes:
    """What is over the limit is read and dropped: a browser that is cut off as it sends never sees the reply."""
    chunks, size = [], 0
    async for chunk in request.stream():
        if (size := size + len(chunk)) <= largest:
            chunks.append(chunk)
    if size > largest:
        message = Text(
            "Plus de {size} Mo : passez par « ferrule check ».", "Larger than {size} MB: use 'ferrule check'."
        )
        raise BadRequestError(message.fill(size=largest // MEGABYTE), 413)
    return b"".join(chunks)


def _check_parameters(query: QueryParams, known: Collection[str]) -> None:
    """A misspelt one would silently leave a stage out."""
    for name in (name for name in query if name not in known):
        message = Text("Paramètre inconnu « {name} ».", "Unknown parameter '{name}'.").fill(name=name)
        raise BadRequestError(with_suggestion(message, name, known))
    chosen(query, "lang", LANGUAGES)


def chosen(query: QueryParams, name: str, choices: Collection[str]) -> str | None:
    for value in (value for value in query.getlist(name) if value not in choices):
        message = Text("{name} : valeur inconnue « {value} ».", "{name}: unknown value '{value}'.")
        raise BadRequestError(with_suggestion(message.fill(name=name, value=value), value, choices))
    return query.get(name)


def reply(document: Any, status: int = 200) -> Response:
    return Response(json.dumps(document, allow_nan=False), status, media_type="application/json")


def refusal(status: int, problems: Iterable[Problem], language: Language) -> Response:
    return reply({"problems": [problem_json(problem, language) for problem in problems]}, status)


def problem_json(problem: Problem, language: Language) -> Json:
    return {
        "file": problem.file,
        "line": None if problem.line is None else int(problem.line),
        "cell": str(problem.line) if isinstance(problem.line, Cell) else None,
        "subject": problem.subject,
        "key": problem.key,
        "message": problem.message.say(language),
        "text": problem.describe(language),
    }
