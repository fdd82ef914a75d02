"""The command line. Commands import their work when they run, so that starting is quick."""

import atexit
import gc
import io
import os
import sys
from collections.abc import Sequence
from typing import Annotated

import typer

from epp_gen import __version__
from epp_gen.commands.add import add
from epp_gen.commands.build import build
from epp_gen.commands.diff import diff
from epp_gen.commands.docs import docs
from epp_gen.commands.extract import extract
from epp_gen.commands.init import init
from epp_gen.commands.sandbox import sandbox
from epp_gen.commands.send import send
from epp_gen.commands.show import show
from epp_gen.commands.validate import validate
from epp_gen.commands.verify import verify
from epp_gen.faults import Faults

app = typer.Typer(
    add_completion=False,
    context_settings={"help_option_names": ["-h", "--help"]},
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
for _command in (build, diff, verify, validate, show, send, extract, add, init, sandbox, docs):
    app.command()(_command)


def _show_version(asked: bool) -> None:
    if asked:
        typer.echo(f"epp-gen {__version__}")
        raise typer.Exit


@app.callback()
def _root(
    version: Annotated[
        bool,
        typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version."),
    ] = False,
) -> None:
    """Generate typed Python bindings, builders and validators from EPP schemas.

    The exit status is 0 for success, 1 for errors, drift or a breaking change, and 2 for
    wrong usage.
    """


def main(arguments: Sequence[str] | None = None) -> None:
    """Run a command and exit with its status."""
    # A run is short, and most of what it makes lives to the end, so collecting is wasted.
    gc.set_threshold(100_000)
    atexit.register(gc.freeze)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    try:
        app(arguments, prog_name="epp-gen")
    except Faults as faults:
        typer.echo(str(faults), err=True)
        sys.exit(1)
    except OSError as error:
        typer.echo(f"{error.filename or 'epp-gen'}: {error.strerror or error}", err=True)
        _drop_unwritable_output()
        sys.exit(1)


def _drop_unwritable_output() -> None:
    """If standard output is what failed, Python would try it again on exit, and complain."""
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
