"""Puts libxml2's schema errors into plain words."""

from lxml import etree


def explain(message: str, element: etree._Element) -> tuple[str, str, str]:
    return "", message.strip(), "Correct the declaration."
