"""How a package on disk differs from a fresh one."""

from dataclasses import replace
from pathlib import Path

from epp_gen.output.hashing import with_unix_line_ends
from epp_gen.output.manifest import MANIFEST
from epp_gen.output.package import Package
from epp_gen.output.survey import survey

_NOT_A_FILE = b"(a link or a device)\n"


def drift(package: Package, target: Path) -> dict[str, str]:
    """A unified diff for each file that a build would change, add or delete."""
    found = survey(target)
    manifest = package.manifest
    if found.manifest:
        # These two only let a build skip its work, and any edit to the generator changes one.
        manifest = replace(
            manifest, fingerprint=found.manifest.fingerprint, summary=found.manifest.summary
        )
    wanted = {**package.files, MANIFEST: manifest.to_bytes()}
    diffs = {}
    for name in sorted({*wanted, *found.files}):
        old = new = None
        if name in found.files:
            data = found.read(name)
            old = _NOT_A_FILE if data is None else with_unix_line_ends(data)
        if name in wanted:
            new = with_unix_line_ends(wanted[name])
        if old != new:
            diffs[name] = _diff((target / name).as_posix(), old, new)
    return diffs


def _diff(name: str, old: bytes | None, new: bytes | None) -> str:
    from difflib import unified_diff  # For start-up time.

    before = "/dev/null" if old is None else name
    after = "/dev/null" if new is None else name
    hunks = list(unified_diff(_lines(old), _lines(new)))[2:]
    body = (
        line if line.endswith("\n") else f"{line}\n\\ No newline at end of file\n" for line in hunks
    )
    return f"--- {before}\n+++ {after}\n{''.join(body)}"


def _lines(data: bytes | None) -> list[str]:
    if data and b"\0" in data:
        return [f"({len(data)} bytes of binary data)\n"]
    lines = (data or b"").splitlines(keepends=True)
    return [line.decode("utf-8", "backslashreplace") for line in lines]
