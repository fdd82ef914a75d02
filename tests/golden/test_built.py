"""Each valid example of the four extensions, built as a user would and compared with its XML.

The b-dn examples spell out their bindings, and the others use plain values.
"""

from datetime import UTC, datetime

import pytest
from support.examples import EXAMPLES, INVALID, OF_EXTENSIONS
from support.oracle import difference

import epp_bindings as epp
from epp_bindings import b_dn, coa, contact, domain, eppcom, orgext, reseller

TRID = "ABC-12345"
IDN = "xn--fsq270a.example"
RDN = b_dn.Rdn(IDN, u_label="实例.example")
BUNDLE = b_dn.Bundle(rdn=RDN, bdn=[b_dn.Rdn("xn--fsqz41a.example", u_label="實例.example")])
ONE_ORG = {"reseller": "reseller1523"}
TWO_ORGS = {"reseller": "reseller1523", "privacyproxy": "proxy2935"}

BUILDERS = {}


def builds(name):
    return lambda build: BUILDERS.setdefault(name, build)


def april(year, day=3):
    return datetime(year, 4, day, 22, tzinfo=UTC)


def answer(data=None, *extensions, sv_trid="54322-XYZ", code=1000):
    return epp.response(data, extensions=extensions, code=code, cl_trid=TRID, sv_trid=sv_trid)


@builds("b-dn/create-command")
def _():
    return domain.create(
        IDN,
        period=domain.Period(2, unit="y"),
        registrant="123",
        contact={"admin": "123", "tech": "123"},
        auth_info="2fooBAR",
        extensions=[b_dn.create(RDN)],
        cl_trid=TRID,
    )


@builds("b-dn/create-response")
def _():
    created = domain.CreData(name=IDN, cr_date=april(1999), ex_date=april(2001))
    return answer(created, b_dn.CreData(bundle=BUNDLE))


@builds("b-dn/info-response")
def _():
    info = domain.InfData(
        name=IDN,
        roid="58812678-domain",
        status=[domain.Status(s="ok")],
        registrant="123",
        contact=[domain.Contact("123", type="admin"), domain.Contact("123", type="tech")],
        ns=domain.Ns(host_obj=["ns1.example.cn"]),
        cl_id="ClientX",
        cr_id="ClientY",
        cr_date=april(2011),
        ex_date=april(2012),
        auth_info=domain.AuthInfo(pw=eppcom.PwAuthInfo("2fooBAR")),
    )
    return answer(info, b_dn.InfData(bundle=BUNDLE))


@builds("b-dn/transfer-response")
def _():
    transfer = domain.TrnData(
        name=IDN,
        tr_status="pending",
        re_id="ClientX",
        re_date=april(2011),
        ac_id="ClientY",
        ac_date=april(2011, 8),
        ex_date=april(2012),
    )
    return answer(transfer, b_dn.TrnData(bundle=BUNDLE), code=1001)


@builds("coa-1.0/create-command")
def _():
    attributes = coa.create({"KEY1": "value1"})
    return domain.create("example.tld", auth_info="2fooBAR", extensions=[attributes], cl_trid=TRID)


@builds("coa-1.0/info-response")
def _():
    info = domain.InfData(
        name="example.tld",
        roid="EXAMPLE1-REP",
        status=["ok"],
        cl_id="ClientX",
        cr_id="ClientY",
        cr_date=datetime(2011, 2, 4, 15, 44, 37, 52600, tzinfo=UTC),
        auth_info="2fooBAR",
    )
    attributes = coa.InfData(attr={"KEY1": "value1"})
    return epp.response(info, extensions=[attributes], cl_trid="54321-CLI", sv_trid="54321-SER")


def coa_update(**changes):
    return domain.update("example.tld", chg=domain.Chg(), extensions=[coa.update(**changes)])


def orgext_create(orgs):
    return domain.create(
        "example.com",
        period=3,
        ns=["ns1.example.com"],
        registrant="jd1234",
        contact={"tech": "sh8013", "billing": "sh8013", "admin": "sh8013"},
        auth_info="fooBAR",
        extensions=[orgext.create(orgs)],
        cl_trid=TRID,
    )


def orgext_update(**changes):
    return domain.update("example.com", extensions=[orgext.update(**changes)], cl_trid=TRID)


def orgext_info(orgs):
    info = domain.InfData(
        name="example.com",
        roid="EXAMPLE1-REP",
        status=["ok"],
        registrant="jd1234",
        contact={"admin": "sh8013", "billing": "sh8013", "tech": "sh8013"},
        ns=["ns1.example.com"],
        cl_id="ClientX",
        cr_id="ClientY",
        cr_date=datetime(2015, 2, 6, 4, 1, 21, tzinfo=UTC),
        ex_date=datetime(2018, 2, 6, 4, 1, 21, tzinfo=UTC),
        auth_info="2fooBAR",
    )
    return epp.response(
        info,
        msg=epp.Msg("Command completed successfully", lang="en-US"),
        extensions=[orgext.InfData(id=orgs)],
        cl_trid="ngcl-IvJjzMZc",
        sv_trid="test142AWQONJZ",
    )


def address(*street):
    return reseller.Addr(street=street, city="Dulles", sp="VA", pc="20166-6503", cc="US")


