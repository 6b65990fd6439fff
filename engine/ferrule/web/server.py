"""Listen on loopback, and on nothing else."""

import os
import socket

import uvicorn

from ferrule.problems import bad_input
from ferrule.text import Text
from ferrule.web.app import application
from ferrule.web.workspace import Workspace

# The browser keeps work in progress by port, so the usual one must not vary.
USUAL_PORT = 8765
_SPARE_PORTS = 10


class Server:
    """It holds its port from the start: a request waits until it runs. Port 0 is any free one."""

    def __init__(self, workspace: Workspace, port: int | None = None) -> None:
        self._socket = _listening(port)
        self.port: int = self._socket.getsockname()[1]
        self.address = f"http://127.0.0.1:{self.port}/"
        config = uvicorn.Config(
            application(workspace, self.port),
            log_level="warning",
            lifespan="off",
            ws="none",
            proxy_headers=False,
            server_header=False,
            timeout_graceful_shutdown=2,
        )
        self._server = uvicorn.Server(config)

    def run(self) -> None:
        with self._socket:
            self._server.run([self._socket])

    def stop(self) -> None:
        self._server.should_exit = True


def _listening(port: int | None) -> socket.socket:
    ports = range(USUAL_PORT, USUAL_PORT + _SPARE_PORTS) if port is None else [port]
    for candidate in ports:
        # asyncio turns Nagle's delay off only if the protocol is named.
        listener = socket.socket(socket.AF_INET, socket.SOCK_STREAM, socket.IPPROTO_TCP)
        try:
            # On Windows, this option would let two servers share a port.
            listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, os.name != "nt")
            listener.bind(("127.0.0.1", candidate))
            listener.listen()
        except (OSError, OverflowError):
            listener.close()
        else:
            return listener
    message = Text(
        "Le port {port} est pris ou interdit : choisissez-en un autre avec --port.",
        "Port {port} is taken or not allowed: choose another with --port.",
    )
    raise bad_input(message.fill(port=ports[0]))
