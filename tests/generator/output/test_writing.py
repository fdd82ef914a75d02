import json
import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest
from support.running import tree, write

from epp_gen.faults import Place, fail
from epp_gen.output import swap

PACKAGE = Path("generated/epp_bindings")


@pytest.fixture
def built(cli, pipeline):
    """A package on disk, and a change that the next build will bring."""
    assert cli("build", "xsd").status == 0
    write("xsd/shop.xsd", "<schema version='2'/>\n")
    pipeline.files = {"__init__.py": "one = 2\n", "three.py": "three = 3\n"}
    return tree(PACKAGE)


def test_writes_utf8_files_and_a_manifest(cli):
    assert cli("build", "xsd", "--out", "a/b", "--package", "bindings").status == 0
    files = tree("a")
    assert files.pop("b/bindings/epp-gen.json")
    assert files == {
        "b/bindings/__init__.py": b"one = 1\n",
        "b/bindings/py.typed": b"",
        "b/bindings/sub/two.py": b"two = '\xe4\xba\x8c'\n",
    }


def test_stale_files_and_their_folders_go(cli, built):
    assert cli("build", "xsd").status == 0
    assert sorted(os.listdir(PACKAGE)) == ["__init__.py", "epp-gen.json", "three.py"]
    assert os.listdir("generated") == ["epp_bindings"]


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("sub/two.py", "this was edited after epp-gen wrote it"),
        ("mine.py", "epp-gen did not write this file"),
        ("three.py", "epp-gen did not write this file"),
        (".git/config", "epp-gen did not write this file"),
        ("epp-gen.json", "this is damaged"),
    ],
)
def test_a_users_work_is_kept_until_forced(cli, built, name, cause):
    write(PACKAGE / name, "mine\n")
    refused = cli("build", "xsd")
    assert refused.status == 1
    assert refused.err.startswith(f"{PACKAGE / name}: {cause}")
    assert "--force" in refused.err
    assert tree(PACKAGE) == {**built, name: b"mine\n"}
    assert cli("build", "xsd", "--force").status == 0
    assert b"mine\n" not in tree(PACKAGE).values()


def test_an_edit_that_the_build_would_make_is_allowed(cli, built):
    write(PACKAGE / "__init__.py", "one = 2\n")
    assert cli("build", "xsd").status == 0


def test_a_foreign_folder_is_kept_until_forced(cli):
    write(PACKAGE / "__init__.py", "mine\n")
    refused = cli("build", "xsd")
    assert (refused.status, tree(PACKAGE)) == (1, {"__init__.py": b"mine\n"})
    assert "epp-gen did not write this folder" in refused.err
    assert cli("build", "xsd", "--force").status == 0


def test_caches_and_crlf_are_not_a_users_work(cli, built):
    for name, data in built.items():
        write(PACKAGE / name, data.replace(b"\n", b"\r\n"))
    for name in ("__pycache__/a.pyc", "sub/__pycache__/b.pyc", ".mypy_cache/c", ".DS_Store"):
        write(PACKAGE / name, "litter")
    assert cli("build", "xsd").status == 0
    assert len(tree(PACKAGE)) == 3


def test_names_in_a_manifest_are_never_followed(cli, built):
    outside = write("generated/outside.py", "")
    manifest = json.loads(built["epp-gen.json"])
    empty = manifest["files"]["py.typed"]
    manifest["files"] |= {"../outside.py": empty, str(outside.resolve()): empty}
    write(PACKAGE / "epp-gen.json", json.dumps(manifest))
    assert cli("build", "xsd").status == 0
    assert outside.exists()


@pytest.mark.parametrize(
    ("cwd", "arguments", "victim"),
    [
        (".", "xsd --out . --package xsd", "the folder of schemas"),
        (".", "app/schemas --out . --package app", "the folder of schemas"),
        (".", "app/link --out . --package app", "the folder of schemas"),
        (".", "linked --out . --package app", "the schema linked/a.xsd"),
        (".", "xsd --templates app/schemas --out . --package app", "the folder of templates"),
        ("app", "../xsd --out .. --package app", "the working directory"),
        ("app/schemas", "../../xsd --out ../.. --package app", "the working directory"),
    ],
)
def test_force_never_deletes_an_input(cli, tmp_path, monkeypatch, cwd, arguments, victim):
    write("app/schemas/a.xsd", "<schema/>")
    Path("app/link").symlink_to("../xsd")
    Path("linked").mkdir()
    Path("linked/a.xsd").symlink_to("../app/schemas/a.xsd")
    before = tree(tmp_path)
    monkeypatch.chdir(cwd)
    refused = cli("build", "--force", *arguments.split())
    assert (refused.status, tree(tmp_path)) == (1, before)
    assert f"a package here would delete {victim}" in refused.err


