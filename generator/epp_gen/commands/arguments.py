"""The options that several commands share, and how they combine with pyproject.toml."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from epp_gen.commands.terminal import show_warnings
from epp_gen.config import Config
from epp_gen.faults import Fault, Faults, Place
from epp_gen.load.files import unused_excludes
from epp_gen.options import Options

Folder = Annotated[
    Path | None,
    typer.Argument(
        metavar="DIR", help="The folder of schemas, if pyproject.toml does not name it."
    ),
]
Exclude = Annotated[
    list[str] | None,
    typer.Option(metavar="GLOB", help="Skip the schemas that match. May be repeated."),
]
Templates = Annotated[
    Path | None,
    typer.Option(metavar="DIR", help="Templates that replace or add to the bundled ones."),
]
DisableRule = Annotated[
    list[str] | None,
    typer.Option(metavar="ID", help="Switch a prose rule off. May be repeated."),
]


class Format(StrEnum):
    TEXT = "text"
    JSON = "json"


ReportFormat = Annotated[Format, typer.Option("--format", help="How to report.")]


def combine(
    config: Config,
    folder: Path | None,
    exclude: list[str] | None,
    templates: Path | None,
    disable_rules: list[str] | None,
) -> Options:
    """Each flag that was given replaces the project's setting."""
    folder = folder or schema_folder(config)
    templates = templates or config.templates
    folders = [(folder, "schemas"), *([(templates, "templates")] if templates else [])]
    if faults := [_not_a_folder(path, content) for path, content in folders if not path.is_dir()]:
        raise Faults(faults)
    show_warnings(unused_excludes([folder], exclude or config.exclude))
    return Options(
        folder=folder,
        exclude=tuple(exclude or config.exclude),
        templates=templates,
        disable_rules=tuple(disable_rules or config.disable_rules),
    )


def schema_folder(config: Config) -> Path:
    if config.xsd is None:
        hint = "name the folder of schemas, or set xsd under [tool.epp-gen] in pyproject.toml."
        raise typer.BadParameter(hint, param_hint="DIR")
    return config.xsd


def _not_a_folder(path: Path, content: str) -> Fault:
    cause = "this is a file, not a folder" if path.exists() else "there is no such folder"
    return Fault(Place(str(path)), cause, f"Name the folder that holds the {content}.")
