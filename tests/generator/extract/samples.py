"""A made-up extension, and the ways in which documents print one."""

import textwrap

SCHEMA = """\
<?xml version="1.0" encoding="UTF-8"?>
<schema xmlns="http://www.w3.org/2001/XMLSchema"
  targetNamespace="urn:example:epp:tint-1.0"
  elementFormDefault="qualified"
>
  <!-- The colour of a domain. -->
  <element name="create" type="token"/>

  <element name="infData" type="token"/>
</schema>
"""

COMMAND = """\
<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <command>
    <logout/>
    <extension>
      <tint:create xmlns:tint="urn:example:epp:tint-1.0">café</tint:create>
    </extension>
  </command>
</epp>
"""

RESPONSE = """\
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <response>
    <result code="1000"><msg>One moment... done</msg></result>
  </response>
</epp>
"""

PAGE_BREAK = """

Example Org                  Standards Track                    [Page 7]
\f
RFC 9999                      Tint for EPP                    March 2031


"""

FILES = {
    "examples/tint-1.0/create-command-with-tint.xml": COMMAND,
    "examples/tint-1.0/create-response.xml": RESPONSE,
    "tint-1.0.xsd": SCHEMA,
}


def printed(xml, prefix="   "):
    return textwrap.indent(xml, prefix)


def document(schema=SCHEMA, command=COMMAND, response=RESPONSE):
    return f"""\
1.  Commands

   The <tint:create> element holds a colour.  A frame starts with an
   <epp> element, and its grammar is given by a
   <schema>
   element.  The BEGIN and END tags are not part of it.

   Example <create> command with
   a tint:

{printed(command, "   C:")}
   Example <create> response:

{printed(response, "   S:")}
2.  Formal Syntax

   BEGIN
{printed(schema)}   END
"""


def line_of(text, part):
    return text[: text.index(part)].count("\n") + 1
