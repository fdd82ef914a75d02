"""Frames that are valid against the schemas and break one core rule each."""

from typing import NamedTuple

from support.examples import SUCCESS, command_xml, edited, frame_xml, response_xml

import epp_bindings as epp
from epp_bindings import coa, contact, domain, host, orgext
from epp_bindings import epp as envelope

DELETE = "<d:delete><d:name>example.org</d:name></d:delete>"
FAILURE = '<result code="2303"><msg>No</msg></result>'
ROLE = '<o:id role="reseller">r1</o:id>'


class Violation(NamedTuple):
    rule: str
    code: int
    source: str
    path: str
    """The end of the problem's path."""
    xml: str
    build: object = None
    """A call of a builder that makes the same mistake, if one can."""


def bare(module, verb, op=""):
    """A command that only names its object."""
    key = "id" if module is contact else "name"
    xmlns = f'xmlns="urn:ietf:params:xml:ns:{module.__name__.partition(".")[2]}-1.0"'
    return command_xml(f"<{verb}{op}><{verb} {xmlns}><{key}>a.org</{key}></{verb}></{verb}>")


def postal(form, city="Bonn"):
    return contact.PostalInfo(type=form, name="A", addr=contact.Addr(city=city, cc="DE"))


def create_contact(*postal_info, **more):
    return contact.create("c-1", postal_info=postal_info, email="a@b.org", auth_info="pw", **more)


def info_response(module, *statuses):
    data = epp.parse(edited(f"{module.__name__.partition('.')[2]}-1.0/info-response")).data[0]
    data.status = [module.Status("", s=status) for status in statuses]
    return epp.response(data, sv_trid="XYZ-1")


def greeting_without_purpose():
    dcp = epp.greeting("Registry").dcp
    dcp.statement[0].purpose = envelope.DcpPurpose()
    return epp.greeting("Registry", dcp=dcp)


def queued(code, content):
    result = f'<result code="{code}"><msg>Said</msg></result>'
    return response_xml(f'<msgQ count="1" id="7">{content}</msgQ>', result)


def answer_with_queue(code, **message):
    return epp.response(sv_trid="XYZ-1", code=code, msg_q=envelope.MsgQ(count=1, id="7", **message))


