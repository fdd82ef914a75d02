"""An edited envelope loses only the functions that depend on what was changed."""

import pytest
from generator.editions.editing import edited
from support.examples import XSD
from support.packages import complaints, package_of, write_files
from support.schemas import schema

from epp_gen.options import Options
from epp_gen.pipeline import generate

EXAMPLES = XSD / "examples" / "domain-1.0"
SV_TRID = '<element name="svTRID"'


def envelope(*replacements):
    return {"epp.xsd": edited("epp-1.0.xsd", *replacements)}


@pytest.fixture(scope="module")
def far(tmp_path_factory):
    return package_of(envelope((SV_TRID, '<element name="id"')), tmp_path_factory.mktemp("far"))


def test_a_heavily_edited_envelope_is_read_and_written_unchanged(far):
    data = (EXAMPLES / "info-response.xml").read_bytes()
    assert far.validate(data)
    frame = far.parse(data.replace(b"svTRID", b"id"))
    assert isinstance(frame.response.res_data.any[0], far.domain.InfData)
    assert far.parse(far.serialize(frame)) == frame
    assert not any(hasattr(far, name) for name in ("command", "login", "Client"))


def test_builders_give_elements_for_a_heavily_edited_envelope(far):
    update = far.ReadWrite(any=far.domain.update("example.com"))
    extension = far.ExtAny(any=[far.host.delete("ns1.example.com")])
    assert far.validate(far.Epp(command=far.Command(update=update, extension=extension))) == []
    with pytest.raises(far.InvalidFrame):
        far.domain.info("not a name")


def test_the_package_of_a_heavily_edited_envelope_is_well_typed(far):
    assert complaints("mypy", far) == ""


@pytest.mark.parametrize(
    "change, cause",
    [
        ((SV_TRID, '<element name="id"'), "response.trID lacks the standard svTRID"),
        ((SV_TRID, SV_TRID + ' maxOccurs="2"'), "svTRID in response.trID may repeat"),
        (
            (SV_TRID, SV_TRID + ' nillable="true"'),
            "svTRID in response.trID does not have the standard type",
        ),
        (
            ('type="epp:resultCodeType"', 'type="token"'),
            "code in response.result does not have the standard type",
        ),
    ],
)
def test_the_build_says_why_an_envelope_differs_too_much(tmp_path, change, cause):
    [warning] = generate(Options(write_files(tmp_path, envelope(change)))).warnings
    assert warning.place.file.endswith("epp.xsd")
    assert cause in warning.cause


def test_a_session_function_is_left_out_if_its_values_differ(tmp_path):
    files = envelope(('name="svDate" type="dateTime"', 'name="svDate" type="string"'))
    left_out = generate(Options(write_files(tmp_path, files))).left_out
    assert any(each.startswith("epp: greeting(), since svDate") for each in left_out)


def test_builders_check_what_the_envelope_skips(tmp_path):
    skipping = ('<any namespace="##other"', '<any namespace="##other" processContents="skip"')
    epp = package_of(envelope(skipping), tmp_path)
    with pytest.raises(epp.InvalidFrame, match="at most 99"):
        epp.domain.create("a.example", period=epp.domain.Period(100, unit="y"), auth_info="x")


def test_a_message_that_is_a_global_element_is_still_wrapped(tmp_path):
    files = envelope(
        ('<element name="greeting" type="epp:greetingType"', '<element ref="epp:greeting"'),
        ("</schema>", '<element name="greeting" type="epp:greetingType"/></schema>'),
    )
    epp = package_of(files, tmp_path)
    assert epp.serialize(epp.greeting("Example server")).endswith(b"</greeting></epp>")


def test_a_protocol_extension_is_an_epp_element(tmp_path):
    epp = package_of(envelope(), tmp_path)
    frame = epp.Epp(extension=epp.ExtAny(any=[epp.host.Info(name="ns1.example.com")]))
    assert epp.parse(epp.serialize(frame)) == frame


def test_an_element_of_an_envelopes_type_keeps_its_own_name(tmp_path):
    body = '<element name="held" type="epp:commandType"/><element name="copy" type="epp:eppType"/>'
    uri = "urn:ietf:params:xml:ns:epp-1.0"
    epp = package_of({"t.xsd": schema(body, imports={"epp": uri})}, tmp_path)
    for name, child in (("held", "logout"), ("copy", "hello")):
        read = epp.parse(
            f'<t:{name} xmlns:t="urn:example:t-1.0" xmlns="{uri}"><{child}/></t:{name}>'
        )
        assert epp.serialize(read).endswith(f"<{child}/></t:{name}>".encode())


def test_a_plainer_envelope_keeps_every_function(tmp_path):
    text = edited(
        "epp-1.0.xsd",
        ('name="msg" type="epp:msgType"', 'name="msg" type="string"'),
        ('type="epp:trIDStringType" minOccurs="0"', 'type="epp:trIDStringType"'),
        ('type="epp:resultCodeType"', 'type="int"'),
        ('name="msgQ"', 'name="queue"'),
        ('name="extValue"', 'name="detail"'),
    )
    epp = package_of({"epp.xsd": text}, tmp_path)
    for command in (epp.domain.info("a.example"), epp.login("ClientX", "foo-BAR2"), epp.logout()):
        assert epp.parse_command(epp.serialize(command)).cl_trid
    ids = {"cl_trid": "ABC-12345", "sv_trid": "54321-XYZ"}
    assert epp.response(msg="Done", **ids).message == "Done"
    failure = epp.serialize(epp.error_response(epp.EppError(2303, "why"), **ids))
    with pytest.raises(epp.CommandFailed, match="Object does not exist"):
        epp.parse_response(failure).raise_for_result()
    assert complaints("mypy", epp) + complaints("black", epp) + complaints("ruff", epp) == ""


def test_a_schema_may_restrict_the_envelopes_wildcards(tmp_path):
    uri = "urn:ietf:params:xml:ns:epp-1.0"
    restrictions = "".join(
        f'<complexType name="{name}"><complexContent><restriction base="epp:{base}">'
        f"<sequence>{particle}</sequence></restriction></complexContent></complexType>"
        for name, base, particle in [
            ("one", "extAnyType", '<any namespace="urn:example:t-1.0"/>'),
            ("named", "extAnyType", '<element ref="t:note"/>'),
            ("verb", "readWriteType", '<element ref="t:note"/>'),
        ]
    )
    text = schema(f'<element name="note" type="token"/>{restrictions}', imports={"epp": uri})
    epp = package_of({"t.xsd": text}, tmp_path)
    note = epp.t.Note("hello")
    command = epp.domain.info("a.example", extensions=[note])
    assert command.extensions is command.extension.any
    command.extension = epp.t.One(any=note)
    assert epp.parse_command(epp.serialize(command)).extensions == [note]
    assert command[epp.domain.Info].name.value == "a.example"
    assert complaints("mypy", epp) + complaints("black", epp) + complaints("ruff", epp) == ""
