"""Schemas that give their parts the names that generated code itself uses.

The names are gathered from a package that has one of everything, so they keep up with the templates.
"""

import ast
from pathlib import Path

from support.schemas import schema

from epp_gen.bind.names import words

TYPES = """
<simpleType name="zEnum"><restriction base="token"><enumeration value="a"/></restriction></simpleType>
<simpleType name="zList"><list itemType="int"/></simpleType>
<complexType name="zPair"><simpleContent><extension base="token">
  <attribute name="zKey" type="token" use="required"/>
</extension></simpleContent></complexType>
<complexType name="zWrapper"><sequence>
  <element name="zItem" type="token" maxOccurs="unbounded"/>
</sequence></complexType>
<complexType name="zMixed" mixed="true"><sequence>
  <element name="zBit" type="int" nillable="true" minOccurs="0"/>
  <any namespace="##other" processContents="lax" minOccurs="0"/>
</sequence><anyAttribute processContents="lax"/></complexType>
"""
_FIELDS = {
    "dateTime": "2020-01-02T03:04:05Z",
    "date": "2020-01-02",
    "time": "03:04:05Z",
    "decimal": "1.5",
    "double": "2.5",
    "boolean": "1",
    "int": "7",
    "hexBinary": "0A",
    "string": "s",
    "anyType": "",
    "t:zEnum": "a",
    "t:zList": "1 2",
    "t:zMixed": "m",
    "t:zWrapper": "<zItem>i</zItem>",
}
CHILDREN = "".join(
    f'<element name="z{index}" type="{kind}" minOccurs="0"/>' for index, kind in enumerate(_FIELDS)
) + (
    '<element name="zPairs" type="t:zPair" minOccurs="0" maxOccurs="2"/>'
    '<element name="zNil" type="int" nillable="true" minOccurs="0"/>'
    '<choice minOccurs="0"><element name="zThis" type="int"/><element name="zThat" type="int"/></choice>'
)
CONTENT = "".join(f"<z{index}>{text}</z{index}>" for index, text in enumerate(_FIELDS.values()))
ATTRIBUTES = """
<attribute name="zDefault" type="token" default="d"/>
<attribute name="zComputed" type="decimal" default="1.5"/>
<attribute name="zLiteral"><simpleType>
  <restriction base="token"><enumeration value="a"/></restriction>
</simpleType></attribute>
"""
_UNIQUE = '<unique name="{}"><selector xpath="t:zPairs"/><field xpath="@zKey"/></unique>'


def everything(name, children="", attributes=""):
    """An element with a field of each kind, after the children and attributes given."""
    return (
        f'<element name="{name}"><complexType><sequence>{children}{CHILDREN}</sequence>'
        f"{attributes}{ATTRIBUTES}</complexType>{_UNIQUE.format(name)}</element>"
    )


PLAIN = schema(TYPES + everything("create") + everything("transfer"))


def names_used(package, file):
    """Every bare name in one of a package's files, except those that came from `PLAIN`."""
    found = set()
    for node in ast.walk(ast.parse(Path(package.__file__).parent.joinpath(file).read_bytes())):
        match node:
            case ast.Name(id=name) | ast.arg(arg=name) | ast.alias(name=name):
                found.add(name)
    return {name for name in found if not any(word[0] == "z" for word in words(name))}
