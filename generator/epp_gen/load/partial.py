"""Finds core schemas that describe only commands.

Some registries publish one such file for each command, to validate what they receive. As
replacements for the bundled core, they would leave responses unreadable.
"""

import shlex
from collections.abc import Collection, Iterable

from epp_gen.conventions import CORE, EPP
from epp_gen.load.names import XS
from epp_gen.load.sources import Part, Report, Source

_RESPONSES = {
    "check": "chkData",
    "create": "creData",
    "info": "infData",
    "renew": "renData",
    "transfer": "trnData",
}


def is_partial(namespace: str, sources: Collection[Source]) -> bool:
    """Whether these files, as one schema, are less than the bundled core's two directions."""
    if namespace == EPP:
        elements = (each for source in sources for each in source.root.iter(XS + "element"))
        return not {"command", "response"} <= {each.get("name") for each in elements}
    names = _global_elements(sources)
    return namespace in CORE and bool(names) and names.isdisjoint(_RESPONSES.values())


def exclude_flags(sources: Iterable[Source]) -> str:
    globs = (source.file if "/" in source.file else f"./{source.file}" for source in sources)
    return " ".join(f"--exclude {shlex.quote(glob)}" for glob in sorted(globs))


def check_responses(parts: list[Part], report: Report) -> None:
    """Warns if a folder's own domain, host or contact schema has commands without responses."""
    top, sources = parts[-1], [part.source for part in parts]
    if top.namespace not in CORE or top.source.bundled:
        return
    names = _global_elements(sources)
    missing = [data for verb, data in _RESPONSES.items() if verb in names and data not in names]
    if top.namespace != EPP and is_partial(top.namespace, sources):
        lacks = ", ".join(missing) or "responses"
        report.warn(
            top.source.place(top.source.root, "targetNamespace"),
            f"this replaces the bundled {top.namespace} but has no {lacks}, so responses "
            f"cannot be read; {exclude_flags(sources)} brings the bundled schema back",
            "",
        )


def _global_elements(sources: Iterable[Source]) -> set[str]:
    elements = (each for source in sources for each in source.root.iterchildren(XS + "element"))
    return {each.get("name", "") for each in elements}
