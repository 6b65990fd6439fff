"""The terminal report: failures first, the inputs to give last."""

import math
import re
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from typing import TypeVar

from ferrule.audit.results import UNDECIDED, VERDICTS, Audit, ElementAudit, Result
from ferrule.report import wording
from ferrule.report.echo import input_line
from ferrule.report.lines import Line, columns
from ferrule.report.wording import counted, labelled
from ferrule.text import Text, joined

ASSUMPTIONS = Text("Hypothèses", "Assumptions")
NOT_CHECKED = Text("Ce que ces règles ne vérifient pas", "What these rules do not check")
UNREAD = Text("Données que ces règles ne lisent pas", "Inputs that these rules do not read")
TO_GIVE = Text("Données à fournir pour conclure", "Inputs that would settle the undecided checks")
_CLAUSE = (Text("clause", "clause"), Text("clauses", "clauses"))
_CHECK = (Text("vérification", "check"), Text("vérifications", "checks"))
_MOST_NAMED = 8
_Key = TypeVar("_Key", bound=Hashable)


def audit_lines(audit: Audit, verbose: bool = False, rule_options: Sequence[str] = ()) -> list[Line]:
    """`verbose` unfolds each place, and the clauses that do not apply. `rule_options` go into a suggested command."""
    elements = sorted(audit.elements, key=lambda element: VERDICTS.index(element.verdict))
    named = wording.named(elements)
    lines = list(header_lines(audit))
    for name, element in named:
        lines += [Line(), *_element(name, element, audit.rules[0].name, verbose)]
    lines += _shared_list(ASSUMPTIONS, named, _assumptions(elements))
    lines += _shared_list(NOT_CHECKED, named, lambda e: e.not_checked)
    lines += [Line(), *_conclusion(audit, named), *_suggested_commands(elements, rule_options, audit.stages)]
    return lines + list(_inputs_to_give(named))


def header_lines(audit: Audit) -> Iterator[Line]:
    if audit.project:
        yield Line(" ".join(audit.project.split()), style="bold")
    local = Text(", paquet local", ", local pack")
    packs = [
        joined("", (f"{pack.id}@{pack.edition} ({pack.digest}", local if pack.local else "", ")"))
        for pack in wording.packs_at_work(audit.rules, audit)
    ]
    codes = [pack for pack in audit.rules if not pack.brought]
    yield Line(labelled(Text("Règlement", "Code"), " + ".join(dict.fromkeys(pack.name for pack in codes))))
    yield from (Line(standing, 2, "dim") for standing in dict.fromkeys(pack.standing for pack in codes) if standing)
    yield Line(labelled(Text("Paquets", "Packs"), joined(", ", packs)), style="dim")
    yield Line(
        labelled(Text("Étapes", "Stages"), joined(", ", (wording.STAGES[stage] for stage in audit.stages))), style="dim"
    )
    yield from (
        Line(notice, style="bold yellow") for notice in (*audit.notices, *map(wording.stale, audit.stale_answers))
    )


def _verdict(verdict: str, elements: Sequence[ElementAudit]) -> Text:
    return joined("", (wording.verdict_word(verdict, elements), " (", wording.reservations(elements), ")"))


def _grouped(results: Iterable[Result], key: Callable[[Result], _Key]) -> dict[_Key, list[Result]]:
    groups: dict[_Key, list[Result]] = {}
    for result in results:
        groups.setdefault(key(result), []).append(result)
    return groups


def _element(name: str, element: ElementAudit, code: str, verbose: bool) -> Iterator[Line]:
    title = labelled(joined(" — ", (name, element.title)), _verdict(element.verdict, [element]))
    yield Line(title, style=f"bold reverse {wording.STYLES[element.verdict]}")
    yield from (Line(reason, 2, "yellow") for reason in element.reasons)
    yield from (Line(labelled(wording.UNUSUAL, doubt), 2, "bold yellow") for doubt in element.unusual)
    inputs = input_line(element._element.shape, element._element.data, element._design.rulebook)
    if inputs.en:
        yield Line(labelled(Text("Données", "Inputs"), inputs), 2, "dim")
    by_status = _grouped(element.results, lambda result: result.status)
    yield from _in_full(_failures(element))
    yield from _undecided([result for result in element.results if result.status in UNDECIDED], verbose)
    yield from _in_full(by_status.get("manual", ()))
    yield from _passes(by_status.get("pass", []), code, verbose)
    if given := dict.fromkeys(key for result in element.results for key in result.given):
        yield Line(labelled(wording.GIVEN, ", ".join(given)), 2)
    if skipped := by_status.get("not_applicable"):
        hint = "" if verbose else Text(" (--verbose les détaille)", " (--verbose lists them)")
        yield Line(
            joined("", (labelled(wording.STATUSES["not_applicable"], counted(len(skipped), *_CHECK)), hint)), 2, "dim"
        )
        yield from (Line(joined("  ", (wording.heading(one), f"[{one.rule}]")), 4, "dim") for one in skipped if verbose)
    if element.unread:
        yield Line(labelled(UNREAD, ", ".join(element.unread)), 2, "dim")
    if element.other_stages:
        yield other_stages_line(element.other_stages)


