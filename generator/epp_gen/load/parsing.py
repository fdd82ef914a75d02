"""From a file's text to its tree. Nothing that the text points to is ever opened."""

import re
from contextlib import suppress
from pathlib import Path
from typing import Any
from xml.parsers import expat

from lxml import etree

from epp_gen.faults import Faults, Place, fail
from epp_gen.load.limits import MAX_ELEMENTS, MAX_FILE_BYTES, MAX_NESTING
from epp_gen.load.names import XS, XSD, kind_of
from epp_gen.load.sources import Source

_LAST_STORABLE_LINE = 65_534
_UNREACHABLE_COUNT = 10**18  # no frame has this many elements, so larger counts all mean the same
_ENTITY_WITH_MARKUP = re.compile(r"""<!ENTITY\s+\S+\s+(?:"[^"<]*<|'[^'<]*<)""")
_WORD_ATTRIBUTES = {
    *("name", "ref", "type", "base", "itemType", "substitutionGroup", "refer", "use", "form"),
    *("processContents", "elementFormDefault", "attributeFormDefault", "minOccurs", "maxOccurs"),
}
_SYNTAX_HINTS = {
    "entity (reference )?loop|entity nesting": "Write the entities' text out.",
    "Entity '.*' not defined": "Write the character itself, or a number such as &#160;.",
    "EntityRef": "Write a plain & as &amp;.",
    "Unescaped '<'": "Close the attribute's quotes, or write a plain < as &lt;.",
    "Namespace prefix": "Declare the prefix with an xmlns: attribute on <schema>.",
    "tag mismatch": "Close each element, innermost first.",
    "Premature end": "Close each element. If the file was cut short, get a whole copy.",
    "Start tag expected": "Remove whatever comes before the schema, or leave the file out "
    "with --exclude.",
    "Extra content": "Remove whatever follows </schema>.",
    "hyphen": "Take the -- out of the comment.",
    "not a valid URI": "Write the namespace on one line, with no spaces.",
    "Char value|Char 0x|xmlChar": "Remove the control character, such as an RFC's page break.",
}


class _NothingExternal(etree.Resolver):
    def resolve(self, url: str | None, public_id: str | None, context: Any, /) -> Any:
        # Not `resolve_empty`, after which lxml falls back to libxml2's own loader.
        return self.resolve_string(" ", context)


def parse(text: str, file: str, path: Path | None, *, bundled: bool = False) -> Source:
    """Raises `Faults` unless the text is well-formed and its root is a schema."""
    if not text.strip():
        raise fail(Place(file), "the file is empty", "Delete it, or leave it out with --exclude.")
    data = text.encode("utf-8", "surrogatepass")
    parser = etree.XMLParser(
        encoding="utf-8", resolve_entities=True, attribute_defaults=True, no_network=True
    )
    parser.resolvers.add(_NothingExternal())
    found = _find_starts(data, file)
    if _ENTITY_WITH_MARKUP.search(text):
        data = _with_entities_expanded(data, file)
    try:
        root = etree.fromstring(data, parser)
    except etree.XMLSyntaxError as error:
        first = next(iter(parser.error_log.filter_from_errors()), None)
        line, message = (first.line, first.message) if first else (error.lineno, error.msg)
        raise _not_well_formed(Place(file, line or 0), message) from None
    # Beside an external DTD, libxml2 only warns of an undeclared entity, and drops it.
    for entry in parser.error_log.filter_types([etree.ErrorTypes.WAR_UNDECLARED_ENTITY]):
        raise _not_well_formed(Place(file, entry.line), entry.message)
    elements = list(root.iter(etree.Element))
    if len(found) != len(elements):
        found = [(element.sourceline or 1, 0) for element in elements]
    starts = dict(zip(elements, found, strict=True))
    for element, (line, _) in starts.items():
        if line <= _LAST_STORABLE_LINE:
            element.sourceline = line  # type: ignore[misc]
    source = Source(file, path, bundled, text, root, starts)
    _require_schema(source)
    _trim_words(source)
    _normalize_counts(source)
    return source


