"""Every example is read and written with nothing lost."""

import pytest
from support.examples import EXAMPLES, INVALID, OF_EXTENSIONS, VALID, edited
from support.oracle import difference, libxml2_errors

import epp_bindings as epp


@pytest.mark.parametrize("pretty", [False, True], ids=["plain", "pretty"])
@pytest.mark.parametrize("name", VALID)
def test_round_trip(name, pretty):
    frame = epp.parse(EXAMPLES[name])
    written = epp.serialize(frame, pretty=pretty)
    assert difference(EXAMPLES[name], written) == ""
    assert libxml2_errors(written) == []
    assert epp.parse(written) == frame


def test_all_but_one_of_the_extension_examples_are_valid():
    assert len(OF_EXTENSIONS) == 33
    assert [name for name in OF_EXTENSIONS if libxml2_errors(EXAMPLES[name])] == [INVALID]
    assert [name for name in OF_EXTENSIONS if epp.validate(EXAMPLES[name])] == [INVALID]


def test_the_invalid_example_has_one_problem_at_its_reason():
    data = EXAMPLES[INVALID]
    [problem] = epp.validate(data)
    assert problem.code == 2004
    assert problem.path == "/epp/response/resData/domain:chkData/domain:cd[2]/domain:reason"
    assert b"<domain:reason>" in data.splitlines()[problem.line - 1]
    assert "75 characters" in problem.found
    assert problem.expected == "at most 32 characters"


def test_the_invalid_example_is_relayed_whole():
    relayed = epp.serialize(epp.parse_response(EXAMPLES[INVALID]), check=False)
    assert difference(EXAMPLES[INVALID], relayed) == ""


def test_the_comparisons_notice_a_change():
    name = "orgext-1.0/create-one-org-command"
    changed = edited(name, 'unit="y"', 'unit="d"').encode()
    assert 'unit="d"' in difference(EXAMPLES[name], changed)
    assert libxml2_errors(changed)
