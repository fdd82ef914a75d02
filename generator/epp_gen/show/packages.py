"""Chooses the generated package for the frames that are to be shown or sent."""

import re
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

from epp_gen.adding import start_with
from epp_gen.catalog_index import entries, entries_with
from epp_gen.options import Options
from epp_gen.resources import SCHEMAS
from epp_gen.validate.frame_files import lines_of

_DECLARED = re.compile(r"""\sxmlns(?::[^\s=<>]++)?\s*+=\s*+["']([^"'<]*+)""")


def namespaces_in(frames: Iterable[bytes | str]) -> set[str]:
    return {uri for frame in frames for uri in _DECLARED.findall("\n".join(lines_of(frame)))}


@contextmanager
def with_catalog(options: Options, namespaces: Collection[str]) -> Iterator[Options]:
    """Adds the catalog to the bundled schemas if it is needed. A user's own schemas stay as they are."""
    if options.folder != SCHEMAS or not entries_with(namespaces):
        yield options
        return
    with TemporaryDirectory(prefix="epp-gen-") as scratch:
        # All of it, so that one build serves all.
        yield replace(options, folder=start_with(entries(), Path(scratch)))
