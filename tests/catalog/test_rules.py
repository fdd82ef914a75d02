"""Each rule of the catalog, broken by one edit to an example. libxml2 still accepts each frame."""

import re
import tomllib

import pytest
from lxml import etree
from support.running import ROOT


def without(tag):
    return (rf"(?s)<{tag}[ >].*?</{tag}>", "")


def before(tag, text):
    return (rf"(?=<{tag}[ >/])", text)


def after(tag, text):
    return (rf"(?<=</{tag}>)", text)


def for_object(verb, name, child):
    uri = f"urn:ietf:params:xml:ns:{name}-1.0"
    element = f'<{verb} xmlns="{uri}"><{child}>ns1.example.org</{child}></{verb}>'
    return (rf"(?s)<domain:{verb} .*</domain:{verb}>", element)


def statuses(*names):
    listed = "".join(f"<org:status>{name}</org:status>" for name in names)
    return (r"(?s)(?<=</org:role>).*(?=<org:parentId>)", listed)


ON_A_HOST = for_object("update", "host", "name")
OFFSET = (r'(?<=:\d\d)Z(?=</\w+:|")', "+01:00")
KEY = (
    "<secDNS:keyData><secDNS:flags>257</secDNS:flags><secDNS:protocol>3</secDNS:protocol>"
    "<secDNS:alg>13</secDNS:alg><secDNS:pubKey>AAAA</secDNS:pubKey></secDNS:keyData>"
)
AVAILABILITY = (
    '<resData><chkData xmlns="urn:ietf:params:xml:ns:domain-1.0">'
    '<cd><name avail="1">example.org</name></cd></chkData></resData>'
)
YEAR = '<fee:period unit="y">1</fee:period>'
OPERATION = r"(?<=<changePoll:operation)[^<]*"
RESELLER = "<org:role><org:type>reseller</org:type></org:role>"
POSTAL = '<org:postalInfo type="int"><org:name>B</org:name></org:postalInfo>'

