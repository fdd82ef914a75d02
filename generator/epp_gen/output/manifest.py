"""The record that a package keeps of how it was made."""

import json
from collections.abc import Mapping
from dataclasses import asdict, dataclass
from typing import Any, TypeVar

from epp_gen.build import ModuleSummary
from epp_gen.faults import Fault, Place
from epp_gen.output.summary import Summary

MANIFEST = "epp-gen.json"

_T = TypeVar("_T")


@dataclass(frozen=True)
class Manifest:
    version: str
    schemas: Mapping[str, str]
    files: Mapping[str, str]
    """Hashes by name. A name is only ever compared with what is on disk, and never opened."""
    fingerprint: str
    summary: Summary

    def to_bytes(self) -> bytes:
        record = {
            "generator": "epp-gen",
            "version": self.version,
            "schemas": dict(sorted(self.schemas.items())),
            "files": dict(sorted(self.files.items())),
            "fingerprint": self.fingerprint,
            "summary": asdict(self.summary),
        }
        return (json.dumps(record, indent=2) + "\n").encode()


def parse_manifest(data: bytes) -> Manifest | None:
    """None if it is damaged, as by a merge conflict."""
    try:
        record = json.loads(data)
        if record["generator"] != "epp-gen":
            return None
        facts = (
            _typed(record["version"], str),
            _typed(record["schemas"], dict),
            _typed(record["files"], dict),
        )
    except (KeyError, TypeError, ValueError, RecursionError):
        return None
    try:
        return Manifest(*facts, _typed(record["fingerprint"], str), _summary(record["summary"]))
    except (KeyError, TypeError):
        # A later version may write these two differently.
        return Manifest(*facts, "", Summary((), (), ()))


def _summary(record: Any) -> Summary:
    modules = (
        ModuleSummary(
            module=_typed(one["module"], str),
            namespace=_typed(one["namespace"], str),
            kind=_typed(one["kind"], str),
            classes=_typed(one["classes"], int),
            rules=_typed(one["rules"], int),
        )
        for one in record["modules"]
    )
    warnings = (
        Fault(
            Place(_typed(one["place"]["file"], str), one["place"]["line"]),
            one["cause"],
            one["hint" if "hint" in one else "mend"],  # version 0.1.0 wrote "mend"
        )
        for one in record["warnings"]
    )
    addable = tuple(_typed(one, str) for one in record.get("addable", ()))
    return Summary(tuple(modules), tuple(warnings), tuple(record["left_out"]), addable)


def _typed(value: object, kind: type[_T]) -> _T:
    if not isinstance(value, kind):
        raise TypeError(value)
    return value
