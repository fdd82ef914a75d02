"""The schemas that fill in what a folder lacks."""

from epp_gen.load.decoding import read_text
from epp_gen.load.names import XML, XSD
from epp_gen.load.parsing import parse
from epp_gen.load.sources import Source
from epp_gen.resources import SCHEMAS

CORE = {
    f"urn:ietf:params:xml:ns:{name}-1.0": f"{name}-1.0.xsd"
    for name in ("contact", "domain", "epp", "eppcom", "host")
}
"""The file name for each namespace of RFC 5730-5733."""

_XML_ATTRIBUTES = f"""\
<schema xmlns="{XSD}" targetNamespace="{XML}">
  <!-- The language of the content, or empty if it has none. -->
  <attribute name="lang">
    <simpleType>
      <union memberTypes="language">
        <simpleType><restriction base="string"><enumeration value=""/></restriction></simpleType>
      </union>
    </simpleType>
  </attribute>
  <!-- Whether white space in the content matters. -->
  <attribute name="space">
    <simpleType>
      <restriction base="NCName">
        <enumeration value="default"/>
        <enumeration value="preserve"/>
      </restriction>
    </simpleType>
  </attribute>
  <!-- The URI against which relative ones in the content are resolved. -->
  <attribute name="base" type="anyURI"/>
  <!-- An identifier that is unique in the document. -->
  <attribute name="id" type="ID"/>
  <attributeGroup name="specialAttrs">
    <attribute ref="xml:base"/>
    <attribute ref="xml:lang"/>
    <attribute ref="xml:space"/>
    <attribute ref="xml:id"/>
  </attributeGroup>
</schema>
"""


def core_schema(namespace: str) -> Source:
    path = SCHEMAS / CORE[namespace]
    file = f"(bundled) {path.name}"
    return parse(read_text(path, file), file, path, bundled=True)


def xml_schema() -> Source:
    return parse(_XML_ATTRIBUTES, "(bundled) xml.xsd", None, bundled=True)
