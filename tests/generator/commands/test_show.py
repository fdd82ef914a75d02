import ast
import json
import re
from datetime import datetime
from xml.sax.saxutils import escape, quoteattr

import pytest
from features.folders import CASES
from generator.commands.frames import BAD_NAME, CREATE, LONG_PERIOD, SECRET
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree
from support.examples import EXAMPLES, ROOT, command_xml, edited, frame_xml, response_xml
from support.oracle import difference
from support.packages import build_package
from support.running import spawn, write

import epp_bindings as epp
from epp_gen.adding import start_with
from epp_gen.catalog_index import entries
from epp_gen.show.python import as_python

FORMS = ["xml", "json", "python"]
EVERY_EXAMPLE = [
    path.read_text(encoding="utf-8")
    for folder in ("xsd", "catalog")
    for path in sorted((ROOT / folder).glob("**/examples/*/*.xml"))
]
LOG_OF_EXAMPLES = "".join(f"example: {text}\n" for text in EVERY_EXAMPLE)


@pytest.fixture(scope="module")
def with_catalog(tmp_path_factory):
    folder = start_with(entries(), tmp_path_factory.mktemp("show") / "xsd")
    return build_package(folder, folder.parent)


def show(cli, frame, form, *options):
    result = cli("show", "-", "--as", form, *options, stdin=frame.encode())
    assert result.status == 0, result.err
    return result.out


def evaluate(source):
    exec(source, names := {})
    return names["frame"]


def call_in(source):
    return ast.unparse(ast.parse(source).body[-1].value)


def test_the_python_of_every_example_gives_an_equal_frame(cli, with_catalog):
    write("pyproject.toml", f'[tool.epp-gen]\npackage = "{with_catalog.__name__}"')
    printed = show(cli, LOG_OF_EXAMPLES, "python", "--show-secrets")
    modules = re.findall(r".*?^frame = .*?(?:\n\n|\Z)", printed, re.DOTALL | re.MULTILINE)
    assert len(modules) == len(EVERY_EXAMPLE) > 150
    for source, text in zip(modules, EVERY_EXAMPLE, strict=True):
        frame, expected = evaluate(source), with_catalog.parse(text, strict=False)
        assert frame == expected
        assert "parse(" not in source and "skip_rules" not in source
        if not expected.problems:
            assert with_catalog.parse(with_catalog.serialize(frame)) == expected
        if isinstance(expected, with_catalog.Command):
            assert re.match(r"\w+\.[a-z_]+\(", call_in(source)), "a builder, and no constructor"


@pytest.mark.parametrize("form", FORMS)
def test_no_secret_of_any_example_is_shown(cli, form):
    roots = [etree.fromstring(text.encode()) for text in EVERY_EXAMPLE]
    nodes = (n for root in roots for n in root.iter("{*}pw", "{*}newPW", "{*}allocationToken"))
    secrets = {
        node.text.strip() for node in nodes if node.text and not re.search("[<&]", node.text)
    }
    secrets -= {"[LOGIN-SECURITY]"}  # This one is public, and messages name it.
    assert len(secrets) > 10
    masked = cli("show", "-", "--as", form, stdin=LOG_OF_EXAMPLES.encode())
    whole = show(cli, LOG_OF_EXAMPLES, form, "--show-secrets")
    assert masked.status == 0
    assert {secret for secret in secrets if secret in masked.out + masked.err} == set()
    assert {secret for secret in secrets if secret not in whole} == set()


def in_result(content):
    return response_xml(result=f'<result code="2005"><msg>No</msg>{content}</result>')


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize(
    "frame",
    [
        LONG_PERIOD,
        CREATE.replace("<d:name>", "<d:extra/><d:name>"),
        CREATE.replace("<d:name>example.com</d:name>", ""),
        CREATE.replace("<d:pw>", "<d:ext><key xmlns='urn:x'>").replace("</d:pw>", "</key></d:ext>"),
        command_xml(f"<logout/><extension><x:a><x:pw>{SECRET}</x:pw></x:a></extension>"),
        in_result(f"<value><d:pw>{SECRET}</d:pw></value>"),
        in_result(
            f"<extValue><value><x:a/></value><reason>&lt;pw>{SECRET}&lt;/pw></reason></extValue>"
        ),
        f'<d:info xmlns:d="urn:ietf:params:xml:ns:domain-1.0"><d:name>a.example</d:name>'
        f"<d:authInfo><d:pw>{SECRET}</d:pw></d:authInfo></d:info>",
    ],
    ids=["invalid", "extra", "untyped", "ext", "unknown", "echoed", "quoted", "element"],
)
def test_a_secret_in_an_unusual_place(cli, frame, form):
    masked = cli("show", "-", "--as", form, stdin=frame.encode())
    assert masked.status == 0 and SECRET not in masked.out + masked.err
    whole = show(cli, frame, form, "--show-secrets")
    assert SECRET in whole
    if form == "python":
        assert evaluate(whole) == epp.parse(frame, strict=False)


