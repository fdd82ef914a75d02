"""The whole catalog, from a wheel and in an empty folder."""

import os
import sys

from support.releases import run


def test_add_verify_build_and_type_check(installed, tmp_path):
    def epp_gen(*arguments):
        done = installed.run("epp-gen", *arguments, cwd=tmp_path)
        assert (done.returncode, done.stderr) == (0, ""), done.stdout
        return done.stdout

    names = [line.split()[0] for line in epp_gen("add", "--list").splitlines()]
    assert len(names) == 10
    epp_gen("add", *names)
    count = len(list(tmp_path.glob("xsd/examples/*/*.xml")))
    assert epp_gen("verify", "xsd") == f"{count} examples: {count} unchanged by a round trip.\n"
    assert "Left out" not in epp_gen("build", "xsd")
    options = ("--strict", "--config-file", os.devnull, "--cache-dir", os.devnull)
    run(sys.executable, "-m", "mypy", *options, "epp_bindings", cwd=tmp_path / "generated")
