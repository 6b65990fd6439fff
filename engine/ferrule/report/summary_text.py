"""The terminal report of many elements: each clause once, with the number of elements that it stops."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from ferrule.audit.results import VERDICTS
from ferrule.audit.tally import Concern, Tally
from ferrule.report import wording
from ferrule.report.audit_text import (
    ASSUMPTIONS,
    NOT_CHECKED,
    TO_GIVE,
    UNREAD,
    advise_line,
    explain_line,
    first_names,
    header_lines,
    other_stages_line,
)
from ferrule.report.lines import Line, columns
from ferrule.report.wording import counted, labelled
from ferrule.text import Text, joined

_ELEMENT = (Text("élément", "element"), Text("éléments", "elements"))
_MOST_DOUBTS = 20
_SECTIONS = {"fail": "red", "out_of_scope": "yellow", "missing_data": "yellow", "warning": "yellow", "manual": "yellow"}
_HEADINGS: list[Text | str] = [
    _ELEMENT[1],
    Text("exemple", "example"),
    Text("taux", "ratio"),
    Text("article", "clause"),
    "",
]


def summary_lines(tally: Tally, rule_options: Sequence[str] = ()) -> list[Line]:
    lines = list(header_lines(tally.sample))
    concerns = sorted(tally.concerns.values(), key=lambda concern: -concern.elements)
    for standing, colour in _SECTIONS.items():
        if own := [concern for concern in concerns if wording.standing(concern.result) == standing]:
            lines += [Line(), Line(wording.STANDINGS[standing], style=f"bold {colour}")]
            lines += columns([[*_HEADINGS], *(_row(concern, tally.sample.rules[0].name) for concern in own)], 2)
    doubts: list[Text] = [labelled(element.id, doubt) for element, doubt in tally.unusual[:_MOST_DOUBTS]]
    more = len(tally.unusual) - len(doubts)
    lines += _section(wording.UNUSUAL, doubts + [Text.plain(f"(+{more})")] * bool(more))
    lines += _section(wording.VERDICTS["incomplete"], _with_counts(tally.reasons))
    missing = {joined(" — ", (wording.keys_to_give(one), one.title)): count for one, count in tally.missing.items()}
    lines += _section(TO_GIVE, _with_counts(missing))
    lines += _section(ASSUMPTIONS, _with_counts(_assumptions(tally)))
    lines += _section(
        Text("Règles non confirmées en jeu", "Unconfirmed rules at work"), _with_counts(tally.unconfirmed)
    )
    lines += _section(wording.GIVEN, _with_counts(tally.given))
    lines += _section(UNREAD, _with_counts(tally.unread))
    lines += _section(NOT_CHECKED, dict.fromkeys(text for one in tally.sample.elements for text in one.not_checked))
    stages = sum(
        (Counter(one.other_stages) for one in {e.type: e for e in tally.sample.elements}.values()), Counter[str]()
    )
    lines += [Line(), *[other_stages_line(stages)._replace(indent=0)] * bool(stages), *_conclusion(tally)]
    for concern in [one for one in concerns if wording.standing(one.result) == "fail" and one.file][:1]:
        lines.append(
            advise_line([str(concern.file), "--element", concern.worst.id, *rule_options], tally.sample.stages)
        )
        lines.append(explain_line(str(concern.file), concern.worst.id, concern.result, rule_options))
    return lines


def _row(concern: Concern, code: str) -> list[Text | str]:
    result = concern.result
    ratio = wording.ratio(concern.utilisation) if concern.utilisation else ""
    title = joined("  ", (result.title, f"[{result.rule}]"))
    return [str(concern.elements), concern.worst.id, ratio, result.clause.removeprefix(f"{code}, "), title]


def _assumptions(tally: Tally) -> dict[Text, int]:
    """Of the keys that share a text, the one that most elements leave out gives its count."""
    keys: dict[Text, dict[str, int]] = {}
    for (key, text), count in tally.assumptions.items():
        keys.setdefault(text, {})[key] = count
    return {
        joined("", (text, f" [{', '.join(dict.fromkeys(key.rpartition('].')[2] for key in own))}]")): max(own.values())
        for text, own in keys.items()
    }


def _with_counts(counts: dict[Text, int] | dict[str, int]) -> list[Text]:
    return [joined("", (entry, " (", counted(count, *_ELEMENT), ")")) for entry, count in counts.items()]


def _section(title: Text, entries: Iterable[Text]) -> list[Line]:
    lines = [Line(joined("", ("- ", entry)), 2) for entry in entries]
    return [Line(), Line(title, style="bold"), *lines] if lines else []


def _conclusion(tally: Tally) -> Iterator[Line]:
    verdict = joined("", (wording.VERDICTS[tally.verdict], " (", wording.counts(tally.warnings, tally.to_confirm), ")"))
    yield Line(labelled("Verdict", verdict), style=f"bold {wording.STYLES[tally.verdict]}")
    for word in VERDICTS:
        if names := [element.id for element, _, own in tally.verdicts if own == word]:
            figures = joined(" — ", (counted(len(names), *_ELEMENT), first_names(names)))
            yield Line(labelled(wording.VERDICTS[word], figures), 2)
    hint = Text(
        "Ceci est une synthèse. Chaque résultat : -o resultats.csv, ou --detail full.",
        "This is a summary. For each result: -o results.csv, or --detail full.",
    )
    yield Line(hint, 2, "dim")
