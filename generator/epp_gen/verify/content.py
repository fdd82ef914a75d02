"""Compares what two frames say, without the generated package.

These do not count: prefixes, layout, comments and processing instructions, xsi:schemaLocation,
the order of attributes and of xs:all, stating a default, and how a typed value is spelled. The
schemas decide which text is a typed value, so the identifiers `007` and `7` stay different.
"""

from collections.abc import Iterator
from difflib import unified_diff

from lxml import etree

from epp_gen.verify.canonical import Simple, built_in, expanded_name
from epp_gen.verify.grammar import Grammar, Shape, default_of
from epp_gen.verify.matching import Declaration

_XSI = "{http://www.w3.org/2001/XMLSchema-instance}"
_HINTS = (_XSI + "schemaLocation", _XSI + "noNamespaceSchemaLocation")
_SPACE = " \t\r\n"
_ESCAPES = str.maketrans(
    {"&": "&amp;", "<": "&lt;", '"': "&quot;", "\t": "&#9;", "\n": "&#10;", "\r": "&#13;"}
)


def content_diff(
    before: bytes, after: bytes, grammar: Grammar, names: tuple[str, str] = ("before", "after")
) -> str:
    """A unified diff, or "" for the same content. Secrets show, so redact what is to be printed."""
    return "".join(unified_diff(_content(before, grammar), _content(after, grammar), *names))


def _content(data: bytes, grammar: Grammar) -> list[str]:
    parser = etree.XMLParser(
        no_network=True, resolve_entities=False, remove_comments=True, remove_pis=True
    )
    root = etree.fromstring(data, parser)
    return [f"{line}\n" for line in _lines(root, grammar.element(str(root.tag)), None, grammar)]


def _lines(
    element: etree._Element, declaration: Declaration, namespace: str | None, grammar: Grammar
) -> Iterator[str]:
    """The element as indented XML in which each meaning has one form."""
    name = etree.QName(element)
    shape = Shape() if declaration is None else grammar.declared_shape(declaration)
    attributes = {"xmlns": name.namespace or ""} if name.namespace != namespace else {}
    if written := element.get(_XSI + "type"):
        chosen = expanded_name(written, element.nsmap) or written
        shape = grammar.named_shape(chosen)
        if declaration is None or chosen != grammar.type_name(declaration):
            attributes[_XSI + "type"] = chosen
    attributes |= sorted(_attributes(element, shape, grammar).items())
    pairs = "".join(f' {key}="{value.translate(_ESCAPES)}"' for key, value in attributes.items())
    start, end = f"<{name.localname}{pairs}>", f"</{name.localname}>"
    children = list(element.iterchildren(etree.Element))
    if not children:
        nil = _XSI + "nil" in attributes
        text = "" if nil and not element.text else _text(element, declaration, shape)
        yield start + text.translate(_ESCAPES) + end
        return
    # Among other text, white space is content. On its own it is layout.
    texts = [element.text or "", *(child.tail or "" for child in children)]
    if not "".join(texts).strip(_SPACE):
        texts = [""] * len(texts)
    if shape.unordered:
        children.sort(key=lambda child: str(child.tag))
    yield start + texts[0].translate(_ESCAPES)
    declared = grammar.child_declarations(shape, [str(child.tag) for child in children])
    for child, own, tail in zip(children, declared, texts[1:], strict=True):
        yield from (f"  {line}" for line in _lines(child, own, name.namespace, grammar))
        if tail:
            yield f'  "{tail.translate(_ESCAPES)}"'
    yield end


def _text(element: etree._Element, declaration: Declaration, shape: Shape) -> str:
    text, value = element.text or "", shape.value or Simple()
    if not text and declaration is not None and (default := default_of(declaration)):
        return value.spell(default.text, default.prefixes)
    if shape.value is None and not text.strip(_SPACE):
        return ""
    return value.spell(text, element.nsmap)


def _attributes(element: etree._Element, shape: Shape, grammar: Grammar) -> dict[str, str]:
    values = {
        key: attribute.value.spell(attribute.default.text, attribute.default.prefixes)
        for key, attribute in shape.attributes.items()
        if attribute.default
    }
    for key, text in element.items():
        if key == _XSI + "nil":
            if (nil := built_in("boolean").spell(text, {})) != "false":
                values[key] = nil
        elif key not in (*_HINTS, _XSI + "type"):
            attribute = shape.attributes.get(key) or grammar.attribute(key)
            values[key] = attribute.value.spell(text, element.nsmap) if attribute else text
    return values
