"""What a reader must know of the rules behind an audit: those that were replaced, left idle, or are not as pinned."""

from collections.abc import Iterator

from ferrule.design.reader import Design
from ferrule.knowledge.folders import SHIPPED_PREFIX
from ferrule.knowledge.model import Rule
from ferrule.knowledge.rulebook import Rulebook
from ferrule.text import Text

_OTHER_RULES = Text(
    "Les règles ne sont pas celles que le fichier fixe : {pinned} ({digest}) attendu, {found}.",
    "The rules are not those that the file pins: expected {pinned} ({digest}), {found}.",
)


def replaced_rules(rulebook: Rulebook) -> list[Rule]:
    return [rule for rule in rulebook.rules.values() if rule.replaced_by]


def notices(design: Design) -> Iterator[Text]:
    yield from design.notices
    rulebook = design.rulebook
    for rule in replaced_rules(rulebook):
        message = Text(
            "Règle remplacée par le paquet local {pack} : {rule}", "Rule replaced by local pack {pack}: {rule}"
        )
        yield message.fill(pack=rule.replaced_by, rule=rule.id)
    for name in rulebook.renamed:
        message = Text(
            "Un paquet local déclare « {name} » : celui de ferrule s'appelle ici « {shipped} ».",
            "A local pack declares '{name}': ferrule's own is called '{shipped}' here.",
        )
        yield message.fill(name=name, shipped=SHIPPED_PREFIX + name)
    for name in rulebook.idle_packs:
        yield Text("Le paquet local {pack} n'est pas appliqué.", "Local pack {pack} is not applied.").fill(pack=name)
    packs = {pack.id: pack for pack in rulebook.packs}
    for pinned, digest in design.digests.items():
        name, _, edition = pinned.partition("@")
        if (pack := packs.get(name)) is None:
            yield _OTHER_RULES.fill(pinned=pinned, digest=digest, found=Text("non appliqué", "not applied"))
        elif pack.digest != digest or edition not in ("", pack.edition.lower()):
            found = Text("{pack} appliqué", "applied {pack}").fill(pack=f"{name}@{pack.edition} ({pack.digest})")
            yield _OTHER_RULES.fill(pinned=pinned, digest=digest, found=found)
    pinned_ids = {pinned.partition("@")[0] for pinned in design.digests}
    for pack in (pack for pack in rulebook.packs if pinned_ids and pack.local and pack.id not in pinned_ids):
        message = Text("Le fichier ne fixe pas le paquet local {pack}.", "The file does not pin local pack {pack}.")
        yield message.fill(pack=pack.id)
