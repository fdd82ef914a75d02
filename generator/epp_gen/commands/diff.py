"""`epp-gen diff`."""

import json
from dataclasses import asdict
from pathlib import Path
from typing import Annotated

import typer

from epp_gen.commands.arguments import Exclude, Format, ReportFormat
from epp_gen.commands.terminal import paint, show_tally, show_warnings
from epp_gen.load import load
from epp_gen.load.files import unused_excludes
from epp_gen.options import Options

_BREAKING = "breaking"


def diff(
    old: Annotated[Path, typer.Argument(metavar="OLD_DIR", help="The schemas that you use now.")],
    new: Annotated[Path, typer.Argument(metavar="NEW_DIR", help="The schemas to move to.")],
    form: ReportFormat = Format.TEXT,
    exclude: Exclude = None,
) -> None:
    """List what changes between two folders of schemas.

    The exit status is 1 if a change breaks existing code or frames.
    """
    from epp_gen.diff import compare
    from epp_gen.pipeline import plan

    patterns = tuple(exclude or ())
    before, after = (plan(load(each, patterns), Options(each, patterns))[0] for each in (old, new))
    show_warnings(unused_excludes([old, new], patterns))
    changes = compare(before, after)
    breaking = sum(change.breaking for change in changes)
    if form is Format.JSON:
        typer.echo(json.dumps([asdict(change) for change in changes], indent=2))
    elif changes:
        for change in changes:
            mark = paint(_BREAKING, "red") if change.breaking else " " * len(_BREAKING)
            line = f"{change.name}: {change.change}".replace("\n", r"\n")
            typer.echo(f"{mark}  {paint(line)}")
        show_tally("change", {"breaking": breaking, "compatible": len(changes) - breaking})
    else:
        typer.echo("No changes.")
    if breaking:
        raise typer.Exit(1)
