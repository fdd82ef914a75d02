"""Secrets are masked, and the rest is left as it was."""

from xml.sax.saxutils import escape

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree

from epp_bindings._runtime.document.redaction import MASK, redact
from epp_bindings._runtime.protocol.framing import encode

IETF = "urn:ietf:params:xml:ns"
FRAME = f"""<epp xmlns="{IETF}:epp-1.0">\r
  <pw>@</pw><newPW>@</newPW>
  <x:info xmlns:x='{IETF}:domain-1.0'>
    <x:name>é.example</x:name>
    <x:authInfo>
      <x:pw roid="C1-REP" >@</x:pw >
      <x:ext><k:key xmlns:k="urn:k" id='@'>@<k:empty/></k:key></x:ext>
    </x:authInfo>
  </x:info>
  <clTRID>ABC-1</clTRID>
</epp>"""
PLAIN = FRAME.replace("@", "hunter2")
MASKED = FRAME.replace("@", MASK)
CODECS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "utf-32-be"]
PIECES = [
    *(
        "<pw>",
        "</pw>",
        "<authInfo>",
        "</authInfo>",
        "<a>",
        "</a>",
        "<b c='d\ne'/>",
        "<pw ",
        "<pw/>",
    ),
    *("<!--", "-->", "<![CDATA[", "]]>", "<?p ", "?>", '<!ENTITY % e "', '">', *"<>-]x \n\r"),
    *("&lt;pw&gt;", "&lt;/pw&gt;", "&lt;!--", "&#10;", "<b c='&lt;pw>d'/>"),
]


def test_text_keeps_its_layout():
    assert redact(PLAIN) == MASKED
    assert redact(MASKED) == MASKED


@pytest.mark.parametrize("codec", CODECS)
@pytest.mark.parametrize("framed", [False, True])
def test_bytes_keep_their_encoding(codec, framed):
    header = encode(PLAIN.encode(codec))[:4] if framed else b""
    assert redact(header + PLAIN.encode(codec)) == header + MASKED.encode(codec)


@pytest.mark.parametrize("codec", ["ISO-8859-1", "GB18030", "UTF-7", "IBM037"])
def test_declared_encodings(codec):
    head = f'<?xml version="1.0" encoding="{codec}"?>'
    assert redact((head + PLAIN).encode(codec)) == (head + MASKED).encode(codec)


@pytest.mark.parametrize(
    "text",
    [
        f'<pw xmlns="{IETF}:host-1.0">shown</pw>',
        f'<domain:pw xmlns:domain="{IETF}:host&#45;1.0">shown</domain:pw>',
        "<a><pw/>shown<pw></pw><pwd>shown</pwd><authInfo>\n</authInfo><!-- shown --></a>",
        "",
    ],
)
def test_what_is_no_secret_stays(text):
    assert redact(text) == text


@pytest.mark.parametrize(
    ("text", "masked"),
    [
        ("<pw>a<!--</pw>-->b<![CDATA[</pw>]]>c</pw>d", "<pw>@</pw>d"),
        ("<pw>\n  a\r\n  b\n</pw>", "<pw>\n  @\r\n  @\n</pw>"),
        ("<pw> </pw>", "<pw>@</pw>"),
        ("<pw>a<bc</pw><d>e</d>", "<pw>@</pw><d>e</d>"),
        ("<pw>a<pw>b</pw>c</pw>d", "<pw>@</pw>d"),
        ("<pw value='a' roid='b'/>", "<pw value='@' roid='b'/>"),
        ("<authInfo><!--a--><?b c?></authInfo>", "<authInfo><!--@-->@</authInfo>"),
        ("<authInfo><a roid='b'/></authInfo>", "<authInfo><a roid='@'/></authInfo>"),
        ("<authInfo><a>b</c></authInfo>d", "<authInfo>@</authInfo>d"),
        ("<a><!-- <pw>b</pw> -->c</a>", "<a><!-- <pw>@</pw> -->c</a>"),
        ("<a><![CDATA[<d:pw>b]]>c</a>", "<a><![CDATA[<d:pw>@]]>c</a>"),
        ("<undeclared:pw>a</undeclared:pw>", "<undeclared:pw>@</undeclared:pw>"),
        ("<a><pww>b</pw></a>", "<a><pww>@</pw></a>"),
        ("a</pw><b/>", "@</pw><b/>"),
        ('<pw roid="a>b</pw>c', "<pw @</pw>c"),
        ("<!-- <pw>a</pw>", "<!-- <pw>@</pw>"),
        ('<!DOCTYPE a [<!ENTITY e "b>c">]><a/>', '<!DOCTYPE a [<!ENTITY e "@">]><a/>'),
        ('<!DOCTYPE a [<!ENTITY e "b', "<!DOCTYPE a [<!ENTITY@"),
    ],
)
def test_awkward_markup(text, masked):
    assert redact(text) == masked.replace("@", MASK)


