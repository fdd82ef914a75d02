"""IDs, IDREFs and keys. Each verdict is XSD 1.0's, and libxml2 or xmlschema must share it."""

import itertools
import warnings

import pytest
import xmlschema
from lxml import etree
from support.packages import package_of

XS = "http://www.w3.org/2001/XMLSchema"
NAMESPACES = f'xmlns:xs="{XS}" xmlns:xsi="{XS}-instance" xmlns:p="urn:p" xmlns:q="urn:p"'
MANY = 'minOccurs="0" maxOccurs="unbounded"'


def child(name, kind, more=""):
    return f'<xs:element name="{name}" type="{kind}" {MANY} {more}/>'


def parent(name, *children, attributes="", keys="", more=MANY):
    content = f"<xs:sequence>{''.join(children)}</xs:sequence>{attributes}"
    return f'<xs:element name="{name}" {more}><xs:complexType>{content}</xs:complexType>{keys}</xs:element>'


def attribute(name, kind, more=""):
    return f'<xs:attribute name="{name}" type="{kind}" {more}/>'


def key(kind, selector, *fields, name="NAME", more=""):
    paths = "".join(f'<xs:field xpath="{field}"/>' for field in fields)
    return f'<xs:{kind} name="{name}" {more}><xs:selector xpath="{selector}"/>{paths}</xs:{kind}>'


def wildcard(process):
    return f'<xs:any processContents="{process}" {MANY}/>'


SHARED = f"""
<xs:simpleType name="refs"><xs:list itemType="xs:IDREF"/></xs:simpleType>
<xs:simpleType name="ints"><xs:list itemType="xs:int"/></xs:simpleType>
<xs:simpleType name="intOrRef"><xs:union memberTypes="xs:int xs:IDREF"/></xs:simpleType>
<xs:simpleType name="intOrId"><xs:union memberTypes="xs:int xs:ID"/></xs:simpleType>
<xs:simpleType name="intOrText"><xs:union memberTypes="xs:int xs:token"/></xs:simpleType>
<xs:simpleType name="listedRef">
  <xs:restriction base="xs:IDREF"><xs:enumeration value="a"/></xs:restriction>
</xs:simpleType>
<xs:complexType name="marked"><xs:simpleContent><xs:extension base="xs:ID">
  {attribute("see", "xs:IDREF")}
</xs:extension></xs:simpleContent></xs:complexType>
<xs:complexType name="base"/>
<xs:complexType name="derived"><xs:complexContent><xs:extension base="base">
  <xs:sequence>{child("n", "xs:int")}</xs:sequence>{attribute("k", "xs:int", 'default="1"')}
</xs:extension></xs:complexContent></xs:complexType>
<xs:element name="mark" type="xs:ID"/>
<xs:element name="link" type="xs:IDREF"/>
<xs:element name="number" type="xs:decimal"/>
<xs:element name="whole" type="xs:int" substitutionGroup="number"/>
{parent("box", child("n", "xs:int"), more="")}
{attribute("g", "xs:int")}
"""
ID = child("id", "xs:ID")
ANY_VALUE = child("v", "xs:anySimpleType")
UNIQUE = key("unique", "*", ".")


def typed(*pairs):
    words = (pair.partition(" ") for pair in pairs)
    return "".join(f'<v xsi:type="{kind}">{text}</v>' for kind, _, text in words)


