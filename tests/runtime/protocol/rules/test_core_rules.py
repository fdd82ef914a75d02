"""Each rule of RFC 5730-5733 fires where rules are run, and nowhere else."""

from datetime import UTC, datetime, timedelta, timezone

import pytest
from runtime.protocol.rules.table import CORE, EXTENSIONS, PAGE, ROOT, page, rules_of
from runtime.protocol.rules.violations import DELETE, FAILURE, ROLE, VIOLATIONS, bare
from support.examples import EXAMPLES, VALID, command_xml, edited, frame_xml, response_xml

import epp_bindings as epp
from epp_bindings import coa, contact, domain, host


def over(violations):
    return pytest.mark.parametrize("violation", violations, ids=[each.rule for each in violations])


def assert_is(problems, violation):
    assert [(p.rule, p.code, p.source) for p in problems] == [violation[:3]]
    assert problems[0].path.endswith(violation.path) or problems[0].path.endswith(
        violation.path + "[1]"
    )
    assert violation.source in problems[0].message


def test_every_core_rule_has_a_case():
    ids = {rule["id"] for schema in CORE for rule in rules_of(schema)}
    assert {violation.rule for violation in VIOLATIONS} == ids


@over(VIOLATIONS)
def test_validate_finds_it_in_xml_and_in_bindings(violation):
    assert_is(epp.validate(violation.xml), violation)
    assert_is(epp.validate(epp.parse(violation.xml)), violation)


@over(VIOLATIONS)
def test_reading_and_writing_run_no_rules(violation):
    frame = epp.parse(violation.xml)
    assert epp.parse(epp.serialize(frame)) == frame
    assert epp.parse(violation.xml, strict=False).problems == []
    assert epp.validate(violation.xml, rules=False) == epp.validate(frame, rules=False) == []
    if "<response>" in violation.xml:
        assert epp.parse_response(violation.xml).problems == []


@over([each for each in VIOLATIONS if "<command>" in each.xml or "<hello>" in each.xml])
def test_a_server_refuses_it_with_a_valid_answer(violation):
    with pytest.raises(epp.InvalidFrame) as caught:
        epp.parse_command(violation.xml)
    assert_is(caught.value.problems, violation)
    answer = epp.error_response(caught.value, sv_trid="XYZ-1")
    assert answer.code == violation.code
    assert answer.cl_trid == epp.parse(violation.xml).cl_trid
    assert epp.validate(epp.serialize(answer)) == []


@over([each for each in VIOLATIONS if each.build])
def test_a_builder_refuses_it(violation):
    with pytest.raises(epp.InvalidFrame) as caught:
        violation.build()
    assert_is(caught.value.problems, violation)


@pytest.mark.parametrize("name", VALID)
def test_the_examples_pass(name):
    assert epp.validate(EXAMPLES[name]) == []


def update(content, extension=""):
    return command_xml(
        f"<update><d:update><d:name>a.org</d:name>{content}</d:update></update>{extension}"
    )


@pytest.mark.parametrize(
    "xml",
    [
        update('<d:add><d:status s="clientHold"/></d:add><d:rem/><d:chg/>'),
        update("<d:add/><d:rem/><d:chg><d:registrant/></d:chg>"),
        update("<d:chg><d:authInfo><d:null/></d:authInfo></d:chg>"),
        update("<d:chg><d:authInfo><d:pw/></d:authInfo></d:chg>"),
        update("<d:chg/>", f"<extension><o:update><o:add>{ROLE}</o:add></o:update></extension>"),
        *(
            bare(module, "transfer", f' op="{op}"')
            for module in (domain, contact)
            for op in ("query", "approve", "reject", "cancel")
        ),
        bare(contact, "info"),
        frame_xml("<hello>\n</hello>"),
        response_xml(result=FAILURE + FAILURE),
        edited("domain-1.0/check-response", "example.org", "bad_name.org"),
        edited("domain-1.0/info-response", "08:20:00Z", "24:00:00Z", "10.5Z", "10.123456789Z"),
    ],
)
def test_what_real_peers_send_passes(xml):
    assert epp.validate(xml) == epp.validate(epp.parse(xml)) == []