def _find_starts(data: bytes, file: str) -> list[tuple[int, int]]:
    """Where each start tag begins, which expat knows: libxml2 records only where it ends."""
    scanner = expat.ParserCreate("utf-8")
    scanner.SetParamEntityParsing(expat.XML_PARAM_ENTITY_PARSING_ALWAYS)
    starts: list[tuple[int, int]] = []
    depth = 0

    def stop(cause: str, hint: str) -> Faults:
        return fail(Place(file, scanner.CurrentLineNumber), cause, hint)

    def start(name: str, attributes: object) -> None:
        nonlocal depth
        depth += 1
        starts.append((scanner.CurrentLineNumber, scanner.CurrentColumnNumber))
        if depth > MAX_NESTING:
            raise stop(
                f"elements are nested more than {MAX_NESTING} deep, which is the limit",
                "Give an inner type a name, and move it to the top level.",
            )
        if len(starts) > MAX_ELEMENTS:
            raise stop(
                f"the file has more than {MAX_ELEMENTS:,} elements, which is the limit",
                "Split it with <include>.",
            )

    def end(name: str) -> None:
        nonlocal depth
        depth -= 1

    def external(context: str | None, base: object, location: str | None, public: object) -> int:
        if context is None:  # An external DTD, which a schema does not need.
            return 1
        raise stop(
            f"an entity stands for the content of '{location}', and external entities are not read",
            "Paste the content in, or make it a schema file and <include> it.",
        )

    scanner.StartElementHandler = start
    scanner.EndElementHandler = end
    scanner.ExternalEntityRefHandler = external
    with suppress(expat.ExpatError):  # libxml2 reports syntax errors, with better messages.
        scanner.Parse(data, True)
    return starts


def _with_entities_expanded(data: bytes, file: str) -> bytes:
    """libxml2 would read an entity's elements without the namespaces in scope where it is used."""
    expanded = bytearray()

    def write(text: str) -> None:
        expanded.extend(text.encode())
        if len(expanded) > MAX_FILE_BYTES:
            raise _too_much_text(file)

    scanner = expat.ParserCreate("utf-8")
    scanner.DefaultHandlerExpand = write
    try:
        scanner.Parse(data, True)
    except expat.ExpatError:
        return data
    return bytes(expanded)


def _too_much_text(file: str) -> Faults:
    return fail(Place(file), "its entities expand to too much text", "Write their text out.")


def _not_well_formed(place: Place, message: str) -> Faults:
    hints = (hint for pattern, hint in _SYNTAX_HINTS.items() if re.search(pattern, message))
    hint = next(hints, "Correct the XML at or just before this line.")
    if "amplification" in message:
        return _too_much_text(place.file)
    if "EntityRef" in message:
        message = "a & begins no entity or character reference"
    detail = re.sub(r"^xml\w+ ?: |,? (see|use|try) (xml|XML_).*", "", message.strip())
    return fail(place, f"not well-formed XML: {detail.splitlines()[0]}", hint)


def _trim_words(source: Source) -> None:
    """XML Schema ignores white space around these values, and libxml2 does not."""
    for element in source.elements:
        for attribute, value in element.items():
            if attribute in _WORD_ATTRIBUTES and value != (trimmed := value.strip(" \t\n\r")):
                element.set(attribute, trimmed)


def count_in(element: etree._Element, attribute: str) -> int | None:
    """The number in `minOccurs` or `maxOccurs`; `None` if it is absent or not a number."""
    found = re.fullmatch(r"(?:\+|-(?=0+$))?0*([0-9]+)", element.get(attribute, ""))
    if not found:
        return None
    return int(found[1]) if len(found[1]) < len(str(_UNREACHABLE_COUNT)) else _UNREACHABLE_COUNT


def _normalize_counts(source: Source) -> None:
    """libxml2 rejects the sign in +2, and Python a number of thousands of digits."""
    for element in source.elements:
        for attribute in ("minOccurs", "maxOccurs"):
            if attribute in element.attrib and (count := count_in(element, attribute)) is not None:
                is_unbounded = (attribute, count) == ("maxOccurs", _UNREACHABLE_COUNT)
                element.set(attribute, "unbounded" if is_unbounded else str(count))


def _require_schema(source: Source) -> None:
    root = source.root
    if root.tag == XS + "schema":
        return
    if kind_of(root) != "schema":
        raise fail(
            source.place(root),
            f"this is not an XML schema: its root element is <{kind_of(root)}>",
            "Put the schema itself in its place, or leave the file out with --exclude.",
        )
    namespace = root.nsmap.get(root.prefix)
    where = f"the namespace {namespace}" if namespace else "no namespace"
    declaration = f"xmlns:{root.prefix}" if root.prefix else "xmlns"
    raise fail(
        source.place(root, root.prefix or "xmlns"),
        f"<schema> is in {where}, not in that of XML Schema",
        f'Write {declaration}="{XSD}".',
    )