def other_stages_line(counts: dict[str, int]) -> Line:
    stages = [joined(" ", (counted(count, *_CLAUSE), f"(--stage {stage})")) for stage, count in sorted(counts.items())]
    return Line(labelled(Text("Autres étapes, non examinées", "Other stages, not run"), joined(", ", stages)), 2, "dim")


def _failures(element: ElementAudit) -> list[Result]:
    """Requirements before recommendations, the worst first; last, what was waived."""
    failures = (result for result in element.results if result.status == "fail")
    return sorted(failures, key=lambda result: (result.waived, result.force, -(result.utilisation or math.inf)))


def _in_full(results: Iterable[Result]) -> Iterator[Line]:
    for first, *others in wording.alike(results):
        yield from wording.result_lines(first, 2)
        if others:
            yield Line(labelled(Text("De même", "Likewise"), wording.places(others)), 4)


def _undecided(results: list[Result], verbose: bool) -> Iterator[Line]:
    """Checks that wait for the same inputs, or that cross the same limit, stand together."""
    for (status, reasons, missing), group in sorted(
        _grouped(results, lambda one: (one.status, one.reasons, one.missing)).items(), reverse=True
    ):
        word = Text(*map(str.upper, wording.STATUSES[status]))
        yield Line(joined("  ", (word, joined(" ; ", reasons) if reasons else ", ".join(missing))), 2, "bold yellow")
        for same in _grouped(group, lambda result: (result.rule, result.at if verbose else None)).values():
            first = same[0]
            title = wording.heading(first) if len(same) == 1 else joined("", (first.title, f" (×{len(same)})"))
            remarks = [Text("recommandation", "recommendation")] * (first.force == "should")
            remarks += [Text("non confirmée", "unconfirmed")] * any(one.unconfirmed for one in same)
            remarks += [Text("remplacée", "replaced")] * any(one.replaced_rules for one in same)
            yield Line(
                joined("", (title, *(joined("", (", ", one)) for one in remarks), f"  {first.clause}  [{first.rule}]")),
                4,
            )


def _passes(results: list[Result], code: str, verbose: bool) -> Iterator[Line]:
    """Each check at its most used place, the most used first."""
    if not results:
        return
    shown = [
        result for result in results if verbose or result.kind == "check" or result.unconfirmed or result.replaced_rules
    ]
    groups = _grouped(shown, lambda result: (result.rule, result.at if verbose else None)).values()
    worst = [(max(group, key=lambda result: result.utilisation or 0), group) for group in groups]
    rows: list[list[Text | str]] = []
    for result, group in sorted(worst, key=lambda pair: -(pair[0].utilisation or 0)):
        flags = (
            "?" * any(one.unconfirmed for one in group)
            + "*" * any(one.replaced_rules for one in group)
            + "!" * any(one.given for one in group)
            + "°" * result._rule.second_hand
        )
        figures = joined(" ", result._comparison.show()) if result._comparison else ""
        title = joined("", (wording.heading(result), f" (+{len(group) - 1})" * (len(group) > 1)))
        rows.append([wording.utilisation(result), flags, figures, result.clause.removeprefix(f"{code}, "), title])
    yield Line(labelled(wording.STATUSES["pass"], counted(len(results), *_CHECK)), 2, "bold green")
    yield from columns(
        [
            [Text("taux", "ratio"), "", Text("valeur et limite", "value and limit"), Text("article", "clause"), ""],
            *rows,
        ],
        4,
    )
    legend = {
        "?": Text("repose sur une règle non confirmée", "rests on an unconfirmed rule"),
        "*": Text("repose sur une règle remplacée", "rests on a replaced rule"),
        "!": Text("efforts donnés", "forces given"),
        "°": wording.SECOND_HAND,
    }
    used = [
        joined(" ", (flag, meaning)) for flag, meaning in legend.items() if any(flag in str(row[1]) for row in rows)
    ]
    used += [Text("(+n) autres emplacements conformes", "(+n) other places that pass")] * (len(rows) < len(shown))
    if used:
        yield Line(joined(" · ", used), 4, "dim")


