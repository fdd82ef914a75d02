"""Support for your own tests, which need no registry."""

from ._runtime.testing.samples import sample

__all__ = ["sample"]
