"""Python names for XML names."""

import builtins
import keyword
import re
import unicodedata
from collections.abc import Collection, Hashable, Mapping
from typing import TypeVar

K = TypeVar("K", bound=Hashable)

ANNOTATION_BUILT_INS = frozenset(
    {"bool", "bytes", "dict", "float", "int", "isinstance", "list", "object", "property", "str"}
)
"""Built-ins that generated classes and builders use, and so must not be hidden."""

# The two that are named are built in only on some systems, and the output must not depend on that.
_BUILT_IN_CLASSES = frozenset({*dir(builtins), "PythonFinalizationError", "WindowsError"})

# Between a lower-case letter or digit and a capital, and before the capital that starts a word
# after an acronym. The s of a plural acronym, as in objURIs, is not a word.
_WORD_BREAK = re.compile(r"(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z](?!s(?![a-z]))[a-z])")


def words(name: str) -> list[str]:
    # Python compares identifiers in this form, so two spellings of one name must collide here.
    plain = unicodedata.normalize("NFKC", name)
    spaced = "".join(
        char if char not in "_·" and f"x{char}".isidentifier() else " " for char in plain
    )
    found = _WORD_BREAK.sub(" ", spaced).lower().split()
    return found if found and found[0].isidentifier() else ["x", *found]


def snake(name: str, reserved: Collection[str] = ()) -> str:
    return _unreserved("_".join(words(name)), reserved)


def pascal(name: str) -> str:
    joined = "".join(word.capitalize() for word in words(name))
    # In a script without capitals, a field or a builder would hide the class of the same name.
    return _unreserved(joined if joined[0].isupper() else f"X{joined}", _BUILT_IN_CLASSES)


def _unreserved(name: str, reserved: Collection[str]) -> str:
    name = unicodedata.normalize("NFKC", name)
    return f"{name}_" if keyword.iskeyword(name) or name in reserved else name


def without_type(name: str) -> str:
    return re.sub(r"(?<=.)(Type|[-_.]type)$", "", name)


def assign(preferred_names: Mapping[K, str], taken: set[str], separator: str = "_") -> dict[K, str]:
    """Gives each name to the first key that asks for it, and numbers the others from 2."""
    assigned: dict[K, str] = {}
    for key, preferred in preferred_names.items():
        if preferred not in taken:
            taken.add(preferred)
            assigned[key] = preferred
    for key, preferred in preferred_names.items():
        number = 1
        while key not in assigned:
            number += 1
            if (name := f"{preferred.rstrip('_')}{separator}{number}") not in taken:
                taken.add(name)
                assigned[key] = name
    return {key: assigned[key] for key in preferred_names}
