"""Any Python value that we write is valid for libxml2, and reads back the same."""

from datetime import datetime, timedelta, timezone

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from runtime.values.oracles import libxml2, ours

from epp_bindings._runtime.values import UnwritableValue, identity

ZONES = st.integers(-14 * 60, 14 * 60).map(lambda minutes: timezone(timedelta(minutes=minutes)))
VALUES = {
    "boolean": st.booleans(),
    "long": st.integers(-(2**63), 2**63 - 1),
    "decimal": st.decimals(-(10**9), 10**9, places=8),
    "double": st.floats(),
    "dateTime": st.datetimes(datetime(2, 1, 1), datetime(9998, 1, 1), timezones=ZONES),
    "date": st.dates(),
    "time": st.times(timezones=st.none() | ZONES),
    "hexBinary": st.binary(min_size=1),
    "base64Binary": st.binary(min_size=1),
}
thorough = settings(deadline=None, database=None, derandomize=True, max_examples=60)


def check(spec, value):
    simple = ours(spec)
    text = simple.format(value)
    assert libxml2(spec)(text)
    assert identity(simple.parse(text)) == identity(value)
    assert simple.format(simple.parse(text)) == text


@pytest.mark.parametrize("base", VALUES)
@thorough
@given(data=st.data())
def test_values_and_lists_of_them(base, data):
    check({"base": base}, data.draw(VALUES[base]))
    check({"base": "list", "item": {"base": base}}, data.draw(st.lists(VALUES[base], max_size=3)))


@thorough
@given(st.permutations(["boolean", "long", "date", "dateTime"]), st.data())
def test_a_union_keeps_the_type_of_its_value(bases, data):
    spec = {"base": "union", "members": tuple({"base": base} for base in bases)}
    check(spec, data.draw(st.one_of(*(VALUES[base] for base in bases))))


@thorough
@given(st.sampled_from(["string", "normalizedString", "token"]), st.text("a \t\n\r\xa0\u2003"))
def test_text_is_refused_just_when_reading_would_change_it(base, text):
    simple = ours({"base": base})
    if simple.parse(text) == text:
        assert simple.format(text) == text
    else:
        with pytest.raises(UnwritableValue):
            simple.format(text)
