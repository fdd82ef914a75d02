"""The catalog's helpers, compared with its examples."""

import base64
import re
from dataclasses import replace
from datetime import UTC, datetime
from decimal import Decimal

import pytest
from lxml import etree
from support.packages import complaints, package_of
from support.running import ROOT

DIGEST = "2BB183AF5F22588179A53B0A98631FAD1A292118"
RECORD = f"60485 5 1 {DIGEST}"


@pytest.fixture
def frame(epp, example):
    def parse(name, old="", new=""):
        assert old in example(name)
        return epp.parse(example(name).replace(old, new).encode())

    return parse


@pytest.fixture
def sent(epp, libxml2):
    """The tree that a registry receives, once libxml2 has accepted it."""

    def tree(command):
        root = etree.fromstring(epp.serialize(command))
        assert libxml2.validate(root), libxml2.error_log
        return root

    return tree


@pytest.mark.parametrize(
    "text",
    [
        RECORD,
        f"example.org. 3600 IN DS {RECORD}\n",
        f"ds\tds {RECORD.lower()}",
        f"; made today\n@ IN DS 60485 5 1 ( {DIGEST[:24]} ; first half\r\n  {DIGEST[24:]} )",
    ],
)
def test_a_ds_record_is_read_as_a_zone_file_has_it(epp, text):
    record = epp.sec_dns.parse_ds(text)
    assert record == epp.sec_dns.DsData(
        key_tag=60485, alg=5, digest_type=1, digest=bytes.fromhex(DIGEST)
    )
    assert record.text == RECORD


@pytest.mark.parametrize(
    "text",
    ["", DIGEST, RECORD[:-1], f"{RECORD}\n{RECORD}0", f"@ CDS {RECORD}", f"٣ 5 1 {DIGEST}"],
)
def test_other_text_is_not_a_ds_record(epp, text):
    with pytest.raises(epp.EppError, match="is not one DS record"):
        epp.sec_dns.parse_ds(text)


def test_a_key_is_read_as_a_zone_file_has_it(epp):
    key = epp.sec_dns.parse_key("example.org. IN DNSKEY 257 3 13 ( AQID\n BA== ) ; KSK")
    assert (key.flags, key.protocol, key.alg, key.pub_key) == (257, 3, 13, b"\1\2\3\4")
    assert key.text == "257 3 13 AQIDBA=="
    with pytest.raises(epp.EppError):
        epp.sec_dns.parse_key("257 3 13 AQIDB")


def test_set_records_removes_all_and_then_adds(epp, sent):
    root = sent(epp.sec_dns.set_records("example.org", f"Example.ORG. DS {RECORD}"))
    assert root.findtext(".//{*}rem/{*}all") in ("1", "true")
    assert root.findtext(".//{*}add/{*}dsData/{*}digest") == DIGEST
    assert root.find(".//{*}extension/{*}update").attrib == {}
    key = epp.sec_dns.parse_key("257 3 13 AQID")
    assert sent(epp.sec_dns.set_records("example.org", [key])).findtext(".//{*}pubKey") == "AQID"


def test_only_an_empty_list_removes_every_record(epp, frame):
    expected = frame("secDNS/update-remove-all-command")
    command = epp.sec_dns.set_records("example.org", [], urgent=True, cl_trid=expected.cl_trid)
    assert command == expected
    with pytest.raises(TypeError):
        epp.sec_dns.set_records("example.org", None)
    with pytest.raises(epp.EppError):
        epp.sec_dns.set_records("example.org", "")


@pytest.mark.parametrize(
    ("record", "message"),
    [(f"example.net. DS {RECORD}", "is for 'example.net.'"), (RECORD[:-2], "has 19 bytes")],
)
def test_set_records_refuses_a_record_that_would_break_the_domain(epp, record, message):
    with pytest.raises(epp.EppError, match=message):
        epp.sec_dns.set_records("example.org", [record])


def test_restore(epp, frame):
    request = frame("rgp/restore-request-command")
    assert epp.rgp.restore("example.org", cl_trid=request.cl_trid) == request
    expected = frame("rgp/restore-report-command")
    report = epp.rgp.Report(
        pre_data="Registrant: holder-1",
        post_data="Registrant: holder-1",
        del_time=datetime(2025, 5, 28, 14, tzinfo=UTC),
        res_time=datetime(2025, 6, 2, 9, tzinfo=UTC),
        res_reason="The registrant deleted it by mistake.",
        statement=[
            "We have not restored the name in order to use or sell it.",
            "This report is true as far as we know.",
        ],
        other="Support ticket 4471.",
    )
    assert epp.rgp.restore("example.org", report, cl_trid=expected.cl_trid) == expected
    assert frame("rgp/info-response")[epp.rgp.InfData].statuses == ["redemptionPeriod"]
    assert frame("rgp/restore-request-response")[epp.rgp.UpData].statuses == ["pendingRestore"]


