"""Says whether a block is usable XML, and if not, where and why."""

import re
from collections.abc import Iterator

from lxml import etree

from epp_gen.extract.scanning import Block
from epp_gen.extract.transcript import DECLARATION

XSD = "http://www.w3.org/2001/XMLSchema"

_DOTS = r"(?:\.\.\.|…)"
# Dots that end a sentence are text. These stand for something: dots that open a line, and dots
# in a run of base64 or hex.
_PLACEHOLDER = re.compile(
    rf"^\s*[\[(]?{_DOTS}|^\s*[\w+/]*(?:\w{_DOTS}[\w+/=]+|[\w+/]{{16}}{_DOTS})\s*$",
    flags=re.MULTILINE,
)
# Only where elements are expected: as a value it can be real, like RFC 8807's password.
_VARIABLE = re.compile(r"^\s*\[[A-Z][A-Z_ -]*\]\s*$", flags=re.MULTILINE)
_HOLDS_ELEMENTS = {"extension", "resData", "value"}


class UnusableBlock(Exception):
    """Why a block cannot be used: each cause with its line in the specification."""

    def __init__(self, *causes: tuple[int, str], elided: bool = False) -> None:
        super().__init__(causes)
        self.causes = causes
        self.elided = elided


def safe_parser() -> etree.XMLParser:
    """A parser that reads nothing but the bytes it is given."""
    return etree.XMLParser(no_network=True, resolve_entities=False, load_dtd=False)


def as_utf8(text: str) -> str:
    """The XML with a declaration that is true of the UTF-8 file it is about to become."""
    declaration = DECLARATION.match(text)
    if not declaration:
        return text
    corrected = re.sub(
        r"""(encoding\s*=\s*["'])(?!(?i:utf-8)["'])[^"']*""", r"\1UTF-8", declaration[0]
    )
    return corrected + text[declaration.end() :]


def parse(block: Block) -> etree._Element:
    """The block's root element; raises UnusableBlock."""
    parser = safe_parser()
    try:
        return etree.fromstring(as_utf8(block.text).encode(), parser)
    except etree.XMLSyntaxError as error:
        first = next(iter(parser.error_log.filter_from_errors()), None)
        line, message = (first.line, first.message) if first else (error.lineno, error.msg)
    for part in block.lines:
        if re.search(rf"^\s*{_DOTS}\s*$|<[^<>\"']*(?:\"[^\"]*\"[^<>\"']*)*\s{_DOTS}", part.text):
            raise UnusableBlock((part.number, 'it has the placeholder "..."'), elided=True)
    if not block.closed:
        raise UnusableBlock((block.source_line(1), f"its <{block.root}> is never closed"))
    message = re.sub(r"(?<= line )\d+", lambda n: str(block.source_line(int(n[0]))), message)
    raise UnusableBlock(
        (block.source_line(line), f"it is not well-formed: {' '.join(message.split())}")
    )


def check_example(block: Block, root: etree._Element) -> None:
    """Raise UnusableBlock if the example has a gap for the reader to fill."""
    if block.local_name == "epp" and root.find("*") is None:
        raise UnusableBlock((block.source_line(root.sourceline), "its <epp> is empty"), elided=True)
    for element in root.iter(etree.Element):
        name = etree.QName(element)
        holds_elements = element.find("*") is not None or (
            name.localname in _HOLDS_ELEMENTS and name.namespace == etree.QName(root).namespace
        )
        for text in (*_texts(element), *element.attrib.values()):
            if found := _PLACEHOLDER.search(text) or (holds_elements and _VARIABLE.search(text)):
                shown = found[0].strip()
                line = _line_of(block, shown, element)
                raise UnusableBlock((line, f'it has the placeholder "{shown}"'), elided=True)


def check_schema(block: Block, root: etree._Element) -> None:
    """Raise UnusableBlock for damage from typesetting. `build` checks the schema itself."""
    causes = []
    namespace = etree.QName(root).namespace
    if namespace != XSD:
        line = _line_of(block, f'"{namespace}"')
        causes.append(
            (line, f"its <schema> is in the namespace {namespace or '(none)'}, not {XSD}")
        )
    for element in root.iter(etree.Element):
        if any(etree.QName(outer).localname == "annotation" for outer in element.iterancestors()):
            continue
        name = "namespace" if etree.QName(element).localname == "import" else "targetNamespace"
        if len(parts := element.get(name, "").split()) > 1:
            cause = f'its {name} has white space inside: "{" ".join(parts)}"'
            causes.append((_line_of(block, f"{parts[0]}\n"), cause))
        for text in filter(None, map(str.strip, _texts(element))):
            shown = text.partition("\n")[0]
            line = _line_of(block, shown, element)
            if _PLACEHOLDER.search(text):
                raise UnusableBlock((line, f'it has the placeholder "{shown}"'), elided=True)
            causes.append((line, f'it has the text "{shown}" between its elements'))
    if causes:
        raise UnusableBlock(*causes)


def _texts(element: etree._Element) -> Iterator[str]:
    yield element.text or ""
    for child in element:
        yield child.tail or ""


def _line_of(block: Block, text: str, inside: etree._Element | None = None) -> int:
    """The specification's line for `text`, looked for from the start tag of `inside` on."""
    first = (inside.sourceline or 1) if inside is not None else 1
    holding = (line.number for line in block.lines[first - 1 :] if text in line.text + "\n")
    return next(holding, block.source_line(first))
