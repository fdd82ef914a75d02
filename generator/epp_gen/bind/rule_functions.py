"""Finds the function that a rule names, by reading its file and never by running it."""

import ast
import tokenize
from dataclasses import dataclass
from functools import cache
from keyword import iskeyword
from pathlib import Path

from epp_gen.bind.lookup import NotFound
from epp_gen.catalog_index import CHECKS
from epp_gen.faults import Place, fail, suggest
from epp_gen.resources import TEMPLATES


@dataclass(frozen=True)
class Check:
    function: ast.FunctionDef
    file: Path | None
    """The user's or the catalog's file, to be copied; `None` for a check of the runtime."""

    def accepts(self, positional: int, keywords: set[str]) -> bool:
        arguments = self.function.args
        named = [*arguments.posonlyargs, *arguments.args]
        unfilled = {each.arg for each in named[positional:]} | {a.arg for a in arguments.kwonlyargs}
        needed = {each.arg for each in named[positional : len(named) - len(arguments.defaults)]}
        pairs = zip(arguments.kwonlyargs, arguments.kw_defaults, strict=True)
        needed |= {each.arg for each, default in pairs if default is None}
        fits = positional <= len(named) or arguments.vararg is not None
        return fits and needed <= keywords and (keywords <= unfilled or arguments.kwarg is not None)

    def annotation(self, position: int) -> str:
        named = [*self.function.args.posonlyargs, *self.function.args.args]
        parameter = named[position] if position < len(named) else self.function.args.vararg
        return ast.unparse(parameter.annotation) if parameter and parameter.annotation else ""

    def signature(self) -> str:
        return f"{self.function.name}({ast.unparse(self.function.args)})"


def find_check(reference: str, folder: Path) -> Check:
    """`name` is the runtime's or the catalog's; `file.py:name` is in a file beside the settings."""
    file_name, _, name = reference.rpartition(":")
    file = folder / file_name if file_name else None
    if file and not (file.suffix == ".py" and file.parent == folder and file.is_file()):
        raise NotFound(
            f"there is no Python file {file_name} beside this one", "Write file.py:name."
        )
    if file and (not file.stem.isidentifier() or iskeyword(file.stem) or file.stem == "__init__"):
        raise NotFound(f"Python cannot import {file_name}", "Use letters, digits and underscores.")
    functions = _functions(file) if file else {n: f for n, (_, f) in runtime_checks().items()}
    if name in functions:
        return Check(functions[name], file)
    if not file and name in _catalog_checks():
        return _catalog_checks()[name]
    raise NotFound(f"there is no check {reference}", suggest(name, functions))


def read_source(path: Path) -> str:
    try:
        with tokenize.open(path) as file:
            return file.read()
    except (SyntaxError, UnicodeDecodeError):
        raise fail(Place(str(path)), "this is not UTF-8 text", "Save the file as UTF-8.") from None


@cache
def runtime_checks() -> dict[str, tuple[str, ast.FunctionDef]]:
    """Each of the runtime's checks by name, with the name of its module."""
    paths = sorted((TEMPLATES / "runtime" / "protocol" / "checks").glob("[!_]*.py"))
    return {name: (path.stem, each) for path in paths for name, each in _functions(path).items()}


@cache
def _catalog_checks() -> dict[str, Check]:
    paths = sorted(CHECKS.glob("*.py"))
    return {name: Check(each, path) for path in paths for name, each in _functions(path).items()}


def _functions(path: Path) -> dict[str, ast.FunctionDef]:
    try:
        tree = ast.parse(read_source(path))
    except (SyntaxError, ValueError) as error:
        place = Place(str(path), getattr(error, "lineno", None) or 0)
        cause = f"this is not valid Python: {getattr(error, 'msg', error)}"
        raise fail(place, cause, "Correct the file.") from None
    functions = (node for node in tree.body if isinstance(node, ast.FunctionDef))
    return {each.name: each for each in functions if not each.name.startswith("_")}
