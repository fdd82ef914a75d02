"""Where the files go, what they are called, and what is never overwritten."""

import subprocess
import sys

import pytest
from generator.extract.samples import COMMAND, FILES, PAGE_BREAK, RESPONSE, SCHEMA, document
from lxml import etree

NAMESPACE = "urn:example:epp:tint-1.0"


@pytest.mark.parametrize(
    ("namespace", "name"),
    [
        ("urn:example:secDNS-1.1", "secDNS-1.1"),
        ("https://example.com/schema/tint-2.0.xsd", "tint-2.0"),
        ("http://example.com/epp/tint/1.0/", "tint-1.0"),
        ("http://example.com/tint#", "tint"),
        ("urn:example:nul", "x-nul"),
    ],
)
def test_a_schema_is_named_after_its_namespace(run, namespace, name):
    assert list(run(SCHEMA.replace(NAMESPACE, namespace)).files) == [f"{name}.xsd"]


def test_each_example_goes_with_the_schema_that_it_uses(run):
    files = run(SCHEMA.replace("tint", "shade") + document()).files
    assert list(files) == [
        "examples/shade-1.0/create-response.xml",
        "examples/tint-1.0/create-command-with-tint.xml",
        "shade-1.0.xsd",
        "tint-1.0.xsd",
    ]


def test_example_names_are_short_safe_and_unique(run):
    long = "Example <update> command that asks the server to repaint every single one of the domain names in"
    names = {
        "Example ../../Résumé\\a:": "resume",
        "Example résumé:": "resume-2",
        "Example CON:": "x-con",
        f"{long} red:": "update-command-asks-server-red",
        f"{long} blue:": "update-command-asks-server-blue",
        "The server MUST then end the session with a response.": "logout-command",
        "例:": "logout-command-2",
    }
    files = run("".join(f"{caption}\n\n{COMMAND}\n" for caption in names)).files
    assert set(files) == {f"examples/spec/{name}.xml" for name in names.values()}


def test_a_second_run_changes_nothing(run):
    schema = run(document()).into / "tint-1.0.xsd"
    schema.write_bytes(SCHEMA.replace("\n", "\r\n").encode())
    result = run(document())
    assert (result.faults, result.output.count("unchanged")) == ("", 3)
    assert b"\r\n" in schema.read_bytes()


def test_a_refusal_writes_nothing(run, tmp_path):
    edited = SCHEMA.replace("token", "string")
    (tmp_path / "xsd").mkdir()
    (tmp_path / "xsd/tint-1.0.xsd").write_text(edited)
    result = run(document())
    assert "tint-1.0.xsd: differs" in result.faults
    assert "--force" in result.faults
    assert result.files == {"tint-1.0.xsd": edited}
    assert run(document(), "--force").files == FILES


def test_a_namespace_keeps_the_file_that_it_has(run, tmp_path):
    (tmp_path / "xsd/vendor").mkdir(parents=True)
    (tmp_path / "xsd/vendor/colour.xsd").write_bytes(SCHEMA.replace("-8", "-16").encode("utf-16"))
    assert "colour.xsd: differs" in run(document()).faults
    assert run(document(), "--force").files == {
        "examples/colour/create-command-with-tint.xml": COMMAND,
        "examples/colour/create-response.xml": RESPONSE,
        "vendor/colour.xsd": SCHEMA,
    }


def test_another_namespaces_file_is_never_replaced(run):
    other = SCHEMA.replace("urn:example", "urn:other")
    run(other)
    assert run(SCHEMA, "--force").files == {"tint-1.0.xsd": other, "tint-1.0-2.xsd": SCHEMA}


def test_a_file_in_the_way_of_a_folder(run, tmp_path):
    (tmp_path / "xsd").mkdir()
    (tmp_path / "xsd/examples").write_text("mine")
    result = run(document(), "--force")
    assert "cannot be written" in result.faults
    assert result.files == {"examples": "mine"}


FRONT = """\
Request for Comments: 9999

Copyright Notice

   Copyright (c) 2031 Example Org -- and
   friends.  All rights reserved.  Read on.

"""


def comments_before_root(result):
    root = etree.parse(result.into / "tint-1.0.xsd").getroot()
    return [" ".join(comment.text.split()) for comment in root.itersiblings(preceding=True)]


def test_the_documents_copyright_goes_before_the_root(run):
    assert comments_before_root(run(FRONT + document())) == [
        "From RFC 9999. Copyright (c) 2031 Example Org - - and friends. All rights reserved."
    ]


def test_the_notice_above_the_schema_is_preferred(run):
    notice = f"   Copyright 2032 Example Org.\n{PAGE_BREAK}   Redistribute freely.\n\n   Here:\n\n"
    text = FRONT + document().replace("   BEGIN\n", notice + "   BEGIN\n")
    assert comments_before_root(run(text)) == [
        "From RFC 9999. Copyright 2032 Example Org. Redistribute freely."
    ]


@pytest.mark.parametrize("declaration", ["", '<?xml version="1.0"?>\n'])
def test_a_schemas_own_notice_is_enough(run, declaration):
    schema = f"{declaration}<!-- Copyright 2033 Example Org -->\n" + SCHEMA.partition("\n")[2]
    assert run(FRONT + document(schema)).files["tint-1.0.xsd"] == schema


def test_importing_the_command_and_the_transcript_reader_is_light():
    code = "import sys, epp_gen.commands.extract, epp_gen.extract.transcript; print(*sys.modules)"
    modules = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert "lxml" not in modules
