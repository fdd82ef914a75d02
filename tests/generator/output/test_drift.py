import json
from pathlib import Path

import pytest
from support.running import tree, write

PACKAGE = Path("generated/epp_bindings")


def test_a_missing_package_is_drift_and_stays_missing(cli):
    checked = cli("build", "xsd", "--check")
    assert checked.status == 1
    assert "--- /dev/null\n+++ generated/epp_bindings/__init__.py\n" in checked.out
    assert not Path("generated").exists()


def test_check_regenerates_and_shows_every_difference(cli, pipeline):
    cli("build", "xsd")
    pipeline.files["__init__.py"] = "one = 2\n"
    write(PACKAGE / "mine.py", "mine")
    before = tree("generated")
    checked = cli("build", "xsd", "--check", "--force")
    assert (checked.status, tree("generated")) == (1, before)
    assert "@@ -1 +1 @@\n-one = 1\n+one = 2\n" in checked.out
    assert "mine.py\n+++ /dev/null\n@@ -1 +0,0 @@\n-mine\n\\ No newline" in checked.out
    assert "would change 3 files" in checked.err


def test_a_missing_empty_file_is_drift(cli):
    cli("build", "xsd")
    (PACKAGE / "py.typed").unlink()
    checked = cli("build", "xsd", "--check")
    assert (checked.status, checked.out) == (1, f"--- /dev/null\n+++ {PACKAGE}/py.typed\n")


def test_another_fingerprint_crlf_and_caches_are_not_drift(cli):
    cli("build", "xsd")
    write("xsd/shop.toml", "# changes no generated file\n")
    for name, data in tree(".").items():
        write(name, data.replace(b"\n", b"\r\n"))
    write(PACKAGE / "__pycache__/a.pyc", "litter")
    checked = cli("build", "xsd", "--check")
    assert (checked.status, checked.out) == (0, f"{PACKAGE} is up to date.\n")


@pytest.mark.parametrize("untrue", [{"version": "0.0.1"}, {"schemas": {}}, {"files": {}}])
def test_a_wrong_manifest_is_drift(cli, untrue):
    cli("build", "xsd")
    path = PACKAGE / "epp-gen.json"
    write(path, json.dumps(json.loads(path.read_text()) | untrue, indent=2) + "\n")
    assert cli("build", "xsd", "--check").status == 1
