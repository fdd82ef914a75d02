"""Each limit is exact, and can be moved either way."""

import pytest

from epp_bindings._runtime.base.errors import InvalidFrame
from epp_bindings._runtime.base.limits import DEFAULT_LIMITS, Limits
from epp_bindings._runtime.document import open_document


def nested(depth):
    return "<a>" * (depth - 1) + "<a/>" + "</a>" * (depth - 1)


def attributes(count):
    return "<a" + "".join(f' a{number}=""' for number in range(count)) + "/>"


def declarations(count):
    each = [f' xmlns:p{number}="urn:x"' for number in range(count)]
    return f"<a{''.join(each[::2])}><b{''.join(each[1::2])}/></a>"


def declarations_on_one_tag(count):
    return "<a\n" + "".join(f' xmlns:xmlns{number} = "xmlns:x"' for number in range(count)) + "/>"


def sized(size):
    return "<a>é" + "x" * (size - 9) + "</a>"


@pytest.mark.parametrize("as_type", [str, str.encode])
@pytest.mark.parametrize(
    ("name", "build", "limit"),
    [
        *(("max_depth", nested, limit) for limit in (1, 2, 100, 300, 2000)),
        *(("max_attributes", attributes, limit) for limit in (1, 256, 10_000)),
        *(("max_attributes", declarations, limit) for limit in (1, 256, 4000)),
        *(("max_attributes", declarations_on_one_tag, limit) for limit in (1, 256)),
        *(("max_bytes", sized, limit) for limit in (9, 4 * 2**20, 11 * 2**20)),
    ],
)
def test_a_limit_is_exact(name, build, limit, as_type):
    limits = Limits(**{name: limit})
    assert open_document(as_type(build(limit)), limits)[0].tag == "a"
    with pytest.raises(InvalidFrame, match=name) as caught:
        open_document(as_type(build(limit + 1)), limits)
    assert caught.value.code == 2001
    assert str(limit) in caught.value.problems[0].expected


def test_depth_past_libxml2s_own_limit():
    with pytest.raises(InvalidFrame, match="max_depth"):
        open_document(nested(50_000), DEFAULT_LIMITS)


@pytest.mark.parametrize("content", [nested(100), attributes(257), declarations(257)])
@pytest.mark.parametrize("first", ["<b/>", "<undeclared:b/>"])
def test_the_line_of_the_excess_is_given(content, first):
    with pytest.raises(InvalidFrame, match="limit") as caught:
        open_document(f"<r>{first}\n\n{content}</r>", DEFAULT_LIMITS, forgiving=True)
    assert caught.value.problems[0].line == 3


@pytest.mark.parametrize(
    "content",
    [
        '<b xmlns="urn:x" c="d"/>' * 1000,
        "=" * 1000,
        "xmlns=" * 1000,
        f"<!--{nested(200)}--><![CDATA[{attributes(300)}]]>",
    ],
)
def test_what_only_looks_like_an_excess_passes(content):
    assert open_document(f"<r>{content}</r>".encode(), DEFAULT_LIMITS)[0].tag == "r"


def test_a_memoryview_is_measured_in_bytes():
    with pytest.raises(InvalidFrame, match="max_bytes"):
        open_document(memoryview(b"<a> </a>").cast("I"), Limits(max_bytes=7))


@pytest.mark.parametrize("name", ["max_bytes", "max_depth", "max_attributes", "max_problems"])
@pytest.mark.parametrize(
    ("value", "error"),
    [(0, ValueError), (-1, ValueError), (1.5, TypeError), (True, TypeError), (None, TypeError)],
)
def test_nonsense_limits_are_refused(name, value, error):
    with pytest.raises(error, match=name):
        Limits(**{name: value})


def test_a_depth_that_cannot_be_honoured_is_refused():
    with pytest.raises(ValueError, match="at most 2000"):
        Limits(max_depth=2001)