VIOLATIONS = [
    Violation(
        "epp-poll-message", 2003, "RFC 5730 §2.6", "/epp/response",
        queued(1301, "<msg>No date</msg>"),
        lambda: answer_with_queue(1301, msg="No date"),
    ),
    Violation(
        "epp-poll-message", 2003, "RFC 5730 §2.6", "/epp/response",
        queued(1301, "<qDate>2030-01-02T03:04:05Z</qDate>"),
    ),
    Violation(
        "epp-queue-summary", 2001, "RFC 5730 §2.6", "/epp/response",
        queued(1000, "<msg>Not asked for</msg>"),
        lambda: answer_with_queue(1000, msg="Not asked for"),
    ),
    Violation(
        "epp-empty-queue", 2001, "RFC 5730 §2.6", "/epp/response",
        queued(1300, ""),
        lambda: answer_with_queue(1300),
    ),
    Violation(
        "epp-protocol-extension", 2000, "RFC 5730 §2.7.1", "/epp/extension/domain:delete",
        frame_xml(f"<extension>{DELETE}</extension>"),
        lambda: epp.protocol_extension(domain.Delete(name="example.org")),
    ),
    Violation(
        "epp-object-verb", 2001, "RFC 5730 §2.9", "/command/create/domain:delete",
        command_xml(f"<create>{DELETE}</create>"),
        lambda: epp.command(domain.Delete(name="example.org"), verb="create"),
    ),
    Violation(
        "epp-object-verb", 2001, "RFC 5730 §2.9", "/command/renew/domain:renData",
        command_xml("<renew><d:renData><d:name>a.org</d:name></d:renData></renew>"),
        lambda: epp.command(domain.RenData(name="a.org"), verb="renew"),
    ),
    Violation(
        "epp-extension-verb", 2001, "RFC 5730 §2.7.3", "/command/extension/orgext:create",
        command_xml(f"<delete>{DELETE}</delete><extension><o:create>{ROLE}</o:create></extension>"),
        lambda: domain.update(
            "a.org", extensions=[coa.update(rem=["k"]), orgext.create({"reseller": "r1"})]
        ),
    ),
    Violation(
        "epp-object-verb", 2001, "RFC 5730 §2.9", "/command/create/orgext:create",
        command_xml(f"<create><o:create>{ROLE}</o:create></create>"),
        lambda: epp.command(orgext.create({"reseller": "r1"})),
    ),
    Violation(
        "epp-extension-verb", 2001, "RFC 5730 §2.7.3", "/command/extension/domain:delete",
        command_xml(f"<delete>{DELETE}</delete><extension>{DELETE}</extension>"),
        lambda: domain.delete("a.org", extensions=[domain.Delete(name="b.org")]),
    ),
    Violation(
        "epp-response-parts", 2001, "RFC 5730 §2.6", "/resData/orgext:infData",
        response_xml("<resData><o:infData/></resData>"),
        lambda: epp.response(orgext.InfData(), sv_trid="XYZ-1"),
    ),
    Violation(
        "epp-response-parts", 2001, "RFC 5730 §2.6", "/extension/domain:renData",
        response_xml("<extension><d:renData><d:name>a.org</d:name></d:renData></extension>"),
        lambda: epp.response(extensions=[domain.RenData(name="a.org")], sv_trid="XYZ-1"),
    ),
    Violation(
        "epp-poll-ack-id", 2003, "RFC 5730 §2.9.2.3", "/command/poll",
        command_xml('<poll op="ack"/>'),
        lambda: epp.poll("ack", msg_id=""),
    ),
    Violation(
        "epp-empty-hello", 2001, "RFC 5730 §2.3", "/epp/hello", frame_xml("<hello><x:a/></hello>")
    ),
    Violation(
        "epp-empty-logout", 2001, "RFC 5730 §2.9.1.2", "/logout", command_xml("<logout>x</logout>")
    ),
    *(
        Violation("epp-lone-success", 2001, "RFC 5730 §2.6", "/response", response_xml(result=results))
        for results in (FAILURE + SUCCESS, SUCCESS + SUCCESS)
    ),
    Violation(
        "epp-poll-queue", 2003, "RFC 5730 §2.6", "/response",
        response_xml(result=SUCCESS.replace("1000", "1301")),
        lambda: epp.response(code=1301, sv_trid="XYZ-1"),
    ),
    Violation(
        "epp-dcp-statement", 2003, "RFC 5730 §2.4", "/purpose",
        edited("epp-1.0/greeting", "<admin/>", "", "<prov/>", ""),
        greeting_without_purpose,
    ),
    Violation(
        "epp-utc-times", 2005, "RFC 5730 §5", "/greeting/svDate",
        edited("epp-1.0/greeting", ":00Z", ":00+00:00"),
    ),
    Violation(
        "epp-utc-times", 2005, "RFC 5730 §5", "/msgQ/qDate",
        edited("epp-1.0/poll-payload-response", ":01Z", ":01"),
    ),
    Violation(
        "domain-name", 2005, "RFC 5731 §2.1", "/domain:check/domain:name[2]",
        command_xml("<check><d:check><d:name>a.org</d:name><d:name>é.org</d:name></d:check></check>"),
        lambda: domain.check(["a.org", "a_b.org"]),
    ),
    Violation(
        "domain-host-name", 2005, "RFC 5731 §2.1", "/domain:rem/domain:ns/domain:hostObj",
        edited("domain-1.0/update-command", "ns2.example.net", "ns2.example.net."),
        lambda: domain.update("a.org", rem=domain.AddRem(ns=domain.Ns(host_obj=["192.0.2.1"]))),
    ),
    Violation(
        "domain-transfer-auth-info", 2003, "RFC 5731 §3.2.4", "/transfer/domain:transfer",
        bare(domain, "transfer", ' op="request"'),
        lambda: domain.transfer("a.org", op="request"),
    ),
    Violation(
        "domain-update-changes", 2003, "RFC 5731 §3.2.5", "/update/domain:update",
        bare(domain, "update"),
        lambda: domain.update("a.org", add=domain.AddRem(), chg=domain.Chg()),
    ),
    Violation(
        "domain-client-status", 2306, "RFC 5731 §2.3", "/domain:rem/domain:status/@s",
        edited("domain-1.0/update-command", "clientDeleteProhibited", "serverHold"),
        lambda: domain.update("a.org", rem=domain.AddRem(status=[domain.Status("", s="ok")])),
    ),
    Violation(
        "domain-status-combination", 2306, "RFC 5731 §2.3", "/domain:infData",
        edited("domain-1.0/info-response", "serverHold", "pendingDelete"),
        lambda: info_response(domain, "ok", "inactive"),
    ),
    Violation(
        "domain-utc-times", 2005, "RFC 5731 §2.4", "/domain:infData/domain:upDate",
        edited("domain-1.0/info-response", "10.5Z", "10.5+02:00"),
    ),
    Violation(
        "host-name", 2005, "RFC 5732 §2.1", "/host:chg/host:name",
        edited("host-1.0/update-command", "dns1.", "dns1.."),
        lambda: host.update("ns.a.org", chg="-ns.a.org"),
    ),
    Violation(
        "host-address", 2005, "RFC 5732 §2.5", "/host:rem/host:addr",
        edited("host-1.0/update-command", ' ip="v6"', ""),
        lambda: host.update("ns.a.org", rem=host.AddRem(addr=[host.Addr("192.0.2.1", ip="v6")])),
    ),
    Violation(
        "host-address", 2005, "RFC 5732 §2.5", "/domain:hostAttr/domain:hostAddr",
        command_xml(
            "<update><d:update><d:name>a.org</d:name><d:add><d:ns><d:hostAttr>"
            "<d:hostName>ns.a.org</d:hostName><d:hostAddr>192.0.2.256</d:hostAddr>"
            "</d:hostAttr></d:ns></d:add></d:update></update>"
        ),
    ),
    Violation(
        "host-update-changes", 2003, "RFC 5732 §3.2.5", "/update/host:update",
        bare(host, "update"),
        lambda: host.update("ns.a.org"),
    ),
    Violation(
        "host-client-status", 2306, "RFC 5732 §2.3", "/host:add/host:status/@s",
        edited("host-1.0/update-command", "clientDeleteProhibited", "linked"),
        lambda: host.update("ns.a.org", add=host.AddRem(status=[host.Status("", s="ok")])),
    ),
    Violation(
        "host-status-combination", 2306, "RFC 5732 §2.3", "/host:infData",
        edited("host-1.0/info-response", "linked", "pendingCreate"),
        lambda: info_response(host, "pendingUpdate", "serverUpdateProhibited"),
    ),
    Violation(
        "host-utc-times", 2005, "RFC 5732 §2.4", "/host:infData/host:crDate",
        edited("host-1.0/info-response", "20:00Z", "20:00-00:00"),
    ),
    Violation(
        "contact-int-ascii", 2005, "RFC 5733 §3.2.1", "/contact:postalInfo[1]",
        edited("contact-1.0/update-command", "Musterweg", "Straße"),
        lambda: create_contact(postal("int", "Köln"), postal("loc", "Köln")),
    ),
    Violation(
        "contact-postal-forms", 2306, "RFC 5733 §3.2.1", "/contact:infData",
        edited("contact-1.0/info-response", 'type="int"', 'type="loc"'),
    ),
    Violation(
        "contact-postal-forms", 2306, "RFC 5733 §3.2.1", "/contact:create",
        edited("contact-1.0/create-command", 'type="int"', 'type="loc"'),
        lambda: create_contact(postal("int"), postal("int")),
    ),
    Violation(
        "contact-disclose-items", 2003, "RFC 5733 §2.9", "/contact:disclose",
        edited("contact-1.0/update-command", "<contact:email/>", ""),
        lambda: create_contact(postal("int"), disclose=contact.Disclose(flag=False)),
    ),
    Violation(
        "contact-transfer-auth-info", 2003, "RFC 5733 §3.2.4", "/transfer/contact:transfer",
        bare(contact, "transfer", ' op="request"'),
        lambda: contact.transfer("c-1", op="request"),
    ),
    Violation(
        "contact-update-changes", 2003, "RFC 5733 §3.2.5", "/update/contact:update",
        bare(contact, "update"),
        lambda: contact.update("c-1", chg=contact.Chg()),
    ),
    Violation(
        "contact-client-status", 2306, "RFC 5733 §2.2", "/contact:add/contact:status/@s",
        edited("contact-1.0/update-command", "clientTransfer", "serverTransfer"),
        lambda: contact.update("c-1", add=[contact.Status("", s="pendingDelete")]),
    ),
    Violation(
        "contact-status-combination", 2306, "RFC 5733 §2.2", "/contact:infData",
        edited("contact-1.0/info-response", "linked", "ok"),
        lambda: info_response(contact, "pendingCreate", "pendingTransfer"),
    ),
    Violation(
        "contact-utc-times", 2005, "RFC 5733 §2.7", "/contact:infData/contact:trDate",
        edited("contact-1.0/info-response", "09:00:00Z", "09:00:00"),
    ),
]  # fmt: skip
