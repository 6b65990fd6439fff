"""What `test --mutate` prints: each change that no example notices, and the share noticed."""

from collections import Counter
from collections.abc import Iterator

from ferrule.audit.mutants import Mutant
from ferrule.audit.mutation import Mutation
from ferrule.report.json_report import FORMAT, Json
from ferrule.report.lines import Line, columns
from ferrule.text import Language, Text, joined

_CONTEXT = 45


def mutation_lines(mutation: Mutation) -> Iterator[Line]:
    for failure in dict.fromkeys(mutation.failures):
        yield Line(Text(failure.describe("fr"), failure.describe("en")), wraps=False)
    for mutant, reached in mutation.survivors:
        place = f"{mutant.site.file}:{mutant.site.line}: {mutant.subject}: {mutant.site.key}: "
        unreached = "" if reached else Text(" (aucun exemple n'y passe)", " (no example reaches it)")
        yield Line(joined("", (place, _described(mutant), unreached)), wraps=False)
    if mutation.survivors:
        yield Line()
    noticed = _noticed(mutation)
    header: list[Text | str] = [Text("Paquet", "Pack"), "Mutants", Text("Détectés", "Noticed"), Text("Part", "Share")]
    rows: list[list[Text | str]] = [
        [pack, str(tried), str(noticed[pack]), _percent(noticed[pack], tried)] for pack, tried in mutation.tried.items()
    ]
    yield from columns([header, *rows], 0)
    summary = Text(
        "Mutants détectés : {noticed} sur {tried} ({share}).", "{noticed} of {tried} mutants noticed ({share})."
    )
    tried = mutation.tried.total()
    yield Line(summary.fill(noticed=noticed.total(), tried=tried, share=_percent(noticed.total(), tried)), style="bold")
    if mutation.seed is not None:
        sample = Text("Échantillon tiré parmi {total}, graine {seed}.", "A sample out of {total}, with seed {seed}.")
        yield Line(sample.fill(total=mutation.total, seed=mutation.seed))


def mutation_json(mutation: Mutation, language: Language) -> Json:
    def score(noticed: int, tried: int) -> Json:
        return {"mutants": tried, "noticed": noticed, "share": noticed / tried if tried else None}

    noticed = _noticed(mutation)
    return {
        "format": FORMAT,
        **score(noticed.total(), mutation.tried.total()),
        "sample": None if mutation.seed is None else {"out_of": mutation.total, "seed": mutation.seed},
        "packs": [{"pack": pack, **score(noticed[pack], tried)} for pack, tried in mutation.tried.items()],
        "survivors": [
            {
                "pack": mutant.pack,
                "rule": mutant.subject,
                "file": mutant.site.file,
                "line": mutant.site.line,
                "key": mutant.site.key,
                "kind": mutant.change.kind,
                "formula": mutant.site.text or None,
                "offset": mutant.change.start if mutant.site.text else None,
                "old": mutant.change.old,
                "new": mutant.change.new,
                "reached": reached,
            }
            for mutant, reached in mutation.survivors
        ],
        "failures": [failure.describe(language) for failure in dict.fromkeys(mutation.failures)],
    }


def _noticed(mutation: Mutation) -> Counter[str]:
    return mutation.tried - Counter(mutant.pack for mutant, _ in mutation.survivors)


def _percent(part: int, whole: int) -> Text:
    """Rounded down: 94.96 % must not read 95 %."""
    units, tenths = divmod(1000 * part // max(whole, 1), 10)
    return Text(f"{units},{tenths} %", f"{units}.{tenths} %") if whole else Text.plain("-")


def _described(mutant: Mutant) -> str:
    """The change, in the part of the formula around it."""
    change, text = mutant.change, mutant.site.text
    before, after = text[: change.start], text[change.start + len(change.old) :]
    before = f"…{before[-_CONTEXT:]}" if len(before) > _CONTEXT else before
    after = f"{after[:_CONTEXT]}…" if len(after) > _CONTEXT else after
    return f"{before}{{{change.old} → {change.new}}}{after}"
