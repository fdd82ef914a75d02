"""Checks the files, folders and standard input that a user names."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from types import ModuleType

from epp_gen.faults import Fault, Place
from epp_gen.load.files import shown
from epp_gen.validate.bindings import crash
from epp_gen.validate.frame_files import FoundFrame, frames_in, read_input, unreadable, xml_files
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
        try:
            is_folder = name != "-" and Path(name).is_dir()
            paths = [str(path) for path in xml_files(Path(name))] if is_folder else [name]
        except OSError as error:
            yield _unreadable(Path(error.filename or name), error)
            continue
        if not paths:
            cause = "there is no .xml file in this folder or its subfolders"
            fault = Fault(Place(shown(name)), cause, "Name files with other endings one by one.")
            yield FileResult(shown(name), fault=fault)
        for path in paths:
            try:
                file, data = read_input(path)
            except OSError as error:
                yield _unreadable(Path(path), error)
            else:
                yield _check(file, data, bindings, rules=rules)


def _check(file: str, data: bytes, bindings: ModuleType, *, rules: bool) -> FileResult:
    frames = frames_in(data)
    try:
        problems = [each for frame in frames for each in _problems(frame, bindings, rules=rules)]
    except Exception as error:
        return FileResult(file, fault=crash(Place(file), error))
    return FileResult(file, tuple(problems))


def _problems(frame: FoundFrame, bindings: ModuleType, *, rules: bool) -> list[ReportedProblem]:
    """With the lines of the file that the frame was found in."""
    problems = find_problems(bindings, frame.data, rules=rules)
    return [replace(each, line=frame.line_in_file(each.line)) for each in problems]


def _unreadable(path: Path, error: OSError) -> FileResult:
    return FileResult(shown(path), fault=unreadable(path, error))
