"""A real server on a free port of this machine, and a client for it."""

import contextlib
import http.client
import json
import threading
from typing import NamedTuple
from urllib.parse import urlencode

from ferrule.web.server import Server
from ferrule.web.workspace import Workspace


@contextlib.contextmanager
def serving(port=0, **options):
    server = Server(Workspace(**options), port)
    thread = threading.Thread(target=server.run)
    thread.start()
    try:
        yield server
    finally:
        server.stop()
        thread.join()


class Reply(NamedTuple):
    status: int
    headers: http.client.HTTPMessage
    body: bytes

    @property
    def json(self):
        return json.loads(self.body)

    @property
    def problems(self):
        return [problem["text"] for problem in self.json["problems"]]


def request(port, path, body=None, headers=None, **query):
    """A POST if there is a body. One that is not bytes is sent as JSON."""
    content = body if body is None or isinstance(body, bytes) else json.dumps(body).encode()
    target = f"{path}?{urlencode({'lang': 'en'} | query, doseq=True)}"
    with contextlib.closing(http.client.HTTPConnection("127.0.0.1", port)) as connection:
        connection.request("GET" if body is None else "POST", target, content, headers or {})
        response = connection.getresponse()
        return Reply(response.status, response.headers, response.read())
