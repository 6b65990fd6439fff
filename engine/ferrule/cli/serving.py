"""The `serve` command."""

import argparse
import contextlib
import importlib.util
import threading
import webbrowser

from ferrule.problems import bad_input
from ferrule.text import Text

_NO_LIBRARY = Text(
    "La page web demande starlette et uvicorn. Installez-les par « pip install starlette uvicorn », ou par "
    '« pip install ".[web]" » depuis le dossier de ferrule.',
    "The web page needs starlette and uvicorn. Install them with 'pip install starlette uvicorn', or with "
    "'pip install \".[web]\"' from ferrule's folder.",
)
_READY = Text("ferrule est ouvert sur {address} (Ctrl+C l'arrête)", "ferrule is at {address} (Ctrl+C stops it)")
_OTHER_PORT = Text(
    "Le port {port} est pris. Les projets ouverts sur ce port n'apparaîtront pas ici.",
    "Port {port} is taken. Designs that were opened on that port will not be listed here.",
)


def serve(options: argparse.Namespace) -> int:
    if not all(map(importlib.util.find_spec, ("starlette", "uvicorn"))):
        raise bad_input(_NO_LIBRARY)
    if options.rules and not options.file:
        raise bad_input(Text("--rules s'applique à un fichier : donnez-en un.", "--rules applies to a file: give one."))
    from ferrule.web.server import USUAL_PORT, Server
    from ferrule.web.workspace import Workspace

    server = Server(Workspace(options.file, options.rules, options.rules_dir, options.lang), options.port)
    if options.port is None and server.port != USUAL_PORT:
        print(_OTHER_PORT.fill(port=USUAL_PORT).say(options.lang))
    print(_READY.fill(address=server.address).say(options.lang), flush=True)
    if not options.no_browser:
        # Some browsers do not return until they are closed.
        threading.Thread(target=webbrowser.open, args=(server.address,), daemon=True).start()
    with contextlib.suppress(KeyboardInterrupt):
        server.run()
    return 0
