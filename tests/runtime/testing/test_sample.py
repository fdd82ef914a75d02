"""`sample` gives instances that libxml2 accepts and that break no rule."""

import subprocess
import sys
from dataclasses import fields
from datetime import datetime, timedelta, timezone
from importlib import import_module

import pytest
from features.folders import CASES, oracle_of
from lxml import etree
from support.examples import EXAMPLES, ROOT, VALID, XSD
from support.oracle import libxml2_errors
from support.packages import build_package, package_of
from support.schemas import XS, element, schema

import epp_bindings as epp
from epp_bindings import b_dn, contact, domain, host
from epp_bindings.testing import sample
from epp_gen.adding import start_with
from epp_gen.catalog_index import entries


def classes_of(package):
    modules = [getattr(package, each.module) for each in package._index.NAMESPACES.values()]
    found = (each for module in modules for each in vars(module).values())
    found = (each for each in found if each is not package.ProtocolExtension)
    names = {module.__name__ for module in modules}
    return {each: None for each in found if isinstance(each, type) and each.__module__ in names}


def is_document(package, cls):
    declaration = import_module(f"{package.__name__}._runtime.schema.registry").declaration_of(cls)
    return issubclass(cls, package.Frame) or (declaration is not None and not declaration.local)


@pytest.mark.parametrize("cls", classes_of(epp), ids=lambda c: f"{c.__module__}.{c.__name__}")
def test_every_bundled_class(cls):
    made = sample(cls)
    assert type(made) is cls and made == sample(cls)
    if is_document(epp, cls):
        assert libxml2_errors(epp.serialize(made)) == []
        assert epp.validate(made) == []


def test_a_protocol_extension_needs_its_element():
    with pytest.raises(ValueError, match="pass extension="):
        sample(epp.ProtocolExtension)
    element = sample(epp.domain.ChkData)
    made = sample(epp.ProtocolExtension, extension=epp.ExtAny(any=[element]))
    assert made == epp.protocol_extension(element)


def test_every_class_of_the_catalog(tmp_path):
    folder = start_with(entries(), tmp_path / "xsd")
    driver = etree.Element(f"{{{XS}}}schema")
    for path in sorted(folder.glob("*.xsd"), key=lambda path: "eppcom" not in path.name):
        uri = etree.parse(path).getroot().get("targetNamespace")
        if "secDNS" in uri or not (XSD / path.name).exists() or path.stem.startswith("epp"):
            etree.SubElement(driver, f"{{{XS}}}import", namespace=uri, schemaLocation=path.as_uri())
    libxml2, package = etree.XMLSchema(driver), build_package(folder, tmp_path)
    bundled = {each.module for each in epp._index.NAMESPACES.values()}
    for cls in classes_of(package):
        made = package.testing.sample(cls)
        if is_document(package, cls) and cls.__module__.rpartition(".")[2] not in bundled:
            libxml2.assertValid(etree.fromstring(package.serialize(made)))
            assert package.validate(made) == []
    assert len(package.testing.sample(package.sec_dns.Create).ds_data[0].digest) == 20  # SHA-1


def test_every_feature_of_xsd(tmp_path):
    package, failed = build_package(CASES, tmp_path), set()
    for cls in classes_of(package):
        try:
            made = package.testing.sample(cls)
        except (ValueError, package.InvalidFrame):
            failed.add(cls.__name__)
            continue
        if is_document(package, cls):
            assert package.validate(made) == []
            feature = getattr(cls, "_tag", "").partition("}")[0].removeprefix("{urn:test:")
            # A strict wildcard is filled from another feature's schema, which the oracle lacks.
            if feature not in ("", "wildcards") and (CASES / feature).is_dir():
                assert oracle_of(feature).supports(package.serialize(made), True), cls
    assert failed == {"Impossible", "Stuck"}  # No document is valid for these.


def bindings_in(value):
    if isinstance(value, list):
        for item in value:
            yield from bindings_in(item)
    elif type(value) in classes_of(epp):
        yield value
        for each in fields(value):
            yield from bindings_in(getattr(value, each.name))


def test_any_one_field_of_an_example_can_be_given():
    frames = [epp.parse(EXAMPLES[name]) for name in VALID]
    examples = {type(each): each for each in bindings_in(frames)}
    del examples[epp.Command], examples[b_dn.Rdn]  # Their rules tie two given values together.
    for cls, example in examples.items():
        for name in (each.name for each in fields(cls)):
            made = sample(cls, **{name: getattr(example, name)})
            assert getattr(made, name) == getattr(example, name)
            assert not is_document(epp, cls) or libxml2_errors(epp.serialize(made)) == []


