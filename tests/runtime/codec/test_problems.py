"""Each kind of fault has its RFC 5730 code and its place, and becomes an error response."""

import enum
import pickle

import pytest
from lxml import etree
from support.examples import DOMAIN, EPP, command_xml, edited, frame_xml, response_xml
from support.oracle import libxml2_errors

import epp_bindings as epp
from epp_bindings import domain

CREATE = "/epp/command/create/domain:create"


def create(*changes):
    return edited("domain-1.0/create-command", *changes)


def refusal(data):
    with pytest.raises(epp.InvalidFrame) as caught:
        epp.parse_command(data)
    return caught.value


def answer_to(error, **options):
    written = epp.serialize(epp.error_response(error, sv_trid="XYZ-1", **options))
    assert libxml2_errors(written) == []
    return epp.parse(written)


def echoed(result):
    return [detail.value.content[0].tree() for detail in result.ext_value]


NAME = "<domain:name>example.org</domain:name>"
PERIOD = '<domain:period unit="y">2</domain:period>'
FAULTS = {
    "unknown verb": (command_xml("<frob/>"), 2000, "/epp/command/frob", 1, "<frob>", "<check>"),
    "no verb": (command_xml(""), 2003, "/epp/command", 1, "nothing", "<check>"),
    "unknown object": (
        command_xml("<check><x:check/></check>"),
        *(2307, "/epp/command/check/x:check", 1, "urn:example:x", "schema"),
    ),
    "unknown extension": (
        command_xml("<logout/><extension><x:a/></extension>"),
        *(2103, "/epp/command/extension/x:a", 1, "urn:example:x", "schema"),
    ),
    "unknown version": (
        edited("epp-1.0/login-command", ">1.0<", ">2.0<"),
        *(2100, "/epp/command/login/options/version", 8, "2.0", "1.0"),
    ),
    "wrong envelope": (create(EPP, "urn:example:x"), 2001, "/epp", 2, "urn:example:x", EPP),
    "a response": (response_xml(), 2001, "/epp/response", 1, "<response>", "a command"),
    "missing element": (create(NAME, ""), 2003, CREATE, 5, "nothing", "<domain:name>"),
    "missing attribute": (
        create(' unit="y"', ""),
        *(2003, f"{CREATE}/domain:period/@unit", 7, "nothing", "unit"),
    ),
    "misspelled": (
        create(NAME, NAME.replace("name", "nmae")),
        *(2001, f"{CREATE}/domain:nmae", 6, "<domain:nmae>", "<domain:name>"),
    ),
    "repeated": (
        create(PERIOD, f"{PERIOD}\n{PERIOD}"),
        *(2001, f"{CREATE}/domain:period[2]", 8, "<domain:period>", "<domain:ns>"),
    ),
    "out of order": (
        create(PERIOD, "", "<domain:authInfo>", f"{PERIOD}<domain:authInfo>"),
        *(2001, f"{CREATE}/domain:period", 16, "<domain:period>", "<domain:authInfo>"),
    ),
    "extra attribute": (
        create("<domain:name>", '<domain:name a="b">'),
        *(2001, f"{CREATE}/domain:name/@a", 6, "a", "no such attribute"),
    ),
    "unexpected text": (
        create("<domain:ns>", "<domain:ns>stray"),
        *(2001, f"{CREATE}/domain:ns", 8, "text", "elements only"),
    ),
    "out of range": (create(">2<", ">100<"), 2004, f"{CREATE}/domain:period", 7, "100", "99"),
    "too long": (
        create("accounts-01", "x" * 17),
        *(2004, f"{CREATE}/domain:contact[2]", 14, "17 characters", "at most 16"),
    ),
    "not listed": (create('"y"', '"d"'), 2004, f"{CREATE}/domain:period/@unit", 7, "'d'", "y, m"),
    "malformed": (create(">2<", ">two<"), 2005, f"{CREATE}/domain:period", 7, "two", "number"),
    "against a pattern": (
        create("<domain:pw>", '<domain:pw roid="A-B_C">'),
        *(2005, f"{CREATE}/domain:authInfo/domain:pw/@roid", 17, "secret", "matches"),
    ),
}


@pytest.mark.parametrize("fault", FAULTS)
def test_one_fault_is_one_problem(fault):
    data, code, path, line, found, expected = FAULTS[fault]
    error = refusal(data)
    [problem] = error.problems
    assert (error.code, problem.code, problem.path, problem.line) == (code, code, path, line)
    assert found in problem.found
    assert expected in problem.expected
    assert str(error) == f"{code} at {path} (line {line}): {problem.message}"
    assert answer_to(error).code == code


