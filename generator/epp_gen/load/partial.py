"""Finds core schemas that describe only commands.

Some registries publish one such file for each command, to validate what they receive. As
replacements for the bundled core, they would leave responses unreadable.
"""

import shlex
from collections.abc import Collection, Iterable

from epp_gen.conventions import CORE, EPP, EPPCOM, OBJECT_VERBS
from epp_gen.load.names import XS
from epp_gen.load.sources import Part, Report, Source

_OBJECTS = {*CORE} - {EPP, EPPCOM}
_RESPONSES = {
    "check": "chkData",
    "create": "creData",
    "info": "infData",
    "renew": "renData",
    "transfer": "trnData",
}


def is_partial(namespace: str, sources: Collection[Source]) -> bool:
    """Whether these files, as one core schema, lack either commands or responses."""
    if namespace == EPP:
        elements = (each for source in sources for each in source.root.iter(XS + "element"))
        return not {"command", "response"} <= {each.get("name") for each in elements}
    names = _global_elements(sources)
    has_both = names & {*OBJECT_VERBS} and names & {*_RESPONSES.values()}
    return namespace in _OBJECTS and bool(names) and not has_both


def exclude_flags(sources: Iterable[Source]) -> str:
    globs = (source.file if "/" in source.file else f"./{source.file}" for source in sources)
    return " ".join(f"--exclude {shlex.quote(glob)}" for glob in sorted(globs))


def check_responses(parts: list[Part], report: Report) -> None:
    """Warns if a folder's own domain, host or contact schema has commands without responses."""
    top, sources = parts[-1], [part.source for part in parts]
    names = _global_elements(sources) if top.namespace in _OBJECTS else set()
    if names and names.isdisjoint(_RESPONSES.values()):
        missing = ", ".join(data for verb, data in _RESPONSES.items() if verb in names)
        report.warn(
            top.source.place(top.source.root, "targetNamespace"),
            f"this replaces the bundled {top.namespace} but has no {missing or 'response data'}, "
            f"so responses cannot be read; {exclude_flags(sources)} restores the bundled schema",
            "",
        )


def _global_elements(sources: Iterable[Source]) -> set[str]:
    elements = (each for source in sources for each in source.root.iterchildren(XS + "element"))
    return {each.get("name", "") for each in elements}
