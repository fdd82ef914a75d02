"""Runs black over the rendered modules.

The bundled templates are laid out as black would have them, with each statement on one line. So
black need only see the statements that are too long, which is a small part of a module and of the
time. The tests hold the result to `black --check`. A user's templates get black in full.
"""

import re
from collections.abc import Callable, Iterator, Mapping

import black
from black.mode import Mode, TargetVersion
from black.parsing import InvalidInput

from epp_gen.faults import Place, fail
from epp_gen.render.text import LINE_LENGTH, STRING

_MODE = Mode(target_versions={TargetVersion.PY311}, line_length=LINE_LENGTH)
_TOKEN = re.compile(rf"{STRING}|#[^\n]*|[][(){{}}\n]", re.DOTALL)
_INDENT = "    "


def format_files(
    files: Mapping[str, str], progress: Callable[[int, int], None], *, in_full: bool
) -> dict[str, str]:
    formatted = {}
    for done, (name, source) in enumerate(files.items()):
        progress(done, len(files))
        formatted[name] = _whole(name, source) if in_full else _long_statements(source)
    return formatted


def _whole(name: str, source: str) -> str:
    try:
        return black.format_str(source, mode=_MODE)
    except InvalidInput as error:
        cause = f"a template made code that black cannot read: {error}"
        raise fail(Place(name), cause, "Write it as Python 3.11.") from None


def _long_statements(source: str) -> str:
    return "".join(_statement(text) if _needs_black(text) else text for text in _statements(source))


def _statements(source: str) -> Iterator[str]:
    depth = start = 0
    for token in _TOKEN.finditer(source):
        if token[0] == "\n" and not depth:
            yield source[start : token.end()]
            start = token.end()
        elif token[0] in "([{":
            depth += 1
        elif token[0] in ")]}":
            depth -= 1
    yield source[start:]


def _needs_black(statement: str) -> bool:
    if statement.lstrip(" ").startswith(('"""', "#")):
        return False
    if statement.isascii():
        return any(len(line) > LINE_LENGTH for line in statement.split("\n"))
    return True  # black counts a wide character twice.


def _statement(statement: str) -> str:
    """Formats one statement inside just enough scaffolding to be valid Python at its depth."""
    code = statement.lstrip(" ")
    depth = (len(statement) - len(code)) // len(_INDENT)
    before = [_INDENT * level + "if _:" for level in range(depth)]
    if code.startswith("case "):
        before[-1] = _INDENT * (depth - 1) + "match _:"
    elif code.startswith("elif "):
        before += [_INDENT * depth + "if _:", _INDENT * (depth + 1) + "pass"]
    after = [_INDENT * (depth + 1) + "pass"] if code.endswith(":\n") else []
    source = "\n".join([*before, statement.rstrip("\n"), *after, ""])
    lines = [line for line in black.format_str(source, mode=_MODE).split("\n") if line]
    return "\n".join(lines[len(before) : len(lines) - len(after)]) + "\n"
