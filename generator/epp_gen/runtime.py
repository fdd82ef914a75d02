"""Lets the generator use the parts of the runtime that do not depend on any schema."""

import sys
from importlib import import_module
from types import ModuleType

from epp_gen.resources import TEMPLATES

_PACKAGE = "epp_gen._runtime"


def runtime_module(name: str) -> ModuleType:
    if _PACKAGE not in sys.modules:
        package = ModuleType(_PACKAGE)
        package.__path__ = [str(TEMPLATES / "runtime")]
        sys.modules[_PACKAGE] = package
    return import_module(f"{_PACKAGE}.{name}")