# The root's children, its keys, and then its content in valid and in invalid documents.
CASES = {
    "id_elements": (ID, "", ["<id>a</id><id>b</id>"], ["<id>a</id><id> a </id>"]),
    "id_element_and_attribute": (
        ID + parent("x", attributes=attribute("id", "xs:ID")),
        "",
        ['<id>a</id><x id="b"/>'],
        ['<id>a</id><x id="a"/>'],
    ),
    "id_content": (
        child("m", "marked"),
        "",
        ['<m see="b">a</m><m see="b">b</m>'],
        ["<m>a</m><m>a</m>", '<m see="b">a</m>'],
    ),
    "id_default": (
        child("id", "xs:ID") + child("r", "xs:IDREF", 'default="a"'),
        "",
        ["<id>a</id><r/>"],
        ["<id>b</id><r/>"],
    ),
    "id_union": (child("u", "intOrId"), "", ["<u>1</u><u>1</u><u>a</u>"], ["<u>a</u><u>a</u>"]),
    "id_by_xsi_type": (
        ANY_VALUE,
        "",
        [typed("xs:ID a", "xs:IDREF a", "xs:token a")],
        [typed("xs:ID a", "xs:ID a"), typed("xs:token a", "xs:IDREF a")],
    ),
    "id_retyped_once": (
        child("v", "xs:NCName") + child("u", "intOrId"),
        "",
        [typed("xs:ID a"), '<u xsi:type="xs:ID">a</u>'],
        [typed("xs:ID a") + '<u xsi:type="xs:ID">a</u>'],
    ),
    "ref_forward": (
        child("r", "xs:IDREF") + ID,
        "",
        ["<r>a</r><id>a</id>"],
        ["<r>A</r><id>a</id>"],
    ),
    "ref_lists": (
        ID + child("s", "xs:IDREFS") + child("l", "refs"),
        "",
        ["<id>a</id><id>b</id><s>a b a</s><l>b</l><l/>"],
        ["<id>a</id><s>a b</s>", "<id>a</id><l>b a</l>"],
    ),
    "ref_union": (
        ID + child("u", "intOrRef"),
        "",
        ["<u>1</u>", "<id>a</id><u>a</u>"],
        ["<u>a</u>"],
    ),
    "ref_enumerated": (ID + child("e", "listedRef"), "", ["<id>a</id><e>a</e>"], ["<e>a</e>"]),
    "ref_default_attribute": (
        ID + parent("x", attributes=attribute("see", "xs:IDREF", 'default="a"')),
        "",
        ["<id>a</id><x/>", '<id>b</id><x see="b"/>'],
        ["<id>b</id><x/>"],
    ),
    "ids_in_lax": (
        wildcard("lax"),
        "",
        ["<other><mark>a</mark></other><link>a</link>"],
        ["<mark>a</mark><other><mark>a</mark></other>", "<other><link>a</link></other>"],
    ),
    "ids_in_skip": (
        parent("s", wildcard("skip")) + child("r", "xs:IDREF"),
        "",
        ["<s><mark>a</mark><mark>a</mark><link>b</link></s>"],
        ["<s><mark>a</mark></s><r>a</r>"],
    ),
    "key_types": (
        ANY_VALUE,
        UNIQUE,
        [
            typed("xs:token 7", "xs:int 7"),
            typed("xs:boolean 1", "xs:int 1"),
            typed("xs:float 1", "xs:double 1", "xs:decimal 1"),
            typed("xs:anyURI a", "xs:string a", "xs:QName a"),
            typed("xs:hexBinary 00", "xs:base64Binary AA=="),
            typed("xs:gYear 2020", "xs:string 2020"),
            typed("xs:date 2020-01-01Z", "xs:dateTime 2020-01-01T00:00:00Z"),
            typed("xs:dateTime 2020-01-01T00:00:00", "xs:dateTime 2020-01-01T00:00:00Z"),
            typed("xs:string a ", "xs:token a "),
            typed("ints 1 2", "ints 2 1", "xs:NMTOKENS 1 2"),
            "<v>7</v><v>07</v>",
        ],
        [
            typed("xs:int 7", "xs:int 07"),
            typed("xs:byte 7", "xs:decimal 7.0"),
            typed("xs:string a", "xs:NCName a "),
            typed("xs:boolean 1", "xs:boolean true"),
            typed("xs:QName p:a", "xs:QName q:a"),
            typed("xs:duration P1D", "xs:duration PT24H"),
            typed("xs:hexBinary 0a", "xs:hexBinary 0A"),
            typed("xs:dateTime 2020-01-01T01:00:00+01:00", "xs:dateTime 2020-01-01T00:00:00Z"),
            typed("ints 1 2", "ints 01  2"),
            typed("intOrText 07", "xs:int 7"),
            "<v>7</v><v>7</v>",
        ],
    ),
    "key_one_name_two_parents": (
        parent("a", child("v", "xs:int")) + parent("b", child("v", "xs:token")),
        key("unique", "a | b", "v"),
        ["<a><v>7</v></a><b><v>7</v></b>", "<b><v>7</v></b><b><v>07</v></b>"],
        ["<a><v>7</v></a><a><v>07</v></a>", "<b><v>x</v></b><b><v>x</v></b>"],
    ),
    "key_in_derived_type": (
        child("x", "base"),
        key("unique", "x", "n"),
        ['<x/><x xsi:type="derived"><n>1</n></x>'],
        ['<x xsi:type="derived"><n>1</n></x><x xsi:type="derived"><n>01</n></x>'],
    ),
    "key_default_of_derived_type": (
        child("x", "base") + child("y", "xs:anyType"),
        key("unique", "*", "@k"),
        ['<x/><x/><x xsi:type="derived"/>'],
        ['<x xsi:type="derived"/><y xsi:type="derived" k="01"/>'],
    ),
    "key_in_wildcard": (
        wildcard("lax"),
        key("unique", ".//number | .//whole | .//n", "."),
        ["<number>1</number><box><n>2</n></box>"],
        ["<number>1.0</number><whole>1</whole>", "<whole>1</whole><o><box><n>01</n></box></o>"],
    ),
    "key_wildcard_attribute": (
        parent("x", attributes='<xs:anyAttribute processContents="lax"/>'),
        key("unique", "x", "@g"),
        ['<x g="1"/><x g="2"/>'],
        ['<x g="1"/><x g="01"/>'],
    ),
    "key_needs_simple_content": (
        parent("x", parent("c", child("n", "xs:int")), child("u", "xs:anyType")),
        key("unique", "x", "c | u"),
        ["<x/>", '<x><u xsi:type="xs:int">1</u></x>'],
        ["<x><c/></x>", "<x><c><n>1</n></c></x>", "<x><u>1</u></x>"],
    ),
    "key_skipped": (
        parent("x", wildcard("skip")),
        key("key", "x", "number"),
        [""],
        ["<x><number>1</number></x>"],
    ),
    "key_several": (
        parent(
            "x",
            child("n", "xs:int"),
            attributes=attribute("a", "xs:int") + attribute("b", "xs:int", 'default="1"'),
        ),
        key("unique", "x", "n") + key("unique", "x", "attribute::*", name="NAME2"),
        ['<x><n>1</n></x><x b="2"/>'],
        ["<x><n>1</n><n>1</n></x>", '<x a="2"/>', '<x/><x b="01"/>'],
    ),
    "key_same_node_twice": (
        parent("x", child("n", "xs:int")),
        key("key", "x | ./child::x", "n | . / n | .//n"),
        ["<x><n>1</n></x>"],
        ["<x/>"],
    ),
    "key_defaults_of_siblings": (
        '<xs:element name="t" type="xs:int" default="1"/><xs:element name="t" type="xs:int" default="2"/>',
        UNIQUE,
        ["<t/><t/>"],
        ["<t>2</t><t/>"],
    ),
    "key_nil": (
        parent("x", child("n", "xs:int", 'nillable="true"')),
        key("key", "x", "n"),
        ["<x><n>1</n></x>"],
        ['<x><n xsi:nil="true"/></x>'],
    ),
    "unique_nil": (
        child("n", "xs:int", 'nillable="true"'),
        UNIQUE,
        ['<n xsi:nil="true"/><n>1</n>'],
        ['<n xsi:nil="false">1</n><n>1</n>'],
    ),
    "keyref_types": (
        child("k", "xs:decimal") + ANY_VALUE,
        key("key", "k", ".") + key("keyref", "v", ".", name="NAME2", more='refer="NAME"'),
        ["<k>1.0</k>" + typed("xs:int 1")],
        ["<k>1</k>" + typed("xs:token 1"), typed("xs:int 1")],
    ),
    "keyref_to_inner_scopes": (
        parent("s", child("k", "xs:int"), keys=key("key", "k", ".")) + child("r", "xs:int"),
        key("keyref", "r", ".", name="NAME2", more='refer="NAME"'),
        ["<s><k>1</k></s><s><k>2</k></s><r>1</r><r>2</r>", "<s><k>1</k></s><s><k>1</k></s>"],
        ["<s><k>1</k></s><s><k>1</k></s><r>1</r>", "<r>1</r>"],
    ),
}
ROOTS = (
    parent(name, children, keys=keys, more="").replace("NAME", name)
    for name, (children, keys, _, _) in CASES.items()
)
SCHEMA = f'<xs:schema xmlns:xs="{XS}">{SHARED}{"".join(ROOTS)}</xs:schema>'
DOCUMENTS = [
    pytest.param(f"<{name} {NAMESPACES}>{content}</{name}>", verdict, id=f"{name}: {content}")
    for name, (_, _, valid, invalid) in CASES.items()
    for verdict, contents in ((True, valid), (False, invalid))
    for content in contents
]


