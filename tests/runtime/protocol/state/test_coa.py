"""The COA extension, §3.2.1 and §3.2.5."""

from types import MappingProxyType

import pytest
from support.examples import EXAMPLES

import epp_bindings as epp
from epp_bindings import coa


def element_in(name):
    return epp.parse(EXAMPLES[f"coa-1.0/{name}"]).extensions[0]


@pytest.mark.parametrize(
    ("example", "before", "after"),
    [
        ("create", {}, {"KEY1": "value1"}),
        ("update-put", {"K": "v"}, {"K": "v", "KEY1": "value1"}),
        ("update-put", {"KEY1": "old"}, {"KEY1": "value1"}),
        ("update-rem", {"KEY1": "old", "key1": "v"}, {"key1": "v"}),
        ("update-rem", {"K": "v"}, {"K": "v"}),
    ],
)
def test_the_published_commands(example, before, after):
    assert coa.apply(MappingProxyType(before), element_in(f"{example}-command")) == after


def test_rem_comes_before_put():
    assert coa.apply({"a": "1", "b": "2"}, coa.update(put={"a": ""}, rem=["a", "b"])) == {"a": ""}


def test_the_last_value_for_a_key_wins():
    update = coa.update(put=[coa.Attr(key="a", value="1"), coa.Attr(key="a", value="2")])
    assert coa.apply({}, update) == {"a": "2"}


def test_no_element_gives_a_copy():
    current = {"a": "1"}
    result = coa.apply(current, None)
    assert result == current and result is not current


@pytest.mark.parametrize(
    ("element", "code"),
    [(coa.Update(), 2003), (coa.Create(attr=[coa.Attr(key="k" * 51, value="v")]), 2004)],
)
def test_an_element_that_no_builder_checked_is_validated_against_the_rules(element, code):
    with pytest.raises(epp.InvalidFrame) as caught:
        coa.apply({}, element)
    assert caught.value.code == code


def test_inf_data_is_as_published_and_absent_when_there_is_nothing():
    assert coa.inf_data({"KEY1": "value1"}) == element_in("info-response")
    assert coa.inf_data({}) is None
