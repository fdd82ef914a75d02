"""Dicts that were edited, damaged or made by hand."""

import copy
from decimal import Decimal
from functools import reduce

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support.examples import DOMAIN

import epp_bindings as epp
from epp_bindings import domain

NAME = "/domain:info/name"


def info(**changes):
    return {"#format": 1, "domain:info": {"@xmlns:domain": DOMAIN, "name": "a.example", **changes}}


def changed(key, value):
    return info(**{key: value})


def endless():
    data = info()
    data["domain:info"]["name"] = data["domain:info"]
    return data


FAULTS = {
    "JSON text": ('{"#format": 1}', "/", "got str; expected a dict"),
    "no format": ({"epp": {}}, "/#format", '"#format": 1'),
    "format as bool": ({**info(), "#format": True}, "/#format", '"#format": 1'),
    "later format": ({**info(), "#format": 2}, "/#format", "newer epp-gen"),
    "odd reading": ({**info(), "#read": ["raw"]}, "/#read", "can only be"),
    "no root": ({"#format": 1}, "/", "has none"),
    "two roots": ({**info(), "id": 7}, "/", "has 'domain:info', 'id'"),
    "number": (info(name=7), NAME, "got int; expected a str or a dict"),
    "null": (info(name=None), NAME, "got None"),
    "list in a list": (info(name=["a.example", []]), f"{NAME}[2]", "got list"),
    "key of another type": (info(name={1: "a"}), NAME, "a str as each key"),
    "attribute": (info(name={"@hosts": True}), f"{NAME}/@hosts", "got bool"),
    "markup as a key": (changed("a/><b", ""), "/domain:info/a/><b", "XML name"),
    "markup as an attribute": (changed('@a="" b', ""), '/domain:info/@a="" b', "XML name"),
    "line end in a key": (changed("a\nb", ""), r"/domain:info/a\nb", "XML name"),
    "misspelled marker": (info(name={"#txt": "a"}), f"{NAME}/#txt", "XML name"),
    "undeclared prefix": (changed("x:a", ""), "/domain:info/x:a", '"@xmlns:x"'),
    "control character": (info(name="a\0"), NAME, "XML cannot hold"),
    "half a character": (info(name="a\ud800"), NAME, "XML cannot hold"),
    "order as a list": (changed("#order", ["name"]), "/domain:info/#order", "got list"),
    "key not in the order": (changed("#order", "authInfo"), NAME, "where this key goes"),
    "too little text": (changed("#text", "a"), "/domain:info/#text", "a list of 2"),
    "null text": (info(name={"#text": None}), f"{NAME}/#text", "got None"),
    "against the schema": (info(name={"@hosts": "x", "#text": "a"}), None, "hosts"),
    "unknown element": (info(colour="red"), None, "colour"),
    "endless": (endless(), None, "more than 100 elements deep"),
    "vast": (
        info(name=reduce(lambda inner, _: {"a": [inner, inner]}, range(60), "x" * 10_000)),
        "/",
        "larger than",
    ),
}


@pytest.mark.parametrize(("data", "path", "words"), FAULTS.values(), ids=FAULTS)
def test_a_fault_is_named_with_its_place(data, path, words):
    with pytest.raises(epp.InvalidFrame) as caught:
        epp.from_dict(data)
    problem = caught.value.problems[0]
    assert words in problem.message
    assert problem.path == path if path else problem.path.startswith("/domain:info/")
    assert problem.line is None


@pytest.mark.parametrize("pw", [["s3cret", "s3cret"], "s3cret\0", b"s3cret", {"@roid": 1}])
def test_a_fault_does_not_show_a_secret(pw):
    with pytest.raises(epp.InvalidFrame) as caught:
        epp.from_dict(info(authInfo={"pw": pw}))
    assert "s3cret" not in f"{caught.value} {caught.value.problems}"


@pytest.mark.parametrize("one", [1.0, Decimal(1)])
def test_the_format_survives_a_store_with_its_own_numbers(one):
    assert epp.from_dict({**info(), "#format": one}) == domain.info("a.example").body


def test_a_dict_written_by_hand_needs_no_order():
    assert epp.from_dict(info(authInfo={"pw": "x"})) == domain.info("a.example", auth_info="x").body


def test_lists_can_change_and_keys_can_go_without_touching_the_order():
    tech, admin = domain.Contact("sh8013", type="tech"), domain.Contact("jd1234", type="admin")
    before = domain.create("a.example", registrant="jd1234", contact=[tech], auth_info="x")
    data = epp.to_dict(before.body)
    data["domain:create"]["contact"].append({"@type": "admin", "#text": "jd1234"})
    del data["domain:create"]["registrant"]
    untouched = copy.deepcopy(data)
    after = domain.create("a.example", contact=[tech, admin], auth_info="x")
    assert epp.from_dict(data) == after.body
    assert data == untouched


ELEMENTS = ["name", "pw", "authInfo", ":a", "a:", "domain:name", "xmlns:a", "{a}b"]
ATTRIBUTES = ["@hosts", "@xmlns", "@xmlns:", "@xmlns:a", "@xmlns:xml", "@xml:id", "@a:b", "@:a"]
KEYS = st.sampled_from([*ELEMENTS, *ATTRIBUTES, "#text", "#order"])
VALUES = st.recursive(
    st.sampled_from(["", " ", "name", "name authInfo", "<&\r", DOMAIN, None]),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(KEYS, inner, max_size=3),
    max_leaves=4,
)


@settings(max_examples=150, deadline=None, derandomize=True, database=None)
@given(st.dictionaries(KEYS, VALUES, max_size=2), st.booleans())
def test_any_dict_is_read_or_refused(changes, strict):
    try:
        element = epp.from_dict(info(**changes), strict=strict)
    except epp.InvalidFrame as error:
        assert error.problems
    else:
        assert epp.from_dict(epp.to_dict(element)) == element
