"""The examples of a folder of schemas, and what is expected of each."""

from collections.abc import Mapping
from dataclasses import dataclass
from difflib import get_close_matches
from pathlib import Path

from epp_gen.faults import Fault, Place, fail
from epp_gen.load import schema_files
from epp_gen.load.files import shown
from epp_gen.options import Options
from epp_gen.toml_files import read_toml
from epp_gen.validate.frame_files import xml_files

KNOWN_INVALID = "known-invalid.toml"


@dataclass(frozen=True)
class KnownInvalid:
    """An entry of known-invalid.toml."""

    place: Place
    reason: str


@dataclass(frozen=True)
class Example:
    path: Path
    name: str
    """Its path within examples/."""
    known_invalid: KnownInvalid | None


@dataclass(frozen=True)
class Examples:
    chosen: list[Example]
    excluded: int
    """How many are in the folder of a schema that is excluded."""
    faults: list[Fault]


def find_examples(options: Options) -> Examples:
    folder = options.folder / "examples"
    found = xml_files(folder) if folder.is_dir() else []
    paths = {shown(path.relative_to(folder)): path for path in found}
    if not paths:
        hint = "Put frames in examples/NAME/*.xml, or take them from a specification with extract."
        raise fail(Place(shown(folder)), "there are no examples to verify", hint)
    entries, faults = _known_invalid(folder / KNOWN_INVALID, paths)
    excluded = _excluded_schemas(options)
    chosen = [
        Example(path, name, entries.get(name))
        for name, path in paths.items()
        if name.partition("/")[0] not in excluded
    ]
    return Examples(chosen, len(paths) - len(chosen), faults)


def _excluded_schemas(options: Options) -> set[str]:
    every = {shown(path.stem) for path in schema_files(options.folder)}
    return every - {shown(path.stem) for path in schema_files(options.folder, options.exclude)}


def _known_invalid(
    path: Path, examples: Mapping[str, Path]
) -> tuple[dict[str, KnownInvalid], list[Fault]]:
    if not path.exists():
        return {}, []
    file = read_toml(path)
    entries, faults = {}, []
    for name, reason in file.data.items():
        place = file.place(name)
        if not isinstance(reason, str) or not reason.strip():
            hint = 'Write "NAME/example.xml" = "why it is invalid", with both in quotes.'
            faults.append(Fault(place, f"the entry {name!r} gives no reason", hint))
        elif name not in examples:
            close = get_close_matches(name, examples, n=1, cutoff=0.8)
            hint = f"Did you mean {close[0]!r}?" if close else "Remove the entry."
            faults.append(Fault(place, f"there is no example {name!r}", hint))
        else:
            entries[name] = KnownInvalid(place, reason)
    return entries, faults
