"""Finds the schema files of a folder. Imports only the standard library."""

import os
import unicodedata
from collections.abc import Iterator, Sequence
from fnmatch import fnmatchcase
from pathlib import Path

from epp_gen.faults import Fault, Place, fail
from epp_gen.load.limits import MAX_FILES
from epp_gen.load.locations import referenced_files


def schema_files(folder: Path, exclude: Sequence[str] = ()) -> list[Path]:
    """Every `*.xsd` under the folder, and the other files there that they refer to.

    The order is the same on any machine. Raises `Faults`.
    """
    place = Place(shown(folder))
    if not os.path.isdir(folder):
        cause = "this is a file, not a folder" if os.path.exists(folder) else "no such folder"
        raise fail(place, cause, "Name the folder that holds the .xsd files.")
    patterns = [form for pattern in exclude for form in _forms(pattern, folder)]
    found: list[Path] = []
    others: list[Path] = []
    for path in _walk(folder, patterns):
        (found if _is_xsd(path) else others).append(path)
        _check_count(found, place)
    if found:
        found += referenced_files(folder, found, others)
        _check_count(found, place)
        return sorted(found, key=lambda path: (shown(path).split("/"), os.fsencode(path)))
    if patterns and any(map(_is_xsd, _walk(folder, []))):
        raise fail(place, "--exclude leaves out every .xsd file", "Exclude fewer files.")
    raise fail(
        place,
        "there is no .xsd file in this folder or its subfolders",
        "Put the schemas there, unpacked, or start from the bundled ones with `epp-gen init`.",
    )


def unused_excludes(folders: Sequence[Path], exclude: Sequence[str]) -> list[Fault]:
    """A warning for each pattern that matches no file or subfolder in any of the folders."""
    unused = list(dict.fromkeys(exclude))
    for folder in folders if unused else ():
        forms = {pattern: _forms(pattern, folder) for pattern in unused}
        patterns = [form for each in forms.values() for form in each]
        excluded: list[str] = []
        for _ in _walk(folder, patterns, excluded):
            pass
        unused = [p for p in unused if not any(_is_excluded(name, forms[p]) for name in excluded)]
    hint = "Give a file's or subfolder's name, or its path within the folder. * is a wildcard."
    place = Place(shown(folders[-1]))
    return [Fault(place, f"--exclude {pattern!r} matches nothing", hint) for pattern in unused]


def _is_xsd(path: Path) -> bool:
    return path.name.lower().endswith(".xsd")


def _check_count(found: list[Path], place: Place) -> None:
    if len(found) > MAX_FILES:
        raise fail(
            place,
            f"the folder has more than {MAX_FILES:,} schema files, which is the limit",
            "Name a smaller folder, or leave some out with --exclude.",
        )


def shown(path: Path | str) -> str:
    """A path as printable text that does not depend on the locale or the file system."""
    raw = os.fsencode(Path(path).as_posix())
    return unicodedata.normalize("NFC", raw.decode("utf-8", "backslashreplace"))


def _forms(pattern: str, folder: Path) -> list[str]:
    """What a pattern may mean. `./NAME` and `FOLDER/NAME`, as faults show it, start at the top."""
    typed, top = shown(pattern), shown(folder) + "/"
    forms = [f"./{typed}" if pattern.startswith("./") else typed]
    if typed.startswith(top):
        forms.append("./" + typed.removeprefix(top))
    # `**/` stands for no folder too, and fnmatch's `*` already crosses folders.
    return forms + [form.replace("**/", "") for form in forms]


def _is_excluded(relative: str, patterns: Sequence[str]) -> bool:
    for glob in patterns:
        anchored = glob.startswith("./")
        names = [f"./{relative}"] if anchored else [relative, relative.rpartition("/")[2]]
        if any(name == glob or fnmatchcase(name, glob) for name in names):
            return True
    return False


def _walk(top: Path, patterns: Sequence[str], excluded: list[str] | None = None) -> Iterator[Path]:
    """Every file that is neither hidden nor excluded. Adds what the patterns match to `excluded`.

    Links to folders come last, so that a folder is read once, under its real name.
    """
    folders = [top]
    links: list[Path] = []
    seen: set[str] = set()
    while folders or links:
        folder = (folders or links).pop()
        real = os.path.realpath(folder)
        if real in seen:
            continue
        seen.add(real)
        for name in _names_in(folder):
            path = folder / name
            if name.startswith(".") or name == "__MACOSX":
                continue
            if patterns and _is_excluded(relative := shown(path.relative_to(top)), patterns):
                if excluded is not None:
                    excluded.append(relative)
                continue
            if os.path.isdir(path):
                (links if os.path.islink(path) else folders).append(path)
            else:
                yield path


def _names_in(folder: Path) -> list[str]:
    try:
        return sorted(os.listdir(folder), key=os.fsencode, reverse=True)
    except OSError as error:
        raise fail(
            Place(shown(folder)),
            f"cannot read this folder: {error.strerror}",
            "Make it readable, or leave it out with --exclude.",
        ) from None
