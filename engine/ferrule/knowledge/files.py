"""Read a text file as any editor may have saved it."""

import codecs
from pathlib import Path

from ferrule.problems import RefusalError
from ferrule.text import Text

_LARGEST = 50_000_000
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CAUSES = {
    FileNotFoundError: Text("Fichier ou dossier introuvable.", "No such file or folder."),
    IsADirectoryError: Text("C'est un dossier, pas un fichier.", "This is a folder, not a file."),
    PermissionError: Text("Accès refusé.", "Permission denied."),
}


def cause_of(error: OSError) -> Text:
    return _CAUSES.get(type(error)) or Text.plain(error.strerror or str(error))


def read_bytes(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            content = file.read(_LARGEST + 1)
    except OSError as error:
        raise RefusalError(cause_of(error)) from None
    if len(content) > _LARGEST:
        raise RefusalError(Text("Fichier de plus de 50 Mo.", "File larger than 50 MB."))
    return content


def decode(content: bytes) -> str:
    """UTF-8, UTF-16 or Windows-1252, with its line ends made uniform."""
    encodings = [encoding for mark, encoding in _MARKS if content.startswith(mark)][:1]
    if not encodings and b"\0" in content[:2]:
        encodings = ["utf-16-le" if content[0] else "utf-16-be"]
    for encoding in encodings or ["utf-8-sig", "cp1252"]:
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")
    raise RefusalError(Text("Ce n'est pas un fichier texte.", "This is not a text file."))
