import pytest

from epp_gen.faults import Faults
from epp_gen.load import load
from epp_gen.resources import SCHEMAS

IETF = "urn:ietf:params:xml:ns:{}-1.0".format
CORE = [IETF(name) for name in ("contact", "domain", "epp", "eppcom", "host")]
XML = "http://www.w3.org/XML/1998/namespace"
CODE = '<simpleType name="code"><restriction base="token"/></simpleType>'
NARROWED = '<simpleType name="code"><restriction base="t:code"/></simpleType>'


def include(location):
    return f'<include schemaLocation="{location}"/>'


def bundled(schemas):
    return [document.namespace for document in schemas.documents if document.bundled]


def test_the_bundled_schemas_load_without_warnings():
    schemas = load(SCHEMAS)
    assert (schemas.warnings, bundled(schemas)) == ((), [])


def test_only_the_core_is_filled_in(folder):
    folder.add("a.xsd")
    assert bundled(folder.load()) == CORE


def test_a_folders_own_core_schema_wins(folder):
    folder.add("mine.xsd", namespace=IETF("domain"))
    assert folder.layout() == [(IETF("domain"), "mine.xsd")]
    assert IETF("domain") not in bundled(folder.load())


def without_type(folder, name):
    text = (SCHEMAS / "eppcom-1.0.xsd").read_text(encoding="utf-8")
    folder.write("eppcom.xsd", text.replace(f'name="{name}"', 'name="renamed"'))


def test_a_bundled_schema_that_cannot_fit_is_left_out(folder):
    without_type(folder, "labelType")
    schemas = folder.load()
    assert bundled(schemas) == [IETF("contact"), IETF("epp")]
    assert [warning.place.file for warning in schemas.warnings] == [
        "(bundled) domain-1.0.xsd",
        "(bundled) host-1.0.xsd",
    ]


def test_a_bundled_schema_that_cannot_fit_but_is_needed(folder):
    without_type(folder, "labelType")
    folder.add("a.xsd", f'<element xmlns:h="{IETF("host")}" name="e" type="h:addrType"/>')
    with pytest.raises(Faults, match=r"xsd/eppcom\.xsd lacks it"):
        folder.load()


def test_xml_attributes_come_when_referred_to(folder):
    uses = "".join(f'<attribute ref="xml:{name}"/>' for name in ("lang", "space", "base", "id"))
    folder.add("a.xsd", f'<complexType name="t">{uses}</complexType>')
    first = folder.load().documents[0]
    assert (first.namespace, first.path, first.bundled) == (XML, None, True)


@pytest.mark.parametrize("location", ["", "wrong.xsd", "a.xsd", "https://registry.example/b.xsd"])
def test_imports_resolve_by_namespace_and_may_be_mutual(folder, location):
    where = f'schemaLocation="{location}"' if location else ""
    for own, other in ("ab", "ba"):
        uses = f'<element xmlns:o="urn:{other}" name="e" type="o:code"/>'
        body = f'<import namespace="urn:{other}" {where}/>{CODE}{uses}'
        folder.add(f"{own}.xsd", body, f"urn:{own}")
    assert folder.layout() == [("urn:a", "a.xsd"), ("urn:b", "b.xsd")]
    assert folder.load().warnings == ()


def test_import_only_files_are_skipped(folder):
    folder.add("a.xsd")
    for number, namespace in enumerate(["urn:all", "urn:all", "urn:a", IETF("epp"), ""]):
        folder.add(f"all{number}.xsd", f'<import namespace="urn:gone{number}"/>', namespace)
    folder.add("wrapper1.xsd", include("a.xsd"))
    folder.add("wrapper2.xsd", include("a.xsd"))
    assert folder.layout() == [("urn:a", "a.xsd")]
    assert folder.load().warnings == ()


def test_a_wrapper_file_joins_the_files_that_it_includes(folder):
    folder.add("all.xsd", include("one.xsd") + include("sub\\two%20b.xsd"))
    folder.add("one.xsd", '<element name="e" type="t:code"/>')
    folder.add("sub/two b.xsd", CODE)
    assert folder.layout() == [("urn:a", "one.xsd"), ("urn:a", "sub/two b.xsd")]
    assert folder.load().warnings == ()


def test_include_cycles_and_diamonds(folder):
    folder.add("a.xsd", include("b.xsd") + include("c.xsd") + include("a.xsd") + CODE)
    for name in "bc":
        folder.add(f"{name}.xsd", f'{include("d.xsd")}<element name="{name}"/>')
    folder.add("d.xsd", include("a.xsd") + '<element name="d" type="t:code"/>')
    assert [file for _, file in folder.layout()] == ["d.xsd", "b.xsd", "c.xsd", "a.xsd"]


