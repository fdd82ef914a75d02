"""The passes of the load stage, in order."""

import re
from collections.abc import Sequence
from pathlib import Path

from epp_gen.faults import Faults, Place
from epp_gen.load.assembly import assemble
from epp_gen.load.compiler import compile_set
from epp_gen.load.components import resolve
from epp_gen.load.copies import without_copies
from epp_gen.load.decoding import read_text
from epp_gen.load.documents import Document, SchemaSet
from epp_gen.load.expansion import check_expansion
from epp_gen.load.files import schema_files, shown
from epp_gen.load.filling import fill_in
from epp_gen.load.imports import check_imports
from epp_gen.load.includes import link
from epp_gen.load.locations import file_name
from epp_gen.load.names import XS, XSD, XSI
from epp_gen.load.parsing import parse
from epp_gen.load.partial import check_responses
from epp_gen.load.sources import Part, Report, Source
from epp_gen.load.vocabulary import check_vocabulary

_TARGET_NAMESPACE = re.compile(r"""targetNamespace\s*=\s*["']([^"']*)""")


def run(folder: Path, exclude: Sequence[str]) -> SchemaSet:
    report = Report()
    whole = Place(shown(folder))
    sources, unreadable = _read(schema_files(folder, exclude), report)
    links = without_copies(link(sources, unreadable, report), report)
    for source in links:
        if source.declares:
            check_vocabulary(source, report)
    namespaces = assemble(links, report)
    if not namespaces and not report.faults:
        cause = "no schema in this folder declares anything"
        report.fault(whole, cause, "Add the files that these schemas import.")
    fill_in(namespaces, report)
    namespaces = dict(sorted(namespaces.items()))
    parts = [part for group in namespaces.values() for part in group if part.source.declares]
    skipped = {source.namespace for source in sources}
    for part in parts:
        if not part.source.bundled:
            check_imports(part, namespaces, skipped, report)
    for group in namespaces.values():
        check_responses(group, report)
    depths = check_expansion(namespaces, resolve(namespaces, report), report)
    compile_set(namespaces, depths, whole, report)
    if report.faults:
        raise Faults(report.faults)
    return SchemaSet(_documents(parts), tuple(sorted(set(report.warnings))))


def _read(paths: list[Path], report: Report) -> tuple[list[Source], list[str]]:
    """The files that are schemas, and the names of those that are not."""
    sources, unreadable = [], []
    for path in paths:
        file, text = shown(path), ""
        try:
            text = read_text(path, file)
            source = parse(text, file, path)
        except Faults as error:
            report.faults += error.faults
            unreadable.append(file)
            if target := _TARGET_NAMESPACE.search(text):
                report.incomplete.add("".join(target[1].split()))
            continue
        if source.namespace in (XSD, XSI):
            cause = f"the namespace {source.namespace} is built in, so this file is skipped"
            report.warn(Place(file), cause, "Delete it, or leave it out with --exclude.")
        else:
            sources.append(source)
    report.incomplete.update(_imported_from(unreadable, sources))
    return sources, unreadable


def _imported_from(files: list[str], sources: list[Source]) -> set[str]:
    """The namespaces that other schemas expect to find in these files."""
    names = set(map(file_name, files))
    return {
        element.get("namespace", "")
        for source in sources
        for element in source.root.iterchildren(XS + "import")
        if file_name(element.get("schemaLocation", "")) in names
    }


def _documents(parts: list[Part]) -> tuple[Document, ...]:
    documents = []
    seen: set[Source] = set()
    for part in parts:
        source = part.source
        # A chameleon gets a tree for each namespace, so that an element identifies a declaration.
        root = parse(source.text, source.file, source.path).root if source in seen else source.root
        seen.add(source)
        documents.append(Document(source.file, source.path, source.bundled, part.namespace, root))
    return tuple(documents)
