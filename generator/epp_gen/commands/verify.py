"""`epp-gen verify`."""

import typer

from epp_gen.commands.arguments import DisableRule, Exclude, Folder, Templates, combine
from epp_gen.commands.terminal import (
    paint,
    progress_line,
    show_diff,
    show_problem,
    show_tally,
    show_warnings,
)
from epp_gen.config import read_config
from epp_gen.load.files import shown
from epp_gen.output.package import make_package


def verify(
    folder: Folder = None,
    exclude: Exclude = None,
    templates: Templates = None,
    disable_rule: DisableRule = None,
) -> None:
    """Check that each example survives a round trip.

    The examples are DIR/examples/**/*.xml. The package is generated in a scratch folder.
    """
    from epp_gen.validate.bindings import scratch_bindings
    from epp_gen.verify.examples import find_examples
    from epp_gen.verify.grammar import Grammar
    from epp_gen.verify.round_trip import verify_example

    options = combine(read_config(), folder, exclude, templates, disable_rule)
    with progress_line() as progress:
        package = make_package(options, progress)
    show_warnings(package.manifest.summary.warnings_for(options))
    examples = find_examples(options)
    grammar = Grammar(options.folder, options.exclude)
    for fault in examples.faults:
        typer.echo(paint(str(fault)))
    tally = {"unchanged by a round trip": 0, "known to be invalid": 0, "failed": 0}
    with scratch_bindings(package) as bindings:
        for example in examples.chosen:
            verdict, file = verify_example(example, bindings, grammar), shown(example.path)
            for problem in verdict.warnings:
                show_problem(file, problem, warning=True)
            for problem in verdict.problems:
                show_problem(file, problem)
            if verdict.fault:
                tally["failed"] += 1
                typer.echo(paint(str(verdict.fault)))
            elif example.known_invalid:
                tally["known to be invalid"] += 1
                typer.echo(paint(f"{file}: known to be invalid: {example.known_invalid.reason}"))
            else:
                tally["unchanged by a round trip"] += 1
            if verdict.diff:
                show_diff(verdict.diff)
    show_tally("example", {**tally, "excluded": examples.excluded})
    if tally["failed"] or examples.faults:
        raise typer.Exit(1)
