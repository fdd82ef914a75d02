"""RFC 5734 framing."""

import pickle
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from epp_bindings._runtime.base.errors import EppError
from epp_bindings._runtime.base.limits import Limits
from epp_bindings._runtime.protocol.framing import Decoder, FramingError, encode


def test_the_length_counts_bytes_and_itself():
    assert encode("<é/>".encode()) == b"\0\0\0\x09<\xc3\xa9/>"


def test_a_decoder_refuses_a_bare_number_as_its_limits():
    with pytest.raises(TypeError, match="max_bytes"):
        Decoder(100)


def test_encode_refuses_text_and_nothing():
    with pytest.raises(TypeError, match="counts bytes"):
        encode("<a/>")
    with pytest.raises(FramingError):
        encode(b"")


@given(st.lists(st.binary(min_size=1, max_size=300)), st.lists(st.integers(0, 1000)))
def test_any_split_gives_the_same_frames(payloads, cuts):
    stream = b"".join(map(encode, payloads))
    edges = [0, *sorted(cuts), len(stream) + 1000]
    decoder = Decoder()
    frames = []
    for start, end in pairwise(edges):
        frames += decoder.feed(stream[start:end])
    assert frames == payloads
    assert decoder.pending == 0
    decoder.close()


@pytest.mark.parametrize("kept", range(1, 8))
def test_a_stream_that_ends_inside_a_frame(kept):
    decoder = Decoder()
    assert decoder.feed(encode(b"<a/>")[:kept]) == []
    assert decoder.pending == kept
    with pytest.raises(FramingError, match=f"ended inside .* after {kept} of"):
        decoder.close()


@pytest.mark.parametrize("length", [0, 3, 4, 15, 2**32 - 1])
def test_a_bad_length_is_refused_at_once_and_permanently(length):
    decoder = Decoder(Limits(max_bytes=10))
    with pytest.raises(FramingError) as caught:
        decoder.feed(length.to_bytes(4, "big"))
    assert isinstance(caught.value, EppError)
    assert pickle.loads(pickle.dumps(caught.value)).code == 2500
    with pytest.raises(FramingError):
        decoder.feed(encode(b"<a/>"))
    with pytest.raises(FramingError):
        decoder.close()


def test_a_frame_at_the_limit_passes():
    assert Decoder(Limits(max_bytes=10)).feed(encode(b"x" * 10)) == [b"x" * 10]


def test_good_frames_before_a_bad_length_are_kept():
    decoder = Decoder()
    assert decoder.feed(encode(b"<a/>") + encode(b"<b/>") + b"\0\0\0\1") == [b"<a/>", b"<b/>"]
    with pytest.raises(FramingError, match="says 1"):
        decoder.feed(b"")


@pytest.mark.parametrize(("start", "hint"), [(b"<?xml", "no header"), (b"\x16\3\1\2\0", "TLS")])
def test_common_mistakes_are_named(start, hint):
    with pytest.raises(FramingError, match=hint):
        Decoder().feed(start)
