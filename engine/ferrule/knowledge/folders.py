"""Find the packs: those that ship with ferrule, and those in the user's folders."""

import hashlib
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from ferrule.knowledge.documents import load_yaml
from ferrule.knowledge.files import read_bytes
from ferrule.problems import Problem, RefusalError, RulesError
from ferrule.text import Text

MANIFEST = "pack.yaml"
PACKAGE = Path(__file__).resolve().parent.parent
# A wheel carries the data inside the package; a checkout keeps it at its root.
SHIPPED = PACKAGE / "shipped" if (PACKAGE / "shipped").is_dir() else PACKAGE.parent.parent


@dataclass(frozen=True)
class PackFolder:
    """A pack's files, read once: by name within the pack, each one's path and bytes."""

    id: str
    local: bool
    files: dict[str, tuple[str, bytes]]

    @cached_property
    def digest(self) -> str:
        """The same on every machine, whatever its line ends."""
        whole = hashlib.sha256()
        for name, (_, content) in sorted(self.files.items()):
            whole.update(name.encode(errors="replace") + hashlib.sha256(content.replace(b"\r\n", b"\n")).digest())
        return whole.hexdigest()[:16]


def find_packs(user_folders: Iterable[Path] = ()) -> dict[str, PackFolder]:
    """All packs by id. A user's pack takes the place of the shipped one of the same id."""
    packs = {folder.name: _read(folder, folder.name, local=False) for folder in _packs_in(SHIPPED)}
    local: dict[str, Path] = {}
    for folder in dict.fromkeys(folder for root in user_folders for folder in _packs_in(root)):
        pack_id = _declared_id(folder)
        if local.setdefault(pack_id, folder).resolve() != folder.resolve():
            message = Text("Le paquet {id} est déjà dans {other}.", "Pack {id} is already in {other}.")
            raise RulesError([Problem(message.fill(id=pack_id, other=local[pack_id]), str(folder / MANIFEST))])
        packs[pack_id] = _read(folder, pack_id, local=True)
    return packs


def _packs_in(root: Path) -> list[Path]:
    """A folder is a pack, holds packs, or holds them under `rules/`."""
    for pattern in (MANIFEST, f"*/{MANIFEST}", f"rules/*/{MANIFEST}"):
        if manifests := sorted(root.glob(pattern)):
            return [manifest.parent for manifest in manifests]
    message = Text("Aucun paquet de règles ici (pas de pack.yaml).", "No pack of rules here (no pack.yaml).")
    raise RulesError([Problem(message, str(root))])


def _declared_id(folder: Path) -> str:
    """The manifest's own errors are reported when the pack is read."""
    manifest = load_yaml(_content(folder / MANIFEST), "", [])
    declared = manifest.get("id") if isinstance(manifest, dict) else None
    return declared if isinstance(declared, str) else folder.resolve().name


def _content(path: Path) -> bytes:
    try:
        return read_bytes(path)
    except RefusalError as refusal:
        raise RulesError([Problem(refusal.message, str(path))]) from None


def _read(folder: Path, pack_id: str, local: bool) -> PackFolder:
    paths = {path.relative_to(folder).as_posix(): path for path in sorted(folder.rglob("*"))}
    paths = {name: path for name, path in paths.items() if path.suffix.lower() in (".yaml", ".yml")}
    # The nearest table wins, so a copy of a shipped pack needs only the tables that it changes.
    for tables in (SHIPPED / "tables" / pack_id, folder.resolve().parent.parent / "tables" / pack_id, folder):
        paths |= {path.name: path for path in sorted(tables.glob("*.csv"))}
    visible = {name: path for name, path in paths.items() if not any(part[0] in ".~" for part in name.split("/"))}
    return PackFolder(pack_id, local, {name: (str(path), _content(path)) for name, path in visible.items()})
