"""Undoes what an RFC's layout does to XML: page breaks, C: and S: prefixes, indent and folding."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

PREFIX = re.compile(r"\s*[CS]:")
MARKER = re.compile(r"\s*(?:(?:BEGIN|END)\s*$|<CODE (?:BEGINS|ENDS)>|```|~~~)")
FOLD_NOTE = re.compile(r"NOTE: '(\\{1,2})' line wrapping per (?:RFC|BCP)")
DECLARATION = re.compile(r"<\?xml\s[^<>]*\?>")

_MONTH = r"(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]*\.?"
_FOOTER = re.compile(r"\[Page \w+\]$|(?:^|\s\s)Page \d+ of \d+$")
_HEADER = re.compile(r"(?:RFC \d+|Internet.Draft)\s\s.*\d{4}$", re.IGNORECASE)
_DATED = re.compile(rf"\s{_MONTH} (?:\d+, )?\d{{4}}$")


class Line(NamedTuple):
    """A line and its number in the file. A page break shrinks to one empty line."""

    number: int
    text: str
    page_break: bool = False


def split_lines(text: str) -> list[Line]:
    """Number the lines as an editor does; `str.splitlines` would also break at a form feed."""
    return [Line(number, line) for number, line in enumerate(re.split(r"\r\n|\r|\n", text), 1)]


def drop_page_breaks(lines: Sequence[Line]) -> list[Line]:
    """Replace each footer and header, with the blank lines around them, by one marked line."""
    margins = _headers_and_footers(lines)
    kept: list[Line] = []
    for index, line in enumerate(lines):
        if index in margins or "\f" in line.text:
            while kept and not kept[-1].text.strip():
                kept.pop()
            kept.append(Line(line.number, "", page_break=True))
        if index in margins:
            continue
        if line.text.strip() or not (kept and kept[-1].page_break):
            kept.append(Line(line.number, line.text.replace("\f", "")))
    return kept


def _headers_and_footers(lines: Sequence[Line]) -> set[int]:
    """The indexes of the lines that are footers or headers."""
    found = _running_titles(lines)
    page_starts = False
    for index, line in enumerate(lines):
        text = line.text.strip()
        page_starts = page_starts or "\f" in line.text
        if not text:
            continue
        plain = not text.startswith("<") and not text.endswith(">") and not PREFIX.match(text)
        footer = plain and bool(_FOOTER.search(text))
        if footer or _HEADER.match(text) or (plain and page_starts and _DATED.search(text)):
            found.add(index)
        page_starts = footer or line.text.endswith("\f")
    return found


def _running_titles(lines: Sequence[Line]) -> set[int]:
    """Lines that appear next to most form feeds, whatever their text."""
    filled = [index for index, line in enumerate(lines) if line.text.strip(" \t")]
    feeds = [at for at, index in enumerate(filled) if "\f" in lines[index].text]
    shapes = {
        index: re.sub(r"\d+", "0", " ".join(lines[index].text.split()))
        for at in feeds
        for index in filled[max(at - 1, 0) : at + 2]
        if not re.search(r"[<>=]|^\s*[CS]:", lines[index].text)
        and not MARKER.match(lines[index].text)
    }
    counts = Counter(shapes.values())
    return {index for index, shape in shapes.items() if counts[shape] > max(len(feeds) / 2, 1)}


def without_prefix(text: str) -> str:
    """The line after its C: or S:, if it has one."""
    prefix = PREFIX.match(text)
    return text[prefix.end() :] if prefix else text


def unfold(lines: Sequence[Line], fold: str) -> list[Line]:
    """Join lines folded by RFC 8792.

    `fold` is the strategy that the note names: one backslash, two, or "" to take either.
    """
    joined: list[Line] = []
    folded = False
    for line in lines:
        rest = line.text.lstrip()
        resumes = rest.startswith("\\") and fold != "\\"
        if folded and (resumes or fold != "\\\\"):
            start = joined.pop()
            text = start.text.rstrip()[:-1] + (rest[1:] if resumes else rest)
            joined.append(Line(start.number, text))
        else:
            joined.append(line)
        folded = line.text.rstrip().endswith("\\")
    return joined


def dedent(lines: Sequence[Line]) -> list[Line]:
    """Remove the shared indent. A browser's no-break spaces count as indent too."""
    indents = [len(line.text) - len(line.text.lstrip()) for line in lines]
    shared = min(
        (n for n, line in zip(indents, lines, strict=True) if line.text.strip()), default=0
    )
    return [
        Line(line.number, line.text[shared:n].replace("\xa0", " ") + line.text[n:])
        for n, line in zip(indents, lines, strict=True)
    ]


