"""The sandbox registry, running on the `epp_bindings` that is on your path.

The code is that of `epp_gen.sandbox`. Under this name it needs only lxml and trustme, because
`package.py` in this folder replaces the module that runs the generator.
"""

from pathlib import Path
from typing import TYPE_CHECKING

__path__.append(str(Path(__file__).resolve().parents[2] / "generator" / "epp_gen" / "sandbox"))

if TYPE_CHECKING:
    from epp_gen.sandbox import Sandbox
    from epp_gen.sandbox.cli import serve
else:
    from .cli import serve
    from .server import Sandbox

__all__ = ["Sandbox", "serve"]
