"""`epp-gen init`."""

from typing import Annotated

import typer

from epp_gen.commands.arguments import Folder, schema_folder
from epp_gen.commands.terminal import counted
from epp_gen.config import read_config
from epp_gen.output.starter import copy_starter


def init(
    folder: Folder = None,
    force: Annotated[bool, typer.Option("--force", help="Replace files that differ.")] = False,
) -> None:
    """Copy the bundled schemas, rules and examples."""
    folder = folder or schema_folder(read_config())
    written, kept = copy_starter(folder, force=force)
    already = f"; {kept} there already" if kept else ""
    typer.echo(f"Copied {counted(written, 'file')} into {folder}{already}.")
    typer.echo(f"{folder / 'NOTICE'} gives their sources and terms. Next: epp-gen build {folder}")
