"""The catalog's schemas and examples, compared with the published ones and libxml2."""

import pytest
from lxml import etree
from support.components import XS, components, read, undocumented
from support.running import ROOT

from epp_gen.catalog_index import entries
from epp_gen.options import Options
from epp_gen.pipeline import generate

PUBLISHED = ROOT.parent / "shared" / "corpus" / "ietf"
SCHEMAS = {schema.stem: schema for entry in entries().values() for schema in entry.schemas}
EXAMPLES = [path for schema in SCHEMAS.values() for path in schema.examples]
RFCS = (3915, 5910, 8334, 8495, 8543, 8590, 8748, 8807, 9167, 9803)
# docs/errata.md explains these.
SHORT_DIGESTS = {f"rfc5910-{n:02}" for n in (1, 2, 4, 5, 7, 12)} | {
    f"rfc9803-{n:02}" for n in (2, 6, 9)
}
BREAK_A_RULE = dict.fromkeys(SHORT_DIGESTS, "secdns-digest-length") | {"rfc8334-16": "smd-base64"}
INVALID = {"rfc5910-11", *(f"rfc8334-{n:02}" for n in (1, 11, 13, 14, 15, 19))}

needs_published = pytest.mark.skipif(not PUBLISHED.is_dir(), reason="the RFCs' files are not here")


@needs_published
@pytest.mark.parametrize("stem", [stem for stem in SCHEMAS if stem != "xmldsig"])
def test_schema_has_the_published_components(stem):
    published = read(PUBLISHED / "xsd" / f"{stem}.xsd")
    assert components(read(SCHEMAS[stem].xsd)) == components(published)


def test_the_index_lists_every_schema_with_its_namespace():
    on_disk = {path: read(path).get("targetNamespace") for path in ROOT.glob("catalog/*/*.xsd")}
    assert {schema.xsd: schema.namespace for schema in SCHEMAS.values()} == on_disk
    assert set(EXAMPLES) == set(ROOT.glob("catalog/**/*.xml"))


@pytest.mark.parametrize("stem", SCHEMAS)
def test_every_declaration_is_documented(stem):
    assert undocumented(read(SCHEMAS[stem].xsd)) == []


@pytest.mark.parametrize("stem", SCHEMAS)
def test_every_global_element_has_an_example(stem):
    schema = SCHEMAS[stem]
    declared = {
        f"{{{schema.namespace}}}{node.get('name')}"
        for node in read(schema.xsd).iterfind(f"{XS}element")
        if not node.get("abstract")
    }
    assert declared <= {node.tag for path in EXAMPLES for node in read(path).iter(etree.Element)}


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_example_passes_libxml2_and_the_rules(epp, libxml2, path):
    assert libxml2.validate(read(path)), libxml2.error_log
    assert list(epp.validate(path.read_bytes())) == []


def test_every_setting_fits_its_schema(catalog_folder):
    build = generate(Options(catalog_folder))
    assert (build.warnings, build.left_out, build.addable) == ((), (), ())


@needs_published
def test_the_rfcs_examples_pass_except_as_the_errata_say(epp):
    paths = [path for rfc in RFCS for path in PUBLISHED.glob(f"frames/rfc{rfc}-*.xml")]
    broken = {path.stem: {p.rule for p in epp.validate(path.read_bytes())} for path in paths}
    expected = {name: {rule} for name, rule in BREAK_A_RULE.items()}
    assert len(paths) == 102
    assert {name: rules for name, rules in broken.items() if rules} == expected | {
        name: {None} for name in INVALID
    }