def test_helpers_can_skip_a_rule(epp, document):
    short = RECORD[:-2]
    command = epp.sec_dns.set_records("example.org", short, skip_rules=["secdns-digest-length"])
    assert command[epp.sec_dns.Update].add.ds_data[0].text == short
    assert epp.rgp.restore("a_b.example", skip_rules=["domain-name"]).body.name == "a_b.example"
    with pytest.raises(epp.InvalidFrame, match="launch-custom-phase"):
        epp.launch.sunrise(document, phase="custom")
    proof = epp.launch.sunrise(document, phase="custom", skip_rules=["launch-custom-phase"])
    assert proof.phase.value == "custom"


def test_a_restore_can_agree_to_its_fee(epp, sent):
    fee = epp.fee.update("EUR", fee=Decimal("40.00"))
    assert sent(epp.rgp.restore("example.org", extensions=[fee])).findtext(".//{*}fee") == "40.00"


def test_a_price_is_the_sum_of_its_fees_and_credits(epp, frame):
    prices = frame("fee/check-response")[epp.fee.ChkData]
    assert prices.price("EXAMPLE.org") == prices.price("example.org", years=1) == Decimal(240)
    assert (prices.price("example.org", "restore"), prices.tier("example.org")) == (40, "premium")
    assert frame("fee/delete-response")[epp.fee.DelData].total == -240


def test_a_price_that_is_not_given_is_never_zero(epp, frame):
    prices = frame("fee/check-response")[epp.fee.ChkData]
    assert prices.price("example.net") is None
    assert prices.reason("example.net") == "The name is reserved"
    for name, command, years in [("x.org", "create", 1), ("example.org", "renew", None)]:
        with pytest.raises(KeyError):
            prices.price(name, command, years=years)
    with pytest.raises(KeyError):
        prices.price("example.org", years=2)
    prices.cd[1].command = [epp.fee.CommandData(name="create")]
    assert prices.price("example.net") is None
    prices.cd[1].avail = True
    assert prices.price("example.net") == 0


def test_several_prices_need_a_choice(epp, frame):
    prices = frame("fee/check-response")[epp.fee.ChkData]
    months = epp.domain.Period(24, unit="m")
    sunrise = epp.fee.CommandData(name="create", phase="sunrise", period=months, fee=Decimal(900))
    prices.cd[0].command.append(sunrise)
    with pytest.raises(ValueError, match="several prices"):
        prices.price("example.org")
    assert prices.price("example.org", years=2) == 900
    assert prices.price("example.org", phase="sunrise") == 900


def test_plain_forms(epp, frame):
    expected = frame("fee/check-command")[epp.fee.Check].command[0]
    assert epp.fee.check(command={"create": 1}).command == [expected]
    assert epp.org.create("birch-1", role="reseller").body.role == [epp.org.Role(type="reseller")]
    assert epp.launch.create("sunrise", code_mark="7C1F").code_mark[0].code.value == "7C1F"


@pytest.fixture
def document(example):
    """A signed mark whose layout any rewriting would change."""
    root = etree.fromstring(example("signedMark/create-signed-command").encode())
    return etree.tostring(root.find(".//{*}signedMark")).replace(b"\n", b"\r\n") + b"<!-- x -->"


def smd_file(document):
    encoded = base64.encodebytes(document).decode()
    head = "Marks: Exämple\nsmdID: 2001-77\nU-labels: example\n"
    return f"{head}-----BEGIN ENCODED SMD-----\n{encoded}-----END ENCODED SMD-----\n"


@pytest.mark.parametrize(
    "form",
    [
        smd_file,
        lambda document: smd_file(document).replace("\n", "\r\n").encode("latin-1"),
        lambda document: base64.encodebytes(document).decode(),
        bytes,
        bytes.decode,
    ],
)
def test_a_signed_mark_reaches_the_registry_byte_for_byte(epp, sent, document, form):
    extensions = [epp.launch.sunrise(form(document))]
    root = sent(epp.domain.create("example.org", auth_info="2fooBAR", extensions=extensions))
    assert root.findtext(".//{*}phase") == "sunrise"
    assert base64.b64decode(root.findtext(".//{*}encodedSignedMark"), validate=True) == document


@pytest.mark.parametrize(
    "damage",
    [
        lambda document: "",
        lambda document: "marks/example.smd",
        lambda document: smd_file(document)[:-200],
        lambda document: smd_file(document[:-30]),
        lambda document: smd_file(document) * 2,
        lambda document: smd_file(b"<other/>"),
        lambda document: smd_file(b"<!DOCTYPE x>" + document),
    ],
)
def test_anything_but_one_whole_signed_mark_is_refused(epp, document, damage):
    with pytest.raises(epp.EppError) as raised:
        epp.launch.sunrise(damage(document))
    assert raised.value.code == 2005


