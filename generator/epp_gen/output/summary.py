"""What a build reports, without any path that depends on where it ran."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from pathlib import Path

from epp_gen.build import Build, ModuleSummary
from epp_gen.faults import Fault, Place
from epp_gen.load.files import shown
from epp_gen.options import Options
from epp_gen.resources import SCHEMAS, TEMPLATES

# The two differ on Windows, and for a name that is not ASCII.
_SPELLINGS: tuple[Callable[[Path], str], ...] = (shown, str)


@dataclass(frozen=True)
class Summary:
    modules: tuple[ModuleSummary, ...]
    warnings: tuple[Fault, ...]
    """A place in an input starts with its folder's label, such as `<schemas>/`."""
    left_out: tuple[str, ...]
    addable: tuple[str, ...] = ()

    def warnings_for(self, options: Options) -> list[Fault]:
        """The warnings, with places as this user would name them."""
        return [replace(one, place=_unlabelled(one.place, options)) for one in self.warnings]


def summarise(build: Build, options: Options, inputs: Iterable[Path]) -> Summary:
    """`inputs` are the user's files, which a message may mention by path."""
    paths = {*inputs, *SCHEMAS.glob("*.*"), *TEMPLATES.rglob("*.*")}
    # A file in two of the folders is named after the later one.
    names = {
        spell(path): (label, shown(path.relative_to(folder)))
        for label, folder in _folders(options).items()
        for path in (folder, *paths)
        if path.is_relative_to(folder) and path.is_absolute() == folder.is_absolute()
        for spell in _SPELLINGS
    }
    files = names.keys() & {spell(path) for path in paths for spell in _SPELLINGS}
    longest_first = sorted(files, key=lambda path: (-len(path), path))

    def in_text(text: str) -> str:
        for path in longest_first:
            text = text.replace(path, names[path][1])
        return text

    def labelled(place: Place) -> Place:
        return Place("".join(names.get(place.file, (place.file,))), place.line)

    warnings = (
        Fault(labelled(one.place), in_text(one.cause), in_text(one.hint)) for one in build.warnings
    )
    left_out = tuple(map(in_text, build.left_out))
    return Summary(build.modules, tuple(sorted(warnings)), left_out, build.addable)


def _folders(options: Options) -> dict[str, Path]:
    folders = {
        "<bundled schemas>/": SCHEMAS,
        "<bundled templates>/": TEMPLATES,
        "<schemas>/": options.folder,
    }
    return folders | ({"<templates>/": options.templates} if options.templates else {})


def _unlabelled(place: Place, options: Options) -> Place:
    for label, folder in _folders(options).items():
        if place.file.startswith(label):
            return Place(Path(shown(folder), place.file.removeprefix(label)).as_posix(), place.line)
    return place
