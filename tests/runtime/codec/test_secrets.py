"""No password shows in a repr, a problem, an exception or an error response."""

import pprint
import traceback
from html import escape

import pytest
from runtime.codec.mutants import tree
from support.examples import EXAMPLES, VALID, edited, response_xml

import epp_bindings as epp
from epp_bindings import contact, domain, eppcom

SECRET = "hunter2"
LOGIN = ("epp-1.0/login-new-password-command", "<pw>Tide-pool-47</pw>")
CREATE = ("domain-1.0/create-command", "<domain:pw>Sand-bar-63</domain:pw>")
INFO = ("domain-1.0/info-response", CREATE[1])
WITH_SECRETS = [name for name in VALID if b"pw>" in EXAMPLES[name]]


def shown(error):
    """All that an error could put in a log or on the wire, with every exception behind it."""
    text = epp.serialize(epp.error_response(error, sv_trid="XYZ-1")).decode()
    text += "".join(problem.element or "" for problem in getattr(error, "problems", []))
    while error:
        text += f"{traceback.format_exception_only(error)} {error!r} {vars(error)}"
        error = error.__cause__ or error.__context__
    return text


@pytest.mark.parametrize("name", WITH_SECRETS)
def test_examples_show_no_secret(name):
    data = EXAMPLES[name]
    frame, masked = epp.parse(data), epp.redact(data)
    text = f"{frame!r} {frame} {pprint.pformat(frame, width=20)} {masked.decode()}"
    secrets = [node.text for node in tree(data).iter("{*}pw", "{*}newPW")]
    assert secrets
    assert not [secret for secret in secrets if secret in text or escape(secret) in text]
    assert epp.validate(masked) == []


@pytest.mark.parametrize(
    "markup",
    [
        *("<P>@@@</P><P>@</P>", "<P a='@'>@</P>", "<P>@<b>@</b>@</P>", "<P>a<@/></P>", "@"),
        *("<Px>@</Px>", "<P>@</P>@", "<x:pw xmlns:x='urn:x'>@</x:pw>", "<no:pw>@</no:pw>"),
        *("<P>a&@;</P>", "<P>a<@</P>", "<P>@</Px>", "<P>@", "<P>@\1</P>", "<P>@&#0;</P>"),
        "<domain:ext><x:key xmlns:x='urn:x' id='@'>@</x:key></domain:ext>",
        "<domain:ext><domain:check><domain:name a='@'/><domain:id>@</domain:id></domain:check></domain:ext>",
    ],
)
@pytest.mark.parametrize(
    ("name", "original"), [LOGIN, CREATE, INFO], ids=["login", "create", "info"]
)
def test_an_invalid_frame_shows_no_secret(name, original, markup):
    tag = original[1 : original.index(">")]
    data = edited(name, original, markup.replace("P", tag).replace("@", SECRET)).encode()
    with pytest.raises(epp.InvalidFrame) as caught:
        epp.parse(data)
    text = shown(caught.value)
    try:
        frame = epp.parse(data, strict=False)
        text += f"{frame!r} {frame.problems}"
        if isinstance(frame, epp.Response):
            text += repr(frame.get(domain.InfData))
    except epp.InvalidFrame as error:
        text += shown(error)
    assert SECRET not in text


@pytest.mark.parametrize(
    "build",
    [
        lambda: epp.login("ClientX", SECRET * 3),
        lambda: epp.login("ClientX", "foo-BAR2", new_pw=f" {SECRET}"),
        lambda: epp.login("ClientX", SECRET.encode()),
        lambda: epp.login("x", SECRET),
        lambda: domain.create("example.com", auth_info=f"{SECRET}\n"),
        lambda: domain.create("example.com", auth_info=f"{SECRET}\0"),
        lambda: domain.create("example.com", auth_info=f"{SECRET}\udce9"),
        lambda: domain.create("example.com", auth_info=[SECRET]),
        lambda: domain.create("example.com", auth_info=contact.AuthInfo(pw=SECRET)),
        lambda: domain.create("example.com", auth_info=domain.AuthInfo(ext=SECRET)),
        lambda: domain.create("example.com", auth_info=eppcom.PwAuthInfo(SECRET, roid="!")),
        lambda: domain.create("not a name", auth_info=SECRET),
        lambda: epp.logout(extensions=[epp.RawElement(f"<pw>a&{SECRET};</pw>")]),
    ],
    ids=range(13),
)
def test_a_builders_refusal_shows_no_secret(build):
    with pytest.raises(epp.InvalidFrame) as caught:
        build()
    assert SECRET not in shown(caught.value)


def test_each_level_of_a_binding_hides_its_secret():
    body = domain.create("example.com", auth_info=SECRET).body
    assert body.auth_info.pw.value == SECRET
    raw = epp.RawElement(f"<pw>{SECRET}</pw>")
    assert SECRET not in repr([body, body.auth_info, body.auth_info.pw, raw])


@pytest.mark.parametrize(
    "detail",
    [
        f"<msg>No</msg><value><d:pw>{SECRET}</d:pw></value>",
        f"<msg>No</msg><value><domain:pw>{SECRET}</domain:pw></value>",
        "<msg>No</msg><value><d:info><d:name>a</d:name>"
        f"<d:authInfo><d:pw>{SECRET}</d:pw></d:authInfo></d:info></value>",
    ],
)
def test_a_secret_that_the_server_echoes(detail):
    reply = epp.parse_response(response_xml(result=f'<result code="2202">{detail}</result>'))
    assert SECRET not in shown(epp.CommandFailed(reply))


def test_a_failure_masks_quoted_xml():
    quoted = escape(f"Bad <domain:pw>{SECRET}</domain:pw> here")
    reply = epp.parse_response(
        response_xml(result=f'<result code="2202"><msg>{quoted}</msg></result>')
    )
    assert str(epp.CommandFailed(reply)) == "2202 Bad <domain:pw>********</domain:pw> here"
