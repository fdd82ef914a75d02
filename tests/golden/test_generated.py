"""The committed package is what the generator writes, whatever the seed, folder or locale."""

import os
import shutil
import subprocess
import sys
from difflib import unified_diff

import pytest
from support.examples import ROOT, XSD


def files_of(folder):
    return {
        path.relative_to(folder).as_posix(): path.read_bytes()
        for path in folder.rglob("*")
        if path.is_file() and "__pycache__" not in path.parts
    }


def in_the_checkout(tmp_path):
    return ROOT, "xsd", {"PYTHONHASHSEED": "1", "LC_ALL": "C.UTF-8", "TZ": "UTC0"}


def elsewhere_in_ascii(tmp_path):
    folder = shutil.copytree(XSD, tmp_path / "other schemas")
    ascii_only = {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0"}
    return tmp_path, folder, {"PYTHONHASHSEED": "2", "TZ": "NZST-12", **ascii_only}


@pytest.mark.parametrize("setting", [in_the_checkout, elsewhere_in_ascii])
def test_regenerating_changes_nothing(tmp_path, setting):
    cwd, folder, variables = setting(tmp_path)
    command = [sys.executable, "-m", "epp_gen", "build", folder, "--out", tmp_path]
    subprocess.run(command, cwd=cwd, env=os.environ | variables, check=True, capture_output=True)
    committed = files_of(ROOT / "generated" / "epp_bindings")
    fresh = files_of(tmp_path / "epp_bindings")
    assert "domain.py" in fresh
    assert sorted(committed) == sorted(fresh)
    for name, data in fresh.items():
        before, after = (each.decode().splitlines(True) for each in (committed[name], data))
        diff = "".join(unified_diff(before, after, f"generated/epp_bindings/{name}", "fresh"))
        assert not diff, f"run `epp-gen build xsd`:\n{diff}"
