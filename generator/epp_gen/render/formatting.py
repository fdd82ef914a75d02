"""Runs black over the rendered modules.

The bundled templates follow black's style, with each statement on one line. So black only needs to
see the statements that are too long, which is several times faster than whole files. The tests run
`black --check` on the result. Files that a user's templates write are formatted in full.
"""

import re
from collections.abc import Callable, Collection, Iterator, Mapping
from pathlib import Path

import black
from black.mode import Mode, TargetVersion
from black.parsing import InvalidInput
from black.strings import str_width

from epp_gen.faults import Place, fail
from epp_gen.render.environment import ADDITIONS
from epp_gen.render.source.text import LINE_LENGTH, STRING

_MODE = Mode(target_versions={TargetVersion.PY311}, line_length=LINE_LENGTH)
_TOKEN = re.compile(rf"{STRING}|#[^\n]*|[][(){{}}\n]", re.DOTALL)
_INDENT = "    "


def format_files(
    files: Mapping[str, str], progress: Callable[[int, int], None], own: Path | None
) -> dict[str, str]:
    """`own` is the folder of a user's templates."""
    in_full = _written_by(own, files) if own else ()
    formatted = {}
    for done, (name, source) in enumerate(files.items()):
        progress(done, len(files))
        formatted[name] = _whole(name, source) if name in in_full else _long_statements(source)
    return formatted


def _written_by(own: Path, names: Collection[str]) -> Collection[str]:
    """The files that a user's templates may have changed."""
    templates = {path.relative_to(own).as_posix() for path in own.rglob("[!_]*.py.jinja")}
    added_to = {f"{ADDITIONS}/{name}.jinja": name for name in names}
    return [added_to[each] for each in templates] if templates <= added_to.keys() else names


def _whole(name: str, source: str) -> str:
    try:
        return black.format_str(source, mode=_MODE)
    except InvalidInput as error:
        cause = f"a template made code that black cannot read: {error}"
        raise fail(Place(name), cause, "Write it as Python 3.11.") from None


def _long_statements(source: str) -> str:
    return "".join(_format(text) if _is_long(text) else text for text in _statements(source))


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


def _is_long(statement: str) -> bool:
    if statement.lstrip(" ").startswith(('"""', "#")):
        return False
    return any(str_width(line) > LINE_LENGTH for line in statement.split("\n"))


def _format(statement: str) -> str:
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
