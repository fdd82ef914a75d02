"""epp-gen gives the same bytes however it was installed and wherever it runs."""

import os
import site
import venv

import pytest
from support.releases import OFFLINE, PIP, git_url, run, wheel
from support.running import ROOT, spawn, tree, write


@pytest.fixture(scope="module")
def from_the_checkout(tmp_path_factory):
    out = tmp_path_factory.mktemp("out")
    done = spawn("build", ROOT / "xsd", "--out", out, cwd=out, env={"PYTHONHASHSEED": "1"})
    assert done.returncode == 0, done.stderr
    return tree(out / "epp_bindings")


@pytest.mark.parametrize("release", [wheel, git_url])
def test_init_and_build_outside_the_checkout(release, source, from_the_checkout, tmp_path):
    installed = tmp_path / "installed"
    run(*PIP, "install", *OFFLINE, "--no-compile", "--target", installed, release(source, tmp_path))
    # A bare environment borrows the dependencies. PYTHONPATH reads no .pth file, so an editable
    # install of the checkout stays out of reach.
    venv.create(tmp_path / "bare", symlinks=os.name != "nt")
    python = tmp_path / "bare" / ("Scripts" if os.name == "nt" else "bin") / "python"
    path = os.pathsep.join([str(installed), *site.getsitepackages()])
    where = {"cwd": write(tmp_path / "project/pyproject.toml", "").parent}
    where["env"] = {**os.environ, "PYTHONPATH": path}
    run(python, installed / "bin/epp-gen", "init", "xsd", **where)
    run(python, installed / "bin/epp-gen", "build", "xsd", **where)
    assert (tmp_path / "project/xsd/NOTICE").read_text() == (ROOT / "NOTICE").read_text()
    assert tree(tmp_path / "project/generated/epp_bindings") == from_the_checkout


def test_hash_seed_place_name_locale_and_line_ends_change_no_byte(from_the_checkout, tmp_path):
    for name, data in tree(ROOT / "xsd").items():
        write(tmp_path / "déjà vu/schémas" / name, data.replace(b"\n", b"\r\n"))
    ascii_locale = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    env = {**ascii_locale, "PYTHONHASHSEED": "2", "TZ": "Asia/Tokyo"}
    arguments = ("build", "schémas", "--out", "../là", "--package", "other")
    done = spawn(*arguments, cwd=tmp_path / "déjà vu", env=env)
    assert done.returncode == 0, done.stderr
    assert tree(tmp_path / "là/other") == from_the_checkout
