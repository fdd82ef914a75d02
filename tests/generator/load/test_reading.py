import pytest

BODY = '<!-- Remark. -->\n<element name="café"\n  fixed="€"/>'


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("mark", "declared", "actual"),
    [
        ("", "UTF-8", "utf-8"),
        ("\ufeff", "UTF-8", "utf-8"),
        ("\ufeff", "UTF-16", "utf-16-le"),
        ("\ufeff", "UTF-16", "utf-16-be"),
        ("", "UTF-16", "utf-16-be"),
        ("\ufeff", "UTF-32", "utf-32-le"),
        ("\ufeff", "UTF-8", "utf-16-le"),
        ("", "UTF-16", "utf-8"),
        ("", "windows-1252", "cp1252"),
        ("", "ISO-8859-15", "iso-8859-15"),
        ("", "GB18030", "gb18030"),
        ("   ", "UTF-8", "utf-8"),
    ],
)
def test_encodings_and_line_ends(folder, mark, declared, actual, newline):
    text = f'{mark}<?xml version="1.0" encoding="{declared}"?>\n{folder.schema(BODY)}'
    folder.write("a.xsd", text.replace("\n", newline).encode(actual))
    comment, element = folder.own()[0].root
    assert comment.text == " Remark. "
    assert dict(element.attrib) == {"name": "café", "fixed": "€"}
    assert element.sourceline == 4


def test_an_undeclared_legacy_encoding(folder):
    folder.write("a.xsd", folder.schema(BODY).encode("cp1252"))
    assert folder.fault().startswith("xsd/a.xsd:3: byte 0xE9 is not valid UTF-8")


@pytest.mark.parametrize("name", ["ANSI-ish", "hex", "unicode_escape", ""])
def test_an_unknown_encoding(folder, name):
    folder.write("a.xsd", f'<?xml version="1.0" encoding="{name}"?>{folder.schema()}')
    assert folder.fault().startswith(f"xsd/a.xsd:1: the encoding '{name}' is unknown")


def test_an_internal_subset(folder):
    doctype = """<!DOCTYPE schema PUBLIC "-//Example//DTD//EN" "absent.dtd" [
      <!ENTITY % p ''>
      <!ENTITY name 'first'>
      <!ENTITY more '<element name="second"/>'>
      <!ATTLIST schema xmlns:own CDATA #FIXED "urn:a" elementFormDefault CDATA "qualified">
    ]>"""
    body = '<element name="&name;" substitutionGroup="own:second"/>\n&more;'
    folder.write("a.xsd", doctype + folder.schema(body))
    root = folder.own()[0].root
    assert dict(root.attrib)["elementFormDefault"] == "qualified"
    assert [(child.get("name"), child.sourceline) for child in root] == [
        ("first", 7),
        ("second", 8),
    ]


@pytest.mark.parametrize(
    "doctype",
    ['<!DOCTYPE schema SYSTEM "{}">', '<!DOCTYPE schema [<!ENTITY % more SYSTEM "{}"> %more;]>'],
)
def test_an_external_dtd_is_not_read(folder, doctype):
    folder.write("a.dtd", '<!ATTLIST schema version CDATA "read">')
    folder.write("a.xsd", doctype.format((folder.path / "a.dtd").resolve()) + folder.schema())
    assert folder.own()[0].root.get("version") is None


def test_an_entity_may_hold_prefixed_elements(folder):
    doctype = """<!DOCTYPE schema [<!ENTITY e '<x:element name="e" fixed="&amp;"/>'>]>"""
    prefix = 'xmlns:x="http://www.w3.org/2001/XMLSchema"'
    folder.write("a.xsd", doctype + folder.schema("&e;").replace("<schema", f"<schema {prefix}"))
    assert folder.own()[0].root[0].get("fixed") == "&"


@pytest.mark.parametrize("seed", ["text", "<!--" + "text" * 100 + "-->"], ids=["text", "markup"])
def test_entity_expansion_is_bounded(folder, seed):
    entities = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(9))
    schema = folder.schema("<annotation><documentation>&e9;</documentation></annotation>")
    folder.write("a.xsd", f'<!DOCTYPE schema [<!ENTITY e0 "{seed}">{entities}]>{schema}')
    assert folder.fault().startswith("xsd/a.xsd: its entities expand to too much text")


def test_padded_names_are_trimmed(folder):
    folder.add("a.xsd", '<element name=" e " type="\n  string" fixed=" x "/>')
    assert dict(folder.own()[0].root[0].attrib) == {"name": "e", "type": "string", "fixed": " x "}


def test_documentation_may_hold_anything(folder):
    inside = '<assert/><element type="no:such"/>text'
    folder.add("a.xsd", f'<annotation><appinfo>{inside}</appinfo></annotation><element name="e"/>')
    assert len(folder.own()[0].root[0][0]) == 2


def test_a_fault_far_down_a_file(folder):
    folder.add("a.xsd", "\n" * 70_000 + '<element name="e" nillable="yes"/>')
    assert folder.fault().startswith("xsd/a.xsd:70002: 'yes' is not a boolean")
