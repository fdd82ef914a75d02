"""Strict bundles (RFC 9095 §5): a command on either name acts on both."""

from dataclasses import replace
from datetime import date

import pytest

from epp_bindings import b_dn, domain

# The Chinese pair is the specification's own.
SIMPLIFIED = b_dn.Rdn("xn--fsq270a.example", u_label="实例.example")
TRADITIONAL = b_dn.Rdn("xn--fsqz41a.example", u_label="實例.example")
NGO, ONG = b_dn.Rdn("charity.ngo"), b_dn.Rdn("charity.ong")


def a_label(label, zone="example"):
    return f"xn--{label.encode('punycode').decode()}.{zone}"


def availability(client, *names):
    answers = client.ok(domain.check(names))[domain.ChkData].cd
    return [(each.name.value, each.name.avail) for each in answers]


@pytest.mark.parametrize("acts_on", ["rdn", "bdn"])
@pytest.mark.parametrize(
    ("rdn", "bdn"), [(NGO, ONG), (ONG, NGO), (SIMPLIFIED, TRADITIONAL), (TRADITIONAL, SIMPLIFIED)]
)
def test_a_bundle_acts_as_one_domain(sponsor, other, rdn, bdn, acts_on):
    bundle = b_dn.Bundle(rdn=rdn, bdn=[bdn])
    name, twin = (rdn.value, bdn.value) if acts_on == "rdn" else (bdn.value, rdn.value)

    def shared_data(client):
        by_name, by_twin = client.info(name), client.info(twin)
        assert by_name[b_dn.InfData].bundle == by_twin[b_dn.InfData].bundle == bundle
        assert by_twin[domain.InfData] == replace(by_name[domain.InfData], name=twin)
        return by_twin[domain.InfData]

    assert availability(other, name) == [(name, True), (twin, True)]
    assert sponsor.create(rdn.value, extensions=[b_dn.create(rdn)])[b_dn.CreData].bundle == bundle
    assert availability(other, name) == [(name, False), (twin, False)]
    assert other.code(domain.create(name, auth_info="2fooBAR")) == 2302

    updated = sponsor.ok(domain.update(name, chg=domain.Chg(registrant="jd1234")))
    assert updated[b_dn.UpData].bundle == bundle
    assert shared_data(sponsor).registrant == "jd1234"

    renewed = sponsor.ok(domain.renew(name, cur_exp_date=date(2033, 2, 28)))
    assert renewed[b_dn.RenData].bundle == bundle
    assert shared_data(sponsor).ex_date.date() == date(2034, 2, 28)

    requested = other.ok(domain.transfer(name, op="request", auth_info="2fooBAR"))
    assert requested[b_dn.TrnData].bundle == bundle
    assert "pendingTransfer" in [status.s for status in shared_data(sponsor).status]
    assert sponsor.ok(domain.transfer(twin, op="approve"))[b_dn.TrnData].bundle == bundle
    assert shared_data(other).cl_id == "ClientY"

    assert other.ok(domain.delete(name))[b_dn.DelData].bundle == bundle
    assert availability(other, twin, name) == [(twin, True), (name, True)]


def test_a_status_on_one_name_guards_the_other(sponsor):
    sponsor.create(NGO.value)
    sponsor.set_status("clientDeleteProhibited", NGO.value)
    assert sponsor.code(domain.delete(ONG.value)) == 2304


def test_a_name_with_no_variants_has_no_bundle(sponsor):
    for name in ("one.example", a_label("straße")):
        assert sponsor.create(name).extensions == []
        assert availability(sponsor, name) == [(name, False)]


def test_a_name_that_mixes_the_scripts_brings_both_pure_forms(sponsor):
    bundle = sponsor.create(a_label("华國", "ngo"))[b_dn.CreData].bundle
    assert [each.u_label for each in [bundle.rdn, *bundle.bdn]] == [
        f"{label}.{zone}" for zone in ("ngo", "ong") for label in ("华國", "华国", "華國")
    ]


def test_any_other_variant_is_blocked_but_not_registered(sponsor):
    sponsor.create(a_label("华国"))
    mixed = a_label("華国")
    assert availability(sponsor, mixed)[0] == (mixed, False)
    assert sponsor.code(domain.create(mixed, auth_info="2fooBAR")) == 2302
    assert sponsor.code(domain.delete(mixed)) == 2303


def test_a_client_without_b_dn_sees_only_the_name_that_it_asked_about(connect):
    plain = connect("ClientX", ext_uri=[])
    assert plain.create(NGO.value).extensions == []
    assert availability(plain, ONG.value) == [(ONG.value, False)]
