"""What IDNA2008 allows in a U-label (RFC 5891 §4.2.3, RFC 5892 and RFC 5893).

Where `unicodedata` lacks a property, the label gets the benefit of the doubt. Which of the allowed
characters a zone takes is the registry's policy.
"""

from __future__ import annotations

import re
from unicodedata import bidirectional, category, combining, is_normalized, name, normalize

_LETTERS_AND_DIGITS = ("Ll", "Lu", "Lo", "Lm", "Mn", "Mc", "Nd")
# RFC 5892 §2.6.
_ALWAYS_VALID = "-\u00df\u03c2\u06fd\u06fe\u0f0b\u3007"
_VALID_IN_CONTEXT = "\u00b7\u0375\u05f3\u05f4\u30fb\u200c\u200d"
_find_disallowed = re.compile(
    r"[\u0640\u07fa\u302e\u302f\u3031-\u3035\u303b"  # exceptions, §2.6
    r"\u034f\u17b4\u17b5\u180b-\u180f\u2065\ufe00-\ufe0f\ufff0-\ufff8"  # invisible, §2.3
    r"\ufdd0-\ufdef\U000e0000-\U000e0fff"  # noncharacters and tags, §2.3
    r"\u20d0-\u20ff\U0001d100-\U0001d24f"  # marks for symbols and music, §2.4
    r"\u1100-\u11ff\ua960-\ua97f\ud7b0-\ud7ff]"  # old Hangul jamo, §2.9
).search
_VIRAMA = 9
_JAPANESE = ("HIRAGANA ", "KATAKANA LETTER", "HENTAIGANA", "CJK ", "IDEOGRAPHIC ")


def fault_in(label: str) -> str | None:
    """Why a label that is not ASCII is no U-label, as a clause; `None` if it is one."""
    if not is_normalized("NFC", label):
        return "is not in Normalization Form C"
    if label[0] == "-" or label[-1] == "-" or label[2:4] == "--":
        return "has a hyphen first, last, or third and fourth"
    if category(label[0]).startswith("M"):
        return "begins with a combining mark"
    if disallowed := _find_disallowed(label):
        return f"contains U+{ord(disallowed[0]):04X}"
    for index, character in enumerate(label):
        if character in _VALID_IN_CONTEXT:
            if not _fits_context(label[:index], character, label[index + 1 :]):
                return f"has U+{ord(character):04X} where it may not stand"
        elif not _is_valid(character):
            return f"contains U+{ord(character):04X}"
    return None if _keeps_direction(label) else "breaks the rule for right-to-left scripts"


def _is_valid(character: str) -> bool:
    kind = category(character)
    if kind == "Cn":
        # It may be a letter in a later Unicode, unless it is one of a plane's last two.
        return ord(character) & 0xFFFF < 0xFFFE
    is_stable = normalize("NFKC", character.casefold()) == character
    return (is_stable and kind in _LETTERS_AND_DIGITS) or character in _ALWAYS_VALID


def _fits_context(before: str, character: str, after: str) -> bool:
    """RFC 5892 appendix A. Its rule for the two sets of Arabic digits follows from RFC 5893."""
    if character == "\u00b7":
        return before.endswith("l") and after.startswith("l")
    if character == "\u0375":
        return after != "" and name(after[0], "").startswith("GREEK ")
    if character == "\u30fb":
        return any(name(each, "CJK ").startswith(_JAPANESE) for each in before + after)
    if not before:
        return False
    if character in "\u05f3\u05f4":
        return name(before[-1], "").startswith("HEBREW ")
    if combining(before[-1]) == _VIRAMA:
        return True
    return character == "\u200c" and _may_join(before[::-1]) and _may_join(after)


def _may_join(side: str) -> bool:
    """Whether the nearest character that is not a mark is a letter of a cursive script."""
    letter = next((each for each in side if category(each) != "Mn"), "-")
    is_cursive = name(letter, "").startswith(("MONGOLIAN ", "PHAGS-PA "))
    return is_cursive or bidirectional(letter) in ("AL", "R", "")


def _keeps_direction(label: str) -> bool:
    """RFC 5893 §2, for a label with a right-to-left character."""
    kinds = [bidirectional(each) for each in label]
    found = set(kinds)
    if found.isdisjoint(("R", "AL", "AN")) or "" in found:
        return True
    last = next(kind for kind in reversed(kinds) if kind != "NSM")
    has_fit_ends = kinds[0] in ("R", "AL") and last in ("R", "AL", "EN", "AN")
    return has_fit_ends and "L" not in found and not {"EN", "AN"} <= found
