"""Seeded comparisons with libxml2. Where we differ, a second implementation must agree with us."""

import random
import re
from contextlib import suppress

import pytest
from lxml import etree
from runtime.values import samples
from runtime.values.oracles import NSMAP, accepts, libxml2, ours, second_opinion

from epp_bindings._runtime.values import Simple, utc_time
from epp_bindings._runtime.values.blocks import BLOCKS

pytestmark = pytest.mark.skipif(
    etree.LIBXML_VERSION < (2, 14), reason="older versions limit numbers to 24 digits"
)

# libxml2 misapplies offsets when it compares these; test_reading.py covers their order.
OFFSETS_MISAPPLIED = ("time", "gYear", "gYearMonth", "gMonth", "gMonthDay", "gDay")
MEMBERS = ["int", "boolean", "token", "decimal", "date", "hexBinary", "NCName", "anyURI"]


def qualify(name):
    return name.replace("{urn:p}", "p:").replace("{urn:r}", "r:")


def compare(spec, texts):
    """Checks each verdict, and that what we write back is valid and means the same."""
    simple, theirs = ours(spec), libxml2(spec)
    for text in texts:
        verdict = accepts(simple, text)
        # It gives up on comparing very distant years.
        with suppress(etree.XMLSchemaValidateError):
            # It wrongly refuses white space around dates, durations and INF.
            if verdict not in (theirs(text), theirs(text.strip(" \t\r\n"))):
                assert verdict == second_opinion(spec)(text), (spec, text)
        if verdict:
            value = simple.parse(text, NSMAP)
            assert simple.same(value, simple.parse(simple.format(value, qualify), NSMAP))


def compare_with_facets(rng, spec, rounds):
    simple = ours(spec)

    def is_usable(text):
        if spec["base"] in OFFSETS_MISAPPLIED and re.search(r"[+-]\d\d:|24:", text):
            return False
        return accepts(simple, text)

    for _ in range(rounds):
        texts = filter(is_usable, [samples.text_for(rng, spec, 0) for _ in range(60)])
        compare(samples.with_facet(rng, spec, is_usable), texts)


@pytest.mark.parametrize("base", samples.SHAPES)
def test_built_in_types(base):
    rng, spec = random.Random(base), {"base": base}
    compare(spec, [samples.text_for(rng, spec) for _ in range(400)])
    compare_with_facets(rng, spec, 12)


@pytest.mark.parametrize("seed", range(20))
def test_lists_and_unions(seed):
    rng = random.Random(seed)
    first, second = ({"base": base} for base in rng.sample(MEMBERS, 2))
    union = {"base": "union", "members": (first, second)}
    for spec in (union, {"base": "list", "item": rng.choice([first, union])}):
        compare(spec, [samples.text_for(rng, spec) for _ in range(60)])
        compare_with_facets(rng, spec, 3)


def test_patterns():
    """libxml2 decides which characters an atom takes, and `re` how the atoms combine.

    libxml2's own automata go wrong on many nested or alternative repeats.
    """
    classes = {}
    for atom in samples.ATOMS:
        takes = libxml2({"base": "string", "patterns": (atom,)})
        classes[atom] = f"[{re.escape(''.join(filter(takes, samples.PATTERN_ALPHABET)))}]"
    rng = random.Random(0)
    for _ in range(500):
        tokens = samples.pattern(rng)
        matches = Simple("string", patterns=("".join(tokens),)).matches
        theirs = re.compile("".join(classes.get(token, token) for token in tokens)).fullmatch
        for text in (samples.text_for_pattern(rng) for _ in range(30)):
            assert matches(text) == bool(theirs(text)), ("".join(tokens), text)


def test_blocks():
    for name, ranges in BLOCKS.items():
        edges = [edge for low, high in ranges for edge in (low - 1, low, high, high + 1)]
        legal = [n for n in edges if 31 < n < 0xD800 or 0xDFFF < n < 0xFFFE or 0 < n >> 16 < 17]
        spec = {"base": "string", "patterns": (rf"\p{{Is{name}}}",)}
        texts = [chr(number) for number in legal]
        assert list(map(ours(spec).matches, texts)) == list(map(libxml2(spec), texts)), name


def test_utc_time_accepts_only_valid_text():
    rng, valid = random.Random(0), libxml2({"base": "dateTime"})
    accepted = 0
    for _ in range(5000):
        chars = list(rng.choice(["2000-02-28T20:00:50Z", "1999-12-31T04:59:00.1234Z"]))
        for _ in range(rng.randrange(3)):
            chars[rng.randrange(len(chars))] = rng.choice([*"012469+-:.,TWZ _٣", "", "00"])
        text = "".join(chars)
        if value := utc_time(text):
            accepted += 1
            assert valid(text), text
            assert value == Simple("dateTime").parse(text[:-1] + "+00:00")
    assert accepted > 1000
