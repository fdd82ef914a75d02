"""A client gets its answer, even if the response is invalid."""

from datetime import UTC, datetime

import pytest
from lxml import etree
from support.examples import EPP, SUCCESS, TRID, edited, frame_xml, response_xml
from support.oracle import libxml2_errors

import epp_bindings as epp
from epp_bindings import domain, orgext

NAME = "<d:name>example.com</d:name>"
DATE = "<d:crDate>2030-01-02T03:04:05Z</d:crDate>"
CREATED = domain.CreData(name="example.com", cr_date=datetime(2030, 1, 2, 3, 4, 5, tzinfo=UTC))
ORGS = '<o:infData><o:id role="reseller">res1</o:id></o:infData>'


def created(content=NAME + DATE):
    return f"<d:creData>{content}</d:creData>"


def with_data(payload):
    return response_xml(f"<resData>{payload}</resData>")


def result(code, content=""):
    return f'<result code="{code}"><msg>Said</msg>{content}</result>'


def moved(payload):
    return f"<extValue><value>{payload}</value><reason>not in login services</reason></extValue>"


def read(text):
    reply = epp.parse_response(text.encode())
    assert (reply.cl_trid, reply.sv_trid) == ("ABC-1", "XYZ-1")
    return reply


def codes(binding):
    return [problem.code for problem in binding.problems]


def outline(data):
    return [(node.tag, node.text, dict(node.attrib)) for node in etree.fromstring(data).iter()]


def test_long_text_and_an_unlisted_value_stay_typed():
    changes = ("clientDeleteProhibited", "registryLock", "holder-01", "x" * 40)
    text = edited("domain-1.0/info-response", *changes)
    reply = epp.parse_response(text)
    info = reply[domain.InfData]
    assert (info.status[0].s, info.registrant) == ("registryLock", "x" * 40)
    assert codes(reply) == [2004, 2004]
    assert epp.parse(text, strict=False) == reply
    for strictly in (lambda: epp.parse(text), lambda: epp.serialize(reply)):
        with pytest.raises(epp.InvalidFrame):
            strictly()


@pytest.mark.parametrize(
    "payload",
    [
        created(DATE + NAME),
        created(f"{NAME}<d:extra>1</d:extra>{DATE}"),
        created(f'{NAME}{DATE}<x:extra a="b"><x:deep/></x:extra>'),
        created(f"{NAME}<d:name>second.example</d:name>{DATE}"),
        created(NAME.replace("<d:name>", '<d:name x:a="b">') + DATE),
    ],
)
def test_wrong_order_and_extra_elements_stay_typed_and_are_relayed(payload):
    text = with_data(payload)
    reply = read(text)
    assert (reply.data, codes(reply)) == ([CREATED], [2001])
    relayed = epp.serialize(reply, check=False)
    assert sorted(map(repr, outline(relayed))) == sorted(map(repr, outline(text)))


@pytest.mark.parametrize(
    ("content", "code"),
    [
        (NAME, 2003),
        (f"{NAME}<d:crDate/>", 2005),
        (f"{NAME}<d:crDate>2030-01-02 03:04</d:crDate>", 2005),
        (f"{NAME}{DATE}<d:exDate>next year</d:exDate>", 2005),
    ],
)
def test_a_payload_that_cannot_be_typed_stays_raw(content, code):
    text = response_xml(f"<resData>{created(content)}</resData><extension>{ORGS}</extension>")
    reply = read(text)
    assert (reply.code, type(reply.data[0]), codes(reply)) == (1000, epp.RawElement, [code])
    assert domain.CreData in reply
    assert reply[orgext.InfData].id[0].value == "res1"
    for ask in (reply.get, reply.get_all, reply.__getitem__):
        with pytest.raises(epp.InvalidFrame) as caught:
            ask(domain.CreData)
        assert caught.value.problems == reply.problems
    assert outline(epp.serialize(reply, check=False)) == outline(text)


@pytest.mark.parametrize("blank", ["<d:exDate/>", "<d:exDate> </d:exDate>"])
def test_an_optional_value_left_blank_is_absent(blank):
    reply = read(with_data(created(NAME + DATE + blank)))
    assert reply[domain.CreData] == CREATED
    assert codes(reply) == codes(reply[domain.CreData]) == [2005]


def test_unknown_extensions_are_kept_in_order_and_written_back():
    text = response_xml(f'<extension><x:a b="c">d<x:e/></x:a>{ORGS}<x:f/></extension>')
    reply = read(text)
    assert list(map(type, reply.extensions)) == [epp.RawElement, orgext.InfData, epp.RawElement]
    assert codes(reply) == [2103, 2103]
    assert outline(epp.serialize(reply, check=False)) == outline(text)


def test_several_results_and_an_extension_on_a_failure():
    results = result(2004, f"<value>{NAME}</value>") + result(2306, moved(NAME))
    reply = read(response_xml(f"<extension>{ORGS}</extension>", results))
    assert ([each.code for each in reply.results], reply.problems) == ([2004, 2306], [])
    assert reply[orgext.InfData].id[0].role == "reseller"
    with pytest.raises(epp.CommandFailed) as caught:
        reply.raise_for_result()
    assert (caught.value.code, caught.value.cl_trid, caught.value.response) == (
        2004,
        "ABC-1",
        reply,
    )


