"""Constructors take plain values and store bindings, and responses answer common questions."""

import copy
import dataclasses
import pickle
from datetime import date

import pytest
from support.examples import EXAMPLES

import epp_bindings as epp
from epp_bindings import b_dn, coa, contact, domain, eppcom, host, orgext, reseller

PW = eppcom.PwAuthInfo("2BARfoo")
TECH = [domain.Contact("tech-1", type="tech"), domain.Contact("tech-2", type="tech")]


@pytest.mark.parametrize(
    ("cls", "field", "plain", "stored"),
    [
        (domain.AddRem, "ns", ["a.example"], domain.Ns(host_obj=["a.example"])),
        (domain.AddRem, "ns", "a.example", domain.Ns(host_obj=["a.example"])),
        (domain.AddRem, "ns", [], None),
        (domain.AddRem, "contact", {"tech": ["tech-1", "tech-2"]}, TECH),
        (domain.AddRem, "contact", {"tech": "tech-1", "admin": []}, TECH[:1]),
        (domain.AddRem, "contact", dict(enumerate(TECH)).values(), TECH),
        (domain.AddRem, "contact", TECH[0], TECH[:1]),
        (domain.AddRem, "status", ["clientHold"], [domain.Status("", s="clientHold")]),
        (domain.AddRem, "status", {"clientHold": "Late"}, [domain.Status("Late", s="clientHold")]),
        (domain.Chg, "auth_info", "2BARfoo", domain.AuthInfoChg(pw=PW)),
        (domain.Chg, "auth_info", PW, domain.AuthInfoChg(pw=PW)),
        (contact.Chg, "voice", "+1.7035555555", contact.E164("+1.7035555555")),
        (contact.Chg, "voice", "", contact.E164("")),
        (host.AddRem, "addr", "192.0.2.2", [host.Addr("192.0.2.2", ip="v4")]),
        (host.AddRem, "addr", ["::ffff:192.0.2.2"], [host.Addr("::ffff:192.0.2.2", ip="v6")]),
    ],
)
def test_a_constructor_stores_bindings(cls, field, plain, stored):
    built = cls(**{field: plain})
    assert getattr(built, field) == stored
    assert built == pickle.loads(pickle.dumps(built)) == copy.deepcopy(built)
    assert built == dataclasses.replace(built) == dataclasses.replace(cls(), **{field: plain})


def test_a_str_is_one_item():
    assert contact.Addr(street="1 Main St", city="Dulles", cc="US").street == ["1 Main St"]


def test_a_constructor_keeps_its_list_and_a_builder_copies_it():
    contacts, servers = list(TECH), ["a.example"]
    assert domain.AddRem(contact=contacts).contact is contacts
    built = domain.create("b.example", ns=servers, contact=contacts, auth_info="2BARfoo").body
    contacts.clear()
    servers.clear()
    assert (built.contact, built.ns.host_obj) == (TECH, ["a.example"])


def renew(period):
    return domain.renew("example.com", cur_exp_date=date(2031, 3, 4), period=period)


def test_a_period_is_in_years():
    assert b'<domain:period unit="y">2</domain:period>' in epp.serialize(renew(2))


@pytest.mark.parametrize("period", [True, False, 0, 2.0, "2", [2]])
def test_a_period_is_a_positive_int(period):
    with pytest.raises(epp.InvalidFrame, match="domain:period"):
        renew(period)


def test_a_value_with_two_readings_shows_both():
    with pytest.raises(epp.InvalidFrame, match=r"OrgId\(x, role=\.\.\.\) or OrgId\(role=x\)"):
        orgext.update(rem=["reseller"])


def test_a_dict_is_not_taken_for_a_list():
    with pytest.raises(epp.InvalidFrame, match="values would be lost"):
        domain.AddRem(ns={"a.example": "192.0.2.2"})


def read(name, cls):
    return epp.parse_response(EXAMPLES[name])[cls]


def test_a_domains_details():
    info = read("orgext-1.0/info-response-two-orgs", domain.InfData)
    assert (info.statuses, info.nameservers) == (["ok"], ["ns1.example.com"])
    assert info.password == "2fooBAR"
    assert info.contacts == {"admin": ["sh8013"], "billing": ["sh8013"], "tech": ["sh8013"]}
    assert domain.AddRem(contact=info.contacts).contact == info.contact
    info.ns = domain.Ns(host_attr=domain.HostAttr(host_name="a.example", host_addr="192.0.2.2"))
    assert info.nameservers == ["a.example"]
    with pytest.raises(AttributeError):
        info.statuses = []


def test_the_other_objects_details():
    addresses = ["192.0.2.2", "2001:db8::1"]
    ids = dict.fromkeys(("roid", "cl_id", "cr_id", "cr_date"))
    server = host.InfData(name="a.example", status="linked", addr=addresses, **ids)
    assert (server.statuses, server.addresses) == (["linked"], addresses)
    postal = contact.PostalInfo(type="loc", name="Zoë", addr=contact.Addr(city="Gent", cc="BE"))
    person = contact.InfData(
        id="zoe", status="ok", postal_info=postal, email="", auth_info=PW, **ids
    )
    assert (person.statuses, person.postal, person.password) == (["ok"], {"loc": postal}, "2BARfoo")
    seller = read("reseller-1.0/info-response-sponsor", reseller.InfData)
    assert seller.contacts == {"admin": ["sh8013"], "billing": ["sh8013"]}
    assert seller.postal["int"].name == "Example Reseller Inc."


def test_the_extensions_details():
    roles = read("orgext-1.0/info-response-two-orgs", orgext.InfData).roles
    assert roles == {"reseller": "reseller1523", "privacyproxy": "proxy2935"}
    assert read("coa-1.0/info-response", coa.InfData).attributes == {"KEY1": "value1"}
    names = read("b-dn/info-response", b_dn.InfData).names
    assert names == ["xn--fsq270a.example", "xn--fsqz41a.example"]


def test_members_tolerate_absent_fields():
    info = object.__new__(domain.InfData)
    for field in dataclasses.fields(info):
        setattr(info, field.name, None)
    assert (info.statuses, info.nameservers, info.contacts, info.password) == ([], [], {}, None)


@pytest.mark.parametrize("module", [domain, host])
def test_a_check_of_names_ignores_ascii_case(module):
    taken = module.CheckType(name=module.CheckName("k.example", avail=False), reason="In use")
    free = module.CheckType(name=module.CheckName("B.example", avail=True))
    data = module.ChkData(cd=[taken, free])
    assert (data.available("K.EXAMPLE"), data.reason("k.example")) == (False, "In use")
    assert (data.available("b.example"), data.reason("b.example")) == (True, None)
    for name in ("c.example", "\N{KELVIN SIGN}.example"):
        with pytest.raises(KeyError):
            data.available(name)


def test_a_check_of_ids_is_case_sensitive():
    data = read("reseller-1.0/check-response", reseller.ChkData)
    assert (data.available("res1523"), data.reason("re1523")) == (True, "In use")
    with pytest.raises(KeyError, match="RES1523"):
        data.available("RES1523")
