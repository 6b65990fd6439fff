"""What the page starts from: the packs and examples at hand, and a design to open."""

from pathlib import PurePath

import ferrule
from ferrule.design.reader import Upload, read_design
from ferrule.design.records import NOTHING
from ferrule.design.sheets.files import is_spreadsheet
from ferrule.knowledge.documents import load_yaml
from ferrule.knowledge.library import Library
from ferrule.knowledge.model import listed
from ferrule.knowledge.proposals import rules_for
from ferrule.problems import bad_input
from ferrule.report import front_matter, wording
from ferrule.report.as_pages import cell_html
from ferrule.report.blocks import Badge
from ferrule.report.json_report import Json
from ferrule.text import Language, Text
from ferrule.web.drafts import Draft, opened
from ferrule.web.exchange import LARGEST_UPLOAD, Call
from ferrule.web.workspace import folders_of


def start(call: Call) -> Json:
    workspace, language = call.workspace, call.language
    return {
        "version": ferrule.__version__,
        "language": language,
        "file": workspace.file and PurePath(workspace.file).name,
        "folders": folders_of(workspace.library),
        "largest": LARGEST_UPLOAD,
        "nothing": NOTHING,
        "caveat": front_matter.CAVEAT.say(language),
        "badges": {key: cell_html(Badge(key, word), language) for key, word in wording.VERDICTS.items()},
        "packs": _packs(workspace.library, language),
        "examples": [_example(one, language) for one in workspace.examples.values()],
    }


def _example(example: Upload, language: Language) -> Json:
    if is_spreadsheet(example.name, example.content):
        title = Text("Un tableur, une ligne par élément", "A spreadsheet, one row an element")
        return {"name": example.name, "title": title.say(language), "rules": []}
    written = load_yaml(example.content, example.name, [])
    return {"name": example.name, "title": written.get("project") or example.name, "rules": listed(written["rules"])}


def _packs(library: Library, language: Language) -> list[Json]:
    """A `code` stands alone. A pack that is not `brought` by any other must be asked for."""
    newest = [editions[-1] for editions in library.packs().values()]
    brought = {name.partition("@")[0] for pack in newest for name in pack.brings}
    return [
        {
            "id": pack.id,
            "title": pack.title.say(language),
            "code": rules_for(pack, newest) == [pack.id] or (pack.local and bool(pack.covers)),
            "brings": [name.partition("@")[0] for name in pack.brings],
            "brought": pack.id in brought,
            "editions": [{"id": f"{pack.id}@{one.edition}".lower(), "name": one.name} for one in editions],
        }
        for pack, editions in zip(newest, library.packs().values(), strict=True)
    ]


def choices(call: Call) -> Json:
    """The packs that a draft may choose from."""
    return {"packs": _packs(Draft.of(call).library, call.language)}


def types(call: Call) -> Json:
    rulebook = Draft.of(call).rulebook()
    covered = dict.fromkeys(name for pack in rulebook.packs for name in pack.covers)
    return {"types": [{"name": name, "title": rulebook.outlines[name].title.say(call.language)} for name in covered]}


def upload(call: Call) -> Json:
    source, rules = call.upload(), call.query.getlist("rules")
    return opened(source, read_design(source, call.workspace.library, rules), rules)


def example(call: Call) -> Json:
    if (source := call.workspace.examples.get(call.text("name"))) is None:
        raise bad_input(Text("Exemple inconnu.", "Unknown example."))
    return opened(source, read_design(source, call.workspace.library))


def given_file(call: Call) -> Json:
    design = call.workspace.read_file()
    return opened(design.file or "", design, call.workspace.rules)
