"""Finds an example's caption and turns it into a file name."""

import html
import re
import unicodedata
from collections import defaultdict
from collections.abc import Sequence

from lxml import etree

from epp_gen.extract.prose import flatten, is_heading, paragraphs, shared_length
from epp_gen.extract.transcript import Line

_LONGEST_SLUG = 64
_HEAD_WORDS = 4
_LONGEST_PLAIN_CAPTION = 12  # words
_FIGURE = re.compile(r"""[*_]*Figure\b ?[\d.-]*:\s*(.+)|\{:.*\btitle=["'](.+?)["'].*""")
_SAYS_EXAMPLE = re.compile(r"\b(?<!for )(?:example|sample|template)\b(?!\.\w)", re.IGNORECASE)
_NAMES_FRAME = re.compile(r"\b(?:command|request|response|message)\b", re.IGNORECASE)
_REQUIRES = re.compile(r"\b(?:must|should|shall|may)\b", re.IGNORECASE)
_LEAD_IN = re.compile(
    r"^(?:(?:the following|below|here|this) (?:is|shows) )?(?:an? )?(?:(?:example|sample)\b)?",
    re.IGNORECASE,
)
_CITATION = re.compile(r"\((?:see )?Section [^()]*\)|\[(?:RFC|I-D)[^\[\]]*\]|(?<=\])\([^()]*\)")
_FILLER = frozenset(("a", "an", "the", "of", "for", "to", "in", "is", "that", "and", "by", "as"))
_DANGLING = frozenset(("with", "without", "using", "or", "into", "when", "not", "no", "following"))


def find_captions(sides: Sequence[tuple[Sequence[Line], Sequence[Line]]]) -> list[str]:
    """A caption, or "", for each example, given the prose before and after each."""
    above = [_figure(paragraphs(before)[-1:]) for before, _ in sides]
    below = [_figure(paragraphs(after)[:1]) for _, after in sides]
    # A "Figure" line between two examples could be either's, so follow the document's usual order.
    figures = above if sum(map(bool, above)) > sum(map(bool, below)) else below
    return [figure or _lead_in(before) for figure, (before, _) in zip(figures, sides, strict=True)]


def _figure(nearest: list[list[str]]) -> str:
    figure = _FIGURE.fullmatch(flatten(nearest[0])) if nearest else None
    return figure[1] or figure[2] if figure else ""


def _lead_in(before: Sequence[Line]) -> str:
    """The sentence that introduces the example, or else the Markdown heading above it."""
    above = [text for text in map(flatten, paragraphs(before)) if not _FIGURE.fullmatch(text)]
    if above and not is_heading(above[-1]):
        sentences = re.split(r"(?<=[.!?])(?<!Inc\.)\s+(?=[A-Z])", above[-1])
        first, last = sentences[0], sentences[-1]
        if _SAYS_EXAMPLE.search(last):
            # Without line breaks, a heading or a list runs straight into "Example ...".
            return re.sub(r'^.*?(?<![\w"])(?=Example <)', "", last)
        if _SAYS_EXAMPLE.search(first) and len(sentences) <= 3:
            return first
        if len(first.split()) <= _LONGEST_PLAIN_CAPTION and not above[-1].endswith("."):
            return first
        if len(sentences) == 1 and _NAMES_FRAME.search(first) and not _REQUIRES.search(first):
            return first
    return next((text.lstrip("# ") for text in reversed(above) if text.startswith("#")), "")


def words(caption: str) -> tuple[str, ...]:
    """The caption's words in lower-case ASCII, without the ones that every caption has."""
    text = _LEAD_IN.sub("", _CITATION.sub("", html.unescape(caption)).strip("*_ "))
    text = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    return tuple(word for word in re.findall(r"[a-z0-9]+", text.lower()) if word not in _FILLER)


def slugs(names: Sequence[tuple[str, ...]]) -> list[str]:
    """A short name for each. Long ones that start alike keep the words that distinguish them."""
    alike = defaultdict(list)
    for name in dict.fromkeys(names):
        alike[slug(name)].append(name)
    result = []
    for name in names:
        others = [other for other in alike[slug(name)] if other != name]
        shared = max((shared_length([name, other]) for other in others), default=0)
        use_ending = _HEAD_WORDS < shared < len(name) and len("-".join(name)) > _LONGEST_SLUG
        result.append(slug(name[:_HEAD_WORDS] + name[shared:] if use_ending else name))
    return result


def slug(name: Sequence[str]) -> str:
    """As many of the words as fit, joined by hyphens."""
    kept = list(name)
    while len(kept) > 1 and (len("-".join(kept)) > _LONGEST_SLUG or kept[-1] in _DANGLING):
        kept.pop()
    return "-".join(kept)[:_LONGEST_SLUG]


def describe(root: etree._Element) -> str:
    """A caption from the frame itself, such as "domain create command"."""
    kind = next(root.iterchildren(etree.Element), None)
    if etree.QName(root).localname != "epp" or kind is None:
        return etree.QName(root).localname
    payload = next(kind.iterfind("{*}resData/*"), None)
    if etree.QName(kind).localname == "command":
        verb = next(kind.iterchildren(etree.Element), None)
        inner = () if verb is None else verb.iterchildren(etree.Element)
        payload = next((e for e in inner if e.prefix != kind.prefix), verb)
    words = [] if payload is None else [payload.prefix or "", etree.QName(payload).localname]
    words.append(etree.QName(kind).localname)
    words += [result.get("code", "") for result in kind.findall("{*}result")[:1]]
    return " ".join(filter(None, words))
