"""What a build produces."""

from collections.abc import Mapping
from dataclasses import dataclass

from epp_gen.faults import Fault


@dataclass(frozen=True)
class ModuleSummary:
    module: str
    namespace: str
    kind: str
    classes: int
    rules: int


@dataclass(frozen=True)
class Build:
    files: Mapping[str, str]
    """The package's text, by POSIX path relative to its folder."""
    modules: tuple[ModuleSummary, ...]
    warnings: tuple[Fault, ...]
    left_out: tuple[str, ...]
    """A sentence for each bundled rule, secret or helper that does not fit an edited schema."""
