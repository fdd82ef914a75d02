"""The bundled example frames, and short ways to write others."""

from pathlib import Path

ROOT = Path(__file__).parents[2]
XSD = ROOT / "xsd"

EXAMPLES = {
    path.relative_to(XSD / "examples").with_suffix("").as_posix(): path.read_bytes()
    for path in sorted(XSD.glob("examples/*/*.xml"))
}
"""Each frame by a name such as `domain-1.0/create-command`."""
INVALID = "b-dn/check-response"
VALID = [name for name in EXAMPLES if name != INVALID]
OF_EXTENSIONS = [
    name for name in EXAMPLES if name.startswith(("b-dn/", "coa-", "orgext-", "reseller-"))
]

EPP = "urn:ietf:params:xml:ns:epp-1.0"
DOMAIN = "urn:ietf:params:xml:ns:domain-1.0"
ORGEXT = "urn:ietf:params:xml:ns:epp:orgext-1.0"
SUCCESS = '<result code="1000"><msg>Done</msg></result>'
TRID = "<trID><clTRID>ABC-1</clTRID><svTRID>XYZ-1</svTRID></trID>"


def edited(name, *changes):
    """An example as text, with the first `old` of each `old, new` pair replaced."""
    text = EXAMPLES[name].decode()
    for old, new in zip(changes[::2], changes[1::2], strict=True):
        assert old in text, old
        text = text.replace(old, new, 1)
    return text


def frame_xml(content):
    """A frame in which `d:` is domain, `o:` is orgext and `x:` has no schema."""
    prefixes = f'xmlns:d="{DOMAIN}" xmlns:o="{ORGEXT}" xmlns:x="urn:example:x"'
    return f'<epp xmlns="{EPP}" {prefixes}>{content}</epp>'


def command_xml(content):
    return frame_xml(f"<command>{content}<clTRID>ABC-1</clTRID></command>")


def response_xml(content="", result=SUCCESS, trid=TRID):
    return frame_xml(f"<response>{result}{content}{trid}</response>")
