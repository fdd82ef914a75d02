"""Reasons not to replace a folder."""

import os
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path

from epp_gen.faults import Fault, Faults, Place, fail
from epp_gen.options import Options
from epp_gen.output.inputs import GENERATOR
from epp_gen.output.manifest import MANIFEST
from epp_gen.output.survey import Survey
from epp_gen.resources import SCHEMAS, TEMPLATES

_ELSEWHERE = "Choose another --out or --package."


def refuse_unsafe_place(target: Path, options: Options, schemas: Iterable[Path]) -> None:
    """Raise if the package must not go here, even with --force."""
    for path in (target, *target.parents):
        if os.path.lexists(path) and not path.is_dir():
            kind = "a file" if path.exists() else "a broken link"
            raise fail(Place(str(path)), f"this is {kind}, where a folder must go", _ELSEWHERE)
    if not target.exists():
        return
    needed = [
        ("the folder of schemas", options.folder),
        ("the working directory", Path.cwd()),
        *([("the folder of templates", options.templates)] if options.templates else []),
        *(("epp-gen itself", path) for path in (GENERATOR, SCHEMAS, TEMPLATES)),
        *((f"the schema {path}", path) for path in schemas),
    ]
    for label, path in needed:
        if _contains(target, path):
            raise fail(Place(str(target)), f"a package here would delete {label}", _ELSEWHERE)
    if target.is_symlink() and not (target / MANIFEST).exists() and any(target.iterdir()):
        cause = f"this is a link to {target.resolve()}, which epp-gen did not write"
        raise fail(Place(str(target)), cause, "Remove the link, or choose another --package.")


def _contains(folder: Path, path: Path) -> bool:
    """Whether the path, or a link on the way to it, is in the folder or is the folder."""
    # samefile also sees through file systems that ignore case.
    real = Path(os.path.realpath(path))
    steps = {real, *real.parents, *Path(os.path.abspath(path)).parents}
    return any(step.exists() and folder.samefile(step) for step in steps)


def refuse_to_lose_work(target: Path, found: Survey, new: Mapping[str, str]) -> None:
    """Raise if replacing the folder by files with the hashes `new` would lose someone's work."""
    if faults := list(_losses(target, found, new)):
        raise Faults(faults)


def _losses(target: Path, found: Survey, new: Mapping[str, str]) -> Iterator[Fault]:
    if found.manifest is None:
        if MANIFEST in found.files:
            cause = "this is damaged, so edited files cannot be distinguished from generated ones"
            hint = "Restore it, or use --force to replace the whole package."
            yield Fault(Place(str(target / MANIFEST)), cause, hint)
        elif found.files:
            cause = f"epp-gen did not write this folder: it has no {MANIFEST}"
            hint = f"{_ELSEWHERE} --force deletes everything in it."
            yield Fault(Place(str(target)), cause, hint)
        return
    known = found.manifest.files
    for name, path in found.files.items():
        current = found.hash(name)
        if name == MANIFEST or (current and current in (known.get(name), new.get(name))):
            continue
        if name in known:
            cause = "this was edited after epp-gen wrote it"
            hint = "Move the change into --templates or your own code; --force discards it."
        else:
            cause = "epp-gen did not write this file"
            hint = "Move it out of the package; --force deletes it."
        yield Fault(Place(str(path)), cause, hint)
