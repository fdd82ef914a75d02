"""The prose rules of orgext, reseller, b-dn and coa."""

import re
import tomllib
from datetime import UTC, datetime

import pytest
from support.examples import EXAMPLES, INVALID, OF_EXTENSIONS, XSD, edited

import epp_bindings as epp
from epp_bindings import b_dn, coa, contact, domain, host, orgext, reseller

CREATE, UPDATE = "reseller-1.0/create-command", "reseller-1.0/update-command"
INFO = "reseller-1.0/info-response-sponsor"
BUNDLE, B_CREATE = "b-dn/info-response", "b-dn/create-command"
SIMPLIFIED, TRADITIONAL = "&#x5B9E;&#x4F8B;", "&#x5BE6;&#x4F8B;"


def inside(example, tag, content):
    """An example in which the first element of this name has other content."""
    text, count = re.subn(
        rf"(<{tag}\b[^>]*>).*?(</{tag}>)",
        lambda found: found[1] + content + found[2],
        EXAMPLES[example].decode(),
        count=1,
        flags=re.DOTALL,
    )
    assert count
    return text


def second_form(example, form):
    end = "</reseller:postalInfo>"
    place = "<reseller:city>Bern</reseller:city><reseller:cc>CH</reseller:cc>"
    content = f"<reseller:name>A</reseller:name><reseller:addr>{place}</reseller:addr>"
    return edited(example, end, f'{end}<reseller:postalInfo type="{form}">{content}{end}')


def one_role_twice(example):
    return edited(f"orgext-1.0/{example}", "privacyproxy", "reseller")


def on(command, extension):
    command.extension = epp.epp.ExtAny(any=[extension])
    return epp.serialize(command)


def contact_created_with(extension):
    reply = epp.response(contact.CreData(id="sh8013", cr_date=datetime.now(UTC)), sv_trid="XYZ")
    return on(reply, extension)


VIOLATIONS = {
    ("orgext-unique-roles", 2306): [
        (one_role_twice("create-two-orgs-command"), "orgext:create"),
        (one_role_twice("update-add-two-command"), "orgext:add"),
        (one_role_twice("update-rem-two-command"), "orgext:rem"),
        (one_role_twice("update-chg-two-command"), "orgext:chg"),
        (one_role_twice("info-response-two-orgs"), "orgext:infData"),
    ],
    ("orgext-update-changes", 2003): [
        (inside("orgext-1.0/update-add-one-command", "orgext:update", ""), "orgext:update"),
    ],
    ("orgext-add-id", 2003): [
        (edited("orgext-1.0/update-add-two-command", "proxy2935", " "), "orgext:id[2]"),
    ],
    ("orgext-id", 2003): [
        (edited("orgext-1.0/create-one-org-command", "reseller1523", ""), "orgext:id"),
        (edited("orgext-1.0/update-chg-one-command", "reseller1523", ""), "orgext:id"),
    ],
    ("coa-update-changes", 2003): [
        (inside("coa-1.0/update-put-command", "coa:update", ""), "coa:update"),
    ],
    ("reseller-int-ascii", 2005): [
        (inside(example, f"reseller:{tag}", "Zü"), "reseller:postalInfo")
        for example in (CREATE, UPDATE, INFO)
        for tag in ("name", "street", "city", "sp", "pc", "cc")
        if (example, tag) != (UPDATE, "name")
    ],
    ("reseller-postal-forms", 2306): [
        (second_form(CREATE, "int"), "reseller:create"),
        (second_form(UPDATE, "int"), "reseller:chg"),
        (second_form(INFO, "int"), "reseller:infData"),
    ],
    ("reseller-update-changes", 2003): [
        (inside(UPDATE, "reseller:update", f"<reseller:id>res1</reseller:id>{rest}"), ":update")
        for rest in ("", "<reseller:add/><reseller:rem/>")
    ],
    ("reseller-chg-items", 2003): [(inside(UPDATE, "reseller:chg", ""), "reseller:chg")],
    ("reseller-disclose-items", 2003): [
        (inside(example, "reseller:disclose", ""), "reseller:disclose")
        for example in (CREATE, UPDATE, INFO)
    ],
    ("reseller-own-parent", 2305): [
        (edited(CREATE, "1523res", "res1523"), "reseller:parentId"),
        (edited(INFO, "1523res", "res1523"), "reseller:parentId"),
        (inside(UPDATE, "reseller:chg", "<reseller:parentId>res1523</reseller:parentId>"), "Id"),
    ],
    ("reseller-utc-times", 2005): [
        (edited("reseller-1.0/create-response", ".0Z", ".0"), "reseller:crDate"),
        (edited(INFO, "09:00:00.0Z", "09:00:00.0+00:00"), "reseller:upDate"),
    ],
    ("b-dn-name", 2005): [
        (inside(BUNDLE, "b-dn:rdn", "实例.example"), "b-dn:rdn"),
        (inside(BUNDLE, "b-dn:bdn", "xn--a.example"), "b-dn:bdn"),
        (inside(BUNDLE, "b-dn:bdn", "XN--N3H.example"), "b-dn:bdn"),
        (epp.serialize(b_dn.Create(rdn=b_dn.Rdn("a_b.example"))), "b-dn:rdn"),
    ],
    ("b-dn-u-label", 2005): [
        (edited(BUNDLE, TRADITIONAL, SIMPLIFIED), "b-dn:bdn/@uLabel"),
        (edited(B_CREATE, SIMPLIFIED, "xn--fsq270a"), "b-dn:rdn/@uLabel"),
        (edited(B_CREATE, f"{SIMPLIFIED}.example", SIMPLIFIED), "b-dn:rdn/@uLabel"),
        (epp.serialize(b_dn.Create(rdn=b_dn.Rdn("fass.de", u_label="faß.de"))), "@uLabel"),
        (epp.serialize(b_dn.Create(rdn=b_dn.Rdn("k.de", u_label="\u212a.de"))), "@uLabel"),
    ],
    ("b-dn-create-rdn", 2306): [
        (inside(B_CREATE, "domain:name", "xn--fsqz41a.example"), "b-dn:rdn"),
    ],
    ("b-dn-domains-only", 2103): [
        (on(host.create("ns1.example.com"), b_dn.create("ns1.example.com")), "b-dn:create"),
        (on(epp.parse(EXAMPLES[CREATE]), b_dn.create()), "b-dn:create"),
        (contact_created_with(b_dn.CreData(bundle=b_dn.bundle("a.ngo"))), "b-dn:creData"),
    ],
}
CASES = [
    pytest.param(rule, code, frame, place, id=rule)
    for (rule, code), frames in VIOLATIONS.items()
    for frame, place in frames
]