def test_a_link_to_the_package_stays_a_link(cli, built):
    PACKAGE.rename("elsewhere")
    PACKAGE.symlink_to("../elsewhere")
    assert cli("build", "xsd").status == 0
    assert PACKAGE.is_symlink()
    assert tree("elsewhere")["__init__.py"] == b"one = 2\n"


def test_force_does_not_empty_a_foreign_folder_through_a_link(cli):
    write("elsewhere/mine.py", "mine")
    PACKAGE.parent.mkdir()
    PACKAGE.symlink_to("../elsewhere")
    assert cli("build", "xsd", "--force").status == 1
    assert tree("elsewhere") == {"mine.py": b"mine"}


def test_links_inside_the_package_are_not_followed(cli, built):
    write("elsewhere/one.py", built["__init__.py"])
    (PACKAGE / "__init__.py").unlink()
    (PACKAGE / "__init__.py").symlink_to("../../elsewhere/one.py")
    (PACKAGE / "folder").symlink_to("../../elsewhere")
    assert cli("build", "xsd").err.count("--force") == 2
    assert cli("build", "xsd", "--force").status == 0
    assert tree("elsewhere") == {"one.py": built["__init__.py"]}


@pytest.mark.parametrize("name", ["generated", PACKAGE])
def test_a_file_in_the_way(cli, name):
    path = write(name, "mine")
    refused = cli("build", "xsd", "--force")
    assert (refused.status, path.read_text()) == (1, "mine")
    assert refused.err.startswith(f"{name}: this is a file, where a folder must go")


def test_a_failed_build_leaves_the_package(cli, built, pipeline):
    pipeline.error = fail(Place("xsd/shop.xsd", 3), "wrong", "Fix it.")
    failed = cli("build", "xsd")
    assert (failed.status, failed.err) == (1, "xsd/shop.xsd:3: wrong\n  Fix it.\n")
    assert tree(PACKAGE) == built


@pytest.mark.parametrize(
    ("error", "status", "said"),
    [
        (OSError(28, "No space left on device"), 1, "cannot be written: No space left on device"),
        (PermissionError(13, "Permission denied"), 1, "cannot be written: Permission denied"),
        (KeyboardInterrupt(), 130, ""),
    ],
)
def test_an_error_while_writing_leaves_the_package(cli, built, monkeypatch, error, status, said):
    write_bytes = Path.write_bytes

    def troubled(path, data):
        if path.name == "three.py":
            raise error
        write_bytes(path, data)

    monkeypatch.setattr(Path, "write_bytes", troubled)
    stopped = cli("build", "xsd")
    assert stopped.status == status
    assert said in stopped.err
    assert tree(PACKAGE) == built
    assert os.listdir("generated") == ["epp_bindings"]


KILLED_AT_STEP = """
import os, signal, sys
from pathlib import Path
from epp_gen.output import swap

steps = int(sys.argv[1])
if sys.argv[2] == "renames":
    swap._exchange = lambda *_: False

def count(event, arguments):
    global steps
    writes = event == "open" and arguments[2] & os.O_WRONLY
    if writes or event in ("os.rename", "os.mkdir", "os.remove", "os.rmdir"):
        steps -= 1
        if steps < 0:
            os.kill(os.getpid(), signal.SIGKILL)

sys.addaudithook(count)
swap.replace_folder(Path("out/package"), {"a": b"new", "c": b"new"})
"""


@pytest.mark.skipif(sys.platform != "linux", reason="needs SIGKILL and an atomic exchange")
@pytest.mark.parametrize("method", ["exchange", "renames"])
def test_a_kill_at_any_step_leaves_one_whole_package(method):
    folder = Path("out/package")
    folder.parent.mkdir()
    old, new = {"a": b"old", "b": b"old"}, {"a": b"new", "c": b"new"}
    outcomes = []
    for step in range(50):
        swap.replace_folder(folder, old)
        done = subprocess.run([sys.executable, "-B", "-c", KILLED_AT_STEP, str(step), method])
        if done.returncode == 0:
            break
        assert done.returncode == -signal.SIGKILL
        assert tree(folder) in (old, new, {})
        with swap.sole_writer(folder):
            outcomes.append(tree(folder))
        assert outcomes[-1] in (old, new)
        assert os.listdir("out") == ["package"]
    assert (outcomes[0], outcomes[-1], tree(folder)) == (old, new, new)
