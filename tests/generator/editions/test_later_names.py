"""Names that the client and its test support brought never take a schema's name."""

from importlib import import_module

from support.examples import ROOT
from support.packages import complaints, package_of

ENVELOPE = (ROOT / "xsd" / "epp-1.0.xsd").read_text(encoding="utf-8")
TESTING = """<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:example:testing">
<element name="info" type="token"/></schema>"""


def test_an_envelopes_pool_and_a_schemas_testing_keep_their_names(tmp_path):
    files = {"epp.xsd": ENVELOPE.replace("dcpOursType", "poolType"), "testing.xsd": TESTING}
    epp = package_of(files, tmp_path)
    assert epp.Pool is epp.epp.Pool
    assert epp.testing.NAMESPACE == "urn:example:testing"
    mock = import_module(".testing_", epp.__name__).MockTransport()
    with epp.client.Pool(transport=mock, cl_id="ClientX", pw="foo-BAR2") as pool:
        assert pool.send(epp.poll()).code == 1300


def test_a_module_keeps_the_name_protocol_extension(tmp_path):
    epp = package_of({"t.xsd": TESTING, "t.toml": 'module = "protocol_extension"'}, tmp_path)
    assert epp.protocol_extension.NAMESPACE == "urn:example:testing"
    assert epp.epp.protocol_extension.__name__ == "protocol_extension"


def test_a_package_with_no_client_has_no_mock_transport(tmp_path):
    epp = package_of({"epp.xsd": ENVELOPE.replace('name="poll"', 'name="peek"')}, tmp_path)
    assert import_module(".testing", epp.__name__).__all__ == ["sample"]
    assert not complaints("ruff", epp)
