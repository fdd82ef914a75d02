"""A registry's edited copy of a core schema replaces the bundled one."""

import pytest
from generator.editions.editing import edited
from support.packages import package_of, write_files

from epp_gen.options import Options
from epp_gen.pipeline import generate

AUTH_INFO = '<element name="authInfo" type="domain:authInfoType">'
FILES = {
    "registry/our domains.xsd": edited(
        "domain-1.0.xsd",
        (AUTH_INFO, AUTH_INFO.replace(">", ' minOccurs="0">')),
        ('<maxInclusive value="99"/>', '<maxInclusive value="120"/>'),
    ),
    "host.xsd": edited("host-1.0.xsd", ('<attribute name="ip"', '<attribute name="family"')),
}


@pytest.fixture(scope="module")
def epp(tmp_path_factory):
    return package_of(FILES, tmp_path_factory.mktemp("edited"))


def test_the_edited_schema_decides_what_is_valid(epp):
    command = epp.domain.create("example.com", period=epp.domain.Period(120, unit="m"))
    assert epp.parse_command(epp.serialize(command)) == command
    with pytest.raises(epp.InvalidFrame, match="at most 120"):
        epp.domain.create("example.com", period=epp.domain.Period(121, unit="m"))


def test_bundled_rules_and_secrets_apply_where_they_fit(epp):
    with pytest.raises(epp.InvalidFrame) as refused:
        epp.host.create("not a name")
    assert [problem.rule for problem in refused.value.problems] == ["host-name"]
    command = epp.domain.create("example.com", auth_info="fooBAR")
    assert "fooBAR" not in repr(command)
    assert b"fooBAR" not in epp.redact(epp.serialize(command))


def test_a_rule_that_does_not_fit_is_left_out_and_reported(epp, tmp_path):
    assert epp.host.create("ns1.example.com", addr=["no address"]).body.addr[0].family == "v4"
    build = generate(Options(write_files(tmp_path, FILES)))
    assert "host: the rule host-address, since addrType has no field ip" in build.left_out


def test_an_envelope_without_poll_still_carries_commands(tmp_path):
    files = {"epp.xsd": edited("epp-1.0.xsd", ('<element name="poll"', '<element name="fetch"'))}
    epp = package_of(files, tmp_path)
    assert not hasattr(epp, "poll")
    assert epp.parse_command(epp.serialize(epp.domain.check(["example.com"]))).verb == "check"
