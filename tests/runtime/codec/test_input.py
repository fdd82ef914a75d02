"""Equivalent forms of a frame read the same, and a hostile one is refused."""

import re
import subprocess
import sys

import pytest
from support.examples import EPP, EXAMPLES, ROOT, VALID, XSD, command_xml, edited

import epp_bindings as epp
from epp_bindings import domain

XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"'
SAMPLES = [
    *("domain-1.0/info-response", "domain-1.0/check-response", "contact-1.0/create-command"),
    *("epp-1.0/greeting", "epp-1.0/login-command", "orgext-1.0/create-two-orgs-command"),
]


def in_text(replacement):
    """Rewrites each plain value, given as its first character and the rest."""
    return lambda text: re.sub(r">([^<&\s])([^<&]*)</", f">{replacement}</", text).encode()


def declared(encoding):
    return lambda text: text.replace("UTF-8", encoding).encode(encoding, "xmlcharrefreplace")


def with_other_prefixes(text):
    text = re.sub(r"(</?|xmlns:)(domain|contact|orgext)\b(?=[:=])", r"\1x\2", text)
    text = re.sub(r"<(/?)(\w+[\s/>])", r"<\1domain:\2", text)
    return text.replace(f'xmlns="{EPP}"', f'xmlns:domain="{EPP}"').encode()


def with_no_prefixes(text):
    text = re.sub(r"xmlns:(domain|contact|orgext)=", "xmlns=", text)
    return re.sub(r"(</?)\w+:", r"\1", text).encode()


def with_hints(text):
    hint = r'\g<0> xsi:schemaLocation="\1 a.xsd"'
    text = re.sub(r'xmlns(?::\w+)?="(urn:[^"]+)"', hint, text)
    return text.replace("<epp ", f"<epp {XSI} ").encode()


SPELLINGS = {
    "str": str,
    "str with a mark": lambda text: "\ufeff" + text,
    "str that declares UTF-16": lambda text: text.replace("UTF-8", "UTF-16"),
    "bytearray": lambda text: bytearray(text.encode()),
    "memoryview": lambda text: memoryview(text.encode()),
    "byte order mark": lambda text: text.encode("utf-8-sig"),
    "no declaration": lambda text: text.partition("?>")[2].encode(),
    **{name: declared(name) for name in ("UTF-16", "UTF-16BE", "ISO-8859-1", "US-ASCII", "GBK")},
    "CRLF": lambda text: text.replace("\n", "\r\n").encode(),
    "CR": lambda text: text.replace("\n", "\r").encode(),
    "one line": lambda text: re.sub(r">\s+<", "><", text).encode(),
    "other prefixes": with_other_prefixes,
    "no prefixes": with_no_prefixes,
    "schemaLocation": with_hints,
    "CDATA": in_text(r"\1<![CDATA[\2]]>"),
    "comments": in_text(r"<!--a-->\1<!--b-->\2"),
    "instructions": in_text(r"\1<?a b?>\2"),
    "true and false": lambda text: re.sub(
        r'(avail|flag)="([01])"', lambda m: f'{m[1]}=" {str(m[2] == "1").lower()} "', text
    ).encode(),
    "padded tokens": lambda text: re.sub(
        r"(<(?:domain:name|domain:period|\w+:id|\w*:?(?:clID|crDate|TRID))\b[^>]*>)([^<]+)",
        "\\1\n\t \\2 \n",
        text,
    ).encode(),
}


@pytest.mark.parametrize("spelling", SPELLINGS)
def test_a_spelling_changes_nothing(spelling):
    originals = [EXAMPLES[name] for name in SAMPLES]
    variants = [SPELLINGS[spelling](data.decode()) for data in originals]
    assert [repr(each) for each in variants] != [repr(each) for each in originals]
    for original, variant in zip(originals, variants, strict=True):
        assert epp.validate(variant) == []
        assert epp.serialize(epp.parse(variant)) == epp.serialize(epp.parse(original))


