"""`epp-gen sandbox` and the pytest fixture, from a wheel."""

from contextlib import suppress
from types import SimpleNamespace

import epptools
import pyepp
import pytest
from lxml import etree
from pyepp.contact import AddressData, ContactData, PostalInfoData
from pyepp.domain import DomainData, DSRecordData
from pyepp.host import HostData, IPAddressData
from support.running import write

import epp_bindings as epp
from epp_bindings import domain

DIGEST = "E2D3C916F6DEEAC73294E8268FB5885044A833FC5459588F4A9184CFC41A5766"


@pytest.fixture(scope="module")
def registry(installed, tmp_path_factory):
    """A strict sandbox, started in a project whose own package and settings are unusable."""
    project = tmp_path_factory.mktemp("project")
    write(project / "epp_bindings/__init__.py", "raise ImportError")
    write(project / "pyproject.toml", '[tool.epp-gen]\nxsd = "missing"\nexclude = ["*"]\n')
    with installed.sandbox("--strict", cwd=project) as call:
        options = eval(call, {"epp": SimpleNamespace(Client=dict)})
        yield SimpleNamespace(call=call, **options)


def test_the_printed_call_can_be_pasted(registry):
    with eval(registry.call, {"epp": epp}) as client:
        assert "urn:ietf:params:xml:ns:secDNS-1.1" in client.greeting.ext_uris
        command = domain.create("strict.example", registrant="nobody", auth_info="2fooBAR")
        assert client.send(command).code == 2303


def test_the_usual_flow_with_epptools(registry):
    def connect(cl_id, pw):
        config = epptools.Config(
            registry.host, cl_id, pw, port=registry.port, ca_file=registry.ca_file
        )
        return epptools.Client.connect_and_login(config)

    name, ns1, ns2 = "tools.example", "ns.tools.de", "ns.tools.example"
    ds = {"key_tag": 60485, "alg": 13, "digest_type": 2, "digest": DIGEST}
    with connect("ClientX", "sandbox-x") as losing, connect("ClientY", "sandbox-y") as gaining:
        holder = {"name": "Example", "city": "Dulles", "cc": "US", "email": "a@example.com"}
        assert losing.contact.create("tools-1", auth_info="2fooBAR", **holder).code() == 1000
        assert losing.host.create(ns1).code() == 1000
        assert losing.domain.check([name]).is_available(name)
        links = {"registrant": "tools-1", "contacts": {"tech": "tools-1"}, "nameservers": [ns1]}
        losing.domain.create(name, years=2, auth_info="2fooBAR", sec_dns={"ds_data": [ds]}, **links)
        losing.host.create(ns2, ["192.0.2.2", "2001:db8::2"])
        rollover = {"rem": {"ds_data": [ds]}, "add": {"ds_data": [ds | {"key_tag": 7}]}}
        losing.domain.update(name, add={"ns": [ns2]}, sec_dns=rollover)
        losing.contact.update("tools-1", chg={"email": "b@example.com"})
        assert losing.contact.info("tools-1").email() == "b@example.com"

        assert gaining.domain.transfer("request", name, "2fooBAR").code() == 1001
        message = losing.poll.request()
        assert (message.code(), message.transfer_status()) == (1301, "pending")
        assert losing.poll.ack(message.message_id()).code() == 1000
        losing.domain.transfer("approve", name)
        assert (
            losing.poll.drain(lambda message: None) == gaining.poll.drain(lambda message: None) == 1
        )

        info = gaining.domain.info(name)
        assert (info.sponsor(), info.nameservers()) == ("ClientY", [ns1, ns2])
        assert (info.subordinate_hosts(), info.values("keyTag")) == ([ns2], ["7"])
        assert gaining.host.info(ns2).sponsor() == "ClientY"


