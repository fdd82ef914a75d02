"""The names that docs/schemas.md promises."""

import dataclasses
import inspect

import pytest
from support.packages import package_of, write_files
from support.schemas import element, schema

from epp_gen.bind.modules import module_names
from epp_gen.bind.names import pascal, snake
from epp_gen.faults import Faults
from epp_gen.load import load
from epp_gen.lower import lower
from epp_gen.settings import Settings


@pytest.mark.parametrize(
    ("xml", "field", "cls"),
    [
        ("clTRID", "cl_trid", "ClTrid"),
        ("objURIs", "obj_uris", "ObjUris"),
        ("EANNumber", "ean_number", "EanNumber"),
        ("X509Data", "x509_data", "X509Data"),
        ("reg-type.id", "reg_type_id", "RegTypeId"),
        ("__init__", "init", "Init"),
        ("class", "class_", "Class"),
        ("None", "none", "None_"),
        ("warning", "warning", "Warning_"),
        ("_", "x", "X"),
        ("_1", "x_1", "X1"),
        ("größe", "größe", "Größe"),
        ("名前", "名前", "X名前"),
        ("\N{OHM SIGN}", "ω", "Ω"),
    ],
)
def test_an_xml_name(xml, field, cls):
    assert (snake(xml), pascal(xml)) == (field, cls)


@pytest.fixture(scope="module")
def alike(tmp_path_factory):
    children = [
        "hostName",
        "host-name",
        "host_name_2",
        "list",
        "problems",
        "extensions",
        "op",
        "id",
    ]
    body = element("transfer", *children, attributes=["id", "for"])
    body += element("zone") + element("Zone") + '<complexType name="zoneType"/>'
    files = {"t.xsd": schema(body), "t.toml": 'kind = "object"'}
    return package_of(files, tmp_path_factory.mktemp("alike")).t


def test_fields_that_would_collide(alike):
    assert [field.name for field in dataclasses.fields(alike.Transfer)] == [
        *("host_name", "host_name_3", "host_name_2", "list_", "problems_"),
        *("extensions", "op", "id", "id_attr", "for_"),
    ]


def test_a_field_is_renamed_for_a_builders_own_argument(alike):
    command = alike.transfer(op="query", op_="mine", extensions_="mine too")
    assert (command.op, command.body.op, command.body.extensions) == ("query", "mine", "mine too")


def test_classes_and_builders_that_would_collide(alike):
    assert [alike.Zone._tag[-4:], alike.Zone2._tag[-4:]] == ["zone", "Zone"]
    assert inspect.isclass(alike.ZoneType)
    assert (alike.zone(), alike.zone_2()) == (alike.Zone(), alike.Zone2())


@pytest.mark.parametrize(
    "expected",
    [
        {("secDNS", "urn:x:secDNS-1.1"): "sec_dns"},
        {("tns", "http://example.com/epp/price-1.0"): "price"},
        {("import", "urn:x:a"): "import_", ("list", "urn:x:b"): "list_"},
        {("poll", "urn:x:a"): "poll_", ("aux", "urn:x:b"): "aux_"},
        {("größe", "urn:x:a"): "gro_u00df_e", ("名", "urn:x:b"): "u540d"},
        {("tns", "urn:x:" + "a" * 300): "a" * 64},
        {("domain", "https://example.ee/domain-ee-1.1.xsd"): "domain_ee"},
        {("domain", "http://www.example.ee/domain-1.0"): "example_domain"},
        {("fee", "urn:x:ns:fee-0.6"): "fee_0_6", ("fee", "urn:x:ns:epp:fee-1.0"): "fee_1_0"},
        {("ext", "urn:x:tax-1.0"): "tax", ("ext", "urn:x:lock-1.0"): "lock"},
        {
            ("idn", "http://one.example/idn-1.0"): "one_idn",
            ("idn", "urn:ietf:params:xml:ns:idn-1.0"): "idn",
        },
        {("aB", "urn:x:a-b"): "x_a_b", ("a-b", "urn:x:aB"): "x_a_b_2"},
    ],
)
@pytest.mark.parametrize("step", [1, -1])
def test_modules_whatever_the_files_are_called(tmp_path, expected, step):
    texts = [schema(element("a"), *key) for key in expected][::step]
    model = lower(load(write_files(tmp_path, {f"{n}.xsd": x for n, x in enumerate(texts)}), ()))
    names = module_names(model, dict.fromkeys(model.namespaces, Settings()), [])
    assert {key: names[key[1]] for key in expected} == expected
    assert names["urn:ietf:params:xml:ns:domain-1.0"] == "domain"


@pytest.mark.parametrize("name", ["parse", "class", "list", "Price", "a-b", "../a", "é", ""])
def test_a_stated_module_name_must_be_usable(tmp_path, name):
    with pytest.raises(Faults, match=r"t\.toml:1: "):
        package_of({"t.xsd": schema(element("a")), "t.toml": f'module = "{name}"'}, tmp_path)
