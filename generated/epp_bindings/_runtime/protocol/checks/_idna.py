"""Converts names between U-labels and A-labels (IDNA2008, RFC 5890 and 5891).

Python's `idna` codec is IDNA2003, which turns ß into ss and so names another domain. Nothing is
mapped here but the case of ASCII letters. Other ASCII labels pass through unchecked.
"""

from __future__ import annotations

from ._u_labels import fault_in

_PREFIX = "xn--"
_LONGEST_LABEL = 63
_ASCII_LOWER = {code: code + 32 for code in range(ord("A"), ord("Z") + 1)}


def ascii_lower(text: str) -> str:
    """The DNS ignores the case of ASCII letters only. `str.lower` makes the Kelvin sign a k."""
    return text.translate(_ASCII_LOWER)


def to_a_label(name: str) -> str:
    """The name in lower case, with each U-label as its A-label. Raises `ValueError`."""
    return ".".join(_both_forms(label)[0] for label in name.split("."))


def to_u_label(name: str) -> str:
    """The name in lower case, with each A-label as its U-label. Raises `ValueError`."""
    return ".".join(_both_forms(label)[1] for label in name.split("."))


def unchecked_u_label(name: str) -> str:
    """What `to_u_label` gives for a valid name, in a fraction of the time. It refuses nothing."""
    return ".".join(map(_unchecked_decode, name.split(".")))


def _both_forms(label: str) -> tuple[str, str]:
    # Punycode takes quadratic time, so length comes first.
    if len(label) > _LONGEST_LABEL:
        raise ValueError(f"a label has {len(label)} characters, and at most 63 fit")
    if not label.isascii():
        label = ascii_lower(label)
        if fault := fault_in(label):
            raise ValueError(f"{label!r} is not a U-label, as it {fault}")
        encoded = _encode(label)
        if len(encoded) > _LONGEST_LABEL:
            raise ValueError(f"the A-label of {label!r} is longer than 63 characters")
        return encoded, label
    label = label.lower()
    return label, _decode(label) if label.startswith(_PREFIX) else label


def _encode(label: str) -> str:
    return _PREFIX + label.encode("punycode").decode("ascii")


def _unchecked_decode(label: str) -> str:
    label = label.lower() if label.isascii() else ascii_lower(label)
    if not label.startswith(_PREFIX) or len(label) > _LONGEST_LABEL:
        return label
    try:
        return label.removeprefix(_PREFIX).encode("ascii").decode("punycode")
    except UnicodeError:
        return label


def _decode(label: str) -> str:
    decoded = _unchecked_decode(label)
    if decoded.isascii() or _encode(decoded) != label:
        raise ValueError(f"{label!r} is not an A-label, as it is not the Punycode of a U-label")
    if fault := fault_in(decoded):
        raise ValueError(f"{label!r} is not an A-label, as its Unicode form {fault}")
    return decoded
