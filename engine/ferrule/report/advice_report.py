"""Advice as text, as JSON (`schemas/advice.schema.json`) and as a part of a note."""

from collections.abc import Iterable, Iterator, Sequence

from ferrule.audit.advice.results import Advice, Bound, ElementAdvice, Option
from ferrule.audit.results import VERDICTS, Reading, Result
from ferrule.report import wording
from ferrule.report.blocks import Block, Bullets, Cell, Grid, Heading, Phrase, Section, Span
from ferrule.report.echo import input_value
from ferrule.report.json_report import FORMAT, Json, packs_json, reading_json, result_json
from ferrule.report.lines import Line
from ferrule.report.wording import labelled
from ferrule.text import Language, Text, joined
from ferrule.units.display import show_number

_OPTIONS = Text("Solutions, chacune vérifiée en entier", "Options, each audited in full")
_WITHHELD = Text("Pistes non vérifiées", "Leads that are not verified")
_BOUNDS = Text(
    "Bornes de chaque vérification prise seule, à charges et efforts donnés inchangés",
    "Bounds of each check taken alone, with the given loads and forces unchanged",
)
_BLOCKING = Text("Ce qui bloque", "What blocks it")
_STALE = Text(
    "Ces données ne suivent pas la modification : {keys}. Mettez-les à jour, puis vérifiez de nouveau.",
    "These given inputs do not follow the change: {keys}. Update them, then check again.",
)
_REWEIGHED = Text("Poids propre ajouté, compté et à reporter", "Added self-weight, counted and to be entered")
_CAVEATS = (
    Text(
        "Chaque solution vaut pour son élément seul, sous les hypothèses et les limites de « ferrule check ». "
        "Le poids ajouté n'est pas reporté sur les éléments porteurs.",
        "Each option holds for its element alone, under the assumptions and limits that 'ferrule check' lists. "
        "Added weight is not carried down to the supporting elements.",
    ),
    Text("Les masses sont nominales, sans recouvrements ni chutes.", "Masses are nominal, with no laps or offcuts."),
)


def advice_lines(advice: Advice) -> list[Line]:
    audit = advice.audit
    codes = " + ".join(dict.fromkeys(pack.name for pack in audit.rules if not pack.brought))
    lines = [Line(" ".join(audit.project.split()), style="bold")] if audit.project else []
    lines += [Line(labelled(Text("Règlement", "Code"), codes)), *(Line(one, style="yellow") for one in audit.notices)]
    for name, element in _told(advice):
        verdict = wording.VERDICTS[element.verdict]
        title = labelled(joined(" — ", (name, element._audit.title)), verdict)
        lines += [Line(), Line(title, style=f"bold reverse {wording.STYLES[element.verdict]}"), *_element(element)]
    if passing := [
        name for name, one in wording.named(audit.elements) if one.verdict == "pass" and not advice.optimise
    ]:
        label = Text("Déjà conforme (--optimise allège les aciers)", "Passing already (--optimise lightens the steel)")
        lines += [Line(), Line(labelled(label, ", ".join(passing)), style="green")]
    if any(element.options for element in advice.elements):
        lines += [Line(), *(Line(caveat, style="dim") for caveat in _CAVEATS)]
    return lines


def _told(advice: Advice) -> list[tuple[str, ElementAdvice]]:
    names = (name for name, _ in wording.named(advice.audit.elements))
    told = [pair for pair in zip(names, advice.elements, strict=True) if pair[1].verdict != "pass" or advice.optimise]
    return sorted(told, key=lambda pair: VERDICTS.index(pair[1].verdict))


def _element(element: ElementAdvice) -> Iterator[Line]:
    if element.options:
        yield Line(_OPTIONS, 2, "bold green")
    for number, option in enumerate(element.options, 1):
        first, *others = _changes(option, element)
        yield Line(joined("", (f"{number}. ", first)), 4, "bold")
        yield from (Line(change, 7, "bold") for change in others)
        yield from (Line(load, 7, "yellow") for load in _loads(option, element))
        yield Line(joined(", ", (*quantities(option), *_highest_ratio(option))), 7)
        yield from (Line(remark, 7, "yellow") for remark in _reservations(option))
    yield from (Line(message, 2, "yellow") for message in element.messages)
    for title, entries in _lists(element):
        yield Line(title, 2, "bold")
        for first, *details in entries:
            yield from (Line(joined("", ("- ", first)), 4), *(Line(detail, 6) for detail in details))


def _lists(element: ElementAdvice) -> Iterator[tuple[Text, list[list[Text]]]]:
    """What follows the options: titles, each with entries of one or more lines."""
    withheld = [
        [*_changes(one, element), *_loads(one, element), joined(", ", quantities(one)), _reason(one)]
        for one in element.withheld
    ]
    blocking = [[labelled(wording.status_word(results[0]), _cited(results))] for results in _by_rule(element.blocking)]
    lists = ((_BLOCKING, blocking), (_WITHHELD, withheld), (_BOUNDS, list(_bounds(element))))
    return ((title, entries) for title, entries in lists if entries)


def _by_rule(results: Iterable[Result]) -> list[list[Result]]:
    groups: dict[tuple[str, str], list[Result]] = {}
    for result in results:
        groups.setdefault((result.rule, result.status), []).append(result)
    return list(groups.values())


def _cited(results: Sequence[Result]) -> Text:
    first = results[0]
    heading = joined(" — ", filter(any, (first.title, wording.places(results))))
    return joined("", (heading, " (", first.clause, f") [{first.rule}]"))


