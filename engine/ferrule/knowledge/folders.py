"""Find the packs: those that ship with ferrule, and those in the user's folders."""

import hashlib
import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from pathlib import Path

from ferrule.knowledge.documents import load_yaml
from ferrule.knowledge.files import read_bytes
from ferrule.problems import Problem, RefusalError, RulesError
from ferrule.text import Text

MANIFEST = "pack.yaml"
PACKAGE = Path(__file__).resolve().parent.parent
# A wheel carries the data inside the package; a checkout keeps it at its root.
SHIPPED = PACKAGE / "shipped" if (PACKAGE / "shipped").is_dir() else PACKAGE.parent.parent
SHIPPED_PREFIX = "shipped_"
_RULE_ID = re.compile(rb"\bid: *[\"']?(\w+\.[\w.]+)")


@dataclass(frozen=True)
class PackFolder:
    """A pack's files, read once: by name within the pack, each one's path and bytes.

    `shadowed` is the shipped pack of which this one is a user's copy. `is_own` says that the user wrote it, and did
    not start from a shipped pack.
    """

    id: str
    local: bool
    files: dict[str, tuple[str, bytes]]
    shadowed: "PackFolder | None" = None
    is_own: bool = False

    def declared(self, key: str) -> str | None:
        return _declared(self.files[MANIFEST][1], key)

    @cached_property
    def digest(self) -> str:
        """The same on every machine, whatever its line ends."""
        whole = hashlib.sha256()
        for name, (_, content) in sorted(self.files.items()):
            whole.update(name.encode(errors="replace") + hashlib.sha256(content.replace(b"\r\n", b"\n")).digest())
        return whole.hexdigest()[:16]


def find_packs(user_folders: Iterable[Path] = ()) -> dict[str, PackFolder]:
    """All packs by id. A user's copy takes the place of a shipped pack; a mere namesake leaves it a prefixed id."""
    packs = {folder.name: _read(folder, folder.name, local=False) for folder in _packs_in(SHIPPED)}
    shipped, local = dict(packs), dict[str, Path]()
    for folder in dict.fromkeys(folder for root in user_folders for folder in _packs_in(root)):
        pack_id = _declared(_content(folder / MANIFEST), "id") or folder.resolve().name
        if local.setdefault(pack_id, folder).resolve() != folder.resolve():
            message = Text("Le paquet {id} est déjà dans {other}.", "Pack {id} is already in {other}.")
            raise RulesError([Problem(message.fill(id=pack_id, other=local[pack_id]), str(folder / MANIFEST))])
        original = shipped.get(pack_id)
        if original and not _takes_place_of(original, folder):
            packs[SHIPPED_PREFIX + pack_id] = replace(original, id=SHIPPED_PREFIX + pack_id)
            del packs[pack_id]
            original = None
        found = _read(folder, pack_id, local=True, is_copy=original is not None)
        packs[pack_id] = replace(found, shadowed=original, is_own=original is None)
    return packs


def _takes_place_of(shipped: PackFolder, folder: Path) -> bool:
    """A copy is known by its rules: most are shipped ones, and they make a fair part of the shipped pack."""
    if shipped.id in (SHIPPED / "rules" / "reserved.txt").read_text(encoding="utf-8").splitlines():
        return True
    theirs, ours = (
        {found for _, content in pack.files.values() for found in _RULE_ID.findall(content)}
        for pack in (_read(folder, shipped.id, local=True), shipped)
    )
    return 2 * len(theirs & ours) > max(len(theirs), len(ours) / 2)


def _packs_in(root: Path) -> list[Path]:
    """A folder is a pack, holds packs, or holds them under `rules/`."""
    for pattern in (MANIFEST, f"*/{MANIFEST}", f"rules/*/{MANIFEST}"):
        if manifests := sorted(root.glob(pattern)):
            return [manifest.parent for manifest in manifests]
    message = Text("Aucun paquet de règles ici (pas de pack.yaml).", "No pack of rules here (no pack.yaml).")
    raise RulesError([Problem(message, str(root))])


@lru_cache(maxsize=256)
def _declared(manifest: bytes, key: str) -> str | None:
    """One word of a manifest, whose own errors are reported when the pack is read."""
    fields = load_yaml(manifest, "", [])
    return word if isinstance(fields, dict) and isinstance(word := fields.get(key), str) else None


def _content(path: Path) -> bytes:
    try:
        return read_bytes(path)
    except RefusalError as refusal:
        raise RulesError([Problem(refusal.message, str(path))]) from None


def _read(folder: Path, pack_id: str, local: bool, is_copy: bool = False) -> PackFolder:
    paths = {path.relative_to(folder).as_posix(): path for path in sorted(folder.rglob("*"))}
    paths = {name: path for name, path in paths.items() if path.suffix.lower() in (".yaml", ".yml")}
    # The nearest table wins, so a copy of a shipped pack needs only the tables that it changes.
    for tables in (
        *[SHIPPED / "tables" / pack_id] * is_copy,
        folder.resolve().parent.parent / "tables" / pack_id,
        folder,
    ):
        paths |= {path.name: path for path in sorted(tables.glob("*.csv"))}
    visible = {name: path for name, path in paths.items() if not any(part[0] in ".~" for part in name.split("/"))}
    return PackFolder(pack_id, local, {name: (str(path), _content(path)) for name, path in visible.items()})