POSTAL_INFO = reseller.PostalInfo(
    type="int", name="Example Reseller Inc.", addr=address("123 Example Dr.", "Suite 100")
)


@builds("reseller-1.0/check-response")
def _():
    checked = [
        reseller.CheckType(id=reseller.CheckId("res1523", avail=True)),
        reseller.CheckType(id=reseller.CheckId("re1523", avail=False), reason="In use"),
        reseller.CheckType(id=reseller.CheckId("1523res", avail=True)),
    ]
    return answer(reseller.ChkData(cd=checked))


@builds("reseller-1.0/create-command")
def _():
    return reseller.create(
        "res1523",
        state="ok",
        parent_id="1523res",
        postal_info=[POSTAL_INFO],
        voice=contact.E164("+1.7035555555", x="1234"),
        fax="+1.7035555556",
        email="contact@reseller.example",
        url="http://reseller.example",
        contact={"admin": "sh8013", "billing": "sh8013"},
        disclose=reseller.Disclose(flag=False, voice=True, email=True),
        cl_trid=TRID,
    )


def reseller_info(**for_the_sponsor):
    info = reseller.InfData(
        id="res1523",
        roid="res1523-REP",
        state="ok",
        parent_id="1523res",
        postal_info=[POSTAL_INFO],
        fax="+1.7035555556",
        url="http://reseller.example",
        cl_id="ClientY",
        cr_id="ClientX",
        cr_date=april(1999),
        up_id="ClientX",
        up_date=datetime(1999, 12, 3, 9, tzinfo=UTC),
        **for_the_sponsor,
    )
    return answer(info)


@builds("reseller-1.0/info-response-sponsor")
def _():
    return reseller_info(
        voice=contact.E164("+1.7035555555", x="1234"),
        email="contact@reseller.example",
        contact={"admin": "sh8013", "billing": "sh8013"},
        disclose=reseller.Disclose(flag=False, voice=True, email=True),
    )


@builds("reseller-1.0/update-command")
def _():
    moved = reseller.ChgPostalInfo(type="int", addr=address("124 Example Dr.", "Suite 200"))
    changes = reseller.Chg(
        state="readonly",
        postal_info=moved,
        voice="+1.7034444444",
        fax="",
        disclose=reseller.Disclose(flag=True, voice=True, email=True),
    )
    return reseller.update("res1523", add={"tech": "sh8013"}, chg=changes, cl_trid=TRID)


BUILDERS |= {
    "b-dn/delete-response": lambda: answer(None, b_dn.DelData(bundle=BUNDLE), sv_trid="54321-XYZ"),
    "b-dn/renew-response": lambda: answer(
        domain.RenData(name=IDN, ex_date=april(2012)), b_dn.RenData(bundle=BUNDLE)
    ),
    "b-dn/update-response": lambda: answer(None, b_dn.UpData(bundle=BUNDLE)),
    "coa-1.0/update-put-command": lambda: coa_update(put={"KEY1": "value1"}),
    "coa-1.0/update-rem-command": lambda: coa_update(rem=["KEY1"]),
    "orgext-1.0/create-one-org-command": lambda: orgext_create(ONE_ORG),
    "orgext-1.0/create-two-orgs-command": lambda: orgext_create(TWO_ORGS),
    "orgext-1.0/info-response-no-orgs": lambda: orgext_info({}),
    "orgext-1.0/info-response-two-orgs": lambda: orgext_info(TWO_ORGS),
    "orgext-1.0/update-add-one-command": lambda: orgext_update(add=ONE_ORG),
    "orgext-1.0/update-add-two-command": lambda: orgext_update(add=TWO_ORGS),
    "orgext-1.0/update-chg-one-command": lambda: orgext_update(chg=ONE_ORG),
    "orgext-1.0/update-chg-two-command": lambda: orgext_update(chg=TWO_ORGS),
    "orgext-1.0/update-rem-one-command": lambda: orgext_update(rem={"reseller": ""}),
    "orgext-1.0/update-rem-two-command": lambda: orgext_update(rem=dict.fromkeys(TWO_ORGS, "")),
    "reseller-1.0/check-command": lambda: reseller.check(
        ["res1523", "re1523", "1523res"], cl_trid=TRID
    ),
    "reseller-1.0/create-response": lambda: answer(
        reseller.CreData(id="res1523", cr_date=april(1999)), sv_trid="54321-XYZ"
    ),
    "reseller-1.0/delete-command": lambda: reseller.delete("res1523", cl_trid=TRID),
    "reseller-1.0/delete-response": lambda: answer(sv_trid="54321-XYZ"),
    "reseller-1.0/info-command": lambda: reseller.info("res1523", cl_trid=TRID),
    "reseller-1.0/info-response-non-sponsor": reseller_info,
    "reseller-1.0/update-response": lambda: answer(sv_trid="54321-XYZ"),
}


@pytest.mark.parametrize("name", [name for name in OF_EXTENSIONS if name != INVALID])
def test_built_frame_says_what_the_specification_prints(name):
    frame = BUILDERS[name]()
    assert difference(EXAMPLES[name], epp.serialize(frame)) == ""
    assert frame == epp.parse(EXAMPLES[name])
