"""Values to text, and what values remember."""

import copy
import enum
import math
import pickle
from datetime import UTC, date, datetime, time, timedelta, timezone
from decimal import Decimal

import pytest

from epp_bindings._runtime.values import (
    Simple,
    UnwritableValue,
    format_time,
    keep,
    note_of,
    plain,
    spelling,
)

EAST = timezone(timedelta(hours=2))
Unit = enum.Enum("Unit", {"YEAR": "y"}, type=str)
Code = enum.Enum("Code", {"OK": 1000}, type=int)


def union(*members, **facets):
    members = tuple(Simple(one) if isinstance(one, str) else one for one in members)
    return Simple("union", members=members, **facets)


@pytest.mark.parametrize(
    ("simple", "value", "text"),
    [
        (Simple("token"), Unit.YEAR, "y"),
        (Simple("token", max_length=1, enumeration=("a",)), "unlisted", "unlisted"),
        (Simple("string"), " <&\n", " <&\n"),
        (Simple("byte"), Code.OK, "1000"),
        (Simple("boolean"), True, "1"),
        (Simple("boolean", patterns=("true|false",)), False, "false"),
        (Simple("decimal"), Decimal("1E+3"), "1000"),
        (Simple("decimal"), Decimal("1.0E-7"), "0.00000010"),
        (Simple("decimal"), 5, "5"),
        (Simple("double"), -math.inf, "-INF"),
        (Simple("float"), math.nan, "NaN"),
        (Simple("dateTime"), datetime(2000, 1, 1, 1, tzinfo=EAST), "1999-12-31T23:00:00Z"),
        (Simple("dateTime"), datetime(9, 1, 1, 0, 0, 0, 500, UTC), "0009-01-01T00:00:00.0005Z"),
        (Simple("time"), time(10, tzinfo=UTC), "10:00:00Z"),
        (Simple("time"), time(10, tzinfo=timezone(timedelta(seconds=30))), "09:59:30Z"),
        (Simple("hexBinary"), b"\xab", "AB"),
        (Simple("base64Binary"), b"\0" * 60, "A" * 80),
        (Simple("list", item=Simple("int")), [1, 2], "1 2"),
        (union("int", "boolean"), True, "true"),
        (union("boolean", "int"), True, "1"),
        (union("boolean", "int"), 1, "01"),
        (union("date", "dateTime"), datetime(2000, 1, 1, tzinfo=UTC), "2000-01-01T00:00:00Z"),
    ],
)
def test_our_spelling(simple, value, text):
    written = simple.format(value)
    assert (type(written), written) == (str, text)


@pytest.mark.parametrize(
    ("simple", "value", "found"),
    [
        (Simple("string"), b"sesame", "a bytes"),
        (Simple("string"), None, "None"),
        (Simple("int"), True, "a bool"),
        (Simple("int"), keep(Decimal(5), text="5"), "a Decimal"),
        (Simple("boolean"), 1, "an int"),
        (Simple("decimal"), 1.5, "a float"),
        (Simple("decimal"), Decimal("NaN"), "an infinity or NaN"),
        (Simple("decimal"), Decimal("1E+999999999"), "a longer one"),
        pytest.param(Simple("integer"), 10**4000, "a longer one", id="huge"),
        (Simple("date"), keep(datetime(2000, 1, 1, tzinfo=UTC), note=1), "a datetime"),
        (Simple("dateTime"), date(2000, 1, 1), "a date"),
        (Simple("dateTime"), datetime(2000, 1, 1), "a naive datetime"),
        (Simple("dateTime"), datetime.min.replace(tzinfo=EAST), "one out of range"),
        (Simple("normalizedString"), "sesame\n", "a tab or line end"),
        (Simple("token"), " sesame", "a leading or trailing space"),
        (Simple("string", white_space="collapse"), "a  sesame", "several spaces in a row"),
        (Simple("NMTOKENS"), "sesame", "a str"),
        (Simple("NMTOKENS"), ["a sesame"], "an item with white space"),
        (Simple("NMTOKENS"), [""], "an empty item"),
        (Simple("QName"), "p:sesame", "other text"),
        (union("int", "date"), "sesame", "a str"),
        (union("int", "dateTime"), datetime(2000, 1, 1), "a naive datetime"),
        (union("token", "string"), "sesame ", "a leading or trailing space"),
    ],
)
def test_what_cannot_be_written(simple, value, found):
    with pytest.raises(UnwritableValue) as caught:
        simple.format(value)
    assert caught.value.found == found
    assert "sesame" not in repr(caught.value)


def test_format_time():
    assert format_time(datetime(2000, 1, 1, 0, 0, 10, tzinfo=UTC)) == "2000-01-01T00:00:10Z"
    assert format_time(datetime(2000, 1, 1, 2, 0, 0, 250000, EAST)) == "2000-01-01T00:00:00.25Z"
    assert format_time(Simple("dateTime").parse("2000-01-01T00:00:00")) == "2000-01-01T00:00:00"
    for value in (datetime(2000, 1, 1), date(2000, 1, 1), "2000-01-01T00:00:00Z"):
        with pytest.raises(UnwritableValue):
            format_time(value)