def test_the_whole_module(cli):
    assert show(cli, CREATE, "python") == """\
from epp_bindings import domain

# Secrets are masked; --show-secrets prints them.
frame = domain.create(
    "example.com",
    period=2,
    registrant="zoë123",
    auth_info="********",
    cl_trid="ABC-12345",
)
"""


@pytest.mark.parametrize(
    ("name", "part"),
    [
        ("domain-1.0/info-command", "domain.info('example.org', cl_trid='ALDER-2002')"),
        ("domain-1.0/create-command", "ns=['ns1.example.net', 'ns2.example.net']"),
        ("domain-1.0/create-command", "contact={'admin': 'office-01', 'billing': "),
        ("domain-1.0/create-host-attr-command", "period=domain.Period(18, unit='m')"),
        ("domain-1.0/renew-command", "cur_exp_date=date(2027, 3, 10), period=3"),
        ("domain-1.0/delete-response", "epp.response(sv_trid='REG-2007', cl_trid='ALDER-2007')"),
        ("host-1.0/create-command", "addr=['192.0.2.53', '198.51.100.53', '2001:db8::53']"),
        ("host-1.0/update-command", "status=['clientDeleteProhibited']"),
        ("orgext-1.0/create-one-org-command", "[orgext.create({'reseller': 'reseller1523'})]"),
        ("epp-1.0/login-command", "epp.login('alder', '********', obj_uri=["),
        ("epp-1.0/hello", "epp.hello()"),
    ],
)
def test_the_plainest_form(name, part):
    assert part in call_in(as_python(epp, edited(name), "epp_bindings", [], masked=True))


def test_a_dict_has_no_none(with_catalog):
    text = (ROOT / "catalog/fee/examples/fee-1.0/check-command.xml").read_text(encoding="utf-8")
    call = call_in(as_python(with_catalog, text, "epp", [], masked=True))
    assert "'restore']" in call and "None" not in call


def test_a_frame_that_breaks_a_rule_skips_it(cli):
    result = cli("show", "-", "--as", "python", "--show-secrets", stdin=BAD_NAME.encode())
    assert "skip_rules=[" in result.out and evaluate(result.out) == epp.parse(BAD_NAME)
    assert result.status == 0 and result.err.startswith("<stdin>:6: warning: 2005 ")


def test_a_protocol_extension(cli):
    frame = frame_xml("<extension><x:balance/></extension>")
    source = show(cli, frame, "python")
    assert evaluate(source) == epp.parse(frame, strict=False)
    frame = frame_xml("<extension><o:create><o:id role='a'>b</o:id></o:create></extension>")
    assert "epp.protocol_extension(orgext.create({'a': 'b'})" in call_in(show(cli, frame, "python"))


@pytest.mark.parametrize(
    ("time", "note", "value"),
    [
        ("2031-03-04T05:06:07", "no zone", datetime(2031, 3, 4, 5, 6, 7)),
        ("2031-03-04T05:06:07.1234567Z", "microseconds", "2031-03-04T05:06:07.123456Z"),
        ("2031-03-04T05:06:07-03:30", "", "2031-03-04T08:36:07Z"),
    ],
)
def test_a_time_that_python_spells_differently(cli, time, note, value):
    data = f"<d:renData><d:name>a.example</d:name><d:exDate>{time}</d:exDate></d:renData>"
    source = show(cli, response_xml(f"<resData>{data}</resData>"), "python")
    expected = datetime.fromisoformat(value) if isinstance(value, str) else value
    assert evaluate(source)[epp.domain.RenData].ex_date == expected
    assert note in source and ("#" in source) == bool(note)


