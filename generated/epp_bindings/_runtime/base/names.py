"""Qualified names, which lxml and this package write as `{namespace}local`."""

import re

from lxml import etree

XS = "{http://www.w3.org/2001/XMLSchema}"
ANY_TYPE = XS + "anyType"
XSI = "{http://www.w3.org/2001/XMLSchema-instance}"
XSI_NIL = XSI + "nil"
XSI_TYPE = XSI + "type"
XSI_HINTS = (XSI + "schemaLocation", XSI + "noNamespaceSchemaLocation")
XML_NAMESPACE = "http://www.w3.org/XML/1998/namespace"

SPACE = " \t\r\n"
"""All that XML counts as white space."""


def split(name: str) -> tuple[str, str]:
    """The namespace, which may be empty, and the local name."""
    namespace, _, local = name.rpartition("}")
    return namespace[1:], local


def join(namespace: str | None, local: str) -> str:
    return f"{{{namespace}}}{local}" if namespace else local


def add_to_start_tag(xml: str, attributes: str) -> str:
    """Puts attributes, each with its leading space, right after the first element's name."""
    return re.sub(r"(?=[\s/>])", lambda _: attributes, xml, count=1)


def undo_default(xml: str) -> str:
    """Keeps an element's unqualified names out of the default namespace around it."""
    return add_to_start_tag(xml, ' xmlns=""')


def is_name(text: str) -> bool:
    """Whether it is an XML name without a prefix."""
    try:
        return etree.QName(text).localname == text
    except ValueError:
        return False