def first_names(names: list[str]) -> str:
    return ", ".join(names[:_MOST_NAMED]) + (f" (+{len(names) - _MOST_NAMED})" if names[_MOST_NAMED:] else "")


def _assumptions(elements: list[ElementAudit]) -> Callable[[ElementAudit], Iterable[Text]]:
    """Words an element's assumptions: each text once, with the keys that would replace it."""
    keys: dict[Text, dict[str, None]] = {}
    for key, text in (assumption for element in elements for assumption in element.assumptions):
        keys.setdefault(text, {})[key.rpartition("].")[2]] = None
    worded = {text: joined("", (text, f" [{', '.join(names)}]")) for text, names in keys.items()}
    return lambda element: dict.fromkeys(worded[assumption.text] for assumption in element.assumptions)


def _shared_list(
    title: Text, named: list[tuple[str, ElementAudit]], entries: Callable[[ElementAudit], Iterable[Text]]
) -> Iterator[Line]:
    """Each entry once, with the elements that it concerns unless it concerns them all."""
    concerned: dict[Text, list[str]] = {}
    for name, element in named:
        for entry in entries(element):
            concerned.setdefault(entry, []).append(name)
    if concerned:
        yield from (Line(), Line(title, style="bold"))
    for entry, names in concerned.items():
        yield Line(joined("", ("- ", entry, f" ({', '.join(names)})" * (len(names) < len(named)))), 2)


def _conclusion(audit: Audit, named: list[tuple[str, ElementAudit]]) -> Iterator[Line]:
    yield Line(
        labelled("Verdict", _verdict(audit.verdict, audit.elements)), style=f"bold {wording.STYLES[audit.verdict]}"
    )
    for verdict in VERDICTS if len(named) > 1 else ():
        words = [(wording.verdict_word(verdict, [one]), name) for name, one in named if one.verdict == verdict]
        for word in dict(words):
            yield Line(labelled(word, first_names([name for own, name in words if own == word])), 2)


def _suggested_commands(
    elements: list[ElementAudit], rule_options: Sequence[str], stages: Sequence[str]
) -> Iterator[Line]:
    failing = (one for one in elements if one.verdict == "fail" and one.file)
    if files := dict.fromkeys(str(one.file) for one in failing if not all(miss.review for miss in _failures(one))):
        yield advise_line([*files, *rule_options], stages)
    for element, result in [
        (one, result) for one in elements if one.file for result in _failures(one) if not result.review
    ][:1]:
        yield explain_line(str(element.file), element.id, result, rule_options)


def advise_line(words: Sequence[str], stages: Sequence[str]) -> Line:
    added = [word for stage in stages[1:] for word in ("--stage", stage)]
    return _command(Text("Ce qui rendrait conforme", "To see what would pass"), ["advise", *words, *added])


def explain_line(file: str, element: str, result: Result, rule_options: Sequence[str]) -> Line:
    words = [file, element, result.rule, *(("--at", result.at) if result.at else ()), *rule_options]
    return _command(Text("Détail d'un calcul", "To see a calculation"), ["explain", *words])


def _command(label: Text, words: Iterable[str]) -> Line:
    command = " ".join(word if re.fullmatch(r"[\w./@:-]+", word) else f'"{word}"' for word in words)
    return Line(labelled(label, f"ferrule {command}"), 2, "dim", wraps=False)


def _inputs_to_give(named: list[tuple[str, ElementAudit]]) -> Iterator[Line]:
    lines = []
    for name, element in named:
        waiting = [missing for result in element.results for missing in result._missing]
        for missing in dict.fromkeys(waiting):
            keys = wording.keys_to_give(missing)
            lines.append(
                Line(joined(" — ", (labelled(name, keys), missing.title, counted(waiting.count(missing), *_CHECK))), 2)
            )
    if lines:
        yield from (
            Line(),
            Line(TO_GIVE, style="bold yellow"),
            *lines,
        )
