"""A registry's own envelope and domain mapping, and several versions of one extension."""

import pytest
from generator.editions.editing import edited
from lxml import etree
from support.examples import XSD
from support.packages import package_of
from support.schemas import element, schema

IETF = "urn:ietf:params:xml:ns:"
ENVELOPE = "https://registry.example/schema/epp-xx-1.0.xsd"
DOMAIN = "https://registry.example/schema/domain-xx-1.1.xsd"
FEES = {"fee_0_6": "fee-0.6", "fee_0_11": "fee-0.11", "fee_1_0": "epp:fee-1.0"}
FILES = {
    "epp-xx.xsd": edited("epp-1.0.xsd", (IETF + "epp-1.0", ENVELOPE)),
    "domain-xx.xsd": edited(
        "domain-1.0.xsd",
        (IETF + "domain-1.0", DOMAIN),
        (IETF + "epp-1.0", ENVELOPE),
        ("epp-1.0.xsd", "epp-xx.xsd"),
    ),
    **{f"{name}.xsd": schema(element("create", name), "fee", IETF + FEES[name]) for name in FEES},
}


@pytest.fixture(scope="module")
def epp(tmp_path_factory):
    return package_of(FILES, tmp_path_factory.mktemp("own"))


def test_builders_write_the_registrys_envelope(epp):
    for frame in (
        epp.domain_xx.info("example.com"),
        epp.host.info("ns1.example.com"),
        epp.login("ClientX", "foo-BAR2"),
        epp.hello(),
        epp.greeting("Example server"),
        epp.response(sv_trid="54321-XYZ"),
        epp.error_response(epp.EppError(2303, "why"), sv_trid="54321-XYZ"),
    ):
        data = epp.serialize(frame)
        assert etree.fromstring(data).tag == f"{{{ENVELOPE}}}epp"
        assert epp.parse(data) == frame


def test_both_envelopes_are_read(epp):
    data = (XSD / "examples" / "domain-1.0" / "info-response.xml").read_text(encoding="utf-8")
    own = data.replace(IETF + "epp-1.0", ENVELOPE).replace(IETF + "domain-1.0", DOMAIN)
    standard, reply = epp.parse_response(data), epp.parse_response(own)
    assert (type(standard), type(reply)) == (epp.epp.Response, epp.Response)
    assert standard[epp.domain.InfData].roid == reply[epp.domain_xx.InfData].roid
    assert standard.problems == reply.problems == []


def test_the_registrys_envelope_gets_the_rules_and_secrets(epp):
    with pytest.raises(epp.InvalidFrame) as refused:
        epp.poll("ack")
    assert [problem.rule for problem in refused.value.problems] == ["epp-poll-ack-id"]
    for frame in (
        epp.login("ClientX", "foo-BAR2"),
        epp.domain_xx.info("a.b", auth_info="foo-BAR2"),
    ):
        assert "foo-BAR2" not in repr(frame)
        assert b"foo-BAR2" not in epp.redact(epp.serialize(frame))


def test_settings_can_choose_the_standard_envelope(tmp_path):
    epp = package_of(FILES | {"epp-1.0.toml": 'kind = "envelope"'}, tmp_path)
    assert etree.fromstring(epp.serialize(epp.hello())).tag == f"{{{IETF}epp-1.0}}epp"


def test_versions_of_an_extension_share_a_frame_and_a_prefix(epp):
    extensions = [getattr(epp, name).create(name) for name in FEES]
    data = epp.serialize(epp.domain.create("a.example", auth_info="x", extensions=extensions))
    written = etree.fromstring(data).find("*/{*}extension")
    assert [(each.prefix, each[0].tag) for each in written] == [
        ("fee", f"{{{IETF}{uri}}}{name}") for name, uri in FEES.items()
    ]
    command = epp.parse_command(data)
    assert [command[type(each)] for each in extensions] == command.extensions == extensions
    assert {IETF + uri for uri in FEES.values()} == set(epp.EXTENSION_URIS)
