"""A count's size costs neither time nor memory."""

from importlib import import_module

import pytest
from support.packages import package_of
from support.schemas import schema

COUNTS = [2**30 - 1, 2**30, 2**31 - 1, 2**32, 2**63 - 1, 10**30, "9" * 5000, " +0002147483647 "]


@pytest.fixture(scope="module")
def package(tmp_path_factory):
    body = "".join(
        f'<element name="e{number}"><complexType><sequence maxOccurs="{count}">'
        f'<element name="a" minOccurs="2" maxOccurs="{count}"/>'
        f'<choice minOccurs="0" maxOccurs="{count}"><element name="b" maxOccurs="{count}"/>'
        f'<any namespace="##other" processContents="skip" maxOccurs="{count}"/></choice>'
        "</sequence></complexType></element>"
        for number, count in enumerate(COUNTS)
    )
    body += (
        '<element name="never"><complexType><sequence><element name="a" minOccurs="4294967296" '
        'maxOccurs="4294967297"/></sequence></complexType></element>'
    )
    return package_of({"t.xsd": schema(body)}, tmp_path_factory.mktemp("counts"))


def document(name, children):
    return f'<{name} xmlns="urn:example:t-1.0">{"".join(f"<{x}/>" for x in children)}</{name}>'


@pytest.mark.parametrize("number", range(len(COUNTS)))
def test_the_other_bound_still_applies(package, number):
    valid = package.parse(document(f"e{number}", "aaabbaa"))
    assert package.parse(package.serialize(valid)) == valid
    assert package.validate(document(f"e{number}", "aaba"))


def test_a_huge_minimum_is_reported(package):
    assert len(package.validate(document("never", "aaa"))) == 1


def test_a_long_frame_keeps_the_state_small(package):
    grammar = import_module(f"{package.__name__}._codec.t").E2_CONTENT
    state = grammar.start
    for name in "aaaaaaaaaabbbbbbbbbb" * 100:
        state = state.after(f"{{urn:example:t-1.0}}{name}")
        assert len(state.ways) <= 8
    assert len(grammar._states) <= 512
