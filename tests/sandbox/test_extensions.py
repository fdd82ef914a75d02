"""orgext (RFC 8544 §4.2.5) and coa on domains."""

from support.examples import EXAMPLES

from epp_bindings import coa, domain, orgext

NAME = "one.example"
RESELLER = {"reseller": "reseller1523"}
PROXY = {"privacyproxy": "proxy2935"}


def update(*extensions, **parts):
    return domain.update(NAME, extensions=extensions, **parts)


def roles(client, name=NAME):
    return {org.role: org.value for org in client.info(name)[orgext.InfData].id}


def attributes(client):
    data = client.info().get(coa.InfData)
    return data and {each.key: each.value for each in data.attr}


def test_organizations_are_added_changed_and_removed(sponsor):
    sponsor.create_reseller("res1523")
    sponsor.create(extensions=[orgext.create(RESELLER)])
    assert roles(sponsor) == RESELLER
    sponsor.ok(update(orgext.update(add=PROXY, chg={"reseller": "res1523"})))
    assert roles(sponsor) == {"reseller": "res1523", **PROXY}
    sponsor.ok(update(orgext.update(rem={"reseller": "", **PROXY})))
    assert roles(sponsor) == {}


def test_the_specification_s_own_frames_work(wire, sponsor):
    wire.login()
    for step, expected in [
        ("create-two-orgs", RESELLER | PROXY),
        ("update-chg-two", RESELLER | PROXY),
        ("update-rem-one", PROXY),
        ("update-add-one", RESELLER | PROXY),
        ("update-rem-two", {}),
        ("update-add-two", RESELLER | PROXY),
    ]:
        assert wire.send(EXAMPLES[f"orgext-1.0/{step}-command"]).code == 1000
        assert roles(sponsor, "example.com") == expected


def test_a_failing_extension_undoes_the_whole_update(sponsor):
    sponsor.create(extensions=[orgext.create(RESELLER), coa.create({"KEY1": "value1"})])
    before = sponsor.snapshot()
    for code, parts in [
        (2305, {"add": PROXY | RESELLER}),
        (2305, {"rem": PROXY}),
        (2305, {"chg": PROXY}),
        (2305, {"rem": {"reseller": "proxy2935"}}),
        (2303, {"add": {"privacyproxy": "nobody"}}),
        (2303, {"chg": {"reseller": "nobody"}}),
    ]:
        extensions = coa.update(put={"KEY1": "changed"}), orgext.update(**parts)
        assert sponsor.code(update(*extensions, chg=domain.Chg(registrant="jd1234"))) == code
        assert sponsor.snapshot() == before


def test_a_failing_extension_creates_nothing(sponsor):
    unknown = orgext.create({"reseller": "nobody"})
    assert sponsor.code(domain.create("one.ngo", auth_info="2fooBAR", extensions=[unknown])) == 2303
    assert [sponsor.code(domain.info(name)) for name in ("one.ngo", "one.ong")] == [2303, 2303]


def test_attributes_are_removed_and_then_put(sponsor):
    first = {"KEY1": "value1", "KEY2": "<实例> & ]]>", "KEY3": "value3"}
    sponsor.create(extensions=[coa.create(first)])
    assert attributes(sponsor) == first
    sponsor.ok(update(coa.update(rem=["KEY1", "KEY2"], put={"KEY1": "again", "KEY3": "new"})))
    assert attributes(sponsor) == {"KEY1": "again", "KEY3": "new"}
    sponsor.ok(update(coa.update(rem=["KEY1", "KEY3"])))
    assert attributes(sponsor) is None
