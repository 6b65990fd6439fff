"""Keep compiled packs on disk. The cache only saves time: whatever goes wrong with it, the packs are compiled again."""

import contextlib
import hashlib
import os
import sys
import threading
from collections.abc import Callable, Sequence
from functools import cache
from pathlib import Path
from typing import TypeVar

from ferrule.knowledge.folders import PACKAGE, SHIPPED
from ferrule.knowledge.lazy import pickled, unpickled

_KEPT_FILES = 300
_SEAL_SIZE = 32
_Built = TypeVar("_Built")
# The web page answers in several threads, and pint's registry is not made for that.
_ONE_AT_A_TIME = threading.RLock()


def cached(description: str, build: Callable[[], _Built], shared: Sequence[object] = ()) -> _Built:
    """What `build` returns. `description` must change whenever that would. `shared` objects are not stored."""
    key = hashlib.sha256(f"{_engine_digest()} {description}".encode(errors="replace")).hexdigest()
    # Unpickling, and finding a home folder, can raise anything.
    with contextlib.suppress(Exception):
        content = _path(key).read_bytes()
        if content[:_SEAL_SIZE] == _seal(key, content[_SEAL_SIZE:]):
            found: _Built = unpickled(content[_SEAL_SIZE:], shared)
            return found
    with _ONE_AT_A_TIME:
        built = build()
        with contextlib.suppress(Exception):
            _store(key, pickled(built, shared))
    return built


def _path(key: str) -> Path:
    if not (folder := os.environ.get("FERRULE_CACHE_DIR")):
        import platformdirs

        folder = platformdirs.user_cache_dir("ferrule", appauthor=False)
    return Path(folder) / f"{key[:32]}.rulebook"


def _seal(key: str, payload: bytes) -> bytes:
    """Covers the key too, so that a file under another's name is refused."""
    return hashlib.sha256(key.encode() + payload).digest()


def _store(key: str, payload: bytes) -> None:
    path = _path(key)
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    partial = path.with_name(f"{path.stem}.{os.getpid()}.rulebook")
    try:
        partial.write_bytes(_seal(key, payload) + payload)
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)
    for old in sorted(path.parent.glob("*.rulebook"), key=lambda file: file.stat().st_mtime)[:-_KEPT_FILES]:
        old.unlink()


@cache
def _engine_digest() -> str:
    """Compiled formulas depend on the engine's own code, on the schemas and on the version of Python."""
    digest = hashlib.sha256(sys.version.encode())
    for path in sorted([*PACKAGE.rglob("*.py"), *(SHIPPED / "schemas").glob("*.json")]):
        digest.update(path.read_bytes())
    return digest.hexdigest()
