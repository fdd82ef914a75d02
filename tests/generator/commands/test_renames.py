"""A build stops before it changes what a module's name means, and its advice works."""

import json
import re
from pathlib import Path

import pytest
from support.running import tree, write
from support.schemas import element, schema

MANIFEST = Path("generated/epp_bindings/epp-gen.json")
OLD_FEE, NEW_FEE = "urn:ietf:params:xml:ns:fee-0.6", "urn:ietf:params:xml:ns:epp:fee-1.0"


def add(name, namespace):
    write(f"xsd/{name}.xsd", schema(element("check", "a"), name.partition("-")[0], namespace))


def modules():
    listed = json.loads(MANIFEST.read_text())["summary"]["modules"]
    return {each["namespace"]: each["module"] for each in listed}


def follow(advice):
    for name, file in re.findall(r'put module = "(\w+)" at the top of (\S+\.toml)', advice):
        write(file, f'module = "{name}"\n')
    for file, name in re.findall(r'change (\S+\.toml):1 to module = "(\w+)"', advice):
        write(file, f'module = "{name}"\n')


@pytest.mark.parametrize(
    ("first", "second", "settings"),
    [
        (("fee-0.6", OLD_FEE), ("fee-1.0", NEW_FEE), None),
        (("fee-0.6", OLD_FEE), ("fee-1.0", NEW_FEE), 'module = "fee"\n'),
        (
            ("idn-a", "http://one.example/idn-1.0"),
            ("idn-b", "urn:ietf:params:xml:ns:idn-1.0"),
            None,
        ),
    ],
)
def test_a_second_schema_keeps_the_first_ones_name(cli, first, second, settings):
    add(*first)
    assert cli("build", "xsd").status == 0
    before, name = tree("generated"), modules()[first[1]]
    add(*second)
    if settings:
        write(f"xsd/{second[0]}.toml", settings)
    stopped = cli("build", "xsd")
    assert (stopped.status, tree("generated")) == (1, before)
    assert f'put module = "{name}" at the top of xsd/{first[0]}.toml' in stopped.err
    follow(stopped.err)
    assert cli("build", "xsd").status == 0
    assert modules()[first[1]] == name


def test_a_name_is_not_given_to_a_successor_without_force(cli):
    add("fee-0.6", OLD_FEE)
    cli("build", "xsd")
    Path("xsd/fee-0.6.xsd").unlink()
    add("fee-1.0", NEW_FEE)
    assert cli("build", "xsd").err == (
        f"xsd/fee-1.0.toml: this build would give the name fee, which is {OLD_FEE} now, to "
        f'{NEW_FEE}\n  To give the new schema another name, put module = "fee_1_0" at the top of '
        "xsd/fee-1.0.toml. To accept the change, use --force.\n"
    )
    assert cli("build", "xsd", "--force").status == 0
    cli("build", "xsd", "--out", "clean")
    assert tree("generated") == tree("clean")


def test_a_manifest_of_the_first_release_is_understood(cli):
    add("fee-0.6", OLD_FEE)
    cli("build", "xsd")
    record = json.loads(MANIFEST.read_text())
    place = {"file": "<schemas>/fee-0.6.xsd", "line": 1}
    record["summary"]["warnings"] = [{"place": place, "cause": "odd", "mend": "Remove it."}]
    MANIFEST.write_text(json.dumps(record))
    add("fee-1.0", NEW_FEE)
    assert "would rename the module fee" in cli("build", "xsd").err


def test_removing_a_schema_is_not_a_rename(cli):
    add("fee-0.6", OLD_FEE)
    add("idn-a", "urn:example:idn")
    cli("build", "xsd")
    assert cli("build", "xsd", "--exclude", "idn*").status == 0
