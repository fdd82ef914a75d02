"""Converts names between U-labels and A-labels (IDNA2008, RFC 5890 and 5891).

Python's `idna` codec is IDNA2003, which turns ß into ss and so names another domain. Nothing is
mapped here but the case of ASCII letters. Which characters a zone allows is the registry's policy.
"""

from __future__ import annotations

import unicodedata

_PREFIX = "xn--"
_LONGEST_LABEL = 63
_LETTERS_AND_MARKS = ("Ll", "Lo", "Lm", "Mn", "Mc", "Nd")
# The exceptions of RFC 5892 §2.6 that are neither letters nor digits, and the two joiners.
_ALSO_VALID = "-\u00b7\u0375\u05f3\u05f4\u06fd\u06fe\u0f0b\u3007\u30fb\u200c\u200d"


def to_a_label(name: str) -> str:
    """The name in lower case, with each U-label as its A-label. Raises `ValueError`."""
    return ".".join(_both_forms(label)[0] for label in name.split("."))


def to_u_label(name: str) -> str:
    """The name in lower case, with each A-label as its U-label. Raises `ValueError`."""
    return ".".join(_both_forms(label)[1] for label in name.split("."))


def _both_forms(label: str) -> tuple[str, str]:
    # Punycode takes quadratic time, so length comes first.
    if len(label) > _LONGEST_LABEL:
        raise ValueError(f"a label has {len(label)} characters, and at most 63 fit")
    if not label.isascii():
        label = "".join(each.lower() if each.isascii() else each for each in label)
        if flaw := _flaw(label):
            raise ValueError(f"{label!r} is not a U-label, as it {flaw}")
        encoded = _encode(label)
        if len(encoded) > _LONGEST_LABEL:
            raise ValueError(f"the A-label of {label!r} is longer than 63 characters")
        return encoded, label
    label = label.lower()
    return label, _decode(label) if label.startswith(_PREFIX) else label


def _encode(label: str) -> str:
    return _PREFIX + label.encode("punycode").decode("ascii")


def _decode(label: str) -> str:
    try:
        decoded = label.removeprefix(_PREFIX).encode("ascii").decode("punycode")
    except UnicodeError:
        decoded = ""
    if decoded.isascii() or _encode(decoded) != label:
        raise ValueError(f"{label!r} is not an A-label, as it is not the Punycode of a U-label")
    if flaw := _flaw(decoded):
        raise ValueError(f"{label!r} is not an A-label, as its Unicode form {flaw}")
    return decoded


def _flaw(label: str) -> str | None:
    if not unicodedata.is_normalized("NFC", label):
        return "is not in Normalization Form C"
    if label[0] == "-" or label[-1] == "-" or label[2:4] == "--":
        return "has a hyphen first, last, or third and fourth"
    if unicodedata.category(label[0]).startswith("M"):
        return "begins with a combining mark"
    unfit = next((each for each in label if not _may_be_valid(each)), None)
    return f"contains U+{ord(unfit):04X}" if unfit else None


def _may_be_valid(character: str) -> bool:
    category = unicodedata.category(character)
    # A character that this Python does not know yet may be a letter in a later Unicode.
    if character in _ALSO_VALID or category == "Cn":
        return True
    # Cherokee is the one script whose capitals are the folded form.
    is_folded_capital = category == "Lu" and character.casefold() == character
    is_stable = unicodedata.is_normalized("NFKC", character)
    return is_stable and (category in _LETTERS_AND_MARKS or is_folded_capital)
