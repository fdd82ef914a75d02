"""Moves members and functions from an addition to their places in a module."""

import ast
from collections.abc import Container, Mapping, Sequence
from itertools import pairwise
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


def take_public_functions(source: str) -> tuple[str, list[str]]:
    """The source without its public, undecorated functions, and their text."""
    lines, functions = source.split("\n"), []
    for node in reversed(ast.parse(source).body):
        if isinstance(node, ast.FunctionDef) and node.name[0] != "_" and not node.decorator_list:
            start, end = node.lineno - 1, _end(node)
            functions.append("\n".join(lines[start:end]))
            while end < len(lines) and not lines[end].strip():
                end += 1
            del lines[start:end]
    return "\n".join(lines), functions[::-1]


class ClassBodies:
    """The top-level classes of a module's source."""

    def __init__(self, source: str) -> None:
        self._lines = source.split("\n")
        self._statements = ast.parse(source).body
        self._classes = {
            node.name: node for node in self._statements if isinstance(node, ast.ClassDef)
        }

    def __contains__(self, cls: object) -> bool:
        return cls in self._classes

    def functions(self, cls: str) -> set[str]:
        return {node.name for node in self._classes[cls].body if isinstance(node, ast.FunctionDef)}

    def declines_init(self, cls: str) -> bool:
        """Whether `dataclass` leaves the class with the constructor that it inherits."""
        return any("init=False" in ast.unparse(each) for each in self._classes[cls].decorator_list)

    def extended(self, endings: Mapping[str, str], functions: Sequence[str] = ()) -> str:
        """The source, with more text at the end of these classes, and more functions."""
        lines = self._lines.copy()
        for cls, text in endings.items():
            block = self._classes[cls]
            indent = " " * block.body[0].col_offset
            more = (_reindented(line, len(_INDENT), indent) for line in text.split("\n"))
            lines[_end(block) - 1] += "\n".join(more).rstrip("\n")
        if functions:
            end = self._end_of_builders()
            lines[end - 1] += "".join(f"\n\n\n{text}" for text in functions)
            if end + 1 < len(lines) and lines[end + 1]:
                lines[end - 1] += "\n"  # Two blank lines follow a function.
        return "\n".join(lines)

    def _end_of_builders(self) -> int:
        """The last line before the type aliases and classes, or else of the module."""
        for node, following in pairwise(self._statements):
            if isinstance(following, ast.AnnAssign | ast.ClassDef):
                return _end(node)
        return _end(self._statements[-1])


def _classes(source: str) -> list[ast.ClassDef]:
    return [node for node in ast.parse(source).body if isinstance(node, ast.ClassDef)]


def _end(node: ast.stmt) -> int:
    return node.end_lineno or node.lineno


def _reindented(line: str, margin: int, indent: str = _INDENT) -> str:
    return indent + line[margin:] if line[:margin].isspace() and line.strip() else line
