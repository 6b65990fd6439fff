"""What the command line gave the server. These are the only files and folders that it reads."""

import secrets
from collections.abc import Sequence
from functools import cached_property

from ferrule.design.reader import Design, Upload, read_design
from ferrule.knowledge.folders import SHIPPED
from ferrule.knowledge.library import Library
from ferrule.problems import bad_input
from ferrule.text import Language, Text


def folders_of(library: Library) -> list[str]:
    return [str(folder.resolve()) for folder in library.user_folders]


class Workspace:
    """Raises as `check` does if the file or a folder is wrong. `rules` serve the file alone.

    `epoch` changes whenever the rules may have: the page then drops every verdict that it holds.
    """

    def __init__(
        self,
        file: str | None = None,
        rules: Sequence[str] = (),
        rules_dirs: Sequence[str] = (),
        language: Language = "fr",
    ) -> None:
        self.file, self.rules, self.language = file, rules, language
        self.library = Library(rules_dirs)
        self._libraries = {tuple(folders_of(self.library)): self.library}
        self.epoch = secrets.token_hex(8)
        self._digests: list[str] = []
        if file:
            self.read_file()

    def read_file(self) -> Design:
        """As it now stands on the disk. The packs that it names serve no other design."""
        if self.file is None:
            raise bad_input(Text("Aucun fichier n'a été donné à ferrule.", "No file was given to ferrule."))
        design = read_design(self.file, self.library, self.rules)
        self._libraries = self._libraries | {tuple(folders_of(design.library)): design.library}
        if (digests := [pack.digest for pack in design.rulebook.packs]) != self._digests:
            self.epoch, self._digests = secrets.token_hex(8), digests
        return design

    def library_with(self, folders: Sequence[str]) -> Library:
        """`folders` are those that a draft was opened with. They are compared, never read."""
        for own, library in self._libraries.items():
            if set(folders) <= set(own):
                return library
        message = Text(
            "Ce projet a été ouvert avec les règles de : {folders}. Relancez « ferrule serve » avec --rules-dir.",
            "This design was opened with the rules of: {folders}. Start 'ferrule serve' again with --rules-dir.",
        )
        raise bad_input(message.fill(folders=", ".join(folders)))

    @cached_property
    def examples(self) -> dict[str, Upload]:
        paths = sorted(path for path in (SHIPPED / "examples").iterdir() if path.suffix in (".yaml", ".csv"))
        return {path.name: Upload(path.name, path.read_bytes()) for path in paths}
