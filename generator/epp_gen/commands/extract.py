"""`epp-gen extract`."""

from pathlib import Path
from typing import Annotated

import typer


def extract(
    spec: Annotated[
        Path,
        typer.Argument(metavar="SPEC", help="An RFC or draft, as text, xml2rfc or Markdown."),
    ],
    into: Annotated[Path, typer.Option(metavar="DIR", help="The folder of schemas to add to.")],
    force: Annotated[bool, typer.Option("--force", help="Replace files that differ.")] = False,
) -> None:
    """Take the schemas and examples out of a specification."""
    from epp_gen.extract import run
    from epp_gen.faults import Faults

    outcome = run.extract(spec, into, force)
    for path in (*outcome.schemas, *outcome.examples):
        typer.echo(f"{'wrote' if path in outcome.written else 'unchanged':9} {path}")
    for note in outcome.notes:
        typer.echo(str(note), err=True)
    typer.echo(f"{spec}: {outcome.summary}")
    if outcome.faults:
        raise Faults(outcome.faults)
