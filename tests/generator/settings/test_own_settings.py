"""One project that uses every setting, and one that has edited a core schema."""

import shutil
from pathlib import Path

import black
import pytest
from support.examples import XSD, edited
from support.packages import build_package, complaints, write_files

from epp_gen.bind import bind
from epp_gen.load import load
from epp_gen.lower import lower
from epp_gen.options import Options
from epp_gen.pipeline import generate
from epp_gen.settings import read_settings

SHOP = Path(__file__).with_name("shop.xsd")


def rule(id, type, check, more=""):
    lines = f'id = "{id}"\ntype = "{type}"\ncheck = "{check}"\ncode = 2306\nsource = "Terms §1"'
    return f"[[rule]]\n{lines}\n{more}\n"


CHECKS = '''"""The shop's own checks."""

from .. import domain


def in_years(period: domain.Period) -> str | None:
    return None if period.unit == "y" else "the period is in months"


def at_most(count: int, *, most: int) -> str | None:
    return f"{count} is over {most}" if count > most else None


def digits(text: str) -> str | None:
    return None if text.isdigit() else f"{text} is not a number"


def absent(value: object) -> str | None:
    return f"{value} is there" if value else None
'''
PROJECT = {
    "checks.py": CHECKS,
    "shop.toml": (
        'module = "store"\nkind = "extension"\ndisable = ["host-address"]\n'
        'secrets = ["orderType.pin", "cardType.number"]\n'
        '[verbs]\ncreate = ["create", "transfer"]\ngift = ["renew"]\n'
    )
    + rule(
        "shop-count",
        "itemType",
        "checks.py:at_most",
        'each = "count"\nargs = { most = 9 }\nsays = \'Order few, """or\\none""".\'',
    )
    + rule("shop-tag", "create", "checks.py:digits", 'each = ["item.tag", "item.part.code"]')
    + rule("shop-pin", "orderType", "checks.py:digits", 'each = ["pin", "card.number"]')
    + rule("shop-pins", "orderType", "checks.py:absent", 'fields = "pin"')
    + rule("shop-parts", "itemType", "unique", 'fields = "part.code"')
    + rule("shop-times", "orderType", "utc", 'each = "*"'),
    "domain-1.0.toml": rule(
        "domain-name", "sNameType", "host_name", 'each = "name"\nargs = { u_labels = true }'
    )
    + rule("acme-years", "periodType", "checks.py:in_years")
    + rule("acme-period", "periodType", "checks.py:at_most", 'each = "value"\nargs = { most = 5 }'),
}


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    home = tmp_path_factory.mktemp("project")
    shutil.copy(SHOP, write_files(home / "xsd", PROJECT))
    return build_package(home / "xsd", home, disable_rules=("epp-poll-ack-id",))


def order(content, name="create", attributes=""):
    xmlns = 'xmlns="urn:example:shop-1.0" xmlns:i="http://www.w3.org/2001/XMLSchema-instance"'
    return f"<{name} {xmlns} {attributes}>{content}</{name}>"


def item(content="", count=1):
    return f"<item><count>{count}</count>{content}</item>"


def broken(project, xml):
    """Each broken rule, with its path without the root and the prefixes."""
    problems = project.validate(xml)
    assert {p.path for p in project.validate(project.parse(xml))} == {p.path for p in problems}
    return [(p.rule, p.path.replace("shop:", "").split("/", 2)[-1]) for p in problems]


def test_an_own_rule_runs_in_a_builder_and_shows_in_the_docstring(project):
    store = project.store
    with pytest.raises(project.InvalidFrame) as caught:
        store.create([store.Item(count=9), store.Item(count=10)])
    (problem,) = caught.value.problems
    assert (problem.rule, problem.code, problem.source) == ("shop-count", 2306, "Terms §1")
    assert problem.path == "/shop:create/shop:item[2]/shop:count"
    assert problem.found == "10 is over 9"
    assert 'Order few, """or\\none""". (Terms §1; `shop-count`, 2306)' in store.Item.__doc__


def test_each_follows_a_path_through_lists_and_past_nil(project):
    parts = '<part i:nil="true"/><part><code>1</code></part><part><code>x</code></part>'
    xml = order(item("<tag>1</tag>") + item(f"<tag>2</tag><tag>x</tag>{parts}"))
    assert broken(project, xml) == [
        ("shop-tag", "item[2]/tag[2]"),
        ("shop-tag", "item[2]/part[3]/code"),
    ]


def test_fields_follows_a_path_past_nil(project):
    parts = '<part i:nil="true"/><part><code>1</code></part>'
    assert broken(project, order(item(parts))) == []
    assert broken(project, order(item(parts * 2))) == [("shop-parts", "item")]


@pytest.mark.parametrize(("name", "attributes"), [("gift", ""), ("create", 'i:type="giftType"')])
def test_a_rule_applies_to_a_derived_type(project, name, attributes):
    xml = order(item() + "<due>2025-01-01T00:00:00</due><to>me</to>", name, attributes)
    assert broken(project, xml) == [("shop-times", "due")]


