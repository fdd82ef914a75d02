"""An ordinary frame is read from a tree without its indentation. That must never show."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from runtime.codec.mutants import mutants
from support.examples import EXAMPLES, command_xml, frame_xml, response_xml

import epp_bindings as epp
from epp_bindings import domain
from epp_bindings._runtime.document import open_trimmed

PIECES = [
    *(" ", "\t", "\n", "\r\n", "\r", " " * 400, "\n" * 5000, "\u00a0", "a", "é", "?", ">", "]"),
    *(
        "&amp;",
        "&#32;",
        "&#10;",
        "&#13;",
        "&#xE9;",
        "<x:a/>",
        "<x:a> </x:a>",
        "<x:a> <x:b/> </x:a>",
    ),
    *('<x:a xml:space="default"> </x:a>', "<d:check> <d:name> a </d:name> </d:check>"),
    *("<?p?>", "<![CDATA[ ]]>"),
]
QUEUE = '<msgQ count="1" id="1"><msg>{}</msg></msgQ>'
INFO = "<info><d:info><d:name>example.com</d:name>{}</d:info></info>"
PLACES = {
    "password": command_xml(INFO.format("<d:authInfo><d:pw>{}</d:pw></d:authInfo>")),
    "token": command_xml("<check><d:check><d:name>{}</d:name></d:check></check>"),
    "between elements": command_xml(INFO),
    "empty type": command_xml('<poll op="req">{}</poll>'),
    "untyped": frame_xml("<hello>{}</hello>"),
    "message": response_xml(result='<result code="1000"><msg>{}</msg></result>'),
    "mixed": response_xml(QUEUE),
    "raw in mixed": response_xml(QUEUE.format("<x:raw>{}</x:raw>")),
    "typed in mixed": response_xml(QUEUE.format("<d:check>{}<d:name>a</d:name></d:check>")),
    "echo": response_xml(result='<result code="2005"><msg/><value>{}</value></result>'),
    "unknown extension": response_xml("<extension><x:raw>{}</x:raw></extension>"),
}


def outcome(data, strict):
    try:
        frame = epp.parse(data, strict=strict)
    except epp.InvalidFrame as error:
        return error.problems
    return frame, frame.problems, epp.serialize(frame, check=False)


def carefully(data):
    """A comment, even after the root, keeps a frame off the quick path."""
    return data + b"<!---->"


def test_the_two_paths_are_the_ones_compared():
    data = EXAMPLES["domain-1.0/create-command"]
    assert open_trimmed(data, epp.Limits()).text is None
    assert open_trimmed(carefully(data), epp.Limits()) is None


@pytest.mark.parametrize("place", PLACES)
def test_every_pair_of_pieces(place):
    for first in ["", *PIECES[:5]]:
        for second in PIECES:
            for content in {first + second, second + first}:
                data = PLACES[place].format(content).encode()
                assert outcome(data, False) == outcome(carefully(data), False), data


@settings(derandomize=True, deadline=None, max_examples=300)
@given(st.sampled_from(list(PLACES)), st.lists(st.sampled_from(PIECES), max_size=7), st.booleans())
def test_any_run_of_pieces(place, pieces, strict):
    data = PLACES[place].format("".join(pieces)).encode()
    assert outcome(data, strict) == outcome(carefully(data), strict)


def test_the_examples_and_some_mutants():
    for name, example in EXAMPLES.items():
        blanked = re.sub(rb">[^<>]*[^<>\s]</", b"> </", example)
        for data in (example, example.replace(b"\n", b"\r\n"), blanked, *mutants(name)[:3]):
            assert outcome(data, True) == outcome(carefully(data), True), data


@pytest.mark.parametrize(
    ("markup", "value"),
    [
        (" ", " "),
        ("\r\n\t", "  "),
        (" &amp; &lt; ", " & < "),
        ("&#32; &#32;", "   "),
        (" é ", " é "),
        (" <?p?> ", "  "),
        (" " * 9000, " " * 9000),
    ],
    ids=range(7),
)
def test_spaces_in_a_password_are_kept(markup, value):
    command = epp.parse(PLACES["password"].format(markup).encode())
    assert command[domain.Info].auth_info.pw.value == value
