"""The state rules and prose rules in a project with its own schemas or settings."""

import pytest
from support.examples import XSD
from support.packages import package_of, write_files

from epp_gen.options import Options
from epp_gen.pipeline import generate


def schema(name):
    return (XSD / name).read_text(encoding="utf-8")


def test_functions_are_left_out_if_the_schema_lacks_what_they_use(tmp_path):
    files = {
        "coa.xsd": schema("coa-1.0.xsd").replace('name="put"', 'name="set"'),
        "orgext.xsd": schema("orgext-1.0.xsd"),
    }
    written = generate(Options(write_files(tmp_path, files))).files
    assert "def apply(" not in written["coa.py"]
    assert "def apply(" in written["orgext.py"]


def test_a_registry_that_takes_u_labels_keeps_the_other_rules(tmp_path):
    settings = 'module = "bundles"\ndisable = ["b-dn-name", "domain-name"]\n'
    epp = package_of({"b-dn.xsd": schema("b-dn.xsd"), "b-dn.toml": settings}, tmp_path)

    def create(name, rdn):
        return epp.domain.create(name, auth_info="2fooBAR", extensions=[epp.bundles.create(rdn)])

    assert epp.validate(create("实例.example", "xn--fsq270a.example")) == []
    assert epp.validate(create("xn--fsq270a.example", "实例.example")) == []
    with pytest.raises(epp.InvalidFrame, match="being created"):
        create("實例.example", "实例.example")
    assert epp.bundles.bundle("实例.example").rdn.value == "xn--fsq270a.example"
