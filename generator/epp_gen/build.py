"""What a build produces."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from epp_gen.faults import Fault, Place


@dataclass(frozen=True)
class ModuleSummary:
    module: str
    namespace: str
    kind: str
    classes: int
    rules: int


@dataclass(frozen=True)
class NameSetting:
    """Where a user can choose a module's name."""

    place: Place
    """The line that sets it, or else the settings file, which need not exist yet."""
    is_set: bool
    spare_name: str
    """Another name that would suit the module."""


@dataclass(frozen=True)
class Build:
    files: Mapping[str, str]
    """The package's text, by POSIX path relative to its folder."""
    modules: tuple[ModuleSummary, ...]
    warnings: tuple[Fault, ...]
    left_out: tuple[str, ...]
    """A sentence for each bundled rule, secret or helper that does not fit an edited schema."""
    name_settings: Mapping[str, NameSetting] = field(default_factory=dict)
    """By namespace."""
    addable: tuple[str, ...] = ()
    """The catalog's entries for the namespaces that have no settings."""