def test_a_chameleon_is_a_document_of_each_includer(folder):
    uses = '<x:element xmlns:x="http://www.w3.org/2001/XMLSchema" xmlns="" name="c" type="code"/>'
    folder.add("common.xsd", include("inner.xsd") + uses, "")
    folder.add("inner.xsd", CODE, "")
    for name in "ab":
        folder.add(f"{name}.xsd", include("common.xsd") + '<element name="e"/>', f"urn:{name}")
    assert folder.layout() == [
        (f"urn:{name}", f"{file}.xsd") for name in "ab" for file in ("inner", "common", name)
    ]
    assert len({document.root for document in folder.own()}) == 6


def test_a_schema_with_no_namespace(folder):
    uses = '<x:element xmlns:x="http://www.w3.org/2001/XMLSchema" xmlns="" name="e" type="code"/>'
    folder.add("plain.xsd", CODE, "")
    folder.add("a.xsd", "<import/>" + uses)
    assert folder.layout() == [("", "plain.xsd"), ("urn:a", "a.xsd")]


def test_redefinitions_follow_what_they_redefine(folder):
    folder.add("a.xsd", f'<redefine schemaLocation="b.xsd">{NARROWED}</redefine>')
    folder.add("b.xsd", f'<redefine schemaLocation="c.xsd">{NARROWED}</redefine>')
    folder.add("c.xsd", CODE)
    assert [file for _, file in folder.layout()] == ["c.xsd", "b.xsd", "a.xsd"]


def test_the_bundled_core_can_be_redefined(folder):
    narrowed = NARROWED.replace("code", "pwType")
    folder.add(
        "a.xsd", f'<redefine schemaLocation="epp-1.0.xsd">{narrowed}</redefine>', IETF("epp")
    )
    files = [d.file for d in folder.load().documents if d.namespace == IETF("epp")]
    assert files == ["(bundled) epp-1.0.xsd", "xsd/a.xsd"]


def test_equal_files_that_include_different_ones_are_not_copies(folder):
    for version, base in (("v1", "token"), ("v2", "string")):
        folder.add(f"{version}/a.xsd", include("types.xsd") + '<element name="e"/>')
        folder.add(f"{version}/types.xsd", CODE.replace("token", base), "")
    assert "--exclude xsd/v2/a.xsd" in folder.fault()
    assert folder.layout("v2") == [("urn:a", "v1/types.xsd"), ("urn:a", "v1/a.xsd")]


def test_the_copy_with_settings_is_the_one_used(folder):
    folder.add("a.xsd")
    folder.add("sub/a.xsd")
    folder.write("sub/a.toml", "")
    assert folder.layout() == [("urn:a", "sub/a.xsd")]


def test_a_group_may_recur_through_an_element(folder):
    inner = (
        '<element name="e"><complexType><group ref="t:g" minOccurs="0"/></complexType></element>'
    )
    folder.add("a.xsd", f'<group name="g"><sequence>{inner}</sequence></group>')
    assert folder.layout() == [("urn:a", "a.xsd")]


def test_halves_of_a_core_schema_are_left_out_together(folder):
    host = "urn:ietf:params:xml:ns:host-1.0"
    folder.add("commands.xsd", '<element name="info"/>', host)
    folder.add("responses.xsd", '<element name="infData"/>', host)
    assert "--exclude xsd/commands.xsd --exclude xsd/responses.xsd." in folder.fault()
    folder.add("whole.xsd", '<element name="info"/><element name="infData"/>', host)
    assert "whole.xsd" not in folder.fault()
    assert folder.layout("commands.xsd", "responses.xsd") == [(host, "whole.xsd")]


@pytest.mark.parametrize("least", [2**30, 2**40])
def test_huge_counts_in_the_wrong_order_are_a_fault(folder, least):
    counts = f'minOccurs="{least + 1}" maxOccurs="{least}"'
    folder.add("a.xsd", f'<group name="g"><sequence><any {counts}/></sequence></group>')
    assert "minOccurs is greater than maxOccurs" in folder.fault()


def test_any_spelling_of_a_count_is_read(folder):
    counts = 'minOccurs="-0" maxOccurs=" unbounded "'
    folder.add("a.xsd", f'<group name="g"><sequence><any {counts}/></sequence></group>')
    assert folder.layout() == [("urn:a", "a.xsd")]
