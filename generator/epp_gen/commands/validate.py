"""`epp-gen validate`."""

import json
from dataclasses import asdict
from typing import Annotated

import typer

from epp_gen.commands.arguments import DisableRule, Exclude, Format, ReportFormat, Templates
from epp_gen.commands.frame_schemas import Xsd, package_for, schema_options
from epp_gen.commands.terminal import show_problem, show_tally


def validate(
    files: Annotated[
        list[str],
        typer.Argument(
            metavar="FILE...", help="Frames, logs, folders of *.xml, or - for standard input."
        ),
    ],
    xsd: Xsd = None,
    form: ReportFormat = Format.TEXT,
    no_rules: Annotated[
        bool, typer.Option("--no-rules", help="Check against the schemas alone.")
    ] = False,
    exclude: Exclude = None,
    templates: Templates = None,
    disable_rule: DisableRule = None,
) -> None:
    """Check frames against the schemas and the prose rules."""
    from epp_gen.validate.run import check_files

    reports = []
    with package_for(schema_options(xsd, exclude, templates, disable_rule)) as bindings:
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
