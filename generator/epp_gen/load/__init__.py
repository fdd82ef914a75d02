"""The load stage: from a folder of schema files to a set that libxml2 has compiled.

Importing this package does not import lxml, so a build with nothing to do starts quickly.
"""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from epp_gen.load.files import schema_files

if TYPE_CHECKING:
    from epp_gen.load.documents import SchemaSet

__all__ = ["load", "schema_files"]


def load(folder: Path, exclude: Sequence[str] = ()) -> "SchemaSet":
    """The folder's schemas and the bundled core that it lacks. Raises `Faults`."""
    from epp_gen.load.run import run  # For start-up time.

    return run(folder, exclude)
