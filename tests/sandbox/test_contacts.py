"""The contact commands of RFC 5733."""

from datetime import timedelta

import pytest
from support.examples import EXAMPLES

import epp_bindings as epp
from epp_bindings import contact, domain, reseller

ADDRESS = contact.Addr(city="Dulles", cc="US")
CREATE = contact.create(
    "sh8013",
    postal_info=[contact.PostalInfo(type="int", name="Example", org="Example Inc.", addr=ADDRESS)],
    voice="+1.7035555555",
    fax="+1.7035555556",
    email="one@example.com",
    auth_info="2fooBAR",
)
REQUEST = contact.transfer("sh8013", op="request", auth_info="2fooBAR")


def info(client, **details):
    return client.ok(contact.info("sh8013", **details))[contact.InfData]


def statuses(client):
    return [status.s for status in info(client).status]


def change(**fields):
    return contact.update("sh8013", chg=contact.Chg(**fields))


def test_what_is_created_can_be_read_back(sponsor):
    command = epp.parse(EXAMPLES["contact-1.0/create-command"])
    given = command[contact.Create]
    assert sponsor.ok(command)[contact.CreData].id == given.id
    assert sponsor.code(command) == 2302
    checked = sponsor.ok(contact.check([given.id, "free-id"]))[contact.ChkData]
    assert [each.id.avail for each in checked.cd] == [False, True]
    data = sponsor.ok(contact.info(given.id))[contact.InfData]
    for field in ("postal_info", "voice", "fax", "email", "auth_info", "disclose"):
        assert getattr(data, field) == getattr(given, field)


def test_another_client_needs_the_auth_info_and_is_not_sent_it(sponsor, other):
    sponsor.ok(CREATE)
    for command in contact.info("sh8013"), contact.delete("sh8013"), change(email="a@example.com"):
        assert other.code(command) == 2201
    assert other.code(contact.info("sh8013", auth_info="wrong")) == 2202
    data = info(other, auth_info="2fooBAR")
    assert (data.email, data.auth_info) == ("one@example.com", None)


def test_an_update_changes_only_what_it_names(sponsor):
    sponsor.ok(CREATE)
    sponsor.ok(
        change(postal_info=[contact.ChgPostalInfo(type="int", org="")], fax=contact.E164(""))
    )
    data = info(sponsor)
    assert data.postal_info == [contact.PostalInfo(type="int", name="Example", addr=ADDRESS)]
    assert (data.voice.value, data.fax, data.email) == ("+1.7035555555", None, "one@example.com")


def test_a_second_form_must_be_complete(sponsor):
    sponsor.ok(CREATE)
    assert sponsor.code(change(postal_info=[contact.ChgPostalInfo(type="loc", name="例")])) == 2003
    sponsor.ok(change(postal_info=[contact.ChgPostalInfo(type="loc", name="例", addr=ADDRESS)]))
    assert [each.name for each in info(sponsor).postal_info] == ["Example", "例"]


@pytest.mark.parametrize("link", [{"registrant": "sh8013"}, {"contact": {"tech": "sh8013"}}])
def test_a_contact_in_use_is_linked_and_not_deleted(sponsor, link):
    sponsor.ok(CREATE)
    sponsor.create(**link)
    assert (statuses(sponsor), sponsor.code(contact.delete("sh8013"))) == (["ok", "linked"], 2305)
    sponsor.ok(domain.delete("one.example"))
    sponsor.ok(contact.delete("sh8013"))
    assert sponsor.code(contact.info("sh8013")) == 2303


def test_prohibitions(sponsor, other):
    sponsor.ok(CREATE)
    names = [f"client{action}Prohibited" for action in ("Delete", "Transfer", "Update")]
    locks = contact.AddRem(status=[contact.Status(s=name) for name in names])
    sponsor.ok(contact.update("sh8013", add=locks))
    assert statuses(sponsor) == names
    assert sponsor.code(contact.delete("sh8013")) == other.code(REQUEST) == 2304
    assert sponsor.code(change(email="a@example.com")) == 2304
    sponsor.ok(contact.update("sh8013", rem=locks))
    assert statuses(sponsor) == ["ok"]


@pytest.mark.parametrize(
    ("op", "owner"), [("approve", "ClientY"), ("reject", "ClientX"), (None, "ClientY")]
)
def test_a_transfer(sponsor, other, clock, op, owner):
    sponsor.ok(CREATE)
    assert other.code(REQUEST) == 1001
    assert statuses(sponsor) == ["pendingTransfer"]
    assert sponsor.code(contact.delete("sh8013")) == 2304
    assert sponsor.ok(epp.poll())[contact.TrnData].re_id == "ClientY"
    if op:
        sponsor.ok(contact.transfer("sh8013", op=op))
    else:
        clock.now += timedelta(days=5)
    assert info(other if owner == "ClientY" else sponsor).cl_id == owner


@pytest.mark.parametrize(("strict", "code"), [(False, 1000), (True, 2303)])
def test_only_a_strict_sandbox_checks_references(sponsor, code):
    sponsor.ok(CREATE)
    sponsor.create(registrant="sh8013", contact={"admin": "sh8013"})
    unknown = [domain.Contact("nobody", type="tech")]
    for command in (
        domain.create("two.example", registrant="nobody", auth_info="2fooBAR"),
        domain.create("three.example", contact=unknown, auth_info="2fooBAR"),
        domain.update("one.example", chg=domain.Chg(registrant="nobody")),
        domain.update("one.example", add=domain.AddRem(contact=unknown)),
    ):
        assert sponsor.code(command) == code
    assert sponsor.create_reseller(contact=unknown).code == code
    assert sponsor.code(reseller.info("res1523")) == code
