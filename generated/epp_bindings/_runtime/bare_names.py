"""QName values in no namespace, which a default namespace in scope would capture."""

from __future__ import annotations

import re

from . import errors
from .bindings import OWN_XML
from .document import open_document
from .errors import InvalidFrame, Problem
from .locator import Locator, name_of


def settle(xml: str, mark: str) -> str:
    """Takes the mark off each such value, and undoes the default namespace round it."""
    if re.search(' xmlns="[^"]', xml):
        holder = rf'<[^\s/>:]+:[^\s/>]+(?![^>]* xmlns=")(?=[^<]*{mark})'
        xml = re.sub(holder, r'\g<0> xmlns=""', xml)
        for node in open_document(xml, OWN_XML)[0].iter():
            if node.nsmap.get(None) and mark in "".join([node.text or "", *node.values()]):
                found, expected = "a name in no namespace", "{namespace}name"
                message = f"<{name_of(node)}> cannot hold {found}; expected {expected}"
                path = Locator().path(node)
                raise InvalidFrame(
                    [Problem(errors.MALFORMED, message, path, None, found, expected)]
                )
    return xml.replace(mark, "")
