"""Bytes become a tree, or an InvalidFrame that gives away no password."""

import traceback
from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree

from epp_bindings._runtime.base.errors import InvalidFrame
from epp_bindings._runtime.base.limits import DEFAULT_LIMITS, Limits
from epp_bindings._runtime.document import open_document

LOGIN = """<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0"><command>
<login><clID>ClientX</clID>
<pw>{}</pw>
</login><clTRID>ABC-1</clTRID></command></epp>"""
PIECES = [
    *("<a>", "</a>", "<b/>", "<p:b/>", '<a xmlns:p="urn:p">', '<b xmlns="c"/>', "<pw>", "</pw>"),
    *("<!--", "-->", "<![CDATA[", "]]>", "<?p ", "?>", "&amp;", "&e;", "&#0;", "&#13;", "<b c='"),
    *("'/>", "<b xmlns='a b'/>", "<b p:c=''/>", "<b xml:space='x'/>", *"<>&-\n\r \0\1é\uffff"),
]


def tree(data):
    root, problems = open_document(data, DEFAULT_LIMITS)
    assert not problems
    return root


def refusal(data, limits=DEFAULT_LIMITS, **options):
    with pytest.raises(InvalidFrame) as caught:
        open_document(data, limits, **options)
    assert caught.value.code == 2001
    return caught.value


@pytest.mark.parametrize("kind", [bytes, bytearray, memoryview, bytes.decode])
def test_only_elements_and_text_are_left(kind):
    root = tree(kind(b"<?p?><!--c--><a>1<!--c-->2<?p?>3<![CDATA[<4>]]>\r\n<b/>5<!--c-->6</a>"))
    assert etree.tostring(root.getroottree()) == b"<a>123&lt;4&gt;\n<b/>56</a>"


@pytest.mark.parametrize("data", [None, 5, ["<a/>"], etree.Element("a")])
def test_other_types_are_a_type_error(data):
    with pytest.raises(TypeError, match="bytes or str"):
        open_document(data, DEFAULT_LIMITS)


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("gap", [1, 65_531, 65_534, 70_000])
@pytest.mark.parametrize("first", ["b", "undeclared:b"])
def test_lines_are_right(line_end, gap, first):
    text = (
        f"<a><{first}/>"
        + "\n" * gap
        + "<c x='>'/><!--<x>\n--><d>\n\n<![CDATA[<x>]]><e/></d>\n<f\n/></a>"
    )
    root, _ = open_document(text.replace("\n", line_end).encode(), DEFAULT_LIMITS, forgiving=True)
    expected = [1, 1, gap + 1, gap + 2, gap + 4, gap + 6]
    assert [element.sourceline for element in root.iter()] == expected


@pytest.mark.parametrize(
    ("data", "cause", "line"),
    [
        (b"", "empty", 1),
        (" \n", "empty", 1),
        (b'\n\n<?xml version="1.0"?><a/>', "before the XML declaration", 3),
        (b"HTTP/1.1 400 Bad Request", "does not start with '<'", 1),
        (b"<a>\n<b></c></a>", "mismatch: b line 2 and c", 2),
        (b"<a><pw>x</pw>\n&nbsp;</a>", "'nbsp' not defined", 2),
        (b"<a/><a/>", "Extra content", 1),
        (b"<a>\n<p:b/></a>", "prefix p", 2),
        (b"<a>\n<p:b/><c xmlns='relative'/></a>", "prefix p", 2),
        (b"<!doctype html><html/>", "DOCTYPE", 1),
        pytest.param(b"<a>\n&nbsp;" + b"<b/>\n" * 70_000, "'nbsp' not defined", 2, id="early"),
        pytest.param(b"<a>" + b"<b/>\n" * 70_000 + b"</c>", "name mismatch", 70_001, id="late"),
    ],
)
def test_the_cause_and_line_are_named(data, cause, line):
    (problem,) = refusal(data).problems
    assert cause in problem.message
    assert problem.line == line
    assert tree(b"<next/>").tag == "next"


def test_a_long_name_does_not_make_a_long_message():
    assert len(refusal(f"<a></{'b' * 9000}>").message) < 300


def test_the_word_doctype_is_harmless_as_text():
    assert tree(b"<!-- <!DOCTYPE a> --><a><![CDATA[<!DOCTYPE a>]]></a>").text == "<!DOCTYPE a>"


@pytest.mark.parametrize("before", ["", "<!-- a --->", "<? ", '<?xml version="1.0" >', "<a/>"])
@pytest.mark.parametrize("forgiving", [False, True])
def test_no_entity_is_read(tmp_path, before, forgiving):
    (file := tmp_path / "entity").write_text("hunter2")
    doctype = f'<!DOCTYPE a [<!ENTITY e SYSTEM "{file.as_uri()}">]>'
    error = refusal(f"{before}{doctype}<a><clTRID>&e;</clTRID></a>", forgiving=forgiving)
    assert error.cl_trid is None
    assert "hunter2" not in str(error)


@pytest.mark.parametrize(
    "password",
    [
        *("a&hunter2;", "a&hunter2", "a<hunter2", "a<hunter2>", "a</hunter2>", "<hunter2:a/>"),
        *("<![CDATA[hunter2", "<!--hunter2--", "<?hunter2", "<a hunter2>", "hunter2]]>"),
        *("a</pw>&hunter2;", "hunter2\udce9", "hunter2\0", "hunter2\1", "<a xmlns='hunter2 '/>"),
    ],
)
@pytest.mark.parametrize("padding", ["", " " * 70_000], ids=["small", "large"])
def test_no_password_is_in_a_refusal(password, padding):
    text = LOGIN.format(password) + padding
    for data in (text, text.encode("utf-8", "surrogateescape")):
        error = refusal(data)
        assert error.__context__ is None
        assert error.__cause__ is None
        assert error.problems[0].line >= 4
        assert "hunter2" not in "".join(traceback.format_exception_only(error)) + repr(vars(error))


