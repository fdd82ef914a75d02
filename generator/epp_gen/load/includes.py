"""Finds the file that each <include> and <redefine> means."""

import posixpath
from collections.abc import Collection, Sequence

from lxml import etree

from epp_gen.load.bundled import CORE, core_schema
from epp_gen.load.locations import file_name, paths_meant
from epp_gen.load.names import XS, describe_namespace, kind_of
from epp_gen.load.sources import Report, Source

Links = dict[Source, dict[etree._Element, Source]]


def link(sources: Sequence[Source], unreadable: Collection[str], report: Report) -> Links:
    """The links of every source, and of any bundled schema that one of them includes."""
    finder = _Finder(sources, unreadable, report)
    links: Links = {source: {} for source in sources}
    for source in sources:
        for element in source.root.iterchildren(XS + "include", XS + "redefine"):
            if target := finder.find(source, element):
                links[source][element] = target
                links.setdefault(target, {})
    return links


def reach(start: Source, links: Links) -> set[Source]:
    """A source and everything that it includes or redefines."""
    found, pending = {start}, [start]
    while pending:
        fresh = set(links[pending.pop()].values()) - found
        found |= fresh
        pending += fresh
    return found


class _Finder:
    def __init__(self, sources: Sequence[Source], unreadable: Collection[str], report: Report):
        self.report = report
        self.unreadable = {file_name(file) for file in unreadable}
        self.by_path = {posixpath.normpath(source.file): source for source in sources}
        self.by_name: dict[str, list[Source]] = {}
        for source in sources:
            self.by_name.setdefault(file_name(source.file), []).append(source)
        self.core: dict[str, Source] = {}

    def find(self, source: Source, element: etree._Element) -> Source | None:
        location = element.get("schemaLocation", "").strip()
        exact = self._at(source, location)
        if exact and exact.namespace in ("", source.namespace):
            return exact
        named = self._named(source, file_name(location))
        place = source.place(element, "schemaLocation")
        verb = kind_of(element)
        if not exact and len({candidate.text for candidate in named}) == 1:
            cause = f"there is no '{location}' to {verb} here, so {named[0].file} is used"
            self.report.warn(place, cause, "Correct schemaLocation.")
            return named[0]
        if not location:
            cause, hint = f"<{verb}> names no file", "Give it a schemaLocation."
        elif exact:
            cause = (
                f"cannot {verb} {exact.file}, which is for {describe_namespace(exact.namespace)}"
            )
            hint = f'Use <import namespace="{exact.namespace}"/> for another namespace.'
        elif named:
            cause = f"'{location}' could be " + " or ".join(other.file for other in named)
            hint = "Give its path from this file in schemaLocation."
        else:
            cause = f"cannot {verb} '{location}': it is not in the folder"
            hint = "Put it in the folder, and do not exclude it. Nothing is fetched."
        if not source.declares and exact:
            return None  # A driver that includes what it should import loses nothing.
        if file_name(location) not in self.unreadable:
            self.report.fault(place, cause, hint)
        self.report.incomplete.add(source.namespace)
        return None

    def _at(self, source: Source, location: str) -> Source | None:
        paths = paths_meant(source.file, location)
        return next((self.by_path[path] for path in paths if path in self.by_path), None)

    def _named(self, source: Source, name: str) -> list[Source]:
        if name in self.unreadable:
            return []
        named = [
            other
            for other in self.by_name.get(name, ())
            if other is not source and other.namespace in ("", source.namespace)
        ]
        if not named and CORE.get(source.namespace) == name:
            if name not in self.core:
                self.core[name] = core_schema(source.namespace)
            return [self.core[name]]
        return named
