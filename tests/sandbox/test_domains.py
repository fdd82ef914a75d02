"""The domain commands of RFC 5731. The clock is fixed at noon on 29 February 2032."""

from datetime import UTC, date, datetime, timedelta

import pytest
from support.examples import command_xml

import epp_bindings as epp
from epp_bindings import domain, eppcom, host

NAME = "one.example"
RENEW = domain.renew(NAME, cur_exp_date=date(2033, 2, 28))
HOLD = domain.AddRem(status=[domain.Status("Unpaid", s="clientHold")])


def years(count):
    return domain.Period(count, unit="y")


def host_objects(*names):
    return domain.AddRem(ns=domain.Ns(host_obj=list(names)))


def test_what_is_created_can_be_read_back(sponsor, clock):
    created = sponsor.create(
        "One.Example",
        period=years(4),
        ns=["ns1.example.net"],
        registrant="jd1234",
        contact={"tech": "sh8013"},
    )
    ex_date = datetime(2036, 2, 29, 12, tzinfo=UTC)
    assert created[domain.CreData] == domain.CreData(name=NAME, cr_date=clock.now, ex_date=ex_date)
    assert sponsor.info("ONE.example")[domain.InfData] == domain.InfData(
        name=NAME,
        roid="D1-SANDBOX",
        status=[domain.Status(s="ok")],
        registrant="jd1234",
        contact=[domain.Contact("sh8013", type="tech")],
        ns=domain.Ns(host_obj=["ns1.example.net"]),
        cl_id="ClientX",
        cr_id="ClientX",
        cr_date=clock.now,
        ex_date=ex_date,
        auth_info=domain.AuthInfo(pw=eppcom.PwAuthInfo("2fooBAR")),
    )
    for hosts, shown in [("del", True), ("sub", False), ("none", False)]:
        assert bool(sponsor.info(domain.InfoName(NAME, hosts=hosts))[domain.InfData].ns) == shown


def test_check_agrees_with_create(sponsor):
    sponsor.create()
    codes = {"ONE.example": 2302, "two.example": 1000, "two.invalid": 2306, "a.two.example": 2306}
    answers = sponsor.ok(domain.check(list(codes)))[domain.ChkData].cd
    assert [(each.name.value, each.name.avail, not each.reason) for each in answers] == [
        (name, code == 1000, code == 1000) for name, code in codes.items()
    ]
    assert {name: sponsor.code(domain.create(name, auth_info="2fooBAR")) for name in codes} == codes


def test_another_client_needs_the_auth_info_to_see_everything(sponsor, other):
    sponsor.create(registrant="jd1234", contact={"tech": "sh8013"})
    reply = other.info()
    public = reply[domain.InfData]
    assert (public.cl_id, public.registrant, public.contact) == ("ClientX", None, [])
    assert (public.auth_info, reply.extensions) == (None, [])
    full = other.info(auth_info="2fooBAR")
    assert (full.data, full.extensions) == sponsor.snapshot()
    assert other.code(domain.info(NAME, auth_info="2foobar")) == 2202
    assert other.code(domain.info(NAME, auth_info=eppcom.PwAuthInfo("x", roid="C1-REP"))) == 2102


def test_only_the_sponsor_changes_a_domain_and_only_one_that_exists(sponsor, other):
    commands = [domain.update(NAME, add=HOLD), RENEW, domain.delete(NAME)]
    assert [sponsor.code(each) for each in commands] == [2303] * 3
    sponsor.create()
    assert [other.code(each) for each in commands] == [2201] * 3
    assert [sponsor.code(each) for each in commands] == [1000] * 3
    assert sponsor.code(domain.info(NAME)) == 2303


def test_an_update_adds_removes_and_changes(sponsor, clock):
    sponsor.create(ns=["ns1.example.net"], registrant="jd1234", contact={"tech": "sh8013"})
    clock.now += timedelta(hours=1)
    add, rem = host_objects("ns2.example.net"), host_objects("NS1.example.net")
    add.contact, rem.contact = [domain.Contact("mak21")], [domain.Contact("sh8013", type="tech")]
    chg = domain.Chg(registrant="sh8013", auth_info=domain.AuthInfoChg(pw=eppcom.PwAuthInfo("new")))
    sponsor.ok(domain.update(NAME, add=add, rem=rem, chg=chg))
    data = sponsor.info()[domain.InfData]
    assert (data.ns, data.contact, data.registrant) == (add.ns, add.contact, "sh8013")
    assert (data.auth_info.pw.value, data.up_id, data.up_date) == ("new", "ClientX", clock.now)


