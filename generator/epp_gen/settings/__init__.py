"""What a schema's `.toml` file adds to it."""

from epp_gen.settings.discovery import read_settings
from epp_gen.settings.values import Helpers, Mark, PlainForm, Rule, Settings

__all__ = ["Helpers", "Mark", "PlainForm", "Rule", "Settings", "read_settings"]
