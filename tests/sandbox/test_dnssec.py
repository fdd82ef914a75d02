"""secDNS (RFC 5910), on a sandbox whose package has it."""

import importlib
from contextlib import ExitStack

import pytest

DIGEST = bytes(range(32))


@pytest.fixture(scope="module")
def bindings(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("XDG_CACHE_HOME", str(tmp_path_factory.getbasetemp() / "cache"))
        return importlib.import_module("epp_gen.sandbox.bindings")


class Zone:
    """One domain, and its DNSSEC data."""

    def __init__(self, bindings, connect):
        self.domain, self.sec_dns = bindings.domain, bindings.sec_dns
        self.connect, self.client = connect, connect("ClientX")

    def ds(self, tag, **fields):
        return self.sec_dns.DsData(key_tag=tag, alg=13, digest_type=2, digest=DIGEST, **fields)

    def key(self, key=b"key"):
        return self.sec_dns.KeyData(flags=257, protocol=3, alg=13, pub_key=key)

    def create(self, **fields):
        extensions = [self.sec_dns.create(**fields)]
        command = self.domain.create("one.example", auth_info="2fooBAR", extensions=extensions)
        self.client.send(command).raise_for_result()

    def update(self, **parts):
        types = {"add": self.sec_dns.DsOrKey, "rem": self.sec_dns.Rem, "chg": self.sec_dns.Chg}
        update = self.sec_dns.update(**{name: types[name](**part) for name, part in parts.items()})
        return self.client.send(self.domain.update("one.example", extensions=[update])).code

    def data(self, client=None):
        return (
            (client or self.client).send(self.domain.info("one.example")).get(self.sec_dns.InfData)
        )


@pytest.fixture
def zone(bindings):
    from epp_gen.sandbox import Sandbox

    with Sandbox() as registry, ExitStack() as clients:

        def connect(cl_id, **options):
            client = bindings.epp.Client(**registry.client_options(cl_id), **options)
            return clients.enter_context(client)

        yield Zone(bindings, connect)


def test_ds_records_are_public_but_only_for_clients_that_announce_secdns(zone):
    records = [zone.ds(1, key_data=zone.key()), zone.ds(2)]
    zone.create(max_sig_life=600, ds_data=records)
    assert zone.data() == zone.sec_dns.InfData(max_sig_life=600, ds_data=records)
    assert zone.data(zone.connect("ClientY")) == zone.data()
    assert zone.data(zone.connect("ClientX", ext_uri=[])) is None


def test_a_ds_record_is_matched_by_its_four_fields_and_rem_comes_first(zone):
    zone.create(ds_data=[zone.ds(1, key_data=zone.key())])
    assert zone.update(add={"ds_data": [zone.ds(1)]}) == 2306
    assert zone.update(rem={"ds_data": [zone.ds(2)]}) == 2306
    assert zone.update(rem={"ds_data": [zone.ds(1)]}, add={"ds_data": [zone.ds(1)]}) == 1000
    assert zone.data().ds_data == [zone.ds(1)]


def test_only_a_true_all_removes_everything(zone):
    zone.create(key_data=[zone.key(b"one"), zone.key(b"two")])
    assert zone.update(rem={"all": False}, chg={"max_sig_life": 60}) == 1000
    assert (len(zone.data().key_data), zone.data().max_sig_life) == (2, 60)
    assert zone.update(rem={"all": True}) == 1000
    assert zone.data() is None


def test_changing_the_interface_needs_all_old_data_removed(zone):
    zone.create(ds_data=[zone.ds(1)])
    assert zone.update(add={"key_data": [zone.key()]}) == 2306
    assert zone.update(rem={"all": True}, add={"key_data": [zone.key()]}) == 1000
    assert zone.data() == zone.sec_dns.InfData(key_data=[zone.key()])
