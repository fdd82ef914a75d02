"""The runtime's checks, on the values that the specifications decide."""

import ipaddress
import itertools

import pytest

from epp_bindings import contact, domain, orgext
from epp_bindings._runtime.protocol.checks import general, internet, protocol

LONGEST = ".".join(["a" * 63] * 3 + ["a" * 61])


@pytest.mark.parametrize(
    "name",
    [
        "com",
        "3com.com",
        "EXAMPLE.Org",
        "a--b.org",
        "xn--fsq270a.xn--fiqs8s",
        "1.e164.arpa",
        LONGEST,
    ],
)
def test_a_name_is_well_formed(name):
    assert internet.host_name(name) is None


@pytest.mark.parametrize(
    ("name", "flaw"),
    [
        ("", "has an empty label"),
        (".org", "has an empty label"),
        ("a.org.", "ends with a dot"),
        ("a b.org", "contains ' '"),
        ("*.a.org", "contains '*'"),
        ("a.org\n", "contains '\\n'"),
        ("a-.org", "begins or ends with a hyphen"),
        ("a.-org", "begins or ends with a hyphen"),
        ("\u212a.org", "is not ASCII"),
        ("192.0.2.1", "ends in a label of digits"),
        ("a" * 64 + ".org", "has a label longer than 63 characters"),
        (LONGEST + "a", "is longer than 253 characters"),
    ],
)
def test_a_name_is_malformed(name, flaw):
    assert internet.host_name(name).endswith(flaw)


def test_the_quick_test_of_names_agrees_with_the_full_one():
    for letters in itertools.product("a1-.", repeat=6):
        name = "".join(letters)
        # The fast check never accepts capitals.
        assert bool(internet.host_name(name)) == bool(internet.host_name(name.upper())), name


@pytest.mark.parametrize(
    ("name", "passes"),
    [
        ("straße.de", True),
        ("实例.example", True),
        ("é_.org", False),
        ("é.a_b", False),
        ("é.", False),
    ],
)
def test_u_labels_can_be_allowed(name, passes):
    assert (internet.host_name(name, u_labels=True) is None) == passes


def test_ipv4_agrees_with_the_standard_library():
    octets = [*map(str, range(300)), "", "00", "01", "1.1", "+1", " 1", "1\n", "\u0663", "0x1"]
    for text in (form.format(each) for each in octets for form in ("{}.0.0.0", "0.0.0.{}")):
        try:
            valid = bool(str(ipaddress.IPv4Address(text)))
        except ValueError:
            valid = False
        assert (internet.ip_address(text, "v4") is None) == valid, text


@pytest.mark.parametrize(
    ("address", "passes"),
    [
        ("2001:DB8:0:0:8:800:200C:417A", True),
        ("FF01::101", True),
        ("::FFFF:129.144.52.38", True),
        ("2001:db8::1::2", False),
        ("2001:db8::/32", False),
        ("fe80::1%eth0", False),
        ("[::1]", False),
    ],
)
def test_ipv6(address, passes):
    assert (internet.ip_address(address, "v6") is None) == passes


def test_each_pair_of_domain_statuses():
    actions = ["Create", "Delete", "Renew", "Transfer", "Update"]
    pending = [f"pending{action}" for action in actions]
    prohibited = [f"{who}{each}Prohibited" for who in ("client", "server") for each in actions[1:]]
    others = ["clientHold", "serverHold", "inactive", *pending, *prohibited]
    refused = {frozenset(("ok", other)) for other in others}
    refused |= {frozenset(pair) for pair in itertools.combinations(pending, 2)}
    refused |= {frozenset((each, f"pending{each[6:-10]}")) for each in prohibited}
    pairs = itertools.permutations(["ok", *others], 2)
    assert {frozenset(pair) for pair in pairs if protocol.compatible_statuses(pair)} == refused


@pytest.mark.parametrize("value", ["", 0, ["a"], True, contact.E164(""), domain.Chg(registrant="")])
def test_a_value_is_given(value):
    assert general.any_given(None, value) is None


@pytest.mark.parametrize(
    "value", [None, False, [], (), domain.Chg(), domain.AddRem(ns=domain.Ns())]
)
def test_a_value_is_not_given(value):
    assert general.any_given(None, value)


def test_emptiness_is_of_the_text_where_there_is_text():
    assert general.not_empty(orgext.OrgId("", role="reseller"))
    assert general.not_empty(orgext.OrgId("r1", role="reseller")) is None


def test_uniqueness_is_by_value():
    tech, admin = domain.Contact("c-1", type="tech"), domain.Contact("c-1", type="admin")
    assert general.unique([tech, admin, 1, "1", None]) is None
    assert general.unique([tech, admin, domain.Contact("c-1", type="tech")])
    assert general.unique(["a", "b", "a"]) == "'a' is given twice"
