"""`epp-gen build`."""

from pathlib import Path
from typing import Annotated

import typer

from epp_gen.catalog_index import add_command
from epp_gen.commands.arguments import DisableRule, Exclude, Folder, Templates, combine
from epp_gen.commands.terminal import counted, paint, progress_line, show_diff, show_warnings
from epp_gen.config import package_name_mistake, read_config
from epp_gen.options import Options
from epp_gen.output.drift import drift
from epp_gen.output.package import make_package, update_package
from epp_gen.output.summary import Summary


def _importable(name: str | None) -> str | None:
    if name is not None and (mistake := package_name_mistake(name)):
        raise typer.BadParameter(". ".join(mistake))
    return name


def build(
    folder: Folder = None,
    out: Annotated[
        Path | None,
        typer.Option(metavar="DIR", help="Where the package goes.  [default: generated]"),
    ] = None,
    package: Annotated[
        str | None,
        typer.Option(
            metavar="NAME", callback=_importable, help="Its name.  [default: epp_bindings]"
        ),
    ] = None,
    check: Annotated[
        bool, typer.Option("--check", help="Write nothing; print a diff and exit 1 on drift.")
    ] = False,
    force: Annotated[
        bool,
        typer.Option(
            "--force", help="Replace files that epp-gen did not write, and rename modules."
        ),
    ] = False,
    exclude: Exclude = None,
    templates: Templates = None,
    disable_rule: DisableRule = None,
) -> None:
    """Generate a Python package from a folder of schemas."""
    config = read_config()
    options = combine(config, folder, exclude, templates, disable_rule)
    target = (out or config.out) / (package or config.package)
    if check:
        _check(options, target)
        return
    with progress_line() as progress:
        summary, written = update_package(options, target, force=force, progress=progress)
    _show_table(summary)
    _show_notes(summary, options)
    typer.echo(f"Wrote {target}." if written else f"{target} is up to date.")


def _check(options: Options, target: Path) -> None:
    with progress_line() as progress:
        package = make_package(options, progress)
    _show_notes(package.manifest.summary, options)
    diffs = drift(package, target)
    if not diffs:
        typer.echo(f"{target} is up to date.")
        return
    show_diff("".join(diffs.values()))
    files = counted(len(diffs), "file")
    typer.echo(f"{target}: a build would change {files}\n  Run it without --check.", err=True)
    raise typer.Exit(1)


def _show_table(summary: Summary) -> None:
    rows = [("module", "namespace", "kind", "classes", "rules")]
    rows += [(m.module, m.namespace, m.kind, str(m.classes), str(m.rules)) for m in summary.modules]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        cells = zip(row, "<<<>>", widths, strict=True)
        line = "  ".join(f"{cell:{side}{width}}" for cell, side, width in cells)
        typer.echo(paint(line, bold=row is rows[0]))


def _show_notes(summary: Summary, options: Options) -> None:
    for sentence in summary.left_out:
        typer.echo(f"Left out: {sentence}")
    if summary.addable:
        command = add_command(summary.addable, str(options.folder))
        typer.echo(f"The catalog has rules, secrets and helpers for these schemas: {command}")
    show_warnings(summary.warnings_for(options))
