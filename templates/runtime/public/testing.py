"""Support for your own tests, which need no registry."""

from ._runtime.testing.samples import sample
from ._runtime.testing.transport import MockTransport

__all__ = ["sample"]
__all__ += ["MockTransport"]  # On a line of its own, since a package with no client has none.
