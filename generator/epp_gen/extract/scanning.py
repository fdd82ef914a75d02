"""Finds the blocks of XML in a specification's lines."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

from epp_gen.extract.transcript import (
    FOLD_NOTE,
    MARKER,
    PREFIX,
    Line,
    dedent,
    unfold,
    without_prefix,
)

_NAME = r"[^\W\d][\w.-]*"
_DECLARATION = re.compile(r"\s*<\?xml\s+(?:version|encoding|$)|\s*<\?xml$")
# Prose names elements too ("<epp> holds ..."), so a tag must have attributes or lead to markup.
_AS_CODE = r"(?:\s*$|\s+[\w:.-]+\s*=|\s+\.\.\.|\s*/?>\s*(?:$|<)|>[^<>]*</)"
_WHOLE_ROOT = re.compile(rf"\s*<(?:{_NAME}:)?(?:epp|schema){_AS_CODE}")
# Unprefixed names in general would take in the HTML that Markdown allows.
_FRAGMENT_ROOT = re.compile(
    rf"\s*<(?:{_NAME}:{_NAME}|command|response|greeting|extension|resData){_AS_CODE}"
)
_PROLOG = re.compile(
    r"(?:\s|<\?.*?>|<!--.*?-->|<!DOCTYPE[^\[>]*(?:\[.*?\]\s*)?>)*+", flags=re.DOTALL
)
_START_TAG = re.compile(rf"<({_NAME}(?::{_NAME})?)")
_EPILOG = re.compile(r"(?:\s*<!--.*?-->)*+", flags=re.DOTALL)
_OPAQUE = r"<!--.*?(?:-->|\Z)|<!\[CDATA\[.*?(?:\]\]>|\Z)"
_LINK = re.compile(r"https?://\S+\s*$")
_FRAGMENT_LINES = 500
_PROLOG_LINES = 300
_BOUNDARIES_IN_COMMENTS = 20


@dataclass(frozen=True)
class Block:
    """A block of XML, without prefixes and indent, and the indexes of the lines it came from."""

    root: str
    lines: tuple[Line, ...]
    start: int
    end: int
    closed: bool
    unprefixed: tuple[Line, ...] = ()

    @property
    def local_name(self) -> str:
        return self.root.rpartition(":")[2]

    @property
    def text(self) -> str:
        return "\n".join(line.text for line in self.lines)

    def source_line(self, line: int | None) -> int:
        """The line of the specification that holds this line of the XML."""
        return self.lines[min(max(line or 1, 1), len(self.lines)) - 1].number


def find_blocks(lines: Sequence[Line]) -> Iterator[Block]:
    """Each schema, frame and fragment, in order."""
    # A note covers the code below it. Some documents say once, in prose, that they fold.
    cites_folding = any(
        re.search(r"RFC ?8792", line.text) and not FOLD_NOTE.search(line.text) for line in lines
    )
    usual_fold = "" if cites_folding else None
    fold, note_used = usual_fold, False
    index = 0
    while index < len(lines):
        text = lines[index].text
        if note := FOLD_NOTE.search(text):
            fold, note_used = note[1], False
        elif block := _block_at(lines, index, fold):
            yield block
            index, note_used = block.end, True
            continue
        elif note_used and without_prefix(text).strip():
            fold = usual_fold
        index += 1


def _block_at(lines: Sequence[Line], start: int, fold: str | None) -> Block | None:
    first = without_prefix(lines[start].text)
    declared = bool(_DECLARATION.match(first))
    whole = declared or bool(_WHOLE_ROOT.match(first))
    prolog = first.lstrip().startswith(("<!--", "<!DOCTYPE")) and _leads_to_root(lines, start)
    if not (whole or prolog or _FRAGMENT_ROOT.match(first)):
        return None
    limit = len(lines) if whole or prolog else min(start + _FRAGMENT_LINES, len(lines))
    unclosed = None
    for end in islice(_boundaries(lines, start, limit), _BOUNDARIES_IN_COMMENTS):
        code = _bare_lines(lines[start:end], fold)
        text = "\n".join(line.text for _, line in code)
        root = _START_TAG.match(text, _length(_PROLOG, text, 0))
        if root:
            if close := _end_of_element(text, root):
                close += _length(_EPILOG, text, close) if root[1].endswith("schema") else 0
                return _cut(lines, start, root[1], code, text[:close], closed=True)
            # An element that never ends and has no attributes is a name in the prose.
            if declared or ((whole or prolog) and "=" in text[root.end() :].partition(">")[0]):
                unclosed = unclosed or _cut(lines, start, root[1], code, text, closed=False)
        if not _ends_in_comment(text):
            break
    return unclosed


def _leads_to_root(lines: Sequence[Line], start: int) -> bool:
    """Whether a comment opens a schema or frame. Markdown has many that do not."""
    text = "\n".join(without_prefix(line.text) for line in lines[start : start + _PROLOG_LINES])
    return bool(_WHOLE_ROOT.match(text[_length(_PROLOG, text, 0) :].partition("\n")[0]))


def _length(pattern: re.Pattern[str], text: str, at: int) -> int:
    found = pattern.match(text, at)
    return len(found[0]) if found else 0


def _boundaries(lines: Sequence[Line], start: int, limit: int) -> Iterator[int]:
    """The indexes of the lines that code cannot run past: markers, and the start of other code."""
    root_indent: int | None = None
    for index in range(start, limit):
        text = without_prefix(lines[index].text)
        if index > start and (MARKER.match(text) or _DECLARATION.match(text)):
            yield index
        elif _WHOLE_ROOT.match(text):
            # Deeper in, it is a frame quoted inside another, as in an error's <value>.
            if root_indent is not None and _indent(text) <= root_indent:
                yield index
            elif root_indent is None:
                root_indent = _indent(text)
        elif index == start and not text.lstrip().startswith(("<?", "<!")):
            root_indent = 1 << 30
    yield limit


def _indent(text: str) -> int:
    return len(text) - len(text.lstrip())


def _bare_lines(lines: Sequence[Line], fold: str | None) -> list[tuple[int, Line]]:
    """The lines as XML, each with the offset in `lines` of the last line that it came from."""
    prefixed = bool(PREFIX.match(lines[0].text))
    indented = _indent(lines[0].text) > 0
    kept = [
        Line(offset, without_prefix(line.text) if prefixed else line.text)
        for offset, line in enumerate(lines)
        if not line.page_break
        and not FOLD_NOTE.search(line.text)
        and not (prefixed and not line.text.strip())
        # Text copied from a PDF lists each page's links in the margin.
        and not (indented and _LINK.match(line.text))
    ]
    joined = kept if fold is None else unfold(kept, fold)
    position = {line.number: at for at, line in enumerate(kept)}
    lasts = [kept[position[line.number] - 1].number for line in joined[1:]]
    lasts += [line.number for line in kept[-1:]]
    return [
        (last, Line(lines[line.number].number, line.text.rstrip(" \t")))
        for last, line in zip(lasts, joined, strict=True)
    ]


def _end_of_element(text: str, root: re.Match[str]) -> int | None:
    """The offset after the root's end tag. Mistakes inside it are left for the XML parser."""
    tags = re.compile(rf"{_OPAQUE}|<(/?){re.escape(root[1])}(?=[\s/>])[^<>]*>", flags=re.DOTALL)
    depth = 0
    for tag in tags.finditer(text, root.start()):
        if tag[1] is None:
            continue
        depth += -1 if tag[1] else 0 if tag[0].endswith("/>") else 1
        if depth <= 0:
            return tag.end()
    return None


def _ends_in_comment(text: str) -> bool:
    parts = re.findall(_OPAQUE, text, flags=re.DOTALL)
    return bool(parts) and not parts[-1].endswith(("-->", "]]>"))


def _cut(
    lines: Sequence[Line],
    start: int,
    root: str,
    code: list[tuple[int, Line]],
    text: str,
    closed: bool,
) -> Block:
    """The block for `text`, which is the beginning of `code`."""
    texts = text.split("\n")
    if not closed:  # it ends with its last line of markup, so that the next caption is left out
        markup = [n for n, part in enumerate(texts, 1) if re.search(r"^\s*<.*[>\"']$", part)]
        texts = texts[: max(markup, default=1)]
    end = start + code[len(texts) - 1][0] + 1
    kept = [Line(line.number, part) for (_, line), part in zip(code, texts, strict=False)]
    unprefixed = []
    if PREFIX.match(lines[start].text):
        bare = {line.number for line in lines[start:end] if not PREFIX.match(line.text)}
        unprefixed = [line for line in kept if line.number in bare and "<" not in line.text]
    first, *others = dedent(kept)
    first = first._replace(text=first.text.lstrip())
    return Block(root, (first, *others), start, end, closed, tuple(unprefixed))
