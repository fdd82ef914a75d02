"""Flags and pyproject.toml decide what is built, and where."""

import codecs
import sys
from pathlib import Path

import pytest
from support.running import write

from epp_gen.options import Options

PYPROJECT = """\
[tool.epp-gen]
xsd = "xsd"
out = "src/app"
package = "epp"
exclude = ["old-*"]
templates = "mine"
disable-rules = ["a"]
"""


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_paths_are_relative_to_the_nearest_pyproject(cli, pipeline, monkeypatch, encoding):
    write("pyproject.toml", PYPROJECT.encode(encoding))
    monkeypatch.chdir(write("mine/a.jinja", "").parent)
    assert cli("build").status == 0
    assert pipeline.runs == [Options(Path("../xsd"), ("old-*",), Path("../mine"), ("a",))]
    assert Path("../src/app/epp/__init__.py").exists()


def test_flags_win(cli, pipeline):
    write("pyproject.toml", PYPROJECT)
    write("other/a.xsd", "")
    flags = "--out o --package p --exclude x --templates xsd --disable-rule b --disable-rule c"
    assert cli("build", "other", *flags.split()).status == 0
    assert pipeline.runs == [Options(Path("other"), ("x",), Path("xsd"), ("b", "c"))]
    assert Path("o/p/__init__.py").exists()


def test_every_mistake_is_shown_with_its_line(cli):
    write(
        "pyproject.toml",
        '[project]\ndependencies = ["epp-gen"]\n[tool.black]\nexclude = "a"\n\n'
        '[tool.epp-gen]\nexclude = "old-*"\ndisable_rules = []\npackage = "my-epp"\nout = 3\n'
        "colour = true\n",
    )
    failed = cli("build", "xsd")
    assert failed.status == 1
    assert failed.err == (
        "pyproject.toml:7: exclude must be a list of strings\n"
        '  Write exclude = ["old-*"].\n'
        "pyproject.toml:8: [tool.epp-gen] has no option 'disable_rules'\n"
        "  Did you mean disable-rules?\n"
        "pyproject.toml:9: 'my-epp' is not a name that Python can import as one folder\n"
        "  Use letters, digits and underscores, as in my_epp.\n"
        "pyproject.toml:10: out must be a name in quotes\n"
        '  Write out = "...".\n'
        "pyproject.toml:11: [tool.epp-gen] has no option 'colour'\n"
        "  The choices are xsd, out, package, templates, exclude, disable-rules.\n"
    )


@pytest.mark.parametrize(
    ("content", "start"),
    [
        (b"[tool.epp-gen]\nxsd = xsd\n", "pyproject.toml:2: this is not valid TOML"),
        (b"[tool.epp-gen]\n# caf\xe9\n", "pyproject.toml:2: this is not UTF-8"),
        (codecs.BOM_UTF8 + b"\n[tool.epp_gen]\n", "pyproject.toml:2: epp-gen cannot read"),
        (b"[tool]\nepp-gen = 1\n", "pyproject.toml:2: epp-gen cannot read"),
    ],
)
def test_an_unreadable_table(cli, content, start):
    write("pyproject.toml", content)
    failed = cli("build", "xsd")
    assert failed.status == 1
    assert failed.err.startswith(start)


def test_a_pyproject_without_epp_gen_is_left_alone(cli):
    write("pyproject.toml", "not TOML")
    assert cli("build", "xsd").status == 0


@pytest.mark.parametrize("name", ["my-epp", "app.epp", "../epp", "class", "1st", "", "ﬁle"])
def test_the_package_must_be_importable(cli, name):
    refused = cli("build", "xsd", "--package", name)
    assert refused.status == 2
    assert "not a name that Python can import" in refused.err


def test_folders_must_exist(cli):
    failed = cli("build", "xsd/shop.xsd", "--templates", "none")
    assert failed.status == 1
    assert "none: there is no such folder" in failed.err
    assert "xsd/shop.xsd: this is a file, not a folder" in failed.err


def test_progress_shows_on_a_terminal_only(cli, monkeypatch):
    assert cli("build", "xsd").err == ""
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    assert cli("build", "xsd", "--force").err == "\r\x1b[Krendering 1/2\r\x1b[K"
