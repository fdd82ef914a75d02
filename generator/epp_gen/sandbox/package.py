"""Generates the sandbox's own package, so that the user's can have any name and any schemas."""

import atexit
from contextlib import ExitStack
from pathlib import Path
from tempfile import TemporaryDirectory
from types import ModuleType

from epp_gen.adding import start_with
from epp_gen.options import Options
from epp_gen.validate.bindings import cached_bindings


def load_package() -> ModuleType:
    """The bundled schemas and secDNS. The package stays imported until the process exits."""
    imported = ExitStack()
    atexit.register(imported.close)
    with TemporaryDirectory(prefix="epp-sandbox-") as schemas:
        options = Options(start_with(["secdns"], Path(schemas)))
        return imported.enter_context(cached_bindings(options))
