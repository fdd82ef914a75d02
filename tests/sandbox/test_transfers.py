"""Transfers and their service messages (RFC 5730 §2.9.2.3 and §2.9.3.4, RFC 5731 §3.2.4)."""

from datetime import UTC, date, datetime, timedelta

import pytest

import epp_bindings as epp
from epp_bindings import b_dn, coa, domain, orgext, reseller

NAME = "one.example"
REQUEST = domain.transfer(
    NAME, op="request", auth_info="2fooBAR", period=domain.Period(1, unit="y")
)


def transfer(op, **details):
    return domain.transfer(NAME, op=op, **details)


def read_queue(client):
    statuses = []
    while (message := client.ok(epp.poll())).code == 1301:
        statuses.append(message[domain.TrnData].tr_status)
        client.ok(epp.poll("ack", msg_id=message.msg_q.id))
    return statuses


def test_an_approved_transfer_moves_the_domain(sponsor, other, clock):
    sponsor.create(extensions=[orgext.create({"reseller": "reseller1523"}), coa.create({"K": "v"})])
    requested = other.ok(REQUEST)
    ex_date = datetime(2034, 2, 28, 12, tzinfo=UTC)
    assert requested.code == 1001
    assert requested[domain.TrnData] == domain.TrnData(
        name=NAME,
        tr_status="pending",
        re_id="ClientY",
        re_date=clock.now,
        ac_id="ClientX",
        ac_date=clock.now + timedelta(days=5),
        ex_date=ex_date,
    )
    assert sponsor.statuses() == ["inactive", "pendingTransfer"]

    clock.now += timedelta(days=1)
    sponsor.ok(transfer("approve"))
    (data,), extensions = other.snapshot()
    assert (data.cl_id, data.cr_id, data.auth_info) == ("ClientY", "ClientX", None)
    assert (data.tr_date, data.ex_date, extensions) == (clock.now, ex_date, [orgext.InfData()])
    assert other.statuses() == ["inactive"]
    assert sponsor.code(domain.delete(NAME)) == 2201
    assert read_queue(sponsor) == ["pending", "clientApproved"]
    assert read_queue(other) == ["clientApproved"]


@pytest.mark.parametrize(
    ("op", "actor", "status"),
    [("reject", "ClientX", "clientRejected"), ("cancel", "ClientY", "clientCancelled")],
)
def test_a_transfer_that_is_cancelled_or_rejected_changes_nothing(
    sponsor, other, op, actor, status
):
    sponsor.create()
    before = sponsor.snapshot()
    other.ok(REQUEST)
    (sponsor if actor == "ClientX" else other).ok(transfer(op))
    state = other.ok(transfer("query"))[domain.TrnData]
    assert (state.tr_status, state.ac_id, state.ex_date) == (status, actor, None)
    assert sponsor.snapshot() == before
    assert sponsor.code(transfer("approve")) == 2301
    assert other.code(REQUEST) == 1001


def test_the_server_approves_after_five_days(sponsor, other, clock):
    sponsor.create()
    deadline = other.ok(REQUEST)[domain.TrnData].ac_date
    clock.now = deadline - timedelta(seconds=1)
    assert other.info()[domain.InfData].cl_id == "ClientX"
    clock.now = deadline + timedelta(days=1)
    assert sponsor.code(transfer("reject")) == 2301
    data = other.info()[domain.InfData]
    assert (data.cl_id, data.tr_date) == ("ClientY", deadline)
    assert read_queue(other) == ["serverApproved"]


def test_a_request_can_be_refused(sponsor, other):
    assert other.code(REQUEST) == 2303
    sponsor.create()
    assert sponsor.code(REQUEST) == 2106
    assert other.code(transfer("request", auth_info="wrong")) == 2202
    too_long = domain.Period(10, unit="y")
    assert other.code(transfer("request", auth_info="2fooBAR", period=too_long)) == 2306
    sponsor.set_status("clientTransferProhibited")
    assert other.code(REQUEST) == 2304
    assert sponsor.code(transfer("query")) == 2301
    assert read_queue(sponsor) == []


def test_each_step_belongs_to_one_party(sponsor, other, connect):
    third = connect("ClientZ")
    sponsor.create()
    other.ok(REQUEST)
    assert third.code(REQUEST) == 2300
    assert [other.code(transfer(op)) for op in ("approve", "reject")] == [2201] * 2
    assert sponsor.code(transfer("cancel")) == 2201
    assert [third.code(transfer(op)) for op in ("approve", "cancel", "query")] == [2201] * 3
    assert third.code(transfer("query", auth_info="wrong")) == 2202
    assert third.code(transfer("query", auth_info="2fooBAR")) == 1000


def test_a_pending_transfer_stops_other_changes(sponsor, other):
    sponsor.create()
    other.ok(REQUEST)
    assert sponsor.code(domain.update(NAME, chg=domain.Chg(registrant="jd1234"))) == 2304
    assert sponsor.code(domain.renew(NAME, cur_exp_date=date(2033, 2, 28))) == 2304
    assert sponsor.code(domain.delete(NAME)) == 2304


def test_a_message_stays_until_its_owner_acknowledges_it(sponsor, other):
    sponsor.create()
    other.ok(REQUEST)
    other.ok(transfer("cancel"))
    queue = sponsor.ok(epp.poll()).msg_q
    assert queue.count == 2
    assert other.code(epp.poll("ack", msg_id=queue.id)) == 2303
    assert sponsor.ok(epp.poll()).msg_q == queue
    assert sponsor.ok(epp.poll("ack", msg_id=queue.id)).msg_q == epp.MsgQ(count=1, id=queue.id)


def test_a_message_keeps_what_the_client_did_not_log_in_for(sponsor, other, connect):
    sponsor.create("one.ngo")
    other.ok(domain.transfer("one.ngo", op="request", auth_info="2fooBAR"))
    whole = sponsor.ok(epp.poll())
    moved = connect("ClientX", obj_uri=[reseller.NAMESPACE], ext_uri=[]).ok(epp.poll())
    assert (moved.data, moved.extensions) == ([], [])
    assert [moved[domain.TrnData], moved[b_dn.TrnData]] == [*whole.data, *whole.extensions]
    assert [each.reason.value for each in moved.results[0].ext_value] == [
        "urn:ietf:params:xml:ns:domain-1.0 not in login services",
        "urn:ietf:params:xml:ns:epp:b-dn not in login services",
    ]
