"""Each folder under cases/ holds some schemas and, in expected.txt, what loading them says."""

from pathlib import Path

import pytest

from epp_gen.faults import Faults
from epp_gen.load import load

CASES = Path(__file__).parent / "cases"


def messages(folder):
    try:
        return "".join(f"warning: {warning}\n" for warning in load(folder).warnings)
    except Faults as error:
        return f"{error}\n"


@pytest.mark.parametrize("case", sorted(path.name for path in CASES.iterdir() if path.is_dir()))
def test_messages(case, monkeypatch):
    monkeypatch.chdir(CASES / case)
    assert messages(Path()) == Path("expected.txt").read_text(encoding="utf-8")
