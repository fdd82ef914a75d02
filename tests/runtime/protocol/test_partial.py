"""Whatever can be read of an invalid payload is within reach."""

import pickle
from dataclasses import replace
from datetime import UTC, datetime, timedelta, timezone
from zoneinfo import ZoneInfo

import pytest
from runtime.protocol.replies import FRAMES, changed, reply_of
from support.examples import DOMAIN, EPP, ORGEXT, response_xml

import epp_bindings as epp
from epp_bindings import domain, host

EXPIRY = datetime(2031, 3, 4, 5, 6, 7, tzinfo=UTC)
LONDON = ZoneInfo("Europe/London")


@pytest.mark.parametrize(
    ("name", "cls", "values"),
    [
        ("missing-required", domain.InfData, {"roid": None, "cl_id": None, "ex_date": EXPIRY}),
        ("bad-optional-part", domain.InfData, {"auth_info": None, "roid": "Q1-REP"}),
        ("date-for-datetime", domain.RenData, {"ex_date": None}),
    ],
)
def test_partial_gives_what_indexing_refuses(name, cls, values):
    reply = reply_of(name)
    with pytest.raises(epp.InvalidFrame, match=rf"partial\(domain.{cls.__name__}\)"):
        reply[cls]
    data = reply.partial(cls)
    assert (type(data), data.name, data.problems) == (cls, "quince.example", reply.problems)
    assert {field: getattr(data, field) for field in values} == values
    assert reply.problems
    assert "made-up-9" not in f"{reply} {data} {data.problems}"


def test_members_work_on_a_partial_payload():
    info = reply_of("bad-optional-part").partial(domain.InfData)
    assert (info.statuses, info.nameservers, info.password) == (["ok"], [], None)


@pytest.mark.parametrize("avail", ["", 'avail=""', 'avail="yes"', 'avail="1\f"'])
def test_a_name_is_not_taken_because_its_answer_is_unreadable(avail):
    names = f'<cd><name {avail}>a.com</name></cd><cd><name avail="0">b.com</name></cd>'
    xml = response_xml(f'<resData><chkData xmlns="{DOMAIN}">{names}</chkData></resData>')
    checked = epp.parse_response(xml).partial(domain.ChkData)
    with pytest.raises(KeyError, match="avail is missing or unreadable"):
        checked.available("a.com")
    assert checked.available("b.com") is False


def test_a_payload_that_a_repair_made_text_is_not_simply_absent():
    reply = epp.parse_response(changed("no-time-zone", b"<resData>", b"<resData><"))
    with pytest.raises(epp.MissingElement, match="repaired, see problems"):
        reply[domain.RenData]


def test_partial_of_a_whole_payload_or_of_none():
    reply = reply_of("no-time-zone")
    assert reply.partial(domain.RenData) is reply[domain.RenData]
    assert reply.partial(host.InfData) is None


def expiry(text, **options):
    data = changed("no-time-zone", b"2031-03-04T05:06:07", text.encode())
    reply = epp.parse_response(data, **options)
    return reply.partial(domain.RenData).ex_date, [each.code for each in reply.problems]


def test_an_offset_without_a_colon():
    reply = reply_of("offset-without-colon")
    assert reply[domain.RenData].ex_date == EXPIRY - timedelta(hours=1)
    assert [each.code for each in reply.problems] == [2005]
    with pytest.raises(epp.InvalidFrame):
        epp.parse(FRAMES["offset-without-colon"])


@pytest.mark.parametrize(
    "text",
    [
        "2031-03-04T06:06:07+01",
        "2031-03-04 05:06:07Z",
        "2031-03-04 05:06:07 UTC",
        "2031-03-04t05:06:07z",
        "20310304T050607Z",
        "2031-03-04T05:06:07,0Z",
    ],
)
def test_a_spelling_with_one_meaning_is_read_and_listed(text):
    assert expiry(text) == (EXPIRY, [2005])