@pytest.fixture(scope="module")
def package(tmp_path_factory):
    return package_of({"main.xsd": SCHEMA}, tmp_path_factory.mktemp("identity"))


@pytest.fixture(scope="module")
def verdicts():
    libxml2 = etree.XMLSchema(etree.fromstring(SCHEMA))
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        second = xmlschema.XMLSchema10(SCHEMA)

    def of(data):
        yield libxml2.validate(etree.fromstring(data))
        yield second.is_valid(data)

    return of


@pytest.mark.parametrize(("data", "is_valid"), DOCUMENTS)
def test_reading_and_writing_give_the_verdict(package, verdicts, data, is_valid):
    assert is_valid in verdicts(data)
    assert (package.validate(data) == []) == is_valid
    read = package.parse(data, strict=False)
    assert (not read.problems) == is_valid
    if is_valid:
        assert package.parse(package.serialize(read)) == package.parse(data)
    elif "xs:ID" not in data:  # A lenient read drops the xsi:type of a value with a problem.
        with pytest.raises(package.InvalidFrame):
            package.serialize(read)


def test_every_pair_of_types_compares_as_in_libxml2(package, verdicts):
    kinds = (
        "string token NMTOKEN anyURI boolean decimal int float double gYear hexBinary base64Binary"
    )
    values = [f"xs:{kind} {'1' if kind == 'boolean' else '1000'}" for kind in kinds.split()]
    for pair in itertools.combinations_with_replacement(values, 2):
        data = f"<key_types {NAMESPACES}>{typed(*pair)}</key_types>"
        assert (package.validate(data) == []) == next(verdicts(data)), pair