def test_a_fault_in_a_secret_says_so():
    error = refusal(LOGIN.format("a&bc;"))
    assert "inside a secret element" in error.message
    assert (error.problems[0].line, error.cl_trid) == (4, "ABC-1")


@pytest.mark.parametrize(
    ("markup", "cl_trid"),
    [
        ("<clTRID>\n A \t B&amp;&#67; </clTRID>", "A B&C"),
        ('<e:clTRID xmlns:e="urn:e">实例一</e:clTRID>', "实例一"),
        ("<clTRID>A<!--x-->B<![CDATA[<]]></clTRID>", "AB<"),
        ("<clTRID>ABC</clTRID><!--<clTRID>old</clTRID>-->", "ABC"),
        (f"<clTRID>{'x' * 64}</clTRID>", "x" * 64),
        (f"<clTRID>{'x' * 65}</clTRID>", None),
        ("<clTRID>AB</clTRID>", None),
        ("<clTRID>AB\1C</clTRID>", None),
        ("<clTRID>AB&#0;C</clTRID>", None),
        ("<clTRID>ABC", None),
    ],
)
@pytest.mark.parametrize("codec", ["utf-8", "utf-16", "utf-32-be"])
def test_the_cl_trid_is_echoed_if_it_can_be(markup, cl_trid, codec):
    data = f"<epp>{'<b/>' * 2000}{markup}</command>".encode(codec)
    assert refusal(data).cl_trid == cl_trid
    assert refusal(data, Limits(max_bytes=10)).cl_trid == cl_trid


def test_a_garbled_cl_trid_is_not_echoed():
    assert refusal(b"<a><clTRID>ABC\xe9</clTRID></a>").cl_trid is None
    assert refusal(b"<a>\xe9<clTRID>ABC</clTRID></a>").cl_trid == "ABC"


def test_undeclared_prefixes_are_bound_in_lenient_mode():
    data = '<!--<x>--><a>\n<p:b q:c="d">e</p:b>\n<p:b xmlns:p="urn:p"/><é:f/></a>'
    root, problems = open_document(data, DEFAULT_LIMITS, forgiving=True)
    for one in (root, etree.fromstring(etree.tostring(root, encoding="utf-8"))):
        assert [child.tag for child in one] == [
            "{urn:undeclared:p}b",
            "{urn:p}b",
            "{urn:undeclared:%C3%A9}f",
        ]
        assert (one[0].text, one[0].items()) == ("e", [("{urn:undeclared:q}c", "d")])
    assert [(one.code, one.found, one.line) for one in problems] == [
        (2001, "p", 2),
        (2001, "q", 2),
        (2001, "é", 3),
    ]


def test_more_undeclared_prefixes_than_libxml2_reports():
    data = "<a>" + "".join(f"<p{number}:b/>" for number in range(200))
    root, problems = open_document(data + "</a>", Limits(max_problems=5), forgiving=True)
    assert (root[-1].tag, len(problems)) == ("{urn:undeclared:p199}b", 5)
    refusal(data + "<cut", forgiving=True)
    refusal(data + "</a>", Limits(max_attributes=199), forgiving=True)


def test_a_namespace_that_is_no_uri_is_kept_in_lenient_mode():
    root, (problem,) = open_document('<a>\n<b xmlns="c d"/></a>', DEFAULT_LIMITS, forgiving=True)
    assert (root[0].tag, problem.line) == ("{c d}b", 2)


def test_lenient_mode_names_no_prefix_from_a_password():
    _, (problem,) = open_document(LOGIN.format("a<hunter2:b/>"), DEFAULT_LIMITS, forgiving=True)
    assert "hunter2" not in repr(problem)


@pytest.mark.parametrize(
    "content",
    [
        "<p:b>",
        "<p:b:c/>",
        "<p:/>",
        '<p:b xmlns:p=""/>',
        '<b xmlns="c}d"/>',
        '<b xmlns:p="urn:x" xmlns:q="urn:x" p:c="1" q:c="2"/>',
    ],
)
def test_lenient_mode_never_guesses(content):
    refusal(f"<a>{content}</a>", forgiving=True)


def test_threads_do_not_share_state():
    def read(number):
        try:
            return tree(f"<a>{number}{'<b/>' * 300}{'&' * (number % 2)}</a>".encode()).text
        except InvalidFrame:
            return None

    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(read, range(400))) == [None if n % 2 else str(n) for n in range(400)]


@settings(derandomize=True, deadline=None, max_examples=500)
@given(st.lists(st.sampled_from(PIECES), max_size=6), st.sampled_from(["<r>{}</r>", "<r/>{}"]))
def test_the_verdict_is_libxml2s(pieces, outline):
    data = outline.format("".join(pieces)).encode()
    parser = etree.XMLParser(remove_comments=True, remove_pis=True)
    try:
        expected = etree.tostring(etree.fromstring(data, parser))
    except etree.XMLSyntaxError:
        expected = None
    if expected is None or parser.error_log.filter_from_errors() or b"\0" in data:
        refusal(data)
    else:
        assert etree.tostring(tree(data)) == expected