@pytest.mark.parametrize("read", [epp.parse, epp.parse_command, epp.parse_response])
class TestRefusals:
    @pytest.mark.parametrize(
        ("head", "cause"),
        [
            ("", "declares no encoding"),
            ('<?xml version="1.0" encoding="UTF-8"?>', "declares UTF-8"),
        ],
    )
    def test_a_wrong_encoding_is_named(self, read, head, cause):
        text = head + edited("domain-1.0/info-response").partition("?>")[2]
        if read is epp.parse_response:  # The only one that repairs.
            problems = read(text.encode("latin-1")).problems
        else:
            with pytest.raises(epp.InvalidFrame, match=cause) as caught:
                read(text.encode("latin-1"))
            problems = caught.value.problems
        assert cause in problems[0].message
        assert problems[0].line == 12

    def test_a_doctype(self, read, tmp_path):
        (file := tmp_path / "entity").write_text("ABC-2")
        doctype = f'<!DOCTYPE epp [<!ENTITY e SYSTEM "{file.as_uri()}">]>'
        for head in ("", '\n<?xml version="1.0"?>'):
            with pytest.raises(epp.InvalidFrame) as caught:
                read(head + doctype + command_xml("<logout/>").replace("ABC-1", "&e;"))
            assert (caught.value.code, caught.value.cl_trid) == (2001, None)
            assert "DOCTYPE" in caught.value.message

    @pytest.mark.parametrize("limit", ["max_bytes", "max_depth", "max_attributes"])
    def test_a_limit(self, read, limit):
        with pytest.raises(epp.InvalidFrame, match=limit) as caught:
            read(command_xml("<logout/>").encode(), limits=epp.Limits(**{limit: 2}))
        assert (caught.value.code, caught.value.cl_trid) == (2001, "ABC-1")


def check_of(count, name):
    return command_xml(f"<check><d:check>{f'<d:name>{name}</d:name>' * count}</d:check></check>")


@pytest.mark.parametrize("name", ["", "not a name"], ids=["schema", "rule"])
def test_the_list_of_problems_has_a_limit_and_says_so(name):
    data = check_of(150, name)
    *listed, last = epp.validate(data)
    assert len(listed) == 100
    assert "more than 100 problems" in last.message
    assert len(epp.validate(data, limits=epp.Limits(max_problems=150))) == 150


def test_the_default_limits_take_a_large_check():
    assert len(epp.parse_command(check_of(10_000, "example.com"))[domain.Check].name) == 10_000


@pytest.mark.parametrize("unit", ["<a>{}</a>", "<epp><hello>{}</hello></epp>"])
def test_the_deepest_frame_is_read_or_refused_without_a_crash(unit):
    start, end = unit.split("{}")
    count = 1990 // start.count("<")
    data = f'<epp xmlns="{EPP}"><hello>{start * count}{end * count}</hello></epp>'.encode()
    for strict in (True, False):
        try:
            assert epp.parse(data, strict=strict, limits=epp.Limits(max_depth=2000))
        except epp.InvalidFrame as error:
            assert "too deeply" in error.message


def test_threads_can_race_from_the_first_import():
    script = """
import sys, threading
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
import epp_bindings as epp

frames = [Path(name).read_bytes() for name in sys.argv[1:]]
frames += [data.replace(b"name>", b"nmae>").replace(b"id>", b"id>&") for data in frames]
start = threading.Barrier(8)
sys.setswitchinterval(1e-5)

def outcome(data):
    try:
        return epp.serialize(epp.parse(data))
    except epp.InvalidFrame as error:
        return error.problems

def work(first):
    start.wait()
    return {index: outcome(frames[index]) for index in [*range(first, len(frames)), *range(first)]}

with ThreadPoolExecutor(8) as pool:
    raced = list(pool.map(work, range(0, 40, 5)))
alone = dict(enumerate(map(outcome, frames)))
assert {type(each) for each in alone.values()} == {bytes, list}
assert raced == [alone] * 8
"""
    files = [XSD / "examples" / f"{name}.xml" for name in VALID[::3]]
    subprocess.run([sys.executable, "-c", script, *files], cwd=ROOT / "generated", check=True)
