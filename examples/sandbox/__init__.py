"""A SANDBOX registry that shows the server side of `epp_bindings`. It is not for production.

It keeps everything in memory, listens on 127.0.0.1 only, and has published passwords. A command
travels from `server` through `session` to a handler in `domains`, `transfers`, `resellers` or
`messages`.
"""

from .server import Sandbox

__all__ = ["Sandbox"]
