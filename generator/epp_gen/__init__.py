"""Generate typed Python bindings, builders and validators from EPP schemas.

PYTEST_DONT_REWRITE: because of the plugin, pytest would warn if this package was imported first.
"""

__version__ = "0.1.0"
