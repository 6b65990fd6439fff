"""Read a text file as any editor may have saved it."""

import codecs
import contextlib
import os
import re
import unicodedata
from pathlib import Path

from ferrule.problems import RefusalError
from ferrule.text import Text

_LARGEST = 200_000_000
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
            size = os.fstat(file.fileno()).st_size
            # A pipe has no size.
            content = b"" if size > _LARGEST else file.read() if size else file.read(_LARGEST + 1)
    except OSError as error:
        raise RefusalError(cause_of(error)) from None
    if max(size, len(content)) > _LARGEST:
        raise RefusalError(Text("Fichier de plus de 200 Mo.", "File larger than 200 MB."))
    return content


def decode(content: bytes) -> str:
    """UTF-8, UTF-16 or Windows-1252, with its accents and line ends made uniform."""
    encoding = next((encoding for mark, encoding in _MARKS if content.startswith(mark)), None)
    if encoding is None and b"\0" in content[:2]:
        encoding = "utf-16-le" if content[0] else "utf-16-be"
    with contextlib.suppress(UnicodeDecodeError):
        text = content.decode(encoding) if encoding else _utf8_or_windows(content)
        if "\0" not in text:
            text = unicodedata.normalize("NFC", text.lstrip("\ufeff").rstrip("\x1a"))
            return text.replace("\r\n", "\n").replace("\r", "\n")
    raise RefusalError(
        Text(
            "Ce n'est pas un texte en UTF-8, UTF-16 ou Windows-1252.", "This is not UTF-8, UTF-16 or Windows-1252 text."
        )
    )


def _utf8_or_windows(content: bytes) -> str:
    """Word by word, since a file that went through two editors may hold both."""

    def word(written: bytes) -> str:
        try:
            return written.decode()
        except UnicodeDecodeError:
            return written.decode("cp1252")

    try:
        return content.decode()
    except UnicodeDecodeError:
        return "".join(map(word, re.split(rb"([ -~]+)", content)))
