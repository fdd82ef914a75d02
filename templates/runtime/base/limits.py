"""How much a peer may make us read."""

from __future__ import annotations

from dataclasses import dataclass, fields

from .package import make_public

# libxml2 gives up at 2,048 levels, so a higher limit could not be honoured.
_DEEPEST = 2000


@dataclass(frozen=True, slots=True)
class Limits:
    """The most that one frame may hold. The defaults are far above what real frames need."""

    max_bytes: int = 4 * 1024 * 1024
    """The size of the XML, without a length header. A str is measured as UTF-8."""
    max_depth: int = 100
    """Levels of elements, the root being the first. It can be raised to 2,000."""
    max_attributes: int = 256
    """Attributes on one element, and, counted apart, namespace declarations in scope.

    lxml takes time quadratic in these to list or write them.
    """
    max_problems: int = 100
    """Problems reported for one frame."""

    def __post_init__(self) -> None:
        for field in fields(self):
            value = getattr(self, field.name)
            if not isinstance(value, int) or isinstance(value, bool):
                raise TypeError(f"{field.name} must be an int, not {type(value).__name__}")
            if value < 1:
                raise ValueError(f"{field.name} must be at least 1, not {value}")
        if self.max_depth > _DEEPEST:
            raise ValueError(f"max_depth must be at most {_DEEPEST}, not {self.max_depth}")


make_public(Limits)
DEFAULT_LIMITS = Limits()
# For XML that is in memory already: it came through a caller's limits, or we wrote it.
OWN_XML = Limits(max_bytes=2**40, max_depth=1000, max_attributes=2**20)
