"""Decides which files make up each namespace, and in what order."""

from lxml import etree

from epp_gen.load.includes import Links, reach
from epp_gen.load.limits import MAX_INCLUDE_DEPTH
from epp_gen.load.locations import file_name
from epp_gen.load.names import XS, describe_namespace
from epp_gen.load.partial import exclude_flags, is_partial
from epp_gen.load.sources import Part, Report, Source

Namespaces = dict[str, list[Part]]
"""The parts of each namespace. Each comes after those it includes, so the last includes all."""


def assemble(links: Links, report: Report) -> Namespaces:
    files: dict[str, list[Source]] = {}
    chameleons = _chameleons(links)
    for source in links:
        if source not in chameleons:
            files.setdefault(source.namespace, []).append(source)
    namespaces: Namespaces = {}
    for namespace, sources in files.items():
        if top := _top_file(sources, links, report):
            parts: dict[Source, Part] = {}
            _gather([top], links, parts, report)
            namespaces[namespace] = list(parts.values())
    return namespaces


def _chameleons(links: Links) -> set[Source]:
    """The files with no namespace that are only included into other namespaces."""
    imported = {
        file_name(element.get("schemaLocation", ""))
        for source in links
        if source.declares
        for element in source.root.iterchildren(XS + "import")
        if not element.get("namespace")
    }
    included = {
        target
        for source in links
        if source.namespace
        for target in links[source].values()
        if not target.namespace
    }
    reached = {source for target in included for source in reach(target, links)}
    return {source for source in reached if file_name(source.file) not in imported}


def _top_file(sources: list[Source], links: Links, report: Report) -> Source | None:
    """The file that includes every declaration of a namespace; `None` if there are none."""
    included = {target for source in sources for target in links[source].values()}
    declaring: dict[Source, set[Source]] = {}
    seen: set[Source] = set()
    # Included files are tried last, and only in case of cycles.
    for source in sorted(sources, key=lambda s: (s in included, not _redefines(s), not s.declares)):
        if source not in seen:
            reached = reach(source, links)
            seen |= reached
            declaring[source] = {other for other in reached if other.declares}
    top = max(declaring, key=lambda source: len(declaring[source]))
    if top.namespace in report.incomplete:
        return top  # The file that could not be used may be the one that joins the others.
    partial = {s for s, files in declaring.items() if files and is_partial(s.namespace, files)}
    if partial and any(not files <= declaring[top] for files in declaring.values()):
        _report_partial({file for source in partial for file in reach(source, links)}, report)
        return None
    covered = set(declaring[top])
    for competing, declared in declaring.items():
        if not declared <= covered:
            covered |= declared
            _report_conflict(competing, top, report)
    return top if covered else None


def _redefines(source: Source) -> bool:
    return source.root.find(XS + "redefine") is not None


def _report_partial(files: set[Source], report: Report) -> None:
    first = min(files, key=lambda source: (not source.namespace, source.file))
    own = [source for source in files if source.namespace and not source.bundled]
    report.fault(
        first.place(first.root, "targetNamespace"),
        f"several files are for {describe_namespace(first.namespace)}, and "
        f"{'this one describes' if len(own) == 1 else f'{len(own)} of them describe'} "
        "only some of its frames",
        f"Leave those out: {exclude_flags(own)}. If none remains, the bundled schema is used.",
    )
    report.incomplete.add(first.namespace)


def _report_conflict(competing: Source, top: Source, report: Report) -> None:
    report.fault(
        competing.place(competing.root, "targetNamespace"),
        f"this file and {top.file} are both for {describe_namespace(competing.namespace)}, and they differ",
        f"Leave one out, as with {exclude_flags([competing])}. "
        "If they are parts of one schema, <include> one in the other.",
    )
    report.incomplete.add(competing.namespace)


def _gather(chain: list[Source], links: Links, parts: dict[Source, Part], report: Report) -> Part:
    """Adds the last file of a chain of includes to `parts`, after what it includes."""
    source, namespace = chain[-1], chain[0].namespace
    followed: dict[etree._Element, Part] = {}
    for element, target in links[source].items():
        if target in chain:
            if element.tag == XS + "redefine":
                cause = f"cannot redefine {target.file}, which leads back to this file"
                report.fault(source.place(element), cause, "Redefine the original schema.")
        elif target in parts:
            followed[element] = parts[target]
        elif len(chain) < MAX_INCLUDE_DEPTH:
            followed[element] = _gather([*chain, target], links, parts, report)
        else:
            cause = f"includes are more than {MAX_INCLUDE_DEPTH} files deep, which is the limit"
            report.fault(source.place(element), cause, "Include the files from the top one.")
            report.incomplete.add(namespace)
    parts[source] = Part(source, namespace, followed)
    return parts[source]