@pytest.mark.parametrize(
    "text",
    [
        "04/03/2031 05:06:07",
        "31-03-04T05:06:07Z",
        "2031-03-04T05:06:07 IST",
        "2031-03-04T05:06",
        "2031-03-04T05:06:07+100",
        "2031-02-30 05:06:07Z",
        "1930367167",
    ],
)
def test_any_other_is_not_guessed(text):
    assert expiry(text) == (None, [2005])


def test_a_time_without_a_zone_is_naive_unless_a_zone_is_given():
    assert expiry("2031-07-04T05:06:07") == (datetime(2031, 7, 4, 5, 6, 7), [])
    summer = datetime(2031, 7, 4, 4, 6, 7, tzinfo=UTC)
    assert expiry("2031-07-04T05:06:07", timezone=LONDON) == (summer, [])
    assert expiry("2031-07-04 05:06:07", timezone=LONDON) == (summer, [2005])
    assert expiry("2031-03-04T05:06:07Z", timezone=timezone(timedelta(hours=9))) == (EXPIRY, [])


@pytest.mark.parametrize("text", ["2031-03-30T01:30:00", "2031-10-26T01:30:00"])
def test_a_local_time_that_is_skipped_or_repeated_stays_naive(text):
    assert expiry(text, timezone=LONDON) == (datetime.fromisoformat(text), [2005])


def test_the_zone_reaches_a_partial_payload():
    reply = epp.parse_response(changed("missing-required", b"07Z", b"07"), timezone=UTC)
    assert reply.partial(domain.InfData).ex_date == EXPIRY


def test_a_zone_is_not_a_name():
    with pytest.raises(TypeError, match="ZoneInfo"):
        reply_of("no-time-zone", timezone="Europe/London")


def extras_of(reply):
    return [(each.tree().tag, each.tree().text) for each in reply.extra_elements]


def test_extra_elements():
    assert extras_of(reply_of("extra-child")) == [(f"{{{DOMAIN}}}ticket", "7731")]
    assert extras_of(reply_of("data-in-envelope-namespace")) == [(f"{{{EPP}}}credit", "42.50")]
    assert extras_of(reply_of("no-time-zone")) == []


def test_extra_elements_are_in_order_and_include_those_of_a_raw_payload():
    data = "<resData><d:creData><x:b>2</x:b></d:creData></resData>"
    reply = epp.parse_response(response_xml(f"<x:a>1</x:a>{data}<x:c>3</x:c>"))
    assert [text for _, text in extras_of(reply)] == ["1", "2", "3"]


def test_a_failure_keeps_its_code():
    reply = epp.parse_response(response_xml(result='<result code="2303"><msg>No</msg></result>'))
    with pytest.raises(epp.CommandFailed) as caught:
        reply[domain.InfData]
    for error in (caught.value, pickle.loads(pickle.dumps(caught.value))):
        assert isinstance(error, epp.MissingElement)
        assert (error.code, error.response) == (2303, reply)


def test_a_success_without_the_element_is_no_failure():
    reply = reply_of("no-time-zone")
    assert reply.raise_for_result() is reply
    with pytest.raises(epp.MissingElement) as caught:
        reply[domain.InfData]
    assert not isinstance(caught.value, epp.CommandFailed)


def test_a_builder_does_not_drop_the_unknown_parts_of_an_element():
    info = f'<info xmlns="{DOMAIN}"><name>example.com</name><tag>A</tag></info>'
    link = f'<update xmlns="{ORGEXT}" urgent="1"><rem><id role="reseller"/></rem></update>'
    info, link = epp.parse(info, strict=False), epp.parse(link, strict=False)
    with pytest.raises(epp.InvalidFrame, match="<domain:tag> does not belong"):
        epp.command(info)
    with pytest.raises(epp.InvalidFrame, match="urgent"):
        domain.update("example.com", extensions=[link])
    assert epp.command(replace(info)) == domain.info("example.com")
