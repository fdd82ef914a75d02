"""The reseller mapping, §3.3, §3.4, §3.6 and §4."""

from copy import deepcopy
from dataclasses import fields, is_dataclass, replace
from datetime import UTC, datetime

import pytest
from support.examples import EXAMPLES

import epp_bindings as epp
from epp_bindings import contact, domain, reseller
from epp_bindings.reseller import Addr, Chg, ChgPostalInfo, Disclose

NOW = datetime(2026, 1, 2, 3, 4, 5, tzinfo=UTC)
ZURICH = Addr(city="Zürich", cc="CH")
ADMIN, BILLING, TECH = (domain.Contact("sh8013", type=t) for t in ("admin", "billing", "tech"))
OPTIONAL = ["voice", "fax", "email", "url", "contact"]


def example(name):
    return epp.parse(EXAMPLES[f"reseller-1.0/{name}"])


@pytest.fixture
def record():
    return example("info-response-sponsor")[reseller.InfData]


def updated(record, parents=None, contacts=None, **parts):
    body = reseller.update(record.id, **parts).body
    return reseller.apply(
        record, body, client="ClientY", now=NOW, parents=parents, contacts=contacts
    )


def created(create, **known):
    return reseller.from_create(create, roid="res1523-REP", client="ClientX", now=NOW, **known)


def code_of(function, *arguments, **keywords):
    with pytest.raises(epp.EppError) as caught:
        function(*arguments, **keywords)
    return caught.value.code


def mutable_parts(value):
    if isinstance(value, list):
        inner = value
    elif is_dataclass(value):
        inner = [getattr(value, each.name) for each in fields(value)]
    else:
        return set()
    return {id(value)}.union(*map(mutable_parts, inner))


def test_the_published_create_gives_the_published_record(record):
    history = {"cl_id": "ClientX", "cr_date": NOW, "up_id": None, "up_date": None}
    create = example("create-command").body
    known = {"parents": {"1523res": None}, "contacts": {"sh8013"}}
    assert created(create, **known) == replace(record, **history)


def test_a_create_defaults_to_ok_and_stores_no_empty_value():
    create = replace(example("create-command").body, state=None, fax=contact.E164(""), url="")
    record = created(create)
    assert (record.state, record.fax, record.url) == ("ok", None, None)


@pytest.mark.parametrize("known", [{"parents": {}}, {"contacts": ()}])
def test_a_create_that_names_something_unknown_is_2303(known):
    assert code_of(created, example("create-command").body, **known) == 2303


def test_the_published_update(record):
    expected = deepcopy(record)
    expected.contact = [ADMIN, BILLING, TECH]
    expected.state = "readonly"
    expected.postal_info[0].addr.street = ["124 Example Dr.", "Suite 200"]
    expected.voice, expected.fax = contact.E164("+1.7034444444"), None
    expected.disclose = Disclose(flag=True, voice=True, email=True)
    expected.up_id, expected.up_date = "ClientZ", NOW
    update = example("update-command").body
    assert reseller.apply(record, update, client="ClientZ", now=NOW) == expected


def test_arguments_are_neither_changed_nor_shared(record):
    arguments = [record, example("create-command").body, example("update-command").body]
    before = deepcopy(arguments)
    results = [
        created(arguments[1]),
        reseller.apply(record, arguments[2], client="ClientY", now=NOW),
        reseller.view(record, "ClientY"),
        reseller.view(record, "ClientX"),
    ]
    assert code_of(updated, record, rem=[ADMIN], add=[BILLING]) == 2305
    assert arguments == before
    assert not mutable_parts(results) & mutable_parts(arguments)


@pytest.mark.parametrize("name", ["voice", "fax", "url"])
def test_an_empty_element_clears_only_its_value(record, name):
    empty = "" if name == "url" else contact.E164("")
    expected = replace(record, up_id="ClientY", up_date=NOW, **{name: None})
    assert updated(record, chg=Chg(**{name: empty})) == expected


def test_plain_values_are_replaced(record):
    values = {"email": "a@b.example", "url": "https://b.example", "parent_id": "top"}
    expected = replace(record, up_id="ClientY", up_date=NOW, **values)
    assert updated(record, {"top": None}, chg=Chg(**values)) == expected


def test_a_new_name_keeps_the_address(record):
    result = updated(record, chg=Chg(postal_info=[ChgPostalInfo(type="int", name="New")]))
    assert result.postal_info == [replace(record.postal_info[0], name="New")]


def test_an_address_is_replaced_whole(record):
    addr = Addr(street=[""], city="Bern", sp="", cc="CH")
    result = updated(record, chg=Chg(postal_info=[ChgPostalInfo(type="int", addr=addr)]))
    assert result.postal_info[0].addr == Addr(city="Bern", cc="CH")


def test_a_second_form_is_added_only_if_complete(record):
    form = ChgPostalInfo(type="loc", name="Bücher", addr=ZURICH)
    expected = [*record.postal_info, reseller.PostalInfo(type="loc", name="Bücher", addr=ZURICH)]
    assert updated(record, chg=Chg(postal_info=[form])).postal_info == expected
    for partial in (replace(form, name=None), replace(form, addr=None)):
        assert code_of(updated, record, chg=Chg(postal_info=[partial])) == 2003


