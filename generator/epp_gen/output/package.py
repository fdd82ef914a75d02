"""Makes a package, and brings the one on disk up to date."""

import os
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path

from epp_gen import __version__
from epp_gen.build import NameSetting
from epp_gen.faults import Place, fail
from epp_gen.load import schema_files
from epp_gen.options import Options
from epp_gen.output.guards import refuse_to_lose_work, refuse_unsafe_place
from epp_gen.output.hashing import digest
from epp_gen.output.inputs import read_inputs
from epp_gen.output.manifest import MANIFEST, Manifest
from epp_gen.output.renames import refuse_to_rename
from epp_gen.output.summary import Summary, summarise
from epp_gen.output.survey import survey
from epp_gen.output.swap import replace_folder, sole_writer

Progress = Callable[[str, int, int], None]


@dataclass(frozen=True)
class Package:
    files: Mapping[str, bytes]
    """Every file except the manifest."""
    manifest: Manifest
    name_settings: Mapping[str, NameSetting]


def make_package(options: Options, progress: Progress | None = None) -> Package:
    """Generate, in memory."""
    # This import takes longer than a whole build with nothing to do.
    from epp_gen.pipeline import generate

    # Hashed first, so that a file saved during this build is noticed by the next.
    inputs = read_inputs(options)
    build = generate(options, progress)
    files = {name: text.encode() for name, text in build.files.items()}
    hashes = {name: digest(data) for name, data in files.items()}
    summary = summarise(build, options, inputs.paths)
    manifest = Manifest(__version__, inputs.schemas, hashes, inputs.fingerprint, summary)
    return Package(files, manifest, build.name_settings)


def update_package(
    options: Options, target: Path, *, force: bool = False, progress: Progress | None = None
) -> tuple[Summary, bool]:
    """Build into `target` unless it is up to date. Returns the summary and whether it wrote."""
    refuse_unsafe_place(target, options, schema_files(options.folder, options.exclude))
    with sole_writer(Path(os.path.realpath(target))):
        found = survey(target)
        fresh = found.manifest and found.manifest.fingerprint == read_inputs(options).fingerprint
        if found.manifest and fresh and not force and found.is_intact():
            return found.manifest.summary, False
    package = make_package(options, progress)
    write_package(package, target, force=force)
    return package.manifest.summary, True


def write_package(package: Package, target: Path, *, force: bool = False) -> None:
    # If the target is a link, it stays one, and the folder behind it is replaced.
    folder = Path(os.path.realpath(target))
    try:
        folder.parent.mkdir(parents=True, exist_ok=True)
        with sole_writer(folder):
            if not force:
                found = survey(target)
                refuse_to_lose_work(target, found, package.manifest.files)
                old = found.manifest.summary.modules if found.manifest else ()
                refuse_to_rename(old, package.manifest.summary.modules, package.name_settings)
            replace_folder(folder, {**package.files, MANIFEST: package.manifest.to_bytes()})
    except OSError as error:
        cause = f"the package cannot be written: {error.strerror or error}"
        hint = f"Check the permissions and the free space of {target.parent} and its contents."
        raise fail(Place(str(target)), cause, hint) from None
