"""Gives the sandbox your own generated package."""

from types import ModuleType

import epp_bindings


def load_package() -> ModuleType:
    return epp_bindings
