"""Random types, patterns and texts that are near the edge of what is valid."""

import re

from epp_bindings._runtime.values import integers

_YEARS = "2000|2000|1999|1900|0001|0000|9999|10000|02000|-0001|-0004|9223372036854775807"
_MONTHS = "01|02|02|12|00|13"
_DAYS = "01|01|28|29|30|31|32|00"
_DATE = f"<{_YEARS}>-<{_MONTHS}>-<{_DAYS}>"
_CLOCK = "<00|10|12|23|24>:<00|00|30|59|60>:<00|00|00|59|60><|||.0|.5|.123456|.1234567|.>"
_ZONE = "<|||Z|Z|Z|+00:00|-00:00|+02:00|-10:30|+14:00|-14:00|+14:01>"
_NAME = "<a|B|_|:|é|实|1|-|·>" + "<|||a|1|.|-|:|\u0301|\u0132|😀| >" * 2
_SPACED = "<|a|b| |  |\t|\n|\r|\xa0|\u2003|😀>" * 4
_WHOLE = (
    "<|||+|-><||0|000><0|1|2|9|10|127|128|129|255|256|32767|32768|65535|65536|2147483647"
    "|2147483648|4294967295|4294967296|9223372036854775807|9223372036854775808"
    "|18446744073709551615|18446744073709551616>"
)
_DECIMAL = "<||+|-><|0|00|1|12|100|123456789012345678901234567890><|.|.0|.5|.50|.001|.125>"
_REAL = _DECIMAL + "<|||e0|E+2|e-3|e38|e39|e-46|e309>"
_URI_PIECE = "<||||a|1|:|/|//|?|#|@|[|]|%|%4|%41|.|+| |é|'|[::1]|:80|:2147483648|1.2.3.4>"

# Each <a|b> is a choice.
SHAPES = {
    **{base: [_SPACED] for base in ("string", "normalizedString", "token")},
    **{base: [_NAME] for base in ("Name", "NCName", "NMTOKEN", "ID", "ENTITY")},
    **{base: [_NAME, f"{_NAME} {_NAME}"] for base in ("NMTOKENS", "IDREFS")},
    **{base: [_WHOLE] for base in integers.KINDS},
    **{base: [_REAL, _REAL, "<||-|+><INF|NaN|inf|0>"] for base in ("float", "double")},
    "boolean": ["<0|1|true|false|True|01>"],
    "language": ["<en|x|abcdefgh|abcdefghi|e1><||-GB|-1|-12345678|-123456789|->" + "<||-a>"],
    "anyURI": ["<||http://|urn:|//|a+.-1:>" + _URI_PIECE * 6],
    "QName": ["<||p:|q:|r:|s:|xml:|:><a|a|b|1|é|a:b>"],
    "decimal": [_DECIMAL],
    "dateTime": [f"{_DATE}T{_CLOCK}{_ZONE}", f"2000-01-<01|02>T{_CLOCK}{_ZONE}"],
    "date": [_DATE + _ZONE, f"2000-01-<01|02>{_ZONE}"],
    "time": [_CLOCK + _ZONE],
    "gYear": [f"<{_YEARS}>{_ZONE}"],
    "gYearMonth": [f"<{_YEARS}>-<{_MONTHS}>{_ZONE}"],
    "gMonth": [f"--<{_MONTHS}>{_ZONE}"],
    "gMonthDay": [f"--<{_MONTHS}>-<{_DAYS}>{_ZONE}"],
    "gDay": [f"---<{_DAYS}>{_ZONE}"],
    "duration": [
        "<|||->P<|||0Y|1Y><||1M|2M|12M><||1D|28D|30D|31D|32D|62D|365D|366D>",
        "<|||->P<||1M><||1D|30D>T<||1H|24H><||1M|60M><||0S|1.5S|3600S|86400S>",
    ],
    "hexBinary": ["<|00|aB|FF|0|g0>" * 3],
    "base64Binary": ["<||QUJD|QU JD|+/+/>" * 2 + "<||QQ==|QR==|QUI=|QUJ=|Q Q = =|QQ=|=>"],
}
_NOISE = "0019-+:.TZeE_=% \n٣²１"
_BOUNDS = ("min_inclusive", "min_exclusive", "max_inclusive", "max_exclusive")
_SIZED = [
    "string",
    "normalizedString",
    "token",
    "Name",
    "NMTOKEN",
    "NMTOKENS",
    "language",
    "anyURI",
    "QName",
    "hexBinary",
    "base64Binary",
    "list",
]


