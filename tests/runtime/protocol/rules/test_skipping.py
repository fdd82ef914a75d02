"""`skip_rules=` switches a rule off for one call."""

import pytest
from runtime.protocol.rules.violations import VIOLATIONS
from support.examples import command_xml

import epp_bindings as epp
from epp_bindings import domain, orgext

RULE = "domain-transfer-auth-info"


def test_a_builder_says_how_to_skip_its_rule_and_then_does():
    with pytest.raises(epp.InvalidFrame, match=rf"skip_rules=\[.{RULE}.\]"):
        domain.transfer("example.com", op="request")
    command = domain.transfer("example.com", op="request", skip_rules=[RULE])
    assert epp.command(command.body, op="request", skip_rules=[RULE]) == command
    assert epp.parse_command(epp.serialize(command), skip_rules=[RULE]) == command
    assert [problem.rule for problem in epp.validate(command)] == [RULE]


@pytest.mark.parametrize("violation", VIOLATIONS, ids=[each.rule for each in VIOLATIONS])
def test_each_rule_can_be_skipped(violation):
    for frame in (violation.xml, epp.parse(violation.xml)):
        assert epp.validate(frame, skip_rules=iter([violation.rule])) == []


def test_other_rules_and_the_schema_still_apply():
    with pytest.raises(epp.InvalidFrame) as caught:
        domain.transfer("-.com", op="request", skip_rules=[RULE])
    assert len(caught.value.problems) == 1 and caught.value.problems[0].rule not in (RULE, None)
    with pytest.raises(epp.InvalidFrame, match="at most 99"):
        domain.transfer("example.com", op="request", period=100, skip_rules=[RULE])


def test_a_response():
    assert epp.response(sv_trid="XYZ-1", code=1301, skip_rules=["epp-poll-queue"]).code == 1301


@pytest.mark.parametrize(
    "call",
    [
        lambda **skip: domain.info("example.com", **skip),
        lambda **skip: epp.validate(epp.hello(), **skip),
        lambda **skip: epp.parse_command(epp.serialize(epp.hello()), **skip),
        lambda **skip: epp.response(sv_trid="XYZ-1", **skip),
    ],
)
def test_an_unknown_id_is_an_error(call):
    with pytest.raises(ValueError, match=f"did you mean '{RULE}'"):
        call(skip_rules=["domain-transfer-authinfo"])


def test_a_server_does_not_tell_its_client_about_skip_rules():
    command = domain.transfer("example.com", op="request", skip_rules=[RULE])
    with pytest.raises(epp.InvalidFrame) as caught:
        epp.parse_command(epp.serialize(command))
    assert b"skip_rules" not in epp.serialize(epp.error_response(caught.value, sv_trid="XYZ-1"))


def test_an_extensions_response_element_is_refused_in_a_command():
    update = "<update><d:update><d:name>example.com</d:name></d:update></update>"
    data = '<extension><o:infData><o:id role="reseller">r1</o:id></o:infData></extension>'
    assert [each.rule for each in epp.validate(command_xml(update + data))] == [
        "epp-extension-verb"
    ]
    with pytest.raises(epp.InvalidFrame, match="orgext:infData"):
        domain.update("example.com", extensions=[orgext.InfData(id={"reseller": "r1"})])
