"""From a published RFC to a working builder, in two commands and no edits."""

import importlib
from decimal import Decimal

import pytest
from generator.extract.test_published import SPECS, pytestmark
from lxml import etree
from support.running import cli

__all__ = ["cli", "pytestmark"]


def sec_dns(epp):
    digest = bytes.fromhex("49FD46E6C4B45C55D4AC")
    ds_data = epp.sec_dns.DsData(key_tag=12345, alg=3, digest_type=1, digest=digest)
    extension = epp.sec_dns.create(max_sig_life=604800, ds_data=[ds_data])
    return epp.domain.create("example.com", auth_info="2fooBAR", extensions=[extension])


def rgp(epp):
    extension = epp.rgp.update(epp.rgp.Restore(op="request"))
    return epp.domain.update("example.com", chg=epp.domain.Chg(), extensions=[extension])


def org(epp):
    return epp.org.check(["res1523", "re1523", "1523res"])


def fee(epp):
    extension = epp.fee.create("USD", fee=[Decimal("5.00")])
    return epp.domain.create("example.com", auth_info="2fooBAR", extensions=[extension])


def part_in(namespace, root):
    top = root.find(f".//{{{namespace}}}*")
    etree.strip_attributes(top, "{*}schemaLocation")
    return [(node.tag, dict(node.attrib), (node.text or "").strip()) for node in top.iter()]


@pytest.mark.parametrize(
    ("rfc", "build", "example"),
    [
        (5910, sec_dns, "create-command-*-using-ds-data-interface"),
        (3915, rgp, "update-command-without-restore-report"),
        (8543, org, "check-command"),
        (8748, fee, "create-command"),
    ],
)
def test_the_builder_writes_the_rfcs_example(cli, tmp_path, monkeypatch, rfc, build, example):
    assert cli("extract", SPECS / "ietf" / f"rfc{rfc}.txt", "--into", "xsd").status == 0
    assert cli("build", "xsd", "--package", f"rfc{rfc}").status == 0
    monkeypatch.syspath_prepend(tmp_path / "generated")
    epp = importlib.import_module(f"rfc{rfc}")
    (printed,) = tmp_path.glob(f"xsd/examples/*/{example}.xml")
    namespace = getattr(epp, build.__name__).NAMESPACE
    written = etree.fromstring(epp.serialize(build(epp)))
    assert part_in(namespace, written) == part_in(namespace, etree.parse(printed))
