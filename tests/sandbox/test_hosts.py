"""The host commands of RFC 5732."""

import pytest

from epp_bindings import domain, host

V4, V6 = host.Addr("192.0.2.2"), host.Addr("2001:db8::1", ip="v6")
NS1 = "ns1.one.example"


def info(client, name=NS1):
    return client.ok(host.info(name))[host.InfData]


def statuses(client, name=NS1):
    return [status.s for status in info(client, name).status]


def rename(old, new):
    return host.update(old, chg=host.Chg(name=new))


def test_a_host_is_checked_created_read_and_deleted(sponsor, other, clock):
    sponsor.create()
    assert sponsor.ok(host.create(NS1.upper(), addr=[V4, V6]))[host.CreData].name == NS1
    assert sponsor.code(host.create(NS1)) == 2302
    checked = other.ok(host.check([NS1.upper(), "ns2.one.example"]))[host.ChkData]
    assert [each.name.avail for each in checked.cd] == [False, True]
    data = info(other)
    assert (data.addr, data.cl_id, data.cr_date) == ([V4, V6], "ClientX", clock.now)
    assert other.code(host.delete(NS1)) == 2201
    sponsor.ok(host.delete(NS1))
    assert sponsor.code(host.info(NS1)) == 2303


def test_addresses_are_compared_by_value(sponsor):
    sponsor.ok(host.create(NS1, addr=[V6]))
    same = host.AddRem(addr=[host.Addr("2001:DB8:0::1", ip="v6")])
    assert sponsor.code(host.update(NS1, add=same)) == 2306
    sponsor.ok(host.update(NS1, add=host.AddRem(addr=[V4]), rem=same))
    assert (info(sponsor).addr, info(sponsor).up_id) == ([V4], "ClientX")


def test_a_host_in_use_is_linked_and_keeps_its_domain(sponsor):
    sponsor.create()
    sponsor.ok(host.create(NS1, addr=[V4]))
    assert statuses(sponsor) == ["ok"]
    sponsor.create("two.example", ns=[NS1.upper()])
    assert statuses(sponsor) == ["ok", "linked"]
    assert sponsor.info()[domain.InfData].host == [NS1]
    assert sponsor.info(domain.InfoName("one.example", hosts="del"))[domain.InfData].host == []
    assert [sponsor.code(host.delete(NS1)), sponsor.code(domain.delete("one.example"))] == [
        2305
    ] * 2
    for command in domain.delete("two.example"), host.delete(NS1), domain.delete("one.example"):
        sponsor.ok(command)


@pytest.mark.parametrize(
    ("status", "command"),
    [
        ("clientDeleteProhibited", host.delete(NS1)),
        ("clientUpdateProhibited", rename(NS1, "a.b.de")),
    ],
)
def test_a_prohibition_applies_until_it_is_removed(sponsor, status, command):
    change = host.AddRem(status=[host.Status(s=status)])
    sponsor.ok(host.create(NS1))
    sponsor.ok(host.update(NS1, add=change))
    assert (statuses(sponsor), sponsor.code(command)) == ([status], 2304)
    sponsor.ok(host.update(NS1, rem=change))
    sponsor.ok(command)


def test_a_new_name_reaches_every_domain_or_none(sponsor, other):
    sponsor.create()
    sponsor.ok(host.create(NS1, addr=[V4]))
    other.create("two.example", ns=[NS1, "ns.provider.de"])
    before = other.snapshot("two.example")
    assert sponsor.code(rename(NS1, "ns1.two.example")) == 2201
    assert (other.snapshot("two.example"), info(sponsor).name) == (before, NS1)
    sponsor.ok(rename(NS1, "ns9.one.example"))
    data = other.info("two.example")[domain.InfData]
    assert data.ns.host_obj == ["ns9.one.example", "ns.provider.de"]
    assert sponsor.code(host.info(NS1)) == 2303


def test_an_external_host_that_another_client_uses_keeps_its_name(sponsor, other):
    sponsor.ok(host.create("ns.provider.de"))
    other.create(ns=["ns.provider.de"])
    assert sponsor.code(rename("ns.provider.de", "ns2.provider.de")) == 2305


def test_subordinate_hosts_are_transferred_with_the_domain(sponsor, other, clock):
    sponsor.create()
    sponsor.ok(host.create(NS1, addr=[V4]))
    sponsor.ok(host.create("ns.provider.de"))
    other.ok(domain.transfer("one.example", op="request", auth_info="2fooBAR"))
    sponsor.ok(domain.transfer("one.example", op="approve"))
    assert (info(other).cl_id, info(other).tr_date) == ("ClientY", clock.now)
    assert info(other, "ns.provider.de").cl_id == "ClientX"


@pytest.mark.parametrize("strict", [False, True])
@pytest.mark.parametrize(
    ("command", "strict_code"),
    [
        (host.create(NS1, addr=[V4]), 1000),
        (host.create("ns.provider.de"), 1000),
        (host.create("ns.xn--a.de"), 1000),
        (host.create(NS1), 2003),
        (host.create("ns1.missing.example", addr=[V4]), 2303),
        (host.create("ns.provider.de", addr=[V4]), 2306),
        (domain.create("two.example", ns=[NS1], auth_info="2fooBAR"), 2303),
        (domain.update("one.example", add=domain.AddRem(ns=domain.Ns(host_obj=[NS1]))), 2303),
    ],
)
def test_only_a_strict_sandbox_checks_references(sponsor, strict, command, strict_code):
    sponsor.create()
    assert sponsor.code(command) == (strict_code if strict else 1000)