def test_a_signed_mark_can_be_read(epp, document):
    signed = epp.smd.from_text(smd_file(document)).decode()
    assert (signed.labels, signed.not_after) == (["example"], datetime(2026, 1, 1, tzinfo=UTC))


def test_claims(epp, frame):
    claims = frame("launch/check-claims-response")[epp.launch.ChkData]
    assert (claims.has_claim("Example.org"), claims.has_claim("example.net")) == (True, False)
    assert claims.claim_keys("example.org") == ["2025060200/4/c/9/k3Jd81"]


def test_organizations(epp, frame):
    checked = frame("org/check-response")[epp.org.ChkData]
    assert (checked.available("birch-1"), checked.reason("rowan-1")) == (True, "In use")
    info = frame("org/info-response")[epp.org.InfData]
    assert (info.statuses, info.roles) == (["ok", "linked"], ["reseller"])
    assert info.contacts == {"admin": ["adm-1"], "custom": ["law-1"]}
    assert info.postal["int"].name == "Birch Hosting"


def test_ttls(epp, frame):
    assert frame("ttl/info-policy-response")[epp.ttl.InfData].ttls == {"NS": 7200, "DS": None}
    custom = frame("ttl/info-policy-response", 'for="NS"', 'for="custom" custom="DELEG"')
    assert custom[epp.ttl.InfData].ttls["DELEG"] == 7200


def test_an_unreadable_value_gives_no_answer(epp, example):
    def reply(name, pattern, new):
        xml, count = re.subn(pattern, new, example(name))
        assert count
        return epp.parse_response(xml)

    claims = reply("launch/check-claims-response", 'exists="[^"]*"', 'exists="yes"')
    with pytest.raises(KeyError, match="exists is missing or unreadable"):
        claims.partial(epp.launch.ChkData).has_claim("example.org")
    assert reply("ttl/info-policy-response", ">7200<", ">2h<")[epp.ttl.InfData].ttls == {"DS": None}
    blank = reply("fee/check-response", r"(?s)<fee:(fee|credit)\b.*?</fee:\1>", "<fee:fee/>")
    assert blank[epp.fee.ChkData].price("example.org") is None
    ds, key = epp.sec_dns.parse_ds(RECORD), epp.sec_dns.parse_key("257 3 13 AQID")
    for record in (replace(ds, alg=None), replace(ds, digest=None), replace(key, flags=None)):
        with pytest.raises(epp.MissingElement):
            _ = record.text


def test_password_expiry(epp, frame):
    warnings = frame("loginSec/login-warnings-response")[epp.login_sec.LoginSecData]
    assert warnings.password_expiry == datetime(2025, 6, 9, tzinfo=UTC)
    del warnings.event[0]
    assert warnings.password_expiry is None


def test_purges(epp, frame):
    def purged(*arguments):
        return frame(*arguments)[epp.change_poll.ChangeData].purged

    assert purged("changePoll/poll-purge-response")
    assert not purged("changePoll/poll-purge-response", ' op="purge"', "")
    assert not purged("changePoll/poll-update-response")


def test_maintenance_events(epp, frame):
    for name in ("info-list", "poll"):
        (event,) = frame(f"maintenance/{name}-response")[epp.maint.InfData].events
        assert (event.id.value, event.start.hour) == ("M-2025-06", 2)
    assert event.impacts == {"EPP": "full", "RDAP": "partial"}
    assert frame("maintenance/poll-response", "RDAP", "EPP").data[0].item.impacts == {"EPP": "full"}


def test_helpers_follow_the_namespace_whatever_the_modules_are_called(tmp_path):
    files = {path.name: path.read_text("utf-8") for path in ROOT.glob("catalog/rgp/rgp-1.0.*")}
    files["rgp-1.0.toml"] = 'catalog = true\nmodule = "grace"\n'
    files["domain-1.0.toml"] = 'module = "names"\n'
    package = package_of(files, tmp_path)
    assert package.grace.restore("example.org")[package.names.Update].name == "example.org"


def test_a_schema_that_was_not_added_has_no_helpers(tmp_path):
    schema = (ROOT / "catalog/rgp/rgp-1.0.xsd").read_text("utf-8")
    assert not hasattr(package_of({"rgp.xsd": schema}, tmp_path).rgp, "restore")


@pytest.mark.parametrize("tool", ["ruff", "black"])
def test_the_package_is_clean(epp, tool):
    assert complaints(tool, epp) == ""
