"""Import statements: named without collisions, then merged, pruned and sorted."""

import re
import sys
from collections import defaultdict
from collections.abc import Iterable

from epp_gen.render.source.text import STRING

_IMPORT = r"^from (?P<module>[\w.]+) import (?P<names>\([\w\s,]*\)|[\w ,]+)\n|^import (?P<plain>[\w. ]+)\n"
_PIECE = re.compile(
    rf"{_IMPORT}|(?P<formatted>\b(?:[rR]?[fF]|[fF][rR]))?(?:{STRING})|#[^\n]*",
    re.MULTILINE | re.DOTALL,
)
_FIELD = re.compile(r"\{(?:[^{}]|\{[^{}]*\})*\}")
_DOCSTRING = re.compile(rf"(?:#[^\n]*\n|\s)*(?:(?:{STRING})\n)?", re.DOTALL)
_NAME = re.compile(r"(?<![\w.])[^\W\d]\w*")


class Scope:
    """The names in one module. An import whose name is in use there gets an underscore."""

    def __init__(self, taken: Iterable[str]) -> None:
        self._taken = set(taken)
        self._imports: dict[tuple[str, str], str] = {}

    def use(self, module: str, name: str, alias: str = "") -> str:
        if (module, name) not in self._imports:
            alias = alias or name
            while alias in self._taken:
                alias = f"_{alias}" if alias[0] != "_" else f"{alias}_"
            self._taken.add(alias)
            self._imports[module, name] = alias
        return self._imports[module, name]

    def withdraw(self, module: str, name: str) -> str | None:
        """Drops an import that is to be written some other way, and returns its alias."""
        return self._imports.pop((module, name), None)

    def statements(self) -> list[str]:
        return [
            f"from {module} import {name}" + (f" as {alias}" if alias != name else "")
            for (module, name), alias in self._imports.items()
        ]


def organize(source: str, *, prune: bool = True) -> str:
    """Moves the top-level imports to the head of a module, and drops those that it does not use."""
    imports: dict[str, set[str]] = defaultdict(set)
    code: list[str] = []
    position = 0

    def take(piece: re.Match[str]) -> str:
        nonlocal position
        code.append(source[position : piece.start()] + " ")
        position = piece.end()
        if piece["formatted"]:
            code.extend(f"{field} " for field in _FIELD.findall(piece[0]))
        if piece["module"]:
            names = (" ".join(name.split()) for name in piece["names"].strip("()").split(","))
            imports[piece["module"]].update(filter(None, names))
        elif piece["plain"]:
            imports[""].add(piece["plain"])
        return "" if piece["module"] or piece["plain"] else piece[0]

    body = _PIECE.sub(take, source)
    if prune:
        used = {*_NAME.findall("".join(code) + source[position:]), "annotations"}
        for module, names in imports.items():
            imports[module] = {name for name in names if _is_needed(name, used)}
    head = _DOCSTRING.match(body)
    assert head
    rest = body[head.end() :].lstrip("\n")
    gap = "\n" if rest.startswith(("@", "def ", "class ")) else ""
    parts = (head[0].strip("\n"), _statements(imports), gap + rest)
    return "\n\n".join(part for part in parts if part).strip("\n") + "\n"


def _is_needed(imported: str, used: set[str]) -> bool:
    name, _, alias = imported.partition(" as ")
    # `x as x` is how Python says that a name is exported again.
    return name == alias or (alias or name).split(".")[0] in used


def _statements(imports: dict[str, set[str]]) -> str:
    """In the order that isort and ruff expect."""
    sections: dict[int, list[str]] = defaultdict(list)
    for name in sorted(imports.pop("", ()), key=str.lower):
        sections[_section(name.split()[0])].append(f"import {name}")
    for module in sorted(imports, key=lambda m: (len(m.lstrip(".")) - len(m), _natural(m))):
        names = sorted(imports[module], key=_member_order)
        plain = [name for name in names if " " not in name]
        lines = [name if " " in name else ", ".join(plain) for name in names]
        sections[_section(module)] += (f"from {module} import {n}" for n in dict.fromkeys(lines))
    return "\n\n".join("\n".join(lines) for _, lines in sorted(sections.items()) if lines)


def _section(module: str) -> int:
    if module == "__future__":
        return 0
    if module.startswith("."):
        return 3
    return 1 if module.split(".")[0] in sys.stdlib_module_names else 2


def _member_order(imported: str) -> tuple[int, str, str]:
    name = imported.split()[0]
    kind = 0 if len(name) > 1 and name.isupper() else 1 if name[0].isupper() else 2
    return kind, _natural(name), imported


def _natural(name: str) -> str:
    return re.sub(r"\d+", lambda digits: digits[0].zfill(8), name.lower())
