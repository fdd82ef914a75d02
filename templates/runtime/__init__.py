"""What every generated package needs, whatever its schemas."""

import sys
from importlib import import_module
from types import ModuleType

# Stored pickles and users' own checks name these modules and classes as they once were.
_MOVED = {
    "bindings": "schema.bindings base.binding",
    "checks": "protocol.checks.general protocol.checks.internet protocol.checks.extensions",
    "errors": "base.errors base.codes",
    "frames": "protocol.frames",
    "framing": "protocol.framing",
    "limits": "base.limits",
    "plain": "schema.plain",
    "registry": "schema.registry",
    "results": "protocol.results",
    "rules": "schema.rules",
    "state": "protocol.state",
    "strays": "base.binding",
    "writing": "protocol.serializing protocol.validation",
}
_RENAMED = {"Findings": "LenientResult", "Stray": "Extra", "echo": "offending_element"}


class _OldModule(ModuleType):
    def __getattr__(self, name: str) -> object:
        homes = "" if name.startswith("_") else _MOVED[self.__name__.rpartition(".")[2]]
        for home in homes.split():
            if found := getattr(import_module(f".{home}", __name__), _RENAMED.get(name, name), 0):
                return found
        raise AttributeError(f"module {self.__name__!r} has no attribute {name!r}")


sys.modules.update({f"{__name__}.{old}": _OldModule(f"{__name__}.{old}") for old in _MOVED})
