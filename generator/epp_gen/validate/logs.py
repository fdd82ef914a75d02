"""Finds the frames in lines of a log."""

import ast
import json
import re
import warnings
from collections.abc import Iterator
from itertools import takewhile
from typing import NamedTuple

_START = re.compile(
    r"<\?xml\s|<(?:[\w.-]++:)?epp[\s>]|<[^\W\d][\w:.-]*+\s[^<>]*?xmlns[:=]"
    r"|(?i:\\u003c)(?:\?xml|[\w:.-]++ xmlns)"  # Go's JSON encoder escapes angle brackets.
)
_MARKUP = re.compile(
    r"<!--.*?(?:-->|\Z)|<!\[CDATA\[.*?(?:\]\]>|\Z)|(?P<declaration><\?xml\s)"
    r"""|<(?P<end>/?)(?P<name>[^\W\d][\w:.-]*+)(?:[^<>"']|"[^<"]*+"|'[^<']*+')*+>""",
    re.DOTALL,
)
# A log may cut a line short, even in the middle of an escape.
_CUT_ESCAPE = r"\\(?:u\w{0,3}|x\w?)?[. ]*$"
_STRING = re.compile(
    rf"""(?P<quote>["'])(?P<body>(?:(?!(?P=quote)|{_CUT_ESCAPE})(?:[^\\\n]|\\.))*+)"""
    rf"(?:(?P=quote)|{_CUT_ESCAPE}|$)",
    re.MULTILINE,
)
# An apostrophe in a word starts no string.
_OPENING = re.compile(r""""|(?<!\w)'|(?<=\bb)'""")
_SYSLOG_CONTROLS = {"#011": "\t", "#012": "\n", "#015": "\r"}
_PIECE = re.compile(r"\d+|.")


class LoggedFrame(NamedTuple):
    text: str
    line: int
    """The line of the log where it starts."""
    was_escaped: bool = False
    """If so, all of it is on that line."""


def logged_frames(log: str) -> Iterator[LoggedFrame]:
    log = re.sub(r"\r\n?", "\n", log)
    done, counted, line = 0, 0, 1
    while found := _START.search(log, done):
        start = found.start()
        line, counted = line + log.count("\n", counted, start), start
        prefix = log[done:start].rpartition("\n")[2]
        if escaped := _escaped_string(log, start - len(prefix), start):
            text, done = escaped
            for inner in logged_frames(text):
                yield LoggedFrame(inner.text, line, was_escaped=True)
            continue
        done = max(_end_of_frame(log, start), found.end())
        text = log[start:done]
        if "\n" not in text and re.search(">#01[25]", text):
            text = re.sub("#01[125]", lambda code: _SYSLOG_CONTROLS[code[0]], text)
            yield LoggedFrame(text, line, was_escaped=True)
        else:
            yield LoggedFrame(_without_prefixes(text, prefix), line)


def _end_of_frame(text: str, start: int) -> int:
    """One that is cut short ends on the line before the next frame."""
    root, depth, previous = None, 0, ""
    for token in _MARKUP.finditer(text, start):
        name = (token["name"] or "").rpartition(":")[2]
        # An error's <value> may echo a whole frame.
        is_next = root and name == "epp" and not token["end"] and previous != "value"
        if is_next or (token["declaration"] and token.start() > start):
            return max(text.rfind("\n", start, token.start()), 0) or token.start()
        root, previous = root or token["name"], name
        if root and token["name"] == root:
            depth += -1 if token["end"] else not token[0].endswith("/>")
            if depth <= 0:
                return token.end()
    return len(text)


def _escaped_string(log: str, position: int, start: int) -> tuple[str, int] | None:
    """The value and the end of the JSON or Python string around `start`, if it has escapes."""
    while opening := _OPENING.search(log, position, start):
        string = _STRING.match(log, opening.start())
        assert string
        position = string.end()
        if position > start and "\\" in log[start:position]:
            marker = "b" * log.endswith("b", 0, opening.start())
            text = _evaluate(f"{marker}{opening[0]}{string['body']}{opening[0]}")
            return (text, position) if _START.search(text) else None
    return None


def _evaluate(literal: str) -> str:
    """Empty if it is no valid literal."""
    try:
        return str(json.loads(literal, strict=False))
    except ValueError:
        pass
    try:
        with warnings.catch_warnings(action="error"):  # As for an unknown escape.
            value = ast.literal_eval(literal)
    except (SyntaxError, ValueError):
        return ""
    return value.decode("utf-8", "surrogateescape") if isinstance(value, bytes) else str(value)


def _without_prefixes(frame: str, prefix: str) -> str:
    """Some logs repeat the start of the first line, with a new time, on each line of a frame."""
    first, *rest = frame.split("\n")
    lines = [_PIECE.findall(line[: 2 * len(prefix)]) for line in (prefix, *rest)]
    shapes = [["0" if piece.isdigit() else piece for piece in line] for line in lines]
    # An empty line of the frame may have lost the space after its prefix.
    columns = zip(shapes[0], *([*shape, " "] for shape in shapes[1:] if shape), strict=False)
    shared = [column[0] for column in takewhile(lambda column: len(set(column)) == 1, columns)]
    if "".join(shared).strip() in ("", "<"):
        return frame
    cuts = (len("".join(line[: len(shared)])) for line in lines[1:])
    return "\n".join([first, *(line[cut:] for line, cut in zip(rest, cuts, strict=True))])
