"""One package whose names collide with all that generated code uses, and whose text looks like code."""

import ast
import dataclasses
import keyword
import typing
from pathlib import Path
from urllib.parse import quote
from xml.sax.saxutils import escape, quoteattr

import black
import pytest
from generator.bind.collisions import CONTENT, PLAIN, TYPES, everything, names_used
from lxml import etree
from support.packages import complaints, package_of
from support.schemas import element, schema

from epp_gen.bind.modules import RESERVED

ODD_NAMES = [
    *("_", "__class__", "a-b", "a.b", "aB", "AB"),
    *("größe", "名前", "İ", "ıd", "id", "\N{OHM SIGN}", "\N{GREEK CAPITAL LETTER OMEGA}"),
]
TEXTS = [
    *('"', "'", '"""', "'''", 'a"', "\\", 'a\\"', "\\N{x}", "\\u12", "'\"", "{x}", "%s", "<&>"),
    *("{{ 7 * 7 }}", "{% if %}", "{# a", "# type: ignore", "# fmt: off", "a)]}", "(["),
    '"""\nimport injected\n"""',
    "a\nfrom injected import injected\nb",
    "a\r\nb\rc\td",
    "a\u2028b\x85c\u202ed\U0001f600",
    '\\"' * 60,
    "字 " * 60,
]
MODULES = [
    *("list", "getattr", "import_module", "class", "parse", "client", "built_in", "datetime"),
    *("field", "value", "node", "checks", "pick", "read_marker", "read_z", "eppcom_codec", "名前"),
]
URIS = ["urn:x:a'b", "urn:x:a&b", "urn:x:%22%7B", "http://x.example/a?b=(c)#d"]


def optional(names, kind="token"):
    return "".join(f'<element name="{name}" type="{kind}" minOccurs="0"/>' for name in names)


def with_names(names, definition):
    """A schema that uses each type before it defines it."""
    fields = "".join(optional([f"zz{n}"], f"t:{name}") for n, name in enumerate(names))
    return TYPES + everything("zAll", fields) + "".join(definition.format(name) for name in names)


def documented(text):
    return f"<annotation><documentation>{escape(text, {chr(13): '&#13;'})}</documentation></annotation>"


def with_text(number, text):
    value, doc = quoteattr(text), documented(text)
    pattern = quoteattr("".join(f"\\{c}" if c in "\\|.?*+(){}[]^-" else c for c in text))
    return f"""
    <simpleType name="e{number}">{doc}<restriction base="string">
      <enumeration value={value}/><enumeration value="other"/>
    </restriction></simpleType>
    <element name="t{number}">{doc}<complexType><sequence>
      <element name="listed" type="t:e{number}">{doc}</element>
      <element name="matched"><simpleType><restriction base="string">
        <pattern value={pattern}/>
      </restriction></simpleType></element>
      <element name="filled" type="string" default={value}/>
    </sequence>
    <attribute name="implied" type="string" default={value}>{doc}</attribute>
    <attribute name="chosen" type="t:e{number}"/>
    <attribute name="fixed" type="string" fixed={value}/>
    </complexType></element>"""


@pytest.fixture(scope="module")
def used(tmp_path_factory):
    """The names that the generated code uses, by file."""
    files = {"t.xsd": PLAIN, "t.toml": 'kind = "object"'}
    plain = package_of(files, tmp_path_factory.mktemp("plain"))
    return {file: names_used(plain, file) for file in ("t.py", "_codec/t.py", "__init__.py")}


@pytest.fixture(scope="module")
def names(used):
    others = {"problems", "mro", "text", "content", "any_attributes", "self", "Warning"}
    return sorted({*used["t.py"], *keyword.kwlist[::4], *ODD_NAMES, *others})


@pytest.fixture(scope="module")
def built(tmp_path_factory, used, names):
    constants = sorted(name for name in used["_codec/t.py"] if name.isupper())
    functions = sorted(n[5:] for n in used["_codec/t.py"] if n.startswith(("read_", "write")))
    type_names = sorted({*names, *constants, *functions} - {""})
    attributes = "".join(f'<attribute name="{name}" type="token"/>' for name in names)
    listed = optional(names[::3]).replace(' minOccurs="0"', "")
    enumeration = '<restriction base="token"><enumeration value="a"/></restriction>'
    bodies = {
        "fields": TYPES
        + everything("transfer", optional(names))
        + everything("create", "", attributes)
        + everything("info", f'<choice minOccurs="0" maxOccurs="unbounded">{listed}</choice>'),
        "elements": TYPES + everything("zAll") + "".join(map(element, names)),
        "classes": with_names(type_names, '<complexType name="{}" mixed="true"/>'),
        "aliases": with_names(type_names, f'<simpleType name="{{}}">{enumeration}</simpleType>'),
        "texts": documented("\n\n".join(TEXTS))
        + "".join(with_text(*each) for each in enumerate(TEXTS)),
    }
    files = {f"{name}.xsd": schema(body, "t", f"urn:x:{name}") for name, body in bodies.items()}
    files["fields.toml"] = 'kind = "object"'
    modules = {name: f"urn:m:{quote(name)}" for name in MODULES} | {
        f"u{n}": u for n, u in enumerate(URIS)
    }
    for number, (prefix, uri) in enumerate(modules.items()):
        body = f'<complexType name="z"><sequence>{optional("a")}</sequence></complexType>'
        body += f'<element name="create" type="{prefix}:z"/>'
        files[f"{number} '{{{{ a }}}}' #%41é.xsd"] = schema(body, prefix, uri)
    uses = "".join(optional([prefix], f"{prefix}:z") for prefix in modules)
    files["user.xsd"] = schema(TYPES + everything("zAll", uses), "t", "urn:x:user", modules)
    return package_of(files, tmp_path_factory.mktemp("awkward"))