def test_a_scope_ends_with_its_element_and_is_not_trusted_if_that_is_unclosed():
    start = f'<epp xmlns="{IETF}:epp-1.0"><a xmlns="{IETF}:host-1.0"'
    for ending in ("/>", "></a>", ">"):
        assert "hunter2" not in redact(f"{start}{ending}<pw>hunter2</pw></epp>")


@pytest.mark.parametrize("codec", ["utf-8", "utf-16"])
def test_a_frame_cut_anywhere_or_missing_any_byte(codec):
    data = PLAIN.encode(codec)
    for place in range(len(data)):
        assert b"hun" not in redact(data[:place]).replace(b"\0", b"")
        assert b"hun" not in redact(data[:place] + data[place + 1 :]).replace(b"\0", b"")


@pytest.mark.parametrize(
    "data",
    [
        b"\xff\xfe" + PLAIN.encode(),
        b"<\0" + PLAIN.encode(),
        b'<?xml version="1.0" encoding="UTF-16"?>' + PLAIN.encode(),
        b'<?xml version="1.0" encoding="US-ASCII"?>' + PLAIN.encode(),
        b"received: " + PLAIN.encode("utf-16"),
        encode(b"<a/>") + encode(PLAIN.encode()),
    ],
    ids=range(6),
)
def test_a_misleading_start(data):
    assert b"hunter2" not in redact(data).replace(b"\0", b"")


def test_a_doctype_stays_well_formed():
    subset = "<!ENTITY % p '<!ENTITY e \"hunter2\">'>%p;<!ATTLIST pw a CDATA 'hunter2'>"
    masked = redact(f"<!DOCTYPE pw [{subset}]><pw>&e;</pw>")
    assert "hunter2" not in masked
    assert etree.fromstring(masked, etree.XMLParser(resolve_entities=False)).text == MASK


ESCAPES = {
    "named": escape,
    "quotes too": lambda text: escape(text, {'"': "&quot;", "'": "&apos;"}),
    "< alone": lambda text: text.replace("<", "&lt;"),
    "decimal": lambda text: text.replace("<", "&#060;").replace(">", "&#62;"),
    "hexadecimal": lambda text: text.replace("<", "&#x3C;").replace(">", "&#x003e;"),
    "twice": lambda text: escape(escape(text)),
    "three ways": lambda text: escape(escape(text).replace("&", "&#38;")),
    "letters": lambda text: escape(text).replace("p", "&#112;"),
}


@pytest.mark.parametrize("how", ESCAPES.values(), ids=ESCAPES)
@pytest.mark.parametrize(
    "place", ["<msg>Bad: {}.</msg>", "<a><!--{}--></a>", "<![CDATA[{}]]>", "{}"]
)
def test_an_escaped_echo(how, place):
    assert redact(place.format(how(PLAIN))) == place.format(how(MASKED))


@pytest.mark.parametrize(
    ("text", "masked"),
    [
        ('<a b="&lt;pw&gt;cut" c="d">e</a>', '<a b="&lt;pw&gt;@" c="d">e</a>'),
        ("<a><b>&lt;pw&gt;cut</b><c>d</c></a>", "<a><b>&lt;pw&gt;@</b><c>d</c></a>"),
        ("<a>cut&lt;/domain:pw&gt; b</a>", "<a>@&lt;/domain:pw&gt; b</a>"),
        ("<a>&lt;pw&gt; b c&lt;/pw&gt;</a>", "<a>&lt;pw&gt;@&lt;/pw&gt;</a>"),
        ("&lt;pw>a&amp;lt;/pw>b&lt;/pw>", "@&lt;/pw>"),
        ("<a>&lt;contact:ext>b&lt;/contact:ext></a>", "<a>&lt;contact:ext>@&lt;/contact:ext></a>"),
    ],
)
def test_part_of_an_escaped_echo(text, masked):
    assert redact(text) == masked.replace("@", MASK)


def test_a_message_that_only_names_a_secret_element_stays():
    text = escape("<domain:pw> is short; expected <domain:authInfo>, or '<pw>'. 1 < 2, see <pw>")
    assert redact(f"<msg>{text}</msg>") == f"<msg>{text}</msg>"


@pytest.mark.parametrize("how", [str, escape])
@pytest.mark.parametrize(
    "unit", ["<", "<!--", "<?", "<pw>", "</pw>", "<authInfo><a>", '<a b="', "&", "amp;", "<pw> a"]
)
def test_hostile_repetition(unit, how):
    assert "hunter2" not in redact(how(f"&{unit * 20_000}<pw>hunter2</pw>"))


@settings(derandomize=True, deadline=None, max_examples=500)
@given(st.lists(st.sampled_from(PIECES), max_size=8))
def test_lines_and_well_formedness_are_kept(pieces):
    text = f"<r>{''.join(pieces)}</r>"
    masked = redact(text)
    assert len(masked.splitlines()) == len(text.splitlines())
    try:
        etree.fromstring(text)
    except etree.XMLSyntaxError:
        return
    assert etree.fromstring(masked).tag == "r"


def test_other_types_are_a_type_error():
    with pytest.raises(TypeError, match="bytes or str"):
        redact(5)
