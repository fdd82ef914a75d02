"""The same schema and examples come out, however the document is laid out or saved."""

import re
from xml.sax.saxutils import escape

import pytest
from generator.extract.samples import (
    COMMAND,
    FILES,
    PAGE_BREAK,
    RESPONSE,
    SCHEMA,
    document,
    line_of,
    printed,
)
from lxml import etree


def test_plain_text(run):
    result = run(document())
    assert (result.files, result.faults) == (FILES, "")
    assert result.output.endswith("spec.txt: 1 schema and 2 examples\n")
    assert "skipped" not in result.output


@pytest.mark.parametrize(
    "page_break",
    [PAGE_BREAK, PAGE_BREAK.replace("\f", ""), PAGE_BREAK.replace("\f\n", "\f"), "\f\n"],
    ids=["form feed", "no form feed", "form feed before header", "form feed alone"],
)
def test_a_page_break_at_any_line_leaves_no_gap(run, page_break):
    lines = document().splitlines(keepends=True)
    for at in range(1, len(lines)):
        files = run("".join([*lines[:at], page_break, *lines[at:]]), "--force").files
        # A blank line beside a page break cannot be distinguished from the page's margin.
        beside_blank = "\n" in lines[at - 1 : at + 1]
        assert files == FILES or (
            beside_blank and files == FILES | {"tint-1.0.xsd": SCHEMA.replace("\n\n", "\n")}
        ), at


def test_a_publishers_own_running_titles_and_margin_links(run):
    text = document()
    for page, part in enumerate(["   C:    <logout", "   S:  </response", "   </schema"]):
        furniture = f"https://example.com/link\n\nConfidential - {page}\n\fRegistrar Guide\n\n"
        text = text.replace(part, furniture + part)
    assert run(text).files == FILES


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-16-le", "utf-32"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(run, encoding, line_end):
    assert run(document().replace("\n", line_end).encode(encoding)).files == FILES


def test_a_guessed_code_page_is_reported_where_it_matters(run):
    result = run(document().encode("cp1252"))
    assert result.files == FILES
    assert f"spec.txt:{line_of(document(), 'café')}: the file is not UTF-8" in result.output


def test_an_invalid_byte_in_the_prose_does_not_affect_the_code(run):
    assert run(b"\x93Tint\x94\n\n" + document().encode()).files == FILES


def test_a_printed_declaration_is_corrected_to_match_the_file(run):
    assert run(document().replace("UTF-8", "ISO-8859-1")).files == FILES


def test_no_break_spaces_as_indent(run):
    text = re.sub(r"(?m)^ +(?:[CS]: *)?", lambda m: m[0].replace(" ", "\xa0"), document())
    assert run(text).files == FILES


@pytest.mark.parametrize(("fold", "resume"), [("\\", ""), ("\\\\", "\\")])
@pytest.mark.parametrize("prefix", ["", "C:"])
def test_folding(run, fold, resume, prefix):
    note = f"   ===== NOTE: '{fold}' line wrapping per RFC 8792 =====\n\n"
    text = document().replace("   C:<?xml", note + "   C:<?xml")
    text = text.replace('tint="urn:exam', f'tint="urn:exam\\\n   {prefix}  {resume}')
    text = text.replace("   BEGIN\n", f'   <CODE BEGINS> file "tint.xsd"\n{note}')
    text = text.replace('space="urn:exam', f'space="urn:exam\\\n{PAGE_BREAK}     {resume}')
    assert run(text.replace("   END\n", "   <CODE ENDS>\n")).files == FILES


def test_a_folding_note_covers_only_its_own_code(run):
    response = RESPONSE.replace("One moment... done", "C:\\\n  next")
    note = "   NOTE: '\\' line wrapping per RFC 8792\n"
    text = document(response=response).replace("   C:<?xml", note + "   C:<?xml")
    assert run(text).files["examples/tint-1.0/create-response.xml"] == response


def test_figure_captions_below_or_above(run):
    titles = ["  Figure 1: Example <create> Command with a Tint", "  Figure 2: <create> Response"]
    frames = [printed(COMMAND, "C:"), printed(RESPONSE, "S:")]
    assert run("\n".join([SCHEMA, frames[0], titles[0], "", frames[1], titles[1]])).files == FILES
    assert run("\n".join([SCHEMA, titles[0], frames[0], titles[1], frames[1]])).files == FILES


def test_markdown(run):
    quoted = printed(f"```xml\n{RESPONSE}```\n", "> ")
    text = f"""\
<!-- table of contents -->
<a id="create"></a>
## `create` command with a **tint**

A colour is chosen when the domain is made, and it stays.

```XML
{COMMAND}```

Create response
---------------

{quoted}
1. The schema:

    ~~~ xml
{printed(SCHEMA, "    ")}    ~~~
"""
    result = run(text, name="spec.md")
    assert result.files == FILES
    assert "skipped" not in result.output


def xml2rfc(schema=SCHEMA):
    return f"""\
<?xml version="1.0" encoding="ISO-8859-1"?>
<!DOCTYPE rfc SYSTEM "rfc2629.dtd" [
<!ENTITY other SYSTEM "other.xml">
<!ENTITY verb "create">
]>
<rfc><middle><section title="Commands">
<t>&lt;epp xmlns="..."&gt; is the&nbsp;root.</t>
<figure><preamble>Example &lt;&verb;&gt; command with
  a <spanx>tint</spanx>:</preamble>
<artwork><![CDATA[
{printed(COMMAND, "C:")}]]></artwork></figure>
<figure><name>Example &lt;create&gt; Response</name>
<sourcecode type="xml">{escape(RESPONSE)}</sourcecode></figure>
<sourcecode markers="true"><![CDATA[{schema}]]></sourcecode>
<artwork>&other;</artwork>
<sourcecode src="more.xsd"/>
</section></middle><back>&other;</back></rfc>
"""


def test_xml2rfc_is_read_without_opening_other_files(run, tmp_path):
    (tmp_path / "other.xml").write_text(escape(RESPONSE))
    result = run(xml2rfc().encode("latin-1"), name="spec.xml")
    assert result.files == FILES
    for source, part in [("other.xml", "<artwork>&other"), ("more.xsd", "more.xsd")]:
        assert f":{line_of(xml2rfc(), part)}: this code is kept in {source}" in result.output


def test_faults_in_xml2rfc_have_the_sources_line(run):
    text = xml2rfc(SCHEMA.replace('"infData"', "infData"))
    assert run(text).faults.startswith(f"spec.txt:{line_of(text, 'infData')}: the schema is unus")
    text = xml2rfc().replace("</name>", "</title>")
    assert run(text).faults.startswith(f"spec.txt:{line_of(text, '</title')}: the xml2rfc source")


@pytest.mark.parametrize("paginated", [False, True])
def test_a_copy_on_one_line(run, paginated):
    text = document()
    for part in ["   C:    <logout", "2.  Formal", '     <element name="infData'] * paginated:
        text = text.replace(part, PAGE_BREAK + part)

    def content(files):
        return {name: etree.canonicalize(xml, strip_text=True) for name, xml in files.items()}

    assert content(run(" ".join(text.split())).files) == content(FILES)


def test_markers_and_frames_inside_a_schemas_comments_are_text(run):
    schema = SCHEMA.replace("The colour", "\nEND\n<?xml version='1.0'?>\n</schema>\nThe colour")
    schema = schema.replace("<!-- \n", "<!--\n")
    assert run(document(schema)).files == FILES | {"tint-1.0.xsd": schema}
