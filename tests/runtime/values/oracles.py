"""One description of a type, judged by our code, by libxml2 and by the xmlschema library.

A type is a dict of `Simple`'s arguments, in which `item` and `members` are such dicts too.
"""

from xml.sax.saxutils import quoteattr

from lxml import etree

from epp_bindings._runtime.values import InvalidValue, Simple

NSMAP = {"p": "urn:p", "q": "urn:p", "r": "urn:r"}


def ours(spec):
    arguments = dict(spec)
    if "item" in spec:
        arguments["item"] = ours(spec["item"])
    if "members" in spec:
        arguments["members"] = tuple(map(ours, spec["members"]))
    return Simple(**arguments)


def accepts(simple, text):
    try:
        simple.parse(text, NSMAP)
    except InvalidValue:
        return False
    return True


def libxml2(spec):
    """A function from text to verdict. Raises `XMLSchemaParseError` for an invalid type."""
    schema = etree.XMLSchema(etree.fromstring(_schema(spec)))
    return lambda text: schema.validate(_element(text))


def second_opinion(spec):
    import xmlschema

    schema = xmlschema.XMLSchema10(_schema(spec))
    return lambda text: schema.is_valid(_element(text), namespaces=NSMAP)


def _element(text):
    element = etree.Element("value", nsmap=NSMAP)
    element.text = text
    return element


def _schema(spec):
    return (
        '<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:p="urn:p">'
        f'<xs:element name="value">{_type(spec)}</xs:element></xs:schema>'
    )


def _type(spec):
    facets = dict(spec)
    base = facets.pop("base")
    if base == "list":
        body = f"<xs:list>{_type(facets.pop('item'))}</xs:list>"
    elif base == "union":
        body = f"<xs:union>{''.join(map(_type, facets.pop('members')))}</xs:union>"
    else:
        body = f'<xs:restriction base="xs:{base}"/>'
    # Patterns in one step are alternatives, so each takes a step of its own.
    steps = [_facet("pattern", pattern) for pattern in facets.pop("patterns", ())]
    listed = [one.replace("{urn:p}", "p:") for one in facets.pop("enumeration", ())]
    steps.append("".join(_facet("enumeration", one) for one in listed))
    steps.append("".join(_facet(name, value) for name, value in facets.items()))
    for step in filter(None, steps):
        body = f"<xs:restriction><xs:simpleType>{body}</xs:simpleType>{step}</xs:restriction>"
    return f"<xs:simpleType>{body}</xs:simpleType>"


def _facet(name, value):
    first, _, second = name.partition("_")
    return f"<xs:{first}{second.title()} value={quoteattr(str(value))}/>"
