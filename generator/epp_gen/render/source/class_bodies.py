"""Moves members from the `class` blocks of an addition into the classes of a module."""

import ast
from collections.abc import Container, Mapping
from typing import NamedTuple

_INDENT = "    "


class Member(NamedTuple):
    cls: str
    name: str | None
    """`None` for a statement that is not a function."""
    text: str


def take_members(source: str, classes: Container[str]) -> tuple[str, list[Member]]:
    """The source without its bare `class NAME:` blocks for these classes, and their members."""
    lines, members = source.split("\n"), []
    dropped: set[int] = set()
    for block in _classes(source):
        if block.name not in classes or block.bases or block.keywords or block.decorator_list:
            continue
        start = block.lineno
        for node in block.body:
            end, margin = _end(node), node.col_offset
            own = lines[min(start, node.lineno - 1) : end]
            text = "\n".join(_reindented(line, margin) for line in own).strip("\n")
            if isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef):
                members.append(Member(block.name, node.name, text))
            elif not isinstance(node, ast.Pass | ast.Expr):
                members.append(Member(block.name, None, text))
            start = end
        while start < len(lines) and not lines[start].strip():
            start += 1
        dropped.update(range(block.lineno - 1, start))
    return "\n".join(line for n, line in enumerate(lines) if n not in dropped), members


class ClassBodies:
    """The top-level classes of a module's source."""

    def __init__(self, source: str) -> None:
        self._lines = source.split("\n")
        self._classes = {block.name: block for block in _classes(source)}

    def __contains__(self, cls: object) -> bool:
        return cls in self._classes

    def functions(self, cls: str) -> set[str]:
        return {node.name for node in self._classes[cls].body if isinstance(node, ast.FunctionDef)}

    def extended(self, endings: Mapping[str, str]) -> str:
        """The source, with more text at the end of these classes."""
        lines = self._lines.copy()
        for cls, text in endings.items():
            block = self._classes[cls]
            indent = " " * block.body[0].col_offset
            more = (_reindented(line, len(_INDENT), indent) for line in text.split("\n"))
            lines[_end(block) - 1] += "\n".join(more).rstrip("\n")
        return "\n".join(lines)


def _classes(source: str) -> list[ast.ClassDef]:
    return [node for node in ast.parse(source).body if isinstance(node, ast.ClassDef)]


def _end(node: ast.stmt) -> int:
    return node.end_lineno or node.lineno


def _reindented(line: str, margin: int, indent: str = _INDENT) -> str:
    return indent + line[margin:] if line[:margin].isspace() and line.strip() else line
