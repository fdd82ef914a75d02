"""Templates that users wrote for the first release, or copied from it, still work."""

from pathlib import Path

import pytest
from support.examples import EXAMPLES, ROOT
from support.packages import build_package, complaints, package_of, write_files
from support.schemas import element, schema

from epp_gen.faults import Faults

SCHEMAS = {"shop.xsd": schema(element("create", "item"), "shop")}
RELEASED = Path(__file__).with_name("released")

DOMAIN = """
from operator import neg as grouped

Plain = grouped(1)

def first(names):
    return as_list(names)[0]

def as_values(*values):
    return "é", values

class InfData:
    @property
    def first_status(self):
        return first(self.statuses)
"""


def test_copies_of_the_documented_templates_get_plain_values_and_members(tmp_path):
    package = package_of(SCHEMAS, tmp_path, templates=RELEASED)
    domain = package.domain
    command = domain.update("a.example", add=domain.AddRem(ns=["ns.example"], status="clientHold"))
    assert command.body.add.ns == domain.Ns(host_obj=["ns.example"])
    assert package.parse(package.serialize(command)) == command
    assert domain.create("a.example", auth_info="2fooBAR").body.auth_info.pw.value == "2fooBAR"
    reply = package.parse_response(EXAMPLES["coa-1.0/info-response"])
    assert reply[domain.InfData].statuses == ["ok"]
    assert domain.Check(name="a.example").name == ["a.example"]
    assert complaints("ruff", package) == ""


def test_copies_of_the_helpers_work(tmp_path):
    package = build_package(
        ROOT / "xsd", tmp_path, templates=RELEASED.with_name("released_helpers")
    )
    assert package.b_dn.bundle("faß.de").rdn.value == "xn--fa-hia.de"
    assert package.coa.apply({}, package.coa.create({"KEY": "value"})) == {"KEY": "value"}
    with pytest.raises(package.EppError) as raised:
        package.orgext.apply({}, package.orgext.update(rem={"reseller": "shop-1"}))
    assert package.error_response(raised.value, sv_trid="T-1").code == 2305
    with pytest.raises(package.EppError) as raised:
        package.reseller.check_parent("shop-1", "shop-2", {})
    assert raised.value.code == 2303


def test_an_addition_may_use_a_name_that_the_module_now_imports(tmp_path):
    own = write_files(tmp_path / "own", {"modules/domain.py.jinja": DOMAIN})
    package = package_of(SCHEMAS, tmp_path, templates=own)
    domain = package.domain
    info = package.parse_response(EXAMPLES["coa-1.0/info-response"])[domain.InfData]
    assert (info.password, info.contacts) == ("2fooBAR", {})
    assert domain.check("a.example").body.name == ["a.example"]
    assert (domain.first(("a", "b")), info.first_status) == ("a", "ok")
    assert (domain.Plain, domain.as_values()) == (-1, ("é", ()))
    assert complaints("ruff", package) == ""


def test_an_import_of_what_the_runtime_lacks_stops_the_build(tmp_path):
    text = "\nfrom ._runtime.exchange import first_binding, read_response\nread = read_response\n"
    own = write_files(tmp_path / "own", {"modules/shop.py.jinja": text})
    with pytest.raises(Faults, match=r"shop.py.jinja:2: the runtime has no read_response"):
        package_of(SCHEMAS, tmp_path, templates=own)
