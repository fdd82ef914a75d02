"""The manual's code runs, and its links lead somewhere."""

import os
import re
import subprocess
import sys
import sysconfig
from urllib.parse import unquote, urlsplit

import pytest
from docs.pages import PAGES, ROOT, anchors, blocks, links
from support.releases import OFFLINE_PIP

from epp_gen.load import limits

WALK_THROUGHS = [f"docs/{name}.md" for name in ("cookbook", "extensions", "templates", "vendoring")]
"""These build a package of their own, so their files are saved and their commands are run."""
INSTALLING = ["README.md", "docs/quickstart.md"]
"""These install epp-gen, so tests/installed follows them."""


def follow(page, folder, *, with_commands=False):
    """What went wrong in following a page; empty if nothing."""
    paths = [ROOT / "tests", ROOT / "generator", ROOT / "examples", ROOT / "generated"]
    if with_commands:
        paths[-1:] = [folder / "generated", folder / "src"]
    environment = (
        os.environ
        | OFFLINE_PIP
        | {
            "PATH": os.pathsep.join([sysconfig.get_path("scripts"), os.environ["PATH"]]),
            "PYTHONPATH": os.pathsep.join(map(str, paths)),
            "PYTHONUTF8": "1",
            "XDG_CACHE_HOME": str(folder / "cache"),
        }
    )
    command = [sys.executable, "-m", "docs.follow", page, *["--commands"] * with_commands]
    done = subprocess.run(
        command, cwd=folder, env=environment, capture_output=True, encoding="utf-8", check=False
    )
    return done.stderr or f"exit status {done.returncode}" if done.returncode else ""


def has_python(page):
    return any(block.language == "python" for block in blocks(ROOT / page))


@pytest.mark.parametrize(
    "page", [page for page in PAGES if has_python(page) and page not in INSTALLING]
)
def test_the_code_runs(page, tmp_path):
    if failure := follow(ROOT / page, tmp_path, with_commands=page in WALK_THROUGHS):
        pytest.fail(failure, pytrace=False)


@pytest.mark.parametrize("page", PAGES)
def test_relative_links_lead_somewhere(page):
    broken = []
    for link in links(ROOT / page):
        parts = urlsplit(link)
        target = (ROOT / page).parent / unquote(parts.path) if parts.path else ROOT / page
        if parts.scheme:
            continue
        if not target.exists() or (parts.fragment and parts.fragment not in anchors(target)):
            broken.append(link)
    assert broken == []


def test_the_hook_runs_the_command_that_the_page_shows():
    hooks = (ROOT / ".pre-commit-hooks.yaml").read_text(encoding="utf-8")
    page = (ROOT / "docs" / "vendoring.md").read_text(encoding="utf-8")
    stated = dict(re.findall(r"(\w+): (.*)", hooks))
    assert f"- id: {stated['id']}\n" in page
    assert f"$ {stated['entry']}\n" in page


def test_the_stated_limits_are_the_loaders():
    section = (ROOT / "docs" / "schemas.md").read_text(encoding="utf-8").partition("## Limits")[2]
    stated = re.findall(r"\| ([\d,]+)( MiB)? \|", section)
    numbers = [int(digits.replace(",", "")) * (2**20 if unit else 1) for digits, unit in stated]
    assert numbers == [value for name, value in vars(limits).items() if name.startswith("MAX_")]


@pytest.mark.parametrize(
    ("text", "report"),
    [
        ("```python\nx = 1\n```\n\n```python\nassert x == 2\n```\n", 'page.md", line 6'),
        ('```python title="sketch"\nawait x(\n```\n', "SyntaxError"),
        ("```console\n$ echo one\ntwo\n```\n", "`echo one` exited 0 and printed:\none"),
        ("```console\n$ exit 3\n```\n", "`exit 3` exited 3"),
    ],
)
def test_a_page_that_is_wrong_fails(text, report, tmp_path):
    (tmp_path / "page.md").write_text(text)
    assert report in follow("page.md", tmp_path, with_commands=True)
