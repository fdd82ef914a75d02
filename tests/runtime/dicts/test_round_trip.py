"""Whatever goes into a dict comes back, through a store that reorders keys."""

import json

import pytest
from features.folders import CASES, document, documents
from support.examples import EXAMPLES, VALID, command_xml, edited, response_xml
from support.packages import build_package

import epp_bindings as epp
from epp_bindings import coa, domain, orgext


def stored(data):
    return json.loads(json.dumps(data, sort_keys=True, allow_nan=False))


def round_trip(frame, package=epp):
    data = package.to_dict(frame)
    assert stored(data) == data
    restored = package.from_dict(stored(data))
    assert type(restored) is type(frame)
    assert restored == frame
    return restored


def relayed(frame, package=epp):
    """The frame's XML, in a form that compares without prefixes or the order of attributes."""
    return package.RawElement(package.serialize(frame, check=False).decode())


@pytest.fixture(scope="module")
def features(tmp_path_factory):
    return build_package(CASES, tmp_path_factory.mktemp("dicts"))


@pytest.mark.parametrize("name", VALID)
def test_an_example_comes_back(name):
    frame = epp.parse(EXAMPLES[name])
    assert epp.serialize(round_trip(frame)) == epp.serialize(frame)
    assert "#read" not in epp.to_dict(frame)


@pytest.mark.parametrize("name", documents("valid"))
def test_each_xsd_feature_comes_back(features, name):
    frame = features.parse(document(name))
    assert relayed(round_trip(frame, features), features) == relayed(frame, features)


@pytest.mark.parametrize("name", documents("invalid"))
def test_each_invalid_document_comes_back(features, name):
    round_trip(features.parse(document(name), strict=False), features)


def test_an_element_comes_back_without_an_envelope():
    round_trip(orgext.update(add={"reseller": "r1"}, rem={"privacyproxy": ""}))


def test_absent_and_empty_stay_apart():
    cleared = domain.Update(name="example.com", chg=domain.Chg(registrant=""))
    assert round_trip(cleared).chg.registrant == ""
    assert round_trip(domain.Update(name="example.com", chg=domain.Chg())).chg.registrant is None


def test_text_stays_text():
    text = ' a & <b> "c" ]]> \r\n\t实例 \U0001f600 '
    frame = epp.parse(response_xml('<msgQ count="1" id="1"><msg>x</msg></msgQ>'))
    frame.msg_q.msg.content = [text]
    assert epp.to_dict(frame)["epp"]["response"]["msgQ"]["msg"] == text
    round_trip(frame)


def test_interleaved_extensions_keep_their_order():
    first, second, third = coa.create({"A": "1"}), orgext.create({"r": "x"}), coa.create({"B": "2"})
    command = domain.create("example.com", auth_info="2fooBAR")
    command.extension = epp.ExtAny(any=[first, second, third])
    assert round_trip(command).extensions == [first, second, third]


@pytest.mark.parametrize(
    "xml",
    [
        EXAMPLES["b-dn/check-response"],
        response_xml("<extension><x:a x:b='1' xml:lang='en'> t <x:c/>\n</x:a></extension>"),
        response_xml("<extension><a xmlns=''><x:b><c/></x:b></a></extension>"),
        response_xml("<resData><d:creData><d:name>a.example</d:name></d:creData></resData>"),
        response_xml("<odd a='1'>kept</odd>"),
        response_xml(trid=""),
        response_xml(
            result='<result code="2005"><msg>Bad</msg><value><u:name>x</u:name></value></result>'
        ),
    ],
    ids=["too long", "unknown", "unqualified", "raw", "stray", "no trID", "undeclared prefix"],
)
def test_an_invalid_response_comes_back_with_all_its_content(xml):
    reply = epp.parse_response(xml)
    assert reply.problems
    restored = round_trip(reply)
    assert relayed(restored) == relayed(reply)
    assert all(problem.line is None for problem in restored.problems)


def test_part_of_an_invalid_response_comes_back():
    part = epp.parse_response(EXAMPLES["b-dn/check-response"])[domain.ChkData]
    assert [problem.code for problem in round_trip(part).problems] == [2004]


@pytest.mark.parametrize(
    "xml", ["<x:a xmlns:x='urn:example:x'>b</x:a>", EXAMPLES["epp-1.0/hello"].decode()]
)
def test_a_raw_element_stays_raw(xml):
    round_trip(epp.RawElement(xml))


@pytest.mark.parametrize(
    "frame",
    [
        None,
        b"<epp/>",
        domain.Period(1, unit="y"),
        domain.Delete(name=None),
        domain.Delete(name=5),
        epp.RawElement("<a>"),
        epp.RawElement(None),
    ],
    ids=["None", "bytes", "no element", "incomplete", "wrong type", "cut short", "no XML"],
)
def test_what_could_not_come_back_is_refused(frame):
    with pytest.raises(epp.InvalidFrame):
        epp.to_dict(frame)


@pytest.mark.parametrize(
    "xml",
    [
        edited("epp-1.0/login-new-password-command").replace("</pw>", "s3cret</pw>"),
        edited("epp-1.0/login-new-password-command").replace("</newPW>", "s3cret</newPW>"),
        command_xml(
            "<info><d:info><d:name>a.example</d:name><d:authInfo><d:pw>s3cret</d:pw></d:authInfo>"
            "</d:info></info>"
        ),
        response_xml("<extension><x:a><x:password>s3cret</x:password></x:a></extension>"),
        response_xml("<extension><x:a><x:pw x:hint='s3cret'/></x:a></extension>"),
        response_xml("<d:authInfo><d:ext><x:s3cret/></d:ext></d:authInfo>"),
        response_xml("<d:authInfo>s3cret<d:pw/></d:authInfo>"),
        response_xml(
            result='<result code="2001"><msg>Near &lt;d:pw>s3cret&lt;/d:pw></msg></result>'
        ),
    ],
    ids=["pw", "newPW", "authInfo", "unknown", "attribute", "ext", "unexpected text", "quoted"],
)
def test_a_masked_dict_has_no_secret_and_cannot_be_sent(xml):
    frame = epp.parse(xml, strict=False)
    masked = epp.to_dict(frame, mask_secrets=True)
    assert "s3cret" not in json.dumps(masked)
    assert "s3cret" in json.dumps(epp.to_dict(frame))
    for strict in (True, False):
        with pytest.raises(epp.InvalidFrame, match="this secret was masked"):
            epp.from_dict(stored(masked), strict=strict)


def test_a_masked_secret_can_be_put_back():
    command = domain.create("example.com", auth_info="2fooBAR")
    data = epp.to_dict(command, mask_secrets=True)
    with pytest.raises(epp.InvalidFrame) as caught:
        epp.from_dict(data)
    assert caught.value.problems[0].path == "/epp/command/create/domain:create/authInfo/pw"
    data["epp"]["command"]["create"]["domain:create"]["authInfo"]["pw"] = "2fooBAR"
    assert epp.from_dict(data) == command


def test_masking_leaves_a_frame_without_secrets_as_it_is():
    command = domain.check(["example.com"])
    assert epp.to_dict(command, mask_secrets=True) == epp.to_dict(command)