def test_contacts_are_removed_before_others_are_added(record):
    new = [TECH, domain.Contact("jd1234", type="admin")]
    assert updated(record, rem=[ADMIN], add=new).contact == [BILLING, *new]


@pytest.mark.parametrize(
    ("parts", "code"),
    [
        ({"add": [ADMIN]}, 2305),
        ({"rem": [TECH]}, 2305),
        ({"rem": ["sh8013"]}, 2305),
        ({"add": [TECH, "jd1234"]}, 2306),
        ({"add": ["jd1234"], "contacts": {"sh8013"}}, 2303),
        ({"chg": Chg(parent_id="absent"), "parents": {}}, 2303),
        ({"chg": Chg(parent_id="child"), "parents": {"child": "res1523"}}, 2305),
    ],
)
def test_refused_updates(record, parts, code):
    assert code_of(updated, record, **parts) == code


def test_an_extended_update_with_no_parts_only_stamps_the_record(record):
    result = reseller.apply(record, reseller.Update(id=record.id), client="ClientY", now=NOW)
    assert result == replace(record, up_id="ClientY", up_date=NOW)


def test_mistakes_of_the_caller_are_caught(record):
    with pytest.raises(ValueError, match="another"):
        reseller.apply(record, reseller.Update(id="another"), client="ClientY", now=NOW)
    naive = NOW.replace(tzinfo=None)
    with pytest.raises(epp.InvalidFrame, match="naive"):
        reseller.apply(record, reseller.Update(id=record.id), client="ClientY", now=naive)


@pytest.mark.parametrize("length", [1, 2, 3, 5000])
def test_a_loop_of_any_length_is_2305(length):
    parents = {f"r{n}": f"r{n - 1}" if n else None for n in range(length)}
    assert code_of(reseller.check_parent, "r0", f"r{length - 1}", parents) == 2305
    reseller.check_parent("new", f"r{length - 1}", parents)


def test_a_loop_that_the_store_already_has_is_refused_too():
    assert code_of(reseller.check_parent, "new", "a", {"a": "b", "b": "a"}) == 2305


@pytest.mark.parametrize(
    ("verb", "op", "states"),
    [
        *((verb, None, ["ok", "readonly"]) for verb in ("check", "info")),
        ("transfer", "query", ["ok", "readonly"]),
        *((verb, None, ["ok"]) for verb in ("create", "delete", "renew", "update", "transfer")),
        *(("transfer", op, ["ok"]) for op in ("request", "approve", "reject", "cancel")),
    ],
)
def test_what_each_state_allows(record, verb, op, states):
    for record.state in ("ok", "readonly", "terminated"):
        assert reseller.allows(record.state, verb, op) is (record.state in states)
        if record.state in states:
            reseller.check_state(record, verb, op)
        else:
            assert code_of(reseller.check_state, record, verb, op) == 2304


def test_only_a_reseller_with_no_associations_is_deleted():
    parents = {"top": None, "leaf": "top"}
    reseller.check_delete("leaf", linked=(name for name in ()), parents=parents)
    assert code_of(reseller.check_delete, "leaf", linked=iter(["example.com"])) == 2305
    assert code_of(reseller.check_delete, "top", linked=[], parents=parents) == 2305


def test_the_published_views(record):
    assert reseller.view(record, "ClientY") == record
    published = example("info-response-non-sponsor")[reseller.InfData]
    assert reseller.view(record, "ClientX") == published


@pytest.mark.parametrize("item", OPTIONAL)
@pytest.mark.parametrize("flag", [False, True])
def test_disclose_is_an_exception_to_the_policy(record, item, flag):
    record.disclose = Disclose(flag=flag, **{item: True})
    for withheld in ([], OPTIONAL):
        shown = reseller.view(record, "ClientX", withheld=withheld)
        expected = {name: flag if name == item else not withheld for name in OPTIONAL}
        assert {name: bool(getattr(shown, name)) for name in OPTIONAL} == expected
        assert shown.disclose is None


def test_a_hidden_name_or_address_leaves_a_valid_element(record):
    record.postal_info.append(reseller.PostalInfo(type="loc", name="Bücher", addr=ZURICH))
    forms = {"name": [contact.IntLoc(type="loc")], "addr": [contact.IntLoc(type="int")]}
    record.disclose = Disclose(flag=False, **forms)
    shown = reseller.view(record, "ClientX")
    assert [(form.name, form.addr) for form in shown.postal_info] == [
        ("Example Reseller Inc.", Addr(city="REDACTED", cc="XX")),
        ("REDACTED", ZURICH),
    ]
    assert epp.validate(shown) == []


def test_a_policy_is_never_misread(record):
    record.disclose = None
    assert reseller.view(record, "ClientX", withheld="email").email is None
    with pytest.raises(ValueError, match="'e-mail'"):
        reseller.view(record, "ClientX", withheld=["e-mail"])
