"""Text from a schema as Python literals and docstrings, in which it stays text."""

import textwrap
from collections.abc import Iterable, Mapping

LINE_LENGTH = 100

STRING = "|".join(
    rf"{quote}[^{stop}\\]*(?:(?:\\.|(?!{quote}){quote[0]})[^{stop}\\]*)*{quote}"
    for quote, stop in [('"""', '"'), ("'''", "'"), ('"', '"\n'), ("'", "'\n")]
)
"""A pattern for a Python string literal, without its prefix."""


def literal(value: object) -> str:
    if isinstance(value, str):
        # As black has it: double quotes, unless they need more escapes.
        if value.count('"') > value.count("'"):
            return repr(value)
        return '"' + '\\"'.join(repr(part)[1:-1] for part in value.split('"')) + '"'
    if isinstance(value, tuple | list):
        return as_tuple(map(literal, value))
    if isinstance(value, Mapping):
        return as_dict({literal(key): literal(item) for key, item in value.items()})
    return repr(value)


def as_tuple(expressions: Iterable[str]) -> str:
    items = list(expressions)
    return f"({items[0]},)" if len(items) == 1 else f"({', '.join(items)})"


def as_dict(expressions: Mapping[str, str]) -> str:
    return "{" + ", ".join(f"{key}: {value}" for key, value in expressions.items()) + "}"


def call(function: str, *arguments: str, **keywords: str | None) -> str:
    """A keyword whose expression is `None` is left out."""
    named = (f"{name}={value}" for name, value in keywords.items() if value is not None)
    return f"{function}({', '.join([*arguments, *named])})"


def wrapped_literal(text: str) -> str:
    """Adjacent literals, which black can put on lines of their own."""
    pieces = textwrap.wrap(
        text,
        LINE_LENGTH - 12,
        drop_whitespace=False,
        break_long_words=False,
        break_on_hyphens=False,
    )
    return " ".join(map(literal, pieces or [""]))


def docstring(text: str, indent: int = 0) -> str:
    """Wraps each line of the text. An indented line or a list item gets a hanging indent."""
    visible = "".join(c if c.isprintable() or c == "\n" else ascii(c)[1:-1] for c in text.strip())
    escaped = visible.replace("\\", "\\\\").replace('"""', '\\"\\"\\"')
    opened = '"""' + " " * escaped.startswith('"') + escaped
    closing = " " * escaped.endswith('"') + '"""'
    lines = _wrap(opened, LINE_LENGTH - indent)
    if len(lines) == 1:
        # black closes one line of text on that line, however long it then is.
        lines = _wrap(opened, LINE_LENGTH - indent - len(closing))
    if len(lines) == 1:
        return lines[0] + closing
    rest = textwrap.dedent("\n".join(lines[1:]))
    return lines[0] + textwrap.indent(f'\n{rest}\n"""', " " * indent)


def _wrap(text: str, width: int) -> list[str]:
    lines = []
    for line in text.split("\n"):
        margin = len(line) - len(line.lstrip())
        if len(line) <= width:
            lines.append(line.rstrip())
        else:
            hang = " " * (margin + 2 if line.lstrip().startswith("- ") else margin * 2)
            lines += textwrap.wrap(
                line, width, subsequent_indent=hang, break_long_words=False, break_on_hyphens=False
            ) or [""]
    return lines
