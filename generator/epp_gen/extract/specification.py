"""Reads a specification into its schemas, its examples, and notes on what was skipped."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from lxml import etree

from epp_gen.extract import captions, credits, reflow, xml2rfc
from epp_gen.extract.decoding import read_text
from epp_gen.extract.defects import XSD, UnusableBlock, as_utf8, check_example, check_schema, parse
from epp_gen.extract.scanning import Block, find_blocks
from epp_gen.extract.transcript import DECLARATION, Line, drop_page_breaks, split_lines
from epp_gen.faults import Fault, Place

_INCLUDE = re.compile(r"\s*\{::include\S*\s+(\S+\.(?:xsd|xml))\s*\}")
_LAST_TAG = re.compile(r"((?:<|&lt;)/(?:[\w.-]+:)?(?:epp|schema)(?:>|&gt;))[\s`|]*(?:$|</)")
_TARGET = re.compile(r"""targetNamespace\s*=\s*["']([^"']*)""")


@dataclass
class Schema:
    """A schema's text. It is unusable if it has `defects`: lines of the specification, and causes."""

    line: int
    namespace: str
    text: str
    elements: frozenset[str] = frozenset()
    defects: tuple[tuple[int, str], ...] = ()
    elided: bool = False


@dataclass(frozen=True)
class Example:
    """An example's text, its name, and the namespaces that it uses, the most specific first."""

    words: tuple[str, ...]
    text: str
    namespaces: tuple[str, ...]


@dataclass
class Specification:
    """Everything found in a document."""

    file: str
    schemas: list[Schema] = field(default_factory=list)
    examples: list[Example] = field(default_factory=list)
    fragments: list[Block] = field(default_factory=list)
    notes: list[Fault] = field(default_factory=list)

    def note(self, line: int, cause: str, hint: str) -> None:
        self.notes.append(Fault(Place(self.file, line), cause, hint))


def read_specification(path: Path) -> Specification:
    """Raises Faults only if the file cannot be read at all."""
    spec = Specification(str(path))
    decoded = read_text(path)
    lines = _lines(decoded.text, spec)
    blocks = list(find_blocks(lines))
    # prose[n] comes before blocks[n], and the last one after them all.
    starts, ends = [0, *(b.end for b in blocks)], [*(b.start for b in blocks), len(lines)]
    prose = [lines[start:end] for start, end in zip(starts, ends, strict=True)]

    name = credits.document_name(lines, path.name)
    general = credits.document_notice([line for part in prose for line in (*part, Line(0, ""))])
    for block, before in zip(blocks, prose, strict=False):
        if block.local_name == "schema":
            schema = _read_schema(block)
            schema.text = credits.credited(
                schema.text, name, credits.printed_notice(before), general
            )
            spec.schemas.append(schema)
    _drop_repeats(spec)
    _drop_excerpts(spec)

    examples = [n for n, block in enumerate(blocks) if block.local_name != "schema"]
    found = captions.find_captions([(prose[n], prose[n + 1]) for n in examples])
    for n, caption in zip(examples, found, strict=True):
        _read_example(blocks[n], captions.words(caption), spec)
    _note_fragments(spec)
    _note_missed(prose, spec)
    for block in blocks if decoded.guessed else ():
        _note_guess(block, spec)
    return spec


def _lines(text: str, spec: Specification) -> list[Line]:
    if xml2rfc.is_xml2rfc(text):
        lines, notes = xml2rfc.lay_out(text, spec.file)
        spec.notes += notes
        return lines
    lines = reflow.break_run_on_lines(reflow.unquote_fences(split_lines(text)))
    for line in lines:
        if include := _INCLUDE.match(line.text):
            cause = f"this code is kept in {include[1]}, which is not read"
            spec.note(line.number, cause, "Extract from that file too.")
    return drop_page_breaks(lines)


def _read_schema(block: Block) -> Schema:
    target = _TARGET.search(block.text)
    namespace = "".join(target[1].split()) if target else ""
    try:
        root = parse(block)
        check_schema(block, root)
    except UnusableBlock as unusable:
        text = as_utf8(block.text) + "\n"
        return Schema(
            block.source_line(1), namespace, text, defects=unusable.causes, elided=unusable.elided
        )
    elements = frozenset(element.get("name", "") for element in root.findall(f"{{{XSD}}}element"))
    namespace = root.get("targetNamespace", "").strip()
    return Schema(block.source_line(1), namespace, _file_text(block, root), elements)


def _drop_repeats(spec: Specification) -> None:
    """Keep one schema a namespace: the longest that has no placeholder."""
    kept: dict[str, Schema] = {}
    for schema in sorted(spec.schemas, key=lambda s: (s.elided, -len(s.text.split()))):
        best = kept.setdefault(schema.namespace or schema.text, schema)
        if best.text.split() != schema.text.split():
            spec.note(
                schema.line,
                f"skipped a second schema for {schema.namespace}",
                f"The one at line {best.line} was taken; check that it is the right one.",
            )
    spec.schemas = sorted(kept.values(), key=lambda schema: schema.line)


def _drop_excerpts(spec: Specification) -> None:
    """Beside a whole schema, one with "..." in it is an illustration, not a fault."""
    whole = [schema for schema in spec.schemas if not schema.elided]
    if not whole:
        return
    for line, cause in (
        defect for schema in spec.schemas if schema.elided for defect in schema.defects
    ):
        spec.note(line, f"skipped a schema: {cause}", "Fill it in by hand if you need it.")
    spec.schemas = whole


def _read_example(block: Block, words: tuple[str, ...], spec: Specification) -> None:
    is_frame = block.local_name == "epp"
    try:
        root = parse(block)
        check_example(block, root)
    except UnusableBlock as unusable:
        if not is_frame and not DECLARATION.match(block.text):
            spec.fragments.append(block)
            return
        shown = f'the example "{captions.slug(words)}"' if words else "an example"
        hint = "Fill it in" if unusable.elided else "Correct it"
        for line, cause in unusable.causes:
            spec.note(line, f"skipped {shown}: {cause}", f"{hint} by hand if you want it verified.")
        return
    name = etree.QName(root)
    if not is_frame and not any(
        name.namespace == schema.namespace and name.localname in schema.elements
        for schema in spec.schemas
    ):
        spec.fragments.append(block)
        return
    for unprefixed in block.unprefixed:
        cause = f'"{unprefixed.text.strip()}" has no C: or S: prefix, and was kept in the example'
        spec.note(unprefixed.number, cause, "Check that it belongs there.")
    used = [etree.QName(element).namespace or "" for element in root.iter(etree.Element)]
    # Every frame uses the envelope's namespace, so that one says least.
    namespaces = sorted(dict.fromkeys(used), key=lambda uri: is_frame and uri == name.namespace)
    words = words or captions.words(captions.describe(root)) or ("example",)
    spec.examples.append(Example(words, _file_text(block, root), tuple(namespaces)))


def _note_fragments(spec: Specification) -> None:
    """One note for them all, since prose shows many and none is a fault."""
    if not spec.fragments:
        return
    first, *others = spec.fragments
    cause = f"skipped <{first.root}>, which is a fragment and not a whole frame"
    if others:
        lines = ", ".join(str(block.source_line(1)) for block in others)
        cause += f"; likewise at line{'s' if len(others) > 1 else ''} {lines}"
    spec.note(first.source_line(1), cause, "Put a fragment in a frame if you want it verified.")


def _note_missed(prose: Sequence[Sequence[Line]], spec: Specification) -> None:
    """An end tag among the prose means code that is laid out in some way not known here."""
    for line in (line for part in prose for line in part):
        if end := _LAST_TAG.search(line.text):
            cause = f"skipped the XML that ends here with {end[1]}: its start was not found"
            spec.note(line.number, cause, "Put it on lines of its own, with plain < and >.")


def _note_guess(block: Block, spec: Specification) -> None:
    for line in block.lines:
        if not line.text.isascii():
            cause = f'the file is not UTF-8, and was read as Windows-1252: "{line.text.strip()}"'
            spec.note(line.number, cause, "If that is wrong, save it as UTF-8 and use --force.")


def _file_text(block: Block, root: etree._Element) -> str:
    """The XML as printed or, if it was all on one line, indented."""
    text = as_utf8(block.text)
    if not _on_one_line(block.lines) or _has_mixed_content(root):
        return text + "\n"
    etree.indent(root)
    declaration = DECLARATION.match(text)
    body = etree.tostring(root.getroottree(), encoding="unicode")
    return (declaration[0] + "\n" if declaration else "") + body + "\n"


def _on_one_line(lines: Sequence[Line]) -> bool:
    return lines[0].number == lines[-1].number


def _has_mixed_content(root: etree._Element) -> bool:
    """There, white space between elements is part of the text."""
    return bool(root.xpath("boolean(//*[* and text()[normalize-space()]])"))
