"""A schema document as xsdata's models, with what they leave out: places, prefixes and comments."""

import copy
import re

from lxml import etree
from xsdata.codegen.parsers.schema import SchemaParser
from xsdata.formats.dataclass.context import XmlContext
from xsdata.models import xsd
from xsdata.models.mixins import ElementBase

from epp_gen.faults import Place
from epp_gen.load.documents import Document
from epp_gen.load.names import XML
from epp_gen.model import XS, qualified

__all__ = ["ElementBase", "Source", "xsd"]

_CREDIT = re.compile(r"copyright|licen[sc]e|©", re.IGNORECASE)
# Comments that are about the file, or about a run of declarations, and not about the next one.
_NOT_DOCUMENTATION = re.compile(r"Correction:|End of schema|.*<\w[^>]*=.*>|\W*$", re.DOTALL)
_CONTEXT = XmlContext()


class Source:
    def __init__(self, document: Document) -> None:
        self.document = document
        self.namespace = document.namespace
        self._is_chameleon = not document.root.get("targetNamespace")
        # Annotations may hold any XML, which xsdata need not see.
        bare = copy.deepcopy(document.root)
        etree.strip_elements(bare, XS + "annotation", with_tail=False)
        data = etree.tostring(bare, encoding="utf-8")  # A prefix may not be ASCII.
        self.schema = SchemaParser(context=_CONTEXT).from_bytes(data, xsd.Schema)
        self._nodes: list[etree._Element] = []
        self._number(document.root)

    def _number(self, node: etree._Element) -> None:
        """Lists the elements in document order, which is how xsdata indexes its models."""
        self._nodes.append(node)
        for child in node.iterchildren(etree.Element):
            if child.tag != XS + "annotation":
                self._number(child)

    def node(self, component: ElementBase) -> etree._Element:
        return self._nodes[component.index - 1]

    def place(self, component: ElementBase) -> Place:
        return Place(self.document.file, self.node(component).sourceline or 0)

    def own(self, local: str | None) -> str:
        return qualified(self.namespace, (local or "").strip())

    def resolve(self, reference: str, component: ElementBase) -> str:
        """A prefixed name in one of the component's attributes."""
        prefix, _, local = reference.strip().rpartition(":")
        if prefix == "xml":
            return qualified(XML, local)
        namespace = self.node(component).nsmap.get(prefix or None, "")
        return qualified(namespace or (self.namespace if self._is_chameleon else ""), local)

    def doc(self, component: ElementBase, *, comments: bool = True) -> str:
        """Its documentation, or else the comment before it, which is all that many schemas have."""
        node = self.node(component)
        texts = node.iterfind(f"{XS}annotation/{XS}documentation")
        documented = "\n\n".join("".join(map(str, text.itertext())) for text in texts)
        if documented.strip() or not comments:
            return _paragraphs(documented)
        before = node.getprevious()
        comment = (before.text or "").strip() if isinstance(before, etree._Comment) else ""
        if _NOT_DOCUMENTATION.match(comment) or _CREDIT.search(comment):
            return ""
        return _paragraphs(comment)

    def credits(self) -> list[str]:
        """The comments and documentation that state a copyright or a licence."""
        root = self.document.root
        notes = [
            *reversed(list(root.itersiblings(etree.Comment, preceding=True))),
            *root.iterchildren(etree.Comment),
            *root.iterfind(f"{XS}annotation/{XS}documentation"),
        ]
        texts = (note.text or "" for note in notes)
        return [text for text in texts if _CREDIT.search(text)]


def _paragraphs(text: str) -> str:
    paragraphs = (" ".join(paragraph.split()) for paragraph in re.split(r"\n\s*\n", text))
    return "\n\n".join(filter(None, paragraphs))
