"""Text to values, and the faults. The expectations are from XML Schema part 2, second edition."""

import math
import pickle
from datetime import UTC, date, datetime, time, timedelta, timezone
from decimal import Decimal

import pytest

from epp_bindings._runtime.values import InvalidValue, Simple, identity, utc_time

UNIT = Simple("token", enumeration=("y", "m"))
BYTES = Simple("list", item=Simple("byte"), max_length=3)
COUNT_OR_UNIT = Simple("union", members=(Simple("int"), UNIT))


def fault(simple, text):
    with pytest.raises(InvalidValue) as caught:
        simple.parse(text)
    return caught.value


@pytest.mark.parametrize(
    ("base", "text", "value"),
    [
        ("anySimpleType", " a\t", " a\t"),
        ("normalizedString", " a\t\r\nb", " a   b"),
        ("token", "\n a \t b\xa0\u2003 ", "a b\xa0\u2003"),
        ("NCName", "实例", "实例"),
        ("boolean", " true\n", True),
        ("boolean", "0", False),
        ("unsignedByte", "+007", 7),
        ("nonNegativeInteger", "-0", 0),
        ("decimal", "-.50", Decimal("-0.50")),
        ("double", "-INF", -math.inf),
        ("float", "0.1", 0.1),
        ("dateTime", " 2000-01-31T22:00:00.0Z\n", datetime(2000, 1, 31, 22, tzinfo=UTC)),
        ("dateTime", "2000-01-31T22:00:00.000001000Z", datetime(2000, 1, 31, 22, 0, 0, 1, UTC)),
        ("date", "2000-02-29", date(2000, 2, 29)),
        ("time", "13:20:00-05:00", time(13, 20, tzinfo=timezone(timedelta(hours=-5)))),
        ("duration", " -P1Y2MT3.5S ", "-P1Y2MT3.5S"),
        ("gMonthDay", "--02-29", "--02-29"),
        ("hexBinary", "0FB7", b"\x0f\xb7"),
        ("base64Binary", "QUI=", b"AB"),
        ("NMTOKENS", " a\n1 ", ["a", "1"]),
    ],
)
def test_ordinary_text_gives_a_plain_value(base, text, value):
    found = Simple(base).parse(text)
    assert (type(found), found) == (type(value), value)


@pytest.mark.parametrize(
    ("base", "texts"),
    [
        ("boolean", ["", "True", "yes", "\xa01"]),
        ("int", ["", "+", "1_000", "٣", "²", "1.0", "1 0", "+-1"]),
        ("decimal", [".", "1e3", "NaN", "Infinity", "1_0", "1,5"]),
        ("double", ["1e", "1e+", "+INF", "inf", "nan", "-NaN", "0x1"]),
        ("date", ["1900-02-29", "0000-01-01", "02000-01-01", "20000101", "2000-W01-1"]),
        ("time", ["24:00:01", "24:00:00.1", "12:00", "23:59:60", "12:00:00+14:01", "12:00:00z"]),
        ("duration", ["P", "PT", "P1YT", "P1S", "P1.5D", "PT1.S", "PT.5S", "P-1D", "P1M1Y"]),
        ("gMonth", ["--13", "--01--"]),
        ("hexBinary", ["0", "00 00", "éé"]),
        ("base64Binary", ["QQ", "QR==", "QQ==QQ==", "QU!JD", "é"]),
        ("language", ["", "en_GB", "abcdefghi", "en-"]),
        ("anyURI", ["%", "a#b#c", ":a", "http://a:b/", "a?["]),
        ("NCName", ["a:b", "1a", "\u0132", ""]),
        ("QName", ["undeclared:a", ":a", "a:", "a:b:c"]),
        ("ENTITY", ["a"]),
    ],
)
def test_malformed_text(base, texts):
    assert [fault(Simple(base), text).code for text in texts] == [2005] * len(texts)


