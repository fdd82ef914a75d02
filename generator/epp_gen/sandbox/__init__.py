"""A SANDBOX registry, for tests and as an example of a server. It is not for production.

It keeps everything in memory, listens on 127.0.0.1 only, and has public passwords. A command goes
from `server` through `session` to a handler in `domains`, `hosts`, `contacts`, `resellers`,
`transfers` or `messages`.
"""

from .server import Sandbox

__all__ = ["Sandbox"]
