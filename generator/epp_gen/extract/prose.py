"""Reads the prose around the code as paragraphs."""

import re
from collections.abc import Sequence
from itertools import takewhile

from epp_gen.extract.transcript import FOLD_NOTE, MARKER, PREFIX, Line

_HEADING = re.compile(r"#+(?:\s|$)|(?:\d+|Appendix [A-Z])\.(?:\d+\.?)*\s+[A-Z<]")
# Markers, the headers of an HTTP transcript, margin links, anchors, images and rules.
_NOT_PROSE = re.compile(r"\s*(?:https?://\S+|<a\s[^<>]*>\s*</a>|!\[.*|[-=*_]{3,})\s*$")


def paragraphs(lines: Sequence[Line]) -> list[list[str]]:
    """Each paragraph's lines. A Markdown heading is a paragraph by itself."""
    found: list[list[str]] = [[]]
    for index, line in enumerate(lines):
        text = line.text.replace("\u200b", "").rstrip()
        current = found[-1]
        if line.page_break:
            following = lines[index + 1].text.strip() if index + 1 < len(lines) else ""
            if current and _ends_at_page_break(current, following):
                found.append([])
        elif re.fullmatch(r"={3,}|-{3,}", text) and len(current) == 1:
            found[-1:] = [[f"# {current[0]}"], []]
        elif text.startswith("#"):
            found += [[text], []]
        elif text and not _is_not_prose(text):
            current.append(text)
        else:
            found.append([])
    return [paragraph for paragraph in found if paragraph]


def flatten(paragraph: Sequence[str]) -> str:
    """The paragraph on one line."""
    return " ".join(" ".join(paragraph).split())


def is_heading(text: str) -> bool:
    """Whether it is a Markdown heading, or a short line with a section number."""
    return bool(_HEADING.match(text)) and (text.startswith("#") or len(text) < 100)


def shared_length(texts: Sequence[Sequence[str]]) -> int:
    """How many letters, or words, all of the texts start with."""
    columns = zip(*texts, strict=False)
    return sum(1 for _ in takewhile(lambda column: len(set(column)) == 1, columns))


def _is_not_prose(text: str) -> bool:
    return any(p.match(text) for p in (MARKER, PREFIX, _NOT_PROSE)) or bool(FOLD_NOTE.search(text))


def _ends_at_page_break(paragraph: list[str], following: str) -> bool:
    return (
        paragraph[-1].endswith((".", ":"))
        or is_heading(paragraph[0])
        or is_heading(following)
        or following.startswith(("Example", "Copyright"))
    )
