"""libxml2's view of a schema and its documents, and documents with one change."""

import copy
import random
import re
import warnings
from decimal import Decimal
from functools import cached_property

from lxml import etree

XS = "{http://www.w3.org/2001/XMLSchema}"
XSI = "{http://www.w3.org/2001/XMLSchema-instance}"
ODD_TEXTS = ["", " ", "x", "0", "1", "01", "-1", "1.5", "300", "true", "a b", "é", "2020-01-01"]


class Oracle:
    def __init__(self, path):
        self._path = str(path)
        root = etree.parse(self._path).getroot()
        self._unordered = {
            each.get("name") or each.get("ref").rpartition(":")[2]
            for each in root.iterfind(f".//{XS}all/{XS}element")
        }
        self._libxml2 = etree.XMLSchema(root)
        # lxml fills in defaults only if the first document has an attribute with one.
        etree.SubElement(root, XS + "attribute", name="fillsInDefaults", default="")
        self._filling = etree.XMLSchema(root, attribute_defaults=True)

    def accepts(self, data):
        return self._libxml2.validate(etree.fromstring(data))

    @cached_property
    def _xmlschema(self):
        import xmlschema

        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            return xmlschema.XMLSchema10(self._path, validation="lax", allow="local")

    def supports(self, data, verdict):
        """Whether libxml2 gives this verdict, or else a second implementation does."""
        return verdict == self.accepts(data) or verdict == self._xmlschema.is_valid(data.decode())

    def content(self, data):
        """What a document says, whatever its prefixes, indenting and spelling of values."""
        root = etree.fromstring(data)
        self._filling.validate(root)
        return self._content(root)

    def _content(self, node):
        children = list(node)
        if all(etree.QName(child).localname in self._unordered for child in children):
            children.sort(key=lambda child: child.tag)
        attributes = {name: _value(text, node) for name, text in node.items()}
        if attributes.get(XSI + "nil") == [0]:
            del attributes[XSI + "nil"]
        if (kind := node.get(XSI + "type")) and ":" not in kind and node.nsmap.get(None):
            attributes[XSI + "type"] = [(node.nsmap[None], kind)]
        parts = [(self._content(child), _value(child.tail, node)) for child in children]
        return node.tag, attributes, _value(node.text, node), parts


def _value(text, node):
    return [_word(word, node) for word in (text or "").split()]


def _word(word, node):
    word = {"true": "1", "false": "0"}.get(word, word)
    prefix, colon, local = word.partition(":")
    if colon and prefix in node.nsmap:
        return node.nsmap[prefix], local
    return Decimal(word) if re.fullmatch(r"[+-]?[0-9]+(\.[0-9]*)?", word) else word


def mutants(data, count):
    """Copies of a document with one change each, the same on every run. Some stay valid."""
    rng, original = random.Random(data), etree.fromstring(data)
    for _ in range(count):
        root = copy.deepcopy(original)
        node = rng.choice(list(root.iter()))
        rng.choice(_changes(node, rng))()
        yield etree.tostring(root)


def _changes(node, rng):
    odd, parent = rng.choice(ODD_TEXTS), node.getparent()
    changes = [
        lambda: setattr(node, "text", odd),
        lambda: node.set("extra", odd),
        lambda: node.set(XSI + "nil", rng.choice(["true", "false"])),
        lambda: etree.SubElement(node, rng.choice(list(node.getroottree().iter())).tag),
    ]
    if parent is not None:
        changes += [
            lambda: parent.remove(node),
            lambda: node.addnext(copy.deepcopy(node)),
            lambda: parent.insert(rng.randrange(len(parent)), node),
            lambda: setattr(node, "tag", rng.choice(parent).tag),
            lambda: setattr(node, "tag", etree.QName(node).localname + "X"),
            lambda: setattr(node, "tail", odd),
        ]
    if node.attrib:
        name = rng.choice(node.keys())
        changes += [lambda: node.attrib.pop(name), lambda: node.set(name, odd)] * 2
    return changes