def test_the_usual_flow_with_pyepp(registry, monkeypatch):
    monkeypatch.setenv("SSL_CERT_FILE", registry.ca_file)

    def connect(cl_id, pw):
        connection = pyepp.EppCommunicator(registry.host, str(registry.port))
        connection.connect()
        assert connection.login(cl_id, pw).code == 1000
        return connection

    name, ns1, ns2 = "py.example", "ns.py.de", "ns.py.example"
    losing, gaining = connect("ClientZ", "sandbox-z"), connect("ClientY", "sandbox-y")
    domains, hosts, contacts = pyepp.Domain(losing), pyepp.Host(losing), pyepp.Contact(losing)
    try:
        postal_info = PostalInfoData("Example", address=AddressData("1 Main St", "Dulles", "US"))
        holder = ContactData(
            "py-1", "a@example.com", postal_info, phone="+1.7035555555", password="2fooBAR"
        )
        assert contacts.create(holder).code == 1000
        assert hosts.create(HostData(ns1, address=[])).code == 1000
        assert domains.check([name]).result_data[name]["avail"]
        ds = DSRecordData(60485, 13, 2, DIGEST)
        data = DomainData(
            name, 2, "py-1", "py-1", "py-1", host=[ns1], password="2fooBAR", dns_sec=ds
        )
        assert domains.create(data).code == 1000
        assert hosts.create(HostData(ns2, [IPAddressData("192.0.2.2", "v4")])).code == 1000
        assert domains.update(name, add_hosts=[ns2]).code == 1000
        assert contacts.update(ContactData("py-1", email="b@example.com")).code == 1000
        assert contacts.info("py-1").result_data.email == "b@example.com"
        info = domains.info(name)
        assert etree.fromstring(info.raw_response).findtext(".//{*}digest") == DIGEST
        assert (info.result_data.registrant, info.result_data.host) == ("py-1", [ns1, ns2])

        assert pyepp.Domain(gaining).transfer(name, "2fooBAR").code == 1001
        message = pyepp.Poll(losing).request()
        assert message.code == 1301
        # pyepp fails on an ack without msgQ, which RFC 5730 §2.6 forbids for an empty queue.
        with suppress(AttributeError):
            pyepp.Poll(losing).acknowledge(message.result_data.message_id)
        assert pyepp.Poll(losing).request().code == 1300
    finally:
        codes = [losing.logout().code, gaining.logout().code]
    assert codes == [1500, 1500]


def test_write_ca_replaces_only_a_file_that_a_sandbox_wrote(installed, tmp_path):
    with installed.sandbox("--write-ca", "ca.pem", cwd=tmp_path):
        left_by_a_crash = (tmp_path / "ca.pem").read_bytes()
    write(tmp_path / "ca.pem", left_by_a_crash)
    with installed.sandbox("--write-ca", "ca.pem", cwd=tmp_path):
        assert (tmp_path / "ca.pem").read_bytes() != left_by_a_crash

    write(tmp_path / "ca.pem", "my registry's CA")
    for path in ("ca.pem", ".", "missing/ca.pem"):
        done = installed.run("epp-gen", "sandbox", "--port", "0", "--write-ca", path, cwd=tmp_path)
        assert (done.returncode, done.stderr.count("\n")) == (1, 1), done.stderr
    assert (tmp_path / "ca.pem").read_text() == "my registry's CA"


def test_without_trustme_it_says_what_to_install(installed, tmp_path):
    code = (
        "import sys; sys.modules['trustme'] = None; from epp_gen.cli import main; main(['sandbox'])"
    )
    done = installed.run("python", "-c", code, cwd=tmp_path)
    assert (done.returncode, done.stderr.count("\n")) == (1, 1)
    assert "pip install trustme" in done.stderr


USES_THE_FIXTURE = """
import pytest
import acme

@pytest.mark.parametrize("attempt", [1, 2])
def test_each_test_has_an_empty_registry(epp_sandbox, attempt):
    with acme.Client(**epp_sandbox.client_options()) as client:
        assert client.send(acme.domain.create("one.example", auth_info="2fooBAR")).code == 1000
"""
IGNORES_THE_FIXTURE = """
import sys

def test_nothing_is_loaded():
    loaded = {name for name in sys.modules if name.startswith(("epp_", "trustme", "lxml"))}
    assert loaded == {"epp_gen", "epp_gen.pytest_plugin"}
"""


def test_the_fixture_serves_a_package_with_another_name_and_other_schemas(installed, tmp_path):
    for arguments in ("add ttl --into xsd", "build xsd --out . --package acme"):
        assert installed.run("epp-gen", *arguments.split(), cwd=tmp_path).returncode == 0
    write(tmp_path / "test_mine.py", USES_THE_FIXTURE)
    done = installed.run("python", "-m", "pytest", "-W", "error", cwd=tmp_path)
    assert "2 passed" in done.stdout, done.stdout


def test_the_plugin_does_not_affect_a_project_that_does_not_use_it(installed, tmp_path):
    write(tmp_path / "test_mine.py", IGNORES_THE_FIXTURE)
    code = "import epp_gen, pytest; pytest.main(['-W', 'error'])"
    done = installed.run("python", "-W", "error", "-c", code, cwd=tmp_path)
    assert "1 passed in" in done.stdout, done.stdout + done.stderr
