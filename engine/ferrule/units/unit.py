"""Units: the symbols that are known, and how their products and quotients are read."""

import math
import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from ferrule.problems import RefusalError
from ferrule.text import Text, with_suggestion


class Symbol(NamedTuple):
    """One unit. Its size in SI is `factor * 10**power`; `above` and `below` spell its dimension, a letter a power."""

    pint: str
    power: int
    above: str
    below: str = ""
    factor: float = 1.0


# Length, Force, Mass, Time, temperature (K), Angle. The sizes are tabulated so that an audit need not load pint.
SYMBOLS = {
    "um": Symbol("micrometer", -6, "L"),
    "mm": Symbol("millimeter", -3, "L"),
    "cm": Symbol("centimeter", -2, "L"),
    "dm": Symbol("decimeter", -1, "L"),
    "m": Symbol("meter", 0, "L"),
    "km": Symbol("kilometer", 3, "L"),
    "N": Symbol("newton", 0, "F"),
    "daN": Symbol("decanewton", 1, "F"),
    "kN": Symbol("kilonewton", 3, "F"),
    "MN": Symbol("meganewton", 6, "F"),
    "Pa": Symbol("pascal", 0, "F", "LL"),
    "kPa": Symbol("kilopascal", 3, "F", "LL"),
    "bar": Symbol("bar", 5, "F", "LL"),
    "MPa": Symbol("megapascal", 6, "F", "LL"),
    "GPa": Symbol("gigapascal", 9, "F", "LL"),
    "kg": Symbol("kilogram", 0, "M"),
    "t": Symbol("metric_ton", 3, "M"),
    "s": Symbol("second", 0, "T"),
    "min": Symbol("minute", 0, "T", factor=60),
    "h": Symbol("hour", 0, "T", factor=3600),
    "day": Symbol("day", 0, "T", factor=86400),
    "year": Symbol("year", 0, "T", factor=365.25 * 86400),
    "degC": Symbol("delta_degC", 0, "K"),
    "rad": Symbol("radian", 0, "A"),
    "deg": Symbol("degree", 0, "A", factor=math.pi / 180),
    "percent": Symbol("percent", -2, ""),
}
_SPELLINGS = {symbol.lower(): symbol for symbol in SYMBOLS} | {
    "ml": "m",  # mètre linéaire
    "μm": "um",
    "bars": "bar",
    "knm": "kN.m",
    "mnm": "MN.m",
    "danm": "daN.m",
    "nm": "N.m",
    "tm": "t.m",
    "kgm": "kg.m",
    "kgf": "kg",
    "tf": "t",
    "tonne": "t",
    "tonnes": "t",
    "°": "deg",
    "°c": "degC",
    "%": "percent",
    **dict.fromkeys(("days", "j", "jour", "jours"), "day"),
    **dict.fromkeys(("years", "an", "ans"), "year"),
}
_FACTOR = re.compile(r"([^\W\d_]+|°[Cc]?|%)\^?([1-6])?")
_PRINTED = {"deg": "°", "degC": "°C", "percent": "%", "um": "µm"}


class Unit(NamedTuple):
    """A product of symbols. Nothing is cancelled: cm2/m is not a length, nor kN.m/m a force."""

    text: str
    pint: str
    power: int
    factor: float
    above: str
    below: str

    def measures_like(self, other: "Unit") -> bool:
        return (self.above, self.below) == (other.above, other.below)

    def weighed(self) -> "Unit":
        """With each mass taken for its weight, as in the trade: 10 N a kilogram."""
        above, below = ("".join(sorted(letters.replace("M", "F"))) for letters in (self.above, self.below))
        return self._replace(power=self.power + self.above.count("M") - self.below.count("M"), above=above, below=below)

    def to_si(self, number: str) -> float:
        """Shift the decimal point before rounding, so that 35 cm and 0.35 m are the same float."""
        digits, _, exponent = number.lower().partition("e")
        return float(f"{digits}e{int(exponent or 0) + self.power}") * self.factor

    def from_si(self, value: float) -> float:
        """The magnitude in this unit, to 12 digits: finer than any comparison, and free of binary noise."""
        return float(f"{value / self.factor / 10.0**self.power:.12g}") + 0.0

    @property
    def printed(self) -> Text:
        text = re.sub(r"[a-zA-Z]+", lambda name: _PRINTED.get(name[0], name[0]), self.text).translate(
            str.maketrans("234", "²³⁴")
        )
        return Text(text.replace("day", "j").replace("year", "ans"), text)


NO_UNIT = Unit("", "dimensionless", 0, 1.0, "", "")


def _read_product(text: str) -> list[tuple[str, int]]:
    symbols = []
    for word in re.split(r"\s*[.*·×⋅]\s*|\s+", text.strip()):
        match = _FACTOR.fullmatch(word)
        if not match or match[1].lower() not in _SPELLINGS or match[1] in ("mN", "Mm", "nm"):
            unknown = Text("Unité inconnue « {unit} ».", "Unknown unit '{unit}'.").fill(unit=word or text)
            raise RefusalError(with_suggestion(unknown, word, SYMBOLS))
        *first, last = _SPELLINGS[match[1].lower()].split(".")
        symbols += [(symbol, 1) for symbol in first] + [(last, int(match[2] or 1))]
    return symbols


@lru_cache(maxsize=1024)
def read_unit(text: str) -> Unit:
    """Read `kN.m/m`, `cm²/ml` or `kN/m^2`. An empty text or `-` is a pure number."""
    text = re.sub(r" ?(\*\*|\^) ?", "^", unicodedata.normalize("NFKC", text.replace("º", "°"))).strip()
    if text in ("", "-", "1"):
        return NO_UNIT
    numerator, *denominators = text.split("/")
    groups = [[] if numerator.strip() in ("", "1") else _read_product(numerator), *map(_read_product, denominators)]
    if any(len(group) > 1 for group in groups[1:]) or sum(map(len, groups)) > 6:
        raise RefusalError(Text("Unité ambiguë « {unit} ».", "Ambiguous unit '{unit}'."), unit=text)
    power, factor, above, below, pint = 0, 1.0, "", "", []
    for index, group in enumerate(groups):
        for name, count in group:
            symbol, exponent = SYMBOLS[name], -count if index else count
            power += symbol.power * exponent
            factor *= symbol.factor**exponent
            above += (symbol.below if index else symbol.above) * count
            below += (symbol.above if index else symbol.below) * count
            pint.append(f"{symbol.pint} ** {exponent}")
    spelt = "/".join(
        ".".join(f"{name}{count if count > 1 else ''}" for name, count in group) or "1" for group in groups
    )
    return Unit(spelt, " * ".join(pint), power, factor, "".join(sorted(above)), "".join(sorted(below)))