# fmt: off
BROKEN = [
    ("secdns-domains-only", 2103, "secDNS/update-rollover-command", ON_A_HOST),
    ("secdns-update-changes", 2003, "secDNS/update-lifetime-command", without("secDNS:chg")),
    ("secdns-one-interface", 2306, "secDNS/update-rollover-command", (*without("secDNS:dsData")[:1], KEY)),
    ("secdns-digest-length", 2005, "secDNS/create-ds-command", ("digestType>2<", "digestType>1<")),
    ("secdns-digest-length", 2005, "secDNS/create-ds-command", ("digestType>2<", "digestType>4<")),
    ("secdns-digest-length", 2005, "secDNS/info-response", ("digest>..", "digest>")),
    ("secdns-key-protocol", 2004, "secDNS/create-key-command", ("protocol>3", "protocol>2")),
    ("secdns-key-protocol", 2004, "secDNS/info-response", ("protocol>3", "protocol>2")),
    ("login-sec-content", 2003, "loginSec/login-command", ("(?s)<loginSec:userAgent>.*</loginSec:pw>", "")),
    ("login-sec-placeholder", 2306, "loginSec/login-command", (r"\[LOGIN-SECURITY]", "secret-1")),
    ("login-sec-placeholder", 2306, "loginSec/login-new-password-command", without("newPW")),
    ("login-sec-new-password", 2306, "loginSec/login-new-password-command", ("nine[^<]*", "[LOGIN-SECURITY]")),
    ("login-sec-event-date", 2003, "loginSec/login-expired-response", ('exDate="[^"]*"', "")),
    ("login-sec-event-name", 2003, "loginSec/login-warnings-response", ('name="failedLogins"', "")),
    ("login-sec-event-tls", 2003, "loginSec/login-expired-response", ('"password"', '"cipher"')),
    ("login-sec-utc-times", 2005, "loginSec/login-expired-response", OFFSET),
    ("rgp-domains-only", 2103, "rgp/restore-request-command", (ON_A_HOST[0], ON_A_HOST[1].replace("</name>", "</name><add/>"))),
    ("rgp-empty-change", 2003, "rgp/restore-request-command", ("<domain:chg/>", "")),
    ("rgp-no-changes", 2306, "rgp/restore-request-command", ("<domain:chg/>", "<domain:chg><domain:registrant/></domain:chg>")),
    ("rgp-no-changes", 2306, "rgp/restore-request-command", before("domain:chg", '<domain:add><domain:status s="clientHold"/></domain:add>')),
    ("rgp-report", 2003, "rgp/restore-request-command", ('"request"', '"report"')),
    ("rgp-request", 2306, "rgp/restore-report-command", ('"report"', '"request"')),
    ("rgp-pending-restore", 2306, "rgp/restore-request-response", ("pendingRestore", "addPeriod")),
    ("rgp-pending-delete", 2306, "rgp/info-response", ('(?s)"pendingDelete"(.*)"redemptionPeriod"', r'"ok"\1"pendingDelete"')),
    ("rgp-utc-times", 2005, "rgp/restore-report-command", OFFSET),
    ("fee-custom-name", 2003, "fee/check-command", ('"restore"', '"custom"')),
    ("fee-custom-name", 2003, "fee/check-response", ('"create"', '"custom"')),
    ("fee-subphase", 2003, "fee/check-command", ('"create"', '"create" subphase="one"')),
    ("fee-phase", 2004, "fee/check-command", ('"create"', '"create" phase="early"')),
    ("fee-negative-credit", 2004, "fee/delete-response", ("-240.00", "0.00")),
    ("fee-grace-period", 2306, "fee/check-response", ('refundable="1"', "")),
    ("fee-grace-period", 2306, "fee/check-response", ('refundable="1"', 'refundable="0"')),
    ("fee-response-currency", 2003, "fee/create-response", without("fee:currency")),
    ("fee-check-period", 2003, "fee/check-response", without("fee:period")),
    ("fee-restore-period", 2306, "fee/check-response", ('(?<=standard="1">)', YEAR)),
    ("fee-check-reason", 2003, "fee/check-response", without("fee:reason")),
    ("fee-check-reason", 2003, "fee/check-response", after("fee:credit", "<fee:reason>No</fee:reason>")),
    ("change-poll-op", 2003, "changePoll/poll-update-response", (OPERATION, ">custom")),
    ("change-poll-transfer-op", 2005, "changePoll/poll-update-response", (OPERATION, ' op="query">transfer')),
    ("change-poll-restore-op", 2005, "changePoll/poll-update-response", (OPERATION, ' op="approve">restore')),
    ("change-poll-state", 2306, "changePoll/poll-purge-response", ('state="before"', "")),
    ("change-poll-state", 2306, "changePoll/poll-update-response", (OPERATION, ">autoPurge")),
    ("change-poll-state", 2306, "changePoll/poll-purge-response", (OPERATION, ">create")),
    ("change-poll-case-name", 2003, "changePoll/poll-update-response", ('"urs"', '"custom"')),
    ("change-poll-ascii", 2005, "changePoll/poll-update-response", (OPERATION, ' op="größe">custom')),
    ("change-poll-ascii", 2005, "changePoll/poll-update-response", ('"urs"', '"custom" name="größe"')),
    ("change-poll-utc-times", 2005, "changePoll/poll-update-response", OFFSET),
    ("ttl-domains-and-hosts-only", 2103, "ttl/update-command", for_object("update", "contact", "id")),
    ("ttl-domains-and-hosts-only", 2103, "ttl/info-policy-command", for_object("info", "contact", "id")),
    ("ttl-custom-type", 2003, "ttl/update-command", ('custom="DELEG"', "")),
    ("ttl-limits", 2004, "ttl/info-policy-response", ('min="60" default="3600"', 'min="86400"')),
    ("ttl-limits", 2004, "ttl/info-policy-response", ('default="3600"', 'default="59"')),
    ("ttl-limits", 2004, "ttl/info-policy-response", ('default="3600"', 'default="86401"')),
    ("maintenance-period", 2004, "maintenance/info-list-response", ("T04", "T02")),
    ("maintenance-a-labels", 2005, "maintenance/info-item-response", ("tld>example", "tld>中国")),
    ("maintenance-a-labels", 2005, "maintenance/info-item-response", ("host>epp", "host>épp")),
    ("maintenance-poll-type", 2306, "maintenance/info-item-response", before("maint:systems", "<maint:pollType>end</maint:pollType>")),
    ("maintenance-utc-times", 2005, "maintenance/info-item-response", OFFSET),
    ("maintenance-utc-times", 2005, "maintenance/info-item-response", ("Z(?=</maint:end)", "")),
    ("launch-domains-only", 2103, "launch/delete-command", for_object("delete", "host", "name")),
    ("launch-custom-phase", 2003, "launch/check-avail-command", ('name="early-access"', "")),
    ("launch-custom-status", 2003, "launch/info-response", ("pendingAllocation", "custom")),
    ("launch-check-phase", 2003, "launch/check-claims-command", without("launch:phase")),
    ("launch-trademark-check", 2306, "launch/check-avail-command", ('"avail"', '"trademark"')),
    ("launch-code-mark", 2003, "launch/create-code-command", without("launch:code")),
    ("launch-check-answer", 2306, "launch/check-claims-response", before("extension", AVAILABILITY)),
    ("launch-pending-create", 2306, "launch/info-response", ("pendingCreate", "ok")),
    ("mark-content", 2003, "launch/info-response", without("mark:trademark")),
    ("mark-holder", 2003, "launch/info-response", without("mark:org")),
    ("smd-base64", 2005, "signedMark/create-encoded-command", ("PD94", "-----BEGIN ENCODED SMD----- PD94")),
    ("org-int-ascii", 2005, "org/create-command", ("Leeds", "Köln")),
    ("org-postal-forms", 2306, "org/create-command", after("org:postalInfo", POSTAL)),
    ("org-unique-roles", 2306, "org/create-command", after("org:role", RESELLER)),
    ("org-update-changes", 2003, "org/update-command", ("(?s)<org:add>.*</org:chg>", "")),
    ("org-chg-items", 2003, "org/update-command", without("org:email")),
    ("org-client-status", 2306, "org/update-command", ("clientDelete", "serverDelete")),
    ("org-client-status", 2306, "org/create-command", after("org:type", "<org:status>linked</org:status>")),
    ("org-status-combination", 2306, "org/info-response", statuses("ok", "clientLinkProhibited")),
    ("org-status-combination", 2306, "org/info-response", statuses("hold", "terminated")),
    ("org-status-combination", 2306, "org/info-response", statuses("pendingUpdate", "pendingDelete")),
    ("org-status-combination", 2306, "org/info-response", statuses("pendingDelete", "serverDeleteProhibited")),
    ("org-own-parent", 2305, "org/create-command", ("parentId>alder", "parentId>birch-1")),
    ("org-own-parent", 2305, "org/update-command", before("org:email", "<org:parentId>birch-1</org:parentId>")),
    ("org-utc-times", 2005, "org/create-response", OFFSET),
    ("epp-extension-verb", 2001, "allocationToken/create-command", ("(?s)<create>(.*?</domain:name>).*</create>", lambda m: f"<delete>{m[1].replace('create', 'delete')}</domain:delete></delete>")),
]
ALLOWED = [
    # A record with a wrong digest can be removed, and an unknown digest type has any length.
    ("secDNS/update-rollover-command", ("digest>..", "digest>")),
    ("secDNS/create-ds-command", ("digestType>2<", "digestType>200<")),
    ("secDNS/update-remove-all-command", ("all>true", "all>false")),
    ("rgp/restore-request-command", ("<domain:chg/>", "<domain:add/><domain:rem/>")),
    ("launch/info-response", ('(?s)"pendingCreate"(.*)"pendingAllocation"', r'"ok"\1"allocated"')),
    ("org/update-command", ("clientDeleteProhibited", "hold")),
    ("org/info-response", statuses("linked", "clientLinkProhibited")),
    ("ttl/info-policy-response", ('default="3600"', 'default="60"')),
]
# fmt: on


