import subprocess
import sys
from pathlib import Path

import pytest

from epp_gen.faults import Faults
from epp_gen.load import schema_files


def found(folder, *exclude):
    return [path.relative_to(folder.path).as_posix() for path in schema_files(folder.path, exclude)]


def test_order_is_by_code_point_and_junk_files_are_skipped(folder):
    wanted = ["B.XSD", "a/z.xsd", "a b#1%20.xsd", "a.xsd", "d.xsd/in.Xsd", "é.xsd"]
    for name in [*wanted, "._a.xsd", ".git/a.xsd", "__MACOSX/a.xsd", "a.xsd.bak", "a.toml"]:
        folder.write(name, "")
    assert found(folder) == wanted


@pytest.mark.parametrize(
    ("pattern", "left"),
    [
        ("a.xsd", ["b[1].xsd", "old/v1/c.xsd"]),
        ("./a.xsd", ["b[1].xsd", "old/a.xsd", "old/v1/c.xsd"]),
        ("xsd/a.xsd", ["b[1].xsd", "old/a.xsd", "old/v1/c.xsd"]),
        ("old/a.xsd", ["a.xsd", "b[1].xsd", "old/v1/c.xsd"]),
        ("old", ["a.xsd", "b[1].xsd"]),
        ("old/", ["a.xsd", "b[1].xsd"]),
        ("old/**", ["a.xsd", "b[1].xsd"]),
        ("v?", ["a.xsd", "b[1].xsd", "old/a.xsd"]),
        ("**/a.xsd", ["b[1].xsd", "old/v1/c.xsd"]),
        ("b[1].xsd", ["a.xsd", "old/a.xsd", "old/v1/c.xsd"]),
    ],
)
def test_exclude(folder, pattern, left):
    for name in ("a.xsd", "b[1].xsd", "old/a.xsd", "old/v1/c.xsd"):
        folder.write(name, "")
    assert found(folder, pattern) == left


def test_a_link_back_to_a_folder_is_not_followed_twice(folder):
    folder.write("sub/a.xsd", "")
    (folder.path / "alias").symlink_to("sub")
    (folder.path / "sub" / "up").symlink_to("..")
    assert found(folder) == ["sub/a.xsd"]


def test_nothing_to_load(folder):
    assert folder.fault().startswith("xsd: there is no .xsd file")
    folder.add("a.xsd")
    assert folder.fault("*").startswith("xsd: --exclude leaves out every .xsd file")
    with pytest.raises(Faults, match="gone: no such folder"):
        schema_files(Path("gone"))
    with pytest.raises(Faults, match="this is a file, not a folder"):
        schema_files(folder.path / "a.xsd")


def test_a_dangling_link(folder):
    (folder.path / "a.xsd").symlink_to("gone")
    assert folder.fault().startswith("xsd/a.xsd: cannot read this file")


def test_finding_files_does_not_import_lxml():
    code = "import sys; from epp_gen.load import schema_files; print('lxml' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "False\n"
