"""Acts on the marks that a writer leaves in its text, since it cannot see what is around it."""

import re

from ..base import codes
from ..base.errors import InvalidFrame, Problem
from ..base.limits import OWN_XML
from ..document import open_document
from ..document.parsers import Node
from ..schema.locator import Locator, attribute_name, in_secret, name_of
from .writer import VERBATIM, Writer

# The writers escape angle brackets in text.
_PIECE = re.compile(r"\0[^\0]*\0|<[^/][^>]*(?<!/)>[^<\0]*</[^>]*>|<[^>]*>")


def protect(xml: str) -> str:
    """The writer's `verbatim`, when its XML is to be indented."""
    return VERBATIM + xml.replace(VERBATIM, "") + VERBATIM


def indent(xml: str) -> str:
    lines, depth = [], 0
    for piece in _PIECE.findall(xml):
        closes = piece.startswith("</")
        depth -= closes
        lines.append("  " * depth + piece.strip(VERBATIM))
        depth += not (closes or piece.endswith(("/>", VERBATIM)) or "</" in piece)
    return "\n".join(lines)


def unmark_bare_names(xml: str, mark: str) -> str:
    """Undoes the default namespace around each QName in no namespace, which it would capture."""
    if mark and re.search(' xmlns="[^"]', xml):
        holder = rf'<[^\s/>:]+:[^\s/>]+(?![^>]* xmlns=")(?=[^<]*{mark})'
        xml = re.sub(holder, r'\g<0> xmlns=""', xml)
        for node in open_document(xml, OWN_XML)[0].iter():
            if node.nsmap.get(None) and mark in "".join([node.text or "", *node.values()]):
                found, expected = "a name in no namespace", "{namespace}name"
                message = f"<{name_of(node)}> cannot hold {found}; expected {expected}"
                path = Locator().path(node)
                raise InvalidFrame([Problem(codes.MALFORMED, message, path, None, found, expected)])
    return xml.replace(mark, "")


def find_refusals(root: Node, out: Writer) -> list[tuple[Node, Problem]]:
    """A problem for each value that the writer refused, with the element that has its mark."""
    mark, locator, refused = re.compile(out.mark + r"(\d+)\."), Locator(), []
    for node in root.iter():
        content = (node.text or "") + "".join(child.tail or "" for child in node)
        for attribute, text in [*node.items(), ("", content)]:
            for number in mark.findall(text):
                refusal = out.refusals[int(number)]
                found, expected = refusal.found, refusal.expected
                if "U+" in found and in_secret(node):
                    found = "a forbidden character"
                subject = f"<{name_of(node)}>"
                if attribute.startswith("refused"):
                    attribute = ""
                elif attribute:
                    subject = f"the attribute {attribute_name(attribute)} of {subject}"
                message = f"{subject} was given {found}; expected {expected}"
                path = locator.path(node, attribute)
                problem = Problem(codes.MALFORMED, message, path, None, found, expected)
                refused.append((node, problem))
    return refused[: OWN_XML.max_problems]