def survives(built, xml):
    """The parsed document, once it is shown to be written back as it came."""

    def content(data):
        return [(e.tag, dict(e.attrib), e.text or "") for e in etree.fromstring(data).iter()]

    parsed = built.parse(xml)
    assert content(built.serialize(parsed)) == content(xml)
    return parsed


@pytest.mark.parametrize("tool", ["mypy", "ruff"])
def test_the_package_passes(built, tool):
    assert complaints(tool, built) == ""


@pytest.mark.parametrize("file", ["texts.py", "user.py", "_codec/user.py", "_index.py"])
def test_black_changes_nothing(built, file):
    source = Path(built.__file__).parent.joinpath(file).read_text(encoding="utf-8")
    assert black.format_str(source, mode=black.Mode(line_length=100)) == source


def test_each_field_keeps_its_own_value(built, names):
    values = [f"v{number}" for number in range(len(names))]
    children = "".join(f"<{n}>{value}</{n}>" for n, value in zip(names, values, strict=True))
    attributes = " ".join(f'{n}="{value}"' for n, value in zip(names, values, strict=True))
    xmlns = 'xmlns="urn:x:fields"'
    parsed = survives(built, f"<transfer {xmlns}>{children}{CONTENT}</transfer>")
    fields = [field.name for field in dataclasses.fields(parsed)][: len(names)]
    assert [getattr(parsed, name) for name in fields] == values
    assert parsed.problems == []
    survives(built, f"<create {xmlns} {attributes}>{CONTENT}</create>")
    listed = "".join(f"<{name}>v</{name}>" for name in names[::3])
    survives(built, f"<info {xmlns}>{listed}{CONTENT}</info>")


def test_each_argument_reaches_its_own_element(built, names):
    arguments = list(built.fields.transfer.__annotations__)[: len(names)]
    command = built.fields.transfer(**{name: name for name in arguments}, op="query")
    written = etree.fromstring(built.serialize(command.body))
    assert [(etree.QName(e).localname, e.text) for e in written] == [
        *zip(names, arguments, strict=True)
    ]


def test_each_element_has_a_class_of_its_own(built, names):
    parsed = [survives(built, f'<{name} xmlns="urn:x:elements"/>') for name in names]
    assert len(set(map(type, parsed))) == len(names)


@pytest.mark.parametrize("module", ["elements", "classes", "aliases", "user"])
def test_the_other_fields_still_work(built, module):
    parsed = survives(built, f'<zAll xmlns="urn:x:{module}">{CONTENT}</zAll>')
    assert getattr(built, module).z_all(z6=7).z6 == parsed.z6


def test_no_module_hides_a_name_of_the_package(built):
    for uri in [*(f"urn:m:{quote(name)}" for name in MODULES), *URIS]:
        survives(built, f"<create xmlns={quoteattr(uri)}><a>b</a></create>")
    assert all(getattr(built, name) is not None for name in built.__all__)
    assert (built.parse_.NAMESPACE, built.client.Client) == ("urn:m:parse", built.Client)


def test_every_name_of_the_package_is_reserved(built):
    own = {name for name in built.__all__ if name.islower()}
    own.remove("protocol_extension")  # It gives way to a module of that name.
    assert own - {each.module for each in built._index.NAMESPACES.values()} <= RESERVED


@pytest.mark.parametrize("number", range(len(TEXTS)))
def test_a_value_from_a_schema_stays_text(built, number):
    text = TEXTS[number]
    assert typing.get_args(getattr(built.texts, f"E{number}")) == (text, "other")
    build = getattr(built.texts, f"t{number}")
    made = build(text, matched=text, filled=text, chosen=text, fixed=text)
    assert made.implied == text
    written = etree.fromstring(built.serialize(made))
    assert [*(e.text for e in written), *written.attrib.values()] == [text] * 5
    written[2].text = None
    assert built.parse(etree.tostring(written)) == made
    with pytest.raises(built.InvalidFrame):
        build(text, matched="other", filled=text)


@pytest.mark.parametrize("number", range(len(TEXTS)))
def test_documentation_stays_text(built, number):
    text = TEXTS[number]
    if " ".join(text.split()).isprintable():
        assert getattr(built.texts, f"T{number}").__doc__.split() == text.split()
    else:
        assert "\\u202e" in getattr(built.texts, f"T{number}").__doc__


@pytest.mark.parametrize("file", ["texts.py", "_codec/texts.py"])
def test_no_text_becomes_code(built, file):
    tree = ast.parse(Path(built.__file__).parent.joinpath(file).read_bytes())
    assert "injected" not in {node.name for node in ast.walk(tree) if isinstance(node, ast.alias)}
