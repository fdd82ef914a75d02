"""A `class` block in an addition adds members to the generated class."""

import re
from pathlib import Path

import pytest
from generator.editions.editing import edited
from support.examples import EXAMPLES
from support.packages import package_of, write_files
from support.schemas import element, schema

from epp_bindings import coa
from epp_bindings.domain import renew
from epp_gen.faults import Faults

SCHEMAS = {"shop.xsd": schema(element("create", "item"), "shop")}

DOMAIN = '''
class InfData:
  """This docstring is dropped."""
  # Comments move with their member.
  @property
  def statuses(self) -> list[str]:
    return sorted(each.s.upper() for each in self.status)

class AddRem:
    def __post_init__(self) -> None:
        self.status.reverse()

class Portfolio:
    size = 0
'''


def build(home, own, schemas=SCHEMAS):
    return package_of(schemas, home, templates=write_files(home / "own", own))


def test_members_join_their_class_and_replace_bundled_ones(tmp_path):
    package = build(tmp_path, {"modules/domain.py.jinja": DOMAIN})
    domain = package.domain
    info = package.parse_response(EXAMPLES["coa-1.0/info-response"])[domain.InfData]
    assert (info.statuses, info.password) == (["OK"], "2fooBAR")
    assert [each.s for each in domain.AddRem(status=["ok", "inactive"]).status] == [
        "inactive",
        "ok",
    ]
    assert domain.Portfolio.size == 0
    source = Path(domain.__file__).read_text(encoding="utf-8")
    assert "    # Comments move with their member.\n    @property\n" in source
    assert (source.count("class InfData"), source.count("def statuses")) == (1, 1)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("class Create:\n\n    def item(self): ...", ":3: Create already has item"),
        ("class Create:\n    def __init__(self): ...", ":2: Create already has __init__"),
        ("class Create:\n    colour: str", ":2: only methods and properties can be added"),
        ("\nclass Create: colour = 1", ":2: only methods and properties can be added"),
    ],
)
def test_a_member_that_cannot_be_added_is_a_fault(tmp_path, text, expected):
    with pytest.raises(Faults, match=r"shop\.py\.jinja" + expected):
        build(tmp_path, {"modules/shop.py.jinja": text})


def test_an_edited_schema_keeps_the_members_that_fit(tmp_path):
    changes = [('name="addr"', 'name="statuses"'), ('name="avail"', 'name="free"')]
    host = package_of({"host.xsd": edited("host-1.0.xsd", *changes)}, tmp_path).host
    assert not hasattr(host.InfData, "addresses")
    assert not hasattr(host.ChkData, "available")
    assert not isinstance(host.InfData.statuses, property)
    assert host.AddRem(statuses="2001:db8::1").statuses == [host.Addr("2001:db8::1", ip="v6")]


def test_a_module_reads_from_the_calls_down_to_the_classes():
    text = Path(coa.__file__).read_text(encoding="utf-8")
    names = re.findall(r"(?m)^(?:def|class) (\w+)", text)
    assert names[:5] == ["create", "update", "apply", "inf_data", "Map"]
    assert coa.Create.__init__ is coa.Map.__init__
    assert 'stands for `Period(x, unit="y")`' in " ".join(renew.__doc__.split())
