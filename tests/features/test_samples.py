"""Whole folders under samples/. A document is named after its right verdict."""

import shutil
import warnings
from pathlib import Path

import pytest
import xmlschema
from support.packages import build_package
from support.running import cli

__all__ = ["cli"]

SAMPLES = Path(__file__).parent / "samples"


@pytest.mark.parametrize("name", sorted({path.parent.name for path in SAMPLES.glob("*/*.xml")}))
def test_each_document_gets_its_verdict(name, tmp_path):
    package = build_package(SAMPLES / name / "xsd", tmp_path)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        second = xmlschema.XMLSchema10(str(SAMPLES / name / "xsd" / "t.xsd"), allow="local")
    for path in SAMPLES.glob(f"{name}/*.xml"):
        is_valid = path.name.startswith("valid")
        assert second.is_valid(str(path)) == is_valid, path
        assert (package.validate(path.read_bytes()) == []) == is_valid, path


@pytest.mark.parametrize(
    ("name", "warning"),
    [
        ("accepts-clashing-facets", "t.xsd:3: warning: the facets clash: minLength 16 is greater"),
        ("accepts-one-name-two-types", "t.xsd:4: warning: <v> is declared with different types"),
    ],
)
def test_a_contradiction_is_a_warning(cli, name, warning):
    built = cli("build", SAMPLES / name / "xsd")
    assert built.status == 0
    assert warning in built.err


def test_siblings_of_one_name_verify_by_their_own_defaults(cli):
    verified = cli("verify", SAMPLES / "verify-same-name-defaults" / "xsd")
    assert (verified.status, verified.out) == (0, "1 example: 1 unchanged by a round trip.\n")


def test_a_redefine_of_a_missing_file_is_one_fault(cli):
    shutil.copytree(SAMPLES / "redefine-missing-false-cycle" / "xsd", "xsd")
    Path("xsd/old.red").unlink()
    assert cli("build", "xsd").err.splitlines()[::2] == [
        "xsd/t.xsd:3: cannot redefine 'old.red': it is not in the folder"
    ]


def test_the_advice_for_command_only_schemas_works_in_one_step(cli):
    shutil.copytree(SAMPLES / "command-only-schemas", "xsd")
    _, hint = cli("build", "xsd").err.splitlines()
    flags = hint.partition(": ")[2].partition(". ")[0].split()
    assert flags == ["--exclude", "xsd/logout.xsd", "--exclude", "xsd/poll.xsd"]
    built = cli("build", "xsd", *flags)
    [warning] = built.err.splitlines()
    assert built.status == 0
    assert warning.startswith("xsd/domain.xsd:1: warning: this replaces the bundled")
    assert "has no infData" in warning


def test_an_extension_that_refers_to_its_object_is_an_extension(cli):
    table = cli("build", SAMPLES / "extension-taken-for-object").out
    assert ["tag", "urn:example:tag-1.0", "extension"] in [x.split()[:3] for x in table.split("\n")]
