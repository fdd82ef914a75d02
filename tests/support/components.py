"""Compares schemas by what they declare, without the generator."""

from lxml import etree

XS = "{http://www.w3.org/2001/XMLSchema}"
_DEFAULTS = {"minOccurs": "1", "maxOccurs": "1", "use": "optional"}


def read(path):
    return etree.fromstring(path.read_bytes())


def parts(node):
    return [child for child in node.iterchildren(etree.Element) if child.tag != f"{XS}annotation"]


def shape(node):
    """What a schema node means, without its prefixes, documentation or file locations."""
    attributes = {name: value for name, value in node.items() if _DEFAULTS.get(name) != value}
    attributes.pop("schemaLocation", None)
    for name in attributes.keys() & {"type", "base", "ref"}:
        prefix, _, local = attributes[name].rpartition(":")
        attributes[name] = etree.QName(node.nsmap[prefix or None], local).text
    return node.tag, attributes, [shape(child) for child in parts(node)]


def components(schema):
    """A schema's settings and top-level declarations, by kind and name."""
    found = {"schema": dict(schema.attrib)}
    for node in parts(schema):
        key = f"{etree.QName(node).localname} {node.get('name') or node.get('namespace')}"
        assert key not in found
        found[key] = shape(node)
    return found


def undocumented(schema):
    """The lines of the declarations that have no documentation."""
    return [
        node.sourceline
        for node in [schema, *schema.iterfind(".//*[@name]")]
        if not node.findtext(f"{XS}annotation/{XS}documentation", "").strip()
    ]
