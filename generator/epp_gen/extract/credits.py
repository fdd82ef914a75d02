"""Keeps a specification's copyright notice with its schema."""

import re
import textwrap
from collections.abc import Sequence

from epp_gen.extract.prose import flatten, is_heading, paragraphs
from epp_gen.extract.transcript import DECLARATION, Line

_COPYRIGHT = re.compile(r"(?:Copyright:?\s+(?:\([Cc]\)|©|&copy;|\d{4})|©\s*\d{4})")
_LICENCE_WORDS = re.compile(r"copyright|licen[cs]e|redistribut|warrant|permission", re.IGNORECASE)
_CODE_TERMS = re.compile(r"Code Components extracted from this document .{0,300}?License\.")
_FRONT_PAGE = 1500  # characters
_LONGEST_NOTICE = 4000
_WIDTH = 76


def document_name(lines: Sequence[Line], file_name: str) -> str:
    """The RFC's number, the draft's name, the Markdown title, or else the file's name."""
    front = flatten([line.text for line in lines[:100]])[:_FRONT_PAGE]
    if number := re.search(r"Request for Comments: (\d+)", front):
        return f"RFC {number[1]}"
    if draft := re.search(r"(?<!\S)draft-[a-z0-9-]+-\d\d\b", front):
        return draft[0]
    first = next(map(flatten, paragraphs(lines[:100])), "")
    return first[2:] if first.startswith("# ") else file_name


def document_notice(prose: Sequence[Line]) -> str:
    """The document's own copyright line, and the terms that it sets for its code."""
    texts = [flatten(paragraph) for paragraph in paragraphs(prose)]
    for text in texts:
        if start := _COPYRIGHT.search(text):
            rest = text[start.start() :][:400]
            line = re.match(r".*?[Aa]ll [Rr]ights [Rr]eserved\.?|.*?(?:\w{4}|\))\.(?= |$)|.*", rest)
            terms = _CODE_TERMS.search(" ".join(texts))
            return "\n\n".join(textwrap.fill(part[0], _WIDTH) for part in (line, terms) if part)
    return ""


def printed_notice(before: Sequence[Line]) -> str:
    """The notice that is printed just above a schema, in the same section."""
    section: list[list[str]] = []
    for paragraph in paragraphs(before):
        # A licence may number its conditions, but does not set them flush left.
        heading = is_heading(" ".join(paragraph))
        section = [] if heading else [*section, paragraph]
    text = "\n\n".join("\n".join(paragraph) for paragraph in section)
    starts = [found.start() for found in _COPYRIGHT.finditer(text)]
    starts = [start for start in starts if len(text) - start <= _LONGEST_NOTICE]
    if not starts:
        return ""
    indent = re.search(r"(?m)^ *\Z", text[: starts[0]])
    parts = ((indent[0] if indent else "") + text[starts[0] :]).split("\n\n")
    while len(parts) > 1 and not _LICENCE_WORDS.search(parts[-1]):
        parts.pop()
    notice = textwrap.dedent("\n\n".join(parts)).removesuffix("-->").rstrip()
    return "\n".join(
        textwrap.fill(line, _WIDTH) if len(line) > 100 else line for line in notice.split("\n")
    )


def credited(schema: str, name: str, printed: str, general: str) -> str:
    """The schema with the notice printed above it or, if it has none, the document's."""
    comments = re.findall(r"<!--.*?-->", schema, flags=re.DOTALL)
    notice = printed or ("" if any(map(_COPYRIGHT.search, comments)) else general)
    if not notice:
        return schema
    body = re.sub(r"[^\S\n]|[\x00-\x08\x0e-\x1f\ufffe\uffff]", " ", f"From {name}.\n\n{notice}")
    body = textwrap.indent(re.sub(r"-(?=-)", "- ", body), "  ")
    declaration = DECLARATION.match(schema)
    head = declaration[0] + "\n" if declaration else ""
    rest = schema[declaration.end() :].lstrip() if declaration else schema
    return f"{head}<!--\n{body}\n-->\n{rest}"
