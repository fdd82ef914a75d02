"""How the commands that read frames find their schemas."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from types import ModuleType
from typing import Annotated

import typer

from epp_gen.commands.arguments import combine
from epp_gen.commands.terminal import progress_line
from epp_gen.config import Config, read_config
from epp_gen.options import Options
from epp_gen.resources import SCHEMAS

Xsd = Annotated[
    Path | None,
    typer.Option(metavar="DIR", help="The folder of schemas.  [default: the bundled ones]"),
]


def schema_options(
    xsd: Path | None,
    exclude: list[str] | None = None,
    templates: Path | None = None,
    disable_rules: list[str] | None = None,
) -> Options:
    config = read_config()
    if not (xsd or config.xsd):  # the project's other options are about its own schemas
        config = Config(xsd=SCHEMAS)
    return combine(config, xsd, exclude, templates, disable_rules)


@contextmanager
def package_for(options: Options) -> Iterator[ModuleType]:
    """The imported package, with a line of progress while it is generated."""
    from epp_gen.validate.bindings import cached_bindings

    with ExitStack() as stack:
        with progress_line() as progress:
            package = stack.enter_context(cached_bindings(options, progress))
        yield package
