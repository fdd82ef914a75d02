"""A build warns of what libxml2 compiles and xmlschema rejects."""

import pytest
import xmlschema
from support.packages import write_files
from support.schemas import schema

from epp_gen.load import load
from epp_gen.lower import lower


def check(body, expected, tmp_path):
    try:
        xmlschema.XMLSchema10(schema(body))
    except xmlschema.XMLSchemaException:
        assert expected
    else:
        assert not expected
    warnings = lower(load(write_files(tmp_path, {"t.xsd": schema(body)}))).warnings
    assert [expected in each.cause for each in warnings] == [True] * bool(expected)


@pytest.mark.parametrize(
    ("chain", "expected"),
    [
        ("token minLength=5,maxLength=3", "minLength 5 is greater than maxLength 3"),
        ("token minLength=5 maxLength=3 pattern=a", "minLength 5 is greater than maxLength 3"),
        ("token minLength=3 maxLength=3", ""),
        ("decimal maxInclusive=3 minExclusive=3.0", "no decimal meets minExclusive 3.0"),
        ("decimal minExclusive=3,maxExclusive=4", ""),
        ("positiveInteger maxExclusive=1", "no positiveInteger meets maxExclusive 1"),
        ("positiveInteger maxExclusive=2", ""),
        ("int fractionDigits=2", "fractionDigits 2"),
        ("int fractionDigits=0", ""),
        ("NMTOKENS maxLength=0", "a length of 0"),
        ("token whiteSpace=preserve", "whiteSpace preserve is weaker"),
        ("string whiteSpace=collapse", ""),
    ],
)
def test_facets(chain, expected, tmp_path):
    base, *steps = chain.split()
    body = ""
    for number, step in enumerate(steps):
        facets = "".join('<{} value="{}"/>'.format(*each.split("=")) for each in step.split(","))
        body += f'<simpleType name="s{number}"><restriction base="{base}">{facets}</restriction>'
        body, base = body + "</simpleType>", f"t:s{number}"
    check(body, expected, tmp_path)


@pytest.mark.parametrize(
    ("second", "expected"),
    [
        ('<element name="v" type="int"/>', ""),
        ('<element name="v" type="date"/>', "<v> is declared with different types"),
        ('<element name="v" type="date" form="unqualified"/>', ""),
        ('<group ref="t:g"/>', "int and date"),
    ],
)
def test_one_name_with_two_types(second, expected, tmp_path):
    body = (
        '<group name="g"><sequence><element name="v" type="date"/></sequence></group>'
        f'<complexType name="c"><sequence><element name="v" type="int"/>{second}</sequence>'
        '</complexType><complexType name="d"><complexContent><extension base="t:c"/>'
        "</complexContent></complexType>"
    )
    check(body, expected, tmp_path)


def test_a_member_of_a_substitution_group_counts(tmp_path):
    """XSD 1.0 part 1, §3.8.6 includes implicit particles. xmlschema does not look at them."""
    body = (
        '<element name="head" type="token"/><element name="v" substitutionGroup="t:head"/>'
        '<complexType name="c"><sequence><element name="v" type="int"/><element ref="t:head"/>'
        "</sequence></complexType>"
    )
    [warning] = lower(load(write_files(tmp_path, {"t.xsd": schema(body)}))).warnings
    assert warning.cause.endswith("int and token")
