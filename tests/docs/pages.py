"""The manual's pages, and the code blocks, links and headings in them."""

import re
from functools import cache
from pathlib import Path
from typing import NamedTuple

from markdown_it import MarkdownIt

ROOT = Path(__file__).resolve().parents[2]
PAGES = ["README.md", *sorted(f"docs/{path.name}" for path in ROOT.glob("docs/*.md"))]


class Block(NamedTuple):
    language: str
    title: str
    line: int
    """How many lines of the page come before the code."""
    text: str


@cache
def _tokens(path):
    return MarkdownIt().enable("table").parse(Path(path).read_text(encoding="utf-8"))


def blocks(path):
    for token in _tokens(path):
        if token.type == "fence":
            title = re.search(r'title="([^"]*)"', token.info)
            language = token.info.partition(" ")[0]
            yield Block(language, title[1] if title else "", token.map[0] + 1, token.content)


def links(path):
    for token in _tokens(path):
        for child in token.children or ():
            if child.type in ("link_open", "image"):
                yield child.attrs.get("href") or child.attrs["src"]


def anchors(path):
    """The names that GitHub gives to the headings."""
    tokens = _tokens(path)
    for index, token in enumerate(tokens):
        if token.type == "heading_open":
            text = "".join(child.content for child in tokens[index + 1].children)
            yield re.sub(r"[^\w -]", "", text.lower()).replace(" ", "-")
