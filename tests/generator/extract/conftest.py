from dataclasses import dataclass
from pathlib import Path

import pytest
import typer
from typer.testing import CliRunner

from epp_gen.commands.extract import extract
from epp_gen.faults import Faults


@dataclass
class Run:
    into: Path
    output: str
    faults: str

    @property
    def files(self):
        paths = sorted(path for path in self.into.rglob("*") if path.is_file())
        return {p.relative_to(self.into).as_posix(): p.read_text("utf-8") for p in paths}


@pytest.fixture
def run(tmp_path, monkeypatch):
    """Runs the command on a text, on bytes, or on a file, into xsd/."""
    monkeypatch.chdir(tmp_path)
    app = typer.Typer()
    app.command()(extract)

    def run(spec, *options, name="spec.txt"):
        if not isinstance(spec, Path):
            Path(name).write_bytes(spec.encode() if isinstance(spec, str) else spec)
            spec = Path(name)
        result = CliRunner().invoke(app, [str(spec), "--into", "xsd", *options])
        if result.exception and not isinstance(result.exception, Faults):
            raise result.exception
        return Run(tmp_path / "xsd", result.output, str(result.exception or ""))

    return run
