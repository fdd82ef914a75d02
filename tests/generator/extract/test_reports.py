"""What cannot be used is reported at its line; only a schema's fault fails the command."""

from pathlib import Path

import pytest
from generator.extract.samples import COMMAND, FILES, RESPONSE, SCHEMA, document, line_of

WITHOUT_COMMAND = {name: xml for name, xml in FILES.items() if xml != COMMAND}


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("<logout/>", "... ", 'it has the placeholder "..."'),
        ("<logout/>", "…", 'it has the placeholder "…"'),
        ("<logout/>", "<logout ...>", 'it has the placeholder "..."'),
        ("<logout/>", "[SOME-XML]", 'it has the placeholder "[SOME-XML]"'),
        ("café", "AQPJ...4Q==", 'it has the placeholder "AQPJ...4Q=="'),
        ("<logout/>", "<x:logout/>", "it is not well-formed: Namespace prefix x"),
        ("</extension>", "</extention>", "it is not well-formed: Opening and ending tag mismatch"),
    ],
)
def test_an_unusable_example_is_skipped(run, old, new, cause):
    text = document(command=COMMAND.replace(old, new))
    result = run(text)
    assert (result.files, result.faults) == (WITHOUT_COMMAND, "")
    line = line_of(document(), old)
    assert f'spec.txt:{line}: skipped the example "create-command-with-tint": {cause}' in (
        result.output
    )


def test_an_unclosed_example_does_not_swallow_the_next(run):
    text = document(command=COMMAND.replace("</epp>\n", ""))
    result = run(text)
    assert result.files == WITHOUT_COMMAND
    assert f"spec.txt:{line_of(text, 'C:<?xml')}: " in result.output
    assert "its <epp> is never closed" in result.output


def test_text_without_a_prefix_is_kept_and_reported(run):
    text = document().replace("moment... done", "moment\n   later\n   S:on")
    result = run(text)
    assert "later" in result.files["examples/tint-1.0/create-response.xml"]
    assert f'spec.txt:{line_of(text, "later")}: "later" has no C: or S: prefix' in result.output


def test_a_fragment_is_kept_only_if_it_is_self_contained(run):
    alone = '<tint:infData xmlns:tint="urn:example:epp:tint-1.0">red</tint:infData>\n'
    text = f"{document()}\n<tint:create>red</tint:create>\n\nExample data:\n\n{alone}"
    result = run(text)
    assert result.files == FILES | {"examples/tint-1.0/data.xml": alone}
    line = line_of(text, "<tint:create>red")
    assert f"spec.txt:{line}: skipped <tint:create>, which is a fragment" in result.output


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("http://www.w3", "https://www.w3", "its <schema> is in the namespace https://"),
        ('Namespace="urn:example:', 'Namespace="urn:example:\n  ', "has white space inside"),
        ('"infData"', "infData", "it is not well-formed"),
        ("<!-- The colour of a domain. -->", "Draft 3", 'the text "Draft 3" between'),
        ("<!-- The colour of a domain. -->", "...", 'the placeholder "..."'),
    ],
)
def test_an_unusable_schema_fails_and_is_saved_separately(run, old, new, cause):
    schema = SCHEMA.replace(old, new)
    result = run(document(schema))
    assert result.faults.startswith(f"spec.txt:{line_of(document(), old)}: the schema is unusable")
    assert cause in result.faults
    expected = FILES | {"tint-1.0.xsd.unusable": schema}
    del expected["tint-1.0.xsd"]
    assert result.files == expected


def test_an_excerpt_of_the_schema_is_skipped(run):
    result = run(SCHEMA.replace("<!-- The colour of a domain. -->", "...") + document())
    assert (result.files, result.faults) == (FILES, "")
    assert "spec.txt:1: skipped a second schema for urn:example:epp:tint-1.0" in result.output


def test_examples_without_a_schema_go_under_the_documents_name(run):
    result = run(RESPONSE, name="rfc 9999.txt")
    assert (result.files, result.faults) == ({"examples/rfc-9999/response-1000.xml": RESPONSE}, "")


@pytest.mark.parametrize(
    ("spec", "cause"),
    [
        ("", "found no schema and no usable example"),
        ('Declare it so:\n\n<?xml version="1.0"?>\n', "found no schema and no usable example"),
        (b"%PDF-1.7\n", "is not a text file"),
        (b"PK\x03\x04\x00\x00\x00\x00", "is not a text file"),
        (b"\xef\xbb\xbfa\n\xe9", ":2: is marked as utf-8"),
        (b'<?xml version="1.0" encoding="klingon"?>\xe9', "unknown encoding klingon"),
        (Path("absent.txt"), "cannot be read"),
        (Path("."), "cannot be read"),
    ],
)
def test_nothing_to_extract(run, spec, cause):
    result = run(spec)
    assert cause in result.faults
    assert not result.into.exists()


def test_code_that_was_not_recognised_is_reported(run):
    text = f"{document()}\n| hello | `<epp><hello/></epp>` |\n"
    result = run(text)
    assert result.files == FILES
    assert (
        f":{line_of(text, '| hello')}: skipped the XML that ends here with </epp>" in result.output
    )


@pytest.mark.parametrize("value", ["[SEE-EXTENSION]", "Please wait...", "www.example.com"])
def test_a_value_that_resembles_a_placeholder_is_kept(run, value):
    command = COMMAND.replace("café", value)
    assert command in run(document(command=command)).files.values()
