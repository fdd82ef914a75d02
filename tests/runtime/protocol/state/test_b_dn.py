"""RFC 9095 §5 and §6."""

import pytest
from support.examples import EXAMPLES

import epp_bindings as epp
from epp_bindings import b_dn

ELEMENTS = {
    "info": b_dn.InfData,
    "create": b_dn.CreData,
    "delete": b_dn.DelData,
    "renew": b_dn.RenData,
    "transfer": b_dn.TrnData,
    "update": b_dn.UpData,
}


@pytest.mark.parametrize("verb", ELEMENTS)
@pytest.mark.parametrize(
    ("rdn", "bdn"),
    [("实例.example", "xn--fsqz41a.example"), ("XN--FSQ270A.Example", "實例.EXAMPLE")],
)
def test_either_form_gives_the_published_element(verb, rdn, bdn):
    published = epp.parse(EXAMPLES[f"b-dn/{verb}-response"]).extensions
    assert [ELEMENTS[verb](bundle=b_dn.bundle(rdn, [bdn]))] == published


def test_an_ascii_name_has_no_u_label():
    expected = b_dn.Bundle(rdn=b_dn.Rdn("label.ngo"), bdn=[b_dn.Rdn("label.ong")])
    assert b_dn.bundle("label.ngo", iter(["label.ong"])) == expected
    assert b_dn.bundle("label.ngo", "label.ong") == expected


def test_sharp_s_is_not_ss():
    bundle = b_dn.bundle("faß.de", ["fass.de"])
    assert bundle.rdn == b_dn.Rdn("xn--fa-hia.de", u_label="faß.de")
    assert bundle.bdn == [b_dn.Rdn("fass.de")]


def test_each_name_comes_once():
    variants = ["實例.example", "xn--fsq270a.example", "xn--fsqz41a.example"]
    assert b_dn.bundle("实例.example", variants) == b_dn.bundle("实例.example", variants[:1])


@pytest.mark.parametrize(
    "name", ["xn--a.example", "Ü.example", "☃.example", "a..b", "a_b.example", "a" * 64]
)
def test_a_malformed_name_is_2005(name):
    for arguments in [(name, []), ("a.example", [name])]:
        with pytest.raises(epp.EppError) as caught:
            b_dn.bundle(*arguments)
        assert caught.value.code == 2005
