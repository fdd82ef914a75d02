import pytest
from generator.extract.samples import COMMAND, PAGE_BREAK, RESPONSE, line_of, printed
from lxml import etree

from epp_gen.extract.transcript import strip_transcript

PREFIXED = printed(COMMAND, "   C:")
FOLD_NOTE = "== NOTE: '\\' line wrapping per RFC 8792 ==\n\n"
PASTED = {
    "prefixes": PREFIXED,
    "prefix and space": printed(COMMAND, "S: "),
    "indent": printed(COMMAND),
    "blank lines": "\n\n" + COMMAND,
    "mark and CRLF": "\ufeff\r\n" + PREFIXED.replace("\n", "\r\n"),
    "captions": f"Example <create> command:\n\n{PREFIXED}\n   Figure 1: An <epp> frame\n",
    "page break": PREFIXED.replace("   C:    <ext", PAGE_BREAK + "   C:    <ext"),
    "page break, no prefixes": COMMAND.replace("    <ext", PAGE_BREAK + "    <ext"),
    "no form feed": COMMAND.replace("    <ext", PAGE_BREAK.replace("\f", "") + "    <ext"),
    "folded": FOLD_NOTE + PREFIXED.replace("ns:epp", "ns:\\\n     epp"),
    "lost prefix": PREFIXED.replace("C:    <logout", "<logout").replace("C:</epp", "</epp"),
    "markers": f"<CODE BEGINS>\n{COMMAND}<CODE ENDS>\n",
    "fence": f"```xml\n{COMMAND}```\n",
    "one line": " ".join(PREFIXED.split()),
}


@pytest.mark.parametrize("text", PASTED.values(), ids=PASTED)
def test_a_pasted_frame_parses_with_its_line_numbers(text):
    root = etree.fromstring(strip_transcript(text).encode())
    assert etree.canonicalize(root, strip_text=True) == etree.canonicalize(COMMAND, strip_text=True)
    for name in ("command", "logout", "extension"):
        assert root.find(f".//{{*}}{name}").sourceline == line_of(text, f"<{name}")


@pytest.mark.parametrize(
    "text",
    [
        COMMAND,
        "\ufeff" + COMMAND.replace("\n", "\r\n"),
        "\n" + printed(RESPONSE),
        "<a>\nC:\\temp\\\nS: <b/>\nSee [Page 3]\nEND\n</a>",
        "",
        "not XML",
    ],
)
def test_anything_else_is_unchanged(text):
    assert strip_transcript(text) == text