def _bounds(element: ElementAdvice) -> Iterator[list[Text]]:
    failed = (one for one in element._audit.results if one.status == "fail" and one.force == "shall")
    groups: dict[tuple[str, tuple[Text, ...]], list[Result]] = {}
    for result in failed:
        bounds = [_bound(one) for one in element.bounds if (one.rule, one.at) == (result.rule, result.at)]
        either = Text(*(word.join(bound[side] for bound in bounds) for side, word in enumerate((" ou ", " or "))))
        details = (wording.compared(result), either if bounds else wording.advice(result))
        groups.setdefault((result.rule, tuple(filter(None, details))), []).append(result)
    return ([_cited(results), *details] for (_, details), results in groups.items())


def _bound(bound: Bound) -> Text:
    stale = Text(" (sans mise à jour de {keys})", " (with {keys} not updated)").fill(keys=", ".join(bound.stale))
    sign = " ≥ " if bound.operator == ">=" else " ≤ "
    return joined("", (bound._label, sign, bound._limit.show(4), stale if bound.stale else ""))


def _changes(option: Option, advice: ElementAdvice) -> list[Text]:
    return _written(option.changes, advice)


def _loads(option: Option, advice: ElementAdvice) -> list[Text]:
    return [labelled(_REWEIGHED, load) for load in _written(option.updated_loads, advice)]


def _written(values: dict[str, str], advice: ElementAdvice) -> list[Text]:
    """A line for each key, with its new value as a design file takes it."""
    element, rulebook = advice._audit._element, advice._audit._design.rulebook
    was = Text("  (au lieu de {value})", "  (was {value})")
    before = {key: input_value(key, element.shape, element.data, rulebook) for key in values.keys() & element.data}
    return [
        joined("", (f"{key}: {value}", was.fill(value=before[key]) if key in before else ""))
        for key, value in values.items()
    ]


def _signed(reading: Reading | None) -> Text:
    return Text.plain("?") if reading is None else joined("", ("+" * (reading.raw > 0), reading.show()))


def quantities(option: Option) -> list[Text]:
    """The steel, then the concrete, that it adds."""
    return [
        Text("acier {mass}", "steel {mass}").fill(mass=_signed(option._mass)),
        Text("béton {volume}", "concrete {volume}").fill(volume=_signed(option._volume)),
    ]


def _highest_ratio(option: Option) -> list[Text]:
    label = Text("taux le plus élevé {ratio}", "highest utilisation {ratio}")
    return [] if option.utilisation is None else [label.fill(ratio=show_number(option.utilisation))]


def _reason(option: Option) -> Text:
    return _STALE.fill(keys=", ".join(option.stale))


def _reservations(option: Option) -> Iterator[Text]:
    for results in _by_rule(option.reservations):
        first = results[0]
        stage = joined("", (" (", wording.STAGES[first.stage], ")")) if first.stage != "design" else ""
        yield labelled(joined("", (wording.status_word(first), stage)), _cited(results))


def advice_blocks(advice: Advice) -> Iterator[Block]:
    """For a note. Its verdicts stay those of the design as it stands."""
    if not (told := _told(advice)):
        return
    yield Heading(Text("Modifications proposées", "Proposed changes"), 2)
    yield from (Phrase((Span(caveat, "muted"),)) for caveat in _CAVEATS)
    for name, element in told:
        blocks: list[Block] = [Heading(Phrase((f"{name} — ", element._audit.title)), 3)]
        rows: list[list[Cell]] = [
            [
                str(number),
                [
                    *_changes(option, element),
                    *_loads(option, element),
                    *(Span(remark, "muted") for remark in _reservations(option)),
                ],
                [*quantities(option), *_highest_ratio(option)],
            ]
            for number, option in enumerate(element.options, 1)
        ]
        header: list[Cell] = [Text("N°", "No."), _OPTIONS, Text("Effet", "Effect")]
        blocks += [*[Grid([header, *rows], (6, 64, 30))] * bool(rows), *element.messages]
        for title, entries in _lists(element):
            blocks += [Phrase((Span(title, "strong"),)), Bullets([joined(" — ", entry) for entry in entries])]
        yield Section(blocks, "group", tags={"element": name})


def advice_json(advice: Advice, language: Language) -> Json:
    audit = advice.audit
    return {
        "format": FORMAT,
        "verdict": audit.verdict,
        "project": audit.project,
        "language": language,
        "stages": audit.stages,
        "rules": packs_json(audit),
        "keep": advice.keep,
        "optimise": advice.optimise,
        "elements": [_element_json(element, language) for element in advice.elements],
    }


def _element_json(element: ElementAdvice, language: Language) -> Json:
    return {
        "id": element.id,
        "type": element.type,
        "file": element.file,
        "verdict": element.verdict,
        "options": [_option_json(option, language) for option in element.options],
        "withheld": [
            _option_json(option, language) | {"reason": _reason(option).say(language)} for option in element.withheld
        ],
        "bounds": list(map(_bound_json, element.bounds)),
        "blocking": [result_json(result, language) for result in element.blocking],
        "messages": [message.say(language) for message in element.messages],
    }


def _option_json(option: Option, language: Language) -> Json:
    return {
        "changes": option.changes,
        "updated_loads": option.updated_loads,
        "added_steel_mass": reading_json(option._mass),
        "added_concrete_volume": reading_json(option._volume),
        "utilisation": None if option.utilisation is None else float(f"{option.utilisation:.12g}"),
        "reservations": [result_json(result, language) for result in option.reservations],
        "stale": option.stale,
    }


def _bound_json(bound: Bound) -> Json:
    named = {key: getattr(bound, key) for key in ("rule", "at", "variable", "operator")}
    return named | {"limit": reading_json(bound._limit), "method": bound.method, "stale": bound.stale}
