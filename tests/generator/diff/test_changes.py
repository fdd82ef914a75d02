"""What `diff` says of each kind of change, and whether it marks it as breaking."""

import itertools
import json
import random

import pytest
from lxml import etree
from support.packages import write_files
from support.running import cli, write
from support.schemas import schema

from epp_gen.diff import compare
from epp_gen.load import load
from epp_gen.options import Options
from epp_gen.pipeline import plan

__all__ = ["cli"]


@pytest.fixture
def changes(tmp_path):
    """The lines for two schemas, or two dicts of files. `!` marks those that are breaking."""
    numbers = itertools.count()

    def package(files):
        files = {"t.xsd": schema(files)} if isinstance(files, str) else files
        folder = write_files(tmp_path / str(next(numbers)), files)
        return plan(load(folder), Options(folder))[0]

    def run(old, new):
        found = compare(package(old), package(new))
        return [f"{'!' * each.breaking}{each.name}: {each.change}" for each in found]

    return run


def child(name, more="", kind="token"):
    return f'<element name="{name}" type="{kind}" {more}/>'


def holder(*children, group="sequence", attributes="", name="create"):
    content = f"<{group}>{''.join(children)}</{group}>{attributes}"
    return f'<element name="{name}"><complexType>{content}</complexType></element>'


def restriction(words):
    base, *facets = words.split()
    pairs = (facet.partition("=") for facet in facets)
    inner = "".join(f'<{name} value="{value}"/>' for name, _, value in pairs)
    return f'<restriction base="{base}">{inner}</restriction>'


def valued(words):
    return holder(f'<element name="v"><simpleType>{restriction(words)}</simpleType></element>')


A, B, OPTIONAL = child("a"), child("b"), 'minOccurs="0"'


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("token maxLength=9", "token maxLength=5", ["!maxLength is now 5 (was 9)"]),
        ("token maxLength=5", "token maxLength=9", ["maxLength is now 9 (was 5)"]),
        ("token", "token minLength=2", ["!minLength 2 added"]),
        ("token minLength=2", "token", ["minLength 2 removed"]),
        ("token length=2", "token minLength=2 maxLength=2", []),
        (
            "decimal fractionDigits=2",
            "decimal fractionDigits=0",
            ["!fractionDigits is now 0 (was 2)"],
        ),
        ("int maxInclusive=10", "int maxInclusive=9", ["!now at most 9 (was at most 10)"]),
        ("int maxInclusive=9", "int maxExclusive=10", []),
        ("decimal minInclusive=1", "decimal minExclusive=1", ["!now above 1 (was at least 1)"]),
        ("decimal minInclusive=1", "decimal minInclusive=1.0", []),
        ("date minInclusive=2020-01-02", "date", ["no longer has to be at least 2020-01-02"]),
        ("int", "long", ["the type is now long (was int)"]),
        ("int", "unsignedInt", ["!the type is now unsignedInt (was int)"]),
        ("date", "dateTime", ["!the type is now dateTime (was date)"]),
        ("NCName", "token", ["the type is now token (was NCName)"]),
        ("token maxLength=3", "string maxLength=3", ["!the type is now string (was token)"]),
        ("token pattern=a+", "token pattern=a", ["!the pattern is now a (was a+)"]),
        ("token pattern=a", "token pattern=a pattern=b", ["the pattern is now a|b (was a)"]),
        ("token", "token enumeration=x", ["!now limited to 'x'"]),
        ("int enumeration=1", "int enumeration=01", []),
        (
            "token enumeration=x enumeration=y",
            "token enumeration=z enumeration=x",
            ["!no longer allows 'y'", "now also allows 'z'"],
        ),
    ],
)
def test_a_value(changes, old, new, expected):
    found = changes(valued(old), valued(new))
    assert [line.replace("t.Create.v: ", "") for line in found] == expected


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        (holder(A), holder(A), []),
        (holder(A), holder(A, child("b", OPTIONAL)), ["t.Create.b: field added"]),
        (holder(A), holder(A, B), ["!t.Create.b: required field added"]),
        (holder(A, B), holder(A), ["!t.Create.b: field removed"]),
        (holder(child("a", OPTIONAL)), holder(A), ["!t.Create.a: now required"]),
        (holder(A), holder(child("a", OPTIONAL)), ["t.Create.a: now optional"]),
        (
            holder(A, name="infData"),
            holder(child("a", OPTIONAL), name="infData"),
            ["!t.InfData.a: now optional, so a response may leave it out"],
        ),
        (holder(A), holder(child("a", 'maxOccurs="2"')), ["!t.Create.a: now a list"]),
        (
            holder(child("a", 'maxOccurs="unbounded"')),
            holder(child("a", 'maxOccurs="13"')),
            ["!t.Create.a: now at most 13 items (was any number)"],
        ),
        (
            holder(child("a", 'maxOccurs="2147483647"')),
            holder(child("a", 'maxOccurs="4294967295"'), child("b", OPTIONAL)),
            [
                "t.Create.a: now at most 4294967295 items (was 2147483647)",
                "t.Create.b: field added",
            ],
        ),
        (
            holder(child("c"), A, B),
            holder(child("c"), B, A),
            ["!t.Create: no longer allows the children c, a, b"],
        ),
        (holder(A, B), holder(A, B, group="all"), ["t.Create: now also allows the children b, a"]),
        (
            holder(child("a", OPTIONAL), child("b", OPTIONAL)),
            holder(A, B, group="choice"),
            ["!t.Create: no longer allows empty content"],
        ),
        (
            holder(A),
            holder(child("b", OPTIONAL), A),
            ["t.Create.b: field added", "!t.create(): the positional argument is now b (was a)"],
        ),
        (
            holder(child("hostName")),
            holder(child("host-name")),
            ["!t.Create.host_name: its name in XML is now host-name (was hostName)"],
        ),
        (
            holder(attributes='<attribute name="u" default="y"/>'),
            holder(attributes='<attribute name="u" default="m"/>'),
            ["!t.Create.u: the default is now 'm' (was 'y')"],
        ),
        (holder(child("a", 'nillable="true"')), holder(A), ["!t.Create.a: no longer nillable"]),
        (
            holder('<any processContents="lax"/>'),
            holder('<any namespace="##other"/>'),
            [
                "!t.Create.any: processContents is now strict (was lax)",
                "!t.Create.any: no longer allows names in no namespace",
                "!t.Create.any: no longer allows names in urn:example:t-1.0",
            ],
        ),
        (
            holder(A),
            holder(A, name="update"),
            [
                "!t.Create: class removed",
                "t.Update: class added",
                "!t.create(): builder removed",
                "t.update(): builder added",
            ],
        ),
    ],
)
def test_a_class(changes, old, new, expected):
    assert changes(old, new) == expected


