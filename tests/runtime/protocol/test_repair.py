"""A complete reply that is not well-formed still gives its results, ids and queue id."""

import random
import sys
from dataclasses import fields

import pytest
from lxml import etree
from runtime.protocol.replies import FRAMES, changed
from support.examples import EXAMPLES, VALID, edited

import epp_bindings as epp
from epp_bindings import domain

POLL = "form-feed-in-poll"
RESPONSES = [name for name in VALID if b"<response>" in EXAMPLES[name]]


def poll_with(text):
    return changed(POLL, b"first page\fsecond page", text)


@pytest.mark.parametrize(
    ("sent", "read"),
    [
        (b"first page\fsecond page", "first page\ufffdsecond page"),
        (b"a\0b", "a\ufffdb"),
        (b"a&#12;b&#xFFFE;", "a\ufffdb\ufffd"),
        (b"caf\xe9 ouvert", "caf\ufffd ouvert"),
        (b"Smith & Sons", "Smith & Sons"),
        (b"&nbsp;&amp;", "&nbsp;&"),
        (b"1 < 2", "1 < 2"),
        (b"write to <help@example.com>", "write to <help@example.com>"),
        (b"one<br>two", "one<br>two"),
        (b"one</b>two", "one</b>two"),
        (b"a ]]> b", "a ]]> b"),
        (b"a <!-- b", "a <!-- b"),
        (b"the frame ended in </command></epp>", "the frame ended in </command></epp>"),
    ],
)
def test_a_slip_in_a_message_leaves_it_possible_to_acknowledge(sent, read):
    data = poll_with(sent)
    reply = epp.parse_response(data)
    assert (reply.code, reply.cl_trid, reply.sv_trid) == (1301, "T-100", "S-200")
    assert (reply.msg_q.id, reply.msg_q.count, reply.msg_q.msg.content) == ("41", 2, [read])
    assert [each.path for each in reply.problems if each.found == "repaired text"] == [
        "/epp/response/msgQ/msg"
    ]
    assert epp.validate(data)[0] in reply.problems
    for strictly in (epp.parse, lambda xml: epp.parse(xml, strict=False)):
        with pytest.raises(epp.InvalidFrame):
            strictly(data)


@pytest.mark.parametrize("echo", ["<domain: name>a</domain: name>", "<1st>a</1st>", "<a b=c>d</a>"])
def test_a_broken_name_in_an_echoed_value(echo):
    data = changed(POLL, b"dequeue</msg>", f"dequeue</msg><value>{echo}</value>".encode())
    reply = epp.parse_response(data.replace(b"1301", b"2005"))
    assert (reply.code, reply.cl_trid) == (2005, "T-100")
    assert reply.results[0].value[0].content == [echo]


def test_a_password_in_markup_that_became_text_is_masked():
    reply = epp.parse_response(poll_with(b"<login><pw>made-up-9</pw>"))
    assert "made-up-9" not in f"{reply} {reply.problems}"


@pytest.mark.parametrize("slip", ["\f", "&", "<"])
def test_a_repaired_value_is_never_handed_out(slip):
    reply = epp.parse_response(edited("domain-1.0/info-response", "holder-01", f"hold{slip}er-01"))
    with pytest.raises(epp.InvalidFrame, match=r"partial\(domain.InfData\)"):
        reply[domain.InfData]
    info = reply.partial(domain.InfData)
    assert info.registrant is None
    assert info.name == epp.parse(EXAMPLES["domain-1.0/info-response"]).data[0].name


def test_an_element_whose_children_became_text_is_absent_and_not_empty():
    reply = epp.parse_response(edited("contact-1.0/info-response", "<contact:fax/>", "<"))
    assert reply.partial(epp.contact.InfData).disclose is None


def test_a_message_whose_own_tag_is_broken_is_not_lost():
    reply = epp.parse_response(changed(POLL, b"<msg>first", b"<m sg>first"))
    assert (reply.msg_q.id, reply.msg_q.msg) == ("41", None)
    [queue] = reply.extra_elements
    assert "<m sg>first page\ufffdsecond page</msg>" in queue.tree().text


def test_a_damaged_queue_id_or_server_id_is_absent():
    data = changed(POLL, b'id="41"', b'id="4\x011"').replace(b"S-200", b"S-\x01200")
    reply = epp.parse_response(data)
    assert (reply.code, reply.msg_q.id, reply.sv_trid) == (1301, None, None)


