"""mypy and pyright accept the cookbook and the dict forms, and refuse a misspelt key."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest
from docs.pages import blocks
from support.packages import build_package, complaints
from support.running import ROOT

from epp_gen.adding import start_with
from epp_gen.catalog_index import entries

USE = """
from epp_bindings import org, ttl

ttl.create({"NS": 3600})
ttl.update({"NS": "", "DS": 300})
org.create("res1523", role="reseller", contact={"admin": "abc", "tech": ["def", "ghi"]})
"""
MISUSE = """\
from epp_bindings import domain, fee, org, ttl
ttl.create({"SN": 3600})
org.create("res1523", role="reseller", contact={"amdin": "abc"})
domain.create("a.example", auth_info="fooBAR", contact={"tehc": "sh8013"})
fee.check(command=["craete"])
"""
OPTIONS = {
    "mypy": ["--strict", "--follow-imports=silent", "--cache-dir", os.devnull],
    "basedpyright": ["--pythonpath", sys.executable],
}


@pytest.fixture(scope="module")
def epp(tmp_path_factory):
    """The bundled schemas and the whole catalog."""
    folder = start_with(entries(), tmp_path_factory.mktemp("typing") / "xsd")
    return build_package(folder, folder.parent)


def test_pyright_accepts_the_package(epp):
    assert complaints("basedpyright", epp) == ""


@pytest.mark.parametrize("tool", OPTIONS)
def test_only_the_misuse_is_refused(epp, tool, tmp_path):
    cookbook = blocks(ROOT / "docs" / "cookbook.md")
    use = "".join(block.text for block in cookbook if block.language == "python") + USE
    for name, text in {"use.py": use, "misuse.py": MISUSE}.items():
        (tmp_path / name).write_text(text.replace("epp_bindings", epp.__name__), encoding="utf-8")
    (tmp_path / "pyrightconfig.json").write_text('{"typeCheckingMode": "standard"}')
    paths = os.pathsep.join([str(Path(epp.__file__).parents[1]), str(ROOT / "generator")])
    done = subprocess.run(
        [sys.executable, "-m", tool, *OPTIONS[tool], "use.py", "misuse.py"],
        cwd=tmp_path,
        env=os.environ | {"MYPYPATH": paths, "PYTHONPATH": paths},
        capture_output=True,
        text=True,
        check=False,
    )
    errors = set(re.findall(r"(\w+)\.py:(\d+)\b.*? error: ", done.stdout))
    assert errors == {("misuse", line) for line in "2345"}, done.stdout + done.stderr