def test_a_time_in_another_zone_is_written_in_utc_and_so_passes():
    time = datetime(2025, 1, 1, 2, tzinfo=timezone(timedelta(hours=2)))
    reply = epp.response(host.CreData(name="ns.a.org", cr_date=time), sv_trid="XYZ-1")
    assert b">2025-01-01T00:00:00Z<" in epp.serialize(reply)


def test_a_time_that_was_read_passes_once_it_is_converted():
    data = epp.parse(edited("host-1.0/info-response", "20:00Z", "20:00+01:00"))[host.InfData]
    assert [problem.rule for problem in epp.validate(data)] == ["host-utc-times"]
    data.cr_date = data.cr_date.astimezone(UTC)
    assert epp.validate(data) == []


def test_an_element_on_its_own_skips_the_rules_about_its_command():
    assert epp.validate(domain.Update(name="a.org")) == []
    assert epp.validate(domain.Transfer(name="a.org")) == []
    assert [p.rule for p in epp.validate(domain.Transfer(name="a..org"))] == ["domain-name"]


def test_a_subclass_goes_with_its_base_s_verb():
    class Mine(coa.Update):
        pass

    with pytest.raises(epp.InvalidFrame, match="does not go with <delete>"):
        domain.delete("a.org", extensions=[Mine(rem=coa.update(rem=["k"]).rem)])


def test_every_violation_is_listed_with_its_line_beside_the_schema_s_faults():
    changes = "example.org", "example.org.", "clientDelete", "serverDelete", "holder-02", "h" * 17
    xml = edited("domain-1.0/update-command", *changes)
    lines = xml.splitlines()
    found = [(p.rule, lines[p.line - 1].strip()[:16]) for p in epp.validate(xml)]
    assert found == [
        ("domain-name", "<domain:name>exa"),
        ("domain-client-status", "<domain:status s"),
        (None, "<domain:registra"),
    ]


@pytest.mark.parametrize("changes", [("example.org", "e" * 256), ("clientDeleteProhibited", "odd")])
def test_a_value_that_the_schema_refuses_gets_no_second_problem(changes):
    problems = epp.validate(edited("domain-1.0/update-command", *changes))
    assert [problem.rule for problem in problems] == [None]


def test_an_element_echoed_in_an_error_is_not_validated_against_the_rules():
    value = DELETE.replace("example.org", "bad_name")
    xml = response_xml(result=FAILURE.replace("</result>", f"<value>{value}</value></result>"))
    assert epp.validate(xml) == epp.validate(epp.parse(xml)) == []


@pytest.mark.parametrize("junk", [None, 0, 7, True, b"x", "x", [None], ("x",), {"a": 1}, object()])
@pytest.mark.parametrize("name", ["update-command", "info-response"])
@pytest.mark.parametrize("schema", ["domain", "host", "contact"])
def test_no_value_in_any_field_makes_a_check_crash(schema, name, junk):
    def spoil(binding):
        for field in getattr(binding, "__dataclass_fields__", ()):
            if not field.startswith("_"):
                kept = getattr(binding, field)
                setattr(binding, field, junk)
                yield
                setattr(binding, field, kept)
                for item in kept if isinstance(kept, list) else [kept]:
                    yield from spoil(item)

    frame = epp.parse(EXAMPLES[f"{schema}-1.0/{name}"])
    assert sum(len(epp.validate(frame)) for _ in spoil(frame)) > 0


def test_rules_show_in_docstrings():
    for documented in (domain.update, domain.Update):
        assert "(RFC 5731 §3.2.5; `domain-update-changes`, 2003)" in " ".join(
            documented.__doc__.split()
        )


def test_the_manual_lists_every_rule():
    with_rules = {path.stem for path in ROOT.glob("xsd/*.toml") if rules_of(path.stem)}
    assert with_rules == {*CORE, *EXTENSIONS}
    assert (
        PAGE.read_text(encoding="utf-8") == page()
    ), "Run python tests/runtime/protocol/rules/table.py."