def test_a_registrant_and_a_password_can_be_removed(sponsor, other):
    sponsor.create(registrant="jd1234")
    chg = domain.Chg(registrant="", auth_info=domain.AuthInfoChg(null=True))
    sponsor.ok(domain.update(NAME, chg=chg))
    data = sponsor.info()[domain.InfData]
    assert (data.registrant, data.auth_info) == (None, None)
    assert other.code(domain.info(NAME, auth_info="")) == 2202


def test_an_update_that_does_not_fit_changes_nothing(sponsor):
    sponsor.create(ns=["ns1.example.net"])
    before = sponsor.snapshot()
    attribute = domain.AddRem(ns=domain.Ns(host_attr=[domain.HostAttr(host_name="ns.example.org")]))
    for code, parts in [
        (2306, {"add": host_objects("NS1.example.net")}),
        (2306, {"add": HOLD, "rem": host_objects("ns2.example.net")}),
        (2306, {"rem": HOLD}),
        (2306, {"add": attribute}),
        (2004, {"add": HOLD, "chg": domain.Chg(registrant="jd")}),
    ]:
        assert sponsor.code(domain.update(NAME, **parts)) == code
        assert sponsor.snapshot() == before


def test_ok_and_inactive_follow_from_the_rest(sponsor):
    sponsor.create()
    assert sponsor.statuses() == ["inactive"]
    glue = domain.HostAttr(host_name="ns.one.example", host_addr=[host.Addr("192.0.2.2")])
    sponsor.ok(domain.update(NAME, add=domain.AddRem(ns=domain.Ns(host_attr=[glue]))))
    assert sponsor.statuses() == ["ok"]
    sponsor.ok(domain.update(NAME, add=HOLD))
    data = sponsor.info()[domain.InfData]
    assert (data.status, data.ns.host_attr) == (HOLD.status, [glue])
    by_name = domain.Ns(host_attr=[domain.HostAttr(host_name="ns.one.example")])
    rem = domain.AddRem(ns=by_name, status=[domain.Status(s="clientHold")])
    sponsor.ok(domain.update(NAME, rem=rem))
    assert sponsor.statuses() == ["inactive"]


@pytest.mark.parametrize(
    ("status", "command"),
    [
        ("clientUpdateProhibited", domain.update(NAME, add=HOLD)),
        ("clientRenewProhibited", RENEW),
        ("clientDeleteProhibited", domain.delete(NAME)),
    ],
)
def test_a_prohibition_applies_until_it_is_removed(sponsor, status, command):
    sponsor.create()
    sponsor.set_status(status)
    assert sponsor.code(command) == 2304
    sponsor.ok(domain.update(NAME, rem=domain.AddRem(status=[domain.Status(s=status)])))
    assert sponsor.code(command) == 1000


def test_a_repeated_renew_renews_once(sponsor):
    sponsor.create()
    command = domain.renew(NAME, cur_exp_date=date(2033, 2, 28), period=domain.Period(10, unit="m"))
    assert sponsor.ok(command)[domain.RenData].ex_date == datetime(2033, 12, 28, 12, tzinfo=UTC)
    assert sponsor.code(command) == 2306
    assert sponsor.info()[domain.InfData].ex_date.date() == date(2033, 12, 28)


def test_the_current_expiry_date_may_have_a_zone(sponsor, wire):
    sponsor.create()
    wire.login()
    body = f"<d:name>{NAME}</d:name><d:curExpDate>2033-02-28Z</d:curExpDate>"
    assert wire.send(command_xml(f"<renew><d:renew>{body}</d:renew></renew>")).code == 1000


def test_a_registration_ends_within_ten_years(sponsor):
    assert sponsor.code(domain.create(NAME, period=years(11), auth_info="2fooBAR")) == 2306
    sponsor.create(period=years(10))
    assert sponsor.code(domain.renew(NAME, cur_exp_date=date(2042, 2, 28))) == 2306


def test_a_refusal_on_policy_shows_the_value_but_not_the_password(sponsor):
    reply = sponsor.send(domain.create("one.invalid", auth_info="2fooBAR"))
    frame = epp.serialize(reply)
    assert reply.code == 2306
    assert b">one.invalid<" in frame
    assert b"2fooBAR" not in frame
