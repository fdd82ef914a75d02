"""Keeps users' copies of earlier templates working, though the runtime's files have moved."""

import ast
import re
from collections.abc import Iterator
from functools import cache

from epp_gen.render.source.top_level import defined_names, undefined_names
from epp_gen.resources import TEMPLATES

_RUNTIME = TEMPLATES / "runtime"
_IMPORT = re.compile(r"^from \._runtime\.([\w.]+) import (\([\w\s,]*\)|[\w ,]+)$", re.MULTILINE)
_RENAMED = {"echo": "offending_element", "MESSAGES": "RESULT_TEXTS"}
_ONCE_IN_SCOPE = ("as_list", "echo", "Frame", "MESSAGES")
"""Modules used to import these, so an addition may use them without an import of its own."""


class NotInRuntime(Exception):
    """Its argument is the name."""


def with_current_imports(source: str) -> str:
    """Points each import of a runtime file that is gone at the file that now has the name."""

    def update(statement: re.Match[str]) -> str:
        path = _RUNTIME.joinpath(*statement[1].split("."))
        if path.is_dir() or path.with_suffix(".py").is_file():
            return statement[0]
        names = (each.split() for each in statement[2].strip("()").split(","))
        return "\n".join(_import(words[0], words[-1], statement[1]) for words in names if words)

    return _IMPORT.sub(update, source)


def implied_imports(addition: str) -> Iterator[str]:
    undefined = undefined_names(addition)
    return (_import(name, name) for name in _ONCE_IN_SCOPE if name in undefined)


def _import(old: str, alias: str, old_file: str = "") -> str:
    name = _RENAMED.get(old, old)
    homes = _homes().get(name, [])
    homes = [each for each in homes if each.endswith(f".{old_file}")] or homes
    if len(homes) != 1:
        raise NotInRuntime(old)
    return f"from ._runtime.{homes[0]} import {name}" + (f" as {alias}" if alias != name else "")


@cache
def _homes() -> dict[str, list[str]]:
    """The runtime's modules that define each name."""
    homes: dict[str, list[str]] = {}
    for path in _RUNTIME.rglob("*.py"):
        module = ".".join(path.relative_to(_RUNTIME).with_suffix("").parts)
        for name in defined_names(ast.parse(path.read_bytes())):
            homes.setdefault(name, []).append(module.removesuffix(".__init__"))
    return homes
