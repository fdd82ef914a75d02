"""Edited copies of the bundled schemas."""

from support.examples import XSD


def edited(name, *replacements):
    text = (XSD / name).read_text(encoding="utf-8")
    for old, new in replacements:
        assert old in text
        text = text.replace(old, new)
    return text
