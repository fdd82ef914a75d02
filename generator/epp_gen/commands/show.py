"""`epp-gen show`."""

from enum import StrEnum
from types import ModuleType
from typing import Annotated

import typer

from epp_gen.catalog_index import add_command, entries_with
from epp_gen.commands.frame_schemas import Xsd, package_for, schema_options
from epp_gen.commands.terminal import paint, show_warnings
from epp_gen.config import read_config
from epp_gen.faults import Fault, Faults, Place
from epp_gen.resources import SCHEMAS


class Form(StrEnum):
    XML = "xml"
    JSON = "json"
    PYTHON = "python"


def show(
    file: Annotated[
        str, typer.Argument(metavar="FILE", help="A frame, a log, or - for standard input.")
    ],
    form: Annotated[Form, typer.Option("--as", help="How to print it.")] = Form.XML,
    xsd: Xsd = None,
    show_secrets: Annotated[
        bool, typer.Option("--show-secrets", help="Do not mask passwords.")
    ] = False,
) -> None:
    """Print a frame as XML, JSON, or the Python that builds it."""
    from epp_gen.show.packages import namespaces_in, with_catalog
    from epp_gen.validate.bindings import crash
    from epp_gen.validate.frame_files import frames_in, read_input, unreadable

    try:
        file, data = read_input(file)
    except OSError as error:
        raise Faults([unreadable(file, error)]) from None
    frames, options = frames_in(data), schema_options(xsd)
    used = namespaces_in(frame.data for frame in frames)
    notes, printed = [], 0
    import_name = read_config().package
    with with_catalog(options, used) as chosen, package_for(chosen) as package:
        if options.folder == SCHEMAS and (names := entries_with(used)):
            notes.append(f"The package needs: {add_command(names, 'xsd')}")
        elif names := entries_with(used.difference(package._index.NAMESPACES)):
            cause = f"the schemas lack {', '.join(names)}, whose parts and secrets are not known"
            hint = f"Run {add_command(names, str(options.folder))}"
            show_warnings([Fault(Place(file), cause, hint)])
        for frame in frames:
            try:
                text = _printed(
                    package, frame.data, form, import_name, notes, masked=not show_secrets
                )
                kind, problems = "warning: ", package.validate(frame.data)
            except package.InvalidFrame as error:
                kind, problems = "", error.problems
            except Faults:
                raise
            except Exception as error:
                raise Faults([crash(Place(file), error)]) from None
            else:
                typer.echo(("\n" * bool(printed) + text).encode())  # UTF-8, whatever the locale.
                printed += 1
            for problem in problems:
                place = Place(file, frame.line_in_file(problem.line) or 0)
                typer.echo(paint(f"{place}: {kind}{problem.code} {problem.message}"), err=True)
    if printed < len(frames):
        raise typer.Exit(1)


def _printed(
    package: ModuleType,
    frame: bytes | str,
    form: Form,
    import_name: str,
    notes: list[str],
    *,
    masked: bool,
) -> str:
    from epp_gen.show.documents import as_json, indented, text_of

    text = text_of(package, frame)
    if form is Form.XML:
        return str(package.redact(indented(text))) if masked else indented(text)
    if form is Form.JSON:
        return as_json(package, text, masked=masked)
    from epp_gen.show.python import as_python

    return as_python(package, text, import_name, notes, masked=masked)
