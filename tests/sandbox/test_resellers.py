"""The five reseller commands, with sponsorship, states and disclosure."""

from datetime import timedelta

import pytest

from epp_bindings import contact, domain, orgext, reseller

ID = "res1523"
LINK = orgext.create({"reseller": ID})
UNLINK = domain.update("one.example", extensions=[orgext.update(rem={"reseller": ""})])


def info(client, id=ID):
    return client.ok(reseller.info(id))[reseller.InfData]


def change(id=ID, **values):
    return reseller.update(id, chg=reseller.Chg(**values))


def test_a_reseller_is_checked_created_read_and_deleted(sponsor, other, clock):
    def available():
        answers = other.ok(reseller.check([ID, "re1523"]))[reseller.ChkData].cd
        return [each.id.value for each in answers if each.id.avail]

    assert sponsor.create_reseller()[reseller.CreData] == reseller.CreData(id=ID, cr_date=clock.now)
    assert available() == ["re1523"]
    assert other.create_reseller().code == 2302
    data = info(sponsor)
    assert (data.state, data.cl_id, data.email) == ("ok", "ClientX", "sales@example.com")
    assert (data.up_id, data.up_date) == (None, None)
    assert sponsor.ok(reseller.delete(ID)).data == []
    assert available() == [ID, "re1523"]
    for command in (reseller.info(ID), change(state="ok"), reseller.delete(ID)):
        assert sponsor.code(command) == 2303


def test_only_the_sponsor_changes_or_uses_a_reseller(sponsor, other):
    sponsor.create_reseller()
    assert other.code(change(state="terminated")) == 2201
    assert other.code(reseller.delete(ID)) == 2201
    assert other.code(domain.create("one.example", auth_info="2fooBAR", extensions=[LINK])) == 2201
    assert other.create_reseller("child", parent_id=ID).code == 2201
    other.create_reseller("child")
    assert other.code(change("child", parent_id=ID)) == 2201


def test_an_update_changes_only_what_it_names(sponsor, clock):
    sponsor.create_reseller(voice="+1.7035555555", fax="+1.7035555556", contact={"admin": "sh8013"})
    clock.now += timedelta(hours=1)
    address = reseller.Addr(city="Reston", cc="US")
    chg = reseller.Chg(
        postal_info=[reseller.ChgPostalInfo(addr=address, type="int")], fax=contact.E164("")
    )
    sponsor.ok(reseller.update(ID, add={"tech": "mak21"}, rem={"admin": "sh8013"}, chg=chg))
    data = info(sponsor)
    assert data.postal_info == [reseller.PostalInfo(name="Example Inc.", addr=address, type="int")]
    assert (data.voice.value, data.fax) == ("+1.7035555555", None)
    assert data.contact == [domain.Contact("mak21", type="tech")]
    assert (data.up_id, data.up_date) == ("ClientX", clock.now)


def test_an_update_that_fails_changes_nothing(sponsor):
    sponsor.create_reseller(contact={"admin": "sh8013", "tech": "sh8013", "billing": "sh8013"})
    before, chg = info(sponsor), reseller.Chg(state="readonly")
    assert sponsor.code(reseller.update(ID, add={"tech": "mak21"}, chg=chg)) == 2306
    chg.postal_info = [reseller.ChgPostalInfo(name="No address", type="loc")]
    assert sponsor.code(reseller.update(ID, rem={"tech": "sh8013"}, chg=chg)) == 2003
    assert info(sponsor) == before


def test_a_parent_must_exist_and_close_no_loop(sponsor):
    assert sponsor.create_reseller(parent_id="nobody").code == 2303
    for id, parent in [("top", None), ("second", "top"), ("third", "second"), ("last", "third")]:
        assert sponsor.create_reseller(id, parent_id=parent).code == 1000
    for below in ("second", "third", "last"):
        assert sponsor.code(change("top", parent_id=below)) == 2305
    assert sponsor.code(change("top", parent_id="nobody")) == 2303
    sponsor.ok(change("last", parent_id="top"))
    assert (info(sponsor, "top").parent_id, info(sponsor, "last").parent_id) == (None, "top")


def test_a_reseller_with_a_child_or_a_domain_is_not_deleted(sponsor):
    sponsor.create_reseller()
    sponsor.create_reseller("child", parent_id=ID)
    assert sponsor.code(reseller.delete(ID)) == 2305
    sponsor.ok(reseller.delete("child"))
    sponsor.create(extensions=[LINK])
    assert sponsor.code(reseller.delete(ID)) == 2305
    sponsor.ok(UNLINK)
    assert sponsor.code(reseller.delete(ID)) == 1000


@pytest.mark.parametrize("state", ["readonly", "terminated"])
def test_no_transform_may_name_a_reseller_that_is_not_ok(sponsor, state):
    sponsor.create_reseller()
    sponsor.create(extensions=[LINK])
    sponsor.ok(change(state=state))
    create = domain.create("two.example", auth_info="2fooBAR", extensions=[LINK])
    assert sponsor.code(create) == 2304
    for part, role in [("add", "privacyproxy"), ("chg", "reseller"), ("rem", "reseller")]:
        extension = orgext.update(**{part: {role: ID}})
        assert sponsor.code(domain.update("one.example", extensions=[extension])) == 2304
    assert sponsor.code(UNLINK) == 1000
    sponsor.ok(change(state="ok"))
    assert sponsor.code(create) == 1000


def test_another_client_sees_what_disclose_permits(sponsor, other):
    hidden = reseller.Disclose(flag=False, voice=True, email=True)
    numbers = {"voice": "+1.7035555555", "fax": "+1.7035555556"}
    sponsor.create_reseller(**numbers, contact={"admin": "sh8013"}, disclose=hidden)
    own, seen = info(sponsor), info(other)
    assert (own.voice.value, own.disclose) == ("+1.7035555555", hidden)
    assert (seen.voice, seen.email, seen.contact, seen.disclose) == (None, None, [], None)
    assert (seen.fax, seen.postal_info) == (own.fax, own.postal_info)

    sponsor.ok(change(disclose=reseller.Disclose(flag=True, contact=True)))
    assert info(other).contact == [domain.Contact("sh8013", type="admin")]

    form = [contact.IntLoc(type="int")]
    sponsor.ok(change(disclose=reseller.Disclose(flag=False, name=form, addr=form)))
    (postal_info,) = info(other).postal_info
    assert (postal_info.name, postal_info.addr.street) == ("REDACTED", [])
