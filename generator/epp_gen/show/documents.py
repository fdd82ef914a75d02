"""A frame as indented XML or as JSON, which a terminal can show safely."""

import json
import re
from importlib import import_module
from types import ModuleType
from typing import Any
from xml.sax.saxutils import escape, unescape

from lxml import etree

_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>'
_SPACE = " \t\r\n"
# XML and JSON allow these control characters, and a terminal would act on them.
_CONTROLS = re.compile("[\x7f-\x9f]")


def runtime(package: ModuleType, module: str) -> ModuleType:
    return import_module(f"{package.__name__}._runtime.{module}")


def text_of(package: ModuleType, frame: bytes | str) -> str:
    """The frame's characters. Raises the package's `InvalidFrame` if it is not well-formed."""
    runtime(package, "document").open_document(frame, package.Limits())
    return str(runtime(package, "document.encoding").to_utf8(frame).decode())


def indented(text: str) -> str:
    """Keeps the prefixes, the comments and every value. The text is from `text_of`."""
    parser = etree.XMLParser(resolve_entities=False, no_network=True, huge_tree=True)
    root = etree.fromstring(text.encode(), parser)
    _indent(root, "\n")
    nodes = [*reversed(list(root.itersiblings(preceding=True))), root, *root.itersiblings()]
    xml = "\n".join([_DECLARATION, *(etree.tostring(node, encoding="unicode") for node in nodes)])
    return _CONTROLS.sub(lambda char: f"&#{ord(char[0])};", xml)


def _indent(node: etree._Element, margin: str) -> None:
    """Unlike lxml's `indent`, it leaves mixed content alone."""
    texts = (node.text, *(child.tail for child in node))
    if node.find("*") is None or any((text or "").strip(_SPACE) for text in texts):
        return
    node.text = inner = margin + "  "
    for child in node:
        _indent(child, inner)
        child.tail = inner
    node[-1].tail = margin


def mask_quoted(package: ModuleType, text: str) -> str:
    """Masks a secret element that a value quotes, as a server's message may."""
    return unescape(package.redact(escape(text)))


def as_json(package: ModuleType, text: str, *, masked: bool) -> str:
    def without_quoted(value: Any) -> Any:
        if isinstance(value, dict):
            return {key: without_quoted(item) for key, item in value.items()}
        if isinstance(value, list):
            return [without_quoted(item) for item in value]
        return mask_quoted(package, value) if isinstance(value, str) else value

    data = package.to_dict(package.parse(text, strict=False), mask_secrets=masked)
    dumped = json.dumps(without_quoted(data) if masked else data, indent=2, ensure_ascii=False)
    return _CONTROLS.sub(lambda char: f"\\u{ord(char[0]):04x}", dumped)
