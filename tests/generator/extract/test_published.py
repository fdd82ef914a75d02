"""The published specifications, if there is a copy next to the checkout."""

from pathlib import Path

import pytest
from lxml import etree

SHARED = Path(__file__).resolve().parents[4] / "shared"
SPECS = SHARED / "specs"
pytestmark = pytest.mark.skipif(not SPECS.is_dir(), reason="needs ../shared/specs")


def content(path):
    root = etree.parse(path).getroot()
    return [
        (node.tag, dict(node.attrib), (node.text or "").split(), (node.tail or "").split())
        for node in root.iter()
    ]


@pytest.mark.parametrize(
    ("spec", "corpus", "schema", "frames", "count"),
    [
        ("orgext-draft-11.txt", "four", "orgext-1.0", "orgext", 10),
        ("reseller-draft.txt", "four", "reseller-1.0", "reseller", 11),
        ("b-dn-draft-11.txt", "four", "b-dn", "b-dn", 8),
        ("coa-verisign-v01.txt", "four", "coa-1.0", "coa", 4),
        ("rfc8544-one-line.txt", "ietf", "orgext-1.0", "rfc8544", 10),
        ("ietf/rfc3915.txt", "ietf", "rgp-1.0", "rfc3915", 5),
        ("ietf/rfc5731.txt", "ietf", "domain-1.0", "rfc5731", 20),
        ("ietf/rfc5910.txt", "ietf", "secDNS-1.1", "rfc5910", 12),
        ("ietf/rfc8543.txt", "ietf", "org-1.0", "rfc8543", 13),
        ("ietf/rfc8748.txt", "ietf", "fee-1.0", "rfc8748", 12),
        ("ietf/rfc9095.txt", "ietf", "b-dn", "rfc9095", 8),
    ],
)
def test_the_schema_and_every_example_come_out(run, spec, corpus, schema, frames, count):
    result = run(SPECS / spec)
    assert result.faults == ""
    assert len(result.files) == count + 1
    (expected,) = (SHARED / "corpus" / corpus).glob(f"xsd*/{schema}.xsd")
    assert content(result.into / f"{schema}.xsd") == content(expected)
    examples = [content(path) for path in (result.into / "examples" / schema).iterdir()]
    references = list((SHARED / "corpus" / corpus).glob(f"frames/{frames}-*.xml"))
    assert len(examples) == len(references) == count
    assert [path.name for path in references if content(path) not in examples] == []


def test_rfc_9167s_schema_is_reported(run):
    result = run(SPECS / "ietf/rfc9167.txt")
    assert "rfc9167.txt:608: the schema is unusable: its targetNamespace" in result.faults
    assert "rfc9167.txt:613: the schema is unusable: its <schema> is in" in result.faults
    assert not list(result.into.glob("*.xsd"))


def test_an_xml2rfc_draft(run):
    result = run(SPECS / "ietf/draft-gould-regext-launch-policy.xml")
    etree.XMLSchema(file=result.into / "launchPolicy-0.1.xsd")
    assert result.output.count('it has the placeholder "..."') == 3
