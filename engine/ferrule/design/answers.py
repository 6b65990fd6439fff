"""What a person answered for one clause, and how a review file names it."""

from typing import Literal, NamedTuple

from ferrule.text import Text

Choice = Literal["confirmed", "rejected", "waived"]
CHOICES: dict[Choice, Text] = {
    "confirmed": Text("Confirmé", "Confirmed"),
    "rejected": Text("Rejeté", "Rejected"),
    "waived": Text("Dérogation", "Waived"),
}
FORMAT_KEY, FORMAT = "ferrule_review", "1"
FIELDS = {
    "element": Text("Élément", "Element"),
    "rule": Text("Règle", "Rule"),
    "at": Text("Emplacement", "At"),
    "fingerprint": Text("Empreinte", "Fingerprint"),
    "answer": Text("Réponse", "Answer"),
    "name": Text("Nom", "Name"),
    "date": Text("Date", "Date"),
    "remark": Text("Observation", "Remark"),
}
"""The keys of the YAML form, with the headings of the same columns in a workbook."""

PRINTED = {
    "stage": Text("Étape", "Stage"),
    "subject": Text("Sujet", "Subject"),
    "clause": Text("Article", "Clause"),
    "title": Text("Vérification", "Check"),
    "requirement": Text("Exigence", "Requirement"),
    "data": Text("Données à relever", "Data to collect"),
    "status": Text("Résultat", "Result"),
    "finding": Text("Constat", "Finding"),
}
"""The other columns of a checklist, which are written anew each time."""


class Answer(NamedTuple):
    """`fingerprint` ties it to a rule and to values. A stale one says which `changed`, or that its clause is gone.

    An entry with a remark alone has no `answer`: it is kept, and changes no result.
    """

    element: str
    rule: str
    at: str | None
    fingerprint: str
    answer: str
    name: str
    date: str
    remark: str
    changed: Literal["rule", "values", "gone"] | None = None

    @property
    def clause(self) -> tuple[str, str, str | None]:
        return self.element, self.rule, self.at