def test_a_renamed_type_is_followed_and_reported_once(changes):
    def version(name, more):
        declared = (
            f'<complexType name="{name}"><sequence>{child("a", more)}</sequence></complexType>'
        )
        return declared + holder(child("x", kind=f"t:{name}"), child("y", kind=f"t:{name}"))

    assert changes(version("oldType", OPTIONAL), version("newType", "")) == [
        "!t.New: renamed from Old",
        "!t.New.a: now required",
    ]


def test_an_optional_field_that_ends_a_plain_form_is_breaking(changes):
    def version(*children):
        content = (
            f'<complexType name="noteType"><sequence>{"".join(children)}</sequence></complexType>'
        )
        return content + holder(child("note", 'maxOccurs="9"', "t:noteType"))

    assert changes(version(A), version(A, child("b", OPTIONAL))) == [
        "!t.Note: a plain value no longer stands for its a",
        "t.Note.b: field added",
    ]
    assert changes(version(A, B), version(A, B, child("c", OPTIONAL))) == [
        "!t.Note: a dict of a to b no longer stands for a list of it",
        "t.Note.c: field added",
    ]


def test_a_plain_value_that_gets_another_unit_is_breaking(changes):
    size = (
        '<complexType name="sizeType"><simpleContent><extension base="int">'
        '<attribute name="unit" type="token" use="required"/></extension></simpleContent></complexType>'
    )

    def version(unit):
        form = f'[[plain]]\ntype = "sizeType"\nfield = "value"\nset = {{ unit = "{unit}" }}\n'
        return {"t.xsd": schema(size + holder(child("size", kind="t:sizeType"))), "t.toml": form}

    assert changes(version("y"), version("m")) == [
        "!t.Size: what a plain value sets is now unit='m' (was unit='y')"
    ]


def test_global_attributes(changes):
    def version(other, length):
        limited = f"<simpleType>{restriction(f'token maxLength={length}')}</simpleType>"
        attributes = f'<attribute name="tag">{limited}</attribute><attribute name="{other}"/>'
        return attributes + holder(A, attributes="<anyAttribute/>")

    assert changes(version("old", 9), version("new", 5)) == [
        "!t.@tag: maxLength is now 5 (was 9)",
        "!t.@old: global attribute removed",
        "t.@new: global attribute added",
    ]


