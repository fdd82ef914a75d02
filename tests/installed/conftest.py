"""epp-gen as a user has it: installed in a new virtual environment, away from the checkout."""

import os
import subprocess
import venv
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import pytest
from support.releases import OFFLINE, PIP, copy_source, offline_environment, run, wheel


@dataclass
class Installation:
    scripts: Path
    env: dict

    def run(self, program, *arguments, cwd, **variables):
        command = [self.scripts / program, *arguments]
        options = {"capture_output": True, "text": True, "timeout": 120}
        return subprocess.run(command, cwd=cwd, env=self.env | variables, **options)

    @contextmanager
    def sandbox(self, *arguments, cwd):
        """Runs `epp-gen sandbox`, and gives the `Client(...)` call that it prints."""
        command = [self.scripts / "epp-gen", "sandbox", "--port", "0", *arguments]
        options = {"cwd": cwd, "env": self.env, "stdout": subprocess.PIPE, "text": True}
        with subprocess.Popen(command, **options) as process:
            try:
                yield next(line.strip() for line in process.stdout if "Client(" in line)
            finally:
                process.terminate()
        assert process.returncode == 0


@pytest.fixture(scope="session")
def source(tmp_path_factory):
    return copy_source(tmp_path_factory.mktemp("source"))


@pytest.fixture(scope="session")
def installed(source, tmp_path_factory):
    scratch = tmp_path_factory.mktemp("installed")
    venv.create(scratch / "venv", symlinks=os.name != "nt")
    scripts, env = scratch / "venv" / "bin", offline_environment(scratch)
    run(scripts / "python", *PIP[1:], "install", *OFFLINE, wheel(source, scratch), env=env)
    return Installation(scripts, env)
