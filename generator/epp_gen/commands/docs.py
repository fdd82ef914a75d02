"""`epp-gen docs`."""

import sys
from importlib.util import find_spec
from pathlib import Path
from typing import Annotated

import typer

from epp_gen.config import read_config
from epp_gen.faults import Place, fail
from epp_gen.output.manifest import MANIFEST


def docs(
    package: Annotated[
        Path | None,
        typer.Argument(
            metavar="PACKAGE_DIR", help="The generated package.  [default: where build puts it]"
        ),
    ] = None,
    into: Annotated[Path, typer.Option(metavar="DIR", help="Where the pages go.")] = Path(
        "reference"
    ),
) -> None:
    """Write a generated package's class reference as HTML, with pdoc."""
    if package is None:
        config = read_config()
        package = config.out / config.package
    place, folder = Place(str(package)), package.resolve()
    if not (folder / MANIFEST).is_file():
        hint = f"Run epp-gen build, or name the folder that has {MANIFEST}."
        raise fail(place, "this is not a generated package", hint)
    if not folder.name.isidentifier() or folder.name in sys.modules:
        hint = "Build it with another --package."
        raise fail(place, f"the package cannot be imported as {folder.name}", hint)
    if into.resolve().is_relative_to(folder):
        raise fail(Place(str(into)), "this is inside the package", "Choose another --into.")
    if find_spec("pdoc") is None:
        raise fail(Place("epp-gen"), "the class reference needs pdoc", "Run: pip install pdoc")
    from epp_gen.reference import write_reference

    write_reference(folder, into)
    typer.echo(f"Wrote {into / 'index.html'}.")
