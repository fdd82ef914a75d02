"""Schemas refer to files that do not end in .xsd, and only those in the folder are read."""

from pathlib import Path

import pytest

from epp_gen.options import Options
from epp_gen.output.inputs import read_inputs
from epp_gen.settings import read_settings

PART = '<element name="part"/>'


@pytest.mark.parametrize(
    "location", ["sub/part.inc", "./sub/../sub/part.inc", r"sub\part.inc", "sub/p%61rt.inc"]
)
def test_an_include_is_followed(folder, location):
    folder.add("a.xsd", f'<include schemaLocation="{location}"/><element name="e"/>')
    folder.add("sub/part.inc", f'<include schemaLocation="../deeper"/>{PART}')
    folder.add("deeper", '<include schemaLocation="sub/part.inc"/><element name="d"/>')
    folder.add("unmentioned.xml", namespace="urn:b")
    assert [file for _, file in folder.layout()] == ["deeper", "sub/part.inc", "a.xsd"]
    assert folder.load().warnings == ()


def test_a_url_is_matched_by_its_file_name(folder):
    text = folder.schema('<include schemaLocation="http://127.0.0.1/v1/part.inc"/>')
    folder.write("a.xsd", text.encode("utf-16"))
    folder.add("part.inc", PART)
    [warning] = folder.load().warnings
    assert "so xsd/part.inc is used" in warning.cause


@pytest.mark.parametrize("how", ["relative", "absolute", "link", "linked folder"])
def test_a_file_outside_the_folder_is_not_read(folder, how):
    outside = Path("outside/part.inc").resolve()
    outside.parent.mkdir()
    outside.write_text(folder.schema(PART))
    location = {"relative": "../outside/part.inc", "absolute": outside}.get(how, "sub/part.inc")
    if how == "link":
        Path("xsd/sub").mkdir()
        Path("xsd/sub/part.inc").symlink_to(outside)
    elif how == "linked folder":
        Path("xsd/sub").symlink_to(outside.parent)
    folder.add("a.xsd", f'<include schemaLocation="{location}"/><element name="e"/>')
    assert "it is not in the folder" in folder.fault()


def test_an_excluded_or_broken_file_is_a_fault(folder):
    folder.add("a.xsd", '<include schemaLocation="part.inc"/><element name="e"/>')
    folder.write("part.inc", "<schema")
    assert folder.fault().startswith("xsd/part.inc:1: not well-formed")
    assert "cannot include 'part.inc'" in folder.fault("*.inc")


def test_an_import_prefers_an_xsd_file_and_ignores_what_is_not_its_schema(folder):
    imports = '<import namespace="urn:b" schemaLocation="b.old"/>'
    imports += '<import namespace="urn:c" schemaLocation="c.txt"/>'
    folder.add("a.xsd", f'{imports}<element name="e"/><!-- <include schemaLocation="x.inc"/> -->')
    folder.add("b.xsd", namespace="urn:b")
    folder.add("b.old", PART, namespace="urn:b")
    folder.add("x.inc", PART)
    folder.write("c.txt", "See the manual.")
    assert folder.layout() == [("urn:a", "a.xsd"), ("urn:b", "b.xsd")]


def test_settings_belong_to_the_xsd_file_of_their_name(folder):
    folder.add("a.xsd", '<import namespace="urn:b" schemaLocation="a.xml"/><element name="e"/>')
    folder.add("a.xml", namespace="urn:b")
    folder.write("a.toml", 'module = "mine"')
    assert read_settings(folder.path, folder.load(), [], [])["urn:a"].module.text == "mine"


def test_an_edit_to_such_a_file_is_noticed(folder):
    folder.add("a.xsd", '<include schemaLocation="part.inc"/>')
    folder.add("part.inc", PART)
    before = read_inputs(Options(folder.path)).fingerprint
    folder.add("part.inc")
    assert read_inputs(Options(folder.path)).fingerprint != before


@pytest.mark.parametrize(
    "body",
    [
        '<complexType name="x"><complexContent><extension base="t:x"/></complexContent></complexType>',
        '<group name="x"><sequence><group ref="t:x"/></sequence></group>',
        '<attributeGroup name="x"><attributeGroup ref="t:x"/></attributeGroup>',
    ],
)
def test_an_unresolved_redefinition_is_not_a_cycle(folder, body):
    folder.add("a.xsd", f'<redefine schemaLocation="old.red">{body}</redefine>')
    assert "cannot redefine 'old.red'" in folder.fault()
    folder.add("old.red")
    assert "the redefined file has no" in folder.fault()
