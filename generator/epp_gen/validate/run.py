"""Checks the files, folders and standard input that a user names."""

import sys
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from types import ModuleType

from epp_gen.faults import Fault, Place
from epp_gen.load.files import shown
from epp_gen.validate.bindings import crash
from epp_gen.validate.frame_files import unpasted, xml_files
from epp_gen.validate.problems import ReportedProblem, find_problems


@dataclass(frozen=True)
class FileResult:
    file: str
    problems: tuple[ReportedProblem, ...] = ()
    fault: Fault | None = None
    """Why it could not be checked."""

    @property
    def valid(self) -> bool:
        return not self.problems and self.fault is None


def check_files(names: Iterable[str], bindings: ModuleType, *, rules: bool) -> Iterator[FileResult]:
    for name in dict.fromkeys(names):
        if name == "-":
            yield _check("<stdin>", sys.stdin.buffer.read() if sys.stdin else b"", bindings, rules)
            continue
        try:
            paths = xml_files(Path(name)) if Path(name).is_dir() else [Path(name)]
        except OSError as error:
            yield _unreadable(Path(error.filename or name), error)
            continue
        if not paths:
            cause = "there is no .xml file in this folder or its subfolders"
            fault = Fault(Place(shown(name)), cause, "Name files with other endings one by one.")
            yield FileResult(shown(name), fault=fault)
        for path in paths:
            try:
                data = path.read_bytes()
            except OSError as error:
                yield _unreadable(path, error)
            else:
                yield _check(shown(path), data, bindings, rules)


def _check(file: str, data: bytes, bindings: ModuleType, rules: bool) -> FileResult:
    frame = unpasted(data)
    try:
        return FileResult(file, tuple(find_problems(bindings, frame, rules=rules)))
    except Exception as error:
        return FileResult(file, fault=crash(Place(file), error))


def _unreadable(path: Path, error: OSError) -> FileResult:
    return FileResult(
        shown(path), fault=Fault(Place(shown(path)), f"cannot be read: {error.strerror}")
    )
