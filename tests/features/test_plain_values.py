"""Which shapes give a builder's argument a plain value."""

import pytest
from support.packages import package_of

SCHEMA = """
<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:example:keys"
        xmlns:keys="urn:example:keys" elementFormDefault="qualified">
  <element name="update">
    <complexType>
      <choice>
        <element name="rem">
          <complexType>
            <choice><element name="all" type="boolean"/><element name="key" type="token"/></choice>
          </complexType>
        </element>
        <element name="add">
          <complexType>
            <choice><element name="key" type="token"/><element name="all" type="boolean"/></choice>
          </complexType>
        </element>
      </choice>
    </complexType>
  </element>
  <element name="create">
    <complexType>
      <sequence>
        <element name="ring" nillable="true" maxOccurs="2">
          <complexType>
            <sequence><element name="key" type="token" maxOccurs="9"/></sequence>
          </complexType>
        </element>
      </sequence>
    </complexType>
  </element>
  <element name="chain">
    <complexType><sequence><element name="key" type="token" maxOccurs="9"/></sequence></complexType>
  </element>
  <element name="renew">
    <complexType><sequence><element ref="keys:chain"/></sequence></complexType>
  </element>
</schema>
"""


@pytest.fixture(scope="module")
def package(tmp_path_factory):
    return package_of({"keys.xsd": SCHEMA}, tmp_path_factory.mktemp("plain"))


def test_a_plain_value_is_the_first_branch(package):
    assert package.keys.update(add="k1").add.key == "k1"


def test_a_bare_true_chooses_no_branch(package):
    with pytest.raises(package.InvalidFrame, match="was given bool"):
        package.keys.update(True)
    assert package.keys.update(package.keys.UpdateRem(all=True)).rem.all is True


def test_a_nillable_element_takes_a_plain_value_or_nil(package):
    rings = package.keys.create([["k1", "k2"], package.Nil()]).ring
    assert rings == [package.keys.CreateRing(key=["k1", "k2"]), package.Nil()]


def test_a_reference_to_a_global_element_takes_a_plain_value(package):
    assert package.keys.renew(["k1"]).chain == package.keys.Chain(key=["k1"])


def test_a_builder_documents_its_choice(package):
    assert "Give exactly one of `rem`, `add`." in package.keys.update.__doc__
