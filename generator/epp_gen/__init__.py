"""Generate typed Python bindings, builders and validators from EPP schemas."""

__version__ = "0.1.0"
