"""The base of every binding, and what lenient reading attaches to one."""

from __future__ import annotations

from dataclasses import MISSING, Field, fields
from datetime import tzinfo
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple

from .errors import Problem
from .package import PACKAGE

Route = tuple[tuple[str, int], ...]
"""The steps down from the root: each one's tag, and its rank among siblings of that name."""


class Extra(NamedTuple):
    """An element or attribute that the bindings have no place for."""

    owner: Route
    place: int | str | None
    """An element's index among its siblings, or an attribute's name. `None` for an element
    that is not to be relayed, such as one inside a payload that is kept as raw XML."""
    text: str

    def __repr__(self) -> str:
        return f"Extra(place={self.place!r})"  # The text may be a password.


class LenientResult(NamedTuple):
    """What lenient reading leaves on a binding."""

    problems: list[Problem]
    extras: list[Extra]
    timezone: tzinfo | None = None
    """For the payloads that are typed later."""


_FAULTLESS = LenientResult([], [])


class Binding:
    """The base of every generated class."""

    __slots__ = ("_findings",)  # Stored pickles have this name.
    _plain: ClassVar[tuple[Any, ...]] = ()
    """The plain values that may stand for the class, as forms from `schema/plain.py`."""
    if TYPE_CHECKING:
        __dataclass_fields__: ClassVar[dict[str, Field[Any]]]
        _findings: LenientResult

    @property
    def problems(self) -> list[Problem]:
        """What was wrong with the XML, on a frame that was read leniently."""
        return self._findings.problems if hasattr(self, "_findings") else []

    def __repr__(self) -> str:
        """Leaves out what is absent, and hides secrets."""
        shown = []
        for each in fields(self):
            value = getattr(self, each.name)
            if not is_default(each, value):
                text = repr(value) if each.repr else "<hidden>"
                shown.append(f"{each.name}={text}" if each.kw_only else text)
        return f"{type(self).__name__}({', '.join(shown)})"


def attach(binding: Binding, result: LenientResult) -> None:
    binding._findings = result


def lenient_result(binding: Binding) -> LenientResult:
    return getattr(binding, "_findings", None) or _FAULTLESS


def is_default(declared: Field[Any], value: object) -> bool:
    if declared.default_factory is not MISSING:
        return bool(value == declared.default_factory())
    return type(value) is type(declared.default) and value == declared.default


def class_name(cls: type) -> str:
    """For messages: `domain.Create` for a schema's class, and the bare name for any other."""
    if not issubclass(cls, Binding):
        # With a package for each registry, a binding can be passed to the wrong one.
        root = next((base for base in cls.__mro__ if base.__name__ == "Binding"), object)
        other, is_ours, _ = root.__module__.partition("._runtime.")
        origin = f" from the package {other}, but this is the package {PACKAGE}"
        return cls.__name__ + (origin if is_ours else "")
    module = cls.__module__.removeprefix(f"{PACKAGE}.")
    is_generated = module != PACKAGE and not module.startswith("_runtime")
    return f"{module.rpartition('.')[2]}.{cls.__name__}" if is_generated else cls.__name__
