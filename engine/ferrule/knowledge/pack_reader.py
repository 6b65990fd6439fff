"""Parse and validate the files of one pack."""

from dataclasses import dataclass, field
from typing import Any

from ferrule.knowledge.documents import Map, Seq, load_yaml, locate
from ferrule.knowledge.folders import MANIFEST, PackFolder
from ferrule.knowledge.model import Pack, listed, text_of
from ferrule.knowledge.schemas import schema_problems
from ferrule.problems import Location, Problem, RulesError
from ferrule.text import Text


@dataclass
class PackText:
    """A pack as written, all editions together. Rules that break the schema are left out, with their `problems`."""

    folder: PackFolder
    manifest: Map
    rules: list[Map] = field(default_factory=list)
    declarations: list[Map] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    broken_names: set[str] = field(default_factory=set)

    @property
    def editions(self) -> list[str]:
        """From the oldest to the newest."""
        return list(self.manifest["editions"])

    def at_edition(self, edition: str, brought: bool = False) -> Pack:
        manifest = self.manifest
        gaps = [(tuple(listed(gap.get("for"))), text_of(gap, "text")) for gap in manifest.get("not_checked", ())]
        return Pack(
            id=self.folder.id,
            edition=edition,
            name=manifest["editions"][edition]["name"],
            year=int(year) if (year := manifest["editions"][edition].get("year")) else None,
            title=text_of(manifest, "title") or Text.plain(self.folder.id),
            standing=text_of(manifest, "standing"),
            sources=tuple(manifest.get("sources", {}).values()),
            digest=self.folder.digest,
            local=self.folder.local,
            brought=brought,
            types=tuple(manifest.get("types", ())),
            covers=tuple(manifest.get("covers", manifest.get("types", ()))),
            not_checked=tuple((types, text) for types, text in gaps if text),
            brings=tuple(request.partition("@")[0].strip().lower() for request in listed(manifest.get("brings"))),
            proposed_for=tuple(manifest.get("proposed_for", ())),
        )


def read_pack(folder: PackFolder) -> PackText:
    """Raises RulesError when a file is too broken for the rest to be worth checking."""
    problems: list[Problem] = []
    documents = {
        name: (load_yaml(content, path, problems), Location(path, 1))
        for name, (path, content) in folder.files.items()
        if not name.endswith(".csv")
    }
    readable = all(document is not None for document, _ in documents.values())
    manifest, start = documents.pop(MANIFEST)
    fatal = [] if manifest is None else schema_problems(manifest, "pack.schema.json", start)
    pack = PackText(folder, manifest, problems=problems)
    for document, start in documents.values():
        if isinstance(document, Seq):
            for index, entry in enumerate(document):
                _add_rule(pack, entry, locate(document, index))
        elif document is not None:
            fatal += schema_problems(document, "elements.schema.json", start)
            pack.declarations.append(document)
    if fatal or not readable:
        raise RulesError(problems + fatal)
    return pack


def _add_rule(pack: PackText, entry: Any, start: Location) -> None:
    fields = entry if isinstance(entry, dict) else {}
    rule_id = fields["id"] if isinstance(fields.get("id"), str) else None
    if found := schema_problems(entry, "rule.schema.json#/$defs/rule", start, rule_id):
        pack.problems += found
        named = (fields.get("defines"), fields.get("table"))
        pack.broken_names |= {str(rule_id), *(str(part.get("name")) for part in named if isinstance(part, dict))}
    else:
        pack.rules.append(entry)