def strip_transcript(text: str) -> str:
    """XML text from one frame pasted out of an RFC, with each line on its original number.

    The XML declaration moves to the very start, and a folded line stays where it began.
    Ordinary XML comes back unchanged.
    """
    body = text.removeprefix("\ufeff")
    original = split_lines(body)
    if not _is_pasted(body, original):
        return text
    lines = [line for line in drop_page_breaks(original) if not line.page_break]
    note = next((found for line in lines if (found := FOLD_NOTE.search(line.text))), None)
    lines = [line for line in lines if not FOLD_NOTE.search(line.text)]
    lines = _without_prefixes(_inside_markers(lines))
    if note:
        lines = unfold(lines, note[1])
    by_number = {line.number: line.text for line in dedent(lines)}
    xml = "\n".join(by_number.get(line.number, "") for line in original)
    declaration = DECLARATION.match(xml, len(xml) - len(xml.lstrip()))
    if not declaration:
        return xml
    return (
        declaration[0] + "\n" * xml.count("\n", 0, declaration.start()) + xml[declaration.end() :]
    )


def _is_pasted(text: str, lines: Sequence[Line]) -> bool:
    """Whether the text shows signs of being pasted from an RFC. If not, all of it is data."""
    start = text.lstrip()
    if not start.startswith("<") or MARKER.match(start):
        return any(
            pattern.match(line.text) for line in lines for pattern in (PREFIX, MARKER)
        ) or bool(FOLD_NOTE.search(text) or _has_page_break(lines))
    return (start != text and bool(DECLARATION.match(start))) or _has_page_break(lines)


def _has_page_break(lines: Sequence[Line]) -> bool:
    """Whether there is a form feed between lines, or a footer with a header after it."""
    if any(line.text.strip(" \t") == "\f" for line in lines):
        return True
    filled = [line.text.strip() for line in lines if line.text.strip()]
    return any(
        _FOOTER.search(footer) and _DATED.search(header) for footer, header in pairwise(filled)
    )


def _inside_markers(lines: Sequence[Line]) -> list[Line]:
    """Drop BEGIN, END, code fences and their like from both ends."""
    code = [i for i, line in enumerate(lines) if line.text.strip() and not MARKER.match(line.text)]
    return list(lines[code[0] : code[-1] + 1]) if code else []


def _without_prefixes(lines: Sequence[Line]) -> list[Line]:
    """Drop the prefixes of a transcript, and a caption that was copied along with it."""
    first = next(
        (i for i, line in enumerate(lines) if without_prefix(line.text).lstrip().startswith("<")),
        None,
    )
    if first is None or not (prefix := PREFIX.match(lines[first].text)):
        return list(lines)
    last = max(i for i, line in enumerate(lines) if PREFIX.match(line.text))
    if first == last:  # the line breaks were lost, so the other prefixes are inside the line
        text = re.sub(rf"\s{prefix[0].strip()}(?=[\s<])", " ", lines[first].text)
        lines = [*lines[:first], Line(lines[first].number, text), *lines[first + 1 :]]
    # Markup after the last prefix is kept: it is the end of the frame, or a fault to be shown.
    while last + 1 < len(lines) and re.search(r"</|/>|>\s*$", lines[last + 1].text):
        last += 1
    return [Line(line.number, without_prefix(line.text)) for line in lines[first : last + 1]]