@pytest.fixture
def edited(example, libxml2):
    def frame(name, edit):
        text, count = re.subn(*edit, example(name), count=1)
        assert count == 1
        assert libxml2.validate(etree.fromstring(text.encode())), libxml2.error_log
        return text.encode()

    return frame


@pytest.mark.parametrize(("rule", "code", "name", "edit"), BROKEN, ids=[row[0] for row in BROKEN])
def test_one_edit_breaks_one_rule(epp, edited, rule, code, name, edit):
    problems = epp.validate(edited(name, edit))
    assert [(problem.rule, problem.code) for problem in problems] == [(rule, code)]


@pytest.mark.parametrize(("name", "edit"), ALLOWED)
def test_what_the_rfcs_allow_passes(epp, edited, name, edit):
    assert list(epp.validate(edited(name, edit))) == []


def test_every_rule_is_tested():
    files = [tomllib.loads(path.read_text("utf-8")) for path in ROOT.glob("catalog/*/*.toml")]
    rules = [rule for file in files for rule in file.get("rule", ())]
    assert {rule["id"] for rule in rules} <= {row[0] for row in BROKEN}


@pytest.mark.parametrize(
    ("name", "secret"),
    [
        ("allocationToken/create-command", "Zq81-auction"),
        ("allocationToken/info-response", "Zq81-auction"),
        ("loginSec/login-new-password-command", "seven herons"),
        ("loginSec/login-new-password-command", "nine otters"),
        ("launch/create-code-command", "7C1F-44B0"),
        ("signedMark/create-encoded-command", "PD94bWwg"),
        ("signedMark/create-signed-command", "bm90IGEgcmVhbCBzaWduYXR1cmU"),
    ],
)
def test_a_secret_is_sent_and_never_shown(epp, example, name, secret):
    data = example(name).encode()
    frame = epp.parse(data)
    assert secret.encode() in epp.serialize(frame)
    assert secret not in repr(frame)
    assert secret not in str(epp.redact(data))
