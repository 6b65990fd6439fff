"""The commands and their options."""

import argparse
import os
from collections.abc import Sequence

import ferrule
from ferrule.text import LANGUAGES, Language, Text


def parse_arguments(words: Sequence[str]) -> argparse.Namespace:
    """Options may stand anywhere, even between the values of `eval`."""
    early = argparse.ArgumentParser(prog="ferrule", add_help=False, allow_abbrev=False)
    early.add_argument("--lang", choices=LANGUAGES, default="en" if os.environ.get("FERRULE_LANG") == "en" else "fr")
    chosen, rest = early.parse_known_args(words)
    parser, parsers = _parsers(chosen.lang)
    if rest and rest[0] in parsers:
        return parsers[rest[0]].parse_intermixed_args(rest[1:], chosen)
    return parser.parse_args(rest, chosen)


def _parsers(language: Language) -> tuple[argparse.ArgumentParser, dict[str, argparse.ArgumentParser]]:
    def say(french: str, english: str) -> str:
        return Text(french, english).say(language)

    parser = argparse.ArgumentParser(
        prog="ferrule",
        description=say(
            "Vérifie un ouvrage en béton armé, article par article.",
            "Audit a reinforced-concrete design, clause by clause.",
        ),
        epilog=say(
            "Codes de sortie : 0 conforme, 1 non conforme, 2 erreur, 3 incomplet. English: --lang en.",
            "Exit codes: 0 pass, 1 fail, 2 error, 3 incomplete.",
        ),
    )
    parser.add_argument("--version", action="version", version=f"ferrule {ferrule.__version__}")
    subparsers = parser.add_subparsers(required=True, metavar="COMMAND")
    shared: dict[str, dict[str, object]] = {
        "--rules": {
            "action": "append",
            "default": [],
            "metavar": "PACK[@EDITION]",
            "help": say("règlement : bael, bael@1991…", "the code: bael, bael@1991…"),
        },
        "--rules-dir": {
            "action": "append",
            "default": [],
            "metavar": "DIR",
            "help": say("dossier de vos paquets de règles", "a folder of your own packs"),
        },
        "--stage": {
            "action": "append",
            "default": [],
            "help": say("ajouter une étape : drawings, site ou all", "add a stage: drawings, site or all"),
        },
        "--review": {
            "action": "append",
            "default": [],
            "metavar": "FILE",
            "help": say("liste de contrôle remplie (.xlsx ou .yaml)", "a filled-in checklist (.xlsx or .yaml)"),
        },
        "--only": {
            "action": "append",
            "default": [],
            "metavar": "PATTERN",
            "help": say("ces règles seulement : 'bael.slab.*'", "these rules alone: 'bael.slab.*'"),
        },
        "--format": {"choices": ("text", "json")},
        "--output": {"metavar": "FILE", "help": say("écrire dans ce fichier", "write to this file")},
        "--at": {
            "metavar": "PLACE",
            "help": say("emplacement : span_x, spans[2].support_e…", "a place: span_x, spans[2].support_e…"),
        },
        "--lang": {
            "choices": LANGUAGES,
            "default": language,
            "help": say("langue (ou FERRULE_LANG)", "language (or FERRULE_LANG)"),
        },
    }

    def command(name: str, run: str, summary: str, *flags: str) -> argparse.ArgumentParser:
        sub = subparsers.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        sub.set_defaults(run=run)
        for flag in (*flags, "--rules-dir", "--lang"):
            sub.add_argument(*["-o"] * (flag == "--output"), flag, **shared[flag])  # type: ignore[arg-type]
        return sub

    sub = command(
        "check",
        "checking.check",
        say("vérifier des fichiers de projet", "audit design files"),
        "--rules",
        "--output",
        "--stage",
        "--review",
    )
    sub.add_argument("files", nargs="+", metavar="FILE")
    sub.add_argument("--format", choices=("text", "json", "html", "pdf", "xlsx", "csv", "jsonl"))
    summary = say("texte ou note : en entier, ou la synthèse seule", "text or note: whole, or the summary alone")
    sub.add_argument("--detail", choices=("full", "summary"), help=summary)
    sub.add_argument(
        "--strict",
        action="store_true",
        help=say(
            "n'admettre ni avertissement, ni dérogation, ni clause à confirmer",
            "allow no warning, waiver or clause to confirm",
        ),
    )
    sub.add_argument("-v", "--verbose", action="store_true", help=say("détailler chaque résultat", "list every result"))
    summary = say("ajouter à la note les modifications proposées", "add the proposed changes to the note")
    sub.add_argument("--advice", action="store_true", help=summary)

    summary = say("proposer les modifications qui rendent conforme", "propose the changes that make an element pass")
    sub = command("advise", "advising.advise", summary, "--rules", "--output", "--stage", "--format")
    sub.add_argument("files", nargs="+", metavar="FILE")
    summary = say("ne pas modifier cette donnée : h, bottom…", "do not change this input: h, bottom…")
    sub.add_argument("--keep", action="append", default=[], metavar="KEY", help=summary)
    summary = say("alléger les aciers des éléments conformes", "lighten the steel of the elements that pass")
    sub.add_argument("--optimise", "--optimize", action="store_true", help=summary)
    summary = say("cet élément seulement", "this element alone")
    sub.add_argument("--element", action="append", default=[], metavar="ID", help=summary)

    summary = say("établir une liste de contrôle, vierge ou remplie", "write a checklist, blank or filled in")
    sub = command("checklist", "checklists.checklist", summary, "--rules", "--output", "--review")
    sub.add_argument("file", nargs="?", metavar="FILE")
    sub.add_argument("--type", help=say("liste vierge pour ce type d'élément", "a blank list for this type of element"))
    sub.add_argument("--format", choices=("text", "markdown", "html", "pdf", "xlsx", "yaml"))

    sub = command(
        "explain",
        "commands.explain",
        say("détailler le calcul d'un résultat", "show the calculation of one result"),
        "--rules",
        "--at",
    )
    for name in ("file", "element", "rule"):
        sub.add_argument(name, metavar=name.upper())

    sub = command(
        "eval",
        "commands.evaluate",
        say("calculer une règle seule", "run one rule as a calculator"),
        "--rules",
        "--at",
        "--format",
    )
    sub.add_argument("rule", metavar="RULE")
    sub.add_argument("values", nargs="*", metavar="name=value")

    sub = command(
        "rules",
        "commands.rules",
        say("lister les règles, ou en montrer une", "list the rules, or show one"),
        "--rules",
        "--format",
    )
    sub.add_argument(
        "pattern",
        nargs="?",
        default="*",
        metavar="PATTERN",
        help=say("identifiant, article ou mot du titre", "an id, a clause or a word of the title"),
    )

    sub = command(
        "new",
        "commands.new",
        say("écrire un modèle de fichier", "write a template of a design file"),
        "--rules",
        "--output",
    )
    sub.add_argument("type", metavar="TYPE")

    command(
        "packs", "commands.packs", say("présenter les paquets de règles", "describe the packs of rules"), "--format"
    )

    sub = command(
        "serve", "serving.serve", say("ouvrir ferrule dans le navigateur", "open ferrule in a browser"), "--rules"
    )
    sub.add_argument("file", nargs="?", metavar="FILE")
    sub.add_argument("--port", type=int, metavar="N", help=say("port local (8765)", "the local port (8765)"))
    sub.add_argument("--no-browser", action="store_true", help=say("ne pas lancer le navigateur", "start no browser"))

    side = say("règlement (bael@1991) ou dossier de règles", "a code (bael@1991) or a folder of rules")
    sub = command(
        "diff", "comparing.diff", say("comparer deux jeux de règles", "compare two sets of rules"), "--output"
    )
    sub.add_argument("old", metavar="A", help=side)
    sub.add_argument("new", metavar="B", help=side)
    sub.add_argument("--format", choices=("text", "markdown", "json"))

    summary = say(
        "montrer les résultats qu'un changement de règles déplace", "show the results that a change of rules moves"
    )
    sub = command("impact", "comparing.impact", summary, "--output", "--stage")
    sub.add_argument("files", nargs="+", metavar="FILE")
    sub.add_argument("--from", dest="old", required=True, metavar="A", help=side)
    sub.add_argument("--to", dest="new", required=True, metavar="B", help=side)
    sub.add_argument("--format", choices=("text", "markdown", "json"))

    sub = command(
        "new-pack", "authoring.new_pack", say("créer un paquet de vos règles", "start a pack of your own rules")
    )
    sub.add_argument("folder", metavar="DIR")
    sub.add_argument(
        "--extends", required=True, metavar="PACK", help=say("règlement à compléter", "the code to build on")
    )

    for name, summary in (
        ("lint", say("valider des paquets de règles", "validate packs of rules")),
        ("test", say("exécuter les exemples des règles", "run the examples inside the rules")),
    ):
        command(name, f"authoring.{name}", summary, "--only").add_argument("folder", nargs="?", metavar="DIR")
    sub = subparsers.choices["test"]
    summary = say("montrer les changements qu'aucun exemple ne détecte", "show the changes that no example notices")
    sub.add_argument("--mutate", action="store_true", help=summary)
    summary = say("avec --mutate : N mutants tirés au sort", "with --mutate: N mutants drawn at random")
    sub.add_argument("--sample", type=int, metavar="N", help=summary)
    sub.add_argument("--seed", type=int, metavar="S", help=say("graine du tirage (0)", "the seed of the draw (0)"))
    sub.add_argument("--format", choices=("text", "json"), help=say("avec --mutate", "with --mutate"))
    return parser, dict(subparsers.choices)
