"""The workbook that `new` writes: one column an input, with its unit, its help and its choices."""

import io
from typing import Any

import xlsxwriter

from ferrule.knowledge.model import Input, Shape
from ferrule.report.template import help_of, offered_inputs
from ferrule.text import Language, Text

_HELP_ROW, _HEADER_ROW, _LAST_ROW = 5, 6, 2000
_LISTS = Text("#listes", "#lists")
_YES_NO = (Text("oui", "yes"), Text("non", "no"))
_ADVICE = Text(
    "Une ligne par élément. Une cellule vide est une donnée manquante. Les colonnes grises sont facultatives.",
    "One row an element. An empty cell is missing data. The grey columns are optional.",
)


def sheet_template(shape: Shape, rules: list[str], language: Language) -> bytes:
    inputs = sorted(offered_inputs(shape, rules), key=lambda declared: not declared.essential)
    with xlsxwriter.Workbook(file := io.BytesIO(), {"in_memory": True}) as book:
        writer = _Writer(book, shape, language)
        writer.opening(rules)
        for column, declared in enumerate(inputs, 2):
            writer.column(column, declared)
    return file.getvalue()


class _Writer:
    def __init__(self, book: Any, shape: Shape, language: Language) -> None:
        self._shape, self._language = shape, language
        self._page, self._lists = book.add_worksheet(shape.name[:31]), book.add_worksheet(_LISTS.say(language))
        self._lists.hide()
        heading = {"bold": True, "font_color": "white", "text_wrap": True, "valign": "vcenter", "border": 1}
        self._headings = {True: book.add_format(heading | {"bg_color": "#1f3a5f"})}
        self._headings[False] = book.add_format(heading | {"bg_color": "#6b7480"})
        self._help = book.add_format({"font_size": 8, "font_color": "#555555", "text_wrap": True, "valign": "bottom"})
        self._bold, self._title = book.add_format({"bold": True}), book.add_format({"bold": True, "font_size": 14})
        # As text, `20/25` does not turn into a date.
        self._text = book.add_format({"num_format": "@"})

    def opening(self, rules: list[str]) -> None:
        page, language = self._page, self._language
        page.set_column(0, 1, 14, self._text)
        page.write_string(0, 0, self._shape.title.say(language), self._title)
        page.write_string(1, 0, _ADVICE.say(language))
        settings = {
            Text.plain("ferrule"): "1",
            Text("Règlement", "Code"): ", ".join(rules),
            Text("Projet", "Project"): "",
        }
        for row, (label, value) in enumerate(settings.items(), 2):
            page.write_string(row, 0, label.say(language), self._bold)
            page.write_string(row, 1, value, self._text)
        for column, (heading, first) in enumerate(
            ((Text("Repère", "id"), "E1"), (Text("Type", "type"), self._shape.name))
        ):
            page.write_string(_HEADER_ROW, column, heading.say(language), self._headings[True])
            page.write_string(_HEADER_ROW + 1, column, first, self._text)
        self._choices(1, [self._shape.name], {})
        page.set_row(_HELP_ROW, 96)
        page.set_row(_HEADER_ROW, 32)
        page.freeze_panes(_HEADER_ROW + 1, 1)
        page.set_landscape()

    def column(self, column: int, declared: Input) -> None:
        page, language, unit = self._page, self._language, declared.type.unit
        heading = f"{declared.key} ({unit.printed.say(language)})" if unit and unit.text else declared.key
        words = help_of(declared, in_sheet=True).say(language)
        page.set_column(column, column, 20, None if unit else self._text)
        page.write_string(_HELP_ROW, column, words, self._help)
        page.write_string(_HEADER_ROW, column, heading, self._headings[declared.essential])
        tip = {"input_title": declared.key[:32], "input_message": words[:255]}
        labels = declared.type.category.labels.values() if declared.type.category else ()
        if choices := [label.say(language) for label in (_YES_NO if declared.type.form == "boolean" else labels)]:
            self._choices(column, choices, tip)
        else:
            page.data_validation(_HEADER_ROW + 1, column, _LAST_ROW, column, {"validate": "any", **tip})

    def _choices(self, column: int, choices: list[str], tip: dict[str, str]) -> None:
        """Other spellings are read too, so the list refuses none."""
        for row, choice in enumerate(choices):
            self._lists.write_string(row, column, choice)
        cells = xlsxwriter.utility.xl_range_abs(0, column, len(choices) - 1, column)
        rule = {"validate": "list", "source": f"='{self._lists.name}'!{cells}", "show_error": False, **tip}
        self._page.data_validation(_HEADER_ROW + 1, column, _LAST_ROW, column, rule)