def test_only_what_is_required_is_made_up():
    when = datetime(2031, 3, 4, tzinfo=timezone(timedelta(hours=2)))
    made = sample(domain.InfData, name="example.net", ex_date=when)
    expected = domain.InfData(
        name="example.net", roid="EXAMPLE1-REP", cl_id="example", ex_date=when
    )
    assert made == expected and made.ex_date is when


def test_a_given_value_decides_the_rest():
    assert sample(host.Addr, value="2001:db8::7").ip == "v6"
    assert ":" in sample(host.Addr, ip="v6").value
    assert sample(domain.Ns, host_attr=[sample(domain.HostAttr)]).host_obj == []
    assert sample(domain.Ns, host_obj=[]).host_attr != []
    assert sample(contact.PostalInfo, name="Zoë").type == "loc"


@pytest.mark.parametrize("cls", [domain.Update, host.Update, contact.Update, domain.Create])
def test_a_command_passes_the_rules_that_look_at_its_frame(cls):
    assert epp.validate(epp.command(sample(cls))) == []


def test_a_transfer_suits_a_request_unless_told_otherwise():
    assert epp.command(sample(domain.Transfer), op="request")[domain.Transfer].auth_info
    assert sample(domain.Transfer, auth_info=None).auth_info is None


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"cl_id": "x"}, "domain:clID> holds 'x'"),
        ({"name": "a..b"}, "has an empty label"),
        ({"cr_date": 5}, "domain:crDate"),
    ],
)
def test_an_invalid_value_is_not_replaced(given, message):
    with pytest.raises(epp.InvalidFrame, match=message):
        sample(domain.InfData, **given)


def test_wrong_calls():
    with pytest.raises(TypeError, match="nmae"):
        sample(domain.InfData, nmae="example.com")
    with pytest.raises(TypeError, match="an instance of Check"):
        sample(sample(domain.Check))
    with pytest.raises(ValueError, match="with name as it was given"):
        sample(domain.Check, name=[])


RESTRICTIONS = [
    ("token", {"pattern": r"[A-Z]{2}-\d{3}(/[a-f]+)?", "minLength": 9}),
    ("string", {"pattern": r"\p{IsGreek}{3}\s\p{Lu}"}),
    ("string", {"length": 300}),
    ("token", {"maxLength": 0}),
    ("int", {"pattern": r"[7-9]\d{3}"}),
    ("int", {"maxExclusive": -40}),
    ("decimal", {"minExclusive": "0.01", "maxExclusive": "0.02"}),
    ("dateTime", {"minExclusive": "2090-01-01T00:00:00Z"}),
    ("duration", {"minInclusive": "P1Y"}),
    ("hexBinary", {"length": 3}),
    ("NMTOKENS", {"minLength": 3}),
]


def restricted(name, base, facets):
    body = "".join(f'<{facet} value="{value}"/>' for facet, value in facets.items())
    simple = f'<simpleType><restriction base="{base}">{body}</restriction></simpleType>'
    return f'<element name="{name}">{simple}</element>'


def holding(name, children, constraints=""):
    content = f"<complexType><sequence>{children}</sequence></complexType>"
    return f'<element name="{name}">{content}{constraints}</element>'


def test_facets_keys_and_values_that_cannot_be_found(tmp_path):
    children = "".join(restricted(f"v{n}", *each) for n, each in enumerate(RESTRICTIONS))
    three = '<element name="id" type="int" minOccurs="3" maxOccurs="3"/>'
    unique = '<unique name="u"><selector xpath="t:id"/><field xpath="."/></unique>'
    hard = restricted("serialNo", "int", {"pattern": r"\d*37\d*", "minInclusive": 5000})
    endless = holding("loop", '<element ref="t:loop"/>')
    text = schema(holding("all", children + three, unique) + holding("hard", hard) + endless)
    package = package_of({"t.xsd": text}, tmp_path)
    libxml2 = etree.XMLSchema(etree.fromstring(text))
    libxml2.assertValid(etree.fromstring(package.serialize(package.testing.sample(package.t.All))))
    with pytest.raises(ValueError, match=r"sample\(t.Hard\) found no valid value; pass serial_no="):
        package.testing.sample(package.t.Hard)
    assert package.testing.sample(package.t.Hard, serial_no=5370).serial_no == 5370
    with pytest.raises(ValueError, match="pass loop="):
        package.testing.sample(package.t.Loop)


def test_a_schema_called_testing_keeps_its_name(tmp_path):
    package = package_of({"testing.xsd": schema(element("check", "id"), "testing")}, tmp_path)
    assert package.testing_.sample(package.testing.Check, id="a").id == "a"


def test_nothing_else_imports_it():
    code = (
        "from epp_bindings import *; import sys; print([m for m in sys.modules if 'testing' in m])"
    )
    done = subprocess.run([sys.executable, "-c", code], cwd=ROOT / "generated", capture_output=True)
    assert done.stdout.strip() == b"[]"
