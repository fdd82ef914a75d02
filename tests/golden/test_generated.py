"""The committed package is what the generator writes today."""

import subprocess
import sys
from difflib import unified_diff

from support.examples import ROOT


def files_of(folder):
    return {
        path.relative_to(folder).as_posix(): path.read_bytes()
        for path in folder.rglob("*")
        if path.is_file() and "__pycache__" not in path.parts
    }


def test_regenerating_changes_nothing(tmp_path):
    command = [sys.executable, "-m", "epp_gen", "build", "xsd", "--out", tmp_path]
    subprocess.run(command, cwd=ROOT, check=True, capture_output=True)
    committed = files_of(ROOT / "generated" / "epp_bindings")
    fresh = files_of(tmp_path / "epp_bindings")
    assert "domain.py" in fresh
    assert sorted(committed) == sorted(fresh)
    for name, data in fresh.items():
        before, after = (each.decode().splitlines(True) for each in (committed[name], data))
        diff = "".join(unified_diff(before, after, f"generated/epp_bindings/{name}", "fresh"))
        assert not diff, f"run `epp-gen build xsd`:\n{diff}"