def test_an_enumeration_and_a_base_class_report_for_their_users(changes):
    def version(values, more):
        return (
            f'<simpleType name="unitType">{restriction(values)}</simpleType><complexType name="m">'
            f'<sequence>{child("u", more, "t:unitType")}</sequence></complexType>'
            '<element name="create" type="t:m"/><element name="renew" type="t:m"/>'
        )

    old = version("token enumeration=y enumeration=m", OPTIONAL)
    assert changes(old, version("token enumeration=y", "")) == [
        "!t.M.u: now required",
        "!t.Unit: no longer allows 'm'",
    ]


def versioned(version, body=None):
    return {f"fee-{version}.xsd": schema(body or holder(A), "fee", f"urn:example:fee-{version}")}


def test_two_versions_of_a_namespace_are_paired(changes):
    assert changes(versioned("0.9"), versioned("0.10", holder(A, child("b", OPTIONAL)))) == [
        "!fee: the namespace is now urn:example:fee-0.10 (was urn:example:fee-0.9)",
        "fee.Create.b: field added",
    ]


def test_a_version_beside_the_old_one_renames_it_unless_it_is_pinned(changes):
    old, both = versioned("0.6"), versioned("0.6") | versioned("1.0")
    added = "fee_1_0: module added (urn:example:fee-1.0)"
    assert changes(old, both) == ["!fee_0_6: renamed from fee", added]
    assert changes(old, both | {"fee-0.6.toml": 'module = "fee"'}) == [
        "example_fee: module added (urn:example:fee-1.0)"
    ]


def test_settings_and_rules(changes):
    def version(settings):
        check = "def short(text: str, *, most: int) -> str | None:\n    return None\n"
        return {"t.xsd": schema(holder(A)), "t.toml": settings, "own.py": check}

    def rule(most, says="Keep it short."):
        return version(
            '[[rule]]\nid = "t-short"\ntype = "create"\ncheck = "own.py:short"\neach = "a"\n'
            f'args = {{ most = {most} }}\ncode = 2306\nsource = "The manual"\nsays = "{says}"\n'
        )

    assert changes(version(""), rule(9)) == ["!t: rule t-short added: Keep it short."]
    assert changes(rule(9), version("")) == ["t: rule t-short removed"]
    assert changes(rule(9), rule(5)) == ["!t: in rule t-short, most is now 5 (was 9)"]
    assert changes(rule(9), rule(9, "Other words.")) == []
    assert changes(version(""), version('kind = "object"')) == [
        "!t: the kind is now object (was extension)"
    ]


def test_a_change_of_content_that_loses_a_frame_is_never_called_compatible(changes):
    """libxml2 tries every sequence of up to four children against both schemas."""
    rng = random.Random(5730)
    counts = ["", "", OPTIONAL, 'maxOccurs="2"', f'{OPTIONAL} maxOccurs="unbounded"']
    frames = [
        etree.fromstring(f'<create xmlns="urn:example:t-1.0">{"".join(names)}</create>')
        for size in range(5)
        for names in itertools.product(["<a/>", "<b/>", "<c/>"], repeat=size)
    ]

    def body(genes):
        outer, inner = (["sequence", "choice"][gene % 2] for gene in genes[:2])
        names = ["abc", "abc", "acb", "abc", "bac"][genes[2]]
        a, b, c = (child(name, counts[genes[3 + "abc".index(name)]]) for name in names)
        return holder(a, f"<{inner} {counts[genes[6]]}>{b}{c}</{inner}>", group=outer)

    verdicts = set()
    for _ in range(25):
        genes = [rng.randrange(5) for _ in range(7)]
        old = body(genes)
        genes[rng.randrange(7)] = rng.randrange(5)
        new = body(genes)
        before, after = (etree.XMLSchema(etree.fromstring(schema(each))) for each in (old, new))
        loses = any(before.validate(frame) and not after.validate(frame) for frame in frames)
        is_marked = any(line.startswith("!") for line in changes(old, new))
        assert is_marked or not loses, (old, new)
        verdicts.add((loses, is_marked))
    assert {(True, True), (False, False)} <= verdicts


def test_the_command(cli):
    write("old/t.xsd", schema(holder(A)))
    write("new/t.xsd", schema(holder(A, child("b", OPTIONAL))))
    added, removed = cli("diff", "old", "new"), cli("diff", "new", "old")
    assert (added.status, removed.status) == (0, 1)
    assert added.out == "          t.Create.b: field added\n1 change: 1 compatible.\n"
    assert removed.out == "breaking  t.Create.b: field removed\n1 change: 1 breaking.\n"
    assert json.loads(cli("diff", "new", "old", "--format", "json").out) == [
        {"name": "t.Create.b", "change": "field removed", "breaking": True}
    ]
    assert cli("diff", "old", "old").out == "No changes.\n"
    missing = cli("diff", "old", "absent")
    assert (missing.status, missing.err.partition("\n")[0]) == (1, "absent: no such folder")