@pytest.mark.parametrize(
    ("simple", "text", "report"),
    [
        (Simple("token", max_length=2), "😀bc", ("at most 2 characters", "3 characters", "😀bc")),
        (Simple("token", min_length=1), " ", ("at least 1 character", "0 characters", "")),
        (Simple("hexBinary", length=2), "00", ("exactly 2 bytes", "1 byte", b"\0")),
        (Simple("NMTOKENS"), "", ("at least 1 item", "0 items", [])),
        (UNIT, "d", ("one of y, m", None, "d")),
        (Simple("byte"), "128", ("at most 127", None, 128)),
        (Simple("int", min_exclusive="0"), "0", ("more than 0", None, 0)),
        (
            Simple("decimal", total_digits=2),
            "0.001",
            ("at most 2 digits", "3 digits", Decimal("0.001")),
        ),
        (
            Simple("decimal", fraction_digits=1),
            "1.250",
            ("at most 1 decimal place", "2 decimal places", Decimal("1.25")),
        ),
        (
            Simple("date", max_inclusive="2000-01-01"),
            "2000-01-02",
            ("2000-01-01 or earlier", None, date(2000, 1, 2)),
        ),
        (BYTES, "1 2 3 4", ("at most 3 items", "4 items", [1, 2, 3, 4])),
        (BYTES, "1 200 3", ("at most 127 for each item", "a fault in item 2", [1, 200, 3])),
        (BYTES, "200 x", ("at most 127 for each item", "a fault in item 1", None)),
        (COUNT_OR_UNIT, "d", ("a whole number, or one of y, m", None, "d")),
    ],
)
def test_a_value_out_of_range_is_explained_and_still_typed(simple, text, report):
    error = pickle.loads(pickle.dumps(fault(simple, text)))
    assert (error.code, error.expected, error.detail, error.value) == (2004, *report)


def test_only_textual_types_give_a_value_for_malformed_text():
    assert fault(Simple("language"), " en_GB ").value == "en_GB"
    assert fault(Simple("int"), "x").value is None


@pytest.mark.parametrize(
    "simple",
    [UNIT, BYTES, COUNT_OR_UNIT, Simple("token", patterns=("a",)), Simple("QName")]
    + [Simple(base) for base in ("dateTime", "decimal", "double", "hexBinary", "base64Binary")],
)
def test_a_fault_never_quotes_the_text(simple):
    error = fault(simple, "sesame:sesame")
    assert "sesame" not in f"{error} {error!r} {error.__context__!r}"


def test_every_pattern_must_match():
    simple = Simple("token", patterns=("[a-z]+", ".{2}"))
    assert [simple.matches(text) for text in ("ab", "a1", "abc")] == [True, False, False]
    assert (fault(simple, "abc").code, fault(simple, "abc").value) == (2005, "abc")


def test_matches_applies_the_built_in_rule_too():
    simple = Simple("language", patterns=("e.*",))
    assert [simple.matches(text) for text in ("en", "de", "e_")] == [True, False, False]


def test_known_holds_only_what_every_facet_allows():
    assert Simple("boolean").known == {"1": True, "0": False, "true": True, "false": False}
    assert Simple("boolean", patterns=("[a-z]+",)).known == {"true": True, "false": False}
    assert Simple("token", enumeration=("a", "bb"), max_length=1).known == {"a": "a"}
    assert Simple("byte", enumeration=("0", "9"), max_exclusive="9").known == {"0": 0}
    assert Simple("token").known == Simple("QName", enumeration=("a",)).known == {}


def test_qualified_names():
    simple = Simple("QName", enumeration=("{urn:p}a",))
    assert simple.parse("x:a", {"x": "urn:p"}) == simple.parse("a", {None: "urn:p"}) == "{urn:p}a"
    assert fault(simple, "a").code == 2004
    assert Simple("QName").parse("xml:lang") == "{http://www.w3.org/XML/1998/namespace}lang"
    assert Simple("list", item=Simple("union", members=(UNIT, simple))).needs_namespaces
    assert not COUNT_OR_UNIT.needs_namespaces


