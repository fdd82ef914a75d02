"""`epp-gen sandbox`."""

from pathlib import Path
from typing import Annotated

import typer


def sandbox(
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 picks a free port.")] = 7700,
    strict: Annotated[
        bool, typer.Option("--strict", help="Reject contacts and hosts that do not exist.")
    ] = False,
    frames: Annotated[
        bool, typer.Option("--frames", help="Log each frame, with secrets masked.")
    ] = False,
    write_ca: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Save the CA certificate here, not in a temporary file."),
    ] = None,
) -> None:
    """Start a sandbox registry on 127.0.0.1."""
    try:
        from epp_gen.sandbox.cli import serve
    except ModuleNotFoundError as error:
        if error.name != "trustme":
            raise
        typer.echo(str(error), err=True)
        raise typer.Exit(1) from None
    raise typer.Exit(serve(port=port, strict=strict, frames=frames, write_ca=write_ca))
