"""The feature folders. Each has `main.xsd`, and documents in `valid/` and `invalid/`."""

from functools import cache
from pathlib import Path

from features.oracle import Oracle

CASES = Path(__file__).parent / "cases"


def documents(kind):
    """Names such as `mixed/valid/prose`."""
    paths = sorted(CASES.glob(f"*/{kind}/*.xml"))
    return [path.relative_to(CASES).with_suffix("").as_posix() for path in paths]


def document(name):
    return (CASES / f"{name}.xml").read_bytes()


@cache
def oracle_of(feature):
    return Oracle(CASES / feature / "main.xsd")
