"""Small schemas, written in place."""

from xml.sax.saxutils import quoteattr

XS = "http://www.w3.org/2001/XMLSchema"


def schema(body, prefix="t", namespace=None, imports=()):
    """`imports` maps prefixes to namespaces."""
    uri = quoteattr(namespace or f"urn:example:{prefix}-1.0")
    others = {name: quoteattr(other) for name, other in dict(imports).items()}
    return (
        f'<schema xmlns="{XS}" xmlns:{prefix}={uri} targetNamespace={uri}'
        + "".join(f" xmlns:{name}={other}" for name, other in others.items())
        + ' elementFormDefault="qualified">\n'
        + "".join(f"<import namespace={other}/>\n" for other in others.values())
        + f"{body}\n</schema>\n"
    )


def element(name, *children, attributes=()):
    """An element whose children and attributes are optional tokens."""
    return (
        f'<element name="{name}"><complexType><sequence>'
        + "".join(f'<element name="{child}" type="token" minOccurs="0"/>' for child in children)
        + "</sequence>"
        + "".join(f'<attribute name="{each}" type="token"/>' for each in attributes)
        + "</complexType></element>"
    )