def text_for(rng, spec, noise=0.3):
    if "members" in spec:
        return text_for(rng, rng.choice(spec["members"]), noise)
    if "item" in spec:
        words = [text_for(rng, spec["item"], noise / 3) for _ in range(rng.randrange(4))]
        return rng.choice([" ", " ", "\n "]).join(words)
    shape = rng.choice(SHAPES[spec["base"]])
    text = re.sub("<([^>]*)>", lambda match: rng.choice(match[1].split("|")), shape)
    while rng.random() < noise:
        at = rng.randint(0, len(text))
        text = text[:at] + rng.choice(["", rng.choice(_NOISE)]) + text[at + rng.randrange(2) :]
    return text


def with_facet(rng, spec, is_valid):
    """The type with one random facet, whose values pass `is_valid`."""
    base = spec["base"]
    values = [text for _ in range(40) if is_valid(text := text_for(rng, spec, 0))]
    if base == "list":  # libxml2 cannot compile an enumeration that has the empty list.
        values = [text for text in values if text.strip()]
    options = [{"patterns": (rng.choice([".{0,3}", "[^0]*", r"\S*", r".*\d", "true|0|a b"]),)}]
    if base == "QName":
        options.append({"enumeration": ("{urn:p}a", "b")})
    elif values and base != "boolean":
        options.append({"enumeration": tuple(values[:3])})
    if base in _SIZED:
        options += [{name: rng.randint(1, 4)} for name in ("length", "min_length", "max_length")]
    elif values and base not in ("boolean", "union", "NCName", "ID", "IDREFS"):
        options += [{name: values[0]} for name in _BOUNDS]
    if base == "decimal":
        options.append({"fraction_digits": rng.randrange(4)})
    if base == "decimal" or (base in integers.KINDS and base != "boolean"):
        options.append({"total_digits": rng.randint(1, 5)})
    if base == "string":
        options.append({"white_space": rng.choice(["replace", "collapse"]), "max_length": 2})
    return spec | rng.choice(options)


PATTERN_ALPHABET = "aaabbc1-_ ^$.é\n"
ATOMS = [
    r"a",
    r"a",
    r"a",
    r"b",
    r"b",
    r"c",
    r"1",
    r"-",
    r"^",
    r"$",
    r".",
    r"\.",
    r"\-",
    r"\^",
    r"\n",
    r"\d",
    r"\D",
    r"\w",
    r"\W",
    r"\s",
    r"\S",
    r"\i",
    r"\I",
    r"\c",
    r"\C",
    r"\p{L}",
    r"\P{L}",
    r"\p{Ll}",
    r"\p{Pd}",
    r"\p{IsBasicLatin}",
    r"[ab]",
    r"[^a]",
    r"[a-c]",
    r"[^a-c1]",
    r"[a-c-[b]]",
    r"[\w-[a\d]]",
    r"[-a]",
    r"[a-]",
    r"[a^]",
    r"[\s\d]",
    r"[$.]",
]
_QUANTIFIERS = ["", "", "", "", "?", "*", "+", "{2}", "{0,2}", "{1,3}", "{2,}", "{0}"]


def pattern(rng, depth=2):
    """A pattern, as a list of atoms and operators."""
    tokens = []
    for _ in range(rng.choice([1, 1, 2])):
        for _ in range(rng.randint(1, 3)):
            nested = depth and rng.random() < 0.3
            tokens += ["(", *pattern(rng, depth - 1), ")"] if nested else [rng.choice(ATOMS)]
            tokens.append(rng.choice(_QUANTIFIERS))
        tokens.append("|")
    return tokens[:-1]


def text_for_pattern(rng):
    return "".join(rng.choices(PATTERN_ALPHABET, k=rng.randrange(6)))
