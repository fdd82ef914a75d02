"""Makes a complete reply well-formed, when small slips keep it from being so.

Nothing is guessed. A character that XML cannot hold becomes U+FFFD, and markup that cannot be
markup becomes text. Broken or unmatched tags leave it unknown what belongs to what, so all the
content of the element around them becomes text.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Container
from dataclasses import dataclass

from ..base.errors import DAMAGED
from ..base.names import is_name
from .encoding import detect, has_length_header

ESCAPED = "\ufdd0"
"""Stands before markup that was made text. It is a noncharacter, so no text needs it."""

_FORBIDDEN = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufdd0\ufffe\uffff]")
# No part of a tag may cross a "<", which keeps failed matches linear.
_WORD = r"""[^\s<>/="']++"""
_ATTRIBUTE = re.compile(rf"""\s++({_WORD})\s*+=\s*+("[^<"]*+"|'[^<']*+')""", re.ASCII)
_MARKUP = re.compile(
    r"<(?:(?P<section>!--|!\[CDATA\[|\?)"
    rf"|/(?P<end>{_WORD})\s*+>"
    rf"|(?P<name>{_WORD})(?P<attributes>(?>(?:{_ATTRIBUTE.pattern})*))\s*+(?P<start>/?>))?",
    re.ASCII,
)
_SECTION_ENDS = {"!--": "-->", "![CDATA[": "]]>", "?": "?>"}
_TO_ESCAPE = re.compile(
    r"&(?:#0*([0-9]{1,7});|#x0*([0-9A-Fa-f]{1,6});|(?:amp|lt|gt|quot|apos);)?|]]>"
)
_is_usable_namespace = re.compile(f"""["'](?:[^{{}}&"{DAMAGED}])+["']""").fullmatch


def repair(data: bytes | str, *, free_text: Container[str] = ()) -> str | None:
    """The root element as well-formed XML on the same lines; `None` if it is not complete.

    Inside an element whose local name is in `free_text`, no end tag closes anything outside it.
    """
    if not isinstance(data, str):
        if has_length_header(data):
            return None
        _, codec, _, start = detect(data)
        data = data[start:].decode(codec or "ascii", "replace")
    text = _FORBIDDEN.sub(DAMAGED, data).replace("\r\n", "\n").replace("\r", "\n")
    return _Repair(text, free_text).run()


@dataclass(slots=True)
class _Open:
    name: str
    content: int
    """The index of its first piece after the start tag."""
    is_damaged: bool = False


class _Repair:
    def __init__(self, text: str, free_text: Container[str]) -> None:
        self._text = text
        self._free_text = free_text
        self._last = {end: text.rfind(end) for end in _SECTION_ENDS.values()}
        self._pieces: list[str] = []
        self._tags: list[int] = []  # The indexes of the pieces that still count as tags.
        self._open: list[_Open] = []
        self._closable: Counter[str] = Counter()
        self._outside: tuple[_Open, Counter[str]] | None = None  # Set while in free text.

    def run(self) -> str | None:
        text, position = self._text, 0
        while token := _MARKUP.search(text, position):
            self._add_text(text[position : token.start()])
            position = token.end()
            if token["section"]:
                position = self._section(token)
            elif text[token.start() : token.start() + 9].upper() == "<!DOCTYPE":
                return None
            elif not self._open and (self._tags or not _is_start_tag(token)):
                return None  # Markup beside the root may be part of another frame.
            elif _is_start_tag(token):
                self._start_tag(token)
            elif token["end"] and self._closable[token["end"]]:
                self._end_tag(token)
            else:
                self._broken(token[0])
        return "".join(self._pieces) if self._tags and not self._open else None

    def _add_text(self, text: str) -> None:
        self._pieces.append(_escaped(text) if self._open else "\n" * text.count("\n"))

    def _broken(self, markup: str) -> None:
        if self._open:
            self._open[-1].is_damaged = True
            self._pieces.append(_escaped(markup).replace("<", "&lt;"))

    def _section(self, token: re.Match[str]) -> int:
        """Takes a comment, a CDATA section or a processing instruction, and says where it ends."""
        closer = _SECTION_ENDS[token["section"]]
        # Inside the root, "<?" is an echoed XML declaration or plain text far more often than not.
        if self._last[closer] < token.end() or (self._open and closer == "?>"):
            self._broken(token[0])
            return token.end()
        end = self._text.index(closer, token.end()) + len(closer)
        section = self._text[token.start() : end]
        if self._open and closer == "]]>":
            self._pieces.append(section)
        else:
            self._pieces.append("<!--" + "\n" * section.count("\n") + "-->")
        return end

    def _add_tag(self, tag: str) -> None:
        self._tags.append(len(self._pieces))
        self._pieces.append(tag)

    def _start_tag(self, token: re.Match[str]) -> None:
        self._add_tag(_escaped(token[0]))
        if token["start"] == ">":
            name = token["name"]
            self._open.append(_Open(name, len(self._pieces)))
            if not self._outside and name.rpartition(":")[2] in self._free_text:
                self._outside, self._closable = (self._open[-1], self._closable), Counter()
            self._closable[name] += 1

    def _end_tag(self, token: re.Match[str]) -> None:
        while (element := self._open.pop()).name != token["end"]:
            self._closable[element.name] -= 1
            self._open[-1].is_damaged = True
        self._closable[element.name] -= 1
        if self._outside and self._outside[0] is element:
            self._closable, self._outside = self._outside[1], None
        if element.is_damaged:
            self._pieces[element.content - 1] += ESCAPED
            while self._tags[-1] >= element.content:
                index = self._tags.pop()
                self._pieces[index] = self._pieces[index].replace("<", "&lt;")
        self._add_tag(token[0])


def _is_start_tag(token: re.Match[str]) -> bool:
    if not (token["start"] and _is_name(token["name"])):
        return False
    attributes = _ATTRIBUTE.findall(token["attributes"])
    return len(dict(attributes)) == len(attributes) and all(
        _is_name(name) and _declares_well(name, value) for name, value in attributes
    )


def _is_name(name: str) -> bool:
    """With or without a prefix. XML allows U+FFFD in a name, but here it marks damage."""
    return DAMAGED not in name and all(map(is_name, name.split(":", 1)))


def _declares_well(name: str, quoted: str) -> bool:
    if name.partition(":")[0] != "xmlns" or (name == "xmlns" and len(quoted) == 2):
        return True
    return bool(_is_usable_namespace(quoted))


def _escaped(text: str) -> str:
    return _TO_ESCAPE.sub(_escape, text)


def _escape(match: re.Match[str]) -> str:
    if match[1] or match[2]:
        code = int(match[1]) if match[1] else int(match[2], 16)
        return DAMAGED if code > 0x10FFFF or _FORBIDDEN.match(chr(code)) else match[0]
    return {"&": f"{ESCAPED}&amp;", "]]>": f"{ESCAPED}]]&gt;"}.get(match[0], match[0])
