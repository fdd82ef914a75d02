"""The bundled schemas and examples, compared with the published schemas and libxml2."""

import copy
import tomllib
from pathlib import Path

import pytest
from lxml import etree
from support.components import XS, components, read, undocumented

CHECKOUT = Path(__file__).resolve().parent.parent
SCHEMAS = CHECKOUT / "xsd"
EXAMPLES = SCHEMAS / "examples"
PUBLISHED = CHECKOUT.parent / "shared" / "corpus" / "ietf" / "xsd"

CORE = ["epp-1.0.xsd", "eppcom-1.0.xsd", "domain-1.0.xsd", "host-1.0.xsd", "contact-1.0.xsd"]
SCHEMA_FILES = sorted(path.name for path in SCHEMAS.glob("*.xsd"))
EXAMPLE_FILES = sorted(path.relative_to(EXAMPLES).as_posix() for path in EXAMPLES.rglob("*.xml"))
KNOWN_INVALID = tomllib.loads((EXAMPLES / "known-invalid.toml").read_text(encoding="utf-8"))


@pytest.fixture(scope="module")
def libxml2():
    driver = etree.Element(f"{XS}schema")
    for name in SCHEMA_FILES:
        path = SCHEMAS / name
        namespace = read(path).get("targetNamespace")
        etree.SubElement(driver, f"{XS}import", namespace=namespace, schemaLocation=path.as_uri())
    return etree.XMLSchema(driver)


@pytest.mark.skipif(not PUBLISHED.is_dir(), reason="the published schemas are not here")
@pytest.mark.parametrize("name", CORE)
def test_core_schema_has_the_published_components(name):
    assert components(read(SCHEMAS / name)) == components(read(PUBLISHED / name))


@pytest.mark.parametrize("name", SCHEMA_FILES)
def test_schema_loads_alone_through_its_schema_locations(name):
    schema = etree.XMLSchema(file=str(SCHEMAS / name))
    assert not schema.error_log


@pytest.mark.parametrize("name", SCHEMA_FILES)
def test_every_declaration_is_documented(name):
    assert undocumented(read(SCHEMAS / name)) == []


@pytest.mark.parametrize("name", [name for name in EXAMPLE_FILES if name not in KNOWN_INVALID])
def test_libxml2_accepts_the_example(libxml2, name):
    assert libxml2.validate(read(EXAMPLES / name)), libxml2.error_log


def test_the_one_known_invalid_example_fails_only_at_its_reason(libxml2):
    assert list(KNOWN_INVALID) == ["b-dn/check-response.xml"]
    frame = read(EXAMPLES / "b-dn/check-response.xml")
    reason = frame.find(".//{urn:ietf:params:xml:ns:domain-1.0}reason")

    assert not libxml2.validate(frame)
    assert [(error.line, error.type_name) for error in libxml2.error_log] == [
        (reason.sourceline, "SCHEMAV_CVC_MAXLENGTH_VALID")
    ]

    reason.text = "Bundled name"
    assert libxml2.validate(frame), libxml2.error_log


@pytest.mark.parametrize("name", SCHEMA_FILES)
def test_every_global_element_has_an_example(name):
    schema = read(SCHEMAS / name)
    declared = {
        etree.QName(schema.get("targetNamespace"), node.get("name")).text
        for node in schema.iterfind(f"{XS}element")
    }
    shown = {
        node.tag
        for path in (EXAMPLES / name.removesuffix(".xsd")).glob("*.xml")
        for node in read(path).iter(etree.Element)
    }
    assert declared <= shown


def test_a_reseller_update_takes_several_contacts(libxml2):
    frame = read(EXAMPLES / "reseller-1.0/update-command.xml")
    contact = frame.find(".//{*}add/{*}contact")
    contact.addnext(copy.deepcopy(contact))
    assert libxml2.validate(frame), libxml2.error_log


def test_a_reseller_create_still_needs_an_email(libxml2):
    frame = read(EXAMPLES / "reseller-1.0/create-command.xml")
    email = frame.find(".//{*}create/{*}email")
    email.getparent().remove(email)
    assert not libxml2.validate(frame)
