"""Which shapes and settings give a field a plain value."""

import pytest
from support.packages import complaints, package_of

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
  <element name="info">
    <complexType>
      <sequence>
        <element name="command" minOccurs="0" maxOccurs="9">
          <complexType>
            <sequence><element name="period" type="int" minOccurs="0"/></sequence>
            <attribute name="name" type="keys:verb" use="required"/>
          </complexType>
        </element>
        <element name="note" type="keys:note" minOccurs="0" maxOccurs="2"/>
        <element name="digest" type="hexBinary" minOccurs="0"/>
        <element name="blob" type="base64Binary" minOccurs="0" maxOccurs="2"/>
        <element name="ports" type="keys:ports" minOccurs="0" maxOccurs="2"/>
        <element name="tree" type="keys:tree" minOccurs="0"/>
        <element name="price" type="keys:price" minOccurs="0" maxOccurs="2"/>
        <element name="self" type="token" minOccurs="0"/>
      </sequence>
    </complexType>
  </element>
  <simpleType name="verb">
    <restriction base="token"><enumeration value="create"/><enumeration value="renew"/></restriction>
  </simpleType>
  <complexType name="note" mixed="true">
    <sequence><any processContents="lax" minOccurs="0"/></sequence>
    <attribute name="lang" type="language" default="en"/>
  </complexType>
  <simpleType name="numbers"><list itemType="int"/></simpleType>
  <complexType name="ports">
    <simpleContent>
      <extension base="keys:numbers"><attribute name="host" type="token" use="required"/></extension>
    </simpleContent>
  </complexType>
  <complexType name="tree">
    <sequence><element name="branch" type="keys:tree" minOccurs="0" maxOccurs="2"/></sequence>
  </complexType>
  <complexType name="price">
    <sequence>
      <element name="currency" type="token"/>
      <element name="amount" type="int"/>
      <element name="net" type="boolean" minOccurs="0"/>
    </sequence>
  </complexType>
  <element name="renew">
    <complexType><sequence><element ref="keys:chain"/></sequence></complexType>
  </element>
</schema>
"""

SETTINGS = """
[[plain]]
type = "price"
field = "amount"
set = { currency = "EUR", net = true }

[[plain]]
type = "price"
key = "currency"
field = "amount"
"""


@pytest.fixture(scope="module")
def package(tmp_path_factory):
    return package_of({"keys.xsd": SCHEMA, "keys.toml": SETTINGS}, tmp_path_factory.mktemp("plain"))


def test_a_plain_value_is_the_first_branch(package):
    assert package.keys.update(add="k1").add.key == "k1"


def test_a_bare_true_chooses_no_branch(package):
    with pytest.raises(
        package.InvalidFrame, match=r"was given bool.*UpdateRem\(all=x\) or UpdateRem\(key=x\)"
    ):
        package.keys.update(True)
    assert package.keys.update(package.keys.UpdateRem(all=True)).rem.all is True


def test_a_nillable_element_takes_a_plain_value_or_nil(package):
    rings = package.keys.create([["k1", "k2"], package.Nil()]).ring
    assert rings == [package.keys.CreateRing(key=["k1", "k2"]), package.Nil()]


def test_a_reference_to_a_global_element_takes_a_plain_value(package):
    assert package.keys.renew(["k1"]).chain == package.keys.Chain(key=["k1"])


def test_a_builder_documents_its_choice(package):
    assert "Give exactly one of `rem`, `add`." in package.keys.update.__doc__


def test_an_element_with_one_enumerated_attribute_takes_its_value(package):
    assert package.keys.info(["create"]).command == [package.keys.InfoCommand(name="create")]


def test_mixed_content_takes_text(package):
    note = package.keys.Note("late payment")
    assert (note.content, note.lang) == (["late payment"], "en")
    assert package.keys.info(note=["late payment", note]).note == [note, note]


def test_binary_fields_take_their_usual_text(package):
    info = package.keys.Info(digest="49fd 46E6", blob=["Zm9v\r\nYmFy\n", b"Zm9v"])
    assert (info.digest, info.blob) == (b"\x49\xfd\x46\xe6", [b"foobar", b"Zm9v"])
    assert b">49FD46E6<" in package.serialize(info)


@pytest.mark.parametrize(
    ("field", "text"), [("digest", "49F"), ("digest", "0x49"), ("blob", "Zm9"), ("blob", "Zm-9v")]
)
def test_invalid_binary_text_names_its_field(package, field, text):
    with pytest.raises(package.InvalidFrame, match=f"Info.{field} was given invalid text"):
        package.keys.Info(**{field: text})


def test_a_value_that_is_a_list_does_not_repeat_its_key(package):
    assert package.keys.info(ports={"a": [1, 2]}).ports == [package.keys.Ports([1, 2], host="a")]


def test_a_type_that_wraps_itself_wraps_once(package):
    leaf = package.keys.Tree()
    assert package.keys.info(tree=[leaf]).tree == package.keys.Tree(branch=[leaf])
    with pytest.raises(package.InvalidFrame, match="was given str"):
        package.keys.info(tree="oak")


def test_settings_declare_plain_forms(package):
    price = package.keys.Price
    assert package.keys.info(price=5).price == [price(currency="EUR", amount=5, net=True)]
    assert package.keys.info(price={"NZD": 9}).price == [price(currency="NZD", amount=9)]


@pytest.mark.parametrize("tool", ["mypy", "ruff", "black"])
def test_the_package_is_clean(package, tool):
    assert complaints(tool, package) == ""
