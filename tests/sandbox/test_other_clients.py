"""Three independent clients each log in, create a domain with an extension and read it back."""

import json
import shutil
import subprocess
from pathlib import Path

import epptools
import pyepp
import pytest
from lxml import etree
from pyepp.command_templates import DOMAIN_CREATE_XML
from support.examples import DOMAIN, ORGEXT


def test_pyepp(registry, monkeypatch):
    monkeypatch.setenv("SSL_CERT_FILE", str(registry.ca_file))
    connection = pyepp.EppCommunicator("127.0.0.1", str(registry.port))
    connection.connect()
    try:
        # It also announces secDNS, which this package lacks, and sends no clTRID.
        assert connection.login("ClientX", "sandbox-x", extensions=["epp:orgext-1.0"]).code == 1000
        domains = pyepp.Domain(connection)
        link = f'<o:create xmlns:o="{ORGEXT}"><o:id role="reseller">reseller1523</o:id></o:create>'
        template = DOMAIN_CREATE_XML.replace("</create>", f"</create><extension>{link}</extension>")
        details = {"period": 2, "registrant": "jd1234", "password": "2fooBAR"}
        assert domains.execute(template, domain_name="pyepp.example", **details).code == 1000
        reply = domains.info("pyepp.example")
    finally:
        last_reply = connection.logout()

    data = reply.result_data
    assert (data.registrant, data.expiry_date) == ("jd1234", "2034-02-28T12:00:00Z")
    (org,) = etree.fromstring(reply.raw_response).iter(f"{{{ORGEXT}}}id")
    assert (org.get("role"), org.text) == ("reseller", "reseller1523")
    assert last_reply.code == 1500


def test_epptools(registry):
    config = epptools.Config(
        "127.0.0.1", "ClientX", "sandbox-x", port=registry.port, ca_file=str(registry.ca_file)
    )
    with epptools.Client.connect_and_login(config) as client:
        frame = client.frame()
        create = frame.ns(frame.verb("create"), DOMAIN, "domain:create")
        frame.ns(create, DOMAIN, "domain:name", "epptools.ngo")
        frame.ns(frame.ns(create, DOMAIN, "domain:authInfo"), DOMAIN, "domain:pw", "2fooBAR")
        link = frame.ns(frame.extension(), ORGEXT, "orgext:create")
        frame.ns(link, ORGEXT, "orgext:id", "proxy2935", {"role": "privacyproxy"})
        assert client.request(frame).code() == 1000
        reply = client.domain.info("epptools.ong")
        assert client.logout().code() == 1500

    assert (reply.sponsor(), reply.auth_info()) == ("ClientX", "2fooBAR")
    assert (reply.value("id"), reply.value("rdn")) == ("proxy2935", "epptools.ngo")


def has_net_epp():
    probe = ["perl", "-MNet::EPP::Simple", "-e", "1"]
    return shutil.which("perl") and subprocess.run(probe, capture_output=True).returncode == 0


def test_net_epp(request):
    if not has_net_epp():
        pytest.skip("needs Perl's Net::EPP (libnet-epp-perl)")
    registry = request.getfixturevalue("registry")
    script = Path(__file__).with_name("net_epp.pl")
    command = ["perl", script, str(registry.port), registry.ca_file]
    run = subprocess.run(command, capture_output=True, text=True, timeout=60)
    assert run.returncode == 0, run.stderr

    seen = json.loads(run.stdout)
    assert seen["steps"] == ["1000", "first", "1000", "second"]
    assert seen["info"]["status"] == ["clientHold", "inactive"]
    assert (seen["info"]["registrant"], seen["info"]["clID"]) == ("jd1234", "ClientX")