def test_qualified_names_get_their_prefix_from_the_caller():
    qualify = {"{urn:p}a": "p:a"}.__getitem__
    assert Simple("QName").format("{urn:p}a", qualify) == "p:a"
    assert Simple("QName").format("a", qualify) == "a"
    assert Simple("list", item=union("int", "QName")).format([1, "{urn:p}a"], qualify) == "1 p:a"


REMEMBERED = [
    (Simple("dateTime"), "2000-01-01T02:00:00+02:00", datetime(2000, 1, 1, 2, tzinfo=EAST)),
    (Simple("dateTime"), "2000-01-01T00:00:00+00:00", datetime(2000, 1, 1, tzinfo=UTC)),
    (Simple("dateTime"), "2000-01-01T00:00:00", datetime(2000, 1, 1)),
    (Simple("dateTime"), "2000-01-01T00:00:00.0000019Z", datetime(2000, 1, 1, 0, 0, 0, 1, UTC)),
    (Simple("dateTime"), "1999-12-31T24:00:00Z", datetime(2000, 1, 1, tzinfo=UTC)),
    (Simple("dateTime"), "9999-12-31T24:00:00Z", datetime.max.replace(tzinfo=UTC)),
    (Simple("dateTime"), "-0001-01-01T00:00:00+02:00", datetime.min.replace(tzinfo=EAST)),
    (Simple("date"), "2000-01-01Z", date(2000, 1, 1)),
    (Simple("date"), "10000-01-01", date.max),
    (Simple("time"), "24:00:00", time()),
    (Simple("int", patterns=(r"\d{3}",)), "007", 7),
    (Simple("decimal", patterns=(r"\.\d",)), ".5", Decimal("0.5")),
    (Simple("double"), "1E3", 1000.0),
    (Simple("hexBinary"), "ab", b"\xab"),
    (Simple("base64Binary"), "QU JD", b"ABC"),
    (union("boolean", "int"), "+1", 1),
    (union(Simple("string", patterns=(r"\d",)), "int"), " 5", 5),
]


@pytest.mark.parametrize(("simple", "text", "bare"), REMEMBERED)
def test_a_value_remembers_what_python_would_lose(simple, text, bare):
    value = simple.parse(text)
    copies = [pickle.loads(pickle.dumps(value, protocol)) for protocol in (0, 2, 5)]
    for one in (value, copy.copy(value), copy.deepcopy(value), keep(value, note=1), *copies):
        assert isinstance(one, type(bare))
        assert (one, hash(one), repr(one), f"{one}") == (bare, hash(bare), repr(bare), f"{bare}")
        assert simple.format(one) == spelling(one) == text
    assert type(plain(value)) is type(bare)


def test_a_derived_value_forgets_the_text():
    simple = Simple("dateTime")
    moment = simple.parse("2000-01-01T00:00:00+00:00")
    assert simple.format(moment + timedelta(days=1)) == "2000-01-02T00:00:00Z"
    assert format_time(moment.replace(year=2001)) == "2001-01-01T00:00:00Z"
    assert format_time(moment.astimezone(UTC)) == "2000-01-01T00:00:00Z"
    day, number = Simple("date").parse("2000-01-01Z"), keep(7, text="007")
    derived = [day.replace(day=2), day + timedelta(0), +number, +keep(Decimal(1), text="1.")]
    assert [spelling(one) for one in derived] == [None] * 4


def test_remembered_text_is_used_only_where_it_means_the_value():
    assert Simple("base64Binary").format(Simple("hexBinary").parse("abcd")) == "q80="
    assert Simple("int").format(keep(7, text="8")) == "7"
    flags = Simple("list", item=Simple("boolean"), patterns=("true 0|1",))
    value = flags.parse("true  0")
    assert flags.format(value) == "true 0"
    value.pop()
    assert flags.format(value) == "1"


def test_a_long_decimal_is_written_back():
    text = "0." + "0" * 10_000 + "1"
    assert Simple("decimal").format(Simple("decimal").parse(text)) == text


@pytest.mark.parametrize("value", ["a", 0, 1.5, b"", Decimal(1), date.min, time(), datetime.min])
def test_a_note_travels_with_its_value(value):
    noted = pickle.loads(pickle.dumps(keep(value, note=("any", "thing"))))
    assert (noted, repr(noted), note_of(noted)) == (value, repr(value), ("any", "thing"))
    assert (note_of(value), spelling(noted)) == (None, None)


def test_a_bool_or_list_takes_no_note():
    items = [1]
    assert keep(items, note=1) == items
    assert note_of(keep(False, note=1)) == 1
    assert not keep(False, note=1)
