"""`epp-gen add`."""

from pathlib import Path
from typing import Annotated

import typer

from epp_gen.catalog_index import entries
from epp_gen.commands.terminal import counted, paint
from epp_gen.config import read_config
from epp_gen.faults import suggest


def add(
    names: Annotated[
        list[str] | None,
        typer.Argument(metavar="NAME...", help="The extensions, as --list names them."),
    ] = None,
    into: Annotated[
        Path | None,
        typer.Option(
            metavar="DIR", help="The folder of schemas.  [default: pyproject.toml's, or xsd]"
        ),
    ] = None,
    show_list: Annotated[bool, typer.Option("--list", help="List the extensions.")] = False,
) -> None:
    """Copy standard extensions, with their rules and examples."""
    if show_list:
        _show_list()
        return
    chosen = _known(names or [])
    from epp_gen.adding import add_entries

    config = read_config()
    folder = into or config.xsd or Path("xsd")
    for addition in add_entries(chosen, folder, config.exclude):
        written = len(addition.written)
        outcome = f"wrote {counted(written, 'file')}" if written else "there already"
        typer.echo(f"{addition.entry}: {outcome}")
        for note in addition.notes:
            typer.echo(f"  {paint(note)}")
    typer.echo(f"Next: epp-gen build {folder}")


def _show_list() -> None:
    width = max(map(len, entries()))
    for name, entry in entries().items():
        typer.echo(f"{name:{width}}  {entry.about}")


def _known(names: list[str]) -> list[str]:
    """The entries' own names. `secDNS` and `login_sec` are understood too."""
    if not names:
        hint = f"name an extension. {suggest('', entries())}"
        raise typer.BadParameter(hint, param_hint="NAME")
    known = {_letters(name): name for name in entries()}
    for name in names:
        if _letters(name) not in known:
            hint = f"the catalog has no {name!r}. {suggest(name.lower(), entries())}"
            raise typer.BadParameter(hint, param_hint="NAME")
    return list(dict.fromkeys(known[_letters(name)] for name in names))


def _letters(name: str) -> str:
    return name.lower().replace("-", "").replace("_", "")
