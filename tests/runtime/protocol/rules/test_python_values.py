"""The rules hold for what is written, however it was given in Python."""

from enum import Enum

import pytest

import epp_bindings as epp
from epp_bindings import coa, domain, orgext

Word = Enum("Word", {"REQUEST": "request", "ACK": "ack", "RESELLER": "reseller"}, type=str)
ONE = {"reseller": "r1"}


def rules_broken_by(build):
    with pytest.raises(epp.InvalidFrame) as caught:
        build()
    return [problem.rule for problem in caught.value.problems]


def create(*extensions):
    return domain.create("a.org", auth_info="2fooBAR", extensions=extensions)


def update(*extensions):
    return domain.update("a.org", extensions=extensions)


def test_an_op_that_is_an_enum_counts_as_its_text():
    assert domain.transfer("a.org", op=Word.REQUEST, auth_info="2fooBAR").op == "request"
    assert rules_broken_by(lambda: epp.poll(Word.ACK)) == ["epp-poll-ack-id"]
    broken = rules_broken_by(lambda: domain.transfer("a.org", op=Word.REQUEST))
    assert broken == ["domain-transfer-auth-info"]


def test_a_role_that_is_an_enum_counts_as_its_text():
    ids = [orgext.OrgId("r1", role=Word.RESELLER), orgext.OrgId("r2", role="reseller")]
    assert rules_broken_by(lambda: orgext.create(ids)) == ["orgext-unique-roles"]


@pytest.mark.parametrize(
    "build",
    [
        lambda: create(orgext.create(ONE), coa.create(ONE), orgext.create({"reseller": "r2"})),
        lambda: create(*[orgext.create(ONE)] * 2),
        lambda: update(orgext.update(add=ONE), orgext.update(add=ONE)),
        lambda: update(orgext.update(rem=ONE), orgext.update(rem=ONE)),
        lambda: update(orgext.update(chg=ONE), orgext.update(chg=ONE)),
        lambda: epp.response(extensions=[orgext.inf_data(ONE)] * 2, sv_trid="XYZ-1"),
    ],
)
def test_a_role_cannot_be_repeated_in_a_second_element(build):
    assert rules_broken_by(build) == ["orgext-unique-roles"]


def test_several_elements_may_split_up_the_roles():
    command = create(orgext.create(ONE), orgext.create({"privacyproxy": "p1"}))
    assert epp.parse_command(epp.serialize(command)) == command


def test_an_element_that_fitted_one_place_is_still_refused_in_another():
    element = orgext.create(ONE)
    create(element)
    assert rules_broken_by(lambda: update(element)) == ["epp-extension-verb"]
    assert rules_broken_by(lambda: epp.command(element)) == ["epp-object-verb"]
