"""Masks passwords in raw frames, for logs.

The frames that get logged are often the broken ones, so this scans the text and uses no parser.
Namespaces are followed exactly while the markup is well-formed. Where it is not, and in markup that
a comment or escaped text quotes, an element is secret if any reading of its name makes it so.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property
from typing import overload

from ..._index import NAMESPACES
from ..base.namespaces import is_secret
from .encoding import detect, has_length_header
from .escaped import Unescaped, find_escaped_markup

MASK = "********"

# XML's own white space: \s would take in characters that names may hold.
_SPACE = " \t\r\n"
_NAME = rf"""[^{_SPACE}<>/="'!?&]++"""
# No part of a tag may cross a "<", which keeps failed matches linear.
_VALUE = r"""(?:"[^<"]*+"|'[^<']*+')"""
_MARKUP = re.compile(
    rf"</(?P<end>{_NAME})\s*+>"
    rf"|<(?P<name>{_NAME})(?P<attributes>(?>(?:\s++{_NAME}\s*+=\s*+{_VALUE})*))"
    r"\s*+(?P<start>/?>)"
    rf"|<(?P<broken>{_NAME})"
    r"|(?P<section><!--|<!\[CDATA\[|<\?)"
    r"|<!(?P<declaration>(?i:DOCTYPE|ENTITY|ATTLIST|NOTATION))"
    r"|(?P<bracket><)",
    re.ASCII,
)
_SECTION_ENDS = {"<!--": "-->", "<![CDATA[": "]]>", "<?": "?>"}
_PI_TARGET = re.compile(rf"<\?{_NAME}\s", re.ASCII)
_ATTRIBUTE = re.compile(rf"({_NAME})\s*+=\s*+({_VALUE})", re.ASCII)
_BINDING = re.compile(rf"(?<=\s)xmlns(?::({_NAME}))?\s*+=\s*+({_VALUE})", re.ASCII)
_LITERAL = re.compile(r""""[^"]*+"|'[^']*+'""")
_DECLARATION_BODY = re.compile(rf"""(?>(?:[^<>\["']++|{_LITERAL.pattern})*)[>\[]""")
_REFERENCE = re.compile(r"&(?:#0*([0-9]{1,6})|#x0*([0-9A-Fa-f]{1,5})|amp);")
_LINE_OF_TEXT = re.compile(rf"[^{_SPACE}][^\r\n]*+")
_TEXT_FOLLOWS = re.compile(rf"[{_SPACE}]*+[^<]")
_END_TAG = re.compile(rf"</({_NAME})")
_PROSE_FOLLOWS = re.compile(r"""[,;:.'")]*+(?: [^ <]|\Z)""")

# These hold text alone, so what looks like markup in them is part of the password.
_PASSWORDS = ("pw", "newPW")
# Masking these could make a well-formed frame unreadable.
_STRUCTURAL_ATTRIBUTES = ("xmlns", "xml:id", "xml:space")
# A prefix with more meanings than this is not worth checking: all its elements are masked.
_MOST_MEANINGS = 64

# A stretch and its replacement. None stands for the mask, made only if the edit is still wanted.
_Edit = tuple[int, int, str | None]


@overload
def redact(data: str) -> str: ...
@overload
def redact(data: bytes | bytearray | memoryview) -> bytes: ...
def redact(data: bytes | bytearray | memoryview | str) -> bytes | str:
    """Mask the passwords and authInfo in a raw frame, and keep the rest as it is.

    The frame may be malformed or cut short; where there is doubt, more is masked. Lines keep
    their numbers, and a length header is left as it was.
    """
    if isinstance(data, str):
        return _redact_text(data)[0]
    if not isinstance(data, bytes | bytearray | memoryview):
        raise TypeError(f"a frame is bytes or str, not {type(data).__name__}")
    data = bytes(data)
    start = 4 if has_length_header(data) else 0
    return data[:start] + _redact_bytes(data[start:])


def _redact_bytes(data: bytes) -> bytes:
    _, codec, _, start = detect(data)
    if codec and codec not in ("UTF-8", "utf_8"):
        # UTF-16 and 32 stay in step after a bad character. Others might swallow a "<".
        errors = "replace" if codec.startswith("UTF-") else "strict"
        with suppress(UnicodeError):
            text = data[start:].decode(codec, errors)
            if "<" in text:
                masked, well_formed = _redact_text(text)
                if masked != text:
                    data = data[:start] + masked.encode(codec)
                if well_formed:
                    return data
    # The frame may not be in the encoding that it claims. This reading shows markup that is in
    # ASCII, and gives any other bytes back unchanged.
    text = data.decode("utf-8", "surrogateescape")
    return _redact_text(text)[0].encode("utf-8", "surrogateescape")


def _redact_text(text: str) -> tuple[str, bool]:
    """The masked text, and whether its markup is well-formed."""
    names = _AnyReading(text)
    if "\0" not in text:
        with suppress(_BrokenMarkup):
            return _Scan(text, names, _Scopes()).run(), True
    masked = _Scan(text, names).run()
    if "\0" in masked:
        # UTF-16 or 32 that was not recognized has its markup spread out between NULs.
        narrow = masked.replace("\0", "")
        if (narrow_masked := _Scan(narrow, _AnyReading(narrow)).run()) != narrow:
            return narrow_masked, False
    return masked, False


def _mask(text: str) -> str:
    if "\n" in text or "\r" in text:
        return _LINE_OF_TEXT.sub(MASK, text)
    return text and MASK


def _namespace(quoted: str) -> str:
    def character(reference: re.Match[str]) -> str:
        decimal, hexadecimal = reference.groups()
        return chr(int(decimal) if decimal else int(hexadecimal, 16) if hexadecimal else ord("&"))

    return _REFERENCE.sub(character, quoted[1:-1])


def _is_secret_in(namespace: str, local: str) -> bool:
    return is_secret(f"{{{namespace}}}{local}" if namespace else local)


class _BrokenMarkup(Exception):
    """The markup is broken, so namespace scopes cannot be trusted."""


class _Scopes:
    """The open elements and the namespaces that they declare."""

    def __init__(self) -> None:
        self.open: list[tuple[str, list[str]]] = []
        self._bound: defaultdict[str, list[str]] = defaultdict(list)

    def enter(self, name: str, attributes: str) -> bool:
        """Open an element, and say whether it is secret."""
        prefixes = []
        if "xmlns" in attributes:
            for attribute, value in _ATTRIBUTE.findall(attributes):
                keyword, _, prefix = attribute.partition(":")
                if keyword == "xmlns":
                    prefixes.append(prefix)
                    self._bound[prefix].append(_namespace(value))
        self.open.append((name, prefixes))
        prefix, _, local = name.rpartition(":")
        namespaces = self._bound.get(prefix)
        return _is_secret_in(namespaces[-1] if namespaces else "", local)

    def leave(self, name: str) -> None:
        if not self.open or self.open[-1][0] != name:
            raise _BrokenMarkup
        for prefix in self.open.pop()[1]:
            self._bound[prefix].pop()


class _AnyReading:
    """Judges a name by every namespace that its prefix has anywhere in the frame, and by none."""

    def __init__(self, text: str) -> None:
        self._text = text
        self._verdicts: dict[str, bool] = {}

    @cached_property
    def _meanings(self) -> dict[str, set[str]]:
        meanings = defaultdict(set)
        for namespace, schema in NAMESPACES.items():  # A quoted part may lack its declarations.
            meanings[schema.prefix].add(namespace)
        for text in {self._text, Unescaped(self._text).text}:
            for prefix, value in _BINDING.findall(text):
                meanings[prefix].add(_namespace(value))
        return meanings

    def is_secret(self, name: str) -> bool:
        if name not in self._verdicts:
            prefix, _, local = name.rpartition(":")
            namespaces = self._meanings.get(prefix, ())
            self._verdicts[name] = len(namespaces) > _MOST_MEANINGS or any(
                _is_secret_in(namespace, local) for namespace in ("", *namespaces)
            )
        return self._verdicts[name]


class _Scan:
    """One pass over a text. Given `scopes`, it raises `_BrokenMarkup` at broken markup."""

    def __init__(self, text: str, names: _AnyReading, scopes: _Scopes | None = None) -> None:
        self._text = text
        self._names = names
        self._scopes = scopes
        self._position = 0
        self._edits: list[_Edit] = []
        self._never_closed: set[str] = set()
        # Without scopes: the elements that seem open, and where the content of each starts.
        self._unclosed = [("", 0)]

    def run(self) -> str:
        pieces: list[str] = []
        done = 0
        for start, end, replacement in self.edits():
            masked = _mask(self._text[start:end]) if replacement is None else replacement
            pieces += self._text[done:start], masked
            done = end
        return "".join(pieces) + self._text[done:]

    def edits(self) -> list[_Edit]:
        done = 0
        for token in self._tokens():
            self._plain_text(done, token.start())
            kind = token.lastgroup
            if kind == "start":
                self._start_tag(token)
            elif kind == "end":
                self._end_tag(token)
            elif kind == "section":
                self._open_section(token)
            elif self._scopes:
                raise _BrokenMarkup
            elif kind == "declaration":
                self._declaration(token)
            elif kind == "broken" and self._names.is_secret(token["broken"]):
                # The space keeps the mask from reading as part of the name.
                spaced = self._text.startswith(" ", token.end())
                self._hide_to_end_tag(token["broken"], token.end() + spaced)
            done = self._position
        self._plain_text(done, len(self._text))
        if self._scopes and self._scopes.open:
            raise _BrokenMarkup
        return self._edits

    def _tokens(self) -> Iterator[re.Match[str]]:
        while token := _MARKUP.search(self._text, self._position):
            self._position = token.end()
            yield token

    def _plain_text(self, start: int, end: int) -> None:
        """Text outside any secret may quote one in escaped form, as a server's error may."""
        if find_escaped_markup(self._text, start, end):
            echo = Unescaped(self._text[start:end])
            for first, last, _ in _EchoScan(echo.text, self._names).edits():
                self._edits.append((start + echo.origin(first), start + echo.origin(last), None))

    def _hide(self, start: int, end: int) -> None:
        """Mask a stretch, in place of any finer edits within it."""
        while self._edits and self._edits[-1][0] >= start:
            self._edits.pop()
        self._edits.append((start, end, None))

    def _skip_section(self, token: re.Match[str]) -> int | None:
        """Move past a comment, CDATA section or PI, and say where its content ends."""
        closer = _SECTION_ENDS[token[0]]
        end = -1 if closer in self._never_closed else self._text.find(closer, token.end())
        if end < 0:
            self._never_closed.add(closer)
            return None
        self._position = end + len(closer)
        return end

    def _open_section(self, token: re.Match[str]) -> None:
        """A section outside any secret may hold one that is commented out or quoted."""
        end = self._skip_section(token)
        if end is None:
            if self._scopes:
                raise _BrokenMarkup
            return
        target = _PI_TARGET.match(self._text, token.start(), end)
        start = target.end() if target else token.end()
        # No section can hold a whole one of its own kind, so this nests three deep at most.
        for first, last, replacement in type(self)(self._text[start:end], self._names).edits():
            self._edits.append((start + first, start + last, replacement))

    def _declaration(self, token: re.Match[str]) -> None:
        """Any entity or attribute default might be used in a secret."""
        body = _DECLARATION_BODY.match(self._text, token.end())
        self._position = body.end() if body else len(self._text)
        if not body:
            self._hide(token.end(), self._position)
            return
        defines_text = token["declaration"].upper() in ("ENTITY", "ATTLIST")
        # A parameter entity may expand to white space, but not to a mask.
        filler = " " if body[0].lstrip().startswith("%") else MASK
        for literal in _LITERAL.finditer(self._text, *body.span()):
            if defines_text or "<" in literal[0] or find_escaped_markup(literal[0]):
                masked = _mask(literal[0][1:-1]).replace(MASK, filler)
                self._edits.append((literal.start() + 1, literal.end() - 1, masked))

    def _start_tag(self, tag: re.Match[str]) -> None:
        name = tag["name"]
        scopes = self._scopes
        secret = scopes.enter(name, tag["attributes"]) if scopes else self._names.is_secret(name)
        empty = tag["start"] == "/>"
        if secret:
            self._hide_attributes(tag)
            if not empty:
                self._secret_content(name)
        elif "&" in tag["attributes"]:
            for attribute in _ATTRIBUTE.finditer(self._text, *tag.span("attributes")):
                self._plain_text(attribute.start(2) + 1, attribute.end(2) - 1)
        if scopes and (secret or empty):
            scopes.leave(name)
        elif not (scopes or secret or empty):
            self._unclosed.append((name, tag.end()))

    def _end_tag(self, tag: re.Match[str]) -> None:
        if self._scopes:
            self._scopes.leave(tag["end"])
        elif self._unclosed[-1][0] == tag["end"]:
            self._unclosed.pop()
        elif self._names.is_secret(tag["end"]):
            # Its start tag is lost or misspelt, so the secret could start anywhere in its parent.
            self._hide(self._unclosed[-1][1], tag.start())

    def _hide_attributes(self, tag: re.Match[str]) -> None:
        for attribute in _ATTRIBUTE.finditer(self._text, *tag.span("attributes")):
            name = attribute[1]
            is_roid = name == "roid" and tag["name"].rpartition(":")[2] == "pw"
            if not (is_roid or name in _STRUCTURAL_ATTRIBUTES or name.startswith("xmlns:")):
                self._hide(attribute.start(2) + 1, attribute.end(2) - 1)

    def _secret_content(self, name: str) -> None:
        """Mask up to a secret's end tag. Child elements keep their tags, if those are well-formed."""
        start = done = self._position
        if name.rpartition(":")[2] in _PASSWORDS or _TEXT_FOLLOWS.match(self._text, start):
            self._hide_to_end_tag(name, start)
            return
        unclosed = [name]
        for token in self._tokens():
            if self._text[done : token.start()].strip(_SPACE):
                self._hide(done, token.start())
            if token.lastgroup == "start":
                self._hide_attributes(token)
                if token["start"] == ">" and token["name"].rpartition(":")[2] in _PASSWORDS:
                    self._hide_to_end_tag(token["name"], token.end())
                elif token["start"] == ">":
                    unclosed.append(token["name"])
            elif token["end"] == unclosed[-1]:
                unclosed.pop()
                if not unclosed:
                    return
            elif token["section"] and (end := self._skip_section(token)) is not None:
                # A PI cannot do without its target, so all of it gives way to the mask.
                whole = token[0] == "<?"
                self._hide(*((token.start(), self._position) if whole else (token.end(), end)))
            else:
                self._position = token.start()
                self._hide_to_end_tag(name, start, unclosed.count(name))
                return
            done = self._position
        self._hide(done, len(self._text))

    def _hide_to_end_tag(self, name: str, start: int, depth: int = 1) -> None:
        """Mask everything from `start` to the element's end tag, or else to the end of the text."""
        for token in self._tokens():
            if token["section"] and self._skip_section(token) is None:
                break
            if token["name"] == name and token["start"] == ">":
                depth += 1
            elif token["end"] == name:
                depth -= 1
                if not depth:
                    self._hide(start, token.start())
                    return
        self._position = len(self._text)
        self._hide(start, self._position)


class _EchoScan(_Scan):
    """A pass over text that was escaped, and that may be prose about a frame."""

    @cached_property
    def _closed(self) -> set[str]:
        return set(_END_TAG.findall(self._text))

    def _plain_text(self, start: int, end: int) -> None:
        """Every level of escaping has been undone already."""

    def _start_tag(self, tag: re.Match[str]) -> None:
        # In "<pw> is missing", the element is only named.
        is_bare = not tag["attributes"] and tag["name"] not in self._closed
        if not (is_bare and _PROSE_FOLLOWS.match(self._text, tag.end())):
            super()._start_tag(tag)
