"""RFC 8544 §4.2.1 and §4.2.5."""

from types import MappingProxyType

import pytest
from support.examples import EXAMPLES

import epp_bindings as epp
from epp_bindings import orgext

ONE = {"reseller": "reseller1523"}
TWO = {**ONE, "privacyproxy": "proxy2935"}
OTHERS = {"reseller": "old1", "privacyproxy": "old2"}


def element_in(name):
    return epp.parse(EXAMPLES[f"orgext-1.0/{name}"]).extensions[0]


@pytest.mark.parametrize(
    ("example", "before", "after"),
    [
        ("create-one-org", {}, ONE),
        ("create-two-orgs", {}, TWO),
        ("update-add-one", {}, ONE),
        ("update-add-two", {"dns-operator": "dns1"}, {"dns-operator": "dns1", **TWO}),
        ("update-rem-one", TWO, {"privacyproxy": "proxy2935"}),
        ("update-rem-two", OTHERS, {}),
        ("update-chg-one", OTHERS, {**OTHERS, **ONE}),
        ("update-chg-two", OTHERS, TWO),
    ],
)
def test_the_published_commands(example, before, after):
    assert orgext.apply(MappingProxyType(before), element_in(f"{example}-command")) == after


def test_all_three_parts_at_once():
    update = orgext.update(add={"own": "a1"}, rem=ONE, chg={"privacyproxy": "b2"})
    assert orgext.apply(TWO, update) == {"privacyproxy": "b2", "own": "a1"}


@pytest.mark.parametrize(
    "parts",
    [
        {"add": {"new": "x1", "reseller": "x2"}},
        {"add": ONE},
        {"rem": {"reseller": "", "absent": ""}},
        {"rem": {"reseller": "another"}},
        {"rem": {"Reseller": ""}},
        {"chg": {"reseller": "x1", "absent": "x2"}},
        {"add": {"reseller": "x1"}, "rem": {"reseller": ""}},
        {"add": {"new": "x1"}, "rem": {"new": ""}},
        {"add": {"new": "x1"}, "chg": {"new": "x2"}},
        {"rem": {"reseller": ""}, "chg": {"reseller": "x1"}},
    ],
)
def test_a_conflict_is_2305_and_changes_nothing(parts):
    current, update = dict(TWO), orgext.update(**parts)
    with pytest.raises(epp.EppError) as caught:
        orgext.apply(current, update)
    assert (caught.value.code, current, update) == (2305, TWO, orgext.update(**parts))


def test_a_mismatch_does_not_reveal_the_holder():
    with pytest.raises(epp.EppError) as caught:
        orgext.apply(ONE, orgext.update(rem={"reseller": "guess"}))
    assert "reseller1523" not in str(caught.value)


@pytest.mark.parametrize(
    "element",
    [
        orgext.create({"new": "stranger"}),
        orgext.update(add={"new": "stranger"}),
        orgext.update(chg={"reseller": "stranger"}),
    ],
)
def test_an_unknown_organization_is_2303(element):
    with pytest.raises(epp.EppError, match="stranger") as caught:
        orgext.apply(ONE, element, known=set())
    assert caught.value.code == 2303
    assert "stranger" in orgext.apply(ONE, element, known={"stranger"}).values()


def test_an_organization_that_has_gone_can_still_be_removed():
    assert orgext.apply(ONE, orgext.update(rem=ONE), known=()) == {}


def test_no_element_gives_a_copy():
    result = orgext.apply(ONE, None)
    assert result == ONE and result is not ONE


def test_an_element_that_no_builder_checked_is_validated_against_the_rules():
    update = orgext.Update(add=orgext.AddRemChg(id=[orgext.OrgId(role="reseller")]))
    with pytest.raises(epp.InvalidFrame) as caught:
        orgext.apply({}, update)
    assert caught.value.code == 2003


def test_inf_data_is_as_published():
    assert orgext.inf_data(TWO) == element_in("info-response-two-orgs")
    assert orgext.inf_data({}) == element_in("info-response-no-orgs")
