"""What a build is asked to do."""

from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Options:
    """The inputs that decide a package's content. Its name and place do not."""

    folder: Path
    exclude: tuple[str, ...] = ()
    templates: Path | None = None
    disable_rules: tuple[str, ...] = ()
