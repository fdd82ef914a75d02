"""Compares the package of the feature folders with libxml2."""

import copy
import pickle
import subprocess
import sys
from dataclasses import replace
from importlib import import_module
from pathlib import Path

import pytest
from features.folders import document, documents, oracle_of
from features.oracle import XS, XSI, mutants
from lxml import etree
from support.packages import complaints

MUTANTS = 60


def oracle_for(name):
    return oracle_of(name.partition("/")[0])


@pytest.mark.parametrize("name", documents("valid"))
def test_a_valid_document_survives(built, name):
    data, oracle = document(name), oracle_for(name)
    assert oracle.accepts(data)
    parsed = built.parse(data)
    assert built.validate(parsed) == []
    for pretty in (False, True):
        written = built.serialize(parsed, pretty=pretty)
        assert oracle.accepts(written)
        assert oracle.content(written) == oracle.content(data)
        assert built.parse(written) == parsed
    for copied in (copy.deepcopy(parsed), pickle.loads(pickle.dumps(parsed))):
        assert copied == parsed
        assert built.serialize(copied) == built.serialize(parsed)


@pytest.mark.parametrize("name", documents("invalid"))
def test_an_invalid_document_is_refused(built, name):
    data = document(name)
    assert oracle_for(name).supports(data, False)
    with pytest.raises(built.InvalidFrame):
        built.parse(data)
    assert built.parse(data, strict=False).problems


@pytest.mark.parametrize("name", documents("valid"))
def test_mutants_get_the_same_verdict(built, name):
    oracle = oracle_for(name)
    for data in mutants(document(name), MUTANTS):
        is_valid = not built.validate(data, rules=False)
        assert oracle.supports(data, is_valid), data
        parsed = built.parse(data, strict=False)
        assert is_valid == (not parsed.problems), data
        if is_valid:
            assert built.parse(built.serialize(parsed)) == parsed, data


@pytest.mark.parametrize("tool", ["mypy", "ruff", "black"])
def test_the_package_passes(built, tool):
    assert complaints(tool, built) == ""


@pytest.mark.parametrize("first", ["cycles", "cycles_other", "xsi_type", "xsi_type_other"])
@pytest.mark.parametrize("part", ["", "_codec."])
def test_either_end_of_a_cycle_can_be_imported_first(built, part, first):
    name, data = built.__name__, document("cycles/valid/there-and-back")
    code = f"import {name}.{part}{first}; {name}.serialize({name}.parse({data!r}))"
    subprocess.run([sys.executable, "-c", code], cwd=Path(built.__file__).parents[1], check=True)


def test_an_xsi_type_that_names_the_declared_type_changes_nothing(built):
    plain = document("xsi-type/valid/local")
    stated = plain.replace(b"<strict>", b'<strict xsi:type="dogType">')
    assert oracle_of("xsi-type").accepts(stated)
    assert built.parse(stated) == built.parse(plain)


def test_a_retyped_value_can_be_changed_or_moved(built):
    home = built.parse(document("xsi-type/valid/simple"))
    home.tags.append("c")
    assert built.parse(built.serialize(home)).tags == ["a", "b", "c"]
    moved = built.no_namespace_other.Tag(home.simple[0])
    assert b"xsi:type" not in built.serialize(moved)


def test_an_unprefixed_name_is_in_the_default_namespace(built):
    names = built.parse('<names xmlns="urn:test:qnames"><name>d</name></names>')
    assert names.name == ["{urn:test:qnames}d"]


def test_the_facets_of_text_that_restricts_mixed_content_hold(built):
    """XSD 1.0 part 1, §3.4.2 says that they apply. libxml2 drops them."""
    [problem] = built.validate('<form xmlns="urn:test:restriction"><number>10</number></form>')
    assert problem.code == 2004


def test_a_wrong_fixed_value_is_relayed_once(built):
    data, oracle = document("defaults/invalid/fixed-element"), oracle_of("defaults")
    relayed = built.serialize(built.parse(data, strict=False), check=False)
    assert oracle.content(relayed) == oracle.content(data)


def test_empty_text_is_refused_where_it_would_be_read_as_a_default(built):
    settings = built.parse('<settings xmlns="urn:test:defaults"><note/><version/></settings>')
    for emptied in (
        replace(settings, version=""),
        replace(settings, note=replace(settings.note, value="")),
    ):
        with pytest.raises(built.InvalidFrame, match="empty text"):
            built.serialize(emptied)


def test_nested_counts_multiply_without_trying_every_split(built):
    for count, is_valid in ((40 * 30, True), (40 * 30 + 1, False)):
        data = f'<nested xmlns="urn:test:counts">{"<a/>" * count}</nested>'
        assert (built.validate(data) == []) == is_valid
    state = import_module(f"{built.__name__}._codec.counts").NESTED_CONTENT.start
    for _ in range(200):
        state = state.after("{urn:test:counts}a")
    assert len(state.ways) <= 2


def test_an_argument_of_the_wrong_type_is_named(built):
    for read in (built.parse, built.parse_command, built.parse_response, built.validate):
        with pytest.raises(TypeError, match="limits is a Limits, not int"):
            read(built.serialize(built.hello()), limits=100)
    with pytest.raises(TypeError, match=r"not epp\.Command"):
        built.tag_of(built.logout())


def test_mixed_content_with_a_default_does_not_stop_indenting(built):
    settings = built.parse('<settings xmlns="urn:test:defaults"><prose>a</prose></settings>')
    assert b"\n  <defaults:prose>a</" in built.serialize(settings, pretty=True)


@pytest.mark.parametrize("pretty", [False, True])
def test_a_name_in_no_namespace_stays_so_inside_an_envelope(built, pretty):
    names = built.qnames.Names(name=["b", "{urn:x}c"], list_=["{urn:x}d", "e"], ref="a")
    reply = built.response(names, sv_trid="54321-XYZ")
    data = built.serialize(reply, pretty=pretty)
    assert built.parse(data) == reply
    written = etree.fromstring(data).find(".//{urn:test:qnames}names")
    assert (written.get("ref"), written[0].text) == ("a", "b")
    assert not any(node.nsmap.get(None) for node in written.iter())


def test_a_name_in_no_namespace_is_refused_on_the_envelopes_own_element(built):
    xsi_type = {f"{XSI}type": f"{XS}QName"}
    hello = built.Hello(content=built.AnyContent(content=["a"], any_attributes=xsi_type))
    with pytest.raises(built.InvalidFrame, match="<hello> cannot hold a name in no namespace"):
        built.serialize(hello)


@pytest.mark.parametrize("tag", [None, 7, "a b"])
def test_a_tag_that_is_no_name_is_refused(built, tag):
    row = built.nillable.Row(content=[built.Tagged(tag, built.Nil())])
    with pytest.raises(built.InvalidFrame, match="not an XML name"):
        built.serialize(row)


def test_raw_xml_that_was_read_leniently_can_be_looked_at_and_relayed(built):
    data = built.serialize(built.response(sv_trid="54321-XYZ"))
    odd = b'<extension><a xmlns="urn:x y"/></extension>'
    reply = built.parse_response(data.replace(b"<trID>", odd + b"<trID>"))
    assert reply.extensions[0].tag == "{urn:x y}a"
    assert odd in built.serialize(reply, check=False)
    with pytest.raises(built.InvalidFrame):
        built.serialize(reply)
