"""What the state rules take, and which part of a command their refusals echo."""

from datetime import UTC, datetime

import pytest
from lxml import etree
from support.examples import EXAMPLES
from support.oracle import libxml2_errors

import epp_bindings as epp
from epp_bindings import b_dn, coa, domain, orgext, reseller
from epp_bindings.reseller import Chg, ChgPostalInfo

ONE = {"reseller": "r1"}
WHO = {"client": "ClientX", "now": datetime(2030, 1, 2, tzinfo=UTC)}
CREATE = epp.parse(EXAMPLES["reseller-1.0/create-command"])
RECORD = reseller.from_create(CREATE.body, roid="R1-REP", **WHO)


def update(*extensions):
    return domain.update("a.org", extensions=extensions)


def updated(known=None, **parts):
    return reseller.apply(RECORD, reseller.update("res1523", **parts), **WHO, **known or {})


def test_every_element_of_a_command_counts():
    command = update(
        orgext.update(rem=ONE),
        coa.update(put={"a": "1", "b": "2"}),
        orgext.update(add={"privacyproxy": "p1"}),
        coa.update(rem=["a"]),
    )
    assert orgext.apply(ONE, command) == {"privacyproxy": "p1"}
    assert coa.apply({}, command) == {"b": "2"}


def test_a_command_without_the_extension_changes_nothing():
    assert orgext.apply(ONE, update(coa.update(rem="a"))) == ONE
    assert coa.apply(ONE, update(orgext.update(rem=ONE))) == ONE


def test_a_reseller_builders_command_is_accepted_in_place_of_its_body():
    assert reseller.from_create(CREATE, roid="R1-REP", **WHO) == RECORD
    assert updated(chg=Chg(state="readonly")).state == "readonly"


@pytest.mark.parametrize("chg", [Chg(email=""), Chg(parent_id=""), Chg(state="")])
def test_an_update_that_no_builder_checked_is_not_skipped(chg):
    with pytest.raises(epp.InvalidFrame):
        reseller.apply(RECORD, reseller.Update(id="res1523", chg=chg), **WHO)


@pytest.mark.parametrize(
    ("call", "found"),
    [
        (lambda: orgext.apply({}, coa.create(ONE)), "coa.Create"),
        (lambda: orgext.apply({}, ONE), "dict"),
        (lambda: orgext.apply(orgext.inf_data(ONE), None), "orgext.InfData"),
        (lambda: orgext.apply({}, orgext.create(ONE), known="r123"), "str"),
        (lambda: orgext.apply({}, orgext.create(ONE), known=iter(["r1"])), "list_iterator"),
        (lambda: coa.apply({}, orgext.create(ONE)), "orgext.Create"),
        (lambda: coa.inf_data(None), "None"),
        (lambda: reseller.apply(RECORD, CREATE, **WHO), "reseller.Create"),
        (lambda: reseller.from_create(CREATE, roid="R1-REP", contacts="sh8013", **WHO), "str"),
        (lambda: reseller.allows(RECORD, "info"), "reseller.InfData"),
        (lambda: reseller.check_state(RECORD, CREATE), "Command"),
        (lambda: reseller.check_delete(RECORD, linked=[], parents={}), "reseller.InfData"),
        (lambda: reseller.view(CREATE.body, "ClientY"), "reseller.Create"),
        (lambda: b_dn.bundle(b"a.org"), "bytes"),
        (lambda: b_dn.bundle("a.org", [None]), "None"),
    ],
)
def test_a_callers_mistake_is_no_result_code(call, found):
    with pytest.raises(TypeError, match=f"^got {found}; expected "):
        call()


@pytest.mark.parametrize(
    ("call", "tag", "text", "attributes"),
    [
        (
            lambda: orgext.apply(ONE, orgext.update(add={"new": "n1", "reseller": "a&b"})),
            f"{{{orgext.NAMESPACE}}}id", "a&b", {"role": "reseller"},
        ),
        (
            lambda: orgext.apply({}, orgext.update(rem={"reseller": ""})),
            f"{{{orgext.NAMESPACE}}}id", None, {"role": "reseller"},
        ),
        (
            lambda: updated(rem={"tech": "other"}),
            f"{{{reseller.NAMESPACE}}}contact", "other", {"type": "tech"},
        ),
        (
            lambda: updated({"contacts": ()}, add=["other"]),
            f"{{{reseller.NAMESPACE}}}contact", "other", {},
        ),
        (
            lambda: updated({"parents": {"child": "res1523"}}, chg=Chg(parent_id="child")),
            f"{{{reseller.NAMESPACE}}}parentId", "child", {},
        ),
        (
            lambda: updated(chg=Chg(postal_info=[ChgPostalInfo(type="loc", name="A")])),
            f"{{{reseller.NAMESPACE}}}postalInfo", None, {"type": "loc"},
        ),
        (
            lambda: reseller.check_delete("res1523", linked=["a.org"]),
            f"{{{reseller.NAMESPACE}}}id", "res1523", {},
        ),
    ],
)  # fmt: skip
def test_the_answer_echoes_the_part_that_is_wrong(call, tag, text, attributes):
    with pytest.raises(epp.EppError) as caught:
        call()
    data = epp.serialize(epp.error_response(caught.value, sv_trid="XYZ-1"))
    (node,) = etree.fromstring(data).find(".//{*}extValue/{*}value")
    assert (node.tag, node.text, dict(node.attrib)) == (tag, text, attributes)
    assert not libxml2_errors(data)