def test_every_feature_of_xsd(tmp_path):
    package, count = build_package(CASES, tmp_path), 0
    for path in sorted(CASES.rglob("*.xml")):
        if not package.validate(data := path.read_bytes(), rules=False):
            source = as_python(package, data.decode(), package.__name__, [], masked=False)
            assert evaluate(source) == package.parse(data), path
            count += 1
    assert count > 20


def shape(source):
    """The code without the values of its literals."""
    tree = ast.parse(source)
    for node in ast.walk(tree):
        if isinstance(node, ast.Constant):
            node.value, node.kind = "", None
    return ast.dump(tree)


def with_text(text):
    """The text as a message, a dict's key and value, raw XML, an attribute, and an extra element."""
    inside, quoted = escape(f"a{text}z", {"\r": "&#13;"}), quoteattr(f"a{text}z")
    data = (
        f"<o:infData><o:id role={quoted}>{inside}</o:id></o:infData><x:a b={quoted}>{inside}</x:a>"
    )
    result = f'<result code="1000"><msg>{inside}</msg></result>'
    frame = response_xml(f"<extension>{data}</extension>", result)
    return frame, frame.replace("<trID>", f"<extra>{inside}</extra><trID>")


HOSTILE = ['"', "'", '"""', "\\", "\n", "\r", "\x85", "\u2028", "\u202e", "\x9b", "{0}", "{{", "%s"]
HOSTILE += [
    "); exit(); (",
    "__import__('os')",
    "# fmt: off",
    "\\N{BULLET}",
    "=",
    ", ",
    "\U0001f600",
]


@settings(max_examples=60, deadline=None, derandomize=True)
@given(st.lists(st.sampled_from(HOSTILE), min_size=1, max_size=6).map("".join), st.booleans())
def test_text_only_ever_becomes_a_literal(text, masked):
    for frame, harmless in zip(with_text(text), with_text("b"), strict=True):
        source, model = (
            as_python(epp, each, "epp_bindings", [], masked=masked) for each in (frame, harmless)
        )
        assert shape(source) == shape(model)
        assert source.replace("\n", "").isprintable()
        assert evaluate(source) == epp.parse(frame, strict=False)


def test_indented_xml_has_the_same_content(cli):
    for name in ("domain-1.0/info-response", "epp-1.0/error-several-results-response"):
        flat = re.sub(r">\s+<", "><", edited(name))
        assert not difference(flat.encode(), show(cli, flat, "xml", "--show-secrets").encode())
    assert show(cli, frame_xml("<hello/>"), "xml").endswith(">\n  <hello/>\n</epp>\n")


def test_json_is_what_from_dict_reads(cli):
    data = json.loads(show(cli, CREATE, "json", "--show-secrets"))
    assert epp.from_dict(data) == epp.parse(CREATE)


@pytest.mark.parametrize("form", FORMS)
def test_a_frame_cannot_control_the_terminal(cli, form):
    assert "\x9b" not in show(cli, CREATE.replace("zoë", "&#x9b;2J"), form)


def test_the_output_is_utf8_in_any_locale(tmp_path):
    path = write(tmp_path / "create.xml", CREATE.replace("UTF-8", "UTF-16").encode("utf-16"))
    env = {"PYTHONIOENCODING": "ascii", "XDG_CACHE_HOME": str(tmp_path.parent / "cache")}
    assert epp.parse(spawn("show", path, "--show-secrets", env=env).stdout) == epp.parse(CREATE)


def test_the_catalog_is_named_when_it_is_needed(cli):
    path = ROOT / "catalog/rgp/examples/rgp-1.0/restore-request-command.xml"
    assert "# The package needs: epp-gen add rgp" in cli("show", path, "--as", "python").out
    assert cli("init", "mine").status == 0
    result = cli("show", path, "--as", "python", "--xsd", "mine")
    assert "RawElement" in result.out and "epp-gen add rgp --into mine" in result.err


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize(
    "data",
    [
        b"",
        b"no frame",
        CREATE[:-20].encode(),
        b"<!DOCTYPE epp>" + EXAMPLES["epp-1.0/hello"],
        b"\xff",
    ],
)
def test_what_is_no_frame(cli, form, data):
    result = cli("show", write("bad.xml", data), "--as", form)
    assert (result.status, result.out) == (1, "") and result.err.startswith("bad.xml:")
    assert SECRET not in result.err


def test_a_missing_file(cli):
    result = cli("show", "missing.xml")
    assert result.status == 1 and result.err.startswith("missing.xml: cannot be read")