def test_a_marked_secret_shows_nowhere(project):
    xml = order(f'{item()}<pin>hushA</pin><card number="hushB"/>')
    problems = project.validate(xml)
    assert [problem.rule for problem in problems] == ["shop-pin", "shop-pin", "shop-pins"]
    answer = project.error_response(project.InvalidFrame(problems), sv_trid="XYZ-1")
    shown = (problems, project.parse(xml), project.redact(xml), project.serialize(answer))
    assert "hush" not in repr(shown)


def test_verbs_widen_and_narrow(project):
    domain, store = project.domain, project.store
    create = store.create([store.Item(count=1)])
    assert domain.transfer("a.org", op="query", extensions=[create])[store.Create] == create
    for extension in (create, store.Gift(item=create.item, to="me")):
        with pytest.raises(project.InvalidFrame, match="does not go with <delete>"):
            domain.delete("a.org", extensions=[extension])


def test_rules_are_disabled_by_id(project):
    assert project.validate(project.host.create("ns.a.org", addr=["not an address"])) == []
    assert project.poll("ack").op == "ack"
    with pytest.raises(project.InvalidFrame, match="contains '_'"):
        project.host.create("n_s.a.org")


def test_a_core_schema_takes_new_rules_and_replacements_without_being_copied(project):
    assert project.domain.delete("straße.de").body.name == "straße.de"
    with pytest.raises(project.InvalidFrame, match=r"Terms §1"):
        project.domain.delete("a_b.de")
    xml = edited("domain-1.0/create-command", '"y">2', '"m">6')
    assert [problem.rule for problem in project.validate(xml)] == ["acme-years", "acme-period"]


@pytest.mark.parametrize("tool", ["mypy", "ruff"])
def test_the_package_is_clean(project, tool):
    assert complaints(tool, project) == ""


def test_the_calls_are_laid_out_as_black_would(project):
    source = (Path(project.__file__).parent / "_codec" / "store.py").read_text(encoding="utf-8")
    assert black.format_str(source, mode=black.Mode(line_length=100)) == source


def bound(folder):
    schemas, warnings = load(folder), []
    package = bind(lower(schemas), read_settings(folder, schemas, (), warnings), ())
    return package, [str(warning) for warning in warnings]


@pytest.mark.parametrize("kind", ["object", "extension"])
def test_the_kind_can_be_stated_in_a_file_of_any_name(tmp_path, kind):
    settings = f'namespace = "urn:example:shop-1.0"\nkind = "{kind}"'
    shutil.copy(SHOP, write_files(tmp_path, {"mine.toml": settings}))
    assert bound(tmp_path)[0].kinds["urn:example:shop-1.0"] == kind


def test_settings_of_no_schema_are_a_warning(tmp_path):
    shutil.copy(SHOP, write_files(tmp_path, {"shopp.toml": 'kind = "object"'}))
    (warning,) = bound(tmp_path)[1]
    assert "shopp.toml: these settings belong to no schema" in warning
    assert warning.endswith("Did you mean shop.toml?")


@pytest.mark.parametrize("with_copied_settings", [False, True])
def test_an_edited_core_schema_keeps_the_rules_that_still_fit(tmp_path, with_copied_settings):
    schema = (XSD / "host-1.0.xsd").read_text(encoding="utf-8")
    schema = schema.replace('name="ip"', 'name="family"').replace("panDataType", "doneType")
    folder = write_files(tmp_path / "xsd", {"host-1.0.xsd": schema})
    if with_copied_settings:
        shutil.copy(XSD / "host-1.0.toml", folder)
    gone = "on panDataType, since the schema has no complex type or element panDataType"
    expected = [
        f"host: the rule host-name {gone}",
        "host: the rule host-address, since addrType has no field ip",
        f"host: the rule host-utc-times {gone}",
        "host: a plain form of addrType, since addrType has no field ip",
    ]
    if with_copied_settings:
        assert bound(folder)[0].left_out == expected
        return
    build = generate(Options(folder))
    assert list(build.left_out) == expected
    assert [module.rules for module in build.modules if module.module == "host"] == [5]
    assert ":= host_name(obj.name)" in build.files["_codec/host.py"]
    assert "ip_address" not in build.files["_codec/host.py"]


def test_a_copied_rule_with_other_wording_still_counts_as_bundled(tmp_path):
    schema = (XSD / "host-1.0.xsd").read_text(encoding="utf-8").replace('"ip"', '"family"')
    settings = (XSD / "host-1.0.toml").read_text(encoding="utf-8").replace('says = "', 'says = "X ')
    files = {"host-1.0.xsd": schema, "host-1.0.toml": settings}
    package = bound(write_files(tmp_path, files))[0]
    assert "host: the rule host-address, since addrType has no field ip" in package.left_out
    rules = package.rules_in("urn:ietf:params:xml:ns:host-1.0")
    assert {each.rule.says[:2] for each in rules} == {"X "}
