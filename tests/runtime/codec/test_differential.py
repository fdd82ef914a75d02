"""Each example and its mutants: libxml2's verdict, full problems, and an answer for every fault."""

import re

import pytest
from lxml import etree
from runtime.codec.mutants import mutants, tree
from support.examples import EPP, EXAMPLES
from support.oracle import difference, libxml2_errors

import epp_bindings as epp

CODES = {2000, 2001, 2003, 2004, 2005, 2100, 2103, 2307}
COMMANDS = [name for name, data in EXAMPLES.items() if b"<command>" in data]
RESPONSES = [name for name, data in EXAMPLES.items() if b"<response>" in data]
OWN = {"e": EPP}


def secrets_of(data):
    return [node.text for node in tree(data).iter("{*}pw", "{*}newPW") if node.text]


def id_at(data, path):
    """The one id at a path, if it is plain text that a response could hold."""
    nodes = tree(data).xpath(path, namespaces=OWN)
    plain = (
        len(nodes) == 1 and not len(nodes[0]) and re.fullmatch(r"[\w-]{3,64}", nodes[0].text or "")
    )
    return nodes[0].text if plain else None


@pytest.mark.parametrize("name", EXAMPLES)
def test_the_verdict_is_libxml2s(name):
    assert len(mutants(name)) == 30
    for data in mutants(name):
        problems = epp.validate(data, rules=False)
        assert bool(problems) == bool(libxml2_errors(data)), (data, problems)
        if not problems:
            assert difference(data, epp.serialize(epp.parse(data))) == ""
            continue
        with pytest.raises(epp.InvalidFrame) as caught:
            epp.parse(data)
        assert caught.value.problems == problems
        for problem in problems:
            assert problem.code in CODES
            assert problem.found and problem.expected
            assert problem.path.startswith("/epp")
            assert problem.line in {node.sourceline for node in tree(data).iter()}


def test_the_mutants_are_of_both_kinds():
    valid = [not libxml2_errors(data) for name in COMMANDS[:10] for data in mutants(name)]
    assert 0.1 < sum(valid) / len(valid) < 0.5


@pytest.mark.parametrize("name", COMMANDS)
def test_every_refused_command_gets_a_valid_answer(name):
    secrets, refused = secrets_of(EXAMPLES[name]), 0
    for data in mutants(name):
        try:
            epp.parse_command(data)
            continue
        except epp.InvalidFrame as caught:
            error = caught
        refused += 1
        written = epp.serialize(epp.error_response(error, sv_trid="XYZ-1"))
        assert libxml2_errors(written) == []
        answer = tree(written)
        assert answer.xpath("number(//e:result[1]/@code)", namespaces=OWN) == error.code
        if cl_trid := id_at(data, "/e:epp/e:command/e:clTRID"):
            assert id_at(written, "/e:epp/e:response/e:trID/e:clTRID") == cl_trid
        echoed = answer.xpath("/*/*/e:result/e:extValue/e:value/*", namespaces=OWN)
        assert len(echoed) == len(error.problems)
        assert {node.tag for node in echoed} <= {node.tag for node in tree(data).iter()}
        # A mutant may have renamed a password's element, and then nothing marks it as one.
        for secret in set(secrets) & set(secrets_of(data)):
            assert secret not in f"{error} {error.problems} {''.join(answer.itertext())}"
    assert refused


@pytest.mark.parametrize("name", RESPONSES)
def test_every_invalid_response_gives_its_codes_and_ids(name):
    for data in mutants(name):
        codes = tree(data).xpath("/e:epp/e:response[1]/e:result/@code", namespaces=OWN)
        codes = [int(code) for code in codes if re.fullmatch(r"[+-]?[0-9]+", code)]
        if not codes:
            continue
        reply = epp.parse_response(data)
        assert [result.code for result in reply.results] == codes
        assert bool(reply.problems) == bool(libxml2_errors(data))
        for field, tag in (("cl_trid", "clTRID"), ("sv_trid", "svTRID")):
            if expected := id_at(data, f"/e:epp/e:response[1]/e:trID[1]/e:{tag}"):
                assert getattr(reply, field) == expected
        relayed = etree.fromstring(epp.serialize(reply, check=False))
        assert len(list(relayed.iter())) >= len(list(tree(data).iter())), data
