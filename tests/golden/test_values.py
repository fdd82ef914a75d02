"""Bindings and builders behave as ordinary Python values, and change nothing on the way."""

import copy
import pickle
from datetime import UTC, date, datetime, timedelta, timezone

import pytest
from lxml import etree
from support.examples import EXAMPLES, VALID, response_xml
from support.oracle import libxml2_errors

import epp_bindings as epp
from epp_bindings import coa, domain, host, orgext, reseller


def written(frame):
    data = epp.serialize(frame)
    assert libxml2_errors(data) == []
    assert epp.parse(data) == frame
    return etree.fromstring(data)


def texts(frame, name):
    return [node.text for node in written(frame).iter(f"{{*}}{name}")]


def message(text):
    queue = epp.MsgQ(q_date=datetime.now(UTC), count=1, id="1", msg=epp.MixedMsg(content=[text]))
    return epp.response(code=1301, msg_q=queue, sv_trid="XYZ-1")


@pytest.mark.parametrize("text", ["a&b", "&amp;", "<a/>", '"\'"', "]]>", "<!--", "{0}%s\\1", "é😀"])
def test_markup_stays_text(text):
    root = written(
        domain.create("a.example", auth_info=text, extensions=[orgext.create({text: "abc"})])
    )
    assert (root.findtext(".//{*}pw"), root.find(".//{*}id").get("role")) == (text, text)


@pytest.mark.parametrize("pretty", [False, True])
@pytest.mark.parametrize("text", ["a\nb", "a\r\nb", "\r", "\t", " \n ", "\u0085\u2028"])
def test_line_ends_survive_where_the_type_keeps_them(text, pretty):
    data = epp.serialize(message(text), pretty=pretty)
    assert etree.fromstring(data).findtext(".//{*}msgQ/{*}msg") == text
    assert epp.parse(data).msg_q.msg.text == text


@pytest.mark.parametrize("text", ["a\nb", " ab", "a  b"])
def test_white_space_that_the_type_would_change_is_refused(text):
    with pytest.raises(epp.InvalidFrame, match="clTRID"):
        epp.logout(cl_trid=text)


@pytest.mark.parametrize("character", ["\0", "\x0b", "\x1f", "\ud800", "\ufffe"], ids=ascii)
def test_a_character_that_xml_cannot_hold_is_named(character):
    text = f"ab{character}c"
    for build in (
        message,
        lambda text: coa.create({"a": text}),
        lambda text: orgext.create({text: "abc"}),
    ):
        with pytest.raises(epp.InvalidFrame, match=rf"U\+{ord(character):04X}"):
            build(text)


def test_a_str_for_a_list_is_one_item():
    assert texts(domain.check("a.example"), "name") == ["a.example"]
    assert texts(host.check("ns.example"), "name") == ["ns.example"]
    assert texts(reseller.check("res1523"), "id") == ["res1523"]
    assert texts(coa.update(rem="KEY"), "key") == ["KEY"]
    create = domain.create("a.example", ns="ns.example", auth_info="fooBAR")
    assert texts(create, "hostObj") == ["ns.example"]
    assert texts(epp.greeting("Server", lang="en"), "lang") == ["en"]
    login = epp.login("ClientX", "foo-BAR2", obj_uri="urn:a", ext_uri="urn:b")
    assert (texts(login, "objURI"), texts(login, "extURI")) == (["urn:a"], ["urn:b"])
    assert (login.body.obj_uris, login.body.ext_uris) == (["urn:a"], ["urn:b"])


def test_a_str_assigned_to_a_list_field_is_refused():
    check = domain.Check(name=[])
    check.name = "abc"
    with pytest.raises(epp.InvalidFrame, match="given str; expected a list"):
        epp.serialize(check)


def test_times_are_written_in_utc():
    moment = datetime(2030, 1, 1, 1, 30, tzinfo=timezone(timedelta(hours=5, minutes=30)))
    reply = epp.response(domain.CreData(name="a.example", cr_date=moment), sv_trid="XYZ-1")
    assert texts(reply, "crDate") == ["2029-12-31T20:00:00Z"]
    assert texts(epp.greeting("Server", sv_date=moment), "svDate") == ["2029-12-31T20:00:00Z"]
    renew = domain.renew("a.example", cur_exp_date=date(2030, 1, 2))
    assert texts(renew, "curExpDate") == ["2030-01-02"]


@pytest.mark.parametrize("value", [datetime(2030, 1, 1), date(2030, 1, 1), "2030-01-01T00:00:00Z"])
def test_a_time_that_is_not_an_aware_datetime_is_refused(value):
    with pytest.raises(epp.InvalidFrame, match="svDate"):
        epp.greeting("Server", sv_date=value)
    with pytest.raises(epp.InvalidFrame, match="crDate"):
        epp.response(domain.CreData(name="a.example", cr_date=value), sv_trid="XYZ-1")


def test_a_datetime_is_not_cut_down_to_a_date():
    with pytest.raises(epp.InvalidFrame, match="curExpDate"):
        domain.renew("a.example", cur_exp_date=datetime(2030, 1, 2, 23, tzinfo=UTC))


def test_absent_and_empty_stay_distinct():
    cleared = domain.update("a.example", chg=domain.Chg(registrant=""))
    assert texts(cleared, "registrant") == [None]
    assert cleared.body.chg != domain.Chg()


@pytest.mark.parametrize(
    "duplicate", [copy.copy, copy.deepcopy, lambda x: pickle.loads(pickle.dumps(x))]
)
def test_frames_copy_and_pickle(duplicate):
    invalid = response_xml("<extension><x:a/></extension><extra/>")
    for frame in [*(epp.parse(EXAMPLES[name]) for name in VALID), epp.parse_response(invalid)]:
        copied = duplicate(frame)
        assert copied is not frame
        assert (copied, copied.problems) == (frame, frame.problems)
        assert epp.serialize(copied, check=False) == epp.serialize(frame, check=False)


def test_bindings_work_in_match():
    def describe(frame):
        match epp.parse_command(epp.serialize(frame)).body:
            case domain.Create(name=name, period=domain.Period(count, unit="y")):
                return name, count
            case reseller.Delete(id=name):
                return name
            case epp.Poll(op="ack", msg_id=number):
                return number
            case epp.Hello() | epp.Logout():
                return "session"

    create = domain.create("a.example", period=domain.Period(3, unit="y"), auth_info="fooBAR")
    frames = [
        create,
        reseller.delete("res1"),
        epp.poll("ack", msg_id="7"),
        epp.hello(),
        epp.logout(),
    ]
    assert list(map(describe, frames)) == [("a.example", 3), "res1", "7", "session", "session"]
    assert describe(domain.delete("a.example")) is None


def test_a_misspelled_field_cannot_be_set():
    with pytest.raises(AttributeError):
        domain.Check(name=["a.example"]).names = []


def test_a_frame_is_searched_by_class():
    extensions = [coa.create({"a": "b"}), orgext.create({"c": "def"})]
    built = domain.create("a.example", auth_info="fooBAR", extensions=extensions)
    command = epp.parse_command(epp.serialize(built))
    assert (command.verb, command.extensions) == ("create", extensions)
    assert (command[orgext.Create], command.get(orgext.Update)) == (extensions[1], None)
    with pytest.raises(epp.MissingElement, match="orgext:update"):
        command[orgext.Update]
