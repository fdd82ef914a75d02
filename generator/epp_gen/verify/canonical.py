"""The canonical form of each simple value. Shares no code with the runtime, which it checks."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from datetime import datetime, timedelta
from fractions import Fraction

from epp_gen.load.names import XML

Prefixes = Mapping[str | None, str]

_INTEGERS = [
    "integer",
    "nonPositiveInteger",
    "negativeInteger",
    "nonNegativeInteger",
    "positiveInteger",
    "long",
    "int",
    "short",
    "byte",
    "unsignedLong",
    "unsignedInt",
    "unsignedShort",
    "unsignedByte",
]

_ZONE = r"(Z|[+-][0-9]{2}:[0-9]{2})"
_CLOCK = r"([0-9]{2}):([0-9]{2}):([0-9]{2})(\.[0-9]+)?"
_DURATION = (
    r"(-?)P(?:([0-9]+)Y)?(?:([0-9]+)M)?(?:([0-9]+)D)?"
    r"(?:T(?:([0-9]+)H)?(?:([0-9]+)M)?(?:([0-9]+\.?[0-9]*|\.[0-9]+)S)?)?"
)


@dataclass(frozen=True)
class Simple:
    """As much of a simple type as decides whether two texts are one value."""

    built_in: str = "string"
    white_space: str = "preserve"
    item: "Simple | None" = None
    members: tuple["Simple", ...] = ()

    def spell(self, text: str, prefixes: Prefixes) -> str:
        """The value's canonical form. Text that is not a valid value stays as it is."""
        spelling = self._respell(text, prefixes)
        return self._spaced(text) if spelling is None else spelling

    def _respell(self, text: str, prefixes: Prefixes) -> str | None:
        words = re.findall(r"[^ \t\r\n]+", text)
        if self.item:
            return " ".join(self.item.spell(word, prefixes) for word in words)
        if self.members:
            spellings = (member._respell(text, prefixes) for member in self.members)
            return next((spelling for spelling in spellings if spelling is not None), None)
        if self.built_in in ("QName", "NOTATION"):
            return expanded_name(" ".join(words), prefixes)
        speller = _SPELLERS.get(self.built_in)
        try:
            return speller(" ".join(words)) if speller else None
        except (ValueError, OverflowError):
            return None

    def _spaced(self, text: str) -> str:
        if self.members:
            texts = [one for one in self.members if one.built_in not in _SPELLERS]
            return min((one._spaced(text) for one in texts or self.members), key=len)
        if self.white_space == "preserve":
            return text
        if self.white_space == "replace":
            return re.sub(r"[\t\r\n]", " ", text)
        return re.sub(r"[ \t\r\n]+", " ", text).strip(" ")


def built_in(name: str) -> Simple:
    spaces = {"anySimpleType": "preserve", "string": "preserve", "normalizedString": "replace"}
    return Simple(name, spaces.get(name, "collapse"))


def expanded_name(name: str, prefixes: Prefixes) -> str | None:
    """`{namespace}local` for a qualified name; None if its prefix is not declared."""
    prefix, _, local = name.strip().rpartition(":")
    known: Prefixes = {None: "", "xml": XML, **prefixes}
    namespace = known.get(prefix or None)
    if namespace is None:
        return None
    return f"{{{namespace}}}{local}" if namespace else local


def _decimal(text: str) -> str | None:
    found = re.fullmatch(r"([+-]?)(?=\.?[0-9])([0-9]*)\.?([0-9]*)", text)
    if not found:
        return None
    digits = f"{found[2].lstrip('0') or 0}.{found[3]}".rstrip("0").removesuffix(".")
    return f"-{digits}" if found[1] == "-" and digits != "0" else digits


def _integer(text: str) -> str | None:
    return None if "." in text else _decimal(text)


def _float(text: str) -> str | None:
    number = re.fullmatch(r"-?INF|NaN|[+-]?[0-9.]+(?:[eE][+-]?[0-9]+)?", text)
    return repr(float(text)) if number else None


def _date_time(text: str) -> str | None:
    found = re.fullmatch(rf"(-?[0-9]{{4,}})(-[0-9]{{2}}-[0-9]{{2}})T{_CLOCK}{_ZONE}?", text)
    if not found:
        return None
    year, day, hours, minutes, seconds, fraction, zone = found.groups("")
    # The calendar repeats every 400 years, which brings any year within datetime's reach.
    cycles, year_in_cycle = divmod(int(year), 400)
    moment = datetime.fromisoformat(f"{2000 + year_in_cycle}{day}")
    moment += timedelta(hours=int(hours), minutes=int(minutes), seconds=int(seconds))
    if zone not in ("", "Z"):
        moment -= timedelta(hours=int(zone[:3]), minutes=int(zone[0] + zone[4:]))
    whole = f"{moment.year - 2000 + 400 * cycles:04}{moment:-%m-%dT%H:%M:%S}"
    return whole + fraction.rstrip("0").removesuffix(".") + ("Z" if zone else "")


def _time(text: str) -> str | None:
    moment = _date_time(f"2000-01-01T{text}")
    return moment and moment.partition("T")[2]


def _part_of_date(text: str) -> str | None:
    found = re.fullmatch(rf"[0-9-]+?{_ZONE}?", text)
    return re.sub(r"[+-]00:00$", "Z", text) if found else None


def _duration(text: str) -> str | None:
    found = re.fullmatch(_DURATION, text)
    if not found:
        return None
    years, months, days, hours, minutes, seconds = map(Fraction, found.groups("0")[1:])
    months += 12 * years
    whole = int(seconds + 60 * (minutes + 60 * (hours + 24 * days)))
    fraction = ("." + (found[7] or "").partition(".")[2]).rstrip("0").removesuffix(".")
    return f"{found[1] if months or whole or fraction else ''}P{months}MT{whole}{fraction}S"


_SPELLERS: dict[str, Callable[[str], str | None]] = {
    "boolean": {"1": "true", "true": "true", "0": "false", "false": "false"}.get,
    "decimal": _decimal,
    "float": _float,
    "double": _float,
    "dateTime": _date_time,
    "time": _time,
    "duration": _duration,
    "hexBinary": lambda text: text.upper() if re.fullmatch(r"[0-9a-fA-F]*", text) else None,
    "base64Binary": lambda text: text.replace(" ", ""),
    **dict.fromkeys(_INTEGERS, _integer),
    **dict.fromkeys(("date", "gYearMonth", "gYear", "gMonthDay", "gMonth", "gDay"), _part_of_date),
}