def test_a_dangling_reference_is_named_with_its_place(package):
    [problem] = package.validate('<id_content>\n<m see="b">a</m></id_content>')
    assert (problem.code, problem.line, problem.path) == (2005, 2, "/id_content/m/@see")


def test_a_reference_may_lead_to_another_element_of_the_frame(tmp_path):
    body = parent(
        "create", attributes=attribute("id", "xs:ID") + attribute("see", "xs:IDREF"), more=""
    )
    schema = f'<xs:schema xmlns:xs="{XS}" targetNamespace="urn:x:ref">{body}</xs:schema>'
    epp = package_of({"ref.xsd": schema}, tmp_path)
    reference = epp.ref.create(see="a")
    epp.serialize(epp.host.create("ns.example.com", extensions=[reference, epp.ref.create("a")]))
    with pytest.raises(epp.InvalidFrame, match="refers to no ID"):
        epp.host.create("ns.example.com", extensions=[reference])


def test_a_key_on_an_elements_own_text_is_named_in_words(tmp_path):
    root = parent("root", child("v", "xs:int"), keys=key("unique", "v", "."), more="")
    package = package_of({"t.xsd": f"<xs:schema {NAMESPACES}>{root}</xs:schema>"}, tmp_path)
    [problem] = package.validate("<root><v>1</v><v>01</v></root>")
    assert problem.message.startswith("<v> repeats an earlier value;")
