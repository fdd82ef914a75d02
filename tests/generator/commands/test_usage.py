import os

import pytest
from support.running import spawn, write
from support.schemas import element, schema

from epp_gen import __version__

COMMANDS = ("build", "verify", "validate", "show", "send", "extract", "init")


def test_version(cli):
    shown = cli("--version")
    assert (shown.status, shown.out) == (0, f"epp-gen {__version__}\n")


@pytest.mark.parametrize("command", COMMANDS)
def test_help(cli, command):
    assert f"\n  {command} " in cli("--help").out
    shown = cli(command, "--help")
    assert shown.status == 0
    assert shown.out.startswith(f"Usage: epp-gen {command} ")


@pytest.mark.parametrize(
    "arguments", [*COMMANDS, "", "bild", "build xsd --nope", "validate a.xml --format yaml"]
)
def test_wrong_usage_exits_2(cli, arguments):
    refused = cli(*arguments.split())
    assert (refused.status, refused.out) == (2, "")
    assert refused.err.startswith("Usage: epp-gen")


def test_a_closed_pipe_is_not_reported(cli):
    reader, writer = os.pipe()
    os.close(reader)
    with open(writer, "wb") as closed:
        done = spawn("init", "xsd", stdout=closed)
    assert (done.returncode, done.stderr) == (1, b"")


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs a full device")
def test_a_full_disk_under_standard_output(cli):
    with open("/dev/full", "wb") as full:
        done = spawn("--version", stdout=full)
    assert (done.returncode, done.stderr) == (1, b"epp-gen: No space left on device\n")


@pytest.mark.parametrize("encoding", ["ascii", "latin-1"])
def test_a_message_that_the_locale_cannot_hold(cli, encoding):
    done = spawn("init", "实例", env={"PYTHONIOENCODING": encoding})
    assert (done.returncode, done.stderr) == (0, b"")
    assert done.stdout.startswith(b"Copied ")


def test_an_exclude_that_matches_nothing_is_a_warning(cli):
    write("xsd/a.xsd", schema(element("create")))
    write("xsd/drafts/b.xsd", "<")
    for _ in range(2):  # The second build has nothing to do.
        built = cli("build", "xsd", "--exclude", "drafts", "--exclude", "darfts/*")
        assert built.status == 0
        assert built.err.splitlines()[::2] == ["xsd: warning: --exclude 'darfts/*' matches nothing"]


def test_ctrl_c_during_the_imports_ends_quietly(tmp_path):
    write(tmp_path / "typer.py", "raise KeyboardInterrupt")
    path = os.pathsep.join([str(tmp_path), os.environ.get("PYTHONPATH", "")])
    done = spawn("--version", env={"PYTHONPATH": path})
    assert (done.returncode, done.stderr) == (130, b"")