def test_integers_stop_at_4000_digits():
    integer = Simple("integer")
    assert integer.parse("0" * 9000 + "9" * 4000) == 10**4000 - 1
    assert (fault(integer, "9" * 4001).code, fault(integer, "9" * 4001).value) == (2004, None)


@pytest.mark.parametrize(
    ("base", "text", "bound", "verdict"),
    [
        ("duration", "P1M", "P27D", ">"),
        ("duration", "P1M", "P28D", "open"),
        ("duration", "P1M", "P31D", "open"),
        ("duration", "P1M", "P32D", "<"),
        ("duration", "P1Y", "P365D", "open"),
        ("duration", "P1Y", "P367D", "<"),
        ("duration", "-PT0.2S", "-PT0.1S", "<"),
        ("dateTime", "2000-01-15T12:00:00", "2000-01-16T12:00:00Z", "<"),
        ("dateTime", "2000-01-16T12:00:00", "2000-01-16T12:00:00Z", "open"),
        ("dateTime", "2000-01-01T00:00:00.0000001Z", "2000-01-01T00:00:00Z", ">"),
        ("dateTime", "2000-01-01T24:00:00Z", "2000-01-02T01:00:00+01:00", "="),
        ("date", "10001-01-01", "10000-12-31", ">"),
        ("time", "24:00:00", "00:00:00", "="),
        ("time", "12:00:00+02:00", "11:00:00Z", "<"),
        ("gYear", "2000+02:00", "2000Z", "<"),
        ("gYear", "2000+02:00", "2000", "open"),
        ("float", "0.99999999999", "1", "="),
        ("double", "0.99999999999", "1", "<"),
    ],
)
def test_order(base, text, bound, verdict):
    def passes(**facet):
        try:
            return Simple(base, **facet).parse(text) is not None
        except InvalidValue:
            return False

    verdicts = {(True, True): "=", (True, False): ">", (False, True): "<", (False, False): "open"}
    assert verdicts[passes(min_inclusive=bound), passes(max_inclusive=bound)] == verdict
    assert passes(min_exclusive=bound) == (verdict == ">")
    assert passes(max_exclusive=bound) == (verdict == "<")


@pytest.mark.parametrize(
    ("base", "one", "other", "equal"),
    [
        ("decimal", "1.0", "01", True),
        ("double", "NaN", "NaN", True),
        ("hexBinary", "ab", "AB", True),
        ("duration", "P1Y1D", "P12MT24H", True),
        ("duration", "P1M", "P30D", False),
        ("gDay", "---01Z", "---01+00:00", True),
        ("date", "2000-01-01", "2000-01-01Z", False),
        ("dateTime", "2000-01-01T01:00:00+01:00", "2000-01-01T00:00:00Z", True),
        ("dateTime", "10000-01-01T00:00:00Z", "10001-01-01T00:00:00Z", False),
    ],
)
def test_equality_is_in_the_value_space(base, one, other, equal):
    simple = Simple(base)
    assert simple.same(simple.parse(one), simple.parse(other)) == equal


def test_identity_tells_types_apart():
    values = [True, 1, 1.0, "1", b"1", [1], [True], date(2000, 1, 1), datetime(2000, 1, 1)]
    assert len(set(map(identity, values))) == len(values)
    assert identity(1) == identity(Decimal("1.0"))


@pytest.mark.parametrize(
    "text",
    [
        "",
        "2000-01-31T22:00:00",
        "2000-01-31T22:00:00Z ",
        "2000-01-31T22:00:00.Z",
        "2000-01-31T22:00:00,5Z",
        "2000-01-31T22:00:00.٣Z",
        "2000-01-31T22:00:00.5+01Z",
        "2000-01-31T22:00:00.1234567Z",
        "2000-01-31 22:00:00Z",
        "2000-01-31T24:00:00Z",
        "2000-01-31T+2:00:00Z",
        "2000-01-31T22:Z\0:00Z",
        "2000-02-30T22:00:00Z",
    ],
)
def test_utc_time_leaves_other_forms_alone(text):
    assert utc_time(text) is None
