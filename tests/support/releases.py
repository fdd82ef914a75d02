"""Makes a release of this checkout, and an environment that can install it without a network."""

import os
import shutil
import site
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest
from support.running import ROOT

PIP = (sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check", "--no-cache-dir")
OFFLINE = ("--no-index", "--no-deps", "--no-build-isolation")
GIT = ("git", "-c", "user.name=test", "-c", "user.email=test@example.com")
# pip reads PIP_NO_BUILD_ISOLATION backwards: 0 turns isolation off.
OFFLINE_PIP = {
    "PIP_NO_INDEX": "1",
    "PIP_NO_BUILD_ISOLATION": "0",
    "PIP_DISABLE_PIP_VERSION_CHECK": "1",
}


def run(*command, cwd=None, env=None):
    done = subprocess.run(command, cwd=cwd, env=env, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def copy_source(folder):
    """A copy of what a release contains, uncommitted changes included."""
    settings = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    for name in settings["tool"]["hatch"]["build"]["targets"]["wheel"]["only-include"]:
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", "NOTICE"):
        shutil.copy(ROOT / name, folder)
    return folder


def wheel(source, scratch):
    run(*PIP, "wheel", *OFFLINE, "--wheel-dir", scratch / "dist", source)
    return next(scratch.glob("dist/*.whl")).as_uri()


def git_url(source, scratch):
    if not shutil.which("git"):
        pytest.skip("needs git")
    repository = shutil.copytree(source, scratch / "repository")
    env = {key: value for key, value in os.environ.items() if not key.startswith("GIT_")}
    env["GIT_CONFIG_GLOBAL"] = os.devnull
    for step in (("init",), ("add", "."), ("commit", "-m", "Release")):
        run(*GIT, *step, cwd=repository, env=env)
    # After `name @`, older versions of pip need a host in the URL.
    return "git+" + repository.as_uri().replace("file://", "file://localhost", 1)


def offline_environment(scratch):
    """Variables with which a new virtual environment sees our dependencies, but not epp-gen."""
    borrowed = scratch / "dependencies"
    borrowed.mkdir()
    for folder in filter(Path.is_dir, map(Path, site.getsitepackages())):
        for path in folder.iterdir():
            if "epp_gen" not in path.name and not (borrowed / path.name).exists():
                (borrowed / path.name).symlink_to(path)
    own = {"PYTHONPATH": str(borrowed), "XDG_CACHE_HOME": str(scratch / "cache"), "PYTHONUTF8": "1"}
    return os.environ | OFFLINE_PIP | own
