"""Puts libxml2's schema errors into plain words."""

import re
from dataclasses import dataclass

from lxml import etree

from epp_gen.load.names import XS, kind_of

_SUBJECT = re.compile(
    r"[\w .]+(?: '[^']*')?" r"(?:, attribute(?: use)? '(?P<attribute>[^']*)')?: (?=[A-Z'])"
)
_LONGEST_QUOTE = 80
_MODEL = "at most one sequence, choice, all or group"
_CONTENT = {
    kind: content
    for kinds, content in {
        "schema": "includes, imports and redefines first, then named declarations",
        "redefine": "types, groups and attribute groups",
        "annotation": "<documentation> and <appinfo>",
        "element": "any annotation, then at most one type, then keys",
        "attribute list": "any annotation, then at most one <simpleType>",
        "union": "any annotation, then simple types",
        "simpleType": "any annotation, then one <restriction>, <list> or <union>",
        "complexType": f"any annotation, then {_MODEL}, then attributes; or else "
        "one <simpleContent> or <complexContent>",
        "simpleContent complexContent": "any annotation, then one <restriction> or <extension>",
        "extension": f"any annotation, then {_MODEL}, then attributes",
        "restriction": f"any annotation, then facets or {_MODEL}, then attributes",
        "sequence choice": "any annotation, then element, group, choice, sequence and any",
        "all": "any annotation, then elements",
        "group": "any annotation, then one <sequence>, <choice> or <all>",
        "attributeGroup": "any annotation, then attributes and groups of them, then <anyAttribute>",
        "unique key keyref": "any annotation, then a <selector>, then fields",
    }.items()
    for kind in kinds.split()
}

# A pattern for libxml2's sentence, the cause and the hint. The first that matches is used.
_WORDINGS = (
    (
        r"content model is not determinist",
        "{subject} is ambiguous: a child element could match two of its parts",
        "Look for an optional or repeating part that is followed by the same element, or by an "
        "<any> that allows it, and for two branches of a choice that begin alike.",
    ),
    (
        r"The content is not valid",
        "{misplaced}",
        "<{holder}> holds {content}.",
    ),
    (
        r"attribute '(?P<name>\w+)' is required but missing|Facet \w+ has no value",
        "<{kind}> lacks the attribute '{name}'",
        "Add it.",
    ),
    (
        r"attribute '(?P<at>\w+)' is not allowed",
        "'{at}' is not allowed on {level} <{kind}>",
        "Remove the attribute.",
    ),
    (
        r"must not be greater than the value of 'maxOccurs'|must be greater than or equal to 1",
        "minOccurs is greater than maxOccurs",
        "Correct one of them. Each is 1 unless it is given.",
    ),
    (
        r"(?P<pair>The attributes? .*) are mutually exclusive",
        "{pair} cannot be used together",
        "Remove one of the two.",
    ),
    (
        r"facet 'pattern' is not a valid regular expression",
        "the pattern '{value}' is not a regular expression of XML Schema",
        "Check its brackets and escapes. XML Schema has no (?...), \\b or lazy quantifier.",
    ),
    (
        r"Expected is '\(strict \| skip \| lax\)'",
        "processContents has a value that is not allowed",
        "Write strict, lax or skip.",
    ),
    (
        r"value '(?P<found>.*)' is not valid. Expected is '\(?(?P<expected>.*?)\)?'",
        "{attribute} cannot be '{found}'",
        "Write {expected}.",
    ),
    (
        r"'(?P<found>.*)' is not a valid value of the atomic type 'xs:NCName'",
        "'{found}' is not a valid name",
        "Begin with a letter or _, and leave out spaces and any prefix.",
    ),
    (
        r"'(?P<found>.*)' is not a valid value of the atomic type 'xs:boolean'",
        "'{found}' is not a boolean",
        "Write true or false.",
    ),
    (
        r"'(?P<found>.*)' is not a valid value of the \w+ type '(?P<type>.*)'",
        "'{found}' is not a valid {type}",
        "Correct the value.",
    ),
    (
        r"value '(?P<type>.*)' does not resolve to a\(n\) simple type",
        "'{type}' is a complex type, where a simple one is needed",
        "Name a simple type.",
    ),
    (
        r"facet '(?P<facet>\w+)' is not allowed on",
        "{subject} has <{facet}>, which does not apply to its base type",
        "Remove it. Lengths apply to text and lists, and ranges to numbers and dates.",
    ),
    (
        r"Duplicate attribute use '(?P<name>.*)'",
        "{subject} has the attribute '{name}' twice",
        "Remove one. It may come from a base type or an attribute group.",
    ),
    (
        r"The variety is absent",
        "{subject} restricts anySimpleType, which cannot be restricted",
        "Restrict string instead.",
    ),
    (
        r"base type is expected to be a complex type",
        "{subject} has <complexContent> and a simple base type",
        "Use <simpleContent>.",
    ),
    (
        r"If <simpleContent> and <\w+> is used",
        "{subject} has <simpleContent>, which does not suit its base type",
        "Use <extension> for a simple base, and <complexContent> for one with child elements.",
    ),
    (
        r"Neither a matching attribute use",
        "{subject} is a restriction, and adds the attribute '{attribute}'",
        "Remove the attribute, or derive by <extension>.",
    ),
    (
        r"rejected by the substitution group affiliation '(?P<head>[^']*)'",
        "{subject} cannot substitute for '{head}'",
        "Derive its type from the head's type, in a way that the head's 'final' allows.",
    ),
    (
        r"(?P<rule>'\w+' has to be .*)\.",
        "{rule}",
        "Correct the value. A restriction may only narrow its base type.",
    ),
)


