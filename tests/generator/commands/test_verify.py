import shutil
from dataclasses import replace

import pytest
from generator.commands.frames import BAD_NAME, CREATE, LONG_PERIOD, SECRET
from support.running import ROOT, tree, write

from epp_gen.options import Options
from epp_gen.output.package import make_package


@pytest.fixture(scope="module")
def package():
    return make_package(Options(ROOT / "xsd"))


@pytest.fixture
def verify(cli, package, monkeypatch):
    """Runs verify with one package for all tests, to which a test may add code."""
    write("xsd/coa-1.0.xsd", (ROOT / "xsd/coa-1.0.xsd").read_bytes())

    def run(*options, added=""):
        files = {**package.files, "__init__.py": package.files["__init__.py"] + added.encode()}
        changed = replace(package, files=files)
        monkeypatch.setattr("epp_gen.commands.verify.make_package", lambda *_: changed)
        return cli("verify", "xsd", *options)

    return run


def miswriting(right, wrong):
    return (
        "def serialize(frame, serialize=serialize):\n"
        f"    return serialize(frame).replace(b{right!r}, b{wrong!r})\n"
    )


def test_the_bundled_examples(cli):
    total = len(list((ROOT / "xsd/examples").rglob("*.xml")))
    result = cli("verify", ROOT / "xsd")
    excused, tally = result.out.splitlines()
    assert "b-dn/check-response.xml: known to be invalid: " in excused
    assert tally.endswith(f": {total - 1} unchanged by a round trip, 1 known to be invalid.")
    assert (result.status, result.err, tree(".")) == (0, "", {"pyproject.toml": b""})


def test_an_invalid_example_fails_until_it_is_listed(verify):
    write("xsd/examples/a/long.xml", LONG_PERIOD)
    result = verify()
    assert result.status == 1
    assert result.out.startswith("xsd/examples/a/long.xml:7: 2004 ")
    assert 'add "a/long.xml" = "the reason"' in result.out
    write("xsd/examples/known-invalid.toml", '"a/long.xml" = "100 years"\n')
    result = verify()
    assert result.status == 0
    assert "known to be invalid: 100 years" in result.out


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        ('"a/good.xml" = "why"', "a/good.xml is listed as invalid, but it is valid"),
        ('"a/god.xml" = "why"', "there is no example 'a/god.xml'\n  Did you mean 'a/good.xml'?"),
        ('"a/good.xml" = ""', "the entry 'a/good.xml' gives no reason"),
        ('good.xml = "why"', "the entry 'good' gives no reason"),
    ],
)
def test_a_wrong_entry_is_a_fault(verify, entry, cause):
    write("xsd/examples/a/good.xml", CREATE)
    write("xsd/examples/known-invalid.toml", f"# A comment\n{entry}\n")
    result = verify()
    assert result.status == 1
    assert f"xsd/examples/known-invalid.toml:2: {cause}\n" in result.out


def test_a_broken_rule_is_a_warning(verify):
    write("xsd/examples/name.xml", BAD_NAME)
    result = verify()
    assert result.status == 0
    assert result.out.startswith("xsd/examples/name.xml:6: warning: 2005 ")


def test_a_change_is_shown_as_a_diff_without_secrets(verify):
    write("xsd/examples/create.xml", CREATE)
    result = verify(added=miswriting('unit="y"', 'unit="m"'))
    assert result.status == 1
    assert '-        <period unit="y">2</period>\n+        <period unit="m">2<' in result.out
    assert "<pw>" in result.out
    assert SECRET not in result.out


def test_a_changed_secret_is_noticed_and_not_shown(verify):
    write("xsd/examples/create.xml", CREATE)
    result = verify(added=miswriting(SECRET, SECRET + "x"))
    assert result.status == 1
    assert "a round trip changes a secret" in result.out
    assert SECRET not in result.out


def test_a_crash_in_the_package_is_a_fault_that_quotes_no_data(verify):
    write("xsd/examples/create.xml", CREATE)
    result = verify(added="def parse(data):\n    raise ValueError(data)\n")
    assert result.status == 1
    assert "create.xml: the generated package failed at __init__.py:" in result.out
    assert SECRET not in result.out


def test_the_examples_of_an_excluded_schema_are_skipped(verify):
    shutil.copy(ROOT / "xsd/b-dn.xsd", "xsd")
    write("xsd/examples/b-dn/long.xml", LONG_PERIOD)
    write("xsd/examples/coa-1.0/create.xml", CREATE)
    result = verify("--exclude", "b-*")
    assert result.status == 0
    assert result.out == "2 examples: 1 unchanged by a round trip, 1 excluded.\n"


def test_having_no_examples_is_a_fault(verify):
    result = verify()
    assert result.status == 1
    assert result.err.startswith("xsd/examples: there are no examples to verify")
