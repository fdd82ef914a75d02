"""The comparison behind `verify`. Which spellings are one value is from XSD 1.0, part 2."""

import pytest
from support.running import write

from epp_gen.verify.content import content_diff
from epp_gen.verify.grammar import Grammar

BUILT_IN = [
    "string",
    "normalizedString",
    "token",
    "boolean",
    "decimal",
    "int",
    "double",
    "dateTime",
    "date",
    "time",
    "duration",
    "hexBinary",
    "base64Binary",
    "QName",
]
BASE = """\
<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" elementFormDefault="qualified">
  <xs:complexType name="redefined">
    <xs:sequence><xs:element name="old" type="count"/></xs:sequence>
  </xs:complexType>
  <xs:simpleType name="count"><xs:restriction base="xs:int"/></xs:simpleType>
</xs:schema>"""
SCHEMA = f"""\
<schema xmlns="http://www.w3.org/2001/XMLSchema" xmlns:t="urn:t" targetNamespace="urn:t"
    elementFormDefault="qualified">
  <redefine schemaLocation="base.xsd">
    <complexType name="redefined"><complexContent><extension base="t:redefined">
      <sequence><element name="new" type="boolean"/></sequence>
    </extension></complexContent></complexType>
  </redefine>
  <element name="root"><complexType><choice maxOccurs="unbounded">
    {"".join(f'<element name="{name}" type="{name}"/>' for name in BUILT_IN)}
    <element name="redefined" type="t:redefined"/>
    <element name="period" type="t:period" nillable="true"/>
    <element name="defaulted" type="int" default="5"/>
    <element name="unqualified" type="int" form="unqualified"/>
    <element name="free"/>
    <element name="pairs"><complexType><sequence maxOccurs="2147483647">
      <element name="ttl" type="int" default="60"/><element name="ttl" type="int" default="300"/>
    </sequence></complexType></element>
    <element name="all"><complexType><group ref="t:both"/></complexType></element>
    <element name="list"><simpleType><list itemType="t:count"/></simpleType></element>
    <element name="union"><simpleType><union memberTypes="boolean token"/></simpleType></element>
    <element name="collapsed"><simpleType>
      <restriction base="string"><whiteSpace value="collapse"/></restriction>
    </simpleType></element>
    <element ref="t:head"/>
  </choice></complexType></element>
  <element name="head" type="int"/>
  <element name="member" substitutionGroup="t:head"/>
  <group name="both"><all><element name="int" type="int"/><element name="token"/></all></group>
  <complexType name="period"><simpleContent><extension base="t:count">
    <attributeGroup ref="t:units"/>
  </extension></simpleContent></complexType>
  <complexType name="longPeriod"><simpleContent>
    <extension base="t:period"><attribute name="extra" type="boolean"/></extension>
  </simpleContent></complexType>
  <attributeGroup name="units">
    <attribute name="unit" type="token" default="y"/><attribute name="id" type="token"/>
  </attributeGroup>
</schema>"""


@pytest.fixture(scope="module")
def diff(tmp_path_factory):
    folder = tmp_path_factory.mktemp("xsd")
    write(folder / "t.xsd", SCHEMA)
    write(folder / "base.xsd", BASE)
    grammar = Grammar(folder)
    prefixes = 'xmlns="urn:t" xmlns:t="urn:t" xmlns:i="http://www.w3.org/2001/XMLSchema-instance"'

    def diff(*bodies):
        before, after = (f"<root {prefixes}>{body}</root>".encode() for body in bodies)
        return content_diff(before, after, grammar)

    return diff


