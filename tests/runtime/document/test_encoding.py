"""A frame reads the same in any encoding, and a wrong one is named."""

import codecs

import pytest

from epp_bindings._runtime.base.errors import InvalidFrame
from epp_bindings._runtime.base.limits import DEFAULT_LIMITS
from epp_bindings._runtime.document import open_document

UNICODE = ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"]
LEGACY = [
    ("ISO-8859-1", "latin-1", "Åse"),
    ("iso-8859-15", "iso8859-15", "€"),
    ("windows-1252", "cp1252", "“€”"),
    ("windows-874", "cp874", "ไทย"),
    ("KOI8-R", "koi8-r", "Жук"),
    ("Shift_JIS", "shift_jis", "表ゾ"),
    ("ISO-2022-JP", "iso2022_jp", "実例"),
    ("GB18030", "gb18030", "实例"),
    ("Big5", "big5", "實例"),
    ("EUC-KR", "euc_kr", "한국"),
    ("US-ASCII", "ascii", "plain"),
    ("UTF8", "utf-8", "é"),
    ("UTF-7", "utf-7", "é"),
    ("IBM037", "cp037", "é"),
    ("IBM1026", "cp1026", "ş"),
]


def declare(name):
    return f'<?xml version="1.0" encoding="{name}"?>\n'


def read(data):
    root, problems = open_document(data, DEFAULT_LIMITS)
    assert not problems
    return root.text


def refusal(data):
    with pytest.raises(InvalidFrame) as caught:
        open_document(data, DEFAULT_LIMITS)
    assert caught.value.__context__ is None
    assert caught.value.__cause__ is None
    (problem,) = caught.value.problems
    assert problem.code == 2001
    return problem


@pytest.mark.parametrize("codec", UNICODE)
@pytest.mark.parametrize("head", ["", "\n", "\ufeff", "\ufeff" + declare("ISO-8859-1")])
def test_unicode_with_and_without_a_mark(codec, head):
    assert read(f"{head}<a>é实😀</a>".encode(codec)) == "é实😀"


@pytest.mark.parametrize("codec", UNICODE[1:])
def test_wide_encodings_declared_without_a_mark(codec):
    assert read(f"{declare(codec[:6])}<a>é</a>".encode(codec)) == "é"


@pytest.mark.parametrize(("codec", "size"), [("utf-32-be", 60), ("utf-16-be", 0x3C0062)])
def test_a_start_that_equals_the_size_is_no_length_header(codec, size):
    text = "x" * (size // len("x".encode(codec)) - 7)
    assert read(f"<b>{text}</b>".encode(codec)) == text


@pytest.mark.parametrize(("name", "codec", "text"), LEGACY)
def test_declared_encodings(name, codec, text):
    assert read(f"{declare(name)}<a>{text}</a>".encode(codec)) == text


@pytest.mark.parametrize("head", [declare("UTF-16"), declare("latin1"), "\ufeff" + declare("x")])
def test_a_str_is_already_decoded(head):
    assert read(f"{head}<a>é实</a>") == "é实"


@pytest.mark.parametrize(
    "name",
    [
        "unicode_escape",
        "raw_unicode_escape",
        "idna",
        "punycode",
        "rot13",
        "hex",
        "zlib",
        "cp9999",
        "undefined",
        "charmap",
        "utf-8-sig",
        "mbcs",
        "klingon",
    ],
)
def test_only_character_sets_are_accepted(name):
    problem = refusal(f"{declare(name)}<a/>".encode())
    assert f"{name}, which is not a known" in problem.message
    assert (problem.line, problem.found) == (1, name)


@pytest.mark.parametrize(
    ("data", "cause", "line"),
    [
        (b"<a>\n\xe9</a>", "declares no encoding, which means UTF-8", 2),
        (declare("UTF-8").encode() + b"<a>\r\n\r\xe9</a>", "declares UTF-8, but", 4),
        (declare("US-ASCII").encode() + b"<a>\xc3\xa9</a>", "declares US-ASCII, but", 2),
        (declare("UTF-16").encode() + b"<a/>", "UTF-16, but is not written in it", 1),
        (declare("IBM037").encode() + b"<a/>", "IBM037, but is not written in it", 1),
        (codecs.BOM_UTF8 + b"<a>\xe9</a>", "byte order mark says UTF-8", 1),
        (codecs.BOM_UTF16_LE + b"<a/>", "byte order mark says UTF-16LE", 1),
        ("<a>\n</a>".encode("utf-16")[:-1], "byte order mark says UTF-16", 2),
        (codecs.BOM_UTF8 * 2 + b"<a/>", "two byte order marks", 1),
        ("<a>\n\udce9</a>", "lone surrogate", 2),
        (b"<a>\n\0</a>", "NUL", 2),
        (b"<a/>\0", "NUL", 1),
        ("<a>b</a>".encode("utf-16-le").decode(), "looks like UTF-16", 1),
        (b"\0\0\0\x08<a/>", "length header", 1),
        (b"\0\0\1\xf0<a>cut short", "length header", 1),
        (b"\0\0\0\x3c<a>" + b"x" * 49 + b"</a>", "length header", 1),
        (b"\0\0\0\x0e" + "<a/>".encode("utf-16"), "length header", 1),
        ("\0\0\0\x08<a/>", "length header", 1),
    ],
)
def test_the_cause_and_line_are_named(data, cause, line):
    problem = refusal(data)
    assert cause in problem.message
    assert problem.line == line


@pytest.mark.parametrize(
    ("name", "codec"),
    [(codec[:6].rstrip("-"), codec) for codec in UNICODE] + [one[:2] for one in LEGACY],
)
def test_a_doctype_is_refused_in_any_encoding(name, codec):
    text = f'{declare(name)}<!-- c -->\n<!DOCTYPE a [<!ENTITY e "x">]><a>&e;</a>'
    problem = refusal(text.encode(codec))
    assert (problem.found, problem.line) == ("a DOCTYPE", 3)


def test_a_doctype_that_utf7_hides_is_refused():
    assert refusal(declare("UTF-7").encode() + b"+ADwAIQ-DOCTYPE a><a/>").found == "a DOCTYPE"
