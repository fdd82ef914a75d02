"""Prints for the commands, with colour and progress on a terminal."""

import os
import sys
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from typing import TYPE_CHECKING, TextIO

import typer

from epp_gen.faults import Fault
from epp_gen.output.package import Progress

if TYPE_CHECKING:
    from epp_gen.validate.problems import ReportedProblem

_DIFF_COLOURS = {"+": "green", "-": "red", "@": "cyan"}
_CLEAR_LINE = "\r\x1b[K"
# Files and frames are untrusted, and a terminal would act on their control characters.
_CONTROLS = {
    code: f"\\x{code:02x}" for code in (*range(0x20), *range(0x7F, 0xA0)) if chr(code) not in "\t\n"
}


def _is_terminal(stream: TextIO | None) -> bool:
    return stream is not None and stream.isatty() and os.environ.get("TERM") != "dumb"


def paint(text: str, colour: str | None = None, *, bold: bool = False) -> str:
    """Text that is safe for standard output, in colour if that is a terminal."""
    text = text.translate(_CONTROLS)
    if not (colour or bold) or os.environ.get("NO_COLOR") or not _is_terminal(sys.stdout):
        return text
    return typer.style(text, fg=colour, bold=bold or None)


def show_diff(diff: str) -> None:
    lines = diff.removesuffix("\n").split("\n")
    typer.echo("\n".join(paint(line, _DIFF_COLOURS.get(line[:1])) for line in lines))


def show_warnings(warnings: Iterable[Fault]) -> None:
    for warning in warnings:
        typer.echo(str(replace(warning, cause=f"warning: {warning.cause}")), err=True)


def show_problem(file: str, problem: "ReportedProblem", *, warning: bool = False) -> None:
    place = paint(f"{file}:{problem.line}:" if problem.line else f"{file}:", bold=True)
    code = (
        paint(f"warning: {problem.code}", "yellow") if warning else paint(f"{problem.code}", "red")
    )
    rule = ", ".join(filter(None, (problem.rule and f"rule {problem.rule}", problem.source)))
    message = problem.message + (f" [{rule}]" if rule else "")
    typer.echo(f"{place} {code} {paint(message)}")
    if problem.text:
        typer.echo(f"    {paint(problem.text, 'cyan')}")


def show_tally(noun: str, tally: Mapping[str, int]) -> None:
    """Such as `3 files: 2 valid, 1 invalid.`"""
    counts = ", ".join(f"{number} {outcome}" for outcome, number in tally.items() if number)
    typer.echo(f"{counted(sum(tally.values()), noun)}: {counts}.")


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"


@contextmanager
def progress_line() -> Iterator[Progress | None]:
    """A callback that redraws one line."""
    if not _is_terminal(sys.stderr):
        yield None
        return

    def show(stage: str, done: int, total: int) -> None:
        count = f" {done}/{total}" if total > 1 else ""
        typer.echo(f"{_CLEAR_LINE}{stage}{count}", err=True, nl=False)

    try:
        yield show
    finally:
        typer.echo(_CLEAR_LINE, err=True, nl=False)