@pytest.mark.parametrize(("rule", "code", "frame", "place"), CASES)
def test_a_violation_is_one_problem_that_the_schema_misses(rule, code, frame, place):
    assert epp.validate(frame, rules=False) == []
    for given in (frame, epp.parse(frame)):
        (problem,) = epp.validate(given)
        assert (problem.rule, problem.code) == (rule, code)
        assert problem.path.endswith(place)
        assert "§" in problem.source


def test_every_rule_has_a_violation():
    files = ("orgext-1.0", "reseller-1.0", "b-dn", "coa-1.0")
    settings = (tomllib.loads((XSD / f"{name}.toml").read_text("utf-8")) for name in files)
    assert {rule["id"] for each in settings for rule in each["rule"]} == {r for r, _ in VIOLATIONS}


@pytest.mark.parametrize("name", [name for name in OF_EXTENSIONS if name != INVALID])
def test_the_published_examples_pass(name):
    assert epp.validate(EXAMPLES[name]) == []


@pytest.mark.parametrize(
    "frame",
    [
        edited("orgext-1.0/create-one-org-command", '"reseller"', '"a-role-of-our-own"'),
        edited(CREATE, '"int"', '"loc"', "Dulles", "Zürich"),
        second_form(CREATE, "loc"),
        inside(UPDATE, "reseller:chg", "<reseller:fax/>"),
        inside(UPDATE, "reseller:chg", "<reseller:url/>"),
        inside(UPDATE, "reseller:disclose", '<reseller:name type="int"/>'),
        inside(B_CREATE, "domain:name", "XN--FSQ270A.Example"),
        edited(B_CREATE, f"{SIMPLIFIED}.example", f"{SIMPLIFIED}.EXAMPLE"),
        inside(B_CREATE, "b-dn:create", ""),
        b_dn.Create(rdn=b_dn.Rdn("xn--fa-hia.de", u_label="faß.de")),
        b_dn.Create(rdn=b_dn.Rdn("ab--c.ngo", u_label="ab--c.ngo")),
    ],
    ids=lambda _: "",
)
def test_near_misses_pass(frame):
    assert epp.validate(frame) == []


def test_an_extended_reseller_update_may_have_no_parts():
    command = reseller.update("res1523", extensions=[coa.update(rem=["KEY1"])])
    assert epp.parse_command(epp.serialize(command)) == command


@pytest.mark.parametrize(
    ("rule", "build"),
    [
        ("orgext-update-changes", orgext.update),
        ("orgext-add-id", lambda: orgext.update(add={"reseller": ""})),
        ("coa-update-changes", lambda: coa.update(put={}, rem=[])),
        ("reseller-update-changes", lambda: reseller.update("res1523")),
        ("b-dn-name", lambda: b_dn.create("实例.example")),
        (
            "b-dn-create-rdn",
            lambda: domain.create("a.ngo", auth_info="2fooBAR", extensions=[b_dn.create("a.ong")]),
        ),
    ],
)
def test_builders_apply_the_rules(rule, build):
    with pytest.raises(epp.InvalidFrame) as caught:
        build()
    assert [problem.rule for problem in caught.value.problems] == [rule]


@pytest.mark.parametrize("name", OF_EXTENSIONS)
def test_rules_handle_a_frame_with_any_one_part_missing_or_damaged(name):
    text = EXAMPLES[name].decode()
    for part in re.finditer(
        r'(?<=>)\s*[^<\s][^<]*|<[\w:-]+[^<>]*>[^<]*</[^>]+>| \w+="[^"]*"', text
    ):
        for other in ("", "ü" * 300):
            frame = text[: part.start()] + other + text[part.end() :]
            of_the_schema = [each for each in epp.validate(frame) if each.rule is None]
            assert of_the_schema == epp.validate(frame, rules=False)
