"""Drops second copies of a schema, as in bundles that repeat the core in every subfolder."""

from collections import Counter
from collections.abc import Hashable
from functools import cache

from lxml import etree

from epp_gen.faults import Place
from epp_gen.load.includes import Links, reach
from epp_gen.load.names import XS
from epp_gen.load.sources import Report, Source

_NO_MEANING = {XS + kind for kind in ("annotation", "documentation", "appinfo", "import")}


def without_copies(links: Links, report: Report) -> Links:
    """The links between the files that remain, with links to a copy redirected to its original."""
    files_in = Counter(source.namespace for source in links)
    meaning = cache(_meaning)
    originals: dict[Hashable, Source] = {}
    kept: dict[Source, Source] = {}
    for source in sorted(links, key=_preference):
        kept[source] = source
        if files_in[source.namespace] == 1 or not source.declares:
            continue
        key = (meaning(source), *sorted(map(meaning, reach(source, links))))
        original = kept[source] = originals.setdefault(key, source)
        if original is not source and not source.bundled:
            relation = "is a copy of" if source.text == original.text else "declares the same as"
            report.warn(
                Place(source.file),
                f"this file {relation} {original.file}, which is used instead",
                "Delete it, or leave it out with --exclude.",
            )
    return {
        source: {element: kept[target] for element, target in targets.items()}
        for source, targets in links.items()
        if kept[source] is source
    }


def _preference(source: Source) -> tuple[bool, bool, int]:
    """The copy with a .toml beside it, or else the one nearest the top."""
    has_settings = source.path is not None and source.path.with_suffix(".toml").is_file()
    return source.bundled, not has_settings, source.file.count("/")


def _meaning(source: Source) -> str:
    """What a file declares, ignoring its layout, documentation and imports."""
    elements = [element for element in source.elements if element.tag not in _NO_MEANING]
    numbers: dict[etree._Element | None, int] = {e: n for n, e in enumerate(elements)}
    markup = [
        (
            numbers.get(element.getparent()),
            element.tag,
            sorted(item for item in element.items() if not item[0].endswith("schemaLocation")),
            sorted(element.nsmap.items(), key=str) if element.get("xpath") else None,
        )
        for element in elements
    ]
    return repr((markup, [reference.namespace for reference in source.references]))
