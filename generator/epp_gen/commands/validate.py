"""`epp-gen validate`."""

import json
from contextlib import ExitStack
from dataclasses import asdict
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from epp_gen.commands.arguments import DisableRule, Exclude, Templates, combine
from epp_gen.commands.terminal import progress_line, show_problem, show_tally
from epp_gen.config import Config, read_config
from epp_gen.resources import SCHEMAS


class Format(StrEnum):
    TEXT = "text"
    JSON = "json"


def validate(
    files: Annotated[
        list[str],
        typer.Argument(
            metavar="FILE...", help="Frames, folders of *.xml, or - for standard input."
        ),
    ],
    xsd: Annotated[
        Path | None,
        typer.Option(metavar="DIR", help="The folder of schemas.  [default: the bundled ones]"),
    ] = None,
    form: Annotated[Format, typer.Option("--format", help="How to report.")] = Format.TEXT,
    no_rules: Annotated[
        bool, typer.Option("--no-rules", help="Check against the schemas alone.")
    ] = False,
    exclude: Exclude = None,
    templates: Templates = None,
    disable_rule: DisableRule = None,
) -> None:
    """Check frames against the schemas and the prose rules."""
    from epp_gen.validate.bindings import cached_bindings
    from epp_gen.validate.run import check_files

    config = read_config()
    if not (xsd or config.xsd):  # the project's other options are about its own schemas
        config = Config(xsd=SCHEMAS)
    options = combine(config, xsd, exclude, templates, disable_rule)
    reports = []
    with ExitStack() as stack:
        with progress_line() as progress:
            bindings = stack.enter_context(cached_bindings(options, progress))
        for report in check_files(files, bindings, rules=not no_rules):
            reports.append(report)
            if report.fault:
                typer.echo(str(report.fault), err=True)
            for problem in report.problems if form is Format.TEXT else ():
                show_problem(report.file, problem)
    valid = sum(report.valid for report in reports)
    if form is Format.JSON:
        records = [
            {
                "file": report.file,
                "valid": report.valid,
                "error": report.fault.cause if report.fault else None,
                "problems": [asdict(problem) for problem in report.problems],
            }
            for report in reports
        ]
        typer.echo(json.dumps(records, indent=2))
    else:
        unchecked = sum(report.fault is not None for report in reports)
        invalid = len(reports) - valid - unchecked
        show_tally("file", {"valid": valid, "invalid": invalid, "not checked": unchecked})
    if valid < len(reports):
        raise typer.Exit(1)
