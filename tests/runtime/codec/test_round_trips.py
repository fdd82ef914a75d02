"""Whatever can be built is valid to libxml2 and reads back equal; anything else is an EppError."""

from datetime import UTC, datetime, timedelta, timezone

from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree
from support.examples import EXAMPLES
from support.oracle import libxml2_errors

import epp_bindings as epp
from epp_bindings import coa, domain, orgext

quick = settings(derandomize=True, deadline=None, max_examples=60)

letters = st.sampled_from("<>&\"']é实😀\u00a0\u0085\u2028") | st.characters(
    min_codepoint=0x21, exclude_categories=["Cs"], exclude_characters="\ufffe\uffff"
)
words = st.text(letters, min_size=3, max_size=7)
tokens = st.lists(words, min_size=1, max_size=2).map(" ".join)
lines = st.text(letters | st.just(" "), max_size=20)
names = st.text("abc012", min_size=1, max_size=9).map("{}.example".format)
zones = st.integers(-14 * 60, 14 * 60).map(lambda minutes: timezone(timedelta(minutes=minutes)))
moments = st.datetimes(datetime(2, 1, 1), datetime(9998, 1, 1), timezones=zones)
pairs = st.dictionaries(tokens, tokens, min_size=1, max_size=2)


def survives(frame, pretty):
    written = epp.serialize(frame, pretty=pretty)
    assert libxml2_errors(written) == []
    assert epp.parse(written) == frame
    assert epp.serialize(epp.parse(written), pretty=pretty) == written
    return etree.fromstring(written)


@quick
@given(
    st.builds(
        domain.create,
        names,
        period=st.none() | st.builds(domain.Period, st.integers(1, 99), unit=st.sampled_from("ym")),
        ns=st.none() | st.lists(names, min_size=1, max_size=2, unique=True),
        registrant=st.none() | tokens,
        auth_info=lines,
        extensions=st.tuples(pairs.map(orgext.create), pairs.map(coa.create)),
        cl_trid=st.none() | tokens,
    ),
    st.booleans(),
)
def test_commands(command, pretty):
    root = survives(command, pretty)
    assert root.findtext(".//{*}pw") == command[domain.Create].auth_info.pw.value
    assert root.find(".//{*}id").get("role") == command[orgext.Create].id[0].role


@quick
@given(names, moments, st.text(letters | st.sampled_from(" \t\r\n"), min_size=1), st.booleans())
def test_responses(name, moment, text, pretty):
    queue = epp.MsgQ(count=1, id="1", q_date=moment, msg=epp.MixedMsg(content=[text]))
    data = domain.CreData(name=name, cr_date=moment)
    root = survives(epp.response(data, code=1301, msg_q=queue, sv_trid="XYZ-1"), pretty)
    assert root.findtext(".//{*}msgQ/{*}msg") == text
    written = datetime.fromisoformat(root.findtext(".//{*}crDate"))
    assert (written, written.tzinfo) == (moment, UTC)


@quick
@given(st.text(st.characters() | st.sampled_from(" \t\n\0\ud800"), max_size=20))
def test_any_text_is_kept_exactly_or_refused(text):
    for build in (lambda: epp.logout(cl_trid=text), lambda: epp.response(msg=text, sv_trid="XYZ")):
        try:
            frame = build()
        except epp.InvalidFrame as error:
            assert error.code in (2004, 2005)
        else:
            survives(frame, False)


@settings(quick, max_examples=200)
@given(
    st.sampled_from(list(EXAMPLES)), st.integers(0, 400), st.integers(0, 9), st.binary(max_size=4)
)
def test_damaged_bytes_give_an_epp_error_or_a_frame(name, place, length, patch):
    data = EXAMPLES[name][: -place - length - 1] + patch + EXAMPLES[name][-place - 1 :]
    try:
        survives(epp.parse(data), False)
    except epp.InvalidFrame as error:
        survives(epp.error_response(error, sv_trid="XYZ-1"), False)
