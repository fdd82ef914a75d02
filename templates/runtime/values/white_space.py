"""The three white-space rules. XSD knows four such characters, where `str.split` knows more."""

from __future__ import annotations

from collections.abc import Callable

from .failures import UnwritableValue


def replace(text: str) -> str:
    return text.replace("\t", " ").replace("\n", " ").replace("\r", " ")


def collapse(text: str) -> str:
    text = replace(text).strip(" ")
    return " ".join(filter(None, text.split(" "))) if "  " in text else text


RULES: dict[str, Callable[[str], str]] = {
    "preserve": str,
    "replace": replace,
    "collapse": collapse,
}


def would_change(text: str) -> UnwritableValue:
    """The error for text that a reader's white-space rule would alter."""
    if replace(text) != text:
        return UnwritableValue("text without tabs or line ends", "a tab or line end")
    if "  " in text.strip(" "):
        return UnwritableValue("text with single spaces between words", "several spaces in a row")
    return UnwritableValue("text without spaces at either end", "a leading or trailing space")
