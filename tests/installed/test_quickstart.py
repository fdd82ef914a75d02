"""The README and the quickstart work word for word, in an empty folder."""

import os
import socket
import sys
import venv

import pytest
from docs.pages import blocks
from support.releases import git_url, offline_environment, run, wheel
from support.running import ROOT

# The pages' own commands must not see the checkout, so it is not on PYTHONPATH.
FOLLOW = """
import sys
sys.path[:0] = sys.argv[2:]
from docs.follow import follow
follow(sys.argv[1], with_commands=True)
"""


def follow(page, url, scratch, *folders):
    try:
        socket.create_server(("127.0.0.1", 7700)).close()
    except OSError:
        pytest.skip("the page uses port 7700, which is taken")
    path = os.pathsep.join([*map(str, folders), os.environ["PATH"]])
    env = offline_environment(scratch) | {"EPP_GEN": url, "PATH": path}
    (project := scratch / "project").mkdir()
    arguments = (ROOT / page, ROOT / "tests", project)
    run(sys.executable, "-c", FOLLOW, *arguments, cwd=project, env=env)
    return project


@pytest.mark.parametrize("release", [wheel, git_url])
def test_the_quickstart(release, source, tmp_path):
    project = follow(
        "docs/quickstart.md", release(source, tmp_path), tmp_path, os.path.dirname(sys.executable)
    )
    assert list(project.glob(".venv/lib/*/site-packages/epp_gen/sandbox/server.py"))
    assert not (project / "ca.pem").exists()


def test_the_readme(source, tmp_path):
    venv.create(tmp_path / "venv", symlinks=True, with_pip=True)
    # Its first example needs the package that the commands below it build.
    first = next(blocks(ROOT / "README.md"))
    text = (ROOT / "README.md").read_text(encoding="utf-8")
    page = tmp_path / "README.md"
    page.write_text(text.replace(first.text, "", 1) + f"\n```python\n{first.text}```\n", "utf-8")
    follow(page, wheel(source, tmp_path), tmp_path, tmp_path / "venv" / "bin")


def test_the_readme_shows_the_xml_that_its_call_makes(capsys):
    call, xml, *_ = blocks(ROOT / "README.md")
    exec(call.text, {})
    assert capsys.readouterr().out.strip() == xml.text.strip()