@pytest.mark.parametrize(
    ("name", "value", "same", "different"),
    [
        ("string", "a b", "a<!-- c --><![CDATA[ b]]>", ["a  b", " a b", "a\nb", "A b", ""]),
        ("string", "", "<!-- c -->", [" "]),
        ("normalizedString", "a b", "a\nb", ["a  b"]),
        ("token", "7", "\n 7 ", ["007", "+7", "7.0", "7\u00a0"]),
        ("token", "true", "true ", ["1"]),
        ("token", "2020-01-01T00:00:00Z", " 2020-01-01T00:00:00Z", ["2020-01-01T00:00:00.0Z"]),
        ("collapsed", "a b", " a\n b", ["ab"]),
        ("boolean", "true", " 1", ["0", "false"]),
        ("int", "70", "+070", ["7", "-70"]),
        ("decimal", "0", "-.00", ["0.000000000000000000000000000000000001"]),
        ("decimal", "10.5", "010.50", ["1.05", "10.50000000000000000000000000000001"]),
        ("double", "100", "1e2", ["100.1", "INF"]),
        (
            "dateTime",
            "2020-01-01T00:00:00Z",
            "2019-12-31T22:30:00.0-01:30",
            ["2020-01-01T00:00:00"],
        ),
        ("dateTime", "2020-03-01T00:00:00", "2020-02-29T24:00:00", ["2020-03-01T00:00:00.0000001"]),
        (
            "dateTime",
            "12000-01-01T00:00:00Z",
            "12000-01-01T01:00:00+01:00",
            ["2000-01-01T00:00:00Z"],
        ),
        ("date", "2020-01-01Z", "2020-01-01+00:00", ["2020-01-01", "2020-01-01+01:00"]),
        ("time", "12:00:00Z", "13:00:00.00+01:00", ["12:00:00"]),
        ("duration", "P1Y1D", "P12MT24H0.0S", ["P366D", "-P1Y1D", "P1Y1DT0.5S"]),
        ("hexBinary", "0A", "0a", ["000A"]),
        ("base64Binary", "YWJj", "YW\nJj", ["ywjj"]),
        ("QName", "t:a", "a", ["i:a"]),
        ("list", "1 2", " 01\n2", ["2 1"]),
        ("union", "1", "true", ["01"]),
        ("member", "1", "01", ["2"]),
        ("defaulted", "5", "", ["0"]),
        ("free", "1", "1", ["01", " 1"]),
        ("free", "<a/><b/>", "\n <a/>\n <b> </b>\n", ["<b/><a/>", "<a/>x<b/>", "<a/>"]),
        ("free", "x <a/> y", "x <a/> y", ["x<a/> y", "x <a/>y", "x  y<a/>"]),
        ("free", "<head>1</head>", "<head>01</head>", ['<head xmlns="urn:u">1</head>']),
        ("all", "<int>1</int><token/>", "<token/><int>01</int>", ["<token/><int>2</int>"]),
        ("redefined", "<old>1</old><new>1</new>", "<old>01</old><new>true</new>", ["<old>1</old>"]),
    ],
)
def test_content(diff, name, value, same, different):
    def element(text):
        return f"<{name}>{text}</{name}>"

    assert diff(element(value), element(same)) == ""
    assert [text for text in different if not diff(element(value), element(text))] == []


@pytest.mark.parametrize(
    ("one", "same", "different"),
    [
        ('unit="y" id="1"', 'id=" 1"', ['unit="m" id="1"', 'id="01"', ""]),
        ("", 'i:schemaLocation="a b" i:nil="0"', ['id=""', 'i:nil="1"', 'xml:lang="en"']),
        ("", 'i:type="t:period"', ['i:type="t:longPeriod"']),
        ('i:type="t:longPeriod" extra="1"', 'extra="true" i:type="longPeriod"', ['extra="1"']),
    ],
)
def test_attributes(diff, one, same, different):
    def element(attributes):
        return f"<period {attributes}>1</period>"

    assert diff(element(one), element(same)) == ""
    assert [other for other in different if not diff(element(one), element(other))] == []


def test_prefixes_do_not_count_and_order_does(diff):
    assert diff("<int>1</int>", "<t:int>1</t:int>") == ""
    assert diff(*(f'<unqualified xmlns="">{number}</unqualified>' for number in ("1", "01"))) == ""
    assert diff("<int>1</int><token/>", "<token/><int>1</int>") != ""


def test_siblings_of_one_name_each_have_their_own_default(diff):
    def pairs(*texts):
        return f"<pairs>{''.join(f'<ttl>{text}</ttl>' for text in texts)}</pairs>"

    assert diff(pairs("", "", "", ""), pairs(60, 300, 60, 300)) == ""
    assert diff(pairs("", "", "", ""), pairs(60, 300, 300, 300)) != ""


def test_the_diff_reads_as_xml(diff):
    assert diff("<int>01</int><period>2</period>", "<int>1</int><period unit='m'>2</period>") == (
        "--- before\n+++ after\n@@ -1,4 +1,4 @@\n"
        ' <root xmlns="urn:t">\n'
        "   <int>1</int>\n"
        '-  <period unit="y">2</period>\n'
        '+  <period unit="m">2</period>\n'
        " </root>\n"
    )
