"""Text in French and English, and the matching of what users type."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache
from typing import Literal, NamedTuple

Language = Literal["fr", "en"]
LANGUAGES: tuple[Language, ...] = ("fr", "en")


class Text(NamedTuple):
    """The same words in both languages."""

    fr: str
    en: str

    @classmethod
    def plain(cls, words: str) -> "Text":
        return cls(words, words)

    def say(self, language: Language) -> str:
        return self.fr if language == "fr" else self.en

    def fill(self, **fields: object) -> "Text":
        """Fill the `{placeholders}`; a field that is a Text gives each language its own words."""
        return Text(
            *(
                self.say(language).format(
                    **{k: v.say(language) if isinstance(v, Text) else v for k, v in fields.items()}
                )
                for language in LANGUAGES
            )
        )


def joined(separator: str, parts: Iterable[Text | str]) -> Text:
    texts = [part if isinstance(part, Text) else Text.plain(part) for part in parts]
    return Text(separator.join(text.fr for text in texts), separator.join(text.en for text in texts))


@lru_cache(maxsize=8192)
def folded(word: str) -> str:
    """A word without its case, accents, spaces and punctuation: `F.P` and `fp` fold alike."""
    letters = (char for char in unicodedata.normalize("NFKD", word.casefold()) if not unicodedata.combining(char))
    return re.sub(r"[\s_'’-]|(?<!\d)\.|\.(?!\d)", "", "".join(letters))


def nearest(word: str, choices: Iterable[str], cutoff: float = 0.5) -> str | None:
    """The choice that `word` most probably misspells."""
    import difflib

    by_fold: dict[str, str] = {}
    for choice in choices:
        by_fold.setdefault(folded(choice), choice)
    matches = difflib.get_close_matches(folded(word[:80]), by_fold, n=1, cutoff=cutoff)
    return by_fold[matches[0]] if matches else None


def with_suggestion(message: Text, word: str, choices: Iterable[str]) -> Text:
    """Add the nearest valid spelling to a message, and the choices when they are few."""
    choices = list(choices)
    parts = [message]
    if guess := nearest(word, choices):
        parts.append(Text(f"Vouliez-vous dire « {guess} » ?", f"Did you mean '{guess}'?"))
    if 0 < len(choices) <= 8 and choices != [guess]:
        parts.append(Text("Valeurs admises : {all}.", "Valid values: {all}.").fill(all=", ".join(choices)))
    return joined(" ", parts)


def printable(words: str) -> str:
    """Words with their control characters made visible, so that they cannot drive a terminal."""
    if words.isprintable():
        return words
    return "".join(ascii(char)[1:-1] if unicodedata.category(char)[0] == "C" else char for char in words)
