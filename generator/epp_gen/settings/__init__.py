"""What a schema's `.toml` file adds to it."""

from epp_gen.settings.discovery import read_settings
from epp_gen.settings.values import Helpers, Mark, Rule, Settings

__all__ = ["Helpers", "Mark", "Rule", "Settings", "read_settings"]
