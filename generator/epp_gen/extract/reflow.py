"""Gives code its own lines again, where a copy lost them or Markdown quotes them."""

import re
from collections.abc import Iterator, Sequence

from epp_gen.extract.prose import shared_length
from epp_gen.extract.transcript import Line

_RUN_ON_LENGTH = 200
_CODE_START = re.compile(
    r"(?<!\S)(?P<prefix>[CS]:)?(?(prefix)\s*)"
    r"(?P<declared><\?xml\s[^<>]*>(?:\s*(?:[CS]:|<!--.*?-->))*+\s*)?"
    r"<(?P<root>(?(declared)[\w.:-]+|(?:[\w.-]+:)?(?:epp|schema)))\s+(?:[CS]:\s*)?[\w:]+\s*="
)
_MARKER = re.compile(r"(?<!\S)(BEGIN|<CODE BEGINS>)\s*$")
_PAGE_NUMBER = re.compile(r"\[Page \d+\]")
_QUOTED_FENCE = re.compile(r"(\s*(?:>\s?)+)\s*(?:```|~~~)")


def unquote_fences(lines: Sequence[Line]) -> list[Line]:
    """Take Markdown's "> " off fenced code. Elsewhere a ">" may be the end of a tag."""
    result = []
    depth = 0
    for line in lines:
        fence = _QUOTED_FENCE.match(line.text)
        marks = depth or (fence[1].count(">") if fence else 0)
        if marks:
            quote = re.match(rf"\s*(?:>\s?){{1,{marks}}}", line.text)
            line = line._replace(text=line.text[quote.end() :]) if quote else line
            depth = 0 if not quote or (fence and depth) else marks
        result.append(line)
    return result


def break_run_on_lines(lines: Sequence[Line]) -> list[Line]:
    """Split each line that holds whole frames or schemas. The parts keep the line's number."""
    result = []
    for line in lines:
        if len(line.text) > _RUN_ON_LENGTH and _is_run_on(line.text):
            result += [Line(line.number, text) for text in _parts(_without_pages(line.text))]
        else:
            result.append(line)
    return result


def _is_run_on(text: str) -> bool:
    start = _CODE_START.search(text)
    if not start or f"</{start['root']}>" not in text:
        return False
    # A frame that was simply sent on one line is left as it is.
    return bool(start["prefix"]) or not text.lstrip().startswith("<")


def _parts(text: str) -> Iterator[str]:
    done = 0
    start = _CODE_START.search(text)
    while start:
        following = _CODE_START.search(text, start.end())
        limit = following.start() if following else len(text)
        close = re.compile(rf"</{re.escape(start['root'])}\s*>").search(text, start.end(), limit)
        yield from _MARKER.split(text[done : start.start()])
        done = close.end() if close else limit
        code = text[start.start() : done].replace("\xa0", " ")
        prefix = start["prefix"]
        # "C:" before a backslash or a slash is a drive in some value, not a prefix.
        yield from re.split(rf"\s+(?={prefix}(?![\\/]))", code) if prefix else [code]
        start = following
    yield text[done:]


def _without_pages(text: str) -> str:
    """Cut out footers and headers: the words that appear on both sides of every page number."""
    pages = _PAGE_NUMBER.split(text)
    if len(pages) < 3:
        return text
    footer = _shared_words([page[::-1] for page in pages[:-1]])
    headed = [page for page in pages[1:] if page.strip()]
    header = _shared_words(headed) if len(headed) > 1 else ""
    if dated := re.match(r".*\b\d{4}\b", header):
        header = dated[0]
    return " ".join(page.removesuffix(footer[::-1]).removeprefix(header) for page in pages)


def _shared_words(texts: list[str]) -> str:
    shared = re.split(r"[<>]|[CS]:|:[CS]", texts[0][: shared_length(texts)])[0]
    return shared[: shared.rfind(" ") + 1]