@dataclass(frozen=True)
class Explanation:
    attribute: str
    """The attribute at fault, or empty if it is the element as a whole."""
    cause: str
    hint: str


def explain(message: str, element: etree._Element) -> Explanation:
    message = re.sub(r"\{[^{}' ]*[:/][^{}' ]*\}", "", " ".join(message.split()))
    lead = _SUBJECT.match(message)
    sentence = message[lead.end() :] if lead else message
    attribute = (lead and lead["attribute"]) or ""
    facts = _facts(element, message) | {"attribute": attribute or "the value", "name": "value"}
    for pattern, cause, hint in _WORDINGS:
        if match := re.search(pattern, sentence):
            found = {key: text for key, text in match.groupdict().items() if text is not None}
            facts |= {key: _quoted(key, text) for key, text in found.items()}
            cause = cause.format_map(facts)
            return Explanation(facts.get("at", attribute), _lowered(cause), hint.format_map(facts))
    detail = f", attribute '{attribute}'" if attribute else ""
    cause = f"{facts['subject']}{detail}: {_lowered(sentence.rstrip('.'))}"
    return Explanation(attribute, cause, "Correct the declaration.")


def _facts(element: etree._Element, message: str) -> dict[str, str]:
    kind, name, parent = kind_of(element), element.get("name"), element.getparent()
    # libxml2 names the holder of bad content, and points at the child if there is one to blame.
    named = re.match(r"Element '(\w+)'", message)
    holder = named[1] if named else kind
    is_child = parent is not None and kind_of(parent) == holder
    return {
        "kind": kind,
        "subject": f"the {kind} '{name}'" if name else f"this <{kind}>",
        "value": _quoted("value", element.get("value", "")),
        "level": "a top-level" if parent is not None and parent.tag == XS + "schema" else "this",
        "holder": holder,
        "content": _CONTENT.get(holder, "at most an <annotation>"),
        "misplaced": (
            f"<{kind}> is out of place in <{holder}>" if is_child else f"<{kind}> is incomplete"
        ),
    }


def _quoted(key: str, text: str) -> str:
    if key == "expected":
        return text.replace("xs:nonNegativeInteger", "a whole number").replace(" | ", " or ")
    if key in ("found", "value") and len(text) > _LONGEST_QUOTE:
        return text[:_LONGEST_QUOTE] + "..."
    return text


def _lowered(sentence: str) -> str:
    return sentence[:1].lower() + sentence[1:]