def test_every_problem_is_reported_in_order_and_answered():
    extension = '<extension><x:a xmlns:x="urn:example:x"/></extension><clTRID>'
    data = create(NAME, "", ">2<", ">two<", "holder-01", "h", "noc-01", "n", "<clTRID>", extension)
    error = refusal(data)
    assert error.problems == epp.validate(data)
    places = [(problem.line, problem.code) for problem in error.problems]
    assert places == [(5, 2003), (7, 2005), (12, 2004), (15, 2004), (21, 2103)]

    answer = answer_to(error)
    assert (answer.cl_trid, answer.sv_trid) == ("ALDER-2005", "XYZ-1")
    assert [result.code for result in answer.results] == [2103, 2003, 2005, 2004]
    lengths = answer.results[3]
    assert lengths.msg.value == "Parameter value range error"
    assert [(node.tag, node.text, dict(node.attrib)) for node in echoed(lengths)] == [
        (f"{{{DOMAIN}}}registrant", "h", {}),
        (f"{{{DOMAIN}}}contact", "n", {"type": "tech"}),
    ]
    assert lengths.ext_value[0].reason.value == f"line 12: {error.problems[2].message}"


@pytest.mark.parametrize(
    ("data", "cl_trid"),
    [
        (create("</create>", ""), "ALDER-2005"),
        (create("<epp ", "<!DOCTYPE epp><epp "), "ALDER-2005"),
        (create(NAME, "", "ALDER-2005", "\n A&amp;\tB "), "A& B"),
        (create("ALDER-2005", "AB"), None),
        (create("ALDER-2005", "x" * 65), None),
        (b"\xff\x00\x01", None),
        (b"", None),
    ],
    ids=range(7),
)
def test_the_cl_trid_is_echoed_where_it_can_be_read(data, cl_trid):
    assert answer_to(refusal(data)).cl_trid == cl_trid


def test_an_element_in_no_namespace_is_echoed_in_none():
    [node] = echoed(answer_to(refusal(command_xml('<frob xmlns=""/>'))).results[0])
    assert node.tag == "frob"


def test_a_huge_value_does_not_make_a_huge_answer():
    error = refusal(create("holder-01", "x" * 100_000))
    assert len(epp.serialize(answer_to(error))) < 1500


def test_a_protocol_extension_is_an_unknown_command():
    data = frame_xml('<extension><o:create><o:id role="a">abc</o:id></o:create></extension>')
    assert libxml2_errors(data) == []
    assert refusal(data).code == 2000


@pytest.mark.parametrize(("given", "sent"), [(2303, 2303), (1000, 2400), (2999, 2400)])
def test_a_servers_own_error(given, sent):
    answer = answer_to(epp.EppError(given, "a <b>\nc\0"), cl_trid="ABC-1")
    assert (answer.code, answer.cl_trid) == (sent, "ABC-1")
    assert answer.results[0].ext_value[0].reason.value == "a <b> c "


def test_a_servers_own_error_can_name_an_element():
    period = epp.RawElement(f'<period xmlns="{DOMAIN}" unit="y">25</period>')
    [result] = answer_to(epp.EppError(2306, "at most ten years", element=period)).results
    [detail] = result.ext_value
    assert (detail.value.content, detail.reason.value) == ([period], "at most ten years")

    body = domain.create("example.com", auth_info="hunter2").body
    answer = answer_to(epp.EppError(2302, element=body))
    assert answer[domain.Create].name == "example.com"
    assert b"hunter2" not in epp.serialize(answer)


def test_an_element_that_cannot_be_echoed_does_not_break_the_answer():
    for body in (epp.login("ClientX", "foo-BAR2").body, domain.Delete(name="\0")):
        answer = epp.error_response(epp.EppError(2200, "no", element=body), sv_trid="XYZ-1")
        assert answer.code == 2200
        assert b"<value><undef" in epp.serialize(answer)


def test_a_code_can_be_an_enum():
    code = enum.Enum("Code", {"ABSENT": 2303}, type=int).ABSENT
    assert b'code="2303"' in epp.serialize(epp.error_response(epp.EppError(code), sv_trid="XYZ-1"))


def test_a_frame_built_in_python_has_paths_and_no_lines():
    command = domain.create("example.com", auth_info="hunter2")
    command.body.registrant = "x"
    [problem] = epp.validate(command)
    assert (problem.code, problem.path, problem.line) == (2004, f"{CREATE}/domain:registrant", None)
    assert etree.fromstring(problem.element).text == "x"
    with pytest.raises(epp.InvalidFrame) as caught:
        epp.serialize(command)
    assert caught.value.problems == [problem]


def test_errors_can_cross_to_another_process():
    error = refusal(create(NAME, ""))
    failed = epp.CommandFailed(answer_to(error))
    for original in (error, failed, epp.EppError(2303, "why", cl_trid="ABC-1")):
        copied = pickle.loads(pickle.dumps(original))
        assert (type(copied), str(copied)) == (type(original), str(original))
        assert vars(copied) == vars(original)
