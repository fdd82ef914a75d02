import hashlib
import json
import shutil
from pathlib import Path

import pytest
from support.running import spawn, tree, write

from epp_gen import __version__
from epp_gen.faults import Fault, Place
from epp_gen.output import inputs

PACKAGE = Path("generated/epp_bindings")
BUILD = ("build", "xsd", "--templates", "mine")


@pytest.fixture
def built(cli, monkeypatch):
    for name, file in [("GENERATOR", "a.py"), ("SCHEMAS", "a.xsd"), ("TEMPLATES", "a.jinja")]:
        monkeypatch.setattr(inputs, name, write(f"{name}/{file}", "").parent)
    write("mine/module.py.jinja", "")
    assert cli(*BUILD).status == 0


@pytest.mark.parametrize(
    "changed",
    [
        "xsd/shop.xsd",
        "xsd/sub/new.xsd",
        "xsd/shop.toml",
        "xsd/sub/rules.py",
        "mine/module.py.jinja",
        "mine/modules/new.py.jinja",
        "GENERATOR/a.py",
        "SCHEMAS/a.xsd",
        "SCHEMAS/a.toml",
        "TEMPLATES/a.jinja",
        "TEMPLATES/runtime/a.py",
    ],
)
def test_a_changed_input_is_noticed(cli, pipeline, built, changed):
    write(changed, "changed")
    assert cli(*BUILD).out.endswith(f"Wrote {PACKAGE}.\n")
    assert cli(*BUILD).out.endswith("is up to date.\n")
    assert len(pipeline.runs) == 2


@pytest.mark.parametrize(
    "changed", ["xsd/examples/a.xml", "xsd/README", "mine/.a.swp", "GENERATOR/__pycache__/a.pyc"]
)
def test_other_files_cause_no_work(cli, pipeline, built, changed):
    write(changed, "changed")
    assert (cli(*BUILD).status, len(pipeline.runs)) == (0, 1)


def test_changed_options_are_noticed(cli, pipeline, built):
    write("xsd/other.xsd", "")
    cli(*BUILD)
    cli(*BUILD, "--exclude", "other.xsd")
    cli(*BUILD, "--exclude", "other.xsd", "--disable-rule", "a")
    cli("build", "xsd", "--exclude", "other.xsd", "--disable-rule", "a")
    assert len(pipeline.runs) == 5


def test_changed_output_is_noticed(cli, built):
    before = tree(PACKAGE)
    (PACKAGE / "sub/two.py").unlink()
    assert (cli(*BUILD).status, tree(PACKAGE)) == (0, before)
    write(PACKAGE / "sub/two.py", "edited")
    assert cli(*BUILD).status == 1


def test_a_package_inside_the_schema_folder_is_no_input(cli, pipeline):
    cli("build", ".")
    assert (cli("build", ".").status, len(pipeline.runs)) == (0, 1)


def test_nothing_heavy_is_imported(cli):
    cli("build", "xsd")
    done = spawn("build", "xsd", env={"PYTHONPROFILEIMPORTTIME": "1"})
    assert done.stdout.endswith(b"is up to date.\n")
    imported = {line.split("|")[-1].strip() for line in done.stderr.decode().splitlines()}
    assert "typer" in imported
    assert not imported & {"black", "jinja2", "lxml", "rich", "xsdata"}


def test_the_report_is_repeated_with_this_users_paths(cli, pipeline, monkeypatch):
    pipeline.warnings = (Fault(Place("xsd/shop.xsd", 4), "odd import", "Fix it."),)
    pipeline.left_out = ("rule shop-name, as shop has no name.",)
    first = cli("build", "xsd")
    assert first.out == (
        "module  namespace             kind    classes  rules\n"
        "shop    urn:example:shop-1.0  object       12      3\n"
        "Left out: rule shop-name, as shop has no name.\n"
        "Wrote generated/epp_bindings.\n"
    )
    assert first.err == "xsd/shop.xsd:4: warning: odd import\n  Fix it.\n"
    monkeypatch.chdir("generated")
    second = cli("build", "../xsd", "--out", ".")
    assert second.out.splitlines()[:-1] == first.out.splitlines()[:-1]
    assert (second.err, len(pipeline.runs)) == (f"../{first.err}", 1)


def test_the_manifest_records_the_version_and_hashes(cli):
    cli("build", "xsd")
    manifest = json.loads((PACKAGE / "epp-gen.json").read_text())
    assert manifest["version"] == __version__
    assert manifest["schemas"] == {"shop.xsd": hashlib.sha256(b"<schema/>\n").hexdigest()}
    assert manifest["files"]["__init__.py"] == hashlib.sha256(b"one = 1\n").hexdigest()


def test_the_manifest_holds_no_trace_of_names_or_places(cli, pipeline, tmp_path):
    write("xsd/old.xsd", "")
    shutil.copytree("xsd", tmp_path / "é/schemas")
    for number, folder in enumerate(["xsd", f"{tmp_path}/é/schemas"]):
        file = f"{folder}/shop.xsd"
        pipeline.warnings = (Fault(Place(file, 4), f"a copy of {file}"),)
        cli("build", folder, "--package", f"p{number}", "--exclude", f"{folder}/old.xsd")
    assert tree("generated/p0") == tree("generated/p1") != {}