@pytest.mark.parametrize(
    ("message", "data", "found"),
    [
        ("Plain", "", None),
        ("Plain", f"<resData>{created()}</resData>", CREATED),
        ("Plain", "<resData><x:notice/></resData>", None),
        ('Low <limit xmlns="">5</limit><x:b/>', "", None),
        (created(), "", CREATED),
    ],
)
def test_a_poll_message_with_any_payload(message, data, found):
    text = response_xml(f'<msgQ count="2" id="7"><msg>{message}</msg></msgQ>{data}', result(1301))
    reply = read(text)
    assert (reply.msg_q.id, reply.msg_q.count, reply.get(domain.CreData)) == ("7", 2, found)
    assert outline(epp.serialize(reply, check=False)) == outline(text)


def test_a_message_with_a_bad_date_can_still_be_acknowledged():
    reply = read(response_xml('<msgQ count="1" id="7"><qDate>today</qDate></msgQ>', result(1301)))
    assert (reply.msg_q.id, reply.msg_q.q_date, codes(reply)) == ("7", None, [2005])


@pytest.mark.parametrize("payload", [created(), created(DATE + NAME)])
def test_get_finds_what_rfc_9038_moved(payload):
    reply = read(response_xml(result=result(1301, moved(payload) + moved(ORGS) + moved("<x:a/>"))))
    assert (reply.data, reply.get(domain.CreData)) == ([], CREATED)
    assert reply[orgext.InfData].id[0].value == "res1"


def test_a_server_moves_what_was_not_logged_in_for():
    reply = epp.response(sv_trid="XYZ-1", code=1001, msg="Said", unhandled=[CREATED])
    written = epp.serialize(reply)
    assert libxml2_errors(written) == []
    reason = etree.fromstring(written).findtext("*/{*}result/{*}extValue/{*}reason")
    assert reason == "urn:ietf:params:xml:ns:domain-1.0 not in login services"
    reply = epp.parse_response(written)
    assert (reply.code, reply.message, reply[domain.CreData]) == (1001, "Said", CREATED)


@pytest.mark.parametrize(
    "echo",
    ["<domain:name>a</domain:name>", '<name xsi:nil="true"/>', "just text", "", "<x:a/><x:b/>"],
)
def test_an_invalid_echo_leaves_the_code_readable(echo):
    reply = read(response_xml(result=result(2005, f"<value>{echo}</value>")))
    assert (reply.code, reply.message, len(reply.problems)) == (2005, "Said", 1)


@pytest.mark.parametrize(
    "text",
    [
        frame_xml(f"<response>{TRID}<resData>{created()}</resData>{SUCCESS}</response>"),
        response_xml(f"<resData/><resData>{created()}</resData>"),
        response_xml(created()),
        with_data(created()).replace(f' xmlns="{EPP}"', ""),
        with_data(created()).replace(EPP, "urn:iana:xml:ns:epp-1.0"),
        with_data(created()).replace("<response>", '<response xmlns="">'),
        with_data(created()).replace("svTRID", "x:svTRID"),
        with_data(created()).replace("<trID>", "").replace("</trID>", ""),
        with_data(created()).replace(f"{TRID}</response>", f"</response>{TRID}"),
        with_data(created()).replace("<msg>Done</msg>", ""),
        f'\r\n <?xml version="1.0"?><!--é-->{with_data(created())}',
        with_data(created()) + "\0",
    ],
    ids=range(12),
)
def test_an_invalid_envelope(text):
    reply = read(text)
    assert (reply.code, reply.ok, reply[domain.CreData]) == (1000, True, CREATED)
    assert epp.validate(text)[0] in reply.problems
    assert epp.parse_response(text) == reply


def test_an_element_of_the_same_name_does_not_replace_the_real_element():
    reply = read(response_xml(result=f'<x:result code="2400"/>{SUCCESS}'))
    assert ([each.code for each in reply.results], codes(reply)) == ([1000], [2001])


@pytest.mark.parametrize(("code", "ok"), [(1999, True), (2999, False), (42, False)])
def test_an_unlisted_code_is_kept(code, ok):
    reply = read(response_xml(result=result(code)))
    assert (reply.code, reply.ok, codes(reply)) == (code, ok, [2004])


def test_missing_ids_are_none():
    reply = epp.parse_response(response_xml(trid=""))
    assert (reply.code, reply.cl_trid, reply.sv_trid, codes(reply)) == (1000, None, None, [2003])


def test_data_past_the_limit_on_problems_is_still_read():
    text = with_data(created("<d:extra/>" * 50 + NAME + DATE))
    reply = epp.parse_response(text, limits=epp.Limits(max_problems=3))
    assert (reply.data, reply.sv_trid, len(reply.problems)) == ([CREATED], "XYZ-1", 4)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (response_xml(result=""), "expected <result>"),
        (response_xml(result=result("OK")), "'OK'"),
        (response_xml()[:-3], "not well-formed"),
    ],
)
def test_without_a_code_there_is_no_answer(text, cause):
    with pytest.raises(epp.InvalidFrame, match=cause) as caught:
        epp.parse_response(text)
    assert caught.value.cl_trid == "ABC-1"


@pytest.mark.parametrize("text", [frame_xml("<hello/>"), "<html/>", "<epp/>"])
def test_another_document_is_no_response(text):
    with pytest.raises(epp.InvalidFrame) as caught:
        epp.parse_response(text)
    assert caught.value.code == 2001
