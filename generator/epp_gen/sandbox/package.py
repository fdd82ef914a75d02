"""Generates the sandbox's own package, so that the user's can have any name and any schemas."""

import atexit
from contextlib import ExitStack
from pathlib import Path
from tempfile import TemporaryDirectory
from types import ModuleType

from epp_gen.adding import add_entries
from epp_gen.options import Options
from epp_gen.output.starter import copy_starter
from epp_gen.validate.bindings import cached_bindings


def load_package() -> ModuleType:
    """The bundled schemas and secDNS. The package stays imported until the process exits."""
    imported = ExitStack()
    atexit.register(imported.close)
    with TemporaryDirectory(prefix="epp-sandbox-") as schemas:
        copy_starter(Path(schemas))
        add_entries(["secdns"], Path(schemas), ())
        return imported.enter_context(cached_bindings(Options(Path(schemas))))
