"""libxml2's verdict on a frame, and the content comparison, both against the bundled schemas."""

from functools import cache

from lxml import etree
from support.examples import XSD

from epp_gen.verify.content import content_diff
from epp_gen.verify.grammar import Grammar

XS = "http://www.w3.org/2001/XMLSchema"
_MOMENTS = "//xs:element[@type='dateTime' or @type='date' or @type='duration']/@name"


@cache
def _schemas():
    return {path: etree.parse(path).getroot() for path in sorted(XSD.glob("*.xsd"))}


@cache
def _compiled():
    # The schemas import by namespace alone, so each must come after those that it uses.
    order = ["eppcom-1.0", "epp-1.0", "host-1.0", "contact-1.0", "domain-1.0"]
    paths = sorted(_schemas(), key=lambda path: [*order, path.stem].index(path.stem))
    imports = "".join(
        f'<import namespace="{_schemas()[path].get("targetNamespace")}"'
        f' schemaLocation="{path.as_uri()}"/>'
        for path in paths
    )
    return etree.XMLSchema(etree.fromstring(f'<schema xmlns="{XS}">{imports}</schema>'))


@cache
def _moment_tags():
    return [
        f"{{{schema.get('targetNamespace')}}}{name}"
        for schema in _schemas().values()
        for name in schema.xpath(_MOMENTS, namespaces={"xs": XS})
    ]


def libxml2_errors(data):
    """libxml2's errors for a frame; empty if it is valid."""
    try:
        root = etree.fromstring(data, etree.XMLParser(remove_comments=True, no_network=True))
    except etree.XMLSyntaxError as error:
        return [str(error)]
    # XSD collapses the whitespace around a date or time, and libxml2 wrongly refuses it.
    for node in root.iter(*_moment_tags()):
        node.text = node.text and node.text.strip(" \t\r\n")
    return [] if _compiled().validate(root) else [each.message for each in _compiled().error_log]


@cache
def _grammar():
    return Grammar(XSD)


def difference(before, after):
    """A diff of what two frames say; empty if they differ only in spelling."""
    return content_diff(before, after, _grammar())
