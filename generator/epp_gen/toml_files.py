"""Reads the command line's TOML files, and finds the lines that tomllib does not keep."""

import codecs
import re
import tomllib
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from epp_gen.faults import Place, fail


@dataclass(frozen=True)
class TomlFile:
    path: Path
    text: str
    data: dict[str, Any]

    def place(self, key: str, table: str = "") -> Place:
        """The line that sets `key`, searching from where the dotted name `table` first appears."""
        dotted = r"""["']?\s*\.\s*["']?""".join(map(re.escape, table.split(".")))
        heading = re.search(rf"(?m)^[ \t\[]*{dotted}", self.text)
        before = r"^(?:[^#\n]*?[\[.{,])??[ \t]*"
        setting = re.compile(rf"""(?m){before}(["']?){re.escape(key)}\1[ \t]*[=.\]]""")
        found = setting.search(self.text, heading.start() if heading else 0)
        return Place(str(self.path), self.text.count("\n", 0, found.start()) + 1 if found else 0)


def read_toml(path: Path) -> TomlFile:
    data = path.read_bytes()
    wide = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        text = data.decode("utf-16" if wide else "utf-8-sig")
    except UnicodeDecodeError as error:
        place = Place(str(path), data.count(b"\n", 0, error.start) + 1)
        raise fail(place, "this is not UTF-8 text", "Save the file as UTF-8.") from None
    try:
        return TomlFile(path, text, tomllib.loads(text))
    except tomllib.TOMLDecodeError as error:
        cause, _, position = str(error).partition(" (at ")
        found = re.match(r"line (\d+)", position)
        line = int(found[1]) if found else text.rstrip().count("\n") + 1
        hint = 'Write each setting as key = "value".'
        raise fail(Place(str(path), line), f"this is not valid TOML: {cause}", hint) from None
