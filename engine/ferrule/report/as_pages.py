"""A document as an HTML page or a PDF. Each has one fixed template, which takes the document as plain data."""

import json
from collections.abc import Iterable
from functools import cache
from typing import Any

from ferrule.knowledge.folders import SHIPPED
from ferrule.problems import bad_input
from ferrule.report import wording
from ferrule.report.blocks import (
    Badge,
    Bar,
    Block,
    Bullets,
    Cell,
    Document,
    Grid,
    Heading,
    Phrase,
    Picture,
    Section,
    Span,
    plain,
)
from ferrule.report.mathematics import Math, pieces
from ferrule.text import Language, Text, printable

_TEMPLATES = SHIPPED / "templates" / "report"
# So that no status is told by its colour alone.
_SIGNS = {
    "pass": "✓",
    "confirmed": "✓",
    "fail": "✗",
    "waived": "◆",
    "warning": "!",
    "manual": "□",
    "not_applicable": "–",
}
_WORDS = {
    "status": Text("Résultat", "Result"),
    "element": Text("Élément", "Element"),
    "search": Text("Rechercher", "Search"),
    "all": Text("Tous", "All"),
    "filtered": Text("Extrait filtré : des lignes sont masquées.", "Filtered extract: some lines are hidden."),
}


@cache
def _template(name: str) -> Any:
    import jinja2

    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(_TEMPLATES),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    return environment.get_template(name)


def as_html(document: Document, language: Language) -> str:
    return str(_template("page.html").render(_Data(language).document(document))).lstrip()


def blocks_html(blocks: Iterable[Block], language: Language) -> str:
    """A part of a page."""
    return str(_template("blocks.html").module.show(list(map(_Data(language).block, blocks))))


def cell_html(cell: Cell, language: Language) -> str:
    return str(_template("blocks.html").module.inline(_Data(language).cell(cell)))


def as_pdf(document: Document, language: Language) -> bytes:
    try:
        import typst
    except ImportError:
        raise bad_input(
            Text(
                'Le PDF demande typst. Installez-le par « pip install typst », ou par « pip install ".[pdf]" » depuis '
                "le dossier de ferrule. Sinon, imprimez la sortie .html.",
                "A PDF needs typst. Install it with 'pip install typst', or with 'pip install \".[pdf]\"' from "
                "ferrule's folder. Or print the .html output.",
            )
        ) from None
    data = json.dumps(_Data(language).document(document))
    pdf: bytes = typst.compile(str(_TEMPLATES / "page.typ"), sys_inputs={"document": data})
    return pdf


class _Data:
    def __init__(self, language: Language) -> None:
        self._language = language
        self._filters: dict[str, dict[str, None]] = {"status": {}, "element": {}}

    def document(self, document: Document) -> dict[str, Any]:
        blocks = list(map(self.block, document.blocks))
        return {
            "language": self._language,
            "title": self._say(document.title),
            "project": self._say(document.project),
            "landscape": document.landscape,
            "blocks": blocks,
            "words": {key: self._say(text) for key, text in _WORDS.items()},
            "statuses": {
                key: self._say(text) for key, text in wording.STANDINGS.items() if key in self._filters["status"]
            },
            "elements": list(self._filters["element"]),
        }

    def _say(self, text: Text | str) -> str:
        words = printable(plain(text).say(self._language).replace("\n", " "))
        return words.replace(" :", "\u00a0:").replace(" ;", "\u00a0;") if self._language == "fr" else words

    def _tags(self, tags: Any) -> dict[str, str]:
        tags = {key: printable(value) for key, value in tags.items()}
        for key in tags.keys() & self._filters.keys():
            self._filters[key][tags[key]] = None
        return dict(tags)

    def block(self, block: Block) -> dict[str, Any]:
        match block:
            case Heading():
                return {"type": "heading", "level": block.level, "content": self.cell(block.text)}
            case Grid():
                rows = [list(map(self.cell, row)) for row in block.rows]
                header, body = ([], rows) if block.style else (rows[0], rows[1:])
                tags = list(map(self._tags, block.tags)) or [{}] * len(body)
                layout = {"style": block.style, "widths": list(block.widths)}
                return {"type": "grid", "header": header, "rows": body, "tags": tags, **layout}
            case Bullets():
                return {"type": "bullets", "bullets": list(map(self.cell, block.items))}
            case Picture():
                return {"type": "picture", "svg": block.svg.say(self._language), "caption": self._say(block.caption)}
            case Section():
                marks = {"style": block.style, "anchor": block.anchor, "tags": self._tags(block.tags)}
                return {"type": "section", "blocks": list(map(self.block, block.blocks)), **marks}
        style = block.style if isinstance(block, Phrase) else ""
        return {"type": "paragraph", "style": style, "content": self.cell(block)}

    def cell(self, cell: Cell) -> list[dict[str, Any]]:
        match cell:
            case list():
                return [one for line in cell for one in ({"type": "break"}, *self.cell(line))][1:]
            case Phrase():
                return [one for part in cell.parts for one in self.cell(part)]
            case Span():
                return [{"type": cell.style, "text": self._say(cell.text), "target": cell.target}]
            case Badge():
                sign = _SIGNS.get(cell.kind, "?")
                return [{"type": "badge", "kind": cell.kind, "sign": sign, "text": self._say(cell.text)}]
            case Bar():
                return [{"type": "bar", "ratio": cell.ratio, "text": self._say(cell.text)}]
            case Math():
                return [{"type": "math", "pieces": list(map(self._math, pieces(cell)))}]
        return [{"type": "text", "text": self._say(cell)}]

    def _math(self, math: Math) -> dict[str, Any]:
        """`space` is that on each side of an operator, in em. A fence is `tall` around a fraction."""
        text, subscript = (self._say(words).replace(" ", "\u00a0") for words in (math.text, math.subscript))
        parts = list(map(self._math, math.parts))
        space = 0.45 if text[-1:].isalpha() else 0.22
        return {
            "kind": math.kind,
            "text": text,
            "subscript": subscript,
            "parts": parts,
            "space": [0 if text == "," else space, space],
            "tall": math.kind == "fraction" or any(part["tall"] for part in parts),
        }