@pytest.mark.parametrize(
    "data",
    [
        FRAMES[POLL][:-8],
        FRAMES[POLL] + FRAMES[POLL],
        b"<!DOCTYPE epp>" + FRAMES[POLL],
        changed(POLL, b"1301", b"13\f01"),
        changed(POLL, b'"1301"', b"1301"),
        changed(POLL, b"T-100", b"T-1\f00"),
        changed(POLL, b"T-100", b"T&100"),
        changed(POLL, b"</clTRID>", b"</clTRD>"),
        changed(POLL, b"<trID>", b"<tr ID>"),
        changed(POLL, b"</msgQ>", b""),
    ],
    ids=range(10),
)
def test_a_reply_in_doubt_is_refused(data):
    with pytest.raises(epp.InvalidFrame):
        epp.parse_response(data)


def test_a_command_is_never_repaired():
    with pytest.raises(epp.InvalidFrame, match="not well-formed"):
        epp.parse_command(edited("domain-1.0/info-command", "example", "exam\fple"))


@pytest.mark.parametrize(
    ("limits", "text"),
    [
        (epp.Limits(max_bytes=400), b"\f" + b"x" * 200),
        (epp.Limits(max_depth=10), b"\f" + b"<a>" * 10 + b"</a>" * 10),
        (epp.Limits(max_attributes=2), b'\f<a b="" c="" d=""/>'),
    ],
)
def test_repair_keeps_to_the_limits(limits, text):
    assert epp.parse_response(poll_with(text)).code == 1301
    with pytest.raises(epp.InvalidFrame):
        epp.parse_response(poll_with(text), limits=limits)


@pytest.mark.parametrize("unit", [b"<", b"<a>", b"</a>", b"<!--", b"&", b"<a>\f</a>", b"<a><</a>"])
def test_the_steps_of_a_repair_grow_linearly(unit):
    def steps(count):
        total = 0

        def trace(*_):
            nonlocal total
            total += 1
            return trace

        data, before = poll_with(b"\f" + unit * count), sys.gettrace()
        sys.settrace(trace)
        try:
            assert epp.parse_response(data).code == 1301
        finally:
            sys.settrace(before)
        return total

    steps(1)  # Imports.
    assert steps(2000) < 4.4 * steps(500)


# Each of these is ill-formed wherever it is put, or else changes no value.
SLIPS = [b"\f", b"\0", b"\xff", b"\xc3", b"&", b"&#1;", b"<", b"<1>", b"</nobody>", b"\x1b[0m"]


def damaged(data, chance):
    """The frame with up to three slips, or with one element taken out."""
    if chance.random() < 0.2:
        root = etree.fromstring(data)
        # Taking out one of several siblings of a name, or an optional part, leaves a valid frame.
        node = chance.choice(list(root.iter(etree.Element))[1:])
        node.getparent().remove(node)
        shorter = etree.tostring(root)
        if epp.validate(shorter, rules=False):
            return shorter
    for _ in range(chance.randint(1, 3)):
        at = chance.randrange(len(data))
        data = data[:at] + chance.choice(SLIPS) + data[at:]
    return data


def assert_right_or_absent(got, sent):
    if got is None:
        return
    if isinstance(got, list):
        rest = iter(sent)
        assert all(any(is_part_of(item, each) for each in rest) for item in got if item), got
    elif isinstance(got, epp.Binding):
        assert type(got) is type(sent)
        for each in fields(got):
            assert_right_or_absent(getattr(got, each.name), getattr(sent, each.name))
    else:
        assert got == sent


def is_part_of(got, sent):
    try:
        assert_right_or_absent(got, sent)
    except AssertionError:
        return False
    return True


@pytest.mark.parametrize("name", RESPONSES)
def test_a_value_is_right_or_else_absent_with_a_problem(name):
    chance, sent, answered = random.Random(name), epp.parse(EXAMPLES[name]), 0
    for _ in range(100):
        data = damaged(EXAMPLES[name], chance)
        try:
            reply = epp.parse_response(data)
        except epp.InvalidFrame:
            continue
        answered += 1
        assert reply.problems or reply == sent, data
        assert [each.code for each in reply.results] == [each.code for each in sent.results], data
        assert reply.cl_trid == (sent.cl_trid if b"trID" in data else None), data
        assert reply.sv_trid in (sent.sv_trid, None), data
        for part in ("id", "count", "q_date") if reply.msg_q else ():
            assert getattr(reply.msg_q, part) in (getattr(sent.msg_q, part), None), data
        for payload in [*sent.data, *sent.extensions]:
            assert is_part_of(reply.partial(type(payload)), payload), data
    assert answered
